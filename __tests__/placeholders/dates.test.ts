import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { runAction } from '../support/action.js';
import { fill } from '../support/fill.js';
import { outputOf } from '../support/programs.js';

const ALL = '%Y %y %m %d %H %M %S %F %T %j %s %a %b %B %z %% %-d %-m %-H %-M %-S %-j %-y';
const hasGnuDate = spawnSync('date', ['--version']).status === 0;

(hasGnuDate ? test : test.skip)('date agrees with date -u', async () => {
  const seconds = fc.sample(fc.integer({ min: 1e8, max: 2 ** 32 }), { seed: 1, numRuns: 200 });
  const times = [
    ...seconds,
    '2024-02-29',
    '2026-03-01T01:00:00+02:00',
    '2026-12-31 23:30:00 -0130',
    '1969-12-31T23:59Z',
    '2026-01-05T09:04:05.9Z',
  ];
  const ours = await fill(times.map((_, n) => `{{t.${n} | date "${ALL}"}}\n`).join(''), { t: times });
  const list = times.map((time) => (typeof time === 'number' ? `@${time}` : time)).join('\n');
  expect(ours).toBe(outputOf(`LC_ALL=C date -u -f list '+${ALL}'`, { list }));
});

test.each(['2026-02-30', '2026-13-01', '20260105', '1767603845000', '2026-01-05T25:00Z', 'soon'])(
  'date refuses %s',
  (x) => expect(fill('{{x | date %F}}', { x })).rejects.toThrow('needs a time'),
);

test('date refuses an unknown conversion', () => expect(fill('{{now | date %Q}}', {})).rejects.toThrow('unknown %'));

test.each([
  { behaviour: 'is SOURCE_DATE_EPOCH, in UTC', text: '{{now | date %FT%T}}', result: '2026-01-05T09:04:05' },
  { behaviour: 'yields to a variable', text: '{{now | date %F}}', variables: 'now=2001-02-03', result: '2001-02-03' },
  {
    behaviour: "leaves other tools' tags alone",
    text: '{{now | date %y}} {{ now | date "2006" }} {{ now | date }}',
    result: '26 {{ now | date "2006" }} {{ now | date }}',
  },
])('now $behaviour', ({ text, variables = '', result }) => {
  const env = { SOURCE_DATE_EPOCH: '1767603845', TZ: 'Asia/Tokyo' };
  expect(runAction({ a: text }, { variables, strict: true }, { env })).toMatchObject({
    status: 0,
    files: { a: result },
  });
});

test('now is the clock, and is no name without date', async () => {
  const before = Math.floor(Date.now() / 1000);
  const [seconds, rest] = (await fill('{{now | date %s}} {{now}}', {})).split(' ');
  expect([Number(seconds) >= before && Number(seconds) <= Date.now() / 1000, rest]).toEqual([true, '{{now}}']);
});
