import fs from 'node:fs';
import fc from 'fast-check';
import { fillIn, refuses, writes } from '../support/fill.js';
import { trickyText } from '../support/generate.js';
import { readInShell } from '../support/readers.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('shell', [
  { behaviour: 'a plain word stays bare', template: 'run --tag={{x}}', x: 'v1.2', expected: 'run --tag=v1.2' },
  { behaviour: 'any other is one word', template: 'run {{x}}', x: "it's $x", expected: "run 'it'\\''s $x'" },
  { behaviour: 'an empty value is a word too', template: 'run {{x}} a={{x}}', x: '', expected: "run '' a=" },
  { behaviour: 'a reserved word is no keyword', template: 'a; {{x}}', x: 'done', expected: "a; 'done'" },
  { behaviour: 'a number is no file descriptor', template: 'echo {{x}}>f', x: 2, expected: "echo '2'>f" },
  { behaviour: 'a comma starts no brace expansion', template: 'echo {{{x}}}', x: 'a,b', expected: "echo {'a,b'}" },
  { behaviour: 'double quotes', template: 'A="{{x}}"', x: '"$`\\', expected: 'A="\\"\\$\\`\\\\"' },
  { behaviour: "$'…'", template: "A=$'\\t{{x}}'", x: "'\\", expected: "A=$'\\t\\x27\\\\'" },
  {
    behaviour: 'a variable before it is closed if it must be',
    template: 'A="$B{{x}} ${{x}}"',
    x: 'c',
    expected: 'A="${B}c \\$c"',
  },
  { behaviour: 'and not otherwise', template: 'A="$B{{x}}"', x: '/c', expected: 'A="$B/c"' },
  { behaviour: 'shellquote keeps its bytes', template: 'A={{x | shellquote}}', x: 'a', expected: "A='a'" },
  { behaviour: 'tojson gives the same value as before', template: 'A={{x | tojson}}', x: 'a $b', expected: "A='a $b'" },
  { behaviour: 'a default is code', template: '{{no:npm run build}}', x: '', expected: 'npm run build' },
  { behaviour: 'a comment stays one', template: '# {{x}}', x: 'a\nb', expected: '# a b' },
  {
    behaviour: 'plain values where no quoting is exact',
    template: 'A=${B:-{{x}}}`a {{x}}`$((1+{{x}}))',
    x: 7,
    expected: 'A=${B:-7}`a 7`$((1+7))',
  },
  {
    behaviour: '<<word >> opens a here-document',
    template: "cat <<x >> f\nit's {{x}}\nx\n",
    x: '$a',
    expected: "cat <<x >> f\nit's \\$a\nx\n",
  },
]);

refuses('shell', [
  { behaviour: 'NUL', template: 'A={{x}}', x: '\0', message: 'NUL' },
  {
    behaviour: "a here-document's delimiter",
    template: 'cat <<E\n{{x}}\nE\n',
    x: 'a\nE\nb',
    message: 'would end the here-document',
  },
  {
    behaviour: 'one that it forms with its line',
    template: "cat <<-'END'\n\tE{{x}}\n\tEND\n",
    x: 'ND',
    message: 'would end the here-document',
  },
  {
    behaviour: "bash's other ending",
    template: 'A=$(cat <<E\n{{x}}\nE\n)',
    x: 'E)',
    message: 'would end the here-document',
  },
  {
    behaviour: 'one inside a command in it',
    template: "cat <<E\n$(echo '{{x}}')\nE\n",
    x: '\nE\n',
    message: 'would end the here-document',
  },
  { behaviour: 'a tab that <<- would take', template: 'cat <<-E\n\t{{x}}\nE\n', x: '\ta', message: 'take a tab' },
  { behaviour: 'quoting in backticks', template: 'A=`echo "{{x}}"`', x: 'a b', message: 'do not work reliably' },
  { behaviour: 'quoting in ${…}', template: 'A="${B:-{{x}}}"', x: '}', message: 'do not work reliably' },
  { behaviour: 'a pattern in ${…}', template: 'A=${B#{{x}}}', x: 'a/', message: 'do not work reliably' },
  { behaviour: 'a name in arithmetic', template: 'A=$((1+{{x}}))', x: 'b', message: 'whole number' },
  { behaviour: 'a command in a subscript', template: 'A[{{x}}]=1', x: '$(b)', message: 'subscript' },
  {
    behaviour: 'quoting in a script that leaves a quote open',
    template: "echo it's\nA='{{x}}'\n",
    x: 'a b',
    message: 'leaves a quote',
  },
]);

