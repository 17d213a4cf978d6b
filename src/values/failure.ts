import type { FailureCode } from './codes.js';
import { InfillError, type Place } from './error.js';

/** An `InfillError` with its code. The code is ours, and no part of the library's interface. */
export class Failure extends InfillError {
  constructor(
    readonly code: FailureCode,
    message: string,
    place?: Place,
  ) {
    super(message, place);
  }
}

/** Lets bugs through, so that a `catch` handles expected failures only. */
export function expected(error: unknown): Failure {
  if (error instanceof Failure) return error;
  throw error;
}

/** As `expected`, for where the work on a file goes on. A full heap is thrown again, since the next value would fail too. */
export function recoverable(error: unknown): Failure {
  const failure = expected(error);
  if (failure.code === 'out-of-memory') throw failure;
  return failure;
}

/** The result of some work, or undefined if it meets an expected failure that the run can go on after. */
export function unlessFailing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    recoverable(error);
    return undefined;
  }
}

/** An expected failure with its file added, where the code that met it knew only the text. */
export function inFile(error: unknown, file: string): Failure {
  const { code, message, place } = expected(error);
  return new Failure(code, message, file === '' ? place : { ...place, file: place.file ?? file });
}
