import { type Code, SEVERITIES, type Severity } from './codes.js';
import type { Place } from './error.js';
import { expected } from './failure.js';

/** Something to tell the user, before it has a level. */
export interface Notice {
  readonly code: Code;
  readonly text: string;
  readonly place?: Place;
  /** Messages about one name share a subject. Where there is no room for all, distinct subjects go first. */
  readonly subject?: string;
  /** Set if an input such as `if-path-missing: warn` makes it a warning. */
  readonly isTolerated?: boolean;
  /** Set if it is about a heading, or a line under one. */
  readonly isUnderHeading?: boolean;
}

export interface Message extends Required<Pick<Notice, 'code' | 'text' | 'place' | 'subject'>> {
  readonly level: 'error' | 'warning';
}

function failsRun({ code, isTolerated, isUnderHeading = false }: Notice, strict: boolean): boolean {
  const fails: Record<Severity, boolean> = {
    error: true,
    doubt: strict || isUnderHeading,
    place: isUnderHeading,
    caution: false,
  };
  return !isTolerated && fails[SEVERITIES[code]];
}

export function messageOf(notice: Notice, strict = false): Message {
  const { code, text, place = {}, subject = text } = notice;
  return { level: failsRun(notice, strict) ? 'error' : 'warning', code, text, place, subject };
}

/** The errors and warnings of one run, in the order in which they arose. */
export class MessageLog {
  readonly messages: Message[] = [];
  #failed = false;

  constructor(private readonly strict: boolean) {}

  get failed(): boolean {
    return this.#failed;
  }

  add(notice: Notice): void {
    const message = messageOf(notice, this.strict);
    this.messages.push(message);
    this.#failed ||= message.level === 'error';
  }

  /** Adds an expected failure. A bug is thrown again. */
  failWith(error: unknown): void {
    const { code, message, place } = expected(error);
    this.add({ code, text: message, place });
  }
}
