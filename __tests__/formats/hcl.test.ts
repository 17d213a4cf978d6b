import fc from 'fast-check';
import { refuses, writes } from '../support/fill.js';
import { bare, trickyText } from '../support/generate.js';
import { readHcl } from '../support/readers.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('hcl', [
  ['a string', 'a = "${lower("X")}-{{x}}"', '"${b}%{c}', 'a = "${lower("X")}-\\"$${b}%%{c}"'],
  ['a bare value keeps its type', 'a = {{x}}', { b: [1, 'c'] }, 'a = {"b" = [1, "c"]}'],
  ['tojson is not quoted twice', 'a = {{x | tojson}}', ['${b}'], 'a = ["$${b}"]'],
  ['a part of a reference', 'a = var.{{x}}', 'b', 'a = var.b'],
  ['an indented heredoc', 'a = <<-E\n  {{x}}\n  E\n', 'b\n${c}', 'a = <<-E\n  b\n  $${c}\n  E\n'],
]);

refuses('hcl', [
  ["a heredoc's delimiter", 'a = <<E\n{{x}}\nE\n', 'b\n E', 'would end the heredoc'],
  ['code in a reference', 'a = var.{{x}}', 'b + 1', 'A name holds only'],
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
