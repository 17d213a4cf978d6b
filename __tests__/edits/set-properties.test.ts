import fc from 'fast-check';
import ini from 'ini';
import { load } from 'js-yaml';
import plist from 'plist';
import { getProperties } from 'properties-file';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { fillText } from '../../src/library/index.js';
import { holds, madeOf, trickyText } from '../support/generate.js';
import { readHcl, readInShell, readJsonc, readXml } from '../support/readers.js';
import { expectOutsideUnchanged } from '../support/round-trip.js';

const xmlText = trickyText.filter((value) => !/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(value));

/**
 * In `text`, « and » enclose each value that is set, in the order of `paths`. `created` are paths that are missing.
 * Where a format has types, a created value follows the rule for bare placeholders.
 */
// prettier-ignore
const FORMATS = {
  json: {
    text: '{\n\t// it\'s "\n\t"a": «"old"», "b": {"c": [1, «"\\u0041"»], "d": {}},\n\t"e": {\n\t\t"f": «""» /* x */\n\t},\n}\n',
    paths: ['a', 'b.c.1', 'e.f'],
    created: ['z', 'b.z', 'b.d.z', 'e.y.z'],
    readers: [readJsonc],
  },
  yaml: {
    text: "a: &x «old» # it's\nb:\n- «'q'»\n- {c: «d», e: \"f\"}\ng:\n    h: «|\n      one\n      two»\n\n    i: «>- # note\n      one\n      two»\nj: «one\n  two»\nk:\nl:\n  m: «|+\n    kept»\n\n",
    paths: ['a', 'b.0', 'b.1.c', 'g.h', 'g.i', 'j', 'l.m'],
    created: ['z', 'b.1.z', 'g.z', 'g.y.z', 'k.z', 'l.z'],
    readers: [(text) => parseYaml(text), (text) => parseYaml(text, { version: '1.1' }), (text) => load(text)],
  },
  toml: {
    text: 'a = «"old"» # it\'s\nb.c = «\'q\'»\nd = { e = «"""x"""», f.g = 1 }\n\n[h.i]\n  j = [1, «\'\'\'\nx\'\'\'»]\n\n[[k]]\n[[k]]\nl = «""»',
    paths: ['a', 'b.c', 'd.e', 'h.i.j.1', 'k.1.l'],
    created: ['z', 'b.z', 'd.z', 'd.f.z', 'h.z', 'h.i.y.z', 'k.0.z', 'k.1.z'],
    readers: [(text) => JSON.parse(JSON.stringify(parseToml(text)))],
  },
  xml: {
    text: '<?xml version="1.0"?>\n<r>\n  <!-- <a>x</a> -->\n  <a>«old»</a>\n  <b c="«d»" e=\'«f»\'/>\n  <g><![CDATA[«x»]]></g>\n  <h« /»>\n</r>\n',
    paths: ['r.a', 'r.b.c', 'r.b.e', 'r.g', 'r.h'],
    created: ['r.z', 'r.y.z', 'r.b.z'],
    readers: [readXml],
    values: xmlText,
    typed: String,
  },
  plist: {
    format: 'xml',
    text: '<plist version="1.0">\n<dict>\n\t<key>a</key>\n\t<string>«old»</string>\n\t<key>b</key>\n\t<array><string«/»><dict/></array>\n</dict>\n</plist>\n',
    paths: ['a', 'b.0'],
    created: ['z', 'y.z', 'b.1.z'],
    readers: [(text) => plist.parse(text)],
    values: xmlText,
  },
  dotenv: {
    text: "a=«old» # it's\nb=«'x\ny'»\nc=«»\nexport d=«\"q\"»",
    paths: ['a', 'b', 'c', 'd'],
    created: ['z'],
    readers: [(text) => readInShell(text)],
    lineEnds: ['\n'],
    typed: String,
    runs: 100,
  },
  properties: {
    text: '# note\na = «old \\\n  more»\nb«»\nc:«x»\n',
    paths: ['a', 'b', 'c'],
    created: ['z'],
    readers: [(text) => getProperties(text)],
    typed: String,
  },
  ini: {
    text: 'a=«old»\n\n[b]\nc = «x» ; note\nd = "«q»"\ne =«»\n\n[f]\n',
    paths: ['a', 'b.c', 'b.d', 'b.e'],
    created: ['z', 'b.z', 'f.z', 'y.z'],
    readers: [(text) => JSON.parse(JSON.stringify(ini.parse(text)))],
    // A value is written as it is, so only what this reader takes as it is can be checked.
    values: madeOf([...'a1é=:/$%[]{}<>&,. ']).map((text) => `v${text}.`),
    typed: String,
  },
  hcl: {
    text: 'a = «"old"» # it\'s\nb = {\n  c = «"${x}y"»\n  "d" : [1, «""»]\n}\ne = «<<-EOT\n  x\n  EOT»\nf = { g = 1 }\n',
    paths: ['a', 'b.c', 'b.d.1', 'e'],
    created: ['z', 'b.z', 'f.z', 'y.z'],
    readers: [readHcl],
    // HCL's readers compose characters.
    values: trickyText.map((text) => text.normalize()),
  },
};

function withValue(data, path, value) {
  const [key, ...rest] = path;
  const copy = Array.isArray(data) ? [...data] : { ...(typeof data === 'object' ? data : {}) };
  copy[key] = rest.length === 0 ? value : withValue(copy[key], rest, value);
  return copy;
}

describe.each(Object.entries(FORMATS))(
  '%s',
  (name, { format = name, text: marked, paths, created, readers, ...more }) => {
    const { values = trickyText, typed = (value) => value, lineEnds = ['\n', '\r\n'], runs } = more;
    const lineEnd = fc.constantFrom(...lineEnds);

    /** Sets one value twice, checks the data, and gives the texts before and after. */
    async function setAndRead(path, value, expected, ending, options = {}) {
      const before = marked.replace(/[«»]/g, '').replaceAll('\n', ending);
      const set = (text) => fillText(text, { format, set: { [path]: value }, ...options });
      const { text } = await set(before);
      for (const read of readers) {
        expect({ text, data: await read(text) }).toEqual({
          text,
          data: withValue(await read(before), path.split('.'), expected),
        });
      }
      expect((await set(text)).text).toBe(text);
      return [before, text];
    }

    test('a value that is set reads back exactly, no other byte changes, and setting it again changes nothing', () =>
      holds(
        [fc.nat(paths.length - 1), values, lineEnd],
        async (index, value, ending) => {
          const [, text] = await setAndRead(paths[index], value, value, ending);
          let seen = 0;
          const onlyThis = marked.replace(/«([^»]*)»/g, (whole, inside) => (seen++ === index ? whole : inside));
          expectOutsideUnchanged(onlyThis.replaceAll('\n', ending), text);
        },
        runs,
      ));

    test('a value that is created reads back exactly, and all that the file had stays in order', () =>
      holds(
        [fc.constantFrom(...created), values, lineEnd],
        async (path, value, ending) => {
          const [before, text] = await setAndRead(path, value, typed(value), ending, { ifPathMissing: 'create' });
          // An empty element loses its slash.
          const kept = before.replaceAll('/>', '>');
          expect([...text].reduce((found, character) => found + Number(character === kept[found]), 0)).toBe(
            kept.length,
          );
        },
        runs,
      ));
  },
);
