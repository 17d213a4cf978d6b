"use strict";

exports.id = 7;

exports.ids = [ 7, 819 ];

exports.modules = {
  1007: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      html: () => html
    });
    var _script_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1819);
    var _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9934);
    var _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7147);
    var _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2028);
    var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5242);
    const WIDE = /[^\0-\x9F\p{Cs}]/gu;
    function checked(text) {
      if (!text.includes("\0")) return text;
      throw (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.LU)("HTML cannot hold a NUL character", "Remove it, or add the base64 filter");
    }
    const escaper = (special, content) => (text, before) => {
      let escaped = checked(text).replace(special, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir);
      if ((0, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.Fy)(before) || /<\/?\w*$/.test(before)) escaped = escaped.replace(/^[\w#;/]/, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir);
      return content.ascii ? escaped.replace(WIDE, _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.ir) : escaped;
    };
    function writeText(content) {
      return content.render(escaper(/[&<>\r]/g, content));
    }
    function writePreformatted(content) {
      const written = writeText(content);
      return /^\r?\n/.test(written) && !/^\r?\n/.test(content.template) ? `\n${written}` : written;
    }
    const TEXT = {
      role: "value",
      write: writeText,
      unescape: _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.PK
    };
    const PREFORMATTED = {
      ...TEXT,
      write: writePreformatted
    };
    const STYLE = {
      role: "value",
      write: content => content.render((text, before, after) => (0, _syntax_escapes_js__WEBPACK_IMPORTED_MODULE_1__.Zk)("</", "\\", checked(text), before, after))
    };
    const COMMENT = (0, _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__.Im)("--", "->", "-!>", "</");
    const DECLARATION = {
      role: "value",
      write: writeText
    };
    const TAGS = new _syntax_markup_js__WEBPACK_IMPORTED_MODULE_2__.YD(escaper, "\\r", /[^\s>]*/y);
    function search(text, global, from) {
      global.lastIndex = from;
      return global.exec(text)?.index ?? text.length;
    }
    function isCode(openingTag) {
      const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(openingTag)?.[1] ?? "";
      return !/template|html|handlebars|mustache|tmpl/i.test(type);
    }
    function* scriptSlots(source, {start: start, end: end}, inside) {
      const moved = inside.map(span => ({
        start: span.start - start,
        end: span.end - start
      }));
      for (const slot of (0, _script_index_js__WEBPACK_IMPORTED_MODULE_0__.scriptElement)(source.slice(start, end), moved)) yield {
        start: slot.start + start,
        end: slot.end + start,
        position: slot.position
      };
    }
    function* html(source, placeholders) {
      const text = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.dK)(source, placeholders);
      let passed = 0;
      const before = offset => {
        while ((placeholders[passed]?.start ?? 1 / 0) < offset) passed++;
        return passed;
      };
      let element = "";
      for (let end, start = 0; start < text.length; start = end) {
        const isText = element === "title" || element === "textarea";
        const isRaw = isText || element === "script" || element === "style";
        end = search(text, isRaw ? new RegExp(`</${element}[\\s/>]`, "gi") : /<[a-z/!?]/gi, start);
        if (element === "script") {
          const inside = placeholders.slice(before(start), before(end));
          if (inside.length > 0) yield* scriptSlots(source, {
            start: start,
            end: end
          }, inside);
        } else yield {
          start: start,
          end: end,
          position: element === "style" ? STYLE : /^(?:pre|textarea)$/.test(element) ? PREFORMATTED : TEXT
        };
        start = end;
        element = "";
        if (text.startsWith("\x3c!--", start)) {
          end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.N1)(text, ">", search(text, /--!?>/g, start + 2));
          yield {
            start: start,
            end: end,
            position: COMMENT
          };
        } else if (text[start + 1] === "!" || text[start + 1] === "?") {
          end = (0, _syntax_lexing_js__WEBPACK_IMPORTED_MODULE_4__.N1)(text, ">", start);
          yield {
            start: start,
            end: end,
            position: DECLARATION
          };
        } else if (start < text.length) {
          end = yield* TAGS.slots(text, start);
          const tag = text.slice(start, end);
          element = /^<([a-z]+)[\s>]/i.exec(tag)?.[1]?.toLowerCase() ?? "";
          if (element === "script" && !isCode(tag)) element = "";
        }
      }
    }
  },
  1819: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      javascript: () => javascript,
      scriptElement: () => scriptElement,
      typescript: () => typescript
    });
    var HashbangComment, Identifier, JSXIdentifier, JSXPunctuator, JSXString, JSXText, KeywordsWithExpressionAfter, KeywordsWithNoLineTerminatorAfter, LineTerminatorSequence, MultiLineComment, Newline, NumericLiteral, Punctuator, RegularExpressionLiteral, SingleLineComment, StringLiteral, Template, TokensNotPrecedingObjectLiteral, TokensPrecedingExpression, WhiteSpace, jsTokens;
    RegularExpressionLiteral = /\/(?![*\/])(?:\[(?:[^\]\\\n\r\u2028\u2029]+|\\.)*\]?|[^\/[\\\n\r\u2028\u2029]+|\\.)*(\/[$_\u200C\u200D\p{ID_Continue}]*|\\)?/uy;
    Punctuator = /--|\+\+|=>|\.{3}|\??\.(?!\d)|(?:&&|\|\||\?\?|[+\-%&|^]|\*{1,2}|<{1,2}|>{1,3}|!=?|={1,2}|\/(?![\/*]))=?|[?~,:;[\](){}]/y;
    Identifier = /(\x23?)(?=[$_\p{ID_Start}\\])(?:[$_\u200C\u200D\p{ID_Continue}]+|\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\})+/uy;
    StringLiteral = /(['"])(?:[^'"\\\n\r]+|(?!\1)['"]|\\(?:\r\n|[^]))*(\1)?/y;
    NumericLiteral = /(?:0[xX][\da-fA-F](?:_?[\da-fA-F])*|0[oO][0-7](?:_?[0-7])*|0[bB][01](?:_?[01])*)n?|0n|[1-9](?:_?\d)*n|(?:(?:0(?!\d)|0\d*[89]\d*|[1-9](?:_?\d)*)(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:[eE][+-]?\d(?:_?\d)*)?|0[0-7]+/y;
    Template = /[`}](?:[^`\\$]+|\\[^]|\$(?!\{))*(`|\$\{)?/y;
    WhiteSpace = /[\t\v\f\ufeff\p{Zs}]+/uy;
    LineTerminatorSequence = /\r?\n|[\r\u2028\u2029]/y;
    MultiLineComment = /\/\*(?:[^*]+|\*(?!\/))*(\*\/)?/y;
    SingleLineComment = /\/\/.*/y;
    HashbangComment = /^#!.*/;
    JSXPunctuator = /[<>.:={}]|\/(?![\/*])/y;
    JSXIdentifier = /[$_\p{ID_Start}][$_\u200C\u200D\p{ID_Continue}-]*/uy;
    JSXString = /(['"])(?:[^'"]+|(?!\1)['"])*(\1)?/y;
    JSXText = /[^<>{}]+/y;
    TokensPrecedingExpression = /^(?:[\/+-]|\.{3}|\?(?:InterpolationIn(?:JSX|Template)|NoLineTerminatorHere|NonExpressionParenEnd|UnaryIncDec))?$|[{}([,;<>=*%&|^!~?:]$/;
    TokensNotPrecedingObjectLiteral = /^(?:=>|[;\]){}]|else|\?(?:NoLineTerminatorHere|NonExpressionParenEnd))?$/;
    KeywordsWithExpressionAfter = /^(?:await|case|default|delete|do|else|in|instanceof|new|return|throw|typeof|void|yield)$/;
    KeywordsWithNoLineTerminatorAfter = /^(?:break|continue|debugger|return|throw|yield)$/;
    Newline = RegExp(LineTerminatorSequence.source);
    jsTokens = function*(input, {jsx: jsx = false} = {}) {
      var braces, firstCodePoint, isExpression, lastIndex, lastSignificantToken, length, match, mode, nextLastIndex, nextLastSignificantToken, parenNesting, postfixIncDec, punctuator, stack;
      ({length: length} = input);
      lastIndex = 0;
      lastSignificantToken = "";
      stack = [ {
        tag: "JS"
      } ];
      braces = [];
      parenNesting = 0;
      postfixIncDec = false;
      if (match = HashbangComment.exec(input)) {
        yield {
          type: "HashbangComment",
          value: match[0]
        };
        lastIndex = match[0].length;
      }
      while (lastIndex < length) {
        mode = stack[stack.length - 1];
        switch (mode.tag) {
         case "JS":
         case "JSNonExpressionParen":
         case "InterpolationInTemplate":
         case "InterpolationInJSX":
          if (input[lastIndex] === "/" && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
            RegularExpressionLiteral.lastIndex = lastIndex;
            if (match = RegularExpressionLiteral.exec(input)) {
              lastIndex = RegularExpressionLiteral.lastIndex;
              lastSignificantToken = match[0];
              postfixIncDec = true;
              yield {
                type: "RegularExpressionLiteral",
                value: match[0],
                closed: match[1] !== void 0 && match[1] !== "\\"
              };
              continue;
            }
          }
          Punctuator.lastIndex = lastIndex;
          if (match = Punctuator.exec(input)) {
            punctuator = match[0];
            nextLastIndex = Punctuator.lastIndex;
            nextLastSignificantToken = punctuator;
            switch (punctuator) {
             case "(":
              if (lastSignificantToken === "?NonExpressionParenKeyword") stack.push({
                tag: "JSNonExpressionParen",
                nesting: parenNesting
              });
              parenNesting++;
              postfixIncDec = false;
              break;

             case ")":
              parenNesting--;
              postfixIncDec = true;
              if (mode.tag === "JSNonExpressionParen" && parenNesting === mode.nesting) {
                stack.pop();
                nextLastSignificantToken = "?NonExpressionParenEnd";
                postfixIncDec = false;
              }
              break;

             case "{":
              Punctuator.lastIndex = 0;
              isExpression = !TokensNotPrecedingObjectLiteral.test(lastSignificantToken) && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken));
              braces.push(isExpression);
              postfixIncDec = false;
              break;

             case "}":
              switch (mode.tag) {
               case "InterpolationInTemplate":
                if (braces.length === mode.nesting) {
                  Template.lastIndex = lastIndex;
                  match = Template.exec(input);
                  lastIndex = Template.lastIndex;
                  lastSignificantToken = match[0];
                  if (match[1] === "${") {
                    lastSignificantToken = "?InterpolationInTemplate";
                    postfixIncDec = false;
                    yield {
                      type: "TemplateMiddle",
                      value: match[0]
                    };
                  } else {
                    stack.pop();
                    postfixIncDec = true;
                    yield {
                      type: "TemplateTail",
                      value: match[0],
                      closed: match[1] === "`"
                    };
                  }
                  continue;
                }
                break;

               case "InterpolationInJSX":
                if (braces.length === mode.nesting) {
                  stack.pop();
                  lastIndex += 1;
                  lastSignificantToken = "}";
                  yield {
                    type: "JSXPunctuator",
                    value: "}"
                  };
                  continue;
                }
              }
              postfixIncDec = braces.pop();
              nextLastSignificantToken = postfixIncDec ? "?ExpressionBraceEnd" : "}";
              break;

             case "]":
              postfixIncDec = true;
              break;

             case "++":
             case "--":
              nextLastSignificantToken = postfixIncDec ? "?PostfixIncDec" : "?UnaryIncDec";
              break;

             case "<":
              if (jsx && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
                stack.push({
                  tag: "JSXTag"
                });
                lastIndex += 1;
                lastSignificantToken = "<";
                yield {
                  type: "JSXPunctuator",
                  value: punctuator
                };
                continue;
              }
              postfixIncDec = false;
              break;

             default:
              postfixIncDec = false;
            }
            lastIndex = nextLastIndex;
            lastSignificantToken = nextLastSignificantToken;
            yield {
              type: "Punctuator",
              value: punctuator
            };
            continue;
          }
          Identifier.lastIndex = lastIndex;
          if (match = Identifier.exec(input)) {
            lastIndex = Identifier.lastIndex;
            if (lastSignificantToken === "." || lastSignificantToken === "?.") {
              nextLastSignificantToken = "?PropertyName";
              postfixIncDec = true;
            } else if (lastSignificantToken === "break" || lastSignificantToken === "continue") {
              nextLastSignificantToken = lastSignificantToken;
              postfixIncDec = true;
            } else {
              nextLastSignificantToken = match[0];
              switch (match[0]) {
               case "for":
               case "if":
               case "while":
               case "with":
                nextLastSignificantToken = "?NonExpressionParenKeyword";
                break;

               case "await":
                if (lastSignificantToken === "?NonExpressionParenKeyword") nextLastSignificantToken = "?NonExpressionParenKeyword";
              }
              postfixIncDec = !KeywordsWithExpressionAfter.test(match[0]);
            }
            lastSignificantToken = nextLastSignificantToken;
            yield {
              type: match[1] === "#" ? "PrivateIdentifier" : "IdentifierName",
              value: match[0]
            };
            continue;
          }
          StringLiteral.lastIndex = lastIndex;
          if (match = StringLiteral.exec(input)) {
            lastIndex = StringLiteral.lastIndex;
            lastSignificantToken = match[0];
            postfixIncDec = true;
            yield {
              type: "StringLiteral",
              value: match[0],
              closed: match[2] !== void 0
            };
            continue;
          }
          NumericLiteral.lastIndex = lastIndex;
          if (match = NumericLiteral.exec(input)) {
            lastIndex = NumericLiteral.lastIndex;
            lastSignificantToken = match[0];
            postfixIncDec = true;
            yield {
              type: "NumericLiteral",
              value: match[0]
            };
            continue;
          }
          Template.lastIndex = lastIndex;
          if (match = Template.exec(input)) {
            lastIndex = Template.lastIndex;
            lastSignificantToken = match[0];
            if (match[1] === "${") {
              lastSignificantToken = "?InterpolationInTemplate";
              stack.push({
                tag: "InterpolationInTemplate",
                nesting: braces.length
              });
              postfixIncDec = false;
              yield {
                type: "TemplateHead",
                value: match[0]
              };
            } else {
              postfixIncDec = true;
              yield {
                type: "NoSubstitutionTemplate",
                value: match[0],
                closed: match[1] === "`"
              };
            }
            continue;
          }
          break;

         case "JSXTag":
         case "JSXTagEnd":
          JSXPunctuator.lastIndex = lastIndex;
          if (match = JSXPunctuator.exec(input)) {
            lastIndex = JSXPunctuator.lastIndex;
            nextLastSignificantToken = match[0];
            switch (match[0]) {
             case "<":
              stack.push({
                tag: "JSXTag"
              });
              break;

             case ">":
              stack.pop();
              if (lastSignificantToken === "/" || mode.tag === "JSXTagEnd") {
                nextLastSignificantToken = "?JSX";
                postfixIncDec = true;
              } else stack.push({
                tag: "JSXChildren"
              });
              break;

             case "{":
              stack.push({
                tag: "InterpolationInJSX",
                nesting: braces.length
              });
              nextLastSignificantToken = "?InterpolationInJSX";
              postfixIncDec = false;
              break;

             case "/":
              if (lastSignificantToken === "<") {
                stack.pop();
                if (stack[stack.length - 1].tag === "JSXChildren") stack.pop();
                stack.push({
                  tag: "JSXTagEnd"
                });
              }
            }
            lastSignificantToken = nextLastSignificantToken;
            yield {
              type: "JSXPunctuator",
              value: match[0]
            };
            continue;
          }
          JSXIdentifier.lastIndex = lastIndex;
          if (match = JSXIdentifier.exec(input)) {
            lastIndex = JSXIdentifier.lastIndex;
            lastSignificantToken = match[0];
            yield {
              type: "JSXIdentifier",
              value: match[0]
            };
            continue;
          }
          JSXString.lastIndex = lastIndex;
          if (match = JSXString.exec(input)) {
            lastIndex = JSXString.lastIndex;
            lastSignificantToken = match[0];
            yield {
              type: "JSXString",
              value: match[0],
              closed: match[2] !== void 0
            };
            continue;
          }
          break;

         case "JSXChildren":
          JSXText.lastIndex = lastIndex;
          if (match = JSXText.exec(input)) {
            lastIndex = JSXText.lastIndex;
            lastSignificantToken = match[0];
            yield {
              type: "JSXText",
              value: match[0]
            };
            continue;
          }
          switch (input[lastIndex]) {
           case "<":
            stack.push({
              tag: "JSXTag"
            });
            lastIndex++;
            lastSignificantToken = "<";
            yield {
              type: "JSXPunctuator",
              value: "<"
            };
            continue;

           case "{":
            stack.push({
              tag: "InterpolationInJSX",
              nesting: braces.length
            });
            lastIndex++;
            lastSignificantToken = "?InterpolationInJSX";
            postfixIncDec = false;
            yield {
              type: "JSXPunctuator",
              value: "{"
            };
            continue;
          }
        }
        WhiteSpace.lastIndex = lastIndex;
        if (match = WhiteSpace.exec(input)) {
          lastIndex = WhiteSpace.lastIndex;
          yield {
            type: "WhiteSpace",
            value: match[0]
          };
          continue;
        }
        LineTerminatorSequence.lastIndex = lastIndex;
        if (match = LineTerminatorSequence.exec(input)) {
          lastIndex = LineTerminatorSequence.lastIndex;
          postfixIncDec = false;
          if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) lastSignificantToken = "?NoLineTerminatorHere";
          yield {
            type: "LineTerminatorSequence",
            value: match[0]
          };
          continue;
        }
        MultiLineComment.lastIndex = lastIndex;
        if (match = MultiLineComment.exec(input)) {
          lastIndex = MultiLineComment.lastIndex;
          if (Newline.test(match[0])) {
            postfixIncDec = false;
            if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) lastSignificantToken = "?NoLineTerminatorHere";
          }
          yield {
            type: "MultiLineComment",
            value: match[0],
            closed: match[1] !== void 0
          };
          continue;
        }
        SingleLineComment.lastIndex = lastIndex;
        if (match = SingleLineComment.exec(input)) {
          lastIndex = SingleLineComment.lastIndex;
          postfixIncDec = false;
          yield {
            type: "SingleLineComment",
            value: match[0]
          };
          continue;
        }
        firstCodePoint = String.fromCodePoint(input.codePointAt(lastIndex));
        lastIndex += firstCodePoint.length;
        lastSignificantToken = firstCodePoint;
        postfixIncDec = false;
        yield {
          type: mode.tag.startsWith("JSX") ? "JSXInvalid" : "Invalid",
          value: firstCodePoint
        };
      }
      return;
    };
    const js_tokens = jsTokens;
    var values_error = __webpack_require__(3304);
    var lexing = __webpack_require__(7147);
    var syntax_positions = __webpack_require__(5242);
    var parts = __webpack_require__(422);
    var parse_json = __webpack_require__(1704);
    var scanner = __webpack_require__(3513);
    var escapes = __webpack_require__(9934);
    var markup = __webpack_require__(2028);
    const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
    const IDENTIFIER_RULE = "A name in code holds only letters, digits, _ and $";
    function positionsOf(inHtml) {
      const unsafe = inHtml ? /[<\u2028\u2029]/g : /[\u2028\u2029]/g;
      const escape = (text, ascii) => (0, scanner.GO)(text, ascii).replace(unsafe, escapes._M);
      const inString = escapeText => (0, escapes.T_)((text, before, after) => {
        const escaped = escapeText(text, before, after);
        return inHtml && /<[/!]?[a-z-]*$/i.test(before) ? escaped.replace(/^[a-z/!-]/i, escapes._M) : escaped;
      });
      const escapeFor = (quote, text, ascii) => quote === '"' ? escape(text, ascii) : escape(text, ascii).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
      const quoted = quote => {
        const write = content => quote + content.render(inString(text => escapeFor(quote, text, content.ascii))) + quote;
        const roles = (0, syntax_positions.bs)({
          role: "value",
          quotes: 1,
          write: write,
          unescape: escapes.Nz
        });
        return {
          ...roles,
          key: {
            ...roles.key,
            write: content => ownKey(write(content))
          }
        };
      };
      const writeTemplate = content => content.render(inString((text, before, after) => (0, 
      escapes.Zk)("${", "\\", escapeFor("`", text, content.ascii).replace(/\$$/, "\\$"), before, after)));
      const writeRegex = content => {
        const literal = text => text.replace(content.ascii ? /[^\w ]/g : /[^\w \xA0-\u2027\u202A-\uFFFF]/g, character => /[$()*+./?[\]^{|}]/.test(character) ? `\\${character}` : /[":;=@#%&'~]/.test(character) ? character : (0, 
        escapes._M)(character));
        return content.render(inString(literal)).replace(/^(?=\*|$)/, "(?:)");
      };
      const literals = {
        escape: escape,
        isLiteral: source => /^(?:["'`[{]|undefined$)/.test(source) || (0, parse_json.M)(source) !== void 0
      };
      const fragment = (0, syntax_positions.GU)("value", IDENTIFIER, IDENTIFIER_RULE);
      const code = needsParentheses => ({
        role: "value",
        write: content => {
          if (!content.isDefault && content.template.search(parts.M$) !== 0) return fragment.write(content);
          const key = name => ownKey(`"${escape(name, content.ascii)}"`);
          const written = (0, syntax_positions.C)(content, {
            ...literals,
            notation: {
              key: key
            }
          });
          return needsParentheses?.test(written) ? `(${written})` : written;
        }
      });
      const writeJsxText = content => content.render(text => !content.ascii && /^[^\s\p{C}&<>{}](?:[^\p{C}&<>{}\u2028\u2029]*[^\s\p{C}&<>{}])?$/u.test(text) ? text : `{"${escape(text, content.ascii)}"}`);
      const writeJsxString = content => content.render(text => text.replace(content.ascii ? /[^ -~]|[&"']/gu : /[\p{Cc}&"'\u2028\u2029]/gu, markup.ir));
      const breaks = inHtml ? [ "</", "<!" ] : [];
      return {
        double: quoted('"'),
        single: quoted("'"),
        template: {
          role: "value",
          write: writeTemplate,
          unescape: escapes.Nz
        },
        regex: {
          role: "value",
          write: writeRegex
        },
        lineComment: (0, syntax_positions.Im)(...breaks),
        blockComment: (0, syntax_positions.Im)("*/", ...breaks),
        code: code(),
        operand: code(/^[{-]/),
        receiver: code(/^[{\d-]/),
        key: {
          role: "key",
          write: content => ownKey((0, syntax_positions.Wv)(content, escape))
        },
        member: (0, syntax_positions.GU)("key", IDENTIFIER, IDENTIFIER_RULE),
        jsxText: {
          role: "value",
          write: writeJsxText,
          unescape: markup.PK
        },
        jsxString: {
          role: "value",
          write: writeJsxString,
          unescape: markup.PK
        }
      };
    }
    function ownKey(quotedKey) {
      return quotedKey.slice(1, -1) === "__proto__" ? `[${quotedKey}]` : quotedKey;
    }
    const INSIGNIFICANT = /^(?:WhiteSpace|LineTerminatorSequence|\w+Comment)$/;
    const TYPE_PARAMETERS = /<(?=\w+\s*(?:,|extends\s)|[A-Z]>\()/g;
    const isShift = (source, {start: start}) => source.startsWith("<<", start);
    function* hiddenParts(source, placeholders) {
      for (const span of placeholders) {
        const {start: start, end: end} = span;
        if (isShift(source, span)) yield* [ {
          start: start,
          end: start + 2
        }, {
          start: Math.max(start + 2, end - 2),
          end: end
        } ]; else if (!source.startsWith("={{", start - 1) || isBalanced(source.slice(start, end))) yield span;
      }
    }
    function isBalanced(code) {
      return code.replace(/[^([{]/g, "").length === code.replace(/[^)\]}]/g, "").length;
    }
    function* tokensOf(text, jsx) {
      try {
        yield* jsx ? js_tokens(text.replace(TYPE_PARAMETERS, " "), {
          jsx: jsx
        }) : js_tokens(text);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        throw new values_error.F7("A string or comment in this script is too long to read. Move it to a file of its own.");
      }
    }
    function isKey({previous: previous, next: next}) {
      return next.startsWith(":") && (previous === "{" || previous === ",");
    }
    function inCode(positions, around) {
      const {previous: previous, next: next} = around;
      if (previous === "." || previous === "?.") return positions.member;
      if (isKey(around)) return positions.key;
      if (next.startsWith(".") || next === "**") return positions.receiver;
      return [ "=>", "-", ";", "" ].includes(previous) ? positions.operand : positions.code;
    }
    function slotOf(token, start, positions, around) {
      const end = start + token.value.length;
      if ("closed" in token && !token.closed && token.type !== "MultiLineComment") return;
      switch (token.type) {
       case "StringLiteral":
        {
          const roles = token.value.startsWith('"') ? positions.double : positions.single;
          return {
            start: start,
            end: end,
            position: isKey(around) ? roles.key : roles.value
          };
        }

       case "NoSubstitutionTemplate":
       case "TemplateTail":
        return {
          start: start + 1,
          end: end - 1,
          position: positions.template
        };

       case "TemplateHead":
       case "TemplateMiddle":
        return {
          start: start + 1,
          end: end - 2,
          position: positions.template
        };

       case "RegularExpressionLiteral":
        return {
          start: start + 1,
          end: start + token.value.lastIndexOf("/"),
          position: positions.regex
        };

       case "MultiLineComment":
        return {
          start: start,
          end: end,
          position: positions.blockComment
        };

       case "SingleLineComment":
       case "HashbangComment":
        return {
          start: start,
          end: end,
          position: positions.lineComment
        };

       case "JSXText":
        return {
          start: start,
          end: end,
          position: positions.jsxText
        };

       case "JSXString":
        return {
          start: start + 1,
          end: end - 1,
          position: positions.jsxString
        };

       case "JSXIdentifier":
        return {
          start: start,
          end: end,
          position: around.previous === "=" ? syntax_positions.nY : positions.member
        };

       case "IdentifierName":
        return {
          start: start,
          end: end,
          position: inCode(positions, around)
        };

       case "PrivateIdentifier":
        return {
          start: start + 1,
          end: end,
          position: positions.member
        };

       default:
        return {
          start: start,
          end: end,
          position: syntax_positions.nY
        };
      }
    }
    function dialect({jsx: jsx, inHtml: inHtml}) {
      const positions = positionsOf(inHtml);
      return function*(source, placeholders) {
        const text = (0, lexing.dK)(source, hiddenParts(source, placeholders));
        let previous = "";
        let index = 0;
        let end = 0;
        for (const token of tokensOf(text, jsx)) {
          const start = end;
          end += token.value.length;
          const first = index;
          while ((placeholders[index]?.start ?? 1 / 0) < end) index++;
          if (index > first) {
            const next = (0, lexing.fm)(text, end);
            const around = {
              previous: previous,
              next: text.slice(next, next + 2)
            };
            const inside = placeholders.slice(first, index);
            if (/Identifier|Numeric/.test(token.type) && inside.some(span => isShift(source, span))) for (const span of inside) yield {
              ...span,
              position: isShift(source, span) ? syntax_positions.nY : positions.code
            }; else {
              const slot = slotOf(token, start, positions, around);
              if (slot !== void 0) yield slot;
            }
          }
          if (!INSIGNIFICANT.test(token.type)) previous = token.value;
        }
      };
    }
    const javascript = dialect({
      jsx: true,
      inHtml: false
    });
    const typescript = dialect({
      jsx: false,
      inHtml: false
    });
    const scriptElement = dialect({
      jsx: false,
      inHtml: true
    });
  },
  2028: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Fy: () => endsInReference,
      PK: () => readReferences,
      YD: () => Tags,
      ir: () => reference
    });
    var _lexing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7147);
    var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5242);
    const ENTITIES = {
      "&": "&amp;",
      "<": "&lt;",
      ">": "&gt;",
      '"': "&quot;"
    };
    const MEANINGS = {
      amp: "&",
      lt: "<",
      gt: ">",
      quot: '"',
      apos: "'"
    };
    function reference(character) {
      return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
    }
    function readReferences(source) {
      return source.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi, (whole, code, name) => code === void 0 ? MEANINGS[name ?? ""] ?? whole : String.fromCodePoint(Number(`0${code}`)));
    }
    function endsInReference(before) {
      return /&#?\w*$/.test(before);
    }
    class Tags {
      unquotedValue;
      #double;
      #single;
      #unquoted;
      constructor(escaper, space, unquotedValue) {
        this.unquotedValue = unquotedValue;
        const attribute = (quote, quotes) => {
          const special = new RegExp(`[&<>${quote}${space}]`, "g");
          const write = content => {
            const template = quotes === 0 ? content.template.replaceAll('"', "&quot;") : content.template;
            return quote + content.render(escaper(special, content), template) + quote;
          };
          return {
            role: "value",
            quotes: quotes,
            write: write,
            unescape: readReferences
          };
        };
        this.#double = attribute('"', 1);
        this.#single = attribute("'", 1);
        this.#unquoted = attribute('"', 0);
      }
      * slots(text, from) {
        let start = from + (text[from + 1] === "/" ? 2 : 1);
        let end = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, WORD, start);
        yield {
          start: start,
          end: end,
          position: NAME.key
        };
        for (start = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BETWEEN, end); start < text.length && text[start] !== ">"; start = (0, 
        _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, BETWEEN, end)) {
          end = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, WORD, start + 1);
          const sign = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, end);
          yield {
            start: start,
            end: end,
            position: text[sign] === "=" ? NAME.key : NAME.markup
          };
          if (text[sign] !== "=") continue;
          start = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.AN)(text, sign + 1);
          const quote = text[start];
          if (quote === '"' || quote === "'") {
            end = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.I6)(text, quote, start + 1) + 1;
            if (end <= text.length) yield {
              start: start,
              end: end,
              position: quote === '"' ? this.#double : this.#single
            };
          } else {
            end = (0, _lexing_js__WEBPACK_IMPORTED_MODULE_1__.iv)(text, this.unquotedValue, start);
            yield {
              start: start,
              end: end,
              position: this.#unquoted
            };
          }
        }
        return start + 1;
      }
    }
    const WORD = /[^\s/>=]*/y;
    const BETWEEN = /[\s/]*/y;
    const NAME = (0, _positions_js__WEBPACK_IMPORTED_MODULE_0__.bs)((0, _positions_js__WEBPACK_IMPORTED_MODULE_0__.GU)("value", /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u, "The name of an element or attribute holds only letters, digits and _ : . -"));
  }
};
