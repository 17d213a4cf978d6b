"use strict";

module.exports = {
2062: (function (_module, $exports, $load) {
var _values_distance_js$1 = $load(9931);
var _filters_js$0 = $load(4537);
const COUNTERPARTS = {
string: "quote str tostring",
number: "int integer float atoi tonumber",
boolean: "bool",
fromjson: "fromjson from_json parsejson jsondecode",
tojson: "json to_json jsonify jsonencode",
base64: "b64enc b64encode b64 base64encode base64_encode tobase64",
urlencode: "urlquery url_encode uri encodeuricomponent",
shellquote: "squote shell_quote sh",
upper: "uppercase upcase toupper",
lower: "lowercase downcase tolower",
trim: "strip",
trimprefix: "removeprefix ltrimstr",
left: "trunc",
replaceall: "replace gsub",
frombase64: "b64dec b64decode base64decode base64_decode base64d",
raw: "safe noescape",
indent: "nindent"
};
const ORDINARY = {
Angular: "async currency date i18nPlural i18nSelect json keyvalue lowercase percent slice titlecase translate transloco uppercase",
Vue: "capitalize formatDate pluralize truncate",
Jinja: "abs attr batch center count dictsort e escape filesizeformat first float forceescape format groupby indent int items " + "join last length list map max min number pprint random reject rejectattr replace reverse round safe select selectattr " + "sort striptags sum title tojson trim unique urlize wordcount wordwrap xmlattr",
Ansible: "basename bool combine dict2items dirname flatten from_json mandatory regex_replace regex_search ternary to_json to_nice_json to_nice_yaml to_yaml",
"Django and Liquid": "absolute_url append downcase floatformat linebreaks markdownify prepend relative_url size slugify split strip_html truncatewords upcase yesno"
};
const ORDINARY_FILTERS = new Set(Object.values(ORDINARY).join(" ").split(" "));
const DJANGO_FILTERS = new Set(("add addslashes capfirst cut default default_if_none dictsortreversed divisibleby escapejs escapeseq force_escape " + "get_digit iriencode json_script length_is linebreaksbr linenumbers ljust make_list phone2numeric rjust safeseq " + "stringformat time timesince timeuntil truncatechars truncatechars_html truncatewords_html unordered_list urlizetrunc " + "apnumber intcomma intword naturalday naturaltime ordinal localize unlocalize localtime timezone utc").split(" "));
function isOrdinaryElsewhere(filter, isCall) {
return ORDINARY_FILTERS.has(filter) || !isCall && DJANGO_FILTERS.has(filter);
}
function filterMeant(unknown) {
const name = unknown.toLowerCase();
return Object.entries(COUNTERPARTS).find(([, names]) => names.split(" ").includes(name))?.[0] ?? (0, 
_values_distance_js$1.q)(name, _filters_js$0.WS);
}
$exports.l = isOrdinaryElsewhere;
$exports.s = filterMeant;
})
};
