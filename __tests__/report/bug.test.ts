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
  ['a message that was changed', Object.assign(new Error(), { stack: 'Error: hunter2\n    at hunter2', message: '' })],
  ['a text', 'hunter2'],
  ['nothing', undefined],
])('%s gives no frames', (_, thrown) => {
  expect(describeBug(thrown)).toMatch(/^infill has met a bug \(Error\).*, \w+\.$/);
});
