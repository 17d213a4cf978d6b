import fc from 'fast-check';
import { fill } from '../support/fill.js';
import { holds } from '../support/generate.js';

const LAYOUTS = {
  json: (keys) => `{\n${keys.map(([key, value]) => `  "${key}": "${value}"`).join(',\n')},\n  "last": 0\n}\n`,
  yaml: (keys) => `${keys.map(([key, value]) => `${key}: "${value}" # note\n`).join('')}last: 0\n`,
  toml: (keys) => `${keys.map(([key, value]) => `${key} = "${value}"\n`).join('')}last = 0\n`,
  xml: (keys) => `<r>${keys.map(([key, value]) => `<${key}>${value}</${key}>`).join('')}<last/></r>`,
};

/** For each input, the line that edits one entry. */
const LINES = {
  set: (path) => `${path}={{v}}`,
  stamp: (_, old) => `${old}-{{n}}`,
  remove: (path) => path,
};

const inputs = fc.array(fc.constantFrom(...Object.keys(LINES), undefined), { minLength: 2, maxLength: 7 });

test.each(Object.keys(LAYOUTS))(
  'sources that edit different places of %s give the same bytes together as in turn',
  async (format) => {
    let compared = 0;
    await holds(
      [inputs, fc.constantFrom('a', 'a "b"\n<c>', ''), fc.boolean()],
      async (chosen, v, creates) => {
        const root = format === 'xml' ? 'r.' : '';
        const text = LAYOUTS[format](chosen.map((_, index) => [`k${index}`, `old${index}x-1`]));
        const step = creates ? { set: [`${root}added=1`] } : {};
        chosen.forEach(
          (input, index) => input && (step[input] ??= []).push(LINES[input](`${root}k${index}`, `old${index}x`)),
        );
        if (Object.keys(step).length < 2) return;
        const run = (given, lines) =>
          fill(given, { v, n: '22' }, { format, strict: true, ifPathMissing: 'create', ...lines });
        let inTurn = text;
        for (const [input, lines] of Object.entries(step)) inTurn = await run(inTurn, { [input]: lines });
        expect(await run(text, step)).toBe(inTurn);
        compared++;
      },
      80,
    );
    expect(compared).toBeGreaterThan(50);
  },
);
