"use strict";

module.exports = {
4106: (function (_module, $exports, $load) {
function isNginx(name, text) {
if (/nginx.*\.conf$|\.nginx$/.test(name)) return true;
return /^[ \t]*(?:server[ \t]*\{|location [^{\n]*\{|(?:proxy_pass|proxy_set_header|server_name|fastcgi_param) .*;)/m.test(text);
}
const OWN_VARIABLE = /^(?:(?:http|arg|cookie|sent_http|upstream|ssl|proxy|request|remote|server|document|fastcgi|time|realip)_\w+|host|hostname|uri|args|is_args|scheme|https|status|request|query_string|content_type|content_length|body_bytes_sent|bytes_sent|binary_remote_addr|realpath_root|connection|msec|pid)$/;
function isNginxVariable(name) {
return OWN_VARIABLE.test(name);
}
$exports.T = isNginx;
$exports.r = isNginxVariable;
})
};
