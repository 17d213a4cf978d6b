/** Where something is. Lines and columns start at 1, and columns count characters. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** An expected failure. Its message gives the cause and a remedy, and never quotes a value. */
export class InfillError extends Error {
  override readonly name: string = 'InfillError';

  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** The heap is all but full. That is not the fault of one value, and trying the next would only fail again. */
export class OutOfMemory extends InfillError {}

/** Lets bugs through, so that a `catch` handles expected failures only. */
export function expected(error: unknown): InfillError {
  if (error instanceof InfillError) return error;
  throw error;
}

/** As `expected`, but a full heap is thrown again too. Use it where the work on a file goes on. */
export function recoverable(error: unknown): InfillError {
  if (error instanceof OutOfMemory) throw error;
  return expected(error);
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
export function inFile(error: unknown, file: string): InfillError {
  const { message, place } = expected(error);
  return new InfillError(message, file === '' ? place : { ...place, file: place.file ?? file });
}
