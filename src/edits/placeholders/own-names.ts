// Names that belong to the file itself. While no variable has such a name, it is neither filled nor reported.

import type { KnownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import type { Peek } from '../../placeholders/name.js';
import { MIB } from '../../values/limits.js';
import { tryJson } from '../../values/parse-json.js';
import { childOf, isMap } from '../../values/value.js';
import type { TaggedSpan } from '../shared/passage.js';

/** Tells whether a span of a piece names something of the file's own. */
type OwnNameTest = (span: TaggedSpan) => boolean;

/** Learns what it needs of a whole file, and then makes a test for each piece. There is none for a file of another kind. */
type OwnNameRule = (file: KnownFile) => ((text: string) => OwnNameTest) | undefined;

const COMMAND_START = /(?:^|[;&|({]|\b(?:then|do|else|while|if))[ \t]*/.source;
const DECLARATION = /(?:(?:export|local|readonly|declare|typeset)(?:[ \t]+-\w+)*[ \t]+)?/.source;
const WORD = /(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|\$\([^()\n]*\)|\$\{[^{}\n]*\}|[^\s;&|])*/.source;

/** A comment, `NAME=value`, `for NAME in` or `read NAME…`. */
const SETS_NAMES = new RegExp(
  [
    /(?<!\S)#.*/.source,
    `${COMMAND_START}${DECLARATION}(?<assigned>[A-Za-z_]\\w*)\\+?=(?<value>${WORD})`,
    `${COMMAND_START}for[ \\t]+(?<looped>[A-Za-z_]\\w*)[ \\t]+in\\b`,
    `(?<![\\w-])read(?<read>(?:[ \\t]+(?:-\\w*[dnNptu][ \\t]+${WORD}|-\\w+|[A-Za-z_]\\w*))+)`,
  ].join('|'),
  'gm',
);

function namesSetBy({ groups = {} }: RegExpExecArray): string[] {
  const { assigned, value = '', looped, read } = groups;
  if (assigned !== undefined) return new RegExp(`\\$\\{?${assigned}\\b`).test(value) ? [] : [assigned];
  if (looped !== undefined) return [looped];
  return read?.replace(new RegExp(`-\\w*[dnNptu][ \\t]+${WORD}|-\\w+`, 'g'), '').match(/\w+/g) ?? [];
}

/** What a shell script has set earlier, from something other than itself. */
const scriptVariable: OwnNameRule = ({ format }) => {
  const earlier = new Set<string>();
  return entryOf(format).ownVariables === 'shell' ? (text): OwnNameTest => setBefore(text, earlier) : undefined;
};

/** `earlier` keeps a script's names from one piece to the next. */
function setBefore(text: string, earlier: Set<string>): OwnNameTest {
  const setAt = new Map<string, number>([...earlier].map((name) => [name, 0]));
  for (const found of text.matchAll(SETS_NAMES)) {
    for (const name of namesSetBy(found)) {
      if (!setAt.has(name)) setAt.set(name, found.index + found[0].length);
      earlier.add(name);
    }
  }
  return ({ start, tag }) => text[start] === '$' && (setAt.get(tag.name) ?? Infinity) <= start;
}

/** The Terraform language, "References to Named Values". */
const terraformReference: OwnNameRule = (file) => {
  if (entryOf(file.dialect() ?? file.format).ownVariables !== 'terraform') return undefined;
  const reference = /^(?:(?:var|local|module|data|each|count|path|terraform|self)\.|[a-z\d]+_\w+\.[\w-]+[.[])/;
  return (text) =>
    ({ start, tag }) =>
      text.startsWith('${', start) && reference.test(tag.name);
};

/** The keys of a map at the top of a YAML or JSON text, as far as their indentation tells. */
function keysUnder(section: string, text: string): string[] {
  const data = text.trimStart().startsWith('{') ? childOf(tryJson(text), section) : undefined;
  if (isMap(data)) return [...data.keys()];
  const body = new RegExp(`^${section}:.*\\r?\\n((?:(?:[ \\t#].*)?\\r?\\n|[ \\t].*)*)`, 'm').exec(text)?.[1] ?? '';
  const margin = /^ +(?=["'\w])/m.exec(body)?.[0] ?? '';
  return [...body.matchAll(new RegExp(`^${margin}["']?(\\w+)["']?:`, 'gm'))].map(([, key = '']) => key);
}

/** CloudFormation takes templates of up to 1 MB. */
const MAX_TEMPLATE_LENGTH = 4 * MIB;

/** CloudFormation's `Fn::Sub`, which takes the template's parameters, its resources and their attributes. */
const cloudFormationName: OwnNameRule = ({ head }) => {
  const template = head(MAX_TEMPLATE_LENGTH);
  if (!/AWSTemplateFormatVersion|Type["']?: *["']?AWS::/.test(template)) return undefined;
  const names = new Set([...keysUnder('Parameters', template), ...keysUnder('Resources', template)]);
  return (text) =>
    ({ start, tag }) =>
      text.startsWith('${', start) && names.has(tag.name.split('.', 1)[0] ?? '');
};

/** The labels in a legend of Grafana. */
const grafanaLabel: OwnNameRule = () => (text) => {
  const hasLegend = text.includes('legendFormat');
  const isInLegend = (start: number): boolean =>
    /legendFormat\\?["']?: *(?:\\?"(?:[^"\n]*)|(?!\\?"| ).*)$/.test(text.slice(Math.max(start - 300, 0), start));
  return ({ start }) => hasLegend && text.startsWith('{{', start) && isInLegend(start);
};

const RULES: readonly OwnNameRule[] = [scriptVariable, terraformReference, cloudFormationName, grafanaLabel];

/** The names of one file's own. */
export class OwnNames {
  #rules: readonly NonNullable<ReturnType<OwnNameRule>>[] | undefined;

  constructor(
    private readonly file: KnownFile,
    private readonly peek: Peek,
  ) {}

  /** The spans of the file's next piece, without those names. */
  without(spans: readonly TaggedSpan[], text: string): readonly TaggedSpan[] {
    this.#rules ??= RULES.flatMap((rule) => rule(this.file) ?? []);
    const tests = this.#rules.map((testFor) => testFor(text));
    return spans.filter(
      (span) => span.tag.known || !tests.some((isOwn) => isOwn(span)) || this.peek(span.tag) !== undefined,
    );
  }
}
