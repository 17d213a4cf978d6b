import { CST, Lexer } from 'yaml';
import type { Span } from '../../placeholders/scanner.js';

export interface Token extends Span {
  /** `scalar` is a plain scalar, or the lines of a block scalar. */
  readonly type: CST.TokenType | 'scalar' | null;
  readonly column: number;
}

/** The tokens of a text, without the space and line breaks between them. */
export function* tokensOf(text: string): Generator<Token, undefined> {
  let start = 0;
  let lineStart = 0;
  let isScalar = false;
  for (const source of new Lexer().lex(text)) {
    const type: Token['type'] = isScalar ? 'scalar' : CST.tokenType(source);
    isScalar = !isScalar && type === 'scalar';
    if (isScalar || type === 'doc-mode') continue;
    const end = type === 'flow-error-end' ? start : start + source.length;
    if (type !== 'space' && type !== 'newline') yield { type, start, end, column: start - lineStart };
    if (source.includes('\n')) lineStart = start + source.lastIndexOf('\n') + 1;
    start = end;
  }
}
