// Follows the remedy of each message. The step must then pass under strict, with no warning and the right file.
import { describeWarning, WARNINGS } from '../../src/report/warnings.js';
import { fillIn } from '../support/fill.js';

const SECRET = 'apiVersion: v1\nkind: Secret\ndata:\n  a: ';
const SERVICE = 'services:\n  a:\n    image: ';
const [shell, chosen, envsubst] = ['${ }', '#{ }#', 'envsubst'].map((delimiters) => ({ delimiters }));

/** A remedy changes the step's options, or with `text` the file. */
// prettier-ignore
const ROWS = [
    {message: 'is not set', name: 'a.txt', before: '{{y}}{{x}}', options: {}, remedy: { ignoreNames: 'y' }, after: '{{y}}a'},
  {message: 'is not set', name: 'a.txt', before: '{{y}}', options: {}, remedy: { text: '{{y:b}}' }, after: 'b'},
  {message: 'list it in env-variables', name: 'a.txt', before: '{{NODE_ENV}}', options: {}, remedy: { envVariables: 'NODE_ENV' }, after: 'test'},
  {message: 'place of a key', name: 'a.yml', before: '{{x}}: 1', options: {}, remedy: { replaceKeys: true }, after: 'a: 1'},
  {message: 'alone on a line', name: 'a.yml', before: 'b: 1\n{{x}}\nc: 1', options: { variables: 'x=a: 1' }, remedy: { text: 'b: 1\n{{x | indent}}\nc: 1' }, after: 'b: 1\na: 1\nc: 1'},
  {message: 'its exact name', name: 'a.js', before: '"{{a.b}}"', options: { secrets: 'A_B=b' }, remedy: { text: '"{{A_B}}"' }, after: '"b"'},
  {message: 'it has an unknown filter', name: 'a.txt', before: '{{y | uper}}', options: {}, remedy: { text: '{{x | upper}}' }, after: 'A'},
  {message: 'written as a call', name: 'a.txt', before: '#{upper(x)}#', options: chosen, remedy: { text: '#{x | upper}#' }, after: 'A'},
  {message: "GitHub's expressions", name: 'a.txt', before: '${{ vars.x }}', options: {}, remedy: { text: '{{x}}' }, after: 'a'},
  {message: 'it has no braces', name: 'a.txt', before: '$x', options: shell, remedy: envsubst, after: 'a'},
  {message: 'delimiter is incomplete', name: 'a.txt', before: '{{x}', options: {}, remedy: { text: '{{x}}' }, after: 'a'},
  {message: 'it has spaces', name: 'a.txt', before: '#{A b}#', options: chosen, remedy: { variables: { 'A b': 1 } }, after: '1'},
  {message: 'holds a placeholder', name: 'a.txt', before: '#{u-#{x}#}#', options: chosen, remedy: { text: '#{x}#' }, after: 'a'},
  {message: 'looks like a filter', name: 'a.txt', before: '{{y:b | c}}', options: {}, remedy: { text: '{{y:b| c}}' }, after: 'b| c'},
  {message: 'of an empty secret', name: 'a.txt', before: '{{y:b}}', options: { secrets: 'y=' }, remedy: { secrets: '' }, after: 'b'},
  {message: 'needs its exact name', name: 'a.js', before: '"{{a.b:c}}"', options: { secrets: 'A_B=b' }, remedy: { secrets: '' }, after: '"c"'},
  {message: 'a similar name is unused', name: 'a.txt', before: '{{hots:b}}', options: { variables: 'host=a' }, remedy: { text: '{{host:b}}' }, after: 'a'},
  {message: 'looks like code', name: 'a.go', before: '[]T{{N: "b"}}{{x}}', options: {}, remedy: { ignoreNames: 'N' }, after: '[]T{{N: "b"}}a'},
  {message: "shell's substring", name: 'a.txt', before: '${y:0:7}', options: shell, remedy: { text: '${y:-0:7}' }, after: '0:7'},
  {message: 'the text "null"', name: 'a.txt', before: '/{{x}}', options: { variables: { x: null } }, remedy: { text: '/{{x | string}}' }, after: '/null'},
  {message: 'secret holds a placeholder', name: 'a.txt', before: '{{y}}', options: { secrets: 'y=/{{x}}', expandVariables: true }, remedy: { ignoreNames: 'x' }, after: '/{{x}}'},
  {message: 'ends in 0', name: 'a.yml', before: 'a: {{x}}', options: { variables: 'x: 1.10' }, remedy: { text: 'a: {{x | string}}' }, after: 'a: "1.10"'},
  {message: 'No quotes suit', name: '.env', before: 'A={{x}}', options: { variables: "x='$" }, remedy: { format: 'shell' }, after: "A=''\\''$'"},
  {message: 'No quotes suit', name: '.env', before: undefined, options: { files: '.env', template: '{{*}}', variables: "x='$" }, remedy: { format: 'shell' }, after: "x=''\\''$'\n"},
  {message: 'is not escaped, and', name: 'a.sh', before: '"{{x}}"', options: { variables: 'x=$a', strict: false }, remedy: { strict: true }, after: '"\\$a"'},
  {message: 'no escaping would be right', name: 'a.go', before: '`{{x}}`', options: { variables: 'x=`', strict: false }, remedy: { text: '"{{x}}"' }, after: '"`"'},
  {message: 'the quote around it', name: 'a.lua', before: '"{{x}}"', options: { variables: 'x=a"' }, remedy: { text: '{{x | tojson}}' }, after: '"a\\""'},
  {message: 'outside a string', name: 'a.py', before: '{{y}}', options: { secrets: 'y=a b' }, remedy: { text: '"{{y}}"' }, after: '"a b"'},
  {message: 'a special meaning', name: 'Makefile', before: 'A={{y}}', options: { secrets: 'y=a#b' }, remedy: { text: 'A={{y | base64}}' }, after: 'A=YSNi'},
  {message: 'field needs base64', name: 'a.yml', before: `${SECRET}{{x}}`, options: {}, remedy: { text: `${SECRET}{{x | base64}}` }, after: `${SECRET}YQ==`},
  {message: 'needs a date', name: 'a.plist', before: '<plist><date>{{x}}</date>', options: {}, remedy: { variables: 'x=2030-01-31T12:00:00Z' }, after: '<plist><date>2030-01-31T12:00:00Z</date>'},
  {message: 'looks like plain text', name: 'a.yml', before: `${SECRET}{{x}}`, options: { variables: 'x=Xk7a' }, remedy: { text: `${SECRET}{{x | raw}}` }, after: `${SECRET}Xk7a`},
  {message: 'Compose would expand', name: 'a.yml', before: `${SERVICE}{{x}}`, options: { variables: 'x=$a' }, remedy: { format: 'compose' }, after: `${SERVICE}$$a`},
  {message: 'Compose would expand', name: 'a.yml', before: `${SERVICE}{{x}}`, options: { variables: 'x=$a' }, remedy: { format: 'yaml' }, after: `${SERVICE}$a`},
  {message: 'INI parsers', name: 'a.ini', before: 'a={{x}}', options: { variables: 'x=a;b' }, remedy: { text: 'a="{{x}}"' }, after: 'a="a;b"'},
  {message: 'needs a name', name: 'a.sql', before: 'USE {{x}};', options: { variables: 'x=a-b' }, remedy: { text: 'USE `{{x}}`;' }, after: 'USE `a-b`;'},
  {message: 'knows no defaults', name: 'a.txt', before: '${x:-b}', options: envsubst, remedy: { delimiters: ['envsubst', '${ }'] }, after: 'a'},
  {message: 'is a JSON list', name: 'a.yml', before: 'a: $x', options: { ...envsubst, variables: 'x=[1]' }, remedy: { variables: 'x: [1]' }, after: 'a: [1]'},
  {message: 'is in quotes', name: 'a.yml', before: 'a: b', options: { set: "a='c'" }, remedy: { set: 'a="\'c\'"' }, after: 'a: "\'c\'"'},
  {message: 'output of toJSON', name: 'a.yml', before: 'a: b', options: { set: 'a=i:"a"' }, remedy: { set: 'a=i:{{x}}' }, after: 'a: i:a'},
  {message: 'a comma and another path', name: 'a.yml', before: 'a: b\nc: d', options: { set: 'a=e,c=f' }, remedy: { set: 'a=e\nc=f' }, after: 'a: e\nc: f'},
  {message: 'malformed placeholder', name: 'a.yml', before: 'a: b', options: { set: 'a={{x#v}}' }, remedy: { set: 'a={{x | trimprefix v}}' }, after: 'a: a'},
  {message: 'no shell reads', name: 'a.yml', before: 'a: b', options: { set: 'a=$x' }, remedy: { set: 'a={{x}}' }, after: 'a: a'},
  {message: 'was not expanded', name: 'a.yml', before: 'a: b', options: { set: 'a=/$NODE_ENV' }, remedy: { set: 'a=/{{NODE_ENV}}', envVariables: 'NODE_ENV' }, after: 'a: /test'},
  {message: 'comment follows the number', name: 'a.yml', before: 'a: 1', options: { set: 'a=2 # b' }, remedy: { set: '# b\na=2' }, after: 'a: 2'},
  {message: 'path with a similar name', name: 'a.yml', before: 'x: b\nhost: c', options: { set: '**', variables: 'x=a\nhots=d' }, remedy: { variables: 'x=a\nhost=d' }, after: 'x: a\nhost: d'},
  {message: 'past the end', name: 'a.yml', before: 'l: [b]', options: { set: '**', variables: 'l.0=c\nl.1=d' }, remedy: { variables: 'l=["c","d"]' }, after: 'l: ["c", "d"]'},
  {message: 'no digit is lost', name: 'a.yml', before: 'a: 1', options: { set: 'a=1.10' }, remedy: { set: 'a={{x | number}}', variables: 'x=1.10' }, after: 'a: 1.10'},
  {message: 'this raw value', name: 'a.yml', before: 'a: b', options: { set: 'a={{x | raw}}', variables: 'x=[c' }, remedy: { set: 'a={{x}}' }, after: 'a: "[c"'},
  {message: 'no such boolean', name: 'a.json', before: '{"a": true}', options: { set: 'a=False' }, remedy: { set: 'a=false' }, after: '{"a": false}'},
  {message: 'replaces a null', name: 'a.yml', before: 'a:', options: { set: 'a="1"' }, remedy: { set: 'a={{x | string}}', variables: 'x=1' }, after: 'a: "1"'},
  {message: 'lack keys', name: 'a.yml', before: 'l: [{a: 1, b: 2}]', options: { set: '**', variables: 'l: [{a: 3}]' }, remedy: { variables: 'l.0.a=3' }, after: 'l: [{a: 3, b: 2}]'},
  {message: 'tag stays', name: 'a.yml', before: 'a: !Ref b', options: { set: 'a=a' }, remedy: { set: '', stamp: '!Ref {{x}}' }, after: 'a: !Ref a'},
  {message: 'no longer expands', name: '.env', before: 'A=${R}/i:1', options: { set: 'A=${R}/i:a' }, remedy: { set: '', stamp: '/i:{{x}}' }, after: 'A=${R}/i:a'},
  {message: 'in a step of its own', name: 'a.yml', before: 'a: {{x}}\nb: 1', options: { set: 'b=2' }, remedy: { set: '' }, after: 'a: a\nb: 1'},
  {message: 'if-path-missing to create', name: 'a.yml', before: 'a: {b: 1}', options: { set: 'a.zone=2' }, remedy: { ifPathMissing: 'create' }, after: 'a: {b: 1, zone: 2}'},
  {message: 'selector, or set if-path-missing to create', name: 'a.yml', before: 'l: []', options: { set: 'l[k=a].b=1' }, remedy: { ifPathMissing: 'create' }, after: 'l: [{ k: a, b: 1 }]'},
  {message: 'only an element of text', name: 'a.xml', before: '<c><i k="a"/></c>', options: { set: 'c.i[]={"k": "new"}' }, remedy: { set: 'c.i[k=new].@v=b', ifPathMissing: 'create' }, after: '<c><i k="a"/><i k="new" v="b" /></c>'},
  {message: 'write l[]=VALUE', name: 'a.yml', before: 'l: [a]', options: { set: 'l+=b' }, remedy: { set: 'l[]=b' }, after: 'l: [a, b]'},
  {message: 'a part of it, use stamp', name: 'a.yml', before: 'a: >\n  b: 1\n', options: { set: 'a.b=a' }, remedy: { set: '', stamp: 'b: {{x}}' }, after: 'a: >\n  b: a\n'},
  {message: 'if not, use stamp', name: 'a.ts', before: "b: '1';", options: { set: 'b=a' }, remedy: { set: '', stamp: 'b: {{x}}' }, after: "b: 'a';"},
  {message: 'a new file, use template', name: '.env', before: undefined, options: { files: '.env', set: 'A=a' }, remedy: { set: '', template: 'A={{x}}' }, after: 'A=a'},
  {message: 'variable files', name: 'a.yml', before: 'x: b', options: { variableFiles: 'a.yml', set: 'x=c' }, remedy: { variableFiles: '' }, after: 'x: c'},
  {message: 'start of a call', name: 'a.py', before: 'v = f()', options: { stamp: 'v = {{x}}' }, remedy: { stamp: 'v = {{x | tojson}}$' }, after: 'v = "a"'},
  {message: 'The next run', name: 'a.txt', before: 'T: b', options: { stamp: 'T: {{x}}', variables: 'x=c d' }, remedy: { stamp: 'T: {{x}}$' }, after: 'T: c d'},
  {message: 'has paths, use set', name: 'a.xml', before: '<u>b</u>', options: { stamp: '<u>{{x}}', variables: 'x=c/d' }, remedy: { stamp: '', set: 'u={{x}}' }, after: '<u>c/d</u>'},
  {message: 'replaces a name in code', name: 'a.py', before: 'f(v=V)', options: { stamp: 'v={{x}}', variables: 'x=1.2.3' }, remedy: { stamp: 'v={{x | tojson}}' }, after: 'f(v="1.2.3")'},
  {message: 'replaces a name in code', name: 'a.py', before: 'V = "1"\nf(V=V)', options: { stamp: 'V = {{x | all}}', variables: 'x=1.2.3' }, remedy: { stamp: '^V = {{x}}' }, after: 'V = "1.2.3"\nf(V=V)'},
  {message: 'was well formed', name: 'a.toml', before: 'a = 1\nb = 2\n', options: { stamp: '{{x}} = 1', variables: 'x=b' }, remedy: { stamp: 'a = {{x}}' }, after: 'a = "b"\nb = 2\n'},
  {message: 'different old values', name: 'a.txt', before: 'v 1\nv 2', options: { stamp: 'v {{x}}' }, remedy: { stamp: 'v {{x | first}}' }, after: 'v a\nv 2'},
  {message: 'different old values', name: 'a.txt', before: 'v 1\nv 2', options: { stamp: 'v {{x}}' }, remedy: { stamp: 'v {{x | all}}' }, after: 'v a\nv a'},
  {message: 'different old values', name: 'a.txt', before: 'b v 1\nv 2', options: { stamp: 'v {{x}}' }, remedy: { stamp: 'b v {{x}}' }, after: 'b v a\nv 2'},
  {message: 'the first word', name: 'a.yml', before: 't: b c', options: { stamp: 't: {{x}}' }, remedy: { stamp: 't: {{x}}$' }, after: 't: a'},
  {message: 'the first word', name: 'a.yml', before: 't: b c', options: { stamp: 't: {{x}}' }, remedy: { stamp: 't: {{x}} c' }, after: 't: a c'},
  {message: 'the first word', name: 'a.yml', before: 't: b c', options: { stamp: 't: {{x}}' }, remedy: { stamp: '', set: 't={{x}}' }, after: 't: a'},
  {message: 'has an ending', name: 'a.txt', before: 'n:1-alpine', options: { stamp: 'n:{{x}}', variables: 'x=2' }, remedy: { stamp: 'n:{{x}}-alpine' }, after: 'n:2-alpine'},
  {message: 'has an ending', name: 'a.txt', before: 'n:1-alpine', options: { stamp: 'n:{{x}}', variables: 'x=2' }, remedy: { stamp: 'n:{{x}}$' }, after: 'n:2'},
  {message: 'keeps its digest', name: 'a.yml', before: 'tag: b\ndigest: sha256:01', options: { set: 'tag=a' }, remedy: { set: 'tag=a\ndigest=sha256:02' }, after: 'tag: a\ndigest: sha256:02'},
  {message: 'keeps its digest', name: 'a.txt', before: 'n:1@sha256:01', options: { stamp: 'n:{{x}}' }, remedy: { stamp: 'n:{{x}}@sha256:{{d:02}}' }, after: 'n:a@sha256:02'},
  {message: 'keeps its digest', name: 'a.yml', before: 'i: n:1@sha256:01', options: { set: 'i={{old | replaceall :1 :2}}' }, remedy: { set: 'i={{old | split : 0}}:2' }, after: 'i: n:2'},
  {message: 'replaces a whole number', name: 'a.toml', before: 'v = 4', options: { set: 'v=1.2.3' }, remedy: { set: 'v="1.2.3"' }, after: 'v = "1.2.3"'},
  {message: 'replaces a whole number', name: 'a.toml', before: 'v = 4', options: { stamp: 'v = {{x}}', variables: 'x=1.2.3' }, remedy: { stamp: 'v = {{x | string}}' }, after: 'v = "1.2.3"'},
  {message: 'a misspelt expression', name: 'a.txt', before: 'v{{x}}', options: { variables: 'x=' }, remedy: { variables: 'x=""' }, after: 'v'},
  {message: 'a misspelt expression', name: 'a.txt', before: 'v{{x}}', options: { variables: 'x=' }, remedy: { text: 'v{{x:}}' }, after: 'v'},
  {message: 'only changes values that exist', name: 'a.yml', before: 'x: b\n', options: { set: '**', variables: 'x=a\nport=c', ifPathMissing: 'create' }, remedy: { set: '**\nport' }, after: 'x: a\nport: c\n'},
  {message: 'never filled', name: 'a.js', before: 'f(x, "y")', options: { delimiters: 'none', variables: 'x=a\ny=b' }, remedy: { text: 'f("x", "y")' }, after: 'f("a", "b")'},
  {message: 'the text that follows', name: 'a.md', before: '**T: 1.0**', options: { stamp: 'T: {{x}}' }, remedy: { stamp: 'T: {{x}}**' }, after: '**T: a**'},
  {message: 'in none of the files', name: 'a.txt', before: 'x', options: { delimiters: 'none', variables: 'x=a\ny=b' }, remedy: { variables: 'x=a' }, after: 'a'},
  {message: 'this file is prose', name: 'a.md', before: 'y', options: { delimiters: 'none', variables: '', secrets: 'y=b' }, remedy: { format: 'text' }, after: 'b'},
  {message: 'is not valid JSON', name: 'a.json', before: undefined, options: { files: 'a.json', template: '{{x}}' }, remedy: { template: '{{x | raw}}' }, after: 'a'},
  {message: 'is not well formed', name: 'a.json', before: undefined, options: { files: 'a.json', template: '["p"w", "{{x}}"]' }, remedy: { template: '["{{y}}", "{{x}}"]', secrets: 'y=p"w' }, after: '["p\\"w", "a"]'},
  {message: 'is not well formed', name: 'a.yml', before: undefined, options: { files: 'a.yml', template: 'a: "\\w"' }, remedy: { format: 'text' }, after: 'a: "\\w"'},
  {message: 'is not well formed', name: 'a.toml', before: undefined, options: { files: 'a.toml', template: 'a = b c' }, remedy: { template: 'a = {{x}}' }, after: 'a = "a"'},
  {message: 'is not well formed', name: 'a.yml', before: undefined, options: { files: 'a.yml', template: '{{x}}', variables: 'x=[a' }, remedy: { format: 'text' }, after: '[a'},
  {message: 'argument holds a placeholder', name: 'a.md', before: 'b', options: { files: 'a.md', template: '{{x | replaceall a {{x}}}}' }, remedy: { template: '{{x | replaceall a c}}' }, after: 'c'},
  {message: 'argument holds a placeholder', name: 'a.yml', before: 'a: b', options: { set: 'a={{old | replaceall b {{x}}}}' }, remedy: { set: 'a={{old | replaceall b c}}' }, after: 'a: c'},
  {message: 'no arithmetic', name: 'a.yml', before: 'a: 7', options: { set: 'a={{old + 1}}' }, remedy: { set: 'a={{old | add 1}}' }, after: 'a: 8'},
  {message: 'no arithmetic', name: 'a.yml', before: 'a: 7', options: { set: 'a={{1 + old}}' }, remedy: { set: 'a={{old | add 1}}' }, after: 'a: 8'},
  {message: 'no arithmetic', name: 'a.yml', before: 'a: 7', options: { set: 'a={{ (old + 1) }}' }, remedy: { set: 'a={{old | add 1}}' }, after: 'a: 8'},
  {message: 'no arithmetic', name: 'a.txt', before: undefined, options: { files: 'a.txt', template: 'n {{x * 2}}' }, remedy: { ignoreNames: 'x' }, after: 'n {{x * 2}}'},
  {message: 'unknown filter', name: 'a.yml', before: 'a: b', options: { set: 'a={{y | trimprefx b}}' }, remedy: { set: 'a={{x | trimprefix b}}' }, after: 'a: a'},
  {message: "looks like another tool's", name: 'a.yml', before: 'a: b', options: { set: 'a={{ y | mandatory }}' }, remedy: { ignoreNames: 'y' }, after: 'a: "{{ y | mandatory }}"'},
  {message: 'a file as a heading', name: 'a', before: undefined, options: { files: 'a, b', template: 'a:\n  {{x}}\nb:\n  2' }, remedy: { files: 'a', template: '{{x}}' }, after: 'a'},
  {message: 'get alone writes nothing', name: 'a.yml', before: 'a: "{{x}}"', options: { files: 'a.yml => b.yml', get: 'a' }, remedy: { get: undefined }, after: 'a: "{{x}}"'},
  {message: 'so is a comment', name: 'a.txt', before: 'a #V#', options: { delimiters: 'none', variables: '#V#=1' }, remedy: { variables: '{"#V#": "1"}' }, after: 'a 1'},
  {message: 'takes the place of the old value', name: 'a.yml', before: 'a: 1', options: { set: 'a={{old | add 1}}', variables: 'OLD=5' }, remedy: { set: 'a={{OLD | add 1}}' }, after: 'a: 6'},
  {message: 'a PEM file', name: 'a', before: undefined, options: { files: 'a', template: '{{x | frombase64}}', variables: { x: '-----BEGIN A' } }, remedy: { template: '{{x}}' }, after: '-----BEGIN A'},
  {message: 'would empty a file', name: '.env', before: 'A=1\n', options: { files: '.env', template: '{{*}}', variables: '{}' }, remedy: { variables: 'A=2' }, after: 'A=2\n'},
  {message: 'escaped again', name: 'a.py', before: '"{{x}}"', options: { variables: 'x=a\\nb' }, remedy: { text: '"{{x | raw}}"' }, after: '"a\\nb"'},
  {message: 'escaped again', name: 'a.gradle', before: '"{{x}}"', options: { variables: 'x=a\\$b' }, remedy: { text: '"{{x | string}}"' }, after: '"a\\\\\\$b"'},
  {message: 'escaped again', name: 'alembic.ini', before: 'a={{x}}', options: { variables: 'x=%%a%b' }, remedy: { text: 'a={{x | raw}}' }, after: 'a=%%a%b'},
  {message: 'looks like markup', name: 'a.php', before: '<p>{{x}}', options: { variables: 'x=<b>' }, remedy: { text: '<p>{{x | raw}}' }, after: '<p><b>'},
  {message: 'looks like markup', name: 'a.php', before: '<p>{{x}}', options: { variables: 'x=<b>' }, remedy: { text: '<p>{{x | string}}' }, after: '<p>&lt;b&gt;'},
  {message: 'looks like markup', name: 'tox.ini', before: 'a={{x}}', options: { variables: 'x=a\\#' }, remedy: { text: 'a={{x | raw}}' }, after: 'a=a\\#'},
  {message: 'value follows a backslash', name: 'a.kt', before: '"$b{{x}}"', options: {}, remedy: { text: '"${b}{{x}}"' }, after: '"${b}a"'},
  {message: 'secret follows a backslash', name: 'a.py', before: '"\\{{y}}"', options: { secrets: 'y=new' }, remedy: { text: '"\\\\{{y}}"' }, after: '"\\\\new"'},
  {message: 'a NUL', name: 'a.xml', before: '<a>{{x}}</a>', options: { variables: { x: '\0' } }, remedy: { text: '<a>{{x | base64}}</a>' }, after: '<a>AA==</a>'},
  {message: 'Assign the placeholder', name: 'a.sh', before: 'A=`e {{x}}`', options: { variables: 'x=a b' }, remedy: { text: 'X={{x}}\nA=`e "$X"`' }, after: 'X=\'a b\'\nA=`e "$X"`'},
  {message: 'another delimiter', name: 'a.sh', before: 'cat <<a\n{{x}}\na\n', options: {}, remedy: { text: 'cat <<b\n{{x}}\nb\n' }, after: 'cat <<b\na\nb\n'},
  {message: 'Put parentheses', name: 'a.ts', before: 'let a: T\n/"/.test("{{x}}"+"/")', options: { variables: 'x=\\' }, remedy: { text: 'let a: T;\n(/"/).test("{{x}}")' }, after: 'let a: T;\n(/"/).test("\\\\")'},
  {message: 'TOML has no null', name: 'a.toml', before: 'a = {{x}}', options: { variables: { x: null } }, remedy: { variables: 'x=1' }, after: 'a = 1'},
  {message: 'TOML has no null', name: 'a.toml', before: 'a = {{x}}', options: { variables: { x: null } }, remedy: { text: 'a = {{x | string}}' }, after: 'a = "null"'},
  {message: 'A bare name takes no filter', name: 'a.yml', before: `${SECRET}x`, options: { delimiters: 'none' }, remedy: { text: `${SECRET}{{x | base64}}`, delimiters: undefined }, after: `${SECRET}YQ==`},
  {message: 'envsubst has no filters', name: 'a.yml', before: `${SECRET}$x`, options: envsubst, remedy: { text: `${SECRET}{{x | base64}}`, delimiters: ['envsubst', '{{ }}'] }, after: `${SECRET}YQ==`},
  {message: 'set its path with', name: 'a.yml', before: `${SECRET}b`, options: { set: 'data.a=a' }, remedy: { set: 'data.a={{x | base64}}' }, after: `${SECRET}YQ==`},
  {message: 'set its path with', name: 'a.yml', before: `${SECRET}b`, options: { set: '**', variables: 'data.a=a' }, remedy: { set: '**\ndata.a={{data.a | base64}}' }, after: `${SECRET}YQ==`},
  {message: 'write the entries out', name: '.env', before: undefined, options: { files: '.env', template: '{{*}}', variables: "x='$" }, remedy: { template: 'x={{x | base64}}' }, after: 'x=JyQ='},
  {message: 'write the entries out', name: 'a.toml', before: undefined, options: { files: 'a.toml', template: '{{m}}', variables: { m: { x: null } } }, remedy: { template: 'x = {{m.x | string}}' }, after: 'x = "null"'},
  {message: 'Choose another name', name: 'a.xml', before: '<c><a>1</a></c>', options: { set: 'c["b c"]=2', ifPathMissing: 'create' }, remedy: { set: 'c.bc=2' }, after: '<c><a>1</a><bc>2</bc></c>'},
  {message: 'Choose another name', name: 'a.ini', before: 'a=1\n', options: { set: '["b=c"]=2', ifPathMissing: 'create' }, remedy: { set: 'bc=2' }, after: 'a=1\nbc=2\n'},
  {message: 'Choose another name', name: '.env', before: undefined, options: { files: '.env', template: '{{*}}', variables: '1x=a' }, remedy: { variables: 'x=a' }, after: 'x=a\n'},
  {message: 'only refers to another', name: 'a.xml', before: '<a>$(B)</a>', options: { get: 'a' }, remedy: { get: 'a | raw' }, after: '<a>$(B)</a>'},
  {message: 'with the added text', name: 'a.yml', before: 'b: 1\n', options: { files: 'a.yml', template: '{{old}}\nb: {{x}}\n' }, remedy: { template: undefined, set: 'b={{x}}', ifPathMissing: 'create' }, after: 'b: a\n'},
  {message: 'ends in -0', name: 'pyproject.toml', before: 'v = "2.1.0"', options: { set: 'v={{old | bump prerelease}}' }, remedy: { set: 'v={{old | bump prerelease rc}}' }, after: 'v = "2.1.1-rc.0"'},
  {message: 'ends in -0', name: 'a.py', before: 'v = "2.1.0"', options: { stamp: 'v = {{old | bump prerelease}}' }, remedy: { stamp: 'v = {{old | bump prerelease rc}}' }, after: 'v = "2.1.1-rc.0"'},
  {message: 'date %F', name: 'a.json', before: '{"d": ""}', options: { set: 'd={{now | date "2006"}}' }, remedy: { set: 'd={{now | date %Y | left 2}}' }, after: '{"d": "20"}'},
  {message: 'would no longer expand', name: 'a.sh', before: 'V="${b}-a"', options: { stamp: 'V="{{old | upper}}"' }, remedy: { stamp: '}-{{old | upper}}"' }, after: 'V="${b}-A"'},
  {message: 'A commit hash', name: 'A.cs', before: 'H = string.Empty;', options: { stamp: 'H = {{x}};', variables: 'x=4f2a9c1d' }, remedy: { stamp: 'H = {{x | tojson}};' }, after: 'H = "4f2a9c1d";'},
  {message: 'was passed over', name: 'log', before: 't (1~rc)\nt (0)', options: { stamp: 't ({{x | first}})' }, remedy: { stamp: 't ({{x | lines | first}})' }, after: 't (a)\nt (0)'},
  {message: 'across a blank line', name: 'a.txt', before: 'url u\n\nsum 1', options: { stamp: 'url u sum {{x}}' }, remedy: { stamp: 'url u {{old | lines}} sum {{x}}' }, after: 'url u\n\nsum a'},
  {message: 'goes on after a comma', name: 'a.txt', before: 'P=b,c', options: { stamp: 'P={{x}}' }, remedy: { stamp: 'P={{x}}$' }, after: 'P=a'},
  {message: 'inside a longer number', name: 'a.txt', before: 'a 1.2 b 1.2.5', options: { replace: '1.2 => 1.3' }, remedy: { replace: 'a 1.2 => a 1.3' }, after: 'a 1.3 b 1.2.5'},
  {message: 'To replace a text with nothing', name: 'a.txt', before: 'a b', options: { replace: 'b =>' }, remedy: { replace: 'b => json:""' }, after: 'a '},
  {message: 'could mean nothing', name: 'a.txt', before: 'b', options: { replace: 'b => ""' }, remedy: { replace: 'b => json:"\\"\\""' }, after: '""'},
  {message: 'turn CRLF into LF', name: 'a.txt', before: 'a\r\n\r\n', options: { replace: 'json:"\\r\\n" => json:"\\n"' }, remedy: { replace: 'json:"\\r" => json:""' }, after: 'a\n\n'},
  {message: 'where another line replaces it', name: 'a.txt', before: 'ab', options: { replace: 'ab => c\na => d' }, remedy: { replace: 'ab => c' }, after: 'c'},
  {message: 'a secret would end up in a comment', name: 'a.yml', before: '# KEY', options: { replace: 'KEY => {{s}}', secrets: 's=Xk7m' }, remedy: { ifPathMissing: 'ignore' }, after: '# KEY'},
  {message: 'a space on each side of the |', name: 'a.yml', before: 'a: b', options: { get: 'a|upper' }, remedy: { get: 'a | upper' }, after: 'a: b'},
  {message: 'between the two markers', name: 'a.md', before: 'Use <a>.\nKept\n<a>\nb\n</a>', options: { stamp: '<a>{{x | lines}}</a>' }, remedy: { text: 'Use a.\nKept\n<a>\nb\n</a>' }, after: 'Use a.\nKept\n<a>\na\n</a>'},
  {message: 'between the two markers', name: 'a.md', before: '<a>\nb\n</a>', options: { stamp: '<a>{{x | lines}}</a>', variables: 'x=</a>' }, remedy: { text: '<b>\nb\n</b>', stamp: '<b>{{x | lines}}</b>' }, after: '<b>\n</a>\n</b>'},
  {message: 'a second =>', name: 'a.txt', before: 'a => b', options: { replace: 'a => b => c' }, remedy: { replace: 'json:"a => b" => c' }, after: 'c'},
  {message: 'two swapped letters', name: 'a.yml', before: 'from: 1\n', options: { set: 'form=2', ifPathMissing: 'create' }, remedy: { set: '["form"]=2' }, after: 'from: 1\nform: 2\n'},
  {message: 'write c.add[@key=A].@value', name: 'a.xml', before: '<c/>', options: { set: 'c.add[key=A].value=1', ifPathMissing: 'create' }, remedy: { set: 'c.add[@key=A].@value=1' }, after: '<c><add key="A" value="1" /></c>'},
  {message: 'one by one', name: 'a.toml', before: '[a]\nb = 1', options: { set: 'a={"b": 2}' }, remedy: { set: 'a.b=2' }, after: '[a]\nb = 2'},
  {message: "anchor's own path", name: 'a.yml', before: 'a: &v {b: 1}\nc: *v', options: { set: 'c.b=2' }, remedy: { set: 'a.b=2' }, after: 'a: &v {b: 2}\nc: *v'},
  {message: 'set delimiters to "#{ }#"', name: 'a.txt', before: '#{x}#', options: {}, remedy: chosen, after: 'a'},
  {message: 'write **/ before', name: 'd/a.txt', before: 'a: {{x}}', options: { format: 'a.txt => yaml', variables: 'x=no' }, remedy: { format: '**/a.txt => yaml' }, after: 'a: "no"'},
];

