import fs from 'node:fs';
import fc from 'fast-check';
import { fillIn, refuses, writes } from '../support/fill.js';
import { trickyText } from '../support/generate.js';
import { readInShell } from '../support/readers.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('shell', [
  ['a plain word stays bare', 'run --tag={{x}}', 'v1.2', 'run --tag=v1.2'],
  ['any other is one word', 'run {{x}}', "it's $x", "run 'it'\\''s $x'"],
  ['an empty value is a word too', 'run {{x}} a={{x}}', '', "run '' a="],
  ['a reserved word is no keyword', 'a; {{x}}', 'done', "a; 'done'"],
  ['a number is no file descriptor', 'echo {{x}}>f', 2, "echo '2'>f"],
  ['a comma starts no brace expansion', 'echo {{{x}}}', 'a,b', "echo {'a,b'}"],
  ['double quotes', 'A="{{x}}"', '"$`\\', 'A="\\"\\$\\`\\\\"'],
  ["$'…'", "A=$'\\t{{x}}'", "'\\", "A=$'\\t\\x27\\\\'"],
  ['a variable before it is closed if it must be', 'A="$B{{x}} ${{x}}"', 'c', 'A="${B}c \\$c"'],
  ['and not otherwise', 'A="$B{{x}}"', '/c', 'A="$B/c"'],
  ['shellquote keeps its bytes', 'A={{x | shellquote}}', 'a', "A='a'"],
  ['tojson gives the same value as before', 'A={{x | tojson}}', 'a $b', "A='a $b'"],
  ['a default is code', '{{no:npm run build}}', '', 'npm run build'],
  ['a comment stays one', '# {{x}}', 'a\nb', '# a b'],
  ['plain values where no quoting is exact', 'A=${B:-{{x}}}`a {{x}}`$((1+{{x}}))', 7, 'A=${B:-7}`a 7`$((1+7))'],
  ['<<word >> opens a here-document', "cat <<x >> f\nit's {{x}}\nx\n", '$a', "cat <<x >> f\nit's \\$a\nx\n"],
]);

refuses('shell', [
  ['NUL', 'A={{x}}', '\0', 'NUL'],
  ["a here-document's delimiter", 'cat <<E\n{{x}}\nE\n', 'a\nE\nb', 'would end the here-document'],
  ['one that it forms with its line', "cat <<-'END'\n\tE{{x}}\n\tEND\n", 'ND', 'would end the here-document'],
  ["bash's other ending", 'A=$(cat <<E\n{{x}}\nE\n)', 'E)', 'would end the here-document'],
  ['one inside a command in it', "cat <<E\n$(echo '{{x}}')\nE\n", '\nE\n', 'would end the here-document'],
  ['a tab that <<- would take', 'cat <<-E\n\t{{x}}\nE\n', '\ta', 'take a tab'],
  ['quoting in backticks', 'A=`echo "{{x}}"`', 'a b', 'none is exact'],
  ['quoting in ${…}', 'A="${B:-{{x}}}"', '}', 'none is exact'],
  ['a pattern in ${…}', 'A=${B#{{x}}}', 'a/', 'none is exact'],
  ['a name in arithmetic', 'A=$((1+{{x}}))', 'b', 'whole number'],
  ['a command in a subscript', 'A[{{x}}]=1', '$(b)', 'subscript'],
  ['quoting in a script that leaves a quote open', "echo it's\nA='{{x}}'\n", 'a b', 'leaves a quote'],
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
