import { SaxesParser } from 'saxes';
import { refuses, writes } from '../support/fill.js';
import { trickyText } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('xml', [
  ['text', '<a>{{x}}</a>', '<b>&"', '<a>&lt;b&gt;&amp;"</a>'],
  ['an attribute', '<a b="{{x}}" c=\'{{x}}\'/>', '"\'\n', '<a b="&quot;\'&#10;" c=\'"&#39;&#10;\'/>'],
  ['an attribute gets the quotes it lacks', '<a b={{x}}/>', 'c d', '<a b="c d"/>'],
  ['CDATA cannot be closed', '<![CDATA[{{x}}]]>', '<]]>', '<![CDATA[<]]]]><![CDATA[>]]>'],
  ['a comment cannot be closed', '<!-- {{x}} -->', '-->', '<!-- - -> -->'],
  ['a name stays', '<{{x}} {{x}}="1"/>', 'a', '<{{x}} {{x}}="1"/>'],
  ['replace-keys fills a name', '<{{x}} {{x}}="1"/>', 'a', '<a a="1"/>', { replaceKeys: true }],
  ['angle brackets as delimiters', '<a><<x>></a>', '&', '<a>&amp;</a>'],
  ['a default is already escaped', '<a>{{no:b&amp;c}} {{no:b&amp;c | upper}}</a>', 0, '<a>b&amp;c B&amp;C</a>'],
  ['raw adds markup', '<a>{{x | raw}}</a>', '<b/>', '<a><b/></a>'],
]);

refuses('xml', [
  ['NUL', '<a>{{x}}</a>', 'b\0', 'XML cannot hold'],
  ['a name with a space', '<a {{x}}="1"/>', 'b c', 'The name of', { replaceKeys: true }],
  ['markup in a processing instruction', '<?a {{x}}?>', '?><b/>', 'no escapes'],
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
