import { canBeSplit, identify, type UnknownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { stringReader } from '../../formats/syntax/string-end.js';
import type { Policy } from '../shared/decide.js';
import { fillersOf } from '../shared/filler.js';
import type { EditSource, FileEditor, RunChecks, SourceContext, SourceWording } from '../shared/source.js';
import { FileStamper, type Stamping } from './editor.js';
import { literalsOf, readStampLines } from './line.js';
import { nearestPlaces } from './nearest.js';

/** Every match is stamped, wherever it stands. Only a secret stays out of comments. */
const POLICY: Policy = (_, { role }) => (role === 'comment' ? 'fill-public' : 'fill');

/** The source that finds lines of text in any file, and changes the values in them. */
export class StampSource implements EditSource {
  readonly wording: SourceWording = { verb: 'stamp', past: 'Stamped', noun: 'value' };
  readonly #stamping: Stamping;
  readonly #needles: readonly string[];

  constructor(private readonly context: SourceContext) {
    const lines = readStampLines(context.options.stamp, context.resolverFor().scanner);
    this.#stamping = { lines, fillerFor: fillersOf(context, () => POLICY), context, matched: new Set() };
    this.#needles = lines.map((line) => literalsOf(line).reduce((a, b) => (b.length > a.length ? b : a)));
  }

  open(unknown: UnknownFile): FileEditor {
    const file = identify(unknown, true);
    const { format } = file;
    let stamper: FileStamper | undefined;
    return {
      format,
      takesPieces: () => canBeSplit(file),
      needles: this.#needles,
      edit: (piece, edits) => {
        stamper ??= new FileStamper(
          this.#stamping,
          file,
          unknown.shown,
          entryOf(format).stringReader ?? stringReader(),
        );
        return stamper.edit(piece, edits);
      },
    };
  }

  finish({ heads }: RunChecks): void {
    const { log, options } = this.context;
    const missing = this.#stamping.lines.filter((line) => !this.#stamping.matched.has(line));
    if (missing.length === 0 || options.ifPathMissing === 'ignore') return;
    const places = nearestPlaces(missing, heads());
    for (const line of missing) {
      const place = places.get(line);
      const where = place?.file === undefined ? `line ${place?.line}` : `${place.file}:${place.line}`;
      const hint = place === undefined ? '' : ` The nearest text is at ${where}.`;
      const message = `${line.label}: "${line.typed}" matches in no file.${hint} Write the line as the file has it, or set if-path-missing to ignore.`;
      if (options.ifPathMissing === 'warn') log.warn(message, place);
      else log.fail(message, place);
    }
  }

  /** Any old value may be an earlier secret. */
  mayBeSecret(): boolean {
    return true;
  }
}
