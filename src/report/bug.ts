import { Failure } from '../values/failure.js';
import { VERSION } from './version.js';

const FRAME = /^ {4}at (.+)$/;

/** A stack starts with the error's message, whose lines could pass for frames. One with another message is not used. */
function framesOf({ stack, message }: Partial<Error>): string[] {
  if (typeof stack !== 'string' || typeof message !== 'string') return [];
  const start = stack.indexOf(`${message}\n    at `);
  if (start < 0 || !/^[^:\n]*(?:: )?$/.test(stack.slice(0, start))) return [];
  const lines = stack.slice(start + message.length).split('\n');
  return lines
    .flatMap((line) => FRAME.exec(line)?.[1] ?? [])
    .map((frame) => frame.replace(/[^(]*[\\/](?=dist[\\/])/, ''));
}

/** A bug's own message might quote a value, so only its kind and its frames are shown. */
export function describeBug(error: unknown): string {
  const thrown = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  const kind = `${thrown.name ?? 'Error'} ${thrown.code ?? ''}`.trim();
  const frames = framesOf(thrown).map((frame) => ` at ${frame}`);
  return (
    `infill has met a bug (${kind}). Please report it, with the inputs but not their values. ` +
    `Version ${VERSION} on Node ${process.versions.node}, ${process.platform}${frames.length > 0 ? ':' : '.'}${frames.join(';')}`
  );
}

/** Whatever was thrown, as an error that may be shown. */
export function asFailure(error: unknown): Failure {
  return error instanceof Failure ? error : new Failure('bug', describeBug(error));
}
