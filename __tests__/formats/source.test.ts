import fc from 'fast-check';
import { fillText } from '../../src/library/index.js';
import { fill, fillIn } from '../support/fill.js';
import { madeOf, trickyText } from '../support/generate.js';
import { outputOf, testWith } from '../support/programs.js';

const r = String.raw;
const REFUSED = undefined;

// prettier-ignore
test.each([
  // language, template, value, what is written in the placeholder's place
  {format: 'python', template: `'''"''' "{{x}}"`, x: r`a"\n`, written: r`a\"\\n`},
  {format: 'python', template: '"{{x}}"', x: r`App\Models`, written: r`App\Models`},
  {format: 'python', template: 'f"{a:#x} {{x}}"', x: '{b}', written: '{{b}}'},
  {format: 'python', template: 'r"{{x}}"', x: 'a"', written: REFUSED},
  {format: 'python', template: 'a # {{x}}', x: 'b\nc', written: 'b c'},
  {format: 'php', template: `<p>it's</p><?php '{{x}}'`, x: r`App\Models'`, written: r`App\\Models\'`},
  {format: 'php', template: '<?php "{{x}}"', x: '5$', written: '5$'},
  {format: 'php', template: '<?php "$a{{x}}"', x: '[0]', written: REFUSED},
  {format: 'php', template: '<?php // {{x}}', x: '?>', written: '? >'},
  {format: 'ruby', template: `/'/ =~ "{{x}}"`, x: '#{a}', written: r`\#{a}`},
  {format: 'ruby', template: 'f(<<~A, "b")\n  {{x}}\nA\n', x: 'a\nb', written: r`a\nb`},
  {format: 'ruby', template: "<<'A'\n{{x}}\nA\n", x: 'A', written: REFUSED},
  {format: 'ruby', template: '%q({{x}})', x: ')', written: r`\)`},
  {format: 'go', template: `'"'; "{{x}}"`, x: '"', written: r`\"`},
  {format: 'go', template: '`{{x}}`', x: '`', written: REFUSED},
  {format: 'java', template: '"{{x}}"', x: r`\u0022`, written: r`\\u0022`},
  {format: 'java', template: '// {{x}}', x: r`\u000a`, written: r`\ u000a`},
  {format: 'kotlin', template: '"""{{x}}"""', x: '$a', written: "${'$'}a"},
  {format: 'groovy', template: `'{{x}}'`, x: '$a', written: '$a'},
  {format: 'groovy', template: '"{{x}}"', x: '5$', written: r`5\$`},
  {format: 'csharp', template: '$@"{{x}}"', x: '"{', written: '""{{'},
  {format: 'rust', template: `fn f<'a>() { r#"{{x}}"# }`, x: '"#', written: REFUSED},
  {format: 'c', template: `1'000; "{{x}}"`, x: '??/', written: r`\?\?/`},
  {format: 'swift', template: '"\\(f("a")) {{x}}"', x: r`\(a)`, written: r`\\(a)`},
  {format: 'swift', template: '#"{{x}}"#', x: r`\#(a)`, written: REFUSED},
  {format: 'dart', template: `r'\\' '{{x}}'`, x: '$a', written: r`\$a`},
  {format: 'powershell', template: `'{{x}}'`, x: '’', written: '’’'},
  {format: 'powershell', template: '"{{x}}"', x: '“$a', written: '`“`$a'},
  {format: 'python', template: 'a = "never closed\'{{x}}', x: 'a"', written: REFUSED},
  {format: 'python', template: 'a = "never closed\'{{x}}', x: 'v1.2', written: 'v1.2'},
])('in $format, $template with $x', async ({format, template, x, written}) => {
  const filling = fill(template, { x }, { format });
  if (written === REFUSED) await expect(filling).rejects.toMatchObject({ name: 'InfillError', place: { line: expect.any(Number) } });
  else expect(await filling).toBe(template.replace('{{x}}', () => written));
});

test('without strict, source code gets its values as they are, with a warning where that is wrong', async () => {
  const given = { 'a.py': 'A = "{{x}}"\nB = \'{{x}}\'\nC = {{s}}', 'b.go': '`{{y}}`' };
  const { files, warnings } = await fillIn(given, { variables: { x: '"', y: '`' }, secrets: 's=a b c' });
  expect(files).toEqual({ 'a.py': 'A = """\nB = \'"\'\nC = a b c', 'b.go': '```' });
  expect(warnings).toEqual(
    [/^a.py:1.*Set strict/, /^a.py:3.*outside a string/, /^b.go.*cannot hold/].map((each) =>
      expect.stringMatching(each),
    ),
  );
});

