// The block `values` under `helm`, as an Argo CD application has it. It is YAML, but people have long filled it as text,
// with values that are YAML themselves.

import { unlessFailing } from '../../values/failure.js';
import { isMapOrList } from '../../values/value.js';
import { malformed } from '../outline.js';
import { onlyValue, type Parts, paste, type Writer } from '../parts.js';
import type { Position } from '../slot.js';
import { lineEnd, lineStart } from '../syntax/lexing.js';
import { foldYaml } from './fold.js';
import type { Scalar, YamlNode } from './node.js';
import { stepOf } from './path.js';

/** The name under which that block is a file. No real file's name has a slash. */
export const HELM_VALUES = 'helm/values.yaml';

export function isHelmValues(text: string, scalar: Scalar): boolean {
  const { kind, parent } = scalar;
  return (
    kind === 'block' && stepOf(text, scalar) === 'values' && parent !== undefined && stepOf(text, parent) === 'helm'
  );
}

/** Any value but a boolean or a number that reads back as it is spelt. */
export const MAY_BE_RETYPED = /^(?!(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d*[1-9])?)$)/;

/** Whether a value reads as a map or a list where it follows the start of a line. */
function readsAsCollection(before: string, value: string): boolean {
  let isFound = false;
  const note = (node: YamlNode): void => {
    isFound ||= (node.kind === 'map' || node.kind === 'list') && node.start >= before.length;
  };
  const fail = (offset: number, problem: string): never => {
    throw malformed('YAML', problem, value, offset);
  };
  return unlessFailing(() => foldYaml(before + value, note, fail)) !== undefined && isFound;
}

/** What a value looks like once it has been quoted or escaped by hand for each kind of scalar. */
const BY_HAND: Readonly<Partial<Record<Scalar['kind'], RegExp>>> = {
  plain: /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')$/,
  double: /^(?:[^"\\\n]*\\["\\nt])+[^"\\\n]*$/,
  single: /^(?:[^'\n]*'')+[^'\n]*$/,
};

const verbatim = (parts: Parts): Parts => ({
  ...parts,
  inserts: parts.inserts.map((insert) => ({ ...insert, isVerbatim: true })),
});

/** The position of a scalar in that block. It pastes what is meant as YAML. */
export function keepingYaml(position: Position, text: string, { kind, start, end }: Scalar): Position {
  const before = text.slice(lineStart(text, start), start);
  const isAloneOnLine = before.trim() === '' && text.slice(end, lineEnd(text, end)).trim() === '';

  const write: Writer = (parts) => {
    const [insert] = parts.inserts;
    const isAll = onlyValue(parts) !== undefined;
    if (insert === undefined || (kind === 'plain' && !isAll)) return position.write(parts);
    const isVariable = parts.inserts.every(({ secrets }) => secrets.length === 0);
    const isYaml =
      isMapOrList(insert.value) ||
      insert.unquoted !== undefined ||
      (isVariable && readsAsCollection(before, insert.text));
    if (kind === 'plain' && (isAloneOnLine || isYaml)) return paste(parts);
    if (!isVariable || !parts.inserts.some((each) => !each.isCast && BY_HAND[kind]?.test(each.text)))
      return position.write(parts);
    return {
      ...(kind === 'plain' ? paste(parts) : position.write(verbatim(parts))),
      warning: { code: 'kept-as-syntax' },
    };
  };
  return {
    ...position,
    write,
    readsOwnQuotes: kind === 'plain',
    misreads: kind === 'plain' ? MAY_BE_RETYPED : position.misreads,
  };
}
