import path from 'node:path';
// The toolkit's own walk cannot be pruned, follows links anywhere and prints commands. Its matcher is used alone.
import { Pattern } from 'actions-glob-matcher';
import { Failure } from '../values/failure.js';
import { namedFolderOf } from './named-folders.js';
import { comparable, exists, isInside } from './paths.js';

const MAX_ALTERNATIVES = 1024;
const INNERMOST_BRACES = /\{([^{},]*,[^{}]*)\}/;

/** A class of characters, or one character. */
const NAME_TOKEN = /\[[!^]?.[^\]]*\]|[^]/g;

function expandBraces(pattern: string): string[] {
  const results = new Set([pattern]);
  for (const result of results) {
    const found = INNERMOST_BRACES.exec(result);
    if (found === null) continue;
    results.delete(result);
    const [before, after] = [result.slice(0, found.index), result.slice(found.index + found[0].length)];
    for (const choice of found[1]?.split(',') ?? []) results.add(before + choice.trim() + after);
    if (results.size > MAX_ALTERNATIVES) {
      throw new Failure(
        'bad-input',
        `A pattern's braces give more than ${MAX_ALTERNATIVES} alternatives. Use a wildcard instead.`,
      );
    }
  }
  return [...results];
}

/** `\[id\]` escapes brackets, as in the toolkit. Any other backslash is a separator. */
function withSlashes(pattern: string): string {
  return pattern.replace(/\\\[([^\\/\]]*)\\\]/g, '[[]$1]').replaceAll('\\', '/');
}

/** The longest stretch with no wildcard. A class with a bracket inside, as in `[[:digit:]]`, has no sure end. */
function surePartOf(steps: readonly string[]): string {
  const withoutClasses = steps.map((step) => step.replace(/\[[\w-]+\]|\[.*/g, '?'));
  const stretches = withoutClasses.join(path.sep).split(/[\\/]?\*\*[\\/]?|[*?]/);
  return stretches.reduce((longest, stretch) => (stretch.length > longest.length ? stretch : longest), '');
}

/** The matcher wants absolute paths. What lies under a glob's root is matched as if under this one. */
const TOP = path.resolve('/');

/** One pattern, split into the folder or file that it names literally and the wildcards below that. */
export class Glob {
  readonly root: string;
  readonly namesNodeModules: boolean;
  /** A text that every path that it matches holds, in its `comparable` form. Looking for it spares the matcher. */
  readonly surePart: string;
  readonly #itself: Pattern | undefined;
  readonly #contents: Pattern | undefined;
  readonly #rootLength: number;
  /** The last step of the wildcards, which a file's name must match. */
  readonly #name: string;

  constructor(
    readonly pattern: string,
    readonly excludes: boolean,
    from: string,
  ) {
    const start = path.parse(pattern).root;
    const { folder = path.resolve(from, start), rest = pattern.slice(start.length) } = namedFolderOf(pattern) ?? {};
    const steps = path.posix
      .normalize(`./${rest}`)
      .split('/')
      .filter((step) => step !== '' && step !== '.');
    this.namesNodeModules = steps.includes('node_modules');
    this.root = folder;
    for (let step = steps[0]; step !== undefined; step = steps[0]) {
      const next = path.join(this.root, step);
      // `[id]` is a literal name if there is one.
      if (/[*?]/.test(step) || (step.includes('[') && !exists(next))) break;
      this.root = next;
      steps.shift();
    }
    this.#rootLength = this.root.length + (this.root.endsWith(path.sep) ? 0 : 1);
    this.#name = (steps.at(-1) ?? '').replace(/\*+/g, '*');
    this.surePart = comparable(surePartOf(steps));
    if (steps.length === 0) return;
    const matcher = (...more: string[]): Pattern =>
      new Pattern(TOP + [...steps, ...more].join('/'), true, undefined, TOP);
    const onlyFolders = pattern.endsWith('/');
    this.#itself = onlyFolders ? matcher('**') : matcher();
    this.#contents = excludes ? matcher('**') : undefined;
  }

  get isLiteral(): boolean {
    return this.#itself === undefined;
  }

  get starsInName(): number {
    return (this.#name.match(NAME_TOKEN) ?? []).filter((token) => token === '*').length;
  }

  /** What each `*` stands for in the name of a file that matches. An earlier one takes as much as it can. */
  starred(fileName: string): string[] {
    const source = this.#name.replace(NAME_TOKEN, (token) => {
      if (token === '*') return '(.*)';
      return token === '?' || token.length > 1 ? '.' : token.replace(/[^\w]/, '\\$&');
    });
    return new RegExp(`^${source}$`, process.platform === 'win32' ? 'si' : 's').exec(fileName)?.slice(1) ?? [];
  }

  /** Whether a file under the root matches. With no wildcards, all do. */
  matches(file: string): boolean {
    if (this.#itself === undefined) return true;
    return comparable(file).includes(this.surePart) && Boolean(this.#itself.match(this.#below(file)));
  }

  /** Whether anything in a folder under the root could match. */
  mayMatchIn(folder: string): boolean {
    return this.#itself?.partialMatch(this.#below(folder)) ?? true;
  }

  /** Whether an exclusion matches a path, or a folder above it. */
  covers(file: string): boolean {
    if (!isInside(this.root, file)) return false;
    return this.matches(file) || Boolean(this.#contents?.match(this.#below(file)));
  }

  #below(file: string): string {
    return TOP + file.slice(this.#rootLength);
  }
}

/** Reads patterns as people type them. A line that starts with `#` is a comment. */
export function parseGlobs(lines: readonly string[], from: string): Glob[] {
  return lines.flatMap((line) => {
    if (line.startsWith('#') && !exists(path.resolve(from, line))) return [];
    const marks = /^[!\s]*/.exec(line)?.[0] ?? '';
    const excludes = marks.split('!').length % 2 === 0;
    const pattern = withSlashes(line.slice(marks.length));
    if (pattern === '') return [];
    const isLiteral = pattern.includes('{') && exists(path.resolve(from, pattern));
    return (isLiteral ? [pattern] : expandBraces(pattern)).map((choice) => new Glob(choice, excludes, from));
  });
}