test("stamp finds a string's end by the language's rules", async () => {
  const options = { format: 'csharp', stamp: 'a = @"{{x}}"', variables: 'x="' };
  expect((await fillText('a = @"C:\\"; b = "c";', options)).text).toBe('a = @""""; b = "c";');
});

/** Each prints the strings in the place of `%`, each followed by U+001E. Swift has no row, since nothing here can run it. */
// prettier-ignore
const PROGRAMS = [
  // language, file, program, kinds of string, command
  ['python', 'a.py', 'import sys\nfor s in [%]: sys.stdout.buffer.write((s + "\\x1e").encode())', ['"§"', "'''§'''", 'f"§"', 'r"§"', 'rf"""§"""'], 'python3 -W ignore a.py'],
  ['php', 'a.php', '<?php foreach ([%] as $s) echo $s, chr(30);', ['"§"', "'§'", '<<<T\n§\nT', "<<<'T'\n§\nT"], 'php a.php'],
  ['ruby', 'a.rb', '[%].each { |s| print s, 30.chr }', ['"§"', "'§'", '%q(§)', '%Q{§}'], 'ruby -W0 a.rb'],
  ['go', 'a.go', 'package main\nimport "fmt"\nfunc main() { for _, s := range []string{%} { fmt.Print(s + "\\x1e") } }', ['"§"', '`§`'], 'go run a.go'],
  ['java', 'A.java', 'class A { public static void main(String[] a) { for (String s : new String[]{%}) System.out.print(s + (char) 30); } }', ['"§"', '"""\n§"""'], 'java A.java'],
  ['kotlin', 'a.kts', 'for (s in listOf<String>(%)) print(s + 30.toChar())\nSystem.out.flush()', ['"§"', '"""§"""'], 'kotlinc -script a.kts'],
  ['groovy', 'a.groovy', 'for (s in [%]) print(s.toString() + (char) 30)\nSystem.out.flush()', ['"§"', "'§'", '"""§"""', "'''§'''"], 'groovy -c UTF-8 a.groovy'],
  ['csharp', 'A.cs', 'public class A { public static void Run() { foreach (var s in new[] {%}) System.Console.Write(s + (char) 30); } }', ['"§"', '@"§"', '$"§"', '$@"§"'], "pwsh -NoProfile -Command 'Add-Type -Path A.cs; [A]::Run()'"],
  ['rust', 'a.rs', 'fn main() { for s in [%] { print!("{}\\x1e", s); } }', ['"§"', 'r#"§"#'], 'rustc --edition 2021 a.rs && ./a'],
  ['c', 'a.c', '#include <stdio.h>\nconst char *all[] = {%, 0};\nint main(void) { for (const char **s = all; *s; s++) printf("%s\\036", *s); }', ['"§"'], 'gcc -std=c11 a.c -o a && ./a'],
  ['dart', 'a.dart', "import 'dart:io';\nvoid main() { for (final s in [%]) { stdout.write(s + '\\x1e'); } }", ['"§"', "'''§'''", 'r"§"'], 'dart a.dart'],
  ['powershell', 'a.ps1', 'foreach ($s in @(%)) { [Console]::Write($s + [char]30) }', ['"§"', "'§'", '@"\n§\n"@', "@'\n§\n'@"], 'pwsh -NoProfile -File a.ps1'],
];

const value = fc
  .oneof(trickyText, madeOf([...'\\"\'$#{}@?`a\n“’', '??/', r`\u`, 'T'], 4))
  .filter((text) => !text.includes('\x1e'));

for (const [format, file, program, kinds, command] of PROGRAMS) {
  testWith(command.split(' ')[0])(`${format} reads back each value that is not refused`, async () => {
    const { PROPERTY_SEED = 1 } = process.env;
    const [literals, expected] = [[], []];
    for (const [x, y] of fc.sample(fc.tuple(value, value), { seed: Number(PROPERTY_SEED), numRuns: 120 })) {
      for (const kind of kinds) {
        const literal = await fill(kind.replace('§', '{{x}}{{y}}'), { x, y }, { format }).catch(() => undefined);
        if (literal === undefined) continue;
        literals.push(literal);
        expected.push(x + y);
      }
    }
    const printed = outputOf(command, { [file]: program.replace('%', () => literals.join(',\n')) }).split('\x1e');
    const misread = literals.flatMap((literal, index) =>
      printed[index] === expected[index] ? [] : JSON.stringify([literal, expected[index], printed[index]]),
    );
    expect(misread.slice(0, 5)).toEqual([]);
    expect(literals.length).toBeGreaterThan(70 * kinds.length);
  });
}
