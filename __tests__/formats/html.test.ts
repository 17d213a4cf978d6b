import { parse } from 'parse5';
import { fillText } from '../../src/library/index.js';
import { refuses, writes } from '../support/fill.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('html', [
  { behaviour: 'text', template: '<p>{{x}}</p>', x: '<b>&', expected: '<p>&lt;b&gt;&amp;</p>' },
  { behaviour: 'an attribute', template: '<a href="/?q={{x}}">', x: '"&', expected: '<a href="/?q=&quot;&amp;">' },
  {
    behaviour: 'an attribute gets the quotes it lacks',
    template: '<a id={{x}}>',
    x: 'b onclick=c',
    expected: '<a id="b onclick=c">',
  },
  {
    behaviour: 'a script cannot be closed',
    template: '<script>a = "{{x}}"</script>',
    x: '</script>',
    expected: '<script>a = "\\u003c/script>"</script>',
  },
  {
    behaviour: 'a bare value in a script',
    template: '<script>a = {{x}};</script>',
    x: { b: 1 },
    expected: '<script>a = {"b":1};</script>',
  },
  {
    behaviour: 'a style cannot be closed',
    template: '<style>{{x}}</style>',
    x: '</style>',
    expected: '<style><\\/style></style>',
  },
  { behaviour: 'a comment cannot be closed', template: '<!-- {{x}} -->', x: '--><b>', expected: '<!-- - - ><b> -->' },
]);

refuses('html', [{ behaviour: 'NUL', template: '<p>{{x}}</p>', x: '\0', message: 'HTML cannot hold' }]);

test.each(['html', 'script'])('in %s, a secret answers only to its exact name', async (format) => {
  const result = await fillText('"{{api.key}}" "{{API_KEY}}"', { format, secrets: { API_KEY: 'k-123' } });
  expect(result.text).toBe('"{{api.key}}" "k-123"');
  expect(result.warnings).toEqual([expect.stringContaining('exact name: "API_KEY"')]);
});

/** Each element of the body by its id, as its other attributes and its text, or what its script returns. */
function read(text) {
  const body = parse(text).childNodes.at(-1).childNodes.at(-1);
  const elements = body.childNodes.filter(({ nodeName, value }) => nodeName !== '#comment' && value !== '\n');
  return Object.fromEntries(
    elements.map(({ nodeName, attrs: [id, ...others], childNodes }) => {
      const inner = childNodes.map(({ value = '<an element>' }) => value).join('');
      return [
        id.value,
        nodeName === 'script' ? new Function(inner)() : others.map(({ value }) => value).join('|') + inner,
      ];
    }),
  );
}

test('any value reads back exactly, and nothing else changes', () =>
  roundTrips({
    format: 'html',
    wrap: (entries) => `<!doctype html><title>a < b</title><body>${entries.join('\n')}</body>`,
    readers: [read],
    runs: 500,
    shapes: [
      shape('<p id=KEY>«{{x}}»</p>'),
      shape("<p id=KEY>it's < &«{{x}}»</p>", (value) => `it's < &${value}`),
      shape('<pre id=KEY>«{{x}}»</pre>'),
      shape('<textarea id=KEY><b a="«{{x}}»</textarea>', (value) => `<b a="${value}`),
      shape('<a id=KEY title="«{{x}}»"></a>'),
      shape('<a id=KEY b=">" title=\'"«{{x}}»\'></a>', (value) => `>|"${value}`),
      shape('<a id=KEY title=«{{x}}»></a>'),
      shape('<script id=KEY>return "«{{x}}»";</script>'),
      shape("<script id=KEY>/* «{{x}}» */ return '<«{{x}}»' // «{{x}}»</script>", (value) => `<${value}`),
      shape('<script id=KEY>return `«{{x}}»`;</script>'),
      shape('<!--«{{x}}»--><p id=KEY></p>', () => ''),
    ],
  }));
