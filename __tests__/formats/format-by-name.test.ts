import { fillIn } from '../support/fill.js';

const TEMPLATE = 'a="{{x}}"';
const WRITTEN = {
  json: 'a="é\\"<\\n"',
  toml: 'a="é\\"<\\n"',
  script: 'a="é\\"<\\n"',
  yaml: '"a=\\"é\\"<\\n\\""',
  markup: 'a="é"&lt;\n"',
  dotenv: "a='é\"<\n'",
  properties: 'a="\\u00e9"<\\n"',
  text: 'a="é"<\n"',
};

async function written(name, options = {}, template = TEMPLATE) {
  return (await fillIn({ [name]: template }, { variables: { x: 'é"<\n' }, ...options })).files;
}

test.each([
  {
    format: 'json',
    names: ['a.json', 'A.JSON', 'a.jsonc', 'a.json5', 'a.jsonl', 'a.webmanifest', 'a.json.TMPL', '.env.json'],
  },
  { format: 'yaml', names: ['a.yml', 'a.yaml.tpl', 'a.yml.template.in'] },
  { format: 'toml', names: ['a.toml', 'a.toml.dist'] },
  { format: 'markup', names: ['a.xml', 'a.csproj', 'a.props', 'a.plist', 'a.svg', 'a.html', 'a.HTM'] },
  { format: 'script', names: ['a.js', 'a.mjs', 'a.cjs', 'a.jsx', 'a.ts', 'a.tsx'] },
  { format: 'dotenv', names: ['.env', '.env.production', 'prod.env', '.env.example'] },
  { format: 'properties', names: ['a.properties'] },
  { format: 'text', names: ['a.txt', 'Dockerfile', 'a.config', 'a.sh', 'json'] },
])('the name decides the format: $format', async ({ format, names }) => {
  for (const name of names) expect(await written(name)).toEqual({ [name]: WRITTEN[format] });
});

test('a .config file that starts with < is XML', async () => {
  expect(await written('web.config', {}, '\uFEFF\n<a>{{x}}</a>')).toEqual({ 'web.config': '\uFEFF\n<a>é"&lt;\n</a>' });
});

test('the name is read through strip-suffix', async () => {
  expect(await written('a.json.j2', { stripSuffix: '.j2' })).toEqual({ 'a.json.j2': TEMPLATE, 'a.json': WRITTEN.json });
});

test('the format input overrides the name', async () => {
  expect(await written('a.json', { format: 'text' })).toEqual({ 'a.json': WRITTEN.text });
});