/** Each could leave a scanner inside quotes, or outside them. */
const DISTRACTIONS = [
  '',
  "# it's a comment\n",
  ": a#b\\' \\\" $# ${#PATH} \\ #\\'\n",
  ": <<'A' <<-B\nit's `\nA\n\t\"it\n\tB\n",
  ': $((1<<2)) $(( (1) << 3 ))\n',
  ': "$(case a in a) echo \'"\';; (b) :;; esac)"\n',
  ': "`echo \\"a\\"`" `: # it\\\'s`\n',
  ': "$(: "$(: \')\')" # it\'s )\n)"\n',
  ': "${PATH:-"}"}" ${PATH#\'"\'} "${PATH%\'"\'}"\n',
  'f() { (:); }; for i in case esac; do :; done\n',
];
const BASH_DISTRACTIONS = [": $'it\\'s'\n", ': <<< "it\'s"\n', '((1<<2)); a=(x "\'")\n', ': <(: \\))\n'];

/** dash loses bytes of its own use from here-documents, and bash from the output of commands. */
const piped = trickyText.filter((text) => !/[\x01\x7F]/.test(text));

function shapes(distractions) {
  const all = [
    shape('KEY=«{{x}}»\n'),
    shape('KEY=«a-{{x}}»-b\n', (value) => `a-${value}-b`),
    shape('KEY=«{{x}}{{x}}»\n', (value) => value + value),
    shape("KEY='a\n«{{x}}»'\n", (value) => `a\n${value}`),
    shape('KEY="«$UNSET{{x}}» \\""\n', (value) => `${value} "`),
    shape('KEY="«${{x}}»"\n', (value) => `$${value}`),
    shape('KEY="$(printf %s. «{{x}}»)"\n', (value) => `${value}.`, piped),
    shape('KEY="$(case a in a) printf %s. "«{{x}}»";; esac)"\n', (value) => `${value}.`, piped),
    shape('KEY=$(/bin/cat <<END\n"«{{x}}».\nEND\n)\n', (value) => `"${value}.`, piped),
    shape("KEY=$(/bin/cat <<'END'\n$a «{{x}}».\nEND\n)\n", (value) => `$a ${value}.`, piped),
  ];
  const distraction = fc.constantFrom(...distractions);
  return all.map((each) =>
    fc.tuple(distraction, each).map(([before, entry]) => ({ ...entry, template: before + entry.template })),
  );
}

const keysIn = (shell) => (text) =>
  Object.fromEntries(Object.entries(readInShell(text, shell)).filter(([name]) => /^k\d/.test(name)));

test('sh reads back every value', () =>
  roundTrips({
    format: 'shell',
    shapes: shapes(DISTRACTIONS),
    readers: [keysIn('/bin/sh')],
    lineEnds: ['\n'],
    runs: 150,
  }));

(fs.existsSync('/bin/bash') ? test : test.skip)('bash reads back every value', () =>
  roundTrips({
    format: 'shell',
    shapes: [
      ...shapes([...DISTRACTIONS, ...BASH_DISTRACTIONS]),
      shape("KEY=$'\\'«{{x}}»'\n", (value) => `'${value}`, piped),
    ],
    readers: [keysIn('/bin/bash')],
    lineEnds: ['\n'],
    runs: 150,
  }),
);

test('a large script is read in pieces, each in the light of those before', async () => {
  const script = (inside, outside) => `cat <<E\n${"it's a line\n".repeat(20_000)}${inside}\nE\nA=${outside}\n`;
  const { files } = await fillIn({ 'a.sh': script('{{x}}', '{{x}}') }, { variables: 'x=$a b', strict: true });
  expect(files['a.sh'] === script('\\$a b', "'$a b'")).toBe(true);
});
