import fc from 'fast-check';
import { refuses, writes } from '../support/fill.js';
import { bare, trickyText } from '../support/generate.js';
import { readHcl } from '../support/readers.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('hcl', [
  {
    behaviour: 'a string',
    template: 'a = "${lower("X")}-{{x}}"',
    x: '"${b}%{c}',
    expected: 'a = "${lower("X")}-\\"$${b}%%{c}"',
  },
  {
    behaviour: 'a bare value keeps its type',
    template: 'a = {{x}}',
    x: { b: [1, 'c'] },
    expected: 'a = {"b" = [1, "c"]}',
  },
  { behaviour: 'tojson is not quoted twice', template: 'a = {{x | tojson}}', x: ['${b}'], expected: 'a = ["$${b}"]' },
  { behaviour: 'a part of a reference', template: 'a = var.{{x}}', x: 'b', expected: 'a = var.b' },
  {
    behaviour: 'an indented heredoc',
    template: 'a = <<-E\n  {{x}}\n  E\n',
    x: 'b\n${c}',
    expected: 'a = <<-E\n  b\n  $${c}\n  E\n',
  },
]);

refuses('hcl', [
  { behaviour: "a heredoc's delimiter", template: 'a = <<E\n{{x}}\nE\n', x: 'b\n E', message: 'would end the heredoc' },
  { behaviour: 'code in a reference', template: 'a = var.{{x}}', x: 'b + 1', message: 'A name holds only' },
]);

test("HashiCorp's parser reads back every value", () => {
  // It gives templates and not their results, and brings text into Unicode's composed form.
  const text = trickyText.filter((value) => value === value.normalize() && !/[$%]{2}\{/.test(value));
  const lines = text.filter((value) => !value.includes('\r'));
  const shapes = [
    shape('KEY = «"a {{x}}"» # it\'s "\n', (value) => `a ${value}`, text),
    shape('/* " */ KEY = «{{x}}»\n', bare, fc.oneof(text, fc.nat(), fc.boolean())),
    shape(
      'KEY = [«{{x}}», "b"]\n',
      (value) => [bare(value), 'b'],
      text.filter((value) => value !== '-1'),
    ),
    shape('KEY = <<END\n"«{{x}}» b\nEND\n', (value) => `"${value} b\n`, lines),
  ];
  return roundTrips({ format: 'hcl', shapes, readers: [readHcl], lineEnds: ['\n'], runs: 150 });
}, 60_000);
