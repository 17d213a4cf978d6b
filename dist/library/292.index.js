"use strict";exports.id=292;exports.ids=[292];exports.modules={3292:(e,t,r)=>{r.d(t,{zx:()=>TomlError,qg:()=>w});
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
function l(e,t){let r=e.slice(0,t).split(/\r?\n/);return[r.length,r.pop().length+1]}function i(e,t,r){let l=e.split(/\r?\n/);let i="";let s=(Math.log10(t+1)|0)+1;for(let e=t-1;e<=t+1;e++){let o=l[e-1];if(!o)continue;i+=e.toString().padEnd(s," ");i+=":  ";i+=o;i+="\n";if(e===t){i+=" ".repeat(s+r+2);i+="^\n"}}return i}class TomlError extends Error{line;column;codeblock;constructor(e,t){const[r,s]=l(t.toml,t.ptr);const o=i(t.toml,r,s);super(`Invalid TOML document: ${e}\n\n${o}`,t);this.line=r
;this.column=s;this.codeblock=o}static x(e,t,r){throw new TomlError(e,{toml:t.s,ptr:r??t.p})}}
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
function s(e){let t=e.p;let r=e.s.charCodeAt(e.p++);let l=r;let i=r===39;let s=r===e.s.charCodeAt(e.p)&&r===e.s.charCodeAt(e.p+1);if(s)if((r=e.s.charCodeAt(e.p+=2))===10)e.p++;else if(r===13&&e.s.charCodeAt(e.p+1)===10)e.p+=2;let o="";let n=e.p;let a=0;for(;e.p<e.s.length;e.p++){r=e.s.charCodeAt(e.p)
;if(s&&(r===10||r===13&&e.s.charCodeAt(e.p+1)===10))a=a&&3;else if(r<32&&r!==9||r===127)TomlError.x("control characters are not allowed in strings",e);else if((!a||a===3)&&r===l&&(!s||e.s.charCodeAt(e.p+1)===l&&e.s.charCodeAt(e.p+2)===l)){if(s){if(e.s.charCodeAt(e.p+3)===l)e.p++;if(e.s.charCodeAt(e.p+3)===l)e.p++}if(!a){let t=e.s.slice(n,e.p);o=o?o+t:t}e.p+=s?3:1;return o}else if(!a){if(!i&&r===92){o+=e.s.slice(n,n=e.p);a=1}}else if(a===1)if(r===120||r===117||r===85){let t=e.p++-1;let l=0
;let i=r===120?2:r===117?4:8;for(let t=0;t<i;t++,e.p++){let t=e.s.charCodeAt(e.p);let r=t>=48&&t<=57?t-48:t>=65&&t<=70?t-65+10:t>=97&&t<=102?t-97+10:-1;if(r<0)TomlError.x("invalid non-hex character in unicode escape",e);l=l<<4|r}if(l<0||l>1114111||l>=55296&&l<=57343)TomlError.x("invalid unicode escape",e,t);o+=String.fromCodePoint(l);n=e.p--;a=0}else if(s&&(r===32||r===9))a=2;else{
if(r===98)o+="\b";else if(r===116)o+="\t";else if(r===110)o+="\n";else if(r===102)o+="\f";else if(r===114)o+="\r";else if(r===101)o+="\x1b";else if(r===34)o+='"';else if(r===92)o+="\\";else TomlError.x("unrecognised escape sequence",e);n=e.p+1;a=0}else if(r!==32&&r!==9){if(a===2)TomlError.x("invalid escape: only line-ending whitespace may be escaped",e,n);a=!i&&r===92?1:0;n=e.p}}TomlError.x("unfinished string",e,t)}
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
let o=/^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;class TomlDate extends Date{#e=false;#t=false;#r=null;constructor(e,t,r){let l=true;let i=true;let s="Z";let n;if(typeof e==="string")if(t)e:{if(t<3){if(+e.slice(11,13)>23){e="";break e}if(t===2){s=null;e+="Z"}else if((n=e.charCodeAt(e.length-1))!==90&&n!==122)s=e.slice(e.length-6);if(r)e=e.slice(0,10)+"T"+e.slice(11)}else if(t===4)e=+e.slice(0,2)>23?"":`0000-01-01T${e}Z`;l=t!==4;i=t!==3}else{
let t=e.match(o);if(t){if(!t[1]){l=false;e=`0000-01-01T${e}`}i=!!t[2];i&&e[10]===" "&&(e=e.replace(" ","T"));if(t[2]&&+t[2]>23)e="";else{s=t[3]||null;if(!s&&i)e+="Z"}}else e=""}super(e);if(!isNaN(this.getTime())){this.#e=l;this.#t=i;this.#r=s}}isDateTime(){return this.#e&&this.#t}isLocal(){return!this.#e||!this.#t||!this.#r}isDate(){return this.#e&&!this.#t}isTime(){return this.#t&&!this.#e}isValid(){return this.#e||this.#t}toISOString(){let e=super.toISOString()
;if(this.isDate())return e.slice(0,10);if(this.isTime())return e.slice(11,23);if(this.#r===null)return e.slice(0,-1);if(this.#r==="Z"||this.#r==="z")return e;let t=+this.#r.slice(1,3)*60+ +this.#r.slice(4,6);t=this.#r[0]==="-"?t:-t;let r=new Date(this.getTime()-t*6e4);return r.toISOString().slice(0,-1)+this.#r}static wrapAsOffsetDateTime(e,t="Z"){let r=new TomlDate(e);r.#r=t;return r}static wrapAsLocalDateTime(e){let t=new TomlDate(e);t.#r=null;return t}static wrapAsLocalDate(e){
let t=new TomlDate(e);t.#t=false;t.#r=null;return t}static wrapAsLocalTime(e){let t=new TomlDate(e);t.#e=false;t.#r=null;return t}}
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
function n(e,t=10){return t===16?e>47&&e<58||e>64&&e<71||e>96&&e<103:e>47&&e<48+t}function a(e,t){return e===32||e===9||e===10||e===13||t&&(e===t||e===44)||e===35}function f(e,t){let r=e.p;let l=e.s.charCodeAt(e.p);if(l===91||l===123){e.d--||TomlError.x("document contains excessively nested structures. aborting.",e);let t=l===91?x(e):g(e);e.d++;return t}if(l===34||l===39)return s(e);if(l===116){
if(e.s.charCodeAt(++e.p)!==114||e.s.charCodeAt(++e.p)!==117||e.s.charCodeAt(++e.p)!==101)TomlError.x("invalid value",e,r);return e.p++,true}if(l===102){if(e.s.charCodeAt(++e.p)!==97||e.s.charCodeAt(++e.p)!==108||e.s.charCodeAt(++e.p)!==115||e.s.charCodeAt(++e.p)!==101)TomlError.x("invalid value",e,r);return e.p++,false}if(l===43||l===45)return c(e,e.p,e.s.charCodeAt(++e.p),44-l,t);if(e.s.charCodeAt(e.p+4)===45&&e.s.charCodeAt(e.p+7)===45)return d(e,l,t)
;if(e.s.charCodeAt(e.p+2)===58)return h(e,l,t);return c(e,e.p,l,0,t)}function c(e,t,r,l,i){let s=r;let o=0;let f=false;if(s===105){if(e.s.charCodeAt(++e.p)!==110||e.s.charCodeAt(++e.p)!==102)TomlError.x("invalid value",e,t);return e.p++,(l||1)/0}if(s===110){if(e.s.charCodeAt(++e.p)!==97||e.s.charCodeAt(++e.p)!==110)TomlError.x("invalid value",e,t);return e.p++,NaN}if(s===48){if(++e.p>=e.s.length||a(s=e.s.charCodeAt(e.p),i))return e.bi===true?0n:0
;if(!l)if(s===120)return u(e,t,16,i);else if(s===98)return u(e,t,2,i);else if(s===111)return u(e,t,8,i);if(s===46)o=2;else if(s===101||s===69)o=4;else TomlError.x("illegal leading zero",e,t)}else if(!n(s))TomlError.x("invalid value",e,t);while(++e.p<e.s.length&&(s=e.s.charCodeAt(e.p),!a(s,i))){if(!o)o=1;if(s===95){if(!(o&1))TomlError.x("illegal underscore",e);o+=11;f=true
}else if(o===1&&s===46)o=2;else if((o===1||o===3)&&(s===101||s===69))o=4;else if(o===4&&(s===43||s===45))o=6;else if(!n(s))TomlError.x(`illegal character in numeric literal`,e);else if(o>9)o-=11;else if(!(o&1))o++}if(!o){let t=(r-48)*(l||1);return e.bi===true?BigInt(t):t}if(!(o&1))TomlError.x("unfinished numeric value",e,t);let c=e.s.slice(t,e.p);if(f)c=c.replaceAll("_","");return o>1?parseFloat(c):p(e,c,10,t)}function u(e,t,r,l){let i,s=1;while(++e.p<e.s.length&&(i=e.s.charCodeAt(e.p),
!a(i,l)))if(i===95){if(s&1)TomlError.x("illegal underscore",e);s=3}else if(!n(i,r))TomlError.x(`illegal character in numeric literal`,e);else if(s&1)s--;if(s&1)TomlError.x("unfinished numeric value",e);let o=e.s.slice(t+2,e.p);if(s)o=o.replaceAll("_","");return p(e,o,r,t)}function p(e,t,r,l){if(e.bi!==true)e:{let i=parseInt(t,r);if(!Number.isSafeInteger(i)){if(e.bi)break e;TomlError.x("integer value cannot be represented losslessly",e,l)}return i}
return r===10?BigInt(t):BigInt((r===2?"0b":r===8?"0o":"0x")+t)}function d(e,t,r){let l,i=e.p++;if(!n(t)||!n(e.s.charCodeAt(e.p++))||!n(e.s.charCodeAt(e.p++))||!n(e.s.charCodeAt(e.p++)))return c(e,e.p=i,t,0,r);e.p+=5;if(!n(e.s.charCodeAt(e.p++)))TomlError.x("invalid date-time: date part is malformed",e,i);if(e.p>=e.s.length||((t=e.s.charCodeAt(e.p))!==32||(l=true,!n(e.s.charCodeAt(e.p+1))))&&t!==84&&t!==116){let t=e.s.slice(i,e.p);return m(e,t,3,false,i)}
if(e.s.charCodeAt(e.p+=3)!==58)TomlError.x("invalid date-time: time part is malformed",e,i);if(e.s.charCodeAt(e.p+=3)===58)e.p+=3;if(e.s.charCodeAt(e.p)===46)while(n(e.s.charCodeAt(++e.p)));if(t=e.s.charCodeAt(e.p)){if(t===90||t===122){let t=e.s.slice(i,++e.p);return m(e,t,1,l,i,"[+00:00]")}if(t===43||t===45){let t=e.s.slice(i,e.p+=6);return m(e,t,1,l,i,!e.ld&&"["+e.s.slice(e.p-6,e.p)+"]")}}let s=e.s.slice(i,e.p);return m(e,s,2,l,i)}function h(e,t,r){let l=e.p
;if(!n(t)||!n(e.s.charCodeAt(++e.p)))return c(e,--e.p,t,0,r);if(e.s.charCodeAt(e.p+=4)===58)e.p+=3;if(e.s.charCodeAt(e.p)===46)while(n(e.s.charCodeAt(++e.p)));let i=e.s.slice(l,e.p);return m(e,i,4,false,l)}function m(e,t,r,l,i,s){if(e.ld){let s=new TomlDate(t,r,l);if(!s.isValid())TomlError.x("invalid date",e,i);return s}try{if(s)t+=s;switch(r){case 1:return Temporal.ZonedDateTime.from(t);case 2:return Temporal.PlainDateTime.from(t);case 3:return Temporal.PlainDate.from(t);case 4:
return Temporal.PlainTime.from(t)}}catch(t){TomlError.x(t instanceof Error?t.message:""+t,e,i)}}
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
function T(e){for(;e.p<e.s.length;e.p++){let t=e.s.charCodeAt(e.p);if(t===10)break;if(t===13&&e.s.charCodeAt(e.p+1)===10){e.p++;break}if(t<32&&t!==9||t===127)TomlError.x("control characters are not allowed in comments",e)}}function A(e,t,r){let l;while(e.p<e.s.length){while(e.p<e.s.length&&((l=e.s.charCodeAt(e.p))===32||l===9||!t&&(l===10||l===13&&e.s.charCodeAt(e.p+1)===10)))e.p++;if(r||l!==35)break;T(e)}}
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
function C(e,t=61){let r;let l=0;let i=[];let o;let n=e.s.charCodeAt(r=e.p);do{if(n===t){if(!l)TomlError.x("unexpected end of key",e);if(l===1)i.push(e.s.slice(o,e.p));return e.p++,i}else if(n===46){if(!l)TomlError.x("illegal empty bare key",e);if(l===1)i.push(e.s.slice(o,e.p));l=0}else if(!l&&(n===34||n===39)){if(n===e.s.charCodeAt(e.p+1)&&n===e.s.charCodeAt(e.p+2))TomlError.x("illegal quoted key: multiline strings are not allowed",e);i.push(s(e));l=2;e.p--}else if(n===32||n===9){if(l===1){
i.push(e.s.slice(o,e.p));l=2}}else if(l===2||n<48&&n!==45||n>57&&n<65||n>90&&n<97&&n!==95||n>122)TomlError.x("illegal character in key",e);else if(!l){l=1;o=e.p}}while(n=e.s.charCodeAt(++e.p));TomlError.x("incomplete key-value: cannot find end of key",e,r)}function g(e){let t=e.p++;let r=Object.create(null);let l=new Set;let i;while(e.p<e.s.length){A(e);if((i=e.s.charCodeAt(e.p))===125){e.p++;return r}let t;let s=r;let o=false;let n=e.p;let a=C(e);for(let r=0;r<a.length;r++){
if(r)s=o?s[t]:s[t]=Object.create(null);t=a[r];if((o=Object.hasOwn(s,t))&&(typeof s[t]!=="object"||l.has(s[t])))TomlError.x("trying to redefine an already defined value",e,n);let i=t==="__proto__";if(e.uk&&(i||t==="constructor")){s=e.uk!==1&&TomlError.x("document contains an unsafe property",e,n);break}if(!o&&i)Object.defineProperty(s,t,{enumerable:true,configurable:true,writable:true})}if(o)TomlError.x("trying to redefine an already defined value",e,n);A(e,true,true);let c=f(e,125)
;if(s&&typeof(s[t]=c)==="object")l.add(c);A(e);if((i=e.s.charCodeAt(e.p++))===125)return r;if(i!==44)TomlError.x("expected comma or end of structure",e,e.p-1)}TomlError.x("unfinished table",e,t)}function x(e){let t=e.p++;let r=[];let l;while(e.p<e.s.length){A(e);if((l=e.s.charCodeAt(e.p))===93){e.p++;return r}r.push(f(e,93));A(e);if((l=e.s.charCodeAt(e.p++))===93)return r;if(l!==44)TomlError.x("expected comma or end of structure",e,e.p-1)}TomlError.x("unfinished array",e,t)}
/*!
 * Copyright (c) Squirrel Chat et al., All rights reserved.
 * SPDX-License-Identifier: BSD-3-Clause
 *
 * Redistribution and use in source and binary forms, with or without
 * modification, are permitted provided that the following conditions are met:
 *
 * 1. Redistributions of source code must retain the above copyright notice, this
 *    list of conditions and the following disclaimer.
 * 2. Redistributions in binary form must reproduce the above copyright notice,
 *    this list of conditions and the following disclaimer in the
 *    documentation and/or other materials provided with the distribution.
 * 3. Neither the name of the copyright holder nor the names of its contributors
 *    may be used to endorse or promote products derived from this software without
 *    specific prior written permission.
 *
 * THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
 * ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
 * WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
 * DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
 * FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
 * DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
 * SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
 * CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
 * OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
 * OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
 */
function b(e,t,r,l,i){let s=r;let o=l;let n;let a=false;let f;for(let r=0;r<t.length;r++){if(r){s=a?s[n]:s[n]=Object.create(null);o=(f=o[n]).c;if(i===0&&(f.t===1||f.t===2))return null;if(f.t===2){let e=s.length-1;s=s[e];o=o[e].c}}n=t[r];if((a=Object.hasOwn(s,n))&&o[n]?.t===0&&o[n]?.d)return null;if(!a){let l=n==="__proto__";if(e.uk&&(l||n==="constructor"))return false;if(l){Object.defineProperty(s,n,{enumerable:true,configurable:true,writable:true});Object.defineProperty(o,n,{enumerable:true,
configurable:true,writable:true})}o[n]={t:r<t.length-1&&i===2?3:i,d:false,i:0,c:Object.create(null)}}}f=o[n];if(f.t!==i&&!(i===1&&f.t===3))return null;if(i===2){if(!f.d){f.d=true;s[n]=[]}s[n].push(s=Object.create(null));f.c[f.i++]=f={t:1,d:false,i:0,c:Object.create(null)}}if(f.d)return null;f.d=true;if(i===1)s=a?s[n]:s[n]=Object.create(null);else if(i===0&&a)return null;return[n,s,f.c]}function E(e,t,r){
if(t===null||e.uk===2)TomlError.x(t===null?"trying to redefine an already defined table or value":"document contains an unsafe property",e,r)}function w(e,t={}){let r={s:e,p:0,d:t.maxDepth??1e3,bi:t.integersAsBigInt??false,ld:t.useLegacyDate??true,uk:t.unsafeKeyBehaviour==="throw"?2:t.unsafeKeyBehaviour==="drop"?1:0};let l=Object.create(null);let i=Object.create(null);let s;let o=false;let n=l;let a=i;if(e.charCodeAt(0)===65279)r.p++;A(r);while(r.p<e.length){if(e.charCodeAt(r.p)===91){
let t=e.charCodeAt(++r.p)===91;s=r.p+=+t;o=false;let f=C(r,93);if(t){if(e.charCodeAt(r.p)!==93)TomlError.x("expected end of table array declaration",r);r.p++}let c=b(r,f,l,i,t?2:1);if(!c){E(r,c,s);o=true}else{a=c[2];n=c[1]}}else{s=r.p;let e=C(r);let t=b(r,e,n,a,0);if(!t&&!o)E(r,t,s);A(r,true,true);let l=f(r,void 0);if(t&&!o)t[1][t[0]]=l}A(r,true)
;if(r.p<e.length&&(s=e.charCodeAt(r.p))!==10&&(s!==13||e.charCodeAt(r.p+1)!==10))TomlError.x("each key-value declaration must be followed by an end-of-line",r);A(r)}return l}}};
