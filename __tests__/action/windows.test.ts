import { runAction } from '../support/action.js';
import { asWindows, preload } from '../support/preload.js';

describe('env-variables', () => {
  const template = '{{MY_VAR}} {{My_Var}} {{my.var}} {{OTHER}}';
  const run = (inputs, node, text = template) =>
    runAction({ 'a.txt': text }, { files: 'a.txt', ...inputs }, { node, env: { My_Var: '1', Other: '2' } });

  test.each(['MY_VAR', 'my_var', 'My_Var', 'MY_*', 'my_*'])('%s finds My_Var on Windows', (listed) => {
    expect(run({ 'env-variables': listed }, asWindows()).files['a.txt']).toBe('1 1 1 {{OTHER}}');
  });

  test('it has its listed spelling there, even for exact names', () => {
    const inputs = { 'env-variables': 'my_VAR', 'match-names': 'exact' };
    expect(run(inputs, asWindows(), '{{my_VAR}}').files['a.txt']).toBe('1');
  });

  test('no hint says to list what is listed', () => {
    const caseBlind = preload(() => {
      const keyOf = (own, name) => Object.keys(own).find((key) => key.toUpperCase() === String(name).toUpperCase());
      process.env = new Proxy(process.env, {
        getOwnPropertyDescriptor: (own, name) => Reflect.getOwnPropertyDescriptor(own, keyOf(own, name)),
      });
    });
    const inputs = { 'env-variables': 'MY_VAR', 'match-names': 'exact' };
    const { warnings } = run(inputs, [...asWindows(), ...caseBlind], '{{my_var}} {{OTHER}}');
    expect(warnings.map(({ text }) => text)).toEqual([
      expect.stringContaining('Did you mean "My_Var"?'),
      expect.stringContaining('list it in env-variables'),
    ]);
  });

  test('letter case counts elsewhere', () => {
    expect(run({ 'env-variables': 'MY_VAR' }, []).files['a.txt']).toBe(template);
  });
});

describe('two targets that differ only in letter case', () => {
  const files = { 'a.in': '{{x}}', 'b.in': '{{x}}{{x}}' };
  const caseBlind = () =>
    preload((fs) => {
      const { lstatSync, readdirSync } = fs;
      fs.lstatSync = (file, options) => {
        const [, folder, name] = /(.*\/)(.*)/.exec(file);
        const listed = fs.existsSync(folder) ? readdirSync(folder) : [];
        return lstatSync(folder + (listed.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name), options);
      };
    });

  test.each([
    { first: 'App.txt', second: 'app.txt' },
    { first: 'new/App.txt', second: 'new/app.txt' },
    { first: 'Out/a.txt', second: 'out/a.txt' },
  ])('$first and $second collide only where the file system ignores it', ({ first, second }) => {
    const inputs = { files: `a.in => ${first}\nb.in => ${second}`, variables: 'x=1' };
    expect(runAction(files, inputs).files).toEqual({ ...files, [first]: '1', [second]: '11' });
    const result = runAction(files, inputs, { node: caseBlind() });
    expect(result.errors).toMatchObject([{ text: expect.stringMatching(/Both "a\.in" and "b\.in".*letter case/) }]);
    expect(result.files).toEqual(files);
  });
});
