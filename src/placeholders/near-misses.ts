import type { Warning } from '../values/codes.js';
import { lineAfter, lineBefore, occurrences, type Span, SpanCursor } from '../values/span.js';
import { DEFAULT_DELIMITERS, type Delimiters, ENVSUBST } from './delimiters.js';
import { isOwnFilterName } from './filters.js';
import { looksLikeName, type Peek } from './name.js';
import { isNginx, isNginxVariable } from './nginx.js';
import { isOrdinaryElsewhere } from './other-filters.js';
import type { Syntax } from './tag.js';

/** Text that is no placeholder, but looks meant for one. */
export interface NearMiss extends Span {
  readonly name: string;
  readonly warning: Warning;
}

/** A place where a delimiter, or a part of one, stands outside all placeholders. */
interface Stray {
  readonly pair: Delimiters;
  /** The line before it and after it, as far as a rule could need. */
  readonly before: string;
  readonly after: string;
  /** After a START: the text up to the next END on its line, without padding. */
  readonly inner: string | undefined;
  readonly isSet: (name: string, exactly?: boolean) => boolean;
  readonly isWorkflow: () => boolean;
  readonly isNginx: () => boolean;
}

/** `lead` and `trail` are how far the near miss reaches before and after the delimiter. By default it runs to the END. */
type Rule = (
  stray: Stray,
) => { readonly name: string; readonly warning: Warning; readonly lead?: number; readonly trail?: number } | undefined;

const REACH = 200;
/** How many strays of one delimiter are looked at. A file with more is in another language. */
const MAX_STRAYS = 100_000;
const NAME = /^[ \t]*([\w\u00AA-\uFFFF][\w\u00AA-\uFFFF./-]*)[ \t]*/;
/** Go's templates start a pipeline with these functions, where ours has a name. */
const GO_FUNCTION = /^(?:now|uuidv4|list|dict)$/;

const isChosen = ({ start, end }: Delimiters): boolean => !DEFAULT_DELIMITERS.includes(`${start} ${end}`);
/** In `a<<b|c>>d` and `a << b`, the delimiter is an operator. */
const isOperator = (text: string, at: number): boolean =>
  /[\w)\]<]/.test(text.charAt(at - 1)) || /[^\S\r\n]/.test(text.charAt(at + 2));