async function run(name, text, options) {
  return fillIn(text === undefined ? {} : { [name]: text }, { variables: 'x=a', strict: true, ...options });
}

const messageOf = (running) =>
  running.then(
    ({ warnings }) => warnings.join('\n'),
    ({ message }) => message,
  );

test.each(ROWS)(
  '$message: in $name, $before',
  async ({ message, name, before, options, remedy: { text = before, ...remedy }, after }) => {
    expect(await messageOf(run(name, before, options))).toContain(message);
    expect(await run(name, text, { ...options, ...remedy, strict: true })).toMatchObject({
      warnings: [],
      files: { [name]: after },
    });
  },
);

test.each([
  // file, its text, options
  ['a.yml', `${SECRET}{{x}}`, {}],
  ['a.yml', `${SECRET}b`, { set: 'data.a={{x}}' }],
  ['a.yml', `${SECRET}b`, { stamp: 'a: {{x}}' }],
  ['a.yml', undefined, { files: 'a.yml', template: `${SECRET}{{x}}` }],
  ['a.json', undefined, { files: 'a.json', template: '{{x}}' }],
])('a placeholder that can take the filter gets no advice on how to make one: %s, %j, %j', async (...step) => {
  const message = await messageOf(run(...step));
  expect(message).toMatch(/add the \w+ filter/i);
  expect(message).not.toContain('FILTER');
});

test('each kind of warning has a row', async () => {
  const messages = await Promise.all(ROWS.map(({ name, before, options }) => messageOf(run(name, before, options))));
  const lacking = Object.keys(WARNINGS).filter(
    (code) => !messages.some((each) => each.includes(WARNINGS[code].problem)),
  );
  // Only a fault of infill's own leads to this one. read-back.test.ts plants such faults.
  expect(lacking).toEqual(['misread-result']);
});

test('a message that is new in release 1.4 has at most three sentences', () => {
  const codes = [
    ...['unknown-filter', 'placeholder-in-argument', 'arithmetic', 'other-tools-filter', 'headings-beside-files'],
    ...['target-never-written', 'only-comments', 'variable-hides-old', 'broken-by-raw', 'misread-result'],
    ...['only-a-reference', 'broken-by-addition', 'python-post-release', 'reference-lost', 'hash-as-code'],
    ...['passed-over', 'across-blank-line', 'value-goes-on', 'inside-number', 'swapped-letters', 'readers-disagree'],
    'unpaired-marker',
  ];
  const sentencesIn = (code) => describeWarning('a', { code, culprit: 'uper' }).split(/[.?] /).length;
  expect(codes.filter((code) => sentencesIn(code) > 3)).toEqual([]);
});
