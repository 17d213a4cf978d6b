import { SaxesParser } from 'saxes';
import { refuses, writes } from '../support/fill.js';
import { trickyText } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('xml', [
  { behaviour: 'text', template: '<a>{{x}}</a>', x: '<b>&"', expected: '<a>&lt;b&gt;&amp;"</a>' },
  {
    behaviour: 'an attribute',
    template: '<a b="{{x}}" c=\'{{x}}\'/>',
    x: '"\'\n',
    expected: '<a b="&quot;\'&#10;" c=\'"&#39;&#10;\'/>',
  },
  { behaviour: 'an attribute gets the quotes it lacks', template: '<a b={{x}}/>', x: 'c d', expected: '<a b="c d"/>' },
  {
    behaviour: 'CDATA cannot be closed',
    template: '<![CDATA[{{x}}]]>',
    x: '<]]>',
    expected: '<![CDATA[<]]]]><![CDATA[>]]>',
  },
  { behaviour: 'a comment cannot be closed', template: '<!-- {{x}} -->', x: '-->', expected: '<!-- - -> -->' },
  { behaviour: 'a name stays', template: '<{{x}} {{x}}="1"/>', x: 'a', expected: '<{{x}} {{x}}="1"/>' },
  {
    behaviour: 'replace-keys fills a name',
    template: '<{{x}} {{x}}="1"/>',
    x: 'a',
    expected: '<a a="1"/>',
    options: { replaceKeys: true },
  },
  { behaviour: 'angle brackets as delimiters', template: '<a><<x>></a>', x: '&', expected: '<a>&amp;</a>' },
  {
    behaviour: 'a default is already escaped',
    template: '<a>{{no:b&amp;c}} {{no:b&amp;c | upper}}</a>',
    x: 0,
    expected: '<a>b&amp;c B&amp;C</a>',
  },
  { behaviour: 'raw adds markup', template: '<a>{{x | raw}}</a>', x: '<b/>', expected: '<a><b/></a>' },
]);

refuses('xml', [
  { behaviour: 'NUL', template: '<a>{{x}}</a>', x: 'b\0', message: 'XML cannot hold' },
  {
    behaviour: 'a name with a space',
    template: '<a {{x}}="1"/>',
    x: 'b c',
    message: 'The name of',
    options: { replaceKeys: true },
  },
  { behaviour: 'markup in a processing instruction', template: '<?a {{x}}?>', x: '?><b/>', message: 'no escapes' },
]);

/** Each child of the root, as its attributes and its text. */
function read(text) {
  const parser = new SaxesParser();
  const data = {};
  let open;
  const add = (more) => void (open && (data[open] += more));
  parser.on('opentag', ({ name, attributes }) => {
    if (name !== 'root') data[(open = name)] = Object.values(attributes).join('|');
  });
  parser.on('closetag', () => (open = undefined));
  parser.on('text', add);
  parser.on('cdata', add);
  parser.write(text).close();
  return data;
}

test('any value reads back exactly, and nothing else changes', () => {
  const text = trickyText.filter((value) => !/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(value));
  return roundTrips({
    format: 'xml',
    wrap: (entries) => `<?xml version="1.0"?>\n<!DOCTYPE root [<!ENTITY e "'>">]>\n<root>${entries.join('\n')}</root>`,
    readers: [read],
    shapes: [
      shape('<KEY>«{{x}}»</KEY>', undefined, text),
      shape("<KEY>it's ]«{{x}}»]&gt;</KEY>", (value) => `it's ]${value}]>`, text),
      shape('<KEY a="«{{x}}»"/>', undefined, text),
      shape('<KEY a=">\'"\n b = \'"«{{x}}»\'/>', (value) => `>'|"${value}`, text),
      shape('<KEY><![CDATA[«{{x}}»]]></KEY>', undefined, text),
      shape('<KEY><![CDATA[<]«{{x}}»]>]]></KEY>', (value) => `<]${value}]>`, text),
      shape('<!-- <a b=" -«{{x}}»--><KEY/>', () => ''),
    ],
  });
});