/** `{{nope | uper}}`, `{{x | default('a')}}`. Arguments after a space are Go's, and `||` is an operator. */
const unknownFilter: Rule = ({ inner = '', pair }) => {
  const [name = '', ...chain] = inner.split('|').map((part) => part.trim());
  const filters = chain.map((part) => /^([A-Za-z_]\w*)(?:\(.*\)| ?:.*)?$/.exec(part)?.[1]);
  if (filters.includes(undefined) || !looksLikeName(name, pair.separator) || GO_FUNCTION.test(name)) return undefined;
  const culprit = filters.find((_, index) => !isOwnFilterName(chain[index] ?? ''));
  const isTheirs = filters.some(
    (filter = '', index) =>
      !isOwnFilterName(chain[index] ?? '') && isOrdinaryElsewhere(filter, /^\w+\(/.test(chain[index] ?? '')),
  );
  return culprit === undefined || isTheirs ? undefined : { name, warning: { code: 'unknown-filter', culprit } };
};

/** replacetokens' `#{base64(pw)}#`. After `{{` and `${`, a call is as often Vue's or Terraform's. */
const functionCall: Rule = ({ inner = '', pair, isSet }) => {
  const [, culprit = '', name = ''] = /^(\w+)\(\s*([^\s,()]+)\s*(?:,[^()]*)?\)$/.exec(inner) ?? [];
  const isOurs = isOwnFilterName(culprit.toLowerCase()) && looksLikeName(name, pair.separator);
  return isOurs && (isSet(name) || (isChosen(pair) && pair.start !== '${'))
    ? { name, warning: { code: 'function-call', culprit } }
    : undefined;
};

/** `${{ secrets.PW }}`, in a file that GitHub never evaluates. */
const githubContext: Rule = ({ inner = '', before, isSet, isWorkflow }) => {
  const culprit = before.endsWith('$') ? /^(?:secrets|vars|env|inputs)\.([\w-]+)$/.exec(inner)?.[1] : undefined;
  return culprit !== undefined && isSet(culprit) && !isWorkflow()
    ? { name: inner, warning: { code: 'github-context', culprit }, lead: 1 }
    : undefined;
};

/** `{{db.host}` and `"{{db.host"`. A list such as `{{a}, {b}}` is code. */
const halfEnd: Rule = ({ pair, after, isSet }) => {
  const [front = '', name = ''] = NAME.exec(after) ?? [];
  const rest = after.slice(front.length);
  const half = [pair.end.slice(0, -1), '>>', '}}'].find(
    (mark) => mark !== '' && rest.startsWith(mark) && !rest.startsWith(pair.end),
  );
  const isCut =
    half === undefined
      ? front === name && /^["']?,?$/.test(rest) && /[{(]$/.test(pair.start)
      : !/^(?:,\s*\{|\w)/.test(rest.slice(half.length));
  return isCut && name !== '' && isSet(name)
    ? { name, warning: { code: 'half-delimiter' }, trail: front.length + (half?.length ?? 0) }
    : undefined;
};

/** `#{Site Name}#`. After `$(` they are mostly a command. */
const words: Rule = ({ inner = '', pair, after }) => {
  const isOthers =
    !isChosen(pair) || (pair.start === '$(' && /^[a-z]/.test(inner)) || (pair.start === pair.end && /^\s/.test(after));
  const areWords = /^[\p{L}_][\p{L}\p{N}_.-]*(?: [\p{L}\p{N}_][\p{L}\p{N}_.-]*)+$/u.test(inner);
  return areWords && !isOthers ? { name: inner, warning: { code: 'words' } } : undefined;
};

/** `#{url-#{stage}#}#`. The inner one is filled, and the outer stays. */
const nested: Rule = ({ inner = '', pair, after }) => {
  const front = inner.slice(0, Math.max(inner.indexOf(pair.start), 0));
  const rest = after.slice(after.indexOf(pair.end) + pair.end.length).replace(/^[\w.-]*/, '');
  const isNested =
    isChosen(pair) &&
    inner.includes(pair.start) &&
    /^[\w.-]*$/.test(front) &&
    (rest.startsWith(pair.end) || rest.startsWith(pair.start));
  return isNested
    ? {
        name: inner + pair.end + after.slice(after.indexOf(pair.end) + pair.end.length, after.length - rest.length),
        warning: { code: 'nested' },
        trail: 0,
      }
    : undefined;
};

/** `{db.host}}`. Where its brackets pair on their line, as in `{a: {b}}`, it is code. */
const halfStart: Rule = ({ pair, before, after, isSet }) => {
  const half = pair.start.slice(1);
  const front = half === '' ? '' : before.slice(Math.max(before.lastIndexOf(half), 0));
  const name = front.slice(half.length).trim();
  if (!front.startsWith(half) || before.endsWith(pair.start.charAt(0) + front) || !looksLikeName(name, pair.separator))
    return undefined;
  const line = before + pair.end + after;
  const isCode =
    half === pair.start.charAt(0) &&
    (line.length >= REACH || occurrences(line, half) >= occurrences(line, pair.end.charAt(0)));
  return !isCode && isSet(name)
    ? { name, warning: { code: 'half-delimiter' }, lead: front.length, trail: 0 }
    : undefined;
};

/** `$NAME`, as envsubst fills it. */
const noBraces: Rule = ({ before, after, isSet, isNginx }) => {
  const name = before.endsWith('$') ? undefined : /^[A-Za-z_]\w*/.exec(after)?.[0];
  const isInGoTag = before.lastIndexOf('{{') > before.lastIndexOf('}}') && after.includes('}}');
  return name !== undefined && isSet(name, true) && !isInGoTag && !(isNginxVariable(name) && isNginx())
    ? { name, warning: { code: 'no-braces' }, trail: name.length }
    : undefined;
};

/** `${TAG:-latest}`, which envsubst leaves alone. */
const shellDefault: Rule = ({ after, isSet }) => {
  const [whole = '', name] = /^\{([A-Za-z_]\w*):?[-=?+][^}]*\}/.exec(after) ?? [];
  return name !== undefined && isSet(name, true)
    ? { name, warning: { code: 'shell-default' }, trail: Math.min(whole.length, name.length + 2) }
    : undefined;
};

/** Each mark of a pair that may stand astray, with the rules that judge it. */
function rulesFor(
  pair: Delimiters,
): [mark: string, isWorthALook: (text: string, at: number) => boolean, rules: Rule[]][] {
  // Any other `$` that opens nothing is the shell's, Spring's or nginx's.
  if (pair === ENVSUBST) return [['$', (text, at) => text[at + 1] === '{', [shellDefault]]];
  const { start, end } = pair;
  const isLetter = (character: string | undefined): boolean => /[\w\s\u00AA-\uFFFF#$]/.test(character ?? '');
  const marks: ReturnType<typeof rulesFor> = [
    [
      start,
      (text, at) => isLetter(text[at + start.length]) && !(start === '<<' && isOperator(text, at)),
      [githubContext, unknownFilter, functionCall, nested, halfEnd, words],
    ],
  ];
  if (end.length > 1 && end !== start)
    marks.push([end, (text, at) => followsName(text, at, start.slice(-1)), [halfStart]]);
  if (start === '${') marks.push(['$', (text, at) => isLetter(text[at + 1]), [noBraces]]);
  return marks;
}

const NAME_BACKWARDS = /(?<=([^\w\u00AA-\uFFFF./ -]) ?[\w\u00AA-\uFFFF./-]{1,100} ?)/y;

function followsName(text: string, at: number, opener: string): boolean {
  NAME_BACKWARDS.lastIndex = at;
  return NAME_BACKWARDS.exec(text)?.[1] === opener;
}

/** The near misses of a text, in order. */
export function findNearMisses(
  text: string,
  placeholders: readonly Span[],
  { path, head }: { readonly path: string; readonly head: () => string },
  syntax: Syntax,
  peek: Peek,
): NearMiss[] {
  const found: NearMiss[] = [];
  const cursor = new SpanCursor(placeholders);
  let workflow: boolean | undefined;
  let nginx: boolean | undefined;
  const isWorkflow = (): boolean =>
    (workflow ??= /(?:^|\/)(?:\.github\/|action\.ya?ml)/.test(path) || /^(?:jobs|runs):/m.test(head()));
  for (const pair of syntax.delimiters) {
    const isSet = (name: string, exactly = false): boolean =>
      peek({ name, separator: pair.separator, match: exactly ? 'exact' : undefined }) !== undefined;
    for (const [mark, isWorthALook, rules] of rulesFor(pair)) {
      for (let at = text.indexOf(mark), left = MAX_STRAYS; at >= 0 && left > 0; at = text.indexOf(mark, at + 1)) {
        if ((placeholders[cursor.indexFrom(at + mark.length) - 1]?.end ?? 0) > at || !isWorthALook(text, at)) continue;
        left--;
        const from = at + mark.length;
        const before = lineBefore(text, at, REACH);
        const after = lineAfter(text, from, REACH);
        const close = mark === pair.start ? after.indexOf(pair.end) : -1;
        const stray: Stray = {
          pair,
          before,
          after,
          inner: close < 0 ? undefined : after.slice(0, close).trim(),
          isSet,
          isWorkflow,
          isNginx: () => (nginx ??= isNginx(path.toLowerCase(), head())),
        };
        const miss = firstResult(rules, stray);
        if (miss === undefined || syntax.ignores(miss.name, stray.inner ?? miss.name)) continue;
        const { name, warning, lead = 0, trail = close + pair.end.length } = miss;
        found.push({ start: at - lead, end: from + trail, name, warning });
      }
    }
  }
  return found.sort((a, b) => a.start - b.start).filter(({ start }, index) => start >= (found[index - 1]?.end ?? 0));
}

function firstResult(rules: readonly Rule[], stray: Stray): ReturnType<Rule> {
  for (const rule of rules) {
    const result = rule(stray);
    if (result !== undefined) return result;
  }
  return undefined;
}
