// Values of `set` that are likely not what was meant.

import type { Warning } from '../../../values/codes.js';
import { unlessFailing } from '../../../values/failure.js';
import { parsePath, type Path } from '../../paths/path.js';
import type { SourceContext } from '../../shared/source.js';

/** `$NAME`, `${NAME…}` or `$(NAME)`, unless its `$` is escaped. */
export const REFERENCE = /(?<![$\\])\$(?:\{([A-Za-z_]\w*)[^{}]*\}|\(([A-Za-z_]\w*)\)|([A-Za-z_]\w*))/g;

/**
 * The warning about the text of a value as it was typed, which is no JSON. `own` is that text without its placeholders.
 */
export function warningAboutTyped(
  typed: string,
  own: string,
  { resolverFor, environment }: SourceContext,
): Warning | undefined {
  const { lookup, rules } = resolverFor();
  const isVariable = (name: string): boolean => lookup.peek({ name, separator: '.' }) !== undefined;
  const text = typed.trim();
  if (/^(?:'[^']*'|"[^"]*"|\u2018[^\u2019]*\u2019|\u201C[^\u201D]*\u201D)$/.test(text)) return { code: 'quoted-value' };
  if (/^[^"\s]+[:@](?:"[^"]*"|null)$/.test(text)) return { code: 'json-after-text' };

  for (const { start, end } of rules.delimiters.filter((pair) => pair.end !== '' && pair.start !== '${')) {
    const inner = own.includes(start) ? (own.split(start)[1]?.split(end).slice(0, -1)[0] ?? '').trim() : '';
    const name = /^[A-Za-z_][\w.]*/.exec(inner)?.[0];
    if (name !== undefined && isVariable(name) && !rules.ignores(name, inner))
      return { code: 'near-placeholder', culprit: name };
  }
  for (const [reference, braced, , bare] of own.matchAll(REFERENCE)) {
    const name = braced ?? bare;
    if (name === undefined || rules.ignores(name, name)) continue;
    const isOurs = lookup.peek({ name, separator: '.', match: 'exact' }) !== undefined || name.startsWith('GITHUB_');
    if (reference === text && (isOurs || isVariable(name))) return { code: 'shell-variable', culprit: name };
    if (isOurs || Object.hasOwn(environment, name)) return { code: 'holds-shell-variable', culprit: name };
  }
  return undefined;
}

/** The paths after commas in a value such as `1,replicas=3`, which Helm would read as further assignments. */
export function pathsAfterCommas(typed: string): Path[] {
  return [...typed.matchAll(/, ?([A-Za-z_][\w.[\]-]*)=/g)]
    .map(([, path = '']) => unlessFailing(() => parsePath(path).path))
    .filter((path) => path !== undefined);
}
