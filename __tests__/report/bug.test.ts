import { describeBug } from '../../src/report/bug.js';
import { VERSION } from '../../src/report/version.js';
import { runAction } from '../support/action.js';
import { preload } from '../support/preload.js';

test('a bug is reported with the version and its frames, and without its message', () => {
  const node = preload((fs) => {
    fs.renameSync = () => {
      throw new TypeError('hunter2\n    at hunter2 (hunter2:1:1)');
    };
  });
  const { status, errors, shown, files } = runAction({ 'a.txt': '{{x}}' }, { variables: 'x=1' }, { node });
  expect([status, files]).toEqual([1, { 'a.txt': '{{x}}' }]);
  expect(errors[0].text).toContain(
    `(TypeError). Please report it, with the inputs but not their values. Version ${VERSION} `,
  );
  expect(errors[0].text).toMatch(/ at RetryBudget\.retry \(dist\/engine\/index\.js:\d+:\d+\);/);
  expect(shown).not.toContain('hunter2');
});

test.each([
  {
    behaviour: 'a message that was changed',
    thrown: Object.assign(new Error(), { stack: 'Error: hunter2\n    at hunter2', message: '' }),
  },
  { behaviour: 'a text', thrown: 'hunter2' },
  { behaviour: 'nothing', thrown: undefined },
])('$behaviour gives no frames', ({ thrown }) => {
  expect(describeBug(thrown)).toMatch(/^infill has met a bug \(Error\).*, \w+\.$/);
});
