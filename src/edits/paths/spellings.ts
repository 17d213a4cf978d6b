// How other tools spell paths. These readings are tried only where a path matches nothing as it stands.

import type { Path, Selector, Step } from './path.js';

/** JSONPath's `$.a`. */
function withoutRoot(path: Path): Path {
  const [first] = path;
  return first?.type === 'key' && first.name === '$' && !first.quoted && path.length > 1 ? path.slice(1) : path;
}

/** Helm's `a\.b`, which is one key. */
function withEscapedDots(path: Path): Path {
  const steps: Step[] = [];
  for (const step of path) {
    const previous = steps.at(-1);
    if (step.type === 'key' && previous?.type === 'key' && previous.name.endsWith('\\'))
      steps[steps.length - 1] = { type: 'key', name: `${previous.name.slice(0, -1)}.${step.name}`, quoted: true };
    else steps.push(step);
  }
  return steps.length < path.length ? steps : path;
}

/** .NET's `A:B`. */
function withColonsAsDots(path: Path): Path {
  const steps = path.flatMap((step): Step[] =>
    step.type === 'key' && !step.quoted ? step.name.split(':').map((name) => ({ ...step, name })) : [step],
  );
  return steps.length > path.length ? steps : path;
}

/** `[id=Acme.*]`. */
function withPatterns(path: Path): Path {
  const isPattern = (step: Step): step is Selector =>
    step.type === 'selector' && !step.quoted && step.value.includes('*');
  return path.some(isPattern) ? path.map((step) => (isPattern(step) ? { ...step, isPattern: true } : step)) : path;
}

/** The path that `create` makes if no reading matches. */
export function pathToCreate(path: Path): Path {
  return withEscapedDots(withoutRoot(path));
}

/** The readings of a path, starting with the one as it stands. `hasPatterns` lets a `*` in a selector match any text. */
export function readingsOf(path: Path, hasPatterns: boolean): Path[] {
  const usual = pathToCreate(path);
  const withColons = withColonsAsDots(usual);
  return [...new Set([path, usual, withColons, ...(hasPatterns ? [withPatterns(usual)] : [])])];
}
