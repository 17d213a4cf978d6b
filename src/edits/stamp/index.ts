import { canBeSplit, identify, type UnknownFile } from '../../formats/identify.js';
import type { Notice } from '../../values/messages.js';
import { once } from '../../values/once.js';
import type { Policy } from '../shared/decide.js';
import { fillRulesOf } from '../shared/fill-rules.js';
import { missNotices } from '../shared/match.js';
import type { EditSource, FileEditor, RunChecks, SourceContext, SourceWording } from '../shared/source.js';
import { FileStamper, type Stamping } from './editor.js';
import { literalsOf, readStampLines } from './line.js';
import { nearestPlace } from './nearest.js';

/** Every match is stamped, wherever it stands. Only a secret stays out of comments. */
const POLICY: Policy = (_, { role }) => (role === 'comment' ? 'fill-public' : 'fill');

/** The source that finds lines of text in any file, and changes the values in them. */
export class StampSource implements EditSource {
  readonly wording: SourceWording = { verb: 'stamp', past: 'Stamped', noun: 'value' };
  readonly #stamping: Stamping;
  readonly #needles: readonly string[];

  constructor(private readonly context: SourceContext) {
    const lines = readStampLines(context.options.stamp, context.resolverFor().scanner);
    this.#stamping = { lines, rulesFor: fillRulesOf(context, () => POLICY), context, textTags: new Map() };
    this.#needles = lines.map((line) => literalsOf(line).reduce((a, b) => (b.length > a.length ? b : a)));
  }

  open(unknown: UnknownFile): FileEditor {
    const file = identify(unknown, true);
    const { format } = file;
    const stamper = once(() => new FileStamper(this.#stamping, file, unknown.shown));
    return {
      format,
      takesPieces: () => canBeSplit(file),
      needles: this.#needles,
      edit: (piece) => stamper().edit(piece),
      preview: () => stamper().preview(),
    };
  }

  finish({ heads, matches }: RunChecks): Notice[] {
    return missNotices(this.#stamping.lines, matches, this.context.options, (line) => {
      const place = nearestPlace(line, heads());
      const where = place?.file === undefined ? `line ${place?.line}` : `${place.file}:${place.line}`;
      const hint = place === undefined ? '' : ` The nearest text is at ${where}.`;
      const text = `${line.label}: "${line.typed}" matches in no file.${hint} Write the line as the file has it, or set if-path-missing to ignore.`;
      return { text, place };
    });
  }

  /** Any old value may be an earlier secret. */
  mayBeSecret(): boolean {
    return true;
  }
}
