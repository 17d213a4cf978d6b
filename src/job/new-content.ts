import type { Template } from '../edits/shared/match.js';
import { entryOf } from '../formats/index.js';
import { Failure } from '../values/failure.js';
import { type Codec, findCodec, UTF8 } from '../workspace/codec.js';
import { knownEncoding } from '../workspace/detect.js';
import type { NewContent } from './medium.js';

/** Encodes the text from which a step writes its files: as the `encoding` input says, as the text declares, or as UTF-8. */
export async function encodeNewContent(template: Template, named: Codec | undefined): Promise<NewContent> {
  const { text, old } = template;
  const name = entryOf('xml').declares?.exec(text)?.[1];
  const declared = name === undefined ? undefined : await findCodec(name);
  const codec = named ?? (declared?.wide ? undefined : declared) ?? UTF8;
  if (!codec.canEncode(text))
    throw new Failure(
      'encoding',
      'The template has a character that its encoding lacks. Remove it, or name another encoding.',
    );
  // A template with `{{old}}` is added to a file's text, and a new file has none.
  return { template, bytes: codec.encode(old === undefined ? text : ''), encoding: knownEncoding(codec) };
}
