import { closeSync, statSync, writeSync, type Stats } from 'node:fs';
import { Failure } from '../values/failure.js';
import { ByteReader } from './byte-reader.js';
import { attempt, fault } from './faults.js';
import type { Target, Transaction } from './transaction.js';

export interface Destination {
  readonly target: Target;
  /** The open template, if it is its own target. */
  readonly inPlace: ByteReader | undefined;
  /** The mode for a target that does not exist yet. */
  readonly mode: () => number;
  /** The `file-mode` input. It is the target's mode, whether that exists or not. */
  readonly fileMode?: number;
  /** Set if a new target that holds a secret is for its owner alone. */
  readonly keepsSecretsPrivate?: boolean;
  /** Undefined only finds out whether the target would change. */
  readonly transaction: Transaction | undefined;
}

/** What has gone into a result. */
export interface Contents {
  readonly hasValues: boolean;
  readonly hasSecrets: boolean;
}

/** The new content of one target. Nothing is staged until it differs from what the target holds. */
export class Draft {
  #changed = false;
  #isPrivate = false;
  /** How many bytes have agreed with the target's. */
  #agreed = 0;
  #descriptor: number | undefined;
  readonly #current: ByteReader | undefined;

  constructor(private readonly destination: Destination) {
    this.#current = destination.inPlace ?? openTarget(destination.target);
  }

  /** `edited` is false for bytes that are the template's own, at the position where it has them. */
  write(bytes: Buffer, edited: boolean): void {
    if (!this.#changed && this.#agrees(bytes, edited)) {
      this.#agreed += bytes.length;
      return;
    }
    this.#begin();
    this.#append(bytes);
  }

  /** Whether the target changes. */
  finish({ hasValues, hasSecrets }: Contents = { hasValues: true, hasSecrets: false }): boolean {
    const { target, transaction, inPlace, fileMode, keepsSecretsPrivate = false } = this.destination;
    // A file that is filled in place and gets no value would never be written.
    const isWritten = inPlace === undefined || hasValues;
    const needsMode = isWritten && fileMode !== undefined && fileMode !== (this.#old?.mode ?? 0) % 0o10000;
    if (needsMode || this.#agreed !== this.#current?.size) this.#begin();
    this.#isPrivate = hasSecrets && keepsSecretsPrivate && fileMode === undefined && this.#current === undefined;
    if (this.#isPrivate) transaction?.closeNewFolders(target);
    if (this.#descriptor !== undefined) transaction?.seal(this.#descriptor, target, this.#old, this.#mode);
    return this.#changed;
  }

  /** Whether the target is new, and every user may read it though the step does not say so. */
  get isNewAndPublic(): boolean {
    const isChosen = this.destination.fileMode !== undefined || process.platform === 'win32';
    return this.#current === undefined && !isChosen && (this.#mode & 0o044) !== 0;
  }

  close(): void {
    const descriptor = this.#descriptor;
    if (this.destination.inPlace === undefined) this.#current?.close();
    // A network file system may report a failed write only now.
    if (descriptor !== undefined) this.#attempt(() => closeSync(descriptor));
  }

  get #old(): Stats | undefined {
    return this.#current?.stats;
  }

  get #mode(): number {
    return this.destination.fileMode ?? this.#old?.mode ?? (this.#isPrivate ? 0o600 : this.destination.mode());
  }

  #agrees(bytes: Buffer, edited: boolean): boolean {
    if (this.destination.inPlace !== undefined) return !edited;
    return this.#current?.read(this.#agreed, Buffer.allocUnsafe(bytes.length)).equals(bytes) ?? false;
  }

  #begin(): void {
    if (this.#changed) return;
    this.#changed = true;
    const { target, transaction } = this.destination;
    if (transaction === undefined) return;
    this.#descriptor = this.#attempt(() => transaction.stage(target, this.#old, this.#mode));
    let left = this.#agreed;
    for (const chunk of left > 0 ? (this.#current?.chunks() ?? []) : []) {
      this.#append(chunk.subarray(0, left));
      if ((left -= chunk.length) <= 0) break;
    }
  }

  #append(bytes: Buffer): void {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) return;
    for (let written = 0; written < bytes.length;)
      written += this.#attempt(() => writeSync(descriptor, bytes, written));
  }

  #attempt<Result>(operation: () => Result): Result {
    return attempt('written', this.destination.target.shown, operation);
  }
}

function openTarget({ real, shown }: Target): ByteReader | undefined {
  const stats = attempt('written', shown, () => statSync(real, { throwIfNoEntry: false }));
  if (stats === undefined) return undefined;
  if (stats.isDirectory()) throw fault('written', 'EISDIR', shown);
  if (!stats.isFile())
    throw new Failure('file-system', 'This is a device or a pipe, and cannot be replaced. Choose another name.', {
      file: shown,
    });
  return new ByteReader(real, shown);
}

/** The mode that the shell's `>` gives a new file. */
export function modeOfNewFile(): number {
  return 0o666 & ~process.umask();
}
