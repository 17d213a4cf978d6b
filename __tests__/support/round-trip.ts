import fc from 'fast-check';
import { fillText } from '../../src/library/index.js';
import { holds, trickyText } from './generate.js';

/**
 * One way for a placeholder to stand in a document. In `template`, KEY is a fresh key, `{{x}}` the placeholder, and
 * « and » enclose the scalar, which is all that may change. `reads` gives what a parser must find under the key.
 */
export function shape(template, reads = (value) => value, values = trickyText) {
  return values.map((value) => ({ template, value, expected: reads(value) }));
}

export function expectOutsideUnchanged(marked, filled) {
  const literal = (part) => part.replace(/[^\w\s]/g, '\\$&');
  const outside = marked.split(/«[^»]*»/).map(literal);
  expect(filled).toMatch(new RegExp(`^${outside.join('[^]*')}$`));
}

/**
 * Fills documents made of `shapes`. Each of `readers`, a parser that owes nothing to infill, must read exactly the
 * expected keys and values, and no byte outside the scalars may change.
 */
export function roundTrips({ format, shapes, readers, wrap = (entries) => entries.join(''), lineEnds, runs }) {
  const entries = fc.array(fc.oneof(...shapes), { minLength: 1, maxLength: 4 });
  const check = async (chosen, lineEnd) => {
    const named = chosen.map(({ template }, n) => template.replaceAll('KEY', `k${n}`).replaceAll('{{x}}', `{{v${n}}}`));
    const marked = wrap(named).replaceAll('\n', lineEnd);
    const variables = Object.fromEntries(chosen.map(({ value }, n) => [`v${n}`, value]));
    const result = await fillText(marked.replace(/[«»]/g, ''), { format, variables, ifUnresolved: 'error' });
    const expected = Object.fromEntries(chosen.map((entry, n) => [`k${n}`, entry.expected]));
    for (const read of readers) {
      const data = await read(result.text, result);
      expect({ text: result.text, data }).toEqual({ text: result.text, data: expected });
    }
    expectOutsideUnchanged(marked, result.text);
  };
  return holds([entries, fc.constantFrom(...(lineEnds ?? ['\n', '\r\n']))], check, runs);
}
