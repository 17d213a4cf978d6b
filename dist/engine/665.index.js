"use strict";

exports.id = 665;

exports.ids = [ 665 ];

exports.modules = {
8665: (function (_module, $exports, $load) {
$load.r($exports);
var _placeholders_delimiters_js$0 = $load(9254);
const NAME = "[A-Za-z][\\w.:-]{0,100}";
const STYLES = [ [ "#{ }#", new RegExp(`#\\{ ?${NAME} ?\\}#`) ], [ "#{ }", new RegExp(`#\\{${NAME}\\}(?!#)`) ], [ "${ }", new RegExp(`\\$\\{${NAME}\\}`) ], [ "envsubst", /\$[A-Z][A-Z\d_]+\b/ ], [ "$( )", new RegExp(`\\$\\(${NAME}\\)`) ], [ "__ __", new RegExp(`__${NAME}__`) ], [ "{{ }}", new RegExp(`(?<!\\$)\\{\\{ ?${NAME} ?\\}\\}`) ] ];
async function describeNoPlaceholder(heads, delimiters) {
const own = delimiters.flatMap(pair => pair === _placeholders_delimiters_js$0.nz ? [ "envsubst", "${ }" ] : `${pair.start} ${pair.end}`);
const seen = new Set;
for await (const {text: text} of heads) for (const [style, pattern] of STYLES) if (!own.includes(style) && pattern.test(text)) seen.add(style);
const example = style => style === "envsubst" ? "$X" : style.replace(" ", "x");
const problem = `The matched files hold no placeholder like ${own.map(example).join(" or ")}.`;
if (seen.size === 0) return `${problem} Check files and delimiters, and that no earlier step has filled them.`;
const styles = [ ...seen ];
return `${problem} They do hold ${styles.map(example).join(" and ")}: to fill that, set delimiters to ${styles.map(style => `"${style}"`).join(" or ")}.`;
}
$exports.describeNoPlaceholder = describeNoPlaceholder;
})
};
