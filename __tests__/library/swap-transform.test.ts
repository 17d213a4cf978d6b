import { Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import fc from 'fast-check';
import { SwapDirectiveTemplate, SwapTransform } from '../../src/library/index.js';
import { holds, madeOf } from '../support/generate.js';

const swapData = {
  package: { name: 'NAME' },
  layout: { main: { width: '80ch' } },
  sizes: { text: { medium: '1rem' } },
  é: '😀',
  n: 0,
};

const transform = (template, data = swapData) =>
  new SwapTransform({ template: SwapDirectiveTemplate.fromString(template), swapData: data });
const swap = async (template, chunks) => pipeline(Readable.from(chunks), transform(template), buffer);

test.each([
  { template: '# . #', text: 'Hello, #package.name#!', expected: 'Hello, NAME!' },
  { template: '<! -> !>', text: 'a <! layout->main->width !>', expected: 'a 80ch' },
  { template: 'buildvar(-- - )', text: 'buildvar(--sizes-text-medium) var(--own)', expected: '1rem var(--own)' },
  { template: '« · »', text: '«é»«n»', expected: '😀0' },
  { template: '<! . !>', text: 'a <! that never ends', expected: 'a <! that never ends' },
])('$template swaps $text', async ({ template, text, expected }) => {
  expect(String(await swap(template, [text]))).toBe(expected);
});

test('bytes that are not UTF-8 pass through', async () => {
  expect((await swap('# . #', [Buffer.from('\xE9#n#\xFF', 'latin1')])).toString('latin1')).toBe('\xE90\xFF');
});

test.each([
  { text: '#package.nope#', message: 'non-existent key "nope"' },
  { text: '#constructor.name#', message: 'non-existent key "constructor"' },
  { text: '#layout.main#', message: "didn't reach a leaf" },
  { text: '#package.name.length#', message: 'index into a leaf' },
])('$text throws, naming the cause', async ({ text, message }) => {
  await expect(swap('# . #', [text])).rejects.toThrow(message);
});

test('a template has three tokens', () => {
  expect(SwapDirectiveTemplate.fromString(' <!  .\t!> ')).toEqual(new SwapDirectiveTemplate('<!', '.', '!>'));
  expect(() => SwapDirectiveTemplate.fromString('<! !>')).toThrow('too few tokens');
  expect(() => SwapDirectiveTemplate.fromString('< ! . !>')).toThrow('too many tokens');
});

test('no split into chunks, of bytes or of text, changes the result', () => {
  const template = fc.constantFrom(
    ['#', '.', '#'],
    ['<!', '->', '!>'],
    ['«', '·', '»'],
    ['{{', '.', '}}'],
    ['--', '-', '--'],
  );
  const scene = template.chain(([start, separator, end]) => {
    const directives = ['é', ` package${separator}name `].map((path) => start + path + end);
    const text = madeOf([...directives, ...directives, start, end, start[0], '😀', 'é', ' ', '\n', 'x'.repeat(700)], 8);
    return fc.tuple(fc.constant(`${start} ${separator} ${end}`), text);
  });
  const outcome = (...args) => swap(...args).then(String, ({ message }) => message);
  return holds(
    [scene, fc.array(fc.nat(9), { size: 'medium' }), fc.boolean()],
    async ([tokens, text], sizes, asBytes) => {
      const whole = asBytes ? Buffer.from(text) : text;
      let at = 0;
      const chunks = [...sizes, Infinity].map((size) => whole.slice(at, (at += size)));
      expect(await outcome(tokens, chunks)).toBe(await outcome(tokens, [text]));
    },
    1500,
  );
});

test('it honours back-pressure, inside one chunk too', async () => {
  const stream = transform('# . #', { a: 'x'.repeat(10_000) });
  let [total, held] = [0, 0];
  const write = (chunk, _, done) => {
    total += chunk.length;
    held = Math.max(held, stream.readableLength, chunk.length);
    setImmediate(done);
  };
  await pipeline(Readable.from(Array(5).fill('#a#'.repeat(1000))), stream, new Writable({ write }));
  expect(total).toBe(50_000_000);
  expect(held).toBeLessThan(300_000);
});

test('it holds back little after a START that never ends', () => {
  const stream = transform('<! . !>');
  stream.write(`<!${'x'.repeat(10_000)}`);
  expect(stream.read().length).toBeGreaterThan(7000);
});
