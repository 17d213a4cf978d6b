import ini from 'ini';
import { refuses, writes } from '../support/fill.js';
import { madeOf } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('ini', [
  ['a value is written as it is', '[a]\nb = {{x}}\n', 'p"$s\' %', '[a]\nb = p"$s\' %\n'],
  ['the keys of .npmrc have colons', '//host/:_authToken={{x}}\n', 'a=', '//host/:_authToken=a=\n'],
  ['a comment stays one', '; {{x}}\n', 'a\nb', '; a b\n'],
]);

refuses('ini', [
  ['a line break', 'a = {{x}}\n', 'b\nadmin = true', 'no escape for a line break'],
  ["a bracket in a section's name", '[{{x}}]\n', 'a]', 'holds no bracket', { replaceKeys: true }],
]);

test("npm's reader reads back every value that readers agree on", () => {
  const shapes = [shape("; it's\nKEY = <«{{x}}»>\n", (value) => `<${value}>`, madeOf([...' a=:[]"\'$%é']))];
  return roundTrips({ format: 'ini', shapes, readers: [(text) => ({ ...ini.parse(text) })] });
});
