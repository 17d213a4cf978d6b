import { MAX_STRUCTURED_BYTES } from '../values/limits.js';
import { tooLarge } from '../workspace/byte-reader.js';

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_STRUCTURED_BYTES)
      throw tooLarge(MAX_STRUCTURED_BYTES, 'a template on standard input', 'Split it, or give it as a file');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
