// What the values that were written into one file mean for the file as a whole.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { SlotEdit } from '../edits/shared/write-slot.js';
import { entryOf, type FormatName } from '../formats/index.js';
import { unlessFailing } from '../values/failure.js';
import type { Notice } from '../values/messages.js';
import { tryJson } from '../values/parse-json.js';
import { placesOf } from '../values/places.js';
import { childOf } from '../values/value.js';
import type { Contents } from '../workspace/draft.js';
import { attempt } from '../workspace/faults.js';
import type { Item, Output } from './medium.js';

const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY-----/;
/** What dotenv-expand takes for a reference or a command. */
const EXPANDED = /(?<!\\)\$[\w{(]/;
/** The packages that read `.env` through dotenv-expand. */
const EXPANDING_READERS = ['vite', 'next', 'react-scripts', 'expo', 'dotenv-expand'];

/** The first of those on which the package.json in a folder depends. */
function expandingReaderIn(folder: string): string | undefined {
  const file = path.join(folder, 'package.json');
  const manifest = unlessFailing(() => attempt('read', file, () => tryJson(readFileSync(file, 'utf8'))));
  const lists = ['dependencies', 'devDependencies'].map((key) => childOf(manifest ?? null, key) ?? null);
  return EXPANDING_READERS.find((name) => lists.some((list) => childOf(list, name) !== undefined));
}

export class WrittenValues implements Contents {
  hasValues = false;
  hasSecrets = false;
  #hasPrivateKey = false;
  /** Where the first value stands that dotenv-expand would change. */
  #expandedAt: number | undefined;
  #passed = 0;

  add(text: string, edits: readonly SlotEdit[]): void {
    for (const { start, content, writes } of edits) {
      this.hasValues = true;
      if (writes === undefined) continue;
      this.hasSecrets ||= writes.secrets.length > 0;
      this.#hasPrivateKey ||= PRIVATE_KEY.test(writes.text);
      if (!writes.isVerbatim && EXPANDED.test(content)) this.#expandedAt ??= this.#passed + start;
    }
    this.#passed += text.length;
  }

  /** `pieces` is the item's text as it was. */
  notices({ file, target }: Item, format: FormatName, output: Output, pieces: Iterable<string>): Notice[] {
    const notices: Notice[] = [];
    if (this.#hasPrivateKey && output.isNewAndPublic) {
      const text = `This new file holds a private key, and every user of the machine may read it. ssh refuses such a key. Set file-mode to '600', or to '644' if that is meant.`;
      notices.push({ code: 'public-key-file', text, place: { file: target } });
    }
    const isGuessed = entryOf(format).mayBeExpanded === true && file.named === 'auto' && file.folder !== undefined;
    const reader = this.#expandedAt !== undefined && isGuessed ? expandingReaderIn(file.folder) : undefined;
    if (reader !== undefined) {
      const text = `A value has a $, and ${reader} in package.json would expand that even in quotes. Set format to dotenv-expand. If another program reads this file, set it to dotenv.`;
      const [place] = placesOf(pieces, [this.#expandedAt ?? 0]);
      notices.push({ code: 'expanded-dollar', text, place: { file: file.shown, ...place } });
    }
    return notices;
  }
}
