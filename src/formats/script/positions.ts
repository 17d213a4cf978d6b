import { tryJson } from '../../values/parse-json.js';
import { enclose, type Escape, joined, preview, render, type Writer, type Written } from '../parts.js';
import type { Position } from '../slot.js';
import { afterBackslash, backslashEscape, breakUp, escapeJson, readScriptEscapes } from '../syntax/escapes.js';
import { readMarkupDefault, reference } from '../syntax/markup.js';
import { comment, inRoles, type Literals, quoteWhole, restricted, type Roles, writeBare } from '../syntax/positions.js';

const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
const IDENTIFIER_RULE = 'A name in code holds only letters, digits, _ and $';

/** Every place in a script where a value can stand. */
export interface Positions {
  readonly double: Roles;
  readonly single: Roles;
  readonly template: Position;
  readonly regex: Position;
  readonly lineComment: Position;
  readonly blockComment: Position;
  readonly code: Position;
  /** After `=>` a brace would open a block, and after `-` a sign would make `--`. */
  readonly operand: Position;
  /** Before `.` or `**`, where a number needs parentheses too. */
  readonly receiver: Position;
  readonly key: Position;
  readonly member: Position;
  readonly jsxText: Position;
  readonly jsxString: Position;
}

/** In HTML no value may spell, or complete, `</script` or `<!--`. The escapes are JSON's, for JSON scripts. */
export function positionsOf(inHtml: boolean): Positions {
  const unsafe = inHtml ? /[<\u2028\u2029]/g : /[\u2028\u2029]/g;
  const escape = (text: string, asciiOnly: boolean): string =>
    escapeJson(text, asciiOnly).replace(unsafe, backslashEscape);
  const inString = (escapeText: Escape): Escape =>
    afterBackslash((text, before, after) => {
      const escaped = escapeText(text, before, after);
      return inHtml && /<[/!]?[a-z-]*$/i.test(before) ? escaped.replace(/^[a-z/!-]/i, backslashEscape) : escaped;
    });
  const escapeFor = (quote: string, text: string, asciiOnly: boolean): string =>
    quote === '"'
      ? escape(text, asciiOnly)
      : escape(text, asciiOnly).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);

  const quoted = (quote: string): Roles => {
    const write: Writer = (parts) =>
      enclose(
        render(
          parts,
          inString((text) => escapeFor(quote, text, parts.asciiOnly)),
        ),
        quote,
      );
    const roles = inRoles({ role: 'value', quotes: 1, write, unescape: readScriptEscapes });
    return { ...roles, key: { ...roles.key, write: (parts) => asOwnKey(write(parts)) } };
  };

  const writeTemplate: Writer = (parts) =>
    render(
      parts,
      inString((text, before, after) =>
        breakUp('${', '\\', escapeFor('`', text, parts.asciiOnly).replace(/\$$/, '\\$'), before, after),
      ),
    );

  const writeRegex: Writer = (parts) => {
    const literal = (text: string): string =>
      text.replace(parts.asciiOnly ? /[^\w ]/g : /[^\w \xA0-\u2027\u202A-\uFFFF]/g, (character) =>
        /[$()*+./?[\]^{|}]/.test(character)
          ? `\\${character}`
          : /[":;=@#%&'~]/.test(character)
            ? character
            : backslashEscape(character),
      );
    const written = render(parts, inString(literal));
    // With nothing before it, the closing slash or a `*` would open a comment.
    return /^(?:\*|$)/.test(preview(parts, written)) ? enclose(written, '(?:)', '') : written;
  };

  const literals: Literals = {
    escape,
    isLiteral: (source) => /^(?:["'`[{]|undefined$)/.test(source) || tryJson(source) !== undefined,
  };
  const fragment = restricted('value', IDENTIFIER, IDENTIFIER_RULE);
  const code = (needsParentheses?: RegExp): Position => ({
    role: 'value',
    isCode: true,
    write: (parts) => {
      if (!parts.isDefault && parts.own[0] !== '') return fragment.write(parts);
      const key = (name: string): string =>
        joined(asOwnKey({ own: [`"${escape(name, parts.asciiOnly)}"`], forms: [] }));
      const written = writeBare(parts, { ...literals, notation: { key } });
      return needsParentheses?.test(joined(written)) ? enclose(written, '(', ')') : written;
    },
  });

  const writeJsxText: Writer = (parts) =>
    render(parts, (text) =>
      !parts.asciiOnly && /^[^\s\p{C}&<>{}](?:[^\p{C}&<>{}\u2028\u2029]*[^\s\p{C}&<>{}])?$/u.test(text)
        ? text
        : `{"${escape(text, parts.asciiOnly)}"}`,
    );
  const writeJsxString: Writer = (parts) =>
    render(parts, (text) => text.replace(parts.asciiOnly ? /[^ -~]|[&"']/gu : /[\p{Cc}&"'\u2028\u2029]/gu, reference));

  const breaks = inHtml ? ['</', '<!'] : [];
  return {
    double: quoted('"'),
    single: quoted("'"),
    template: { role: 'value', misreads: /[`\\]|\$\{/, write: writeTemplate, unescape: readScriptEscapes },
    regex: { role: 'value', isCode: true, write: writeRegex },
    lineComment: comment(...breaks),
    blockComment: comment('*/', ...breaks),
    code: code(),
    operand: code(/^[{-]/),
    receiver: code(/^[{\d-]/),
    key: { role: 'key', isCode: true, write: (parts) => asOwnKey(quoteWhole(parts, escape)) },
    member: { ...restricted('key', IDENTIFIER, IDENTIFIER_RULE), isCode: true },
    jsxText: { role: 'value', write: writeJsxText, unescape: readMarkupDefault },
    jsxString: { role: 'value', write: writeJsxString, unescape: readMarkupDefault },
  };
}

/** In an object literal, `"__proto__"` sets the prototype. Only a computed key makes it a property. */
function asOwnKey(quotedKey: Written): Written {
  return joined(quotedKey).slice(1, -1) === '__proto__' ? enclose(quotedKey, '[', ']') : quotedKey;
}
