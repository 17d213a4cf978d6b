/** Where something is. Lines and columns start at 1, and columns count characters. */
export interface Place {
    readonly file?: string;
    readonly line?: number;
    readonly column?: number;
}
/** An expected failure. Its message gives the cause and a remedy, and never quotes a value. */
export declare class InfillError extends Error {
    readonly place: Place;
    readonly name: string;
    constructor(message: string, place?: Place);
}
/** The heap is all but full. That is not the fault of one value, and trying the next would only fail again. */
export declare class OutOfMemory extends InfillError {
}
/** Lets bugs through, so that a `catch` handles expected failures only. */
export declare function expected(error: unknown): InfillError;
/** As `expected`, but a full heap is thrown again too. Use it where the work on a file goes on. */
export declare function recoverable(error: unknown): InfillError;
/** The result of some work, or undefined if it meets an expected failure that the run can go on after. */
export declare function unlessFailing<Result>(work: () => Result): Result | undefined;
/** An expected failure with its file added, where the code that met it knew only the text. */
export declare function inFile(error: unknown, file: string): InfillError;
