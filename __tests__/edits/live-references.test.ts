import { fillIn } from '../support/fill.js';

const FILTER = '{{old | replaceall .1 .2}}';

async function edited(name, text, input, line) {
  const { files, warnings } = await fillIn({ [name]: text }, { [input]: `${name}:\n  ${line}` });
  expect(warnings).toEqual([]);
  return files[name];
}

test.each([
  { name: 'build.gradle', text: 'v = "${base}.1"' },
  { name: 'build.gradle', text: 'v = "$project.version-$b.1 \\$c.1 \\"q\\""' },
  { name: 'a.kt', text: 'val v = "0.1-${f { 1 }}.1"' },
  { name: 'a.sh', text: 'v="$BASE.1 $(date +%s) `id` $1 \\$x"' },
  { name: 'a.js', text: 'v = `${base}.1`' },
  { name: 'a.rb', text: 'v = "#{base}.1"' },
  { name: 'a.py', text: 'v = f"{base}.1"', line: `v = f"${FILTER}"` },
  { name: 'a.cs', text: 'v = $"{Base}.1";', line: `v = $"${FILTER}"` },
  { name: 'a.php', text: '<?php $v = "{$base}.1 $a->b.1";' },
  { name: 'a.swift', text: 'let v = "\\(base).1"' },
  { name: 'a.dart', text: "var v = '${base}.1';" },
  { name: 'a.ps1', text: '$v = "$($base).1 `$x"' },
  { name: 'main.tf', text: 'v = "${var.base}.1 $${x}"' },
  { name: '.env', text: 'v="${BASE}.1"' },
])('stamp keeps the references in $name: $text', async ({ name, text, line = `v = ${FILTER}` }) => {
  expect(await edited(name, text, 'stamp', line)).toBe(text.replaceAll('.1', '.2'));
});

test.each([
  { name: 'main.tf', text: 'v = "${var.registry}/app:0.1 $${x}"\n', path: 'v' },
  { name: 'a.tf.json', text: '{"locals": {"v": "${var.base}.1"}}', path: 'locals.v' },
  { name: '.env', text: 'v=${BASE}.1\n', path: 'v' },
  { name: '.env', text: 'v="$BASE.1"\n', path: 'v' },
  { name: '.env', text: "v='$BASE.1'\n", path: 'v' },
  { name: 'compose.yml', text: 'services:\n  a:\n    image: ${REGISTRY:-r}/app:0.1$$x\n', path: 'services.a.image' },
  { name: 'a.json', text: '{"v": "${base}.1"}', path: 'v' },
])('set keeps the references in $name: $text', async ({ name, text, path }) => {
  expect(await edited(name, text, 'set', `${path}=${FILTER}`)).toBe(text.replaceAll('.1', '.2'));
});

test('a filter may replace a reference whole', async () => {
  expect(await edited('a.sh', 'v="${base}.1"', 'stamp', 'v="{{old | split . -1}}"')).toBe('v="1"');
});

test.each([
  { behaviour: 'changes a reference', text: 'v="${b.1}"', filter: 'replaceall .1 .2' },
  { behaviour: 'cuts one', text: 'v="${base}"', filter: 'left 4' },
  { behaviour: 'encodes one', text: 'v="${base}"', filter: 'base64' },
  { behaviour: 'cannot tell one from an escaped twin', text: 'v="\\${b} ${b}.1"', filter: 'replaceall .1 .2' },
])('it is an error if a filter $behaviour', ({ text, filter }) =>
  expect(edited('a.gradle', text, 'stamp', `v="{{old | ${filter}}}"`)).rejects.toThrow('would no longer expand'),
);
