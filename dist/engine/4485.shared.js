"use strict";

module.exports = {
4485: (function (_module, $exports, $load) {
$load.r($exports);
function readQuoted(text, open, escape) {
const quote = text.charAt(open);
const quotes = escape !== "doubled" && text.startsWith(quote.repeat(3), open) ? quote.repeat(3) : quote;
const start = open + quotes.length;
for (let at = start; at < text.length && text[at] !== "\n" && text[at] !== "\r"; at++) {
const isDoubled = escape === "doubled" && text[at] === quote && text[at + 1] === quote;
if (isDoubled || text[at] === escape && !/[\r\n]/.test(text.charAt(at + 1))) at++; else if (text.startsWith(quotes, at)) return {
start: start,
end: at,
after: at + quotes.length
};
}
return;
}
function stringReader(escapes = {}) {
return (text, open) => readQuoted(text, open, escapes[text.charAt(open)] ?? "\\");
}
$exports.readQuoted = readQuoted;
$exports.stringReader = stringReader;
})
};
