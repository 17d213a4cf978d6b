import fc from 'fast-check';

/** Seeded and quick. For a deeper search, set PROPERTY_SEED, and PROPERTY_SCALE to multiply the runs. */
export function holds(arbitraries, predicate, runs = 300) {
  const { PROPERTY_SEED = 1, PROPERTY_SCALE = 1 } = process.env;
  const property = fc.asyncProperty(...arbitraries, async (...values) => void (await predicate(...values)));
  return fc.assert(property, {
    seed: Number(PROPERTY_SEED),
    numRuns: runs * PROPERTY_SCALE,
    includeErrorInReport: true,
  });
}

/** A text made of the given pieces. */
export function madeOf(pieces, maxLength = 6) {
  const piece = Array.isArray(pieces) ? fc.constantFrom(...pieces) : pieces;
  return fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

// prettier-ignore
const TRAPS = [
  ...' \t\n\r"\'`\\/$&<>#:,=!*?|%@~;+-.()[]{}a0é😀\x01\x1B\x7F\x85\xA0\u2028\uFEFF',
  '\r\n', '\n\n', '  ', ': ', ' #', '- ', '---', '...', '"""', "'''", '${A}', '$A', '$(a)', '$&', '\\n', '\\u0041',
  ']]>', '-->', '<!--', '</script>', '<script>', '&amp;', '*/', '//', '{{x}}', '<<x>>', '\nevil: 1', '\nEVIL=1',
  'true', 'null', 'no', 'on', '007', '1.10', '1e3', '0x1F', '1_000', '12:30', '2024-01-02', '8080', '-1', '.inf', 'word',
];

/** Texts that break a file when they are pasted into it. */
export const trickyText = madeOf(
  fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...TRAPS) },
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter((text) => text !== '\0'),
  ),
);

/** Data of any type, with `leaves` beside texts, whole numbers and booleans. */
export function trickyData(...leaves) {
  const leaf = fc.oneof(trickyText, fc.integer(), fc.boolean(), ...leaves);
  const map = (item) => fc.array(fc.tuple(trickyText, item), { maxLength: 3 }).map(Object.fromEntries);
  return fc.oneof(
    { weight: 3, arbitrary: trickyText },
    leaf,
    fc.array(leaf, { maxLength: 3 }),
    map(fc.oneof(leaf, map(leaf))),
  );
}

/** What a bare placeholder gives: text that spells a number or boolean with nothing lost is one. */
export function bare(value) {
  if (typeof value !== 'string') return value;
  if (value === 'true' || value === 'false') return value === 'true';
  const isExact = /^-?[\d.]+$/.test(value) && String(Number(value)) === value;
  return isExact && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}
