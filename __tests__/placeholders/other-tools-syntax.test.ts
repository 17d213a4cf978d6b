import { fillText } from '../../src/library/index.js';
import { fill, fillIn } from '../support/fill.js';

const DOLLAR = { delimiters: '${ }' };

describe("a colon in .NET's keys starts no default", () => {
  test.each([
    { template: '{{Logging:Level}}', variables: { Logging: { Level: 'Debug' } }, expected: 'Debug' },
    {
      template: '{{ConnectionStrings:Default}}',
      variables: { CONNECTIONSTRINGS__DEFAULT: 'Server=a' },
      expected: 'Server=a',
    },
    { template: '{{A:B:C | upper}}', variables: { A: { B: { C: 'deep' } } }, expected: 'DEEP' },
    { template: '{{A:B:fallback}}', variables: { A__B: 'set' }, expected: 'set' },
    { template: '{{port:8080}}', variables: { port: 80 }, expected: '80' },
    { template: '{{port:http}}', variables: {}, expected: 'http' },
  ])('$template', async ({ template, variables, expected }) => {
    expect(await fill(template, variables, { strict: true })).toBe(expected);
  });
});

describe("after ${, the shell's operators mean what they do there", () => {
  const variables = { SET: 'v', EMPTY: '' };
  test.each([
    { template: '${SET:-d} ${EMPTY:-d} ${NO:-d}', expected: 'v d d' },
    { template: '${SET:=d} ${EMPTY:=d} ${NO:=d}', expected: 'v d d' },
    { template: '[${SET:+d}] [${EMPTY:+d}] [${NO:+d}]', expected: '[d] [] []' },
    { template: '${SET:?give one}', expected: 'v' },
    { template: '${NO:-x${SET}y} ${NO:-${EMPTY:-z}} ${SET:+--name=${SET}}', expected: 'xvy z --name=v' },
  ])('$template', async ({ template, expected }) => {
    expect(await fill(template, variables, { ...DOLLAR, strict: true })).toBe(expected);
  });

  test.each(['${NO:?give one}', '${EMPTY:?}'])('%s fails', async (template) => {
    await expect(fill(template, variables, DOLLAR)).rejects.toThrow(':?');
  });
});

test.each([
  { name: 'a.yml', text: 'arn: !Sub arn:${AWS::Partition}:s3:${AWS::Region}', options: DOLLAR },
  {
    name: 'a.json',
    text: '["{{ssm:/app/key}}", "{{ssm-secure:key}}", "{{automation:EXECUTION_ID}}", "{{global:REGION}}"]',
  },
  { name: 'a.mdx', text: '<p style={{color: "red"}} sx={{m:2}}>' },
  { name: 'a.txt', text: '{{title[:50]}} {{items[1:]}}' },
  {
    name: 'compose.yml',
    text: 'services: {a: {command: "echo $${HOME}"}}',
    options: { ...DOLLAR, variables: { HOME: '/x' } },
  },
])("another tool's text stays in silence: $name $text", async ({ name, text, options = {} }) => {
  const files = { [name]: text, 'b.txt': '{{a:1}} ${a:1}' };
  const { files: after, warnings } = await fillIn(files, { strict: true, ...options });
  expect([after[name], warnings]).toEqual([text, []]);
});

test.each(['80,443', '1,000.5', '1e1_0', '0_x1', '0b-1'])(
  '%s gets quotes in YAML, since a reader retypes it',
  async (x) => {
    expect(await fill('a: {{x}}', { x }, { format: 'yaml' })).toBe(`a: "${x}"`);
  },
);

describe('a placeholder alone on a line of a YAML mapping', () => {
  const template = 'labels:\n  app: shop\n  {{more}}\nz: 1\n';
  const options = { format: 'yaml', variables: { more: 'a: 1\nb:\n  c: 2' } };

  test('stays, and its message suggests indent', async () => {
    expect(await fillText(template, options)).toMatchObject({
      text: template,
      warnings: [expect.stringContaining('"more | indent"')],
    });
  });

  test('does not become a key with no colon', async () => {
    await expect(fillText(template, { ...options, replaceKeys: true })).rejects.toThrow('indent filter');
  });

  test.each(['\n', '\r\n'])('adds whole entries through indent, with the line end %j', async (lineEnd) => {
    const { text } = await fillText(template.replace('more', 'more | indent').replaceAll('\n', lineEnd), options);
    expect(text).toBe('labels:\n  app: shop\n  a: 1\n  b:\n    c: 2\nz: 1\n'.replaceAll('\n', lineEnd));
  });
});
