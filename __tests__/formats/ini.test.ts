import ini from 'ini';
import { refuses, writes } from '../support/fill.js';
import { madeOf } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('ini', [
  {
    behaviour: 'a value is written as it is',
    template: '[a]\nb = {{x}}\n',
    x: 'p"$s\' %',
    expected: '[a]\nb = p"$s\' %\n',
  },
  {
    behaviour: 'the keys of .npmrc have colons',
    template: '//host/:_authToken={{x}}\n',
    x: 'a=',
    expected: '//host/:_authToken=a=\n',
  },
  { behaviour: 'a comment stays one', template: '; {{x}}\n', x: 'a\nb', expected: '; a b\n' },
]);

refuses('ini', [
  { behaviour: 'a line break', template: 'a = {{x}}\n', x: 'b\nadmin = true', message: 'no escape for a line break' },
  {
    behaviour: "a bracket in a section's name",
    template: '[{{x}}]\n',
    x: 'a]',
    message: 'holds no bracket',
    options: { replaceKeys: true },
  },
]);

test("npm's reader reads back every value that readers agree on", () => {
  const shapes = [shape("; it's\nKEY = <«{{x}}»>\n", (value) => `<${value}>`, madeOf([...' a=:[]"\'$%é']))];
  return roundTrips({ format: 'ini', shapes, readers: [(text) => ({ ...ini.parse(text) })] });
});
