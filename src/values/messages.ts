import { expected, type Place } from './error.js';

export interface Message {
  readonly level: 'error' | 'warning';
  readonly text: string;
  readonly place: Place;
  /** Messages about one name share a subject. Where there is no room for all, distinct subjects go first. */
  readonly subject: string;
}

/** The errors and warnings of one run, in the order in which they arose. */
export class MessageLog {
  readonly messages: Message[] = [];
  #failed = false;

  constructor(private readonly strict: boolean) {}

  get failed(): boolean {
    return this.#failed;
  }

  /** Adds a message that never fails the run. */
  warn(text: string, place: Place = {}, subject: string = text): void {
    this.messages.push({ level: 'warning', text, place, subject });
  }

  /** Adds a message about a wrong result: a warning, or under `strict` an error. */
  doubt(text: string, place: Place = {}, subject: string = text): void {
    if (this.strict) this.fail(text, place, subject);
    else this.warn(text, place, subject);
  }

  fail(text: string, place: Place = {}, subject: string = text): void {
    this.messages.push({ level: 'error', text, place, subject });
    this.#failed = true;
  }

  /** Adds an expected failure. A bug is thrown again. */
  failWith(error: unknown): void {
    const { message, place } = expected(error);
    this.fail(message, place);
  }
}
