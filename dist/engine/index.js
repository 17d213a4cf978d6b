/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 203:
/***/ ((module) => {

module.exports = require("stream");

/***/ }),

/***/ 193:
/***/ ((module) => {

module.exports = require("string_decoder");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  action: () => (/* reexport */ main),
  cli: () => (/* reexport */ main_main),
  library: () => (/* reexport */ library_namespaceObject)
});

// NAMESPACE OBJECT: ./src/library/index.ts
var library_namespaceObject = {};
__nccwpck_require__.r(library_namespaceObject);
__nccwpck_require__.d(library_namespaceObject, {
  InfillError: () => (InfillError),
  JsonPlaceholderReplacer: () => (JsonPlaceholderReplacer),
  SwapDirectiveTemplate: () => (SwapDirectiveTemplate),
  SwapTransform: () => (SwapTransform),
  fillFiles: () => (fillFiles),
  fillText: () => (fillText)
});

;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_namespaceObject.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = require("crypto");
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = require("fs");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_namespaceObject.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_namespaceObject.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_namespaceObject.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_namespaceObject.EOL}${convertedValue}${external_os_namespaceObject.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class oidc_utils_OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(oidc_utils_OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return __awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = oidc_utils_OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return __awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = oidc_utils_OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield oidc_utils_OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_namespaceObject.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_namespaceObject.constants.R_OK | external_fs_namespaceObject.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_namespaceObject.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_namespaceObject.platform();
const arch = external_os_namespaceObject.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function core_setSecret(secret) {
    command_issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', file_command_prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_namespaceObject.EOL);
    command_issueCommand('set-output', { name }, utils_toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function core_debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_namespaceObject.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
;// CONCATENATED MODULE: ./src/values/error.ts
class InfillError extends Error {
    place;
    name = 'InfillError';
    constructor(message, place = {}) {
        super(message);
        this.place = place;
    }
}

;// CONCATENATED MODULE: ./src/values/failure.ts

class Failure extends InfillError {
    code;
    constructor(code, message, place) {
        super(message, place);
        this.code = code;
    }
}
function expected(error) {
    if (error instanceof Failure)
        return error;
    throw error;
}
function recoverable(error) {
    const failure = expected(error);
    if (failure.code === 'out-of-memory')
        throw failure;
    return failure;
}
function unlessFailing(work) {
    try {
        return work();
    }
    catch (error) {
        recoverable(error);
        return undefined;
    }
}
function inFile(error, file) {
    const { code, message, place } = expected(error);
    return new Failure(code, message, file === '' ? place : { ...place, file: place.file ?? file });
}

;// CONCATENATED MODULE: ./src/placeholders/delimiters.ts

const DEFAULT_DELIMITERS = ['{{ }}', '<< >>'];
const ENVSUBST = { start: '$', separator: '.', end: '' };
function parseDelimiters(line) {
    if (line.trim().toLowerCase() === 'envsubst')
        return ENVSUBST;
    const [start, second, third, ...extra] = line.trim().split(/\s+/);
    if (start === undefined || second === undefined || extra.length > 0) {
        throw new Failure('bad-input', 'Each entry of delimiters must be "START END" or "START SEPARATOR END", with spaces between, ' +
            'such as "#{ }#", or one of the words envsubst and none. Give one entry a line.');
    }
    return third === undefined ? { start, separator: '.', end: second } : { start, separator: second, end: third };
}

;// CONCATENATED MODULE: ./src/values/limits.ts

const MIB = 1024 * 1024;
const MAX_STRUCTURED_BYTES = 256 * MIB;
const MAX_VALUE_SIZE = 64 * MIB;
const MAX_NESTING = 256;
const MAX_EXPANSION = 32;
const MAX_PLACEHOLDER_LENGTH = 1024;
function checkNesting(depth) {
    if (depth <= MAX_NESTING)
        return;
    throw new Failure('limit', `The data exceeds the limit of ${MAX_NESTING} levels of nesting. Flatten it.`);
}
function checkValueSize(size) {
    if (size <= MAX_VALUE_SIZE)
        return;
    throw new Failure('limit', `A value exceeds the limit of ${MAX_VALUE_SIZE / MIB} MiB when expanded. ` +
        'Look for aliases or placeholders that repeat one another.');
}

;// CONCATENATED MODULE: ./src/values/heap.ts

const ITEMS_PER_LOOK = 16_384;
let hasRoom;
let items = 0;
function setHeapGauge(gauge) {
    hasRoom = gauge;
}
function needHeap(bytes) {
    if (hasRoom === undefined || hasRoom(bytes))
        return;
    throw new Failure('out-of-memory', "This needs more memory than Node's heap has. Split it, or set NODE_OPTIONS to --max-old-space-size=N, with N in MB.");
}
const BYTES_TO_GROW = 12;
function countItem(listLength = 0) {
    if (++items < ITEMS_PER_LOOK)
        return;
    items = 0;
    needHeap(listLength * BYTES_TO_GROW);
}

;// CONCATENATED MODULE: ./src/values/places.ts
function countCharacters(text) {
    if (!/[\uD800-\uDBFF]/.test(text))
        return text.length;
    let count = 0;
    for (let at = 0; at < text.length; at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1)
        count++;
    return count;
}
class Cursor {
    width;
    #line = 1;
    #column = 1;
    #afterReturn = false;
    constructor(width = countCharacters) {
        this.width = width;
    }
    get place() {
        return { line: this.#line, column: this.#column };
    }
    passAll(piece, spans, isLast) {
        let passed = 0;
        const places = spans.map(({ start }) => {
            this.pass(piece.slice(passed, start));
            passed = start;
            return this.place;
        });
        if (!isLast)
            this.pass(piece.slice(passed));
        return places;
    }
    pass(text) {
        if (text === '')
            return;
        const lineEnd = /\r\n?|\n/g;
        let lineStart = this.#afterReturn && text.startsWith('\n') ? 1 : 0;
        for (lineEnd.lastIndex = lineStart; lineEnd.test(text); lineStart = lineEnd.lastIndex) {
            this.#line++;
            this.#column = 1;
        }
        this.#column += this.width(text.slice(lineStart));
        this.#afterReturn = text.endsWith('\r');
    }
}
function placesOf(pieces, offsets) {
    const places = [];
    const cursor = new Cursor();
    let base = 0;
    for (const piece of pieces) {
        let passed = 0;
        for (let next; (next = (offsets[places.length] ?? Infinity) - base) <= piece.length; passed = next) {
            cursor.pass(piece.slice(passed, next));
            places.push(cursor.place);
        }
        if (places.length === offsets.length)
            break;
        cursor.pass(piece.slice(passed));
        base += piece.length;
    }
    return places;
}
function placeOf(text, offset) {
    return placesOf([text], [offset])[0];
}

;// CONCATENATED MODULE: ./src/values/no-break-space.ts


const AS_SYNTAX = /(?<=^[ \t]*(?:-|[\w."'-]+[ \t]*[:=]?)?)\u00A0/gm;
function noBreakSpaceNear(text, { line } = {}) {
    if (!text.includes('\u00A0'))
        return undefined;
    const places = placesOf([text], [...text.matchAll(AS_SYNTAX)].map(({ index }) => index));
    const place = places.find((each) => line === undefined || each.line === line || each.line === line - 1);
    return (place &&
        new Failure('no-break-space', 'This is a no-break space, which does not count as a space here. Type a plain one.', place));
}

;// CONCATENATED MODULE: ./src/formats/outline.ts




function attach(parent, child, key = String(parent.children.length)) {
    countItem();
    child.key = key;
    child.parent = parent;
    parent.children.push(child);
    return child;
}
function numberRepeats(children) {
    const counts = new Map();
    for (const child of children) {
        child.ordinal = counts.get(child.key) ?? 0;
        counts.set(child.key, child.ordinal + 1);
    }
}
function isEntries(added) {
    return added instanceof Map;
}
function isNewList(added) {
    return Array.isArray(added);
}
function isNewValue(added) {
    return !isEntries(added) && !isNewList(added);
}
function opened(tree, staysWhole = () => false, above = []) {
    const open = (added, key) => {
        const keys = [...above, key];
        if (!isNewValue(added))
            return opened(added, staysWhole, keys);
        if (added.members === undefined)
            return added;
        return staysWhole(keys) ? { ...added, members: undefined } : opened(added.members, staysWhole, keys);
    };
    const whole = tree;
    const result = isNewList(whole)
        ? whole.map((item, index) => open(item, String(index)))
        : new Map([...whole].map(([key, added]) => [key, open(added, key)]));
    return result;
}
function flattened(entries) {
    return [...entries].flatMap(([key, added]) => {
        if (isNewList(added))
            throw new Failure('malformed', 'No list can stand here. Leave out the brackets, and give the whole value.');
        return isEntries(added) ? flattened(added).map(([rest, leaf]) => [`${key}.${rest}`, leaf]) : [[key, added]];
    });
}
function keyPiece(position, key) {
    return { position, what: { value: key, isKey: true } };
}
function insertionAt(offset, pieces) {
    return { start: offset, end: offset, pieces };
}
function malformed(format, problem, text, offset) {
    const place = placeOf(text, Math.min(offset, text.length));
    return (noBreakSpaceNear(text, place) ??
        new Failure('malformed', `This is not valid ${format} (${problem}). Correct the syntax here.`, place));
}
function lineageOf(node) {
    const nodes = [];
    for (let at = node; at.parent !== undefined; at = at.parent)
        nodes.push(at);
    return nodes.reverse();
}

;// CONCATENATED MODULE: ./src/values/span.ts

const NEVER = 2 ** 30 - 1;
const BATCH = 8192;
function replaceSpans(text, spans, contentOf) {
    const batches = [];
    const pieces = [];
    let copied = 0;
    for (const span of spans) {
        pieces.push(text.slice(copied, span.start), contentOf(span));
        copied = span.end;
        if (pieces.length < BATCH)
            continue;
        if (batches.length === 0)
            needHeap(2 * text.length);
        batches.push(pieces.splice(0).join(''));
    }
    return batches.concat(pieces, text.slice(copied)).join('');
}
function applyEdits(text, edits) {
    return replaceSpans(text, edits, ({ content }) => content);
}
function* matchesIn(text, pattern) {
    for (const { 0: content, index: start } of text.matchAll(pattern))
        yield { start, end: start + content.length, content };
}
function replaceMatches(text, pattern, contentOf) {
    if (text.length <= BATCH)
        return text.replace(pattern, contentOf);
    return replaceSpans(text, matchesIn(text, pattern), ({ content, start }) => contentOf(content, start));
}
function occurrences(text, mark) {
    return text.split(mark).length - 1;
}
function lineBefore(text, offset, reach) {
    return (text
        .slice(Math.max(offset - reach, 0), offset)
        .split(/[\r\n]/)
        .at(-1) ?? '');
}
function lineAfter(text, offset, reach) {
    return text.slice(offset, offset + reach).split(/[\r\n]/, 1)[0] ?? '';
}
function detached(slice) {
    return ` ${slice}`.slice(1);
}
class SpanCursor {
    spans;
    #index = 0;
    constructor(spans) {
        this.spans = spans;
    }
    indexFrom(offset) {
        const { spans } = this;
        while (this.#index > 0 && spans[this.#index - 1].start >= offset)
            this.#index--;
        while (this.#index < spans.length && spans[this.#index].start < offset)
            this.#index++;
        return this.#index;
    }
    nextStart(offset) {
        const index = this.indexFrom(offset);
        return index < this.spans.length ? this.spans[index].start : NEVER;
    }
    overlaps({ start, end }) {
        return (this.spans[this.indexFrom(end) - 1]?.end ?? 0) > start;
    }
    touches({ start, end }) {
        return (this.spans[this.indexFrom(end + 1) - 1]?.end ?? -1) >= start;
    }
    within({ start, end }) {
        return this.spans.slice(this.indexFrom(start), this.indexFrom(end));
    }
}

;// CONCATENATED MODULE: ./src/formats/syntax/lexing.ts

function mask(text, spans) {
    return replaceSpans(text, spans, ({ start, end }) => 'x'.repeat(end - start));
}
function find(text, token, from) {
    const found = text.indexOf(token, from);
    return found < 0 ? text.length : found;
}
function findEnd(text, token, from) {
    return Math.min(find(text, token, from) + token.length, text.length);
}
function search(text, global, from) {
    global.lastIndex = from;
    return global.exec(text)?.index ?? text.length;
}
function matchesAt(text, sticky, at) {
    sticky.lastIndex = at;
    return sticky.test(text);
}
function skip(text, sticky, from) {
    sticky.lastIndex = from;
    return sticky.test(text) ? sticky.lastIndex : from;
}
const REST_OF_LINE = /[^\r\n]*/y;
const SPACE = /\s*/y;
const GAP = /[ \t]*/y;
function skipGap(text, from) {
    return skip(text, GAP, from);
}
function lineStart(text, at) {
    return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}
function lineEnd(text, from) {
    return skip(text, REST_OF_LINE, from);
}
function skipSpace(text, from) {
    return skip(text, SPACE, from);
}
function skipComment(text, from) {
    if (text[from] !== '/')
        return from;
    if (text[from + 1] === '*')
        return findEnd(text, '*/', from + 2);
    return text[from + 1] === '/' ? lineEnd(text, from) : from;
}
function nextSignificant(text, from) {
    for (let at = from;;) {
        const next = text.charCodeAt(at);
        if (next > 0x2f && next < 0x80)
            return at;
        const after = skipComment(text, skipSpace(text, at));
        if (after === at)
            return at;
        at = after;
    }
}
function findUnescaped(text, quote, from) {
    for (let at = find(text, quote, from);; at = find(text, quote, at + 1)) {
        if (at === text.length || !isEscaped(text, at))
            return at;
    }
}
function isEscaped(text, at) {
    let first = at;
    while (text[first - 1] === '\\')
        first--;
    return (at - first) % 2 === 1;
}

;// CONCATENATED MODULE: ./src/formats/syntax/layout.ts


const SAMPLE = 16_384;
function lineBreakOf(text) {
    const lineBreakIn = (part) => /\r\n|\n|\r(?!$)/.exec(part)?.[0];
    return lineBreakIn(text.slice(0, SAMPLE)) ?? /\r\n?|\n/.exec(text.slice(-SAMPLE))?.[0] ?? '\n';
}
function marginAt(text, offset) {
    const from = Math.max(offset - SAMPLE, 0);
    const start = from + lineStart(text.slice(from, offset), offset - from);
    return start === from && from > 0 ? '' : text.slice(start, skipGap(text, start));
}
function startsLine(text, offset) {
    let start = offset;
    while (text[start - 1] === ' ' || text[start - 1] === '\t')
        start--;
    return start === 0 || text[start - 1] === '\n';
}
function indentUnitOf(text) {
    return /^[ \t]+(?=["'<\w])/m.exec(text.slice(0, SAMPLE))?.[0] ?? '  ';
}
function linesAfter(text, offset, lines) {
    const lineBreak = lineBreakOf(text);
    if (offset === undefined && /^$|[\r\n]/.test(text.slice(-1)))
        return linesAt(text, text.length, lines);
    return insertionAt(lineEnd(text, offset ?? text.length), lines.flatMap((line) => [lineBreak, ...line]));
}
function linesAt(text, offset, lines) {
    const lineBreak = lineBreakOf(text);
    return insertionAt(offset, lines.flatMap((line) => [...line, lineBreak]));
}

;// CONCATENATED MODULE: ./src/values/value.ts


class Decimal {
    spelling;
    constructor(spelling) {
        this.spelling = spelling;
    }
}
const NUMBER_SYNTAX = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/.source;
const JSON_NUMBER = new RegExp(`^${NUMBER_SYNTAX}$`);
const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
function isMap(value) {
    return value instanceof Map;
}
function isMapOrList(value) {
    return isMap(value) || isList(value);
}
function isList(value) {
    return Array.isArray(value);
}
function childOf(value, key) {
    if (isMap(value))
        return value.get(key);
    return isList(value) && /^(?:0|[1-9]\d*)$/.test(key) ? value[Number(key)] : undefined;
}
function retype(text) {
    if (text === 'true' || text === 'false')
        return text === 'true';
    if (!PLAIN_DECIMAL.test(text))
        return text;
    const number = Number(text);
    return String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? new Decimal(text) : text;
}
function mapLeaves(value, change) {
    countItem();
    if (isList(value))
        return value.map((item) => mapLeaves(item, change));
    if (isMap(value))
        return new Map([...value].map(([key, item]) => [key, mapLeaves(item, change)]));
    return change(value);
}
const extents = new WeakMap();
const WORTH_REMEMBERING = 256;
function extentOf(value) {
    if (!isMapOrList(value)) {
        const text = value instanceof Decimal ? value.spelling : String(value);
        return { size: text.length, depth: 0 };
    }
    let extent = extents.get(value);
    if (extent === undefined) {
        let size = 2;
        let depth = 0;
        for (const [key, item] of value.entries()) {
            const inner = extentOf(item);
            size += inner.size + 3 + (typeof key === 'string' ? key.length : 0);
            depth = Math.max(depth, inner.depth);
        }
        extent = { size, depth: depth + 1 };
        if (size >= WORTH_REMEMBERING)
            extents.set(value, extent);
    }
    return extent;
}
function checkExtent(value) {
    const { size, depth } = extentOf(value);
    checkValueSize(size);
    checkNesting(depth);
}
function leafPaths(name, value) {
    return isMap(value) ? [...value].flatMap(([key, inner]) => leafPaths(`${name}.${key}`, inner)) : [name];
}

;// CONCATENATED MODULE: ./src/values/serialize.ts

const COMPACT_JSON = { string: (text) => JSON.stringify(text) };
function serialize(value, notation = COMPACT_JSON) {
    if (typeof value === 'string')
        return notation.string(value);
    if (value instanceof Decimal)
        return notation.number?.(value.spelling) ?? value.spelling;
    if (value === null)
        return notation.null?.() ?? 'null';
    const { key = notation.string, colon = ':', comma = ',' } = notation;
    if (isList(value))
        return `[${value.map((item) => serialize(item, notation)).join(comma)}]`;
    if (!isMap(value))
        return String(value);
    return `{${[...value].map(([name, item]) => key(name) + colon + serialize(item, notation)).join(comma)}}`;
}
function textOf(value) {
    return typeof value === 'string' ? value : serialize(value);
}
function leafTexts(value) {
    const texts = [];
    mapLeaves(value, (leaf) => {
        texts.push(textOf(leaf));
        return leaf;
    });
    return texts;
}

;// CONCATENATED MODULE: ./src/formats/parts.ts


const LOOK_BEHIND = 64;
function insertOf(value, isCast, isVerbatim = false, secrets = []) {
    return { kind: 'value', value, text: textOf(value), isCast, isVerbatim, secrets };
}
function onlyValue({ own, inserts }) {
    const first = inserts[0];
    return inserts.length === 1 && own[0] === '' && own[1] === '' && !first?.isVerbatim ? first?.value : undefined;
}
function bareValue(parts) {
    const only = onlyValue(parts);
    return typeof only === 'string' && !parts.inserts[0]?.isCast ? retype(only) : only;
}
function unquoted(parts) {
    if (parts.inserts.every((insert) => insert.unquoted === undefined))
        return parts;
    const inserts = parts.inserts.map((insert) => insert.unquoted === undefined ? insert : insertOf(insert.unquoted, true, false, insert.secrets));
    return { ...parts, inserts };
}
function unquotedIfAlone(parts) {
    return onlyValue(parts) === undefined ? parts : unquoted(parts);
}
function onlyDefault({ own, isDefault }) {
    return isDefault ? own[0] : undefined;
}
function anyValueHas({ inserts }, pattern) {
    return inserts.some(({ text, isVerbatim }) => !isVerbatim && pattern.test(text));
}
function render(parts, escape, own = parts.own) {
    let before = '';
    const forms = parts.inserts.map(({ text, isVerbatim }, index) => {
        before = tailOf(before, own[index] ?? '');
        const form = isVerbatim ? text : escape(text, before, own[index + 1] ?? '');
        if (index + 2 < own.length)
            before = tailOf(before, form);
        return form;
    });
    return { own, forms };
}
function tailOf(earlier, later) {
    return (later.length < LOOK_BEHIND ? earlier + later : later).slice(-LOOK_BEHIND);
}
function paste(parts, own = parts.own) {
    return { own, forms: parts.inserts.map(({ text }) => text) };
}
function enclose(written, open, close = open) {
    const own = written.own.slice();
    own[0] = open + (own[0] ?? '');
    own[own.length - 1] += close;
    return { own, forms: written.forms, doubt: written.doubt, leafForm: written.leafForm };
}
function joined({ own, forms }) {
    const pieces = [own[0] ?? ''];
    forms.forEach((form, index) => pieces.push(form, own[index + 1] ?? ''));
    return pieces.join('');
}
function preview(parts, { own, forms } = paste(parts)) {
    return joined({ own, forms: forms.map((form, index) => (parts.inserts[index]?.isVerbatim ? 'x' : form)) });
}
function writeTyped(parts, value, notation) {
    const text = serialize(value, notation);
    const losesZero = value instanceof Decimal && /\.\d*0$/.test(value.spelling) && !parts.inserts[0]?.isCast;
    const doubt = losesZero ? { code: 'trailing-zero' } : undefined;
    if (parts.inserts.length === 0)
        return { own: [text], forms: [], doubt };
    if (typeof value === 'string')
        return { own: [text.charAt(0), text.slice(-1)], forms: [text.slice(1, -1)] };
    return { own: ['', ''], forms: [text], doubt, leafForm: (leaf) => notation.string(leaf).slice(1, -1) };
}

;// CONCATENATED MODULE: ./src/formats/syntax/escapes.ts

const SHORT_ESCAPES = {
    '\n': '\\n',
    '\r': '\\r',
    '\t': '\\t',
    '\\': '\\\\',
    '"': '\\"',
};
const SHORT_MEANINGS = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
function backslashEscape(character) {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`);
}
function escapeUnits(text) {
    return text.replace(/[^\0-\x7F]/g, backslashEscape);
}
const CONTROL_OR_QUOTING = /[\0-\x1F\x7F"\\]/g;
function escapeCodePoints(text, asciiOnly, special = CONTROL_OR_QUOTING) {
    const escaped = text.replace(special, backslashEscape);
    return asciiOnly ? escaped.replace(/[^\0-\x7F\p{Cs}]/gu, backslashEscape) : escaped;
}
function escapeJson(text, asciiOnly) {
    const escaped = /[^ !#-[\]-~]/.test(text) ? JSON.stringify(text).slice(1, -1) : text;
    return asciiOnly ? escapeUnits(escaped) : escaped;
}
function readEscapes(source) {
    return source.replace(/\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/g, (escape) => escape.length > 2
        ? String.fromCodePoint(parseInt(escape.slice(2), 16))
        : (SHORT_MEANINGS[escape.charAt(1)] ?? escape.charAt(1)));
}
const SCRIPT_MEANINGS = { v: '\v', 0: '\0', '\r': '', '\n': '' };
function readScriptEscapes(source) {
    const escapes = /\\(?:u\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^])/g;
    return source.replace(escapes, (escape, codePoint) => codePoint === undefined
        ? (SCRIPT_MEANINGS[escape.charAt(1)] ?? readEscapes(escape))
        : String.fromCodePoint(parseInt(codePoint, 16)));
}
function afterBackslash(escape) {
    return (text, before, after) => (isEscaped(before, before.length) ? '\\' : '') + escape(text, before, after);
}
function breakUp(sequence, wedge, text, before, after) {
    const reach = sequence.length - 1;
    const lead = before.slice(-reach);
    const whole = lead + text + after.slice(0, reach);
    const end = lead.length + text.length;
    let result = '';
    let copied = lead.length;
    for (let at = whole.indexOf(sequence); at >= 0; at = whole.indexOf(sequence, at + 1)) {
        const cut = Math.min(at + reach, end);
        result += whole.slice(copied, cut) + wedge;
        copied = cut;
    }
    return result + whole.slice(copied, end);
}

;// CONCATENATED MODULE: ./src/formats/syntax/positions.ts




const FOREIGN = { role: 'foreign', write: paste };
class CannotHold extends Failure {
    problem;
    constructor(code, problem, remedy) {
        super(code, `${problem}. ${remedy}.`);
        this.problem = problem;
    }
}
function cannotHold(problem, remedy) {
    return new CannotHold('cannot-hold', problem, remedy);
}
function needsFilter(problem, remedy) {
    return new CannotHold('needs-filter', problem, remedy);
}
function comment(...endings) {
    const escape = (text, before, after) => endings.reduce((safe, ending) => breakUp(ending, ' ', safe, before, after), text.replace(/\r\n|[\0-\x08\n-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, ' '));
    return { role: 'comment', write: (parts) => render(parts, escape) };
}
const LINE_COMMENT = comment();
const BLOCK_COMMENT = comment('*/');
function restricted(role, allowed, rule) {
    const write = (parts) => {
        if (allowed.test(preview(parts)))
            return paste(parts);
        throw needsFilter(rule, 'Correct the value, or add the raw filter to write it as it is');
    };
    return { role, write };
}
function inRoles(position) {
    return { value: position, key: { ...position, role: 'key' }, markup: { ...position, role: 'markup' } };
}
function quoteWhole(parts, escape) {
    const own = parts.own.map((text) => escape(text, false));
    return enclose(render(parts, (text) => escape(text, parts.asciiOnly), own), '"');
}
function notationOf({ escape, notation }, { asciiOnly }) {
    return { ...notation, string: (text) => `"${escape(text, asciiOnly)}"` };
}
function writeBare(given, literals) {
    const parts = unquotedIfAlone(given);
    const bare = bareValue(parts);
    if (bare !== undefined)
        return writeTyped(parts, bare, notationOf(literals, parts));
    const pasted = paste(parts);
    const fallback = onlyDefault(parts);
    if (fallback !== undefined && literals.isLiteral(fallback))
        return pasted;
    const isText = parts.inserts.some(({ isCast, value }) => isCast && typeof value === 'string');
    return isText || typeof retype(joined(pasted)) === 'string' ? quoteWhole(parts, literals.escape) : pasted;
}
function surrounded(position, before, after) {
    return { ...position, write: (parts) => enclose(position.write(parts), before, after) };
}

;// CONCATENATED MODULE: ./src/formats/syntax/entries.ts



function* slotsOfEntries(entries) {
    for (const { key, value } of entries) {
        yield key;
        if (value !== undefined)
            yield value;
    }
}
function mapNode(start, end) {
    return { kind: 'map', start, end, key: '', parent: undefined, children: [] };
}
function addEntry(map, key, entry) {
    const { start, end } = entry.value;
    attach(map, { kind: 'scalar', start, end, key, parent: map, children: [], entry }, key);
}
function entryLines(text, like, entries, style) {
    const between = like === undefined ? '' : text.slice(like.key.end, like.value.start);
    const spaced = /^ +[=:]$/.test(between) && /^[\r\n]?$/.test(text.charAt(like?.value.start ?? 0)) ? `${between} ` : between;
    const separator = /^[ \t]*[=:][ \t]*$/.test(spaced) ? spaced : '=';
    const margin = like === undefined
        ? ''
        : marginAt(text, like.key.start) + (/^export\s+/.exec(text.slice(like.key.start, like.key.end))?.[0] ?? '');
    return entries.map(([key, what]) => [margin, keyPiece(style.key, key), separator, { position: style.value, what }]);
}
function valueSlot(text, { key, value }) {
    if (value.start < value.end)
        return value;
    const between = text.slice(key.end, value.start);
    const before = between === '' ? '=' : /^ +[=:]$/.test(between) ? ' ' : '';
    return { ...value, position: surrounded(value.position, before, /^[#;]/.test(text.charAt(value.end)) ? ' ' : '') };
}
function modelEntry(text, nodes) {
    const isOnOneLine = ({ entry, start, end }) => entry !== undefined && start < end && !/[\r\n]/.test(text.slice(start, end));
    return (nodes.findLast(isOnOneLine) ?? nodes.findLast(({ entry }) => entry !== undefined))?.entry;
}
function outlineEntries(text, entries, style) {
    const root = mapNode(0, text.length);
    for (const { key, value } of entries)
        if (value !== undefined)
            addEntry(root, style.readKey(text.slice(key.start, key.end)), { key, value });
    return {
        documents: [root],
        valueOf: ({ start, end, entry }) => entry && style.readValue(text.slice(start, end), entry.value.position),
        slotFor: ({ entry }) => valueSlot(text, entry),
        flatKeys: (_, keys) => [keys.join('.')],
        extend(node, added) {
            const last = root.children.at(-1);
            return node === root
                ? [linesAfter(text, last?.end, entryLines(text, modelEntry(text, root.children), flattened(added), style))]
                : undefined;
        },
    };
}

;// CONCATENATED MODULE: ./src/formats/shell/words.ts
function escapeInDoubleQuotes(text) {
    return text.replace(/["$`\\]/g, '\\$&');
}
function readDoubleQuoted(source) {
    return source.replace(/\\(["$`\\])/g, '$1');
}
function closeVariable(text) {
    return text.replace(/\\[^]|\$\$|\$([A-Za-z_]\w*)?$/g, (found, name) => name !== undefined ? `\${${name}}` : found === '$' ? '\\$' : found);
}

;// CONCATENATED MODULE: ./src/formats/dotenv/positions.ts




const DISPUTED = {
    '': /[^\p{L}\p{M}\p{N}_@%+=:,./-]/u,
    "'": /['\r]|\\$/,
    '"': /["$`\\\r]/,
};
function forShellOnly(written) {
    return { ...written, doubt: { code: 'readers-disagree' } };
}
function writeLiteral(parts, ownQuote) {
    const whole = preview(parts);
    const quotes = anyValueHas(parts, /\n/) ? ['"', "'"] : [ownQuote, "'", '"'];
    const quote = quotes.find((kind) => !DISPUTED[kind].test(whole));
    if (quote !== undefined)
        return enclose(paste(parts), quote);
    return forShellOnly(enclose(render(parts, escapeInDoubleQuotes, parts.own.map(escapeInDoubleQuotes)), '"'));
}
function precedesValue({ inserts }, index) {
    return inserts[index]?.isVerbatim === false;
}
function isInsideExpansion(parts) {
    let isOpen = false;
    return parts.own.some((text, index) => {
        isOpen = text.includes('}') ? text.lastIndexOf('${') > text.lastIndexOf('}') : isOpen || text.includes('${');
        return /\$\(|(?<!\\)`/.test(text) || (isOpen && precedesValue(parts, index));
    });
}
function writeLive(parts, ownQuote) {
    const own = parts.own.map((text, index) => (precedesValue(parts, index) ? closeVariable(text) : text));
    const escaped = render(parts, afterBackslash(escapeInDoubleQuotes), own);
    if (!anyValueHas(parts, DISPUTED['']))
        return enclose(escaped, ownQuote);
    if (isInsideExpansion({ ...parts, own }) || (ownQuote === '' && /["'\\]/.test(parts.own.join('')))) {
        throw cannotHold('The value needs quotes, and none can be added inside $(...), ${...} or a mix of quotes', 'Give the placeholder a variable of its own');
    }
    const quoted = enclose(escaped, '"');
    return anyValueHas(parts, DISPUTED['"']) ? forShellOnly(quoted) : quoted;
}
function value(ownQuote, isLive) {
    const write = (given) => {
        const parts = ownQuote === '' ? unquoted(given) : given;
        if (anyValueHas(parts, /\0/)) {
            throw needsFilter('An environment variable cannot hold a NUL character', 'Remove it, or add the base64 filter');
        }
        return isLive(parts) ? writeLive(parts, ownQuote) : writeLiteral(parts, ownQuote);
    };
    const unescape = ownQuote === '"' ? (source) => source.replace(/\\[nrt"\\$`]/g, readEscapes) : undefined;
    return { role: 'value', quotes: ownQuote.length, write, unescape };
}
const BARE = value('', ({ own }) => /^["']|^~\//.test(own[0] ?? '') || own.some((text) => /\$[\w{(]|`/.test(text)));
const SINGLE = value("'", () => false);
const DOUBLE = value('"', (parts) => parts.own.some((text, index) => /\$[\w{($]|`|\\[^]/.test(text) || (text.endsWith('\\') && !precedesValue(parts, index))));
const NAME = inRoles(restricted('value', /^(?:export\s+)?[A-Za-z_][\w.-]*$/, 'A variable name holds only letters, digits and _, and starts with no digit'));

;// CONCATENATED MODULE: ./src/formats/dotenv/scanner.ts




const UP_TO_EQUALS = /[^=\r\n]*/y;
const LINE_IS_OVER = /[ \t]*(?:[\r\n#]|$)/y;
function bareEnd(text, start, limit) {
    const comment = text.slice(start - 1, limit).search(/[ \t]#/);
    return start + text.slice(start, comment < 0 ? limit : start + comment).trimEnd().length;
}
function closedQuotesEnd(text, start) {
    const quote = text.charAt(start);
    return /["'`]/.test(quote) ? (quote === '"' ? findUnescaped : find)(text, quote, start + 1) + 1 : undefined;
}
const QUOTED = { '"': DOUBLE, "'": SINGLE, '`': BARE };
function valueAt(text, start) {
    const end = closedQuotesEnd(text, start);
    if (end !== undefined && end <= text.length && matchesAt(text, LINE_IS_OVER, end))
        return { start, end, position: QUOTED[text.charAt(start)] ?? BARE };
    return { start, end: bareEnd(text, start, lineEnd(text, start)), position: BARE };
}
function* scanDotenv(text) {
    for (let start = skipSpace(text, 0), end; start < text.length; start = skipSpace(text, end)) {
        const separator = skip(text, UP_TO_EQUALS, start);
        if (text[start] === '#' || text[separator] !== '=') {
            end = lineEnd(text, start);
            yield { key: { start, end, position: text[start] === '#' ? LINE_COMMENT : NAME.markup } };
            continue;
        }
        const key = { start, end: start + text.slice(start, separator).trimEnd().length, position: NAME.key };
        const value = valueAt(text, skipGap(text, separator + 1));
        yield { key, value };
        end = value.end;
    }
}
function dotenv(source, placeholders) {
    return slotsOfEntries(scanDotenv(mask(source, placeholders)));
}

;// CONCATENATED MODULE: ./src/formats/dotenv/outline.ts





const STYLE = {
    key: NAME.key,
    value: BARE,
    readKey: (source) => source.replace(/^export\s+/, ''),
    readValue(source, position) {
        const inside = position === BARE ? source : source.slice(1, -1);
        const readersAgree = position === SINGLE || !(position === BARE ? /[^\w@%+=:,./-]/ : /[$`\\]/).test(inside);
        return readersAgree ? inside : undefined;
    },
};
function* checked(text, entries) {
    for (const { key, value } of entries) {
        const quote = value?.position === BARE ? /^["']/.exec(text.slice(value.start, value.end))?.[0] : undefined;
        if (value !== undefined && quote !== undefined && !text.slice(value.start + 1, value.end).includes(quote)) {
            throw malformed('dotenv', 'a quote is never closed', text, value.start);
        }
        const afterEquals = value !== undefined && value.start === value.end ? text.indexOf('=', key.end) + 1 : undefined;
        yield { key, value: afterEquals === undefined ? value : { start: afterEquals, end: afterEquals, position: BARE } };
    }
}
function outlineDotenv(source, placeholders) {
    const text = mask(source, placeholders);
    return outlineEntries(source, checked(text, scanDotenv(text)), STYLE);
}

;// CONCATENATED MODULE: ./src/values/parse-json.ts





const parse_json_SPACE = /[ \t\r\n]*/y;
const parse_json_LINE_COMMENT = /\/\/[^\r\n]*/y;
const WORD = new RegExp(`true|false|null|${NUMBER_SYNTAX}`, 'y');
const SIMPLE_TEXT = /[^"\\\0-\x1F]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const STOP = new Error('not JSON');
class Parser {
    text;
    lenient;
    at = 0;
    wanted = '';
    constructor(text, lenient) {
        this.text = text;
        this.lenient = lenient;
    }
    document() {
        try {
            const value = this.#peek() === undefined && this.lenient ? null : this.#value(1);
            return this.#peek() === undefined ? value : this.#stop('the end');
        }
        catch (error) {
            if (error === STOP)
                return undefined;
            throw error;
        }
    }
    #value(depth) {
        const first = this.#peek();
        if (first === '"')
            return this.#string();
        if (first === '[')
            return this.#members(depth, ']', () => this.#value(depth + 1));
        if (first === '{')
            return new Map(this.#members(depth, '}', () => this.#entry(depth + 1)));
        const start = this.at;
        if (!this.#skip(WORD))
            this.#stop('a value');
        if (first === 't' || first === 'f')
            return first === 't';
        return first === 'n' ? null : new Decimal(this.text.slice(start, this.at));
    }
    #members(depth, close, read) {
        checkNesting(depth);
        const members = [];
        this.at++;
        while (!((this.lenient || members.length === 0) && this.#take(close))) {
            countItem();
            members.push(read());
            if (this.#take(close))
                break;
            if (!this.#take(','))
                this.#stop(`a comma or ${close}`);
        }
        return members;
    }
    #entry(depth) {
        const key = this.#peek() === '"' ? this.#string() : this.#stop('a name in double quotes');
        return this.#take(':') ? [key, this.#value(depth)] : this.#stop('a colon');
    }
    #string() {
        const start = this.at++;
        let isSimple = true;
        while (this.#skip(SIMPLE_TEXT) && this.#skip(ESCAPE))
            isSimple = false;
        if (this.text[this.at] !== '"')
            this.#stop('a closing quote or a valid escape');
        const source = this.text.slice(start, ++this.at);
        return isSimple ? source.slice(1, -1) : JSON.parse(source);
    }
    #peek() {
        for (;;) {
            this.#skip(parse_json_SPACE);
            const next = this.text[this.at];
            if (next !== '/' || !this.lenient)
                return next;
            const close = this.text[this.at + 1] === '*' ? this.text.indexOf('*/', this.at + 2) : -1;
            if (close >= 0)
                this.at = close + 2;
            else if (!this.#skip(parse_json_LINE_COMMENT))
                return next;
        }
    }
    #take(character) {
        const found = this.#peek() === character;
        if (found)
            this.at++;
        return found;
    }
    #skip(sticky) {
        sticky.lastIndex = this.at;
        const found = sticky.test(this.text);
        if (found)
            this.at = sticky.lastIndex;
        return found;
    }
    #stop(wanted) {
        this.wanted = wanted;
        throw STOP;
    }
}
function parseJson(text) {
    const parser = new Parser(text, true);
    const value = parser.document();
    if (value !== undefined)
        return value;
    throw new Failure('malformed', `This is not valid JSON (expected ${parser.wanted}). Correct the syntax here.`, placeOf(text, parser.at));
}
function tryJson(text) {
    return new Parser(text, false).document();
}

;// CONCATENATED MODULE: ./src/formats/syntax/brackets.ts




const LINE_WIDTH = 80;
const ONLY_COMMENT_FOLLOWS = /(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:(?:\/\/|#).*)?(?![^\r\n])/y;
function spansLines(added, style, newLine, lead) {
    if (isNewValue(added) || newLine === '' || !style.opensUp)
        return false;
    if (isEntries(added) || style.opensUpLists || !added.every(isNewValue))
        return true;
    const width = added.reduce((sum, { value }) => sum + serialize(value).length + 2, 0);
    return newLine.replace(/[\r\n]/g, '').length + lead + width > LINE_WIDTH;
}
const keyWidth = (key) => key.length + (/^[\w-]+$/.test(key) ? 0 : 2);
const leadOf = (key, { colon }) => key.length + 2 + colon.length;
function keyWidths(entries, style, newLine) {
    const runs = [[]];
    for (const [key, added] of entries) {
        if (spansLines(added, style, newLine, leadOf(key, style)))
            runs.push([0], []);
        else
            runs.at(-1)?.push(keyWidth(key));
    }
    return runs.flatMap((run) => run.map(() => run.reduce((a, b) => Math.max(a, b))));
}
function valuePieces(text, added, style, newLine, lead = 0) {
    if (isNewValue(added))
        return [{ position: style.value, what: added }];
    const [open, close] = isNewList(added) ? '[]' : '{}';
    if (!spansLines(added, style, newLine, lead)) {
        const pad = style.padsBraces && isEntries(added) ? ' ' : '';
        return [open + pad, ...memberPieces(text, added, style, ''), pad + close];
    }
    const inner = newLine + indentUnitOf(text);
    return [
        open + inner,
        ...memberPieces(text, added, style, inner),
        (style.isHcl && isNewList(added) ? ',' : '') + newLine + close,
    ];
}
function separatorOf(members, { colon, isHcl }, newLine) {
    if (newLine === '')
        return colon.endsWith(' ') ? ', ' : ',';
    return isHcl && isEntries(members) ? newLine : `,${newLine}`;
}
function memberPieces(text, members, style, newLine, firstWidth = 0) {
    let groups;
    if (isNewList(members)) {
        groups = members.map((item) => valuePieces(text, item, style, newLine));
    }
    else {
        const widths = style.isHcl && newLine !== '' ? keyWidths(members, style, newLine) : [];
        let least = firstWidth;
        groups = [...members].map(([key, added], index) => {
            const width = widths[index] ?? 0;
            if (width === 0)
                least = 0;
            const padding = ' '.repeat(Math.max(Math.max(width, least) - keyWidth(key), 0));
            return [
                keyPiece(style.ownKey ?? style.key, key),
                padding + style.colon,
                ...valuePieces(text, added, { ...style, ownKey: undefined }, newLine, leadOf(key, style)),
            ];
        });
    }
    return groups.flatMap((group, index) => (index === 0 ? group : [separatorOf(members, style, newLine), ...group]));
}
function piecesAfter(text, last, members, style, newLine) {
    const source = style.isHcl && last !== undefined ? text.slice(last.start, last.end) : '';
    const width = /^((?:"[^"\n]*"|[\w-]+) *) = (?:<<[^]*|.*)$/.exec(source)?.[1]?.length;
    if (width === undefined || isNewList(members) || newLine === '')
        return [newLine, ...memberPieces(text, members, style, newLine)];
    const fits = (keyWidths(members, style, newLine)[0] ?? 0) <= width;
    return [
        fits ? newLine : lineBreakOf(text) + newLine,
        ...memberPieces(text, members, style, newLine, fits ? width : 0),
    ];
}
function newLineLike(text, offset, { opensUp }) {
    return opensUp ? lineBreakOf(text) + marginAt(text, offset) : '';
}
function replacedBy(text, { start, end }, members, style) {
    return [{ start, end, pieces: valuePieces(text, opened(members), style, newLineLike(text, start, style)) }];
}
function extendBrackets(text, holder, last, given, style) {
    const members = opened(given);
    if (last === undefined) {
        if (text.slice(holder.start + 1, holder.end - 1).trim() === '')
            return replacedBy(text, holder, members, style);
        const pieces = valuePieces(text, members, style, newLineLike(text, holder.start, style));
        return [{ start: holder.start, end: holder.start + 1, pieces: pieces.slice(0, -1) }];
    }
    const newLine = startsLine(text, last.start) ? lineBreakOf(text) + marginAt(text, last.start) : '';
    const hasComma = text[skipGap(text, last.end)] === ',';
    const rest = skipGap(text, skipGap(text, last.end) + (hasComma ? 1 : 0));
    if (newLine === '' || !matchesAt(text, ONLY_COMMENT_FOLLOWS, rest))
        return [
            insertionAt(last.end, [separatorOf(members, style, newLine), ...memberPieces(text, members, style, newLine)]),
        ];
    const lines = insertionAt(lineEnd(text, rest), [
        ...piecesAfter(text, last, members, style, newLine),
        hasComma ? ',' : '',
    ]);
    return hasComma || (style.isHcl && isEntries(members)) ? [lines] : [insertionAt(last.end, [',']), lines];
}
function padsBraces(text) {
    return /\{( ?)["'\w]/.exec(text.slice(0, SAMPLE).replace(/\{\{|\$\{/g, ''))?.[1] !== '';
}

;// CONCATENATED MODULE: ./src/formats/hcl/positions.ts




const IDENTIFIER = /^[\p{ID_Start}_][\p{ID_Continue}-]*$/u;
const defuseTemplates = (text, before, after) => {
    const sign = /[$%]$/.exec(before)?.[0] ?? '';
    const lead = (text || after).startsWith('{') ? sign : '';
    const trail = after.startsWith('{') ? (/[$%]$/.exec(text)?.[0] ?? '') : '';
    return lead + text.replace(/[$%](?=\{)/g, '$&$&') + trail;
};
const positions_escape = (text, asciiOnly) => defuseTemplates(escapeCodePoints(text, asciiOnly), '', '');
function readString(source) {
    return source.replace(/\\(?:u.{4}|U.{8}|.)|\$\$\{|%%\{/g, (part) => part.startsWith('\\') ? readEscapes(part) : part.slice(1));
}
function inString(templateFollows) {
    return (parts) => render(parts, afterBackslash((text, before, after) => {
        const escaped = defuseTemplates(escapeCodePoints(text, parts.asciiOnly), before, after);
        return templateFollows && after === ''
            ? escaped.replace(/[$%]+$/, (signs) => [...signs].map(backslashEscape).join(''))
            : escaped;
    }));
}
const LITERALS = {
    escape: positions_escape,
    notation: { colon: ' = ', comma: ', ' },
    isLiteral: (source) => /^["[{]/.test(source) || tryJson(source) !== undefined,
};
const writeWhole = inString(false);
const MISREAD_IN_STRING = /["\\\r\n]|[$%]\{/;
const STRING = inRoles({
    role: 'value',
    quotes: 1,
    misreads: MISREAD_IN_STRING,
    write: (parts) => enclose(writeWhole(parts), '"'),
    unescape: readString,
});
const STRING_TEXT = {
    role: 'value',
    misreads: MISREAD_IN_STRING,
    write: inString(true),
    unescape: readString,
};
const positions_NAME = inRoles(restricted('value', IDENTIFIER, 'A name holds only letters, digits, _ and -'));
const REFERENCE = restricted('value', /^[\p{ID_Continue}.-]+$/u, 'A name holds only letters, digits, _ and -');
const positions_BARE = {
    role: 'value',
    write: (parts) => !parts.isDefault && /\.\p{L}|\p{L}\./u.test(parts.own.join('a')) && /\p{L}/u.test(parts.own.join(''))
        ? REFERENCE.write(parts)
        : writeBare(parts, LITERALS),
};
const OBJECT_KEY = {
    role: 'key',
    write: (parts) => IDENTIFIER.test(preview(parts)) && preview(parts) !== 'for' ? paste(parts) : STRING.key.write(parts),
};
function heredocText({ delimiter, newLine }) {
    const unkept = newLine === undefined ? /\r|\0/ : /\r|\0|^\s|^$|\n\s*$|\n[^\S\n]+\n/;
    const write = (parts) => {
        const written = render(parts, (text, before, after) => {
            const touchesTemplate = after === '' && /[$%]$/.test(text);
            if (!parts.asciiOnly && !touchesTemplate && !unkept.test(text)) {
                return defuseTemplates(text, before, after).replace(/\n(?!\n)/g, newLine ?? '\n');
            }
            if (/[$%]$/.test(before))
                throw cannotHold('This value cannot follow a $ or % in a heredoc', 'Use a quoted string');
            return `\${"${positions_escape(text, parts.asciiOnly)}"}`;
        });
        if (anyValueHas(parts, /^/) &&
            preview(parts, written)
                .split('\n')
                .some((line) => line.trim() === delimiter)) {
            throw cannotHold('A line of the value would end the heredoc', 'Give the heredoc another delimiter');
        }
        return written;
    };
    return { role: 'value', misreads: /[$%]\{|\n/, write };
}

;// CONCATENATED MODULE: ./src/formats/hcl/scanner.ts




const scanner_WORD = /[\p{ID_Continue}][\p{ID_Continue}.-]*/uy;
const HEREDOC = /<<(-?)([\p{ID_Start}_][\p{ID_Continue}-]*)\r?\n/uy;
const KEY_GOES_ON = /[ \t]*=(?![=>])/y;
const ORDINARY = { string: /[^"\\$%\r\n]*/y, heredoc: /[^$%\r\n]*/y };
function textEnd(text, from, kind) {
    for (let at = skip(text, ORDINARY[kind], from);; at = skip(text, ORDINARY[kind], at + 1)) {
        const character = text.charAt(at);
        if (character === '\\')
            at += /[\r\n]/.test(text.charAt(at + 1)) || at + 1 === text.length ? 0 : 1;
        else if (character !== '$' && character !== '%')
            return at;
        else if (text[at + 1] === '{' && (at === from || text[at - 1] !== character))
            return at;
    }
}
function marginOf(text, from, delimiter) {
    let margin;
    for (let start = from; start < text.length; start = findEnd(text, '\n', start)) {
        const line = text.slice(start, lineEnd(text, start));
        if (line.trim() === delimiter)
            break;
        const own = text.slice(start, skipGap(text, start));
        if (own !== line && own.length < (margin?.length ?? Infinity))
            margin = own;
    }
    return margin ?? '';
}
class HclScanner {
    text;
    #at = 0;
    #frames = [];
    constructor(text) {
        this.text = text;
    }
    next() {
        const frame = this.#frames.at(-1) ?? 'code';
        if (frame === 'code')
            this.#at = skip(this.text, /[ \t\r]*/y, this.#at);
        if (this.#at >= this.text.length)
            return undefined;
        if (frame === 'code')
            return this.#code();
        return frame === 'string' ? this.#inString() : this.#inHeredoc(frame.delimiter, frame.position);
    }
    #token(type, end, position) {
        const start = this.#at;
        this.#at = end;
        return { type, start, end, position };
    }
    #open(frame, end) {
        countItem(this.#frames.push(frame));
        return this.#token('open', end);
    }
    #close(type, end) {
        this.#frames.pop();
        return this.#token(type, end);
    }
    #code() {
        const { text } = this;
        const start = this.#at;
        const first = text.charAt(start);
        if (first === '\n')
            return this.#token('newline', start + 1);
        if (first === '#' || text.startsWith('//', start))
            return this.#token('comment', lineEnd(text, start), LINE_COMMENT);
        if (text.startsWith('/*', start))
            return this.#token('comment', findEnd(text, '*/', start + 2), BLOCK_COMMENT);
        if ('([{'.includes(first))
            return this.#open('code', start + 1);
        if (')]}'.includes(first))
            return this.#close('close', start + 1);
        if (first === '"')
            return this.#string();
        if (first === '<' && skip(text, HEREDOC, start) > start)
            return this.#heredoc();
        const end = skip(text, scanner_WORD, first === '-' && /\d/.test(text.charAt(start + 1)) ? start + 1 : start);
        return end > start ? this.#word(end) : this.#token('punctuation', start + 1);
    }
    #word(end) {
        const { text } = this;
        const isReference = text[this.#at - 1] === '.';
        return this.#token('word', end, skip(text, KEY_GOES_ON, end) > end ? positions_NAME.key : isReference ? REFERENCE : positions_BARE);
    }
    #string() {
        const { text } = this;
        const end = textEnd(text, this.#at + 1, 'string') + 1;
        if (text[end - 1] !== '"')
            return this.#open('string', this.#at + 1);
        return this.#token('string', end, skip(text, KEY_GOES_ON, end) > end ? STRING.key : STRING.value);
    }
    #inString() {
        const { text } = this;
        const start = this.#at;
        const end = textEnd(text, start, 'string');
        if (!/["$%]/.test(text.charAt(end)))
            return this.#close('unclosed', end);
        if (end > start)
            return this.#token('text', end, STRING_TEXT);
        return text[start] === '"' ? this.#close('close', start + 1) : this.#open('code', start + 2);
    }
    #heredoc() {
        const { text } = this;
        HEREDOC.lastIndex = this.#at;
        const [opener = '', dash, delimiter = ''] = HEREDOC.exec(text) ?? [];
        const end = this.#at + opener.length;
        const newLine = dash === '' ? undefined : `\n${marginOf(text, end, delimiter)}`;
        return this.#open({ delimiter, position: heredocText({ delimiter, newLine }) }, end);
    }
    #inHeredoc(delimiter, position) {
        const { text } = this;
        const start = this.#at;
        const end = textEnd(text, start, 'heredoc');
        const endsLine = end === text.length || /[\r\n]/.test(text.charAt(end));
        if (endsLine && text[start - 1] === '\n' && text.slice(start, end).trim() === delimiter)
            return this.#close('close', end);
        if (endsLine)
            return this.#token('text', Math.min(find(text, '\n', end) + 1, text.length), position);
        return end > start ? this.#token('text', end, position) : this.#open('code', start + 2);
    }
}
function* hcl(source, placeholders) {
    const scanner = new HclScanner(mask(source, placeholders));
    for (let token = scanner.next(); token !== undefined; token = scanner.next()) {
        if (token.position !== undefined)
            yield { start: token.start, end: token.end, position: token.position };
    }
}

;// CONCATENATED MODULE: ./src/formats/hcl/outline.ts










function readGroups(source, text) {
    const top = [];
    const open = [];
    const scanner = new HclScanner(text);
    for (let token = scanner.next(); token !== undefined; token = scanner.next()) {
        const parent = open.at(-1);
        if (token.type === 'unclosed')
            throw malformed('HCL', 'a quote is never closed', source, token.start);
        if (token.type === 'close') {
            const closer = { '(': ')', '[': ']', '{': '}' }[text.charAt(parent?.start ?? 0)];
            if (parent === undefined || (closer ?? text[token.start]) !== text[token.start])
                throw malformed('HCL', 'the brackets do not pair', source, token.start);
            parent.end = token.end;
            open.pop();
        }
        else if (token.type !== 'comment') {
            const group = { ...token, inside: [] };
            countItem((parent?.inside ?? top).push(group));
            if (token.type === 'open')
                checkNesting(open.push(group));
        }
    }
    for (const { start } of open.slice(-1))
        throw malformed('HCL', 'this is never closed', source, start);
    return top;
}
function nodeAt(kind, form, { start, end }) {
    return { kind, form, start, end, key: '', parent: undefined, children: [] };
}
function spanOf(groups) {
    return { start: groups[0]?.start ?? 0, end: groups.at(-1)?.end ?? 0 };
}
function numberBlocks({ children }) {
    const counts = new Map();
    for (const child of children) {
        const keys = [child.key];
        let block = child;
        while (block.form === 'label')
            keys.push((block = block.children[0]).key);
        if (block.form !== 'body')
            continue;
        block.ordinal = counts.get(keys.join('\n')) ?? 0;
        counts.set(keys.join('\n'), block.ordinal + 1);
    }
}
class Reader {
    source;
    constructor(source) {
        this.source = source;
    }
    entries(node, groups) {
        for (const line of this.#split(groups, true)) {
            const character = line.findIndex((group) => this.#isPunctuation(group, '=') || (node.form !== 'body' && this.#isPunctuation(group, ':')));
            const [first, last] = [line[0], line.at(-1)];
            if (character > 0 && character + 1 < line.length)
                attach(node, this.#value(line.slice(character + 1)), this.#name(line.slice(0, character)));
            else if (character < 0 && first !== last && this.source[last.start] === '{')
                this.#block(node, line.slice(0, -1), last);
            else
                throw malformed('HCL', 'expected a name and its value, or a block', this.source, first.start);
            node.last = spanOf(line);
        }
        numberBlocks(node);
        return node;
    }
    #block(parent, names, braces) {
        let holder = parent;
        checkNesting(names.length);
        for (const name of names.slice(0, -1))
            holder = attach(holder, nodeAt('map', 'label', spanOf([name, braces])), this.#name([name]));
        attach(holder, this.entries(nodeAt('map', 'body', braces), braces.inside), this.#name(names.slice(-1)));
    }
    #value(groups) {
        const span = spanOf(groups);
        const [only] = groups;
        const first = groups.length === 1 ? this.source.charAt(span.start) : '';
        const isCollection = only?.type === 'open' &&
            '[{'.includes(first || ' ') &&
            !/^.\s*for\s/.test(this.source.slice(span.start, span.end));
        if (!isCollection)
            return nodeAt('scalar', first === '"' || (first === '<' && only?.type === 'open') ? 'string' : 'expression', span);
        if (first === '{')
            return this.entries(nodeAt('map', 'expression', span), only.inside);
        const list = nodeAt('list', 'expression', span);
        for (const item of this.#split(only.inside, false))
            attach(list, this.#value(item));
        return list;
    }
    #split(groups, atLineEnds) {
        const parts = [[]];
        for (const group of groups) {
            if (this.#isPunctuation(group, ',') || (atLineEnds && group.type === 'newline'))
                parts.push([]);
            else if (group.type !== 'newline')
                parts.at(-1)?.push(group);
        }
        return parts.filter((part) => part.length > 0);
    }
    #isPunctuation({ type, start }, character) {
        return type === 'punctuation' && this.source[start] === character;
    }
    #name(groups) {
        const { start, end } = spanOf(groups);
        return groups[0]?.type === 'string'
            ? readString(this.source.slice(start + 1, end - 1))
            : this.source.slice(start, end);
    }
}
const OBJECT = { key: OBJECT_KEY, value: positions_BARE, colon: ' = ', opensUp: true, padsBraces: true, isHcl: true };
const BODY = { ...OBJECT, ownKey: positions_NAME.key };
function extend(text, node, entries) {
    const { kind, form, last, parent, start, end } = node;
    if (text.slice(start, end) === 'null')
        return replacedBy(text, node, entries, OBJECT);
    if (kind !== 'map' || form === 'label')
        return undefined;
    if (parent === undefined) {
        const [lineBreak, ...pieces] = piecesAfter(text, last, opened(entries), BODY, lineBreakOf(text));
        return [
            last === undefined
                ? linesAfter(text, undefined, [pieces])
                : insertionAt(lineEnd(text, last.end), [lineBreak ?? '', ...pieces]),
        ];
    }
    if (form === 'body' && last !== undefined && !startsLine(text, last.start)) {
        throw cannotHold('A block on one line holds only one attribute', 'Put its attribute on a line of its own');
    }
    return extendBrackets(text, node, last, entries, form === 'body' ? BODY : OBJECT);
}
function takesKeys({ form, parent, key }, keys, { name }) {
    if (form === 'label')
        return false;
    const isInTerraformBlock = key === 'terraform' && parent?.parent === undefined;
    return !name.endsWith('.tf') || (parent !== undefined && !(isInTerraformBlock && keys.length > 1));
}
function outlineHcl(text, placeholders, file) {
    const isSimple = ({ form, start, end }) => form === 'string' && new HclScanner(text.slice(start, end)).next()?.type === 'string';
    const root = nodeAt('map', 'body', { start: 0, end: text.length });
    return {
        documents: [new Reader(text).entries(root, readGroups(text, mask(text, placeholders)))],
        valueOf(node) {
            const source = text.slice(node.start, node.end);
            if (isSimple(node))
                return readString(source.slice(1, -1));
            return node.form === 'string' ? `\0${source}` : tryJson(source);
        },
        slotFor(node, value) {
            if (node.form === 'body' || node.form === 'label')
                throw cannotHold('It is a block', 'Set its attributes one by one');
            return {
                start: node.start,
                end: node.end,
                position: isSimple(node) && typeof value === 'string' ? STRING.value : positions_BARE,
            };
        },
        extend: (node, entries) => extend(text, node, entries),
        append(node, items) {
            if (node.kind === 'list')
                return extendBrackets(text, node, node.children.at(-1), items, OBJECT);
            return text.slice(node.start, node.end) === 'null' ? replacedBy(text, node, items, OBJECT) : undefined;
        },
        takesKeys: (node, keys) => takesKeys(node, keys, file),
        hasTypedNumbers: true,
    };
}

;// CONCATENATED MODULE: ./src/formats/syntax/second-reader.ts



function wrapping(wrap, { unescape = String, ...traits } = {}) {
    const wrapped = new WeakMap();
    return (position) => {
        const result = wrapped.get(position) ?? {
            ...position,
            ...traits,
            write: wrap(position.write, position),
            unescape: (source) => unescape(position.unescape?.(source) ?? source),
            isReadTwice: true,
            pastesUnless: undefined,
        };
        wrapped.set(position, result);
        return result;
    };
}
function escapingFirst(escape, write) {
    const escapeLeaf = (leaf) => (typeof leaf === 'string' ? escape(leaf, '', '') : leaf);
    return (parts) => {
        const { forms } = render(parts, escape);
        const inserts = parts.inserts.map((insert, index) => {
            const value = typeof insert.value === 'string' ? (forms[index] ?? '') : mapLeaves(insert.value, escapeLeaf);
            const unquoted = insert.unquoted === undefined ? undefined : mapLeaves(insert.unquoted, escapeLeaf);
            return { ...insert, value, text: textOf(value), unquoted };
        });
        const written = write({ ...parts, inserts });
        const { leafForm } = written;
        return leafForm === undefined ? written : { ...written, leafForm: (leaf) => leafForm(escape(leaf, '', '')) };
    };
}
function doubting(program, escape, write) {
    return (parts) => {
        const isMisread = render(parts, escape).forms.some((form, index) => form !== parts.inserts[index]?.text);
        return isMisread ? { ...write(parts), doubt: { code: 'not-escaped', detail: program } } : write(parts);
    };
}
function secondReader(program, escape, unescape) {
    const escaped = wrapping((write) => escapingFirst(escape, write), { unescape });
    const doubted = wrapping((write) => doubting(program, escape, write));
    return (position, escapes) => (escapes ? escaped : doubted)(position);
}

;// CONCATENATED MODULE: ./src/formats/syntax/markup.ts




const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const MEANINGS = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
function reference(character) {
    return ENTITIES[character] ?? `&#${character.codePointAt(0)};`;
}
function readReferences(source) {
    return source.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi, (whole, code, name) => code === undefined ? (MEANINGS[name ?? ''] ?? whole) : String.fromCodePoint(Number(`0${code}`)));
}
function readMarkupDefault(source) {
    if (!/&(?!(?:amp|lt|gt|quot|apos);)[A-Za-z]\w*;/.test(source))
        return readReferences(source);
    throw cannotHold('A filter cannot read a named entity in a default', 'Write the character itself, or its number');
}
function endsInReference(before) {
    return /&#?\w*$/.test(before);
}
function attributePositions(escaper, space) {
    const attribute = (ownQuote) => {
        const quote = ownQuote || '"';
        const special = new RegExp(`[&<>${quote}${space}]`, 'g');
        const write = (parts) => {
            const own = ownQuote === '' ? parts.own.map((text) => text.replaceAll('"', '&quot;')) : parts.own;
            return enclose(render(parts, escaper(special, parts.asciiOnly), own), quote);
        };
        return { role: 'value', quotes: ownQuote.length, write, unescape: readMarkupDefault };
    };
    return { '"': attribute('"'), "'": attribute("'"), '': attribute('') };
}
function scanTag(text, start, unquotedValue) {
    const nameStart = start + (text[start + 1] === '/' ? 2 : 1);
    const name = { start: nameStart, end: skip(text, markup_WORD, nameStart) };
    const attributes = [];
    let at = skip(text, BETWEEN, name.end);
    while (at < text.length && text[at] !== '>') {
        const attribute = scanAttribute(text, at, unquotedValue);
        countItem(attributes.push(attribute));
        const end = attribute.value?.end ?? (attribute.hasEquals ? text.length : attribute.name.end);
        at = skip(text, BETWEEN, end);
    }
    return { type: 'tag', start, end: at + 1, name, attributes };
}
function scanAttribute(text, from, unquotedValue) {
    const name = { start: from, end: skip(text, markup_WORD, from + 1) };
    const equals = skipSpace(text, name.end);
    if (text[equals] !== '=')
        return { name, hasEquals: false };
    const start = skipSpace(text, equals + 1);
    const first = text[start];
    const quote = first === '"' || first === "'" ? first : '';
    const end = quote === '' ? skip(text, unquotedValue, start) : find(text, quote, start + 1) + 1;
    return { name, hasEquals: true, value: end <= text.length ? { start, end, quote } : undefined };
}
function* slotsOfTag({ name, attributes }, positions) {
    yield { start: name.start, end: name.end, position: markup_NAME.key };
    for (const { name, hasEquals, value } of attributes) {
        yield { start: name.start, end: name.end, position: hasEquals ? markup_NAME.key : markup_NAME.markup };
        if (value !== undefined)
            yield { start: value.start, end: value.end, position: positions[value.quote] };
    }
}
const markup_WORD = /[^\s/>=]*/y;
const BETWEEN = /[\s/]*/y;
const markup_NAME = inRoles(restricted('value', /^[\p{L}_:@][\p{L}\p{M}\p{N}_:.-]*$/u, 'The name of an element or attribute holds only letters, digits and _ : . -'));

;// CONCATENATED MODULE: ./src/formats/script/positions.ts





const positions_IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
const IDENTIFIER_RULE = 'A name in code holds only letters, digits, _ and $';
function positionsOf(inHtml) {
    const unsafe = inHtml ? /[<\u2028\u2029]/g : /[\u2028\u2029]/g;
    const escape = (text, asciiOnly) => escapeJson(text, asciiOnly).replace(unsafe, backslashEscape);
    const inString = (escapeText) => afterBackslash((text, before, after) => {
        const escaped = escapeText(text, before, after);
        return inHtml && /<[/!]?[a-z-]*$/i.test(before) ? escaped.replace(/^[a-z/!-]/i, backslashEscape) : escaped;
    });
    const escapeFor = (quote, text, asciiOnly) => quote === '"'
        ? escape(text, asciiOnly)
        : escape(text, asciiOnly).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
    const quoted = (quote) => {
        const write = (parts) => enclose(render(parts, inString((text) => escapeFor(quote, text, parts.asciiOnly))), quote);
        const roles = inRoles({ role: 'value', quotes: 1, write, unescape: readScriptEscapes });
        return { ...roles, key: { ...roles.key, write: (parts) => asOwnKey(write(parts)) } };
    };
    const writeTemplate = (parts) => render(parts, inString((text, before, after) => breakUp('${', '\\', escapeFor('`', text, parts.asciiOnly).replace(/\$$/, '\\$'), before, after)));
    const writeRegex = (parts) => {
        const literal = (text) => text.replace(parts.asciiOnly ? /[^\w ]/g : /[^\w \xA0-\u2027\u202A-\uFFFF]/g, (character) => /[$()*+./?[\]^{|}]/.test(character)
            ? `\\${character}`
            : /[":;=@#%&'~]/.test(character)
                ? character
                : backslashEscape(character));
        const written = render(parts, inString(literal));
        return /^(?:\*|$)/.test(preview(parts, written)) ? enclose(written, '(?:)', '') : written;
    };
    const literals = {
        escape,
        isLiteral: (source) => /^(?:["'`[{]|undefined$)/.test(source) || tryJson(source) !== undefined,
    };
    const fragment = restricted('value', positions_IDENTIFIER, IDENTIFIER_RULE);
    const code = (needsParentheses) => ({
        role: 'value',
        isCode: true,
        write: (parts) => {
            if (!parts.isDefault && parts.own[0] !== '')
                return fragment.write(parts);
            const key = (name) => joined(asOwnKey({ own: [`"${escape(name, parts.asciiOnly)}"`], forms: [] }));
            const written = writeBare(parts, { ...literals, notation: { key } });
            return needsParentheses?.test(joined(written)) ? enclose(written, '(', ')') : written;
        },
    });
    const writeJsxText = (parts) => render(parts, (text) => !parts.asciiOnly && /^[^\s\p{C}&<>{}](?:[^\p{C}&<>{}\u2028\u2029]*[^\s\p{C}&<>{}])?$/u.test(text)
        ? text
        : `{"${escape(text, parts.asciiOnly)}"}`);
    const writeJsxString = (parts) => render(parts, (text) => text.replace(parts.asciiOnly ? /[^ -~]|[&"']/gu : /[\p{Cc}&"'\u2028\u2029]/gu, reference));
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
        member: { ...restricted('key', positions_IDENTIFIER, IDENTIFIER_RULE), isCode: true },
        jsxText: { role: 'value', write: writeJsxText, unescape: readMarkupDefault },
        jsxString: { role: 'value', write: writeJsxString, unescape: readMarkupDefault },
    };
}
function asOwnKey(quotedKey) {
    return joined(quotedKey).slice(1, -1) === '__proto__' ? enclose(quotedKey, '[', ']') : quotedKey;
}

;// CONCATENATED MODULE: ./src/formats/script/plain-code.ts


const [LF, CR, DOUBLE_QUOTE, SINGLE_QUOTE, BACKSLASH] = [0x0a, 0x0d, 0x22, 0x27, 0x5c];
const [plain_code_ORDINARY, OPENER, CLOSER, QUOTE, OTHER] = [0, 1, 2, 3, 4];
const KINDS = new Uint8Array(128);
for (const [kind, characters] of ['', '({', ')}', '"\'', '`/<'].entries()) {
    for (const character of characters)
        KINDS[character.charCodeAt(0)] = kind;
}
function stringClose(text, start) {
    const quote = text.charCodeAt(start) === DOUBLE_QUOTE ? DOUBLE_QUOTE : SINGLE_QUOTE;
    for (let at = start + 1; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === quote || code === LF || code === CR)
            return at;
        if (code === BACKSLASH)
            at += text.startsWith('\r\n', at + 1) ? 2 : 1;
    }
    return text.length;
}
function skipPlainCode(text, from, limit, brackets) {
    for (let at = from; at < limit; at++) {
        const code = text.charCodeAt(at);
        const kind = code < KINDS.length ? KINDS[code] : plain_code_ORDINARY;
        if (kind === plain_code_ORDINARY)
            continue;
        if (kind === OTHER || (kind === CLOSER && brackets.open.length === 0))
            return at;
        if (kind === QUOTE) {
            const close = stringClose(text, at);
            if (close >= limit)
                return at;
            at = close;
        }
        else if (kind === OPENER) {
            if (brackets.open.push(at) > MAX_NESTING)
                countItem(brackets.open.length);
        }
        else {
            brackets.opener = brackets.open.pop();
            brackets.closer = at;
        }
    }
    return limit;
}

;// CONCATENATED MODULE: ./src/formats/script/previous.ts

const WORD_CHARACTER = /[\w$#\\\u00AA-\uFFFF]/.source;
function keyword(words) {
    return `(?<!${WORD_CHARACTER}|(?<!\\.)\\.)(?:${words.replaceAll(' ', '|')})`;
}
function after(...tokens) {
    return new RegExp(`(?<=${tokens.join('|')})`, 'y');
}
const OPERAND_KEYWORDS = 'break case continue debugger default delete do else in instanceof new return throw typeof void yield';
const AFTER_OPERAND = after(`${WORD_CHARACTER}(?<!${keyword(OPERAND_KEYWORDS)})`, /["'`)\]]/.source, /\.(?<!\.\.\.)/.source, /[\w$)\]]\s{0,7}(?:\+\+|--)/.source);
const AFTER_HEADER_KEYWORD = after(keyword('if for while with'));
const AFTER_AWAIT = after(keyword('await'));
const AFTER_OF = after(keyword('of'));
const AFTER_STATEMENT = after('^', '[;){}]', '=>', keyword('else'));
const previous_SPACE = /\s/;
class PreviousToken {
    text;
    #markedEnd = -1;
    #marked = 'operand';
    #commentEnd = -1;
    #beforeComment = 0;
    constructor(text) {
        this.text = text;
    }
    mark(end, marked) {
        this.#markedEnd = end;
        this.#marked = marked;
    }
    passComment(start, end) {
        this.#beforeComment = this.endBefore(start);
        this.#commentEnd = end;
    }
    endBefore(offset) {
        const { text } = this;
        for (let at = offset; at > 0; at--) {
            if (at === this.#commentEnd)
                return this.#beforeComment;
            const code = text.charCodeAt(at - 1);
            if (code > 0x20 && (code < 0xa0 || !previous_SPACE.test(text.charAt(at - 1))))
                return at;
        }
        return 0;
    }
    punctuationBefore(offset) {
        const end = this.endBefore(offset);
        if (end === this.#markedEnd)
            return '?';
        const tail = this.text.slice(Math.max(end - 24, 0), end);
        if (/(?<![\w$.])\d+\.$/.test(tail))
            return '?';
        return end === 0 ? '' : (/(?:\.\.\.|=>|--|[.{,;-])$/.exec(tail)?.[0] ?? '?');
    }
    expectsOperand(offset, brackets) {
        const { text } = this;
        let end = this.endBefore(offset);
        while (text[end - 1] === '!' && end !== this.#markedEnd) {
            const before = this.endBefore(end - 1);
            if (this.#hasLineBreak(before, end))
                return true;
            end = before;
        }
        if (end === this.#markedEnd)
            return this.#marked !== 'operand';
        if (end === 0 || end - 1 !== brackets.closer)
            return this.#precedesOperand(end) || this.#endsForOf(end, brackets);
        return text[end - 1] === ')'
            ? this.#opensHeader(brackets.opener)
            : this.#precedesBlock(this.endBefore(brackets.opener));
    }
    isSlashAmbiguous(offset, expectsOperand) {
        const { text } = this;
        const end = this.endBefore(offset);
        if (expectsOperand)
            return text[end - 1] === '>' && text[end - 2] !== '=';
        return this.#hasLineBreak(end, offset) && !previous_SPACE.test(text.charAt(offset + 1));
    }
    #hasLineBreak(start, end) {
        return /[\r\n]/.test(this.text.slice(start, end));
    }
    #opensHeader(opener) {
        const end = this.endBefore(opener);
        const isAwait = matchesAt(this.text, AFTER_AWAIT, end);
        return matchesAt(this.text, AFTER_HEADER_KEYWORD, isAwait ? this.endBefore(end - 'await'.length) : end);
    }
    #endsForOf(end, { open }) {
        const opener = open.at(-1);
        if (opener === undefined || !matchesAt(this.text, AFTER_OF, end) || !this.#opensHeader(opener))
            return false;
        const before = this.endBefore(end - 2);
        return this.text[before - 1] === '}' || !this.#precedesOperand(before);
    }
    #precedesOperand(end) {
        return !matchesAt(this.text, AFTER_OPERAND, end);
    }
    #precedesBlock(end) {
        return matchesAt(this.text, AFTER_STATEMENT, end) || !this.#precedesOperand(end);
    }
}

;// CONCATENATED MODULE: ./src/formats/script/scanner.ts




const script_scanner_WORD = /[$\p{ID_Continue}\u200C\u200D]*/uy;
const scanner_WORD_CHARACTER = /[$\p{ID_Continue}\u200C\u200D]/u;
const LINE = /.*/y;
const TEMPLATE_TEXT = /[^`\\$]*/y;
const REGEX_TEXT = /[^/[\]\\\r\n\u2028\u2029]*/y;
const MAX_REGEX_LENGTH = 4096;
const JSX_TEXT = /[^<{]*/y;
const JSX_NAME = /[^\s"'<>/{}=.:]*/y;
const TYPE_PARAMETERS = /<(?:\w+\s*(?:,|extends\s)|[A-Z]>\()/y;
class ScriptScanner {
    text;
    hasJsx;
    #at = 0;
    #mode = 'code';
    #brackets = { open: [], opener: -1, closer: -1 };
    #stack = [];
    #previous;
    #sought;
    #nextSought;
    #found;
    #unsureEnd = 0;
    constructor(text, sought, hasJsx) {
        this.text = text;
        this.hasJsx = hasJsx;
        this.#previous = new PreviousToken(text);
        this.#sought = new SpanCursor(sought);
        this.#nextSought = this.#sought.nextStart(0);
        if (text.startsWith('#!'))
            this.#comment('lineComment', skip(text, LINE, 0));
    }
    next() {
        while (this.#found === undefined && this.#nextSought < this.text.length && this.#at < this.text.length) {
            if (this.#mode === 'code')
                this.#code();
            else if (this.#mode === 'template')
                this.#template();
            else if (this.#mode === 'children')
                this.#children();
            else
                this.#tag();
        }
        const found = this.#found;
        this.#found = undefined;
        return found;
    }
    #pass(type, start, end, next = end) {
        this.#at = next;
        if (this.#nextSought >= next)
            return;
        this.#nextSought = this.#sought.nextStart(next);
        if (type !== undefined)
            this.#found = {
                type,
                start,
                end,
                previous: this.#previous.punctuationBefore(start),
                isUnsure: start < this.#unsureEnd,
            };
    }
    #enter(mode, next) {
        this.#stack.push({ mode: this.#mode, brackets: this.#brackets });
        this.#mode = mode;
        this.#at = next;
    }
    #leave() {
        const outer = this.#stack.pop();
        this.#mode = outer?.mode ?? 'code';
        this.#brackets = outer?.brackets ?? this.#brackets;
        this.#previous.mark(this.#at, 'operand');
    }
    #code() {
        const { text } = this;
        const limit = this.#nextSought;
        const at = skipPlainCode(text, this.#at, limit, this.#brackets);
        const character = text[at];
        if (at === limit && character !== '{')
            return this.#word(at);
        this.#at = at;
        if (character === '{') {
            this.#brackets.open.push(at);
            this.#pass('jsxObject', at, at + 1);
        }
        else if (character === ')' || character === '}') {
            this.#at++;
            if (character === '}')
                this.#leave();
        }
        else if (character === '"' || character === "'") {
            const close = stringClose(text, at);
            this.#pass(text[close] === character ? 'string' : undefined, at, close + 1);
        }
        else if (character === '`') {
            this.#enter('template', at + 1);
        }
        else if (character === '/') {
            this.#slash();
        }
        else {
            this.#angle();
        }
    }
    #word(sought) {
        const { text } = this;
        let start = sought;
        while (start > this.#at && scanner_WORD_CHARACTER.test(text.charAt(start - 1)))
            start--;
        start = skip(text, /\d*/y, start);
        const isPrivate = text[start - 1] === '#';
        this.#pass(isPrivate ? 'member' : 'word', start, Math.max(skip(text, script_scanner_WORD, sought), sought + 1));
    }
    #template() {
        const { text } = this;
        const start = this.#at;
        let at = skip(text, TEMPLATE_TEXT, start);
        while (at < text.length && text[at] !== '`' && !text.startsWith('${', at)) {
            at = skip(text, TEMPLATE_TEXT, at + (text[at] === '\\' ? 2 : 1));
        }
        this.#pass(at < text.length ? 'template' : undefined, start, at, at + 1);
        if (text[at] === '$')
            this.#enterCode(at + 2);
        else
            this.#leave();
    }
    #enterCode(next) {
        this.#enter('code', next);
        this.#brackets = { open: [], opener: -1, closer: -1 };
        this.#previous.mark(next, 'operator');
    }
    #slash() {
        if (this.#anyComment())
            return;
        const expectsOperand = this.#previous.expectsOperand(this.#at, this.#brackets);
        if (this.#previous.isSlashAmbiguous(this.#at, expectsOperand))
            this.#noteAmbiguousSlash();
        if (expectsOperand)
            this.#regex();
        else
            this.#at++;
    }
    #noteAmbiguousSlash() {
        const { text } = this;
        if (this.#at < this.#unsureEnd)
            return;
        const end = skip(text, LINE, this.#at);
        const between = /^\/(.*)\//.exec(text.slice(this.#at, Math.min(end, this.#at + MAX_REGEX_LENGTH)))?.[1] ?? '';
        if (/["'`]/.test(between))
            this.#unsureEnd = between.includes('`') ? text.length : end;
    }
    #anyComment() {
        const { text } = this;
        const second = text[this.#at + 1];
        if (second === '/')
            this.#comment('lineComment', skip(text, LINE, this.#at));
        else if (second === '*')
            this.#comment('blockComment', findEnd(text, '*/', this.#at + 2));
        return second === '/' || second === '*';
    }
    #comment(type, end) {
        const start = this.#at;
        this.#pass(type, start, end);
        this.#previous.passComment(start, end);
    }
    #regex() {
        const { text } = this;
        const start = this.#at + 1;
        let isInClass = false;
        let at = skip(text, REGEX_TEXT, start);
        for (let character = text[at]; character === '\\' || character === '[' || character === ']' || (character === '/' && isInClass); character = text[at]) {
            if (character === '[' || character === ']')
                isInClass = character === '[';
            at = skip(text, REGEX_TEXT, at + (character === '\\' ? 2 : 1));
        }
        const isClosed = text[at] === '/';
        this.#pass(isClosed ? 'regex' : undefined, start, at, isClosed ? skip(text, /\w*/y, at + 1) : at);
        this.#previous.mark(this.#at, 'operand');
    }
    #angle() {
        const { text } = this;
        const at = this.#at;
        const isShift = text[at + 1] === '<';
        const opensElement = this.hasJsx &&
            !isShift &&
            this.#previous.expectsOperand(at, this.#brackets) &&
            skip(text, TYPE_PARAMETERS, at) === at;
        if (opensElement)
            this.#enter('tag', at + 1);
        else
            this.#at += isShift ? 2 : 1;
    }
    #tag() {
        const { text } = this;
        const start = (this.#at = skipSpace(text, this.#at));
        const character = text.charAt(start);
        if (character === '/' && this.#anyComment())
            return;
        if (character === '>') {
            this.#endTag();
        }
        else if (character === '"' || character === "'") {
            const close = find(text, character, start + 1);
            this.#pass(close < text.length ? 'jsxString' : undefined, start + 1, close, close + 1);
        }
        else if (character === '{') {
            this.#pass('jsxObject', start, start + 1);
            this.#enterCode(start + 1);
        }
        else if (character === '<') {
            this.#enter('tag', start + 1);
        }
        else {
            const isValue = text[this.#previous.endBefore(start) - 1] === '=';
            this.#pass(isValue ? 'jsxObject' : 'member', start, Math.max(skip(text, JSX_NAME, start), start + 1));
        }
    }
    #endTag() {
        const isEmpty = this.text[this.#previous.endBefore(this.#at) - 1] === '/';
        this.#at++;
        if (this.#mode === 'closing-tag' || isEmpty)
            this.#leave();
        else
            this.#mode = 'children';
    }
    #children() {
        const { text } = this;
        const end = skip(text, JSX_TEXT, this.#at);
        this.#pass('jsxText', this.#at, end);
        if (text[end] === '{') {
            this.#enterCode(end + 1);
        }
        else if (text[skipSpace(text, end + 1)] === '/') {
            this.#mode = 'closing-tag';
            this.#at = end + 1;
        }
        else {
            this.#enter('tag', end + 1);
        }
    }
}

;// CONCATENATED MODULE: ./src/formats/script/index.ts







const IN_FILE = positionsOf(false);
const IN_HTML = positionsOf(true);
const isShift = (source, { start }) => source.startsWith('<<', start);
function* hiddenParts(source, placeholders) {
    for (const span of placeholders) {
        const { start, end } = span;
        if (isShift(source, span)) {
            yield { start, end: start + 2 };
            yield { start: Math.max(start + 2, end - 2), end };
        }
        else if (!source.startsWith('={{', start - 1) || isBalanced(source.slice(start, end))) {
            yield span;
        }
    }
}
function isBalanced(code) {
    return code.replace(/[^([{]/g, '').length === code.replace(/[^)\]}]/g, '').length;
}
function positionOf({ type, start, end, previous }, text, positions) {
    if (type === 'jsxObject')
        return FOREIGN;
    if (type === 'member')
        return positions.member;
    if (type !== 'string' && type !== 'word')
        return positions[type];
    const next = nextSignificant(text, end);
    const isKey = text[next] === ':' && (previous === '{' || previous === ',');
    if (type === 'string')
        return (text[start] === '"' ? positions.double : positions.single)[isKey ? 'key' : 'value'];
    if (previous === '.')
        return positions.member;
    if (isKey)
        return positions.key;
    if (text[next] === '.' || text.startsWith('**', next))
        return positions.receiver;
    return ['=>', '-', ';', ''].includes(previous) ? positions.operand : positions.code;
}
const afterAmbiguousSlash = wrapping((write) => (parts) => {
    const written = write(parts);
    const isEscaped = written.forms.some((form, index) => form !== parts.inserts[index]?.text);
    if (!isEscaped && !anyValueHas(parts, /["'`]/))
        return written;
    throw cannotHold('The value needs escaping, and a / before it may either divide or start a regular expression', 'Put parentheses around the regular expression, or around what the / divides');
});
function* slotsOf(source, placeholders, positions, hasJsx) {
    const text = mask(source, hiddenParts(source, placeholders));
    const scanner = new ScriptScanner(text, placeholders, hasJsx);
    const cursor = new SpanCursor(placeholders);
    for (let token = scanner.next(); token !== undefined; token = scanner.next()) {
        const inCode = token.type === 'word' || token.type === 'member' ? cursor.within(token) : [];
        if (inCode.some((span) => isShift(source, span))) {
            for (const span of inCode) {
                yield { start: span.start, end: span.end, position: isShift(source, span) ? FOREIGN : positions.code };
            }
        }
        else {
            const position = positionOf(token, text, positions);
            yield { start: token.start, end: token.end, position: token.isUnsure ? afterAmbiguousSlash(position) : position };
        }
    }
}
function script(source, placeholders, { name }) {
    return slotsOf(source, placeholders, IN_FILE, !/\.[cm]?ts$/.test(name));
}
function scriptElement(source, placeholders) {
    return slotsOf(source, placeholders, IN_HTML, false);
}

;// CONCATENATED MODULE: ./src/formats/html.ts







const WIDE = /[^\0-\x9F\p{Cs}]/gu;
function html_checked(text) {
    if (!text.includes('\0'))
        return text;
    throw needsFilter('HTML cannot hold a NUL character', 'Remove it, or add the base64 filter');
}
const escaper = (special, asciiOnly) => (text, before) => {
    let escaped = html_checked(text).replace(special, reference);
    if (endsInReference(before) || /<\/?\w*$/.test(before))
        escaped = escaped.replace(/^[\w#;/]/, reference);
    return asciiOnly ? escaped.replace(WIDE, reference) : escaped;
};
const writeText = (parts) => render(parts, escaper(/[&<>\r]/g, parts.asciiOnly));
const writePreformatted = (parts) => {
    const written = writeText(parts);
    const gainsLineBreak = /^\r?\n/.test(joined(written)) && !/^\r?\n/.test(parts.own[0] ?? '');
    return gainsLineBreak ? enclose(written, '\n', '') : written;
};
const TEXT = { role: 'value', write: writeText, unescape: readMarkupDefault };
const PREFORMATTED = { ...TEXT, write: writePreformatted };
const html_STYLE = {
    role: 'value',
    write: (parts) => render(parts, (text, before, after) => breakUp('</', '\\', html_checked(text), before, after)),
};
const COMMENT = comment('--', '->', '-!>', '</');
const DECLARATION = { role: 'value', write: writeText };
const ATTRIBUTES = attributePositions(escaper, '\\r');
const UNQUOTED_VALUE = /[^\s>]*/y;
function isCode(openingTag) {
    const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(openingTag)?.[1] ?? '';
    return !/template|html|handlebars|mustache|tmpl/i.test(type);
}
function* scriptSlots(source, { start, end }, inside) {
    const moved = inside.map((span) => ({ start: span.start - start, end: span.end - start }));
    for (const slot of scriptElement(source.slice(start, end), moved)) {
        yield { start: slot.start + start, end: slot.end + start, position: slot.position };
    }
}
function* html(source, placeholders) {
    const text = mask(source, placeholders);
    const cursor = new SpanCursor(placeholders);
    let element = '';
    for (let start = 0, end; start < text.length; start = end) {
        const isText = element === 'title' || element === 'textarea';
        const isRaw = isText || element === 'script' || element === 'style';
        end = search(text, isRaw ? new RegExp(`</${element}[\\s/>]`, 'gi') : /<[a-z/!?]/gi, start);
        if (element === 'script') {
            const inside = cursor.within({ start, end });
            if (inside.length > 0)
                yield* scriptSlots(source, { start, end }, inside);
        }
        else {
            yield {
                start,
                end,
                position: element === 'style' ? html_STYLE : /^(?:pre|textarea)$/.test(element) ? PREFORMATTED : TEXT,
            };
        }
        start = end;
        element = '';
        if (text.startsWith('<!--', start)) {
            end = findEnd(text, '>', search(text, /--!?>/g, start + 2));
            yield { start, end, position: COMMENT };
        }
        else if (text[start + 1] === '!' || text[start + 1] === '?') {
            end = findEnd(text, '>', start);
            yield { start, end, position: DECLARATION };
        }
        else if (start < text.length) {
            const scanned = scanTag(text, start, UNQUOTED_VALUE);
            yield* slotsOfTag(scanned, ATTRIBUTES);
            end = scanned.end;
            const tag = text.slice(start, end);
            element = /^<([a-z]+)[\s>]/i.exec(tag)?.[1]?.toLowerCase() ?? '';
            if (element === 'script' && !isCode(tag))
                element = '';
        }
    }
}

;// CONCATENATED MODULE: ./src/formats/escaping.ts
const DEPTHS = ['none', 'checked', 'format', 'reader', 'embedded'];
function escapes({ escaping }, depth) {
    return DEPTHS.indexOf(escaping.depth) >= DEPTHS.indexOf(depth);
}
function fillsAnywhere({ escaping }) {
    return escaping.templates === 'as-text';
}
function escapedTo(depth, file) {
    return escapes(file, depth) ? file : { ...file, escaping: { ...file.escaping, depth } };
}

;// CONCATENATED MODULE: ./src/formats/ini/positions.ts


const writeAsItIs = (parts) => {
    if (!anyValueHas(parts, /[\0\r\n]/))
        return paste(parts);
    throw needsFilter('An INI file has no escape for a line break or NUL', 'Remove it, or add the base64 filter');
};
const writeWithCaution = (parts) => {
    const quote = /^["']/.exec(parts.own[0] ?? '')?.[0];
    const isQuotedByHand = quote === undefined && parts.inserts.every(({ unquoted }) => unquoted !== undefined);
    const mayBeCut = !isQuotedByHand && anyValueHas(parts, quote === undefined ? /[;#]/ : new RegExp(quote));
    return mayBeCut ? { ...writeAsItIs(parts), doubt: { code: 'ini-comment' } } : writeAsItIs(parts);
};
const VALUE = { role: 'value', readsOwnQuotes: true, misreads: /[\r\n;#"']/, write: writeWithCaution };
function withinQuotes(position, quotes) {
    const write = (parts) => position.write({ ...parts, own: enclose({ own: parts.own, forms: [] }, quotes).own });
    return { ...position, quotes: quotes.length, write };
}
const KEY = inRoles(restricted('value', /^(?![[#;\s])(?:(?!: )[^=\0\r\n])+$/, 'A key holds no = or line break, and starts with none of [ # ;'));
const SECTION = restricted('key', /^[^[\]\0\r\n]+$/, 'The name of a section holds no bracket or line break');

;// CONCATENATED MODULE: ./src/formats/ini/readers.ts



const escapeQuotes = (text) => text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
const withoutQuotes = (source) => (/^(["'])[^]*\1$/.test(source) ? source.slice(1, -1) : source);
function readAsNpm(source) {
    if (/[\r\n\u2028\u2029]/.test(source))
        return undefined;
    const text = source.trim();
    if (text === "'")
        return '';
    if (withoutQuotes(text) === text)
        return /^(?:\\.|[^;#])*/
            .exec(text)?.[0]
            .replace(/\\([\\;#])/g, '$1')
            .trim();
    const inside = text.startsWith("'") ? text.slice(1, -1) : text;
    return textOf(tryJson(inside) ?? inside);
}
const PHP_KEYWORD = /^(?:true|on|yes|false|off|no|none|null)$/i;
function readAsPhp(source) {
    const [, double, single, bare] = /^[ \t]*(?:"((?:[^"\\]|\\[^])*)"|'([^']*)'|([^;"'=|&~!^()\r\n]*))[ \t]*(?:;.*)?$/.exec(source) ?? [];
    if (double !== undefined)
        return /(?<!\\)(?:\\\\)*(?:\$\{|\\"[\r\n])/.test(double) ? undefined : double.replace(/\\(["\\$])/g, '$1');
    const isEvaluated = bare !== undefined && (/\$(?:\{|$)/.test(bare) || bare.split(/[ \t]+/).some((word) => PHP_KEYWORD.test(word)));
    return single ?? (isEvaluated ? undefined : bare?.trim());
}
const MYSQL_ESCAPES = { b: '\b', t: '\t', n: '\n', r: '\r', s: ' ' };
function readAsMysql(source) {
    if (source.includes('\n'))
        return undefined;
    const text = /^(?:"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[^#])*/.exec(source)?.[0].trim() ?? '';
    return withoutQuotes(text).replace(/\\([btnrs\\"'])/g, (_, letter) => MYSQL_ESCAPES[letter] ?? letter);
}
function readAsGit(source) {
    const text = /^((?:"(?:[^"\\\n]|\\["\\ntb])*"|\\["\\ntb]|[^"\\#;\n\t\r])*)[ \t]*(?:[#;].*)?$/.exec(source)?.[1];
    return text?.trim().replace(/\\.|"/g, (part) => (part === '"' ? '' : readEscapes(part)));
}
const readAsConfigParser = (source) => /[\r\n]/.test(source) ? undefined : source.replace(/^[\s\x1C-\x1F\x85]+|[\s\x1C-\x1F\x85]+$/g, '');
const READERS = [
    {
        program: 'npm',
        names: /\.npmrc$/,
        read: readAsNpm,
        escape: (text) => escapeJson(text, false).replace(/[\u2028\u2029]/g, backslashEscape),
    },
    {
        program: 'PHP',
        names: /^(?:php(?:[-.].*)?|\.user)\.ini$/,
        read: readAsPhp,
        escape: (text) => text.replace(/["\\]|\$(?=\{)/g, '\\$&'),
        ownSyntax: new RegExp(`${PHP_KEYWORD.source}|^[~!( ]*(?:[A-Z]+_[A-Z_]+|\\d+)(?:[|&^~!() ]+(?:[A-Z]+_[A-Z_]+|\\d+))*[) ]*$`, 'i'),
        reference: /\$\{\w+\}/g,
    },
    {
        program: 'MySQL',
        names: /^\.?(?:my|mysqld?|mariadb)\.(?:cnf|ini)$/,
        read: readAsMysql,
        escape: (text) => escapeQuotes(text).replaceAll('\r', '\\r'),
    },
    { program: 'git', names: /^\.?gitconfig$/, read: readAsGit, escape: escapeQuotes },
    { program: 'configparser', names: /^(?:alembic\.ini|setup\.cfg)$/, read: readAsConfigParser, doublesPercent: true },
    { program: 'configparser', names: /^tox\.ini$/, read: readAsConfigParser },
];
function iniReaderOf({ name }) {
    return READERS.find(({ names }) => names.test(name));
}

;// CONCATENATED MODULE: ./src/formats/ini/reader-positions.ts





const MARK = '\uE000';
function withPercentsDoubled(parts) {
    const inserts = parts.inserts.map((insert) => {
        const isRejected = insert.text.replace(/%%|%\([^)]+\)s/g, '').includes('%');
        return !insert.isVerbatim && (insert.secrets.length > 0 || isRejected)
            ? { ...insert, text: insert.text.replaceAll('%', '%%') }
            : insert;
    });
    return { ...parts, inserts };
}
function inDoubleQuotes(own, escape) {
    const [, last = '', comment = ''] = /^([^]*?)([ \t]+[#;].*)?$/.exec(own.at(-1) ?? '') ?? [];
    const inside = [...own.slice(0, -1), last].join(MARK).replace(/^(["'])([^]*)\1$/, '$2');
    return `"${inside.split(MARK).map(escape).join(MARK)}"${comment}`.split(MARK);
}
function writeFor(reader, given) {
    const { read, escape, ownSyntax, reference, doublesPercent } = reader;
    if (anyValueHas(given, /\0/))
        throw needsFilter('An INI file has no escape for NUL', 'Remove it, or add the base64 filter');
    const parts = doublesPercent ? withPercentsDoubled(given) : given;
    const { own, inserts } = parts;
    const isSyntax = ({ text, secrets, isVerbatim }) => isVerbatim || (secrets.length === 0 && ownSyntax?.test(text) === true);
    const frame = read(own.join(MARK))?.split(MARK);
    if (frame?.length !== own.length || inserts.every(isSyntax))
        return writeAsItIs(parts);
    const values = escape === undefined ? parts : unquoted(parts);
    const wanted = preview(values, paste(values, frame));
    if (reference !== undefined && inserts.every(({ secrets }) => secrets.length === 0)) {
        const asWords = (text) => text.replace(reference, 'x');
        if (read(asWords(preview(parts))) === asWords(wanted))
            return paste(parts);
    }
    const candidates = [paste(parts)];
    if (escape !== undefined)
        candidates.push(render(values, escape), render(values, escape, inDoubleQuotes(own, escape)));
    const written = candidates.find((candidate) => read(preview(parts, candidate)) === wanted);
    if (written !== undefined)
        return written;
    if (parts.inserts.every(({ text }) => text === ''))
        return paste(parts);
    throw needsFilter(`No way to write this value here reads back in ${reader.program}`, 'Remove its line breaks and the space at its ends, or add the base64 filter');
}
function readerPosition(reader, isEscaped) {
    const checked = (parts) => {
        const pasted = writeAsItIs(parts);
        const isMisread = joined(writeFor(reader, parts)) !== joined(pasted);
        return isMisread ? { ...pasted, doubt: { code: 'not-escaped', detail: reader.program } } : pasted;
    };
    return {
        role: 'value',
        readsOwnQuotes: true,
        misreads: /^/,
        write: isEscaped ? (parts) => writeFor(reader, parts) : checked,
    };
}
const positions = new Map();
function valuePositionIn(file) {
    const reader = iniReaderOf(file);
    if (reader === undefined)
        return VALUE;
    const key = `${reader.names.source} ${escapes(file, 'reader')}`;
    const position = positions.get(key) ?? readerPosition(reader, escapes(file, 'reader'));
    positions.set(key, position);
    return position;
}

;// CONCATENATED MODULE: ./src/formats/ini/scanner.ts





function separatorIn(line) {
    const separator = line.search(/=|:(?!\S)/);
    return separator < 0 ? line.indexOf(':') : separator;
}
function valueEnd(text, keyStart, start) {
    const indent = keyStart - lineStart(text, keyStart);
    let end = lineEnd(text, start);
    const startsBelow = end === start;
    for (let next = skipSpace(text, end), last; next < text.length; next = skipSpace(text, last)) {
        last = lineEnd(text, next);
        const line = text.slice(next, last);
        if (/^[#;]/.test(line))
            continue;
        if (next - lineStart(text, next) <= indent || (!startsBelow && /^\[|^[\w.-]+ *=(?!=)/.test(line)))
            break;
        end = last;
    }
    return start + text.slice(start, end).trimEnd().length;
}
function entryAt(text, start) {
    const line = text.slice(start, lineEnd(text, start));
    const end = start + line.length;
    if (/^[#;]/.test(line))
        return { key: { start, end, position: LINE_COMMENT } };
    if (line.startsWith('[') && line.includes(']'))
        return { key: { start: start + 1, end: start + line.indexOf(']'), position: SECTION } };
    const separator = separatorIn(line);
    if (separator < 0)
        return { key: { start, end, position: KEY.markup } };
    const valueStart = skipGap(text, start + separator + 1);
    return {
        key: { start, end: start + line.slice(0, separator).trimEnd().length, position: KEY.key },
        value: { start: valueStart, end: valueEnd(text, start, valueStart), position: VALUE },
    };
}
function* scanIni(text) {
    for (let start = skipSpace(text, 0); start < text.length;) {
        const entry = entryAt(text, start);
        yield entry;
        start = skipSpace(text, entry.key.position === SECTION ? entry.key.end + 1 : (entry.value ?? entry.key).end);
    }
}
function* ini(source, placeholders, file) {
    const position = valuePositionIn(file);
    for (const slot of slotsOfEntries(scanIni(mask(source, placeholders))))
        yield slot.position === VALUE ? { ...slot, position } : slot;
}

;// CONCATENATED MODULE: ./src/formats/ini/outline.ts











const outline_QUOTED = /^("""|'''|["'`])((?:\\.|(?!\1).)*\\?)\1(?=$|[ \t]*[#;])/;
function quotesOf(source) {
    return outline_QUOTED.exec(source)?.[1] ?? '';
}
function innerSpan(text, { start, end }, hasComments = true) {
    const source = text.slice(start, end);
    const [whole, quotes = ''] = outline_QUOTED.exec(source) ?? [];
    if (whole !== undefined)
        return { start: start + quotes.length, end: start + whole.length - quotes.length };
    const comment = !hasComments || /[\r\n]/.test(source) ? -1 : source.search(/[ \t][#;]/);
    return { start, end: comment < 0 ? end : start + source.slice(0, comment).trimEnd().length };
}
function slotFor(text, entry, value, file) {
    if (entry === undefined)
        throw cannotHold('It is a section', 'Set its keys one by one');
    const position = valuePositionIn(file);
    const reader = iniReaderOf(file);
    const canEscape = reader?.escape !== undefined && escapes(file, 'reader');
    const whole = entry.value;
    const source = text.slice(whole.start, whole.end);
    const inner = innerSpan(text, whole, hasCommentsAfterValues(file));
    const quotes = quotesOf(source);
    if (quotes !== '' && (canEscape || !value.includes(quotes)))
        return { start: whole.start, end: inner.end + quotes.length, position: withinQuotes(position, quotes) };
    if (!canEscape && value !== value.trim() && !/[\r\n]/.test(value))
        throw cannotHold("INI's readers drop space at the ends of a value", 'Remove it');
    const isSetBefore = hasCommentsAfterValues(file) && source.startsWith(value) && /[ \t][#;]/.test(value);
    const end = isSetBefore ? whole.start + value.length : inner.end + quotes.length;
    const isBelowKey = /^[\r\n]/.test(source);
    return {
        ...valueSlot(text, {
            key: entry.key,
            value: { start: whole.start, end: isBelowKey ? whole.start : end, position },
        }),
        end,
    };
}
function hasCommentsAfterValues(file) {
    const reader = iniReaderOf(file);
    return reader === undefined || reader.escape !== undefined;
}
function hasSections({ children }) {
    return children.length === 0 || children.some(({ kind }) => kind === 'map');
}
function outline_extend(text, root, node, entries, file) {
    const style = { key: KEY.key, value: valuePositionIn(file) };
    const last = node.children.findLast(({ entry }) => entry !== undefined);
    const like = modelEntry(text, node.children) ??
        modelEntry(text, root.children.flatMap((child) => [child, ...child.children]));
    const sections = node === root && hasSections(root) ? [...entries].filter(([, added]) => isEntries(added)) : [];
    const own = flattened(new Map([...entries].filter(([name]) => !sections.some(([section]) => section === name))));
    const ownLines = entryLines(text, like, own, style);
    const sectionLines = sections.flatMap(([name, added], index) => [
        ...(text === '' && index + own.length === 0 ? [] : [[]]),
        ['[', keyPiece(SECTION, name), ']'],
        ...entryLines(text, like, flattened(added), style),
    ]);
    const above = last?.end ?? (node === root ? undefined : node.end);
    return [
        above === undefined ? linesAt(text, 0, ownLines) : linesAfter(text, above, ownLines),
        linesAfter(text, undefined, sectionLines),
    ];
}
function outlineIni(text, placeholders, file) {
    const root = mapNode(0, text.length);
    let section = root;
    for (const { key, value } of scanIni(mask(text, placeholders))) {
        const name = text.slice(key.start, key.end);
        if (key.position === SECTION)
            section = attach(root, mapNode(key.start, key.end), name.trim());
        else if (value !== undefined)
            addEntry(section, name, { key, value });
        else if (name.startsWith('['))
            throw malformed('INI', 'a bracket is never closed', text, key.start);
    }
    return {
        documents: [root],
        valueOf(node) {
            const { start, end } = innerSpan(text, node, hasCommentsAfterValues(file));
            const inside = text.slice(start, end);
            const reader = iniReaderOf(file);
            if (reader === undefined || !escapes(file, 'reader'))
                return inside;
            if (reader.escape === undefined)
                return reader.doublesPercent && inside.includes('%') ? `\0${inside}` : inside;
            return reader.read(text.slice(node.start, node.end)) ?? `\0${inside}`;
        },
        slotFor: ({ entry }, value) => slotFor(text, entry, textOf(value), file),
        flatKeys(node, [first = '', ...rest]) {
            return node === root && hasSections(root) && rest.length > 0
                ? [first, rest.join('.')]
                : [[first, ...rest].join('.')];
        },
        extend: (node, entries) => (node.kind === 'map' ? outline_extend(text, root, node, entries, file) : undefined),
    };
}

;// CONCATENATED MODULE: ./src/values/base64.ts
function decodeBase64(text) {
    const digits = text.replace(/\s+/g, '').replace(/={1,2}$/, '');
    return /[^\w+/-]/.test(digits) || digits.length % 4 === 1 ? undefined : Buffer.from(digits, 'base64');
}
function utf8Text(bytes) {
    const text = bytes.toString('utf8');
    return !text.includes('\uFFFD') || Buffer.from(text).equals(bytes) ? text : undefined;
}
function isPaddedBase64(text) {
    const digits = text.replace(/[\r\n]/g, '');
    return digits.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(digits.replace(/={1,2}$/, ''));
}

;// CONCATENATED MODULE: ./src/formats/syntax/strings-only.ts




const asText = (value) => (value === null ? null : textOf(value));
function withValue(given, { quotes }, change) {
    const parts = quotes === undefined ? unquotedIfAlone(given) : given;
    const [insert] = parts.inserts;
    if (insert === undefined || onlyValue(parts) === undefined)
        return parts;
    const value = change(insert.value);
    return { ...parts, inserts: [{ ...insert, value, text: textOf(value), isCast: true }] };
}
const withStringMembers = wrapping((write, position) => (parts) => write(withValue(parts, position, (value) => mapLeaves(value, asText))));
function judging(judge) {
    return wrapping((write) => (parts) => {
        const written = write(parts);
        const [insert] = parts.inserts;
        const isAlone = parts.inserts.length === 1 && /^(?:[|>][-+\d]*)?\s*$/.test(parts.own.join(''));
        if (insert === undefined || !isAlone || insert.isVerbatim || insert.value === null)
            return written;
        const doubt = leafTexts(insert.unquoted ?? insert.value)
            .map((text) => judge(text, insert))
            .find((each) => each !== undefined);
        return { ...written, doubt: doubt ?? written.doubt };
    });
}

;// CONCATENATED MODULE: ./src/formats/kubernetes/api-types.ts
const API_TYPES = `MutatingWebhookConfiguration>1 ValidatingAdmissionPolicy>2 ValidatingAdmissionPolicyBinding>3 ValidatingWebhookConfiguration>4 ValidatingAdmissionPolicy>5 ValidatingAdmissionPolicyBinding>6 ValidatingAdmissionPolicy>7 ValidatingAdmissionPolicyBinding>8 CustomResourceDefinition>9 StorageVersion>10 ControllerRevision>11 DaemonSet>12 Deployment>13 ReplicaSet>14 StatefulSet>15 SelfSubjectReview>16 TokenRequest>17 TokenReview>18 SelfSubjectReview>19 SelfSubjectReview>20 LocalSubjectAccessReview>21 SelfSubjectAccessReview>22 SelfSubjectRulesReview>23 SubjectAccessReview>24 HorizontalPodAutoscaler>25 Scale>26 HorizontalPodAutoscaler>27 CronJob>28 Job>29 CertificateSigningRequest>30 ClusterTrustBundle>31 Lease>32 Binding>33 ComponentStatus>34 ConfigMap>35 Endpoints>36 Event>37 LimitRange>38 Namespace>39 Node>40 PersistentVolume>41 PersistentVolumeClaim>42 Pod>43 PodTemplate>44 ReplicationController>45 ResourceQuota>46 Secret>47 Service>48 ServiceAccount>49 EndpointSlice>50 Event>51 FlowSchema>52 PriorityLevelConfiguration>53 FlowSchema>54 PriorityLevelConfiguration>55 APIGroup>56 APIVersions>57 Ingress>58 IngressClass>59 NetworkPolicy>60 IPAddress>61 ServiceCIDR>62 RuntimeClass>63 Eviction>64 PodDisruptionBudget>65 ClusterRole>66 ClusterRoleBinding>67 Role>68 RoleBinding>69 PodSchedulingContext>70 ResourceClaim>71 ResourceClaimParameters>72 ResourceClaimTemplate>73 ResourceClass>74 ResourceClassParameters>75 ResourceSlice>76 PriorityClass>77 CSIDriver>78 CSINode>79 CSIStorageCapacity>80 StorageClass>81 VolumeAttachment>82 VolumeAttributesClass>83 StorageVersionMigration>84
metadata>85 webhooks*>86
metadata>85 spec>87
metadata>85 spec>88
metadata>85 webhooks*>89
metadata>85 spec>90
metadata>85 spec>91
metadata>85 spec>92
metadata>85 spec>93
metadata>85 spec>94
metadata>85
metadata>85
metadata>85 spec>95
metadata>85 spec>96
metadata>85 spec>97
metadata>85 spec>98
metadata>85
metadata>85 spec>99
metadata>85 spec>100
metadata>85
metadata>85
metadata>85 spec>101
metadata>85 spec>102
metadata>85 spec>103
metadata>85 spec>101
metadata>85 spec>104
metadata>85
metadata>85 spec>105
metadata>85 spec>106
metadata>85 spec>107
metadata>85 spec>108
metadata>85 spec>109
metadata>85 spec>110
metadata>85 target>111
conditions*>112 metadata>85
binaryData* data* metadata>85
metadata>85 subsets*>113
action eventTime firstTimestamp involvedObject>111 lastTimestamp message metadata>85 reason related>111 reportingComponent reportingInstance series>114 source>115 type
metadata>85 spec>116
metadata>85 spec>117
metadata>85 spec>118
metadata>85 spec>119
metadata>85 spec>120
metadata>85 spec>121
metadata>85 template>122
metadata>85 spec>123
metadata>85 spec>124
data* metadata>85 stringData* type
metadata>85 spec>125
imagePullSecrets*>126 metadata>85 secrets*>111
addressType endpoints*>127 metadata>85 ports*>128
action deprecatedFirstTimestamp deprecatedLastTimestamp deprecatedSource>115 eventTime metadata>85 note reason regarding>111 related>111 reportingController reportingInstance series>129 type
metadata>85 spec>130
metadata>85 spec>131
metadata>85 spec>132
metadata>85 spec>133
name preferredVersion>134 serverAddressByClientCIDRs*>135 versions*>134
serverAddressByClientCIDRs*>135 versions*
metadata>85 spec>136
metadata>85 spec>137
metadata>85 spec>138
metadata>85 spec>139
metadata>85 spec>140
handler metadata>85 scheduling>141
deleteOptions>142 metadata>85
metadata>85 spec>143
aggregationRule>144 metadata>85 rules*>145
metadata>85 roleRef>146 subjects*>147
metadata>85 rules*>145
metadata>85 roleRef>146 subjects*>147
metadata>85 spec>148
metadata>85 spec>149
driverRequests*>150 generatedFrom>151 metadata>85
metadata>85 spec>152
driverName metadata>85 parametersRef>153 suitableNodes>154
filters*>155 generatedFrom>153 metadata>85 vendorParameters*>156
driverName metadata>85 namedResources>157 nodeName
description metadata>85 preemptionPolicy
metadata>85 spec>158
metadata>85 spec>159
metadata>85 nodeTopology>160 storageClassName
allowedTopologies*>161 metadata>85 mountOptions* parameters* provisioner reclaimPolicy volumeBindingMode
metadata>85 spec>162
driverName metadata>85 parameters*
metadata>85 spec>163
annotations* creationTimestamp deletionTimestamp finalizers* generateName labels* managedFields*>164 name namespace ownerReferences*>165 resourceVersion selfLink uid
admissionReviewVersions* clientConfig>166 failurePolicy matchConditions*>167 matchPolicy name namespaceSelector>160 objectSelector>160 reinvocationPolicy rules*>168 sideEffects
auditAnnotations*>169 failurePolicy matchConditions*>167 matchConstraints>170 paramKind>171 validations*>172 variables*>173
matchResources>170 paramRef>174 policyName validationActions*
admissionReviewVersions* clientConfig>166 failurePolicy matchConditions*>167 matchPolicy name namespaceSelector>160 objectSelector>160 rules*>168 sideEffects
auditAnnotations*>175 failurePolicy matchConditions*>176 matchConstraints>177 paramKind>178 validations*>179 variables*>180
matchResources>177 paramRef>181 policyName validationActions*
auditAnnotations*>182 failurePolicy matchConditions*>183 matchConstraints>184 paramKind>185 validations*>186 variables*>187
matchResources>184 paramRef>188 policyName validationActions*
conversion>189 group names>190 scope versions*>191
selector>160 template>122 updateStrategy>192
selector>160 strategy>193 template>122
selector>160 template>122
persistentVolumeClaimRetentionPolicy>194 podManagementPolicy selector>160 serviceName template>122 updateStrategy>195 volumeClaimTemplates*>42
audiences* boundObjectRef>196
audiences* token
extra** groups* nonResourceAttributes>197 resourceAttributes>198 uid user
nonResourceAttributes>197 resourceAttributes>198
namespace
scaleTargetRef>199
behavior>200 metrics*>201 scaleTargetRef>202
concurrencyPolicy jobTemplate>203 schedule timeZone
completionMode managedBy podFailurePolicy>204 podReplacementPolicy selector>160 successPolicy>205 template>122
extra** groups* request signerName uid usages* username
signerName trustBundle
acquireTime holderIdentity renewTime
apiVersion fieldPath kind name namespace resourceVersion uid
error message status type
addresses*>206 notReadyAddresses*>206 ports*>207
lastObservedTime
component host
limits*>208
finalizers*
configSource>209 externalID podCIDR podCIDRs* providerID taints*>210
accessModes* awsElasticBlockStore>211 azureDisk>212 azureFile>213 cephfs>214 cinder>215 claimRef>111 csi>216 fc>217 flexVolume>218 flocker>219 gcePersistentDisk>220 glusterfs>221 hostPath>222 iscsi>223 local>224 mountOptions* nfs>225 nodeAffinity>226 persistentVolumeReclaimPolicy photonPersistentDisk>227 portworxVolume>228 quobyte>229 rbd>230 scaleIO>231 storageClassName storageos>232 volumeAttributesClassName volumeMode vsphereVolume>233
accessModes* dataSource>234 dataSourceRef>235 selector>160 storageClassName volumeAttributesClassName volumeMode volumeName
affinity>236 containers*>237 dnsConfig>238 dnsPolicy ephemeralContainers*>239 hostAliases*>240 hostname imagePullSecrets*>126 initContainers*>237 nodeName nodeSelector* os>241 preemptionPolicy priorityClassName readinessGates*>242 resourceClaims*>243 restartPolicy runtimeClassName schedulerName schedulingGates*>244 securityContext>245 serviceAccount serviceAccountName subdomain tolerations*>246 topologySpreadConstraints*>247 volumes*>248
metadata>85 spec>121
selector* template>122
scopeSelector>249 scopes*
clusterIP clusterIPs* externalIPs* externalName externalTrafficPolicy internalTrafficPolicy ipFamilies* ipFamilyPolicy loadBalancerClass loadBalancerIP loadBalancerSourceRanges* ports*>250 selector* sessionAffinity trafficDistribution type
name
addresses* deprecatedTopology* hints>251 hostname nodeName targetRef>111 zone
appProtocol name protocol
lastObservedTime
distinguisherMethod>252 priorityLevelConfiguration>253 rules*>254
limited>255 type
distinguisherMethod>256 priorityLevelConfiguration>257 rules*>258
limited>259 type
groupVersion version
clientCIDR serverAddress
defaultBackend>260 ingressClassName rules*>261 tls*>262
controller parameters>263
egress*>264 ingress*>265 podSelector>160 policyTypes*
parentRef>266
cidrs*
nodeSelector* tolerations*>246
apiVersion dryRun* kind preconditions>267 propagationPolicy
selector>160 unhealthyPodEvictionPolicy
clusterRoleSelectors*>160
apiGroups* nonResourceURLs* resourceNames* resources* verbs*
apiGroup kind name
apiGroup kind name namespace
potentialNodes* selectedNode
allocationMode parametersRef>151 resourceClassName
driverName requests*>268
apiGroup kind name
metadata>85 spec>149
apiGroup kind name namespace
nodeSelectorTerms*>269
driverName namedResources>270
driverName
instances*>271
fsGroupPolicy tokenRequests*>272 volumeLifecycleModes*
drivers*>273
matchExpressions*>274 matchLabels*
matchLabelExpressions*>275
attacher nodeName source>276
continueToken resource>277
apiVersion fieldsType manager operation subresource time
apiVersion kind name uid
caBundle service>278 url
expression name
apiGroups* apiVersions* operations*
key valueExpression
excludeResourceRules*>279 matchPolicy namespaceSelector>160 objectSelector>160 resourceRules*>279
apiVersion kind
expression message messageExpression reason
expression name
name namespace parameterNotFoundAction selector>160
key valueExpression
expression name
excludeResourceRules*>280 matchPolicy namespaceSelector>160 objectSelector>160 resourceRules*>280
apiVersion kind
expression message messageExpression reason
expression name
name namespace parameterNotFoundAction selector>160
key valueExpression
expression name
excludeResourceRules*>281 matchPolicy namespaceSelector>160 objectSelector>160 resourceRules*>281
apiVersion kind
expression message messageExpression reason
expression name
name namespace parameterNotFoundAction selector>160
strategy webhook>282
categories* kind listKind plural shortNames* singular
additionalPrinterColumns*>283 deprecationWarning name schema>284 selectableFields*>285 subresources>286
type
type
whenDeleted whenScaled
type
apiVersion kind name uid
path verb
group name namespace resource subresource verb version
apiVersion kind name
scaleDown>287 scaleUp>287
containerResource>288 external>289 object>290 pods>291 resource>292 type
apiVersion kind name
metadata>85 spec>107
rules*>293
rules*>294
hostname ip nodeName targetRef>111
appProtocol name protocol
type
configMap>295
effect key timeAdded value
fsType volumeID
cachingMode diskName diskURI fsType kind
secretName secretNamespace shareName
monitors* path secretFile secretRef>296 user
fsType secretRef>296 volumeID
controllerExpandSecretRef>296 controllerPublishSecretRef>296 driver fsType nodeExpandSecretRef>296 nodePublishSecretRef>296 nodeStageSecretRef>296 volumeAttributes* volumeHandle
fsType targetWWNs* wwids*
driver fsType options* secretRef>296
datasetName datasetUUID
fsType pdName
endpoints endpointsNamespace path
path type
fsType initiatorName iqn iscsiInterface portals* secretRef>296 targetPortal
fsType path
path server
required>154
fsType pdID
fsType volumeID
group registry tenant user volume
fsType image keyring monitors* pool secretRef>296 user
fsType gateway protectionDomain secretRef>296 storageMode storagePool system volumeName
fsType secretRef>111 volumeName volumeNamespace
fsType storagePolicyID storagePolicyName volumePath
apiGroup kind name
apiGroup kind name namespace
nodeAffinity>297 podAffinity>298 podAntiAffinity>299
args* command* env*>300 envFrom*>301 image imagePullPolicy lifecycle>302 livenessProbe>303 name ports*>304 readinessProbe>303 resizePolicy*>305 resources>306 restartPolicy securityContext>307 startupProbe>303 terminationMessagePath terminationMessagePolicy volumeDevices*>308 volumeMounts*>309 workingDir
nameservers* options*>310 searches*
args* command* env*>300 envFrom*>301 image imagePullPolicy lifecycle>302 livenessProbe>303 name ports*>304 readinessProbe>303 resizePolicy*>305 resources>306 restartPolicy securityContext>307 startupProbe>303 targetContainerName terminationMessagePath terminationMessagePolicy volumeDevices*>308 volumeMounts*>309 workingDir
hostnames* ip
name
conditionType
name source>311
name
appArmorProfile>312 fsGroupChangePolicy seLinuxOptions>313 seccompProfile>314 sysctls*>315 windowsOptions>316
effect key operator value
labelSelector>160 matchLabelKeys* nodeAffinityPolicy nodeTaintsPolicy topologyKey whenUnsatisfiable
awsElasticBlockStore>211 azureDisk>212 azureFile>317 cephfs>318 cinder>319 configMap>320 csi>321 downwardAPI>322 emptyDir>323 ephemeral>324 fc>217 flexVolume>325 flocker>219 gcePersistentDisk>220 gitRepo>326 glusterfs>327 hostPath>222 iscsi>328 name nfs>225 persistentVolumeClaim>329 photonPersistentDisk>227 portworxVolume>228 projected>330 quobyte>229 rbd>331 scaleIO>332 secret>333 storageos>334 vsphereVolume>233
matchExpressions*>335
appProtocol name protocol
forZones*>336
type
name
nonResourceRules*>337 resourceRules*>338 subjects*>339
limitResponse>340
type
name
nonResourceRules*>341 resourceRules*>342 subjects*>343
limitResponse>344
resource>234 service>345
host http>346
hosts* secretName
apiGroup kind name namespace scope
ports*>347 to*>348
from*>348 ports*>347
group name namespace resource
resourceVersion uid
namedResources>349
matchExpressions*>350 matchFields*>350
selector
attributes*>351 name
audience
name nodeID topologyKeys*
key operator values*
key values*
inlineVolumeSpec>119 persistentVolumeName
group resource version
name namespace path
apiGroups* apiVersions* operations* resourceNames*
apiGroups* apiVersions* operations* resourceNames*
apiGroups* apiVersions* operations* resourceNames*
clientConfig>352 conversionReviewVersions*
description format jsonPath name type
openAPIV3Schema>353
jsonPath
scale>354
policies*>355 selectPolicy
container name target>356
metric>357 target>356
describedObject>202 metric>357 target>356
metric>357 target>356
name target>356
action onExitCodes>358 onPodConditions*>359
succeededIndexes
kubeletConfigKey name namespace resourceVersion uid
name namespace
preferredDuringSchedulingIgnoredDuringExecution*>360 requiredDuringSchedulingIgnoredDuringExecution>154
preferredDuringSchedulingIgnoredDuringExecution*>361 requiredDuringSchedulingIgnoredDuringExecution*>362
preferredDuringSchedulingIgnoredDuringExecution*>361 requiredDuringSchedulingIgnoredDuringExecution*>362
name value valueFrom>363
configMapRef>364 prefix secretRef>365
postStart>366 preStop>366
exec>367 grpc>368 httpGet>369 tcpSocket>370
hostIP name protocol
resourceName restartPolicy
claims*>371
appArmorProfile>312 capabilities>372 procMount seLinuxOptions>313 seccompProfile>314 windowsOptions>316
devicePath name
mountPath mountPropagation name recursiveReadOnly subPath subPathExpr
name value
resourceClaimName resourceClaimTemplateName
localhostProfile type
level role type user
localhostProfile type
name value
gmsaCredentialSpec gmsaCredentialSpecName runAsUserName
secretName shareName
monitors* path secretFile secretRef>126 user
fsType secretRef>126 volumeID
items*>373 name
driver fsType nodePublishSecretRef>126 volumeAttributes*
items*>374
medium
volumeClaimTemplate>375
driver fsType options* secretRef>126
directory repository revision
endpoints path
fsType initiatorName iqn iscsiInterface portals* secretRef>126 targetPortal
claimName
sources*>376
fsType image keyring monitors* pool secretRef>126 user
fsType gateway protectionDomain secretRef>126 storageMode storagePool system volumeName
items*>373 secretName
fsType secretRef>126 volumeName volumeNamespace
operator scopeName values*
name
nonResourceURLs* verbs*
apiGroups* namespaces* resources* verbs*
group>377 kind serviceAccount>378 user>379
type
nonResourceURLs* verbs*
apiGroups* namespaces* resources* verbs*
group>380 kind serviceAccount>381 user>382
type
name port>383
paths*>384
protocol
ipBlock>385 namespaceSelector>160 podSelector>160
selector
key operator values*
name string stringSlice>386 version
caBundle service>387 url
$ref $schema allOf*>353 anyOf*>353 definitions*>353 description externalDocs>388 format id not>353 oneOf*>353 pattern patternProperties*>353 properties*>353 required* title type
labelSelectorPath specReplicasPath statusReplicasPath
type
type
name selector>160
containerName operator
status type
preference>269
podAffinityTerm>362
labelSelector>160 matchLabelKeys* mismatchLabelKeys* namespaceSelector>160 namespaces* topologyKey
configMapKeyRef>389 fieldRef>390 resourceFieldRef>391 secretKeyRef>392
name
name
exec>367 httpGet>369 tcpSocket>370
command*
service
host httpHeaders*>393 path scheme
host
name
add* drop*
key path
fieldRef>390 path resourceFieldRef>391
metadata>85 spec>120
clusterTrustBundle>394 configMap>395 downwardAPI>396 secret>397 serviceAccountToken>398
name
name namespace
name
name
name namespace
name
name
backend>260 path pathType
cidr except*
strings*
name namespace path
description url
key name
apiVersion fieldPath
containerName resource
key name
name value
labelSelector>160 name path signerName
items*>373 name
items*>374
items*>373 name
audience path`;

;// CONCATENATED MODULE: ./src/formats/kubernetes/fields.ts

const CONTAINER = 'containers|initContainers|ephemeralContainers.*';
const KUSTOMIZE = ['Kustomization', 'Component'];
const RULES = [
    { path: `${CONTAINER}.env.*.value`, expands: true },
    { path: `${CONTAINER}.args|command.*`, expands: true },
    { path: 'livenessProbe|readinessProbe|startupProbe.exec.command.*', expands: true },
    { path: 'exec.command.*' },
    { path: 'metadata.labels|annotations.*' },
    { path: 'matchLabels.*' },
    { path: 'matchExpressions.*.values.*' },
    { path: 'spec.nodeSelector.*' },
    { path: 'spec.selector.*', kinds: ['Service', 'ReplicationController'] },
    { path: 'data.*', kinds: ['Secret'], isBase64: true },
    { path: 'data|stringData|binaryData.*', kinds: ['ConfigMap', 'Secret'] },
    { path: 'namespace|namePrefix|nameSuffix', kinds: KUSTOMIZE },
    { path: 'commonLabels|commonAnnotations|resources|components|bases|crds.*', kinds: KUSTOMIZE },
    { path: 'images.*.name|newName|newTag|tagSuffix|digest', kinds: KUSTOMIZE },
    { path: 'labels.*.pairs.*', kinds: KUSTOMIZE },
    { path: 'replicas.*.name', kinds: KUSTOMIZE },
    { path: 'generatorOptions.labels|annotations.*', kinds: KUSTOMIZE },
    { path: 'configMapGenerator|secretGenerator.*.name|namespace', kinds: KUSTOMIZE },
    { path: 'configMapGenerator|secretGenerator.*.literals|files|envs.*', kinds: KUSTOMIZE },
    { path: 'configMapGenerator|secretGenerator.*.options.labels|annotations.*', kinds: KUSTOMIZE },
    { path: 'patches|patchesJson6902.*.target.name|namespace|version', kinds: KUSTOMIZE },
    { path: 'helmCharts.*.name|version|releaseName|namespace|kubeVersion', kinds: KUSTOMIZE },
];
const SPLIT_RULES = RULES.map((rule) => ({ rule, steps: rule.path.split('.').map((step) => step.split('|')) }));
function ruleAt(path, kind) {
    return SPLIT_RULES.find(({ rule: { kinds }, steps }) => {
        const offset = path.length - steps.length;
        if (offset < 0 || (kinds !== undefined && (offset > 0 || !kinds.includes(kind))))
            return false;
        return steps.every((keys, index) => keys[0] === '*' || keys.includes(String(path[offset + index])));
    })?.rule;
}
let apiLines;
function isStringIn(line, path, index) {
    apiLines ??= API_TYPES.split('\n');
    return (apiLines[line] ?? '').split(' ').some((field) => {
        const [name = '', target] = field.split('>');
        const key = name.replace(/\*+$/, '');
        const next = index + 1 + name.length - key.length;
        if (key !== path[index])
            return false;
        return target === undefined ? next === path.length : next < path.length && isStringIn(Number(target), path, next);
    });
}
function isBuiltIn(apiVersion) {
    return /^(?:(?:[a-z]+|[\w.]+\.k8s\.io)\/)?\w+$/.test(apiVersion);
}
const ANY_STRING = {};
function stringFieldAt(path, { apiVersion, kind }) {
    const typeName = path[0] === 'metadata' ? 'Namespace' : isBuiltIn(apiVersion) ? kind : undefined;
    return (ruleAt(path, kind) ?? (typeName !== undefined && isStringIn(0, [typeName, ...path], 0) ? ANY_STRING : undefined));
}

;// CONCATENATED MODULE: ./src/formats/kubernetes/positions.ts






const escapeForKubelet = (text, before, after) => {
    const followsLoneDollar = /(?<!\$)(?:\$\$)*\$$/.test(before) && /^[$(]/.test(text || after);
    const escaped = text.replace(/\$+/g, (dollars, at) => {
        const next = text[at + dollars.length] ?? after[0];
        return dollars.length > 1 || next === '(' || next === '$' ? dollars + dollars : dollars;
    });
    return followsLoneDollar ? `$${escaped}` : escaped;
};
const forKubelet = secondReader('Kubernetes', escapeForKubelet, (text) => text.replaceAll('$$', '$'));
const MAX_CHANCE_LENGTH = 63;
function judgeBase64(text, { isBase64 }) {
    if (!isPaddedBase64(text))
        return { code: 'no-base64' };
    const decoded = utf8Text(Buffer.from(text, 'base64'));
    const isText = decoded !== undefined && !/[\0-\x08\x0E-\x1F\x7F-\x9F]/.test(decoded);
    return isBase64 || isText || text.length > MAX_CHANCE_LENGTH ? undefined : { code: 'unlikely-base64' };
}
const inSecretData = judging(judgeBase64);
const MAX_REMEMBERED = 2000;
const fieldsByPath = new Map();
function fieldsAt(path, type) {
    const key = `${type.apiVersion} ${type.kind} ${path.join('\n')}`;
    let fields = fieldsByPath.get(key);
    if (fields === undefined) {
        fields = { own: stringFieldAt(path, type), members: stringFieldAt([...path, 0], type) };
        if (fieldsByPath.size < MAX_REMEMBERED)
            fieldsByPath.set(detached(key), fields);
    }
    return fields;
}
function forKubernetes(position, { path, type }, file, asString) {
    const { own, members } = fieldsAt(path, type);
    const field = own ?? members;
    if (field === undefined)
        return position;
    const escaped = field.expands ? forKubelet(position, escapes(file, 'reader')) : position;
    const judged = field.isBase64 ? inSecretData(escaped) : escaped;
    if (asString === undefined)
        return judged;
    return own === undefined ? withStringMembers(judged) : asString(judged);
}
function innermostPlace(place, typeOfItem) {
    const { path, type } = place;
    const itemType = type.kind.endsWith('List') && path[0] === 'items' && path.length > 2 ? typeOfItem() : undefined;
    return itemType === undefined ? place : { path: path.slice(2), type: itemType };
}

;// CONCATENATED MODULE: ./src/formats/text.ts

const ANYWHERE = { role: 'value', separate: true, write: paste };
function plainText(text) {
    return [{ start: 0, end: text.length, position: ANYWHERE }];
}
const LONG_LINE = 32_768;
function splitText(front) {
    return front.lastIndexOf('\n') + 1 || (front.length < LONG_LINE ? 0 : front.length);
}

;// CONCATENATED MODULE: ./src/formats/syntax/with-reader.ts


function keysOfValues(added, keys = []) {
    if (isNewValue(added))
        return [[added, keys]];
    return [...added.entries()].flatMap(([key, member]) => keysOfValues(member, [...keys, String(key)]));
}
function insertionsFor(insertions, node, entries, positionFor) {
    const keysOf = new Map(keysOfValues(entries));
    const withRules = (piece) => {
        const keys = typeof piece === 'string' ? undefined : keysOf.get(piece.what);
        return typeof piece === 'string' || keys === undefined
            ? piece
            : { ...piece, position: positionFor(piece.position, node, keys) };
    };
    return insertions?.map((insertion) => ({ ...insertion, pieces: insertion.pieces.map(withRules) }));
}
function withReader(outline, positionFor) {
    const openedAt = (node, tree) => opened(tree, (keys) => positionFor(ANYWHERE, node, keys).takesOnlyString === true);
    return {
        ...outline,
        slotFor(node, value) {
            const slot = outline.slotFor(node, value);
            return { ...slot, position: positionFor(slot.position, node, []) };
        },
        extend(node, given) {
            const entries = openedAt(node, given);
            return insertionsFor(outline.extend(node, entries), node, entries, positionFor);
        },
        append(node, given) {
            const items = openedAt(node, given);
            return insertionsFor(outline.append?.(node, items), node, items, positionFor);
        },
    };
}

;// CONCATENATED MODULE: ./src/formats/json/positions.ts




const positions_LITERALS = { escape: escapeJson, isLiteral: (source) => tryJson(source) !== undefined };
function quoted(quote) {
    const writeText = (parts) => {
        const escape = (text) => {
            const escaped = escapeJson(text, parts.asciiOnly);
            return quote === "'" ? escaped.replaceAll("'", "\\'") : escaped;
        };
        return enclose(render(parts, afterBackslash(escape)), quote);
    };
    const writeValue = (parts) => {
        const fallback = onlyDefault(parts);
        const whole = fallback === undefined ? onlyValue(parts) : tryJson(readScriptEscapes(fallback));
        const staysText = whole === undefined || (typeof whole === 'string' && fallback === undefined);
        return staysText ? writeText(parts) : writeTyped(parts, whole, notationOf(positions_LITERALS, parts));
    };
    const common = { quotes: quote.length, unescape: readScriptEscapes };
    return { key: { ...common, role: 'key', write: writeText }, value: { ...common, role: 'value', write: writeValue } };
}
const JSON_POSITIONS = {
    double: quoted('"'),
    single: quoted("'"),
    unclosed: quoted(''),
    word: {
        key: { role: 'key', write: (parts) => quoteWhole(parts, escapeJson) },
        value: { role: 'value', write: (parts) => writeBare(parts, positions_LITERALS) },
    },
};

;// CONCATENATED MODULE: ./src/formats/json/scanner.ts




const [scanner_LF, scanner_CR, scanner_SPACE, scanner_DOUBLE_QUOTE, scanner_SINGLE_QUOTE, SLASH, scanner_BACKSLASH] = [0x0a, 0x0d, 0x20, 0x22, 0x27, 0x2f, 0x5c];
const PUNCTUATION = new Set([...',:[]{}'].map((character) => character.charCodeAt(0)));
const NOWHERE = { start: NEVER, end: NEVER };
class JsonScanner {
    text;
    placeholders;
    start = 0;
    end = 0;
    placeholder;
    #passed = 0;
    #nextNewline = -1;
    #nextBlockComment = -1;
    constructor(text, placeholders) {
        this.text = text;
        this.placeholders = placeholders;
        this.placeholder = placeholders[0] ?? NOWHERE;
    }
    next() {
        const { text } = this;
        let start = this.end;
        while (start < text.length && text.charCodeAt(start) <= scanner_SPACE)
            start++;
        this.start = this.end = start;
        if (start === text.length)
            return 'end';
        if (start === this.placeholder.start)
            return this.#word();
        const code = text.charCodeAt(start);
        if (code === scanner_DOUBLE_QUOTE || code === scanner_SINGLE_QUOTE)
            return this.#string(code);
        if (PUNCTUATION.has(code)) {
            this.end++;
            return 'punctuation';
        }
        if (code !== SLASH || start + 1 === this.placeholder.start)
            return this.#word();
        this.end = skipComment(text, start);
        while (this.placeholder.start < this.end)
            this.end = Math.max(this.end, this.#passPlaceholder());
        return this.end > start ? 'comment' : this.#word();
    }
    skipLines() {
        const { text } = this;
        if (this.#nextNewline >= this.placeholder.start)
            return;
        if (this.#nextNewline < this.end)
            this.#nextNewline = find(text, '\n', this.end);
        if (this.#nextBlockComment < this.end)
            this.#nextBlockComment = find(text, '/*', this.end);
        const limit = Math.min(this.placeholder.start, this.#nextBlockComment);
        if (this.#nextNewline >= limit)
            return;
        let line = lineStart(text, limit);
        while (line > this.#nextNewline + 1 && isContinuation(text, line))
            line = lineStart(text, line - 1);
        if (line > this.#nextNewline + 1)
            this.end = line;
        this.#nextNewline = find(text, '\n', limit);
    }
    #passPlaceholder() {
        const { end } = this.placeholder;
        this.#passed++;
        this.placeholder = this.#passed < this.placeholders.length ? this.placeholders[this.#passed] : NOWHERE;
        return end;
    }
    #string(quote) {
        const { text } = this;
        let at = this.start + 1;
        while (at < text.length) {
            const code = text.charCodeAt(at);
            if (at === this.placeholder.start) {
                at = this.#passPlaceholder();
            }
            else if (code === quote) {
                this.end = at + 1;
                return quote === scanner_DOUBLE_QUOTE ? 'double' : 'single';
            }
            else if (code === scanner_LF || code === scanner_CR) {
                break;
            }
            else if (code === scanner_BACKSLASH && at + 1 !== this.placeholder.start) {
                at += text.startsWith('\r\n', at + 1) ? 3 : 2;
            }
            else {
                at++;
            }
        }
        this.end = Math.min(at, text.length);
        return 'unclosed';
    }
    #word() {
        const { text, start } = this;
        let at = start;
        while (at < text.length) {
            if (at === this.placeholder.start)
                at = this.#passPlaceholder();
            else if (at > start && endsWord(text, at))
                break;
            else
                at++;
        }
        this.end = at;
        return 'word';
    }
}
function endsWord(text, at) {
    const code = text.charCodeAt(at);
    return (code <= scanner_SPACE ||
        code === scanner_DOUBLE_QUOTE ||
        code === scanner_SINGLE_QUOTE ||
        PUNCTUATION.has(code) ||
        skipComment(text, at) > at);
}
function isContinuation(text, line) {
    return text[line - (text[line - 2] === '\r' ? 3 : 2)] === '\\';
}
function* json(text, placeholders) {
    const scanner = new JsonScanner(text, placeholders);
    for (let sought = scanner.placeholder; sought !== NOWHERE; sought = scanner.placeholder) {
        scanner.skipLines();
        const token = scanner.next();
        if (token === 'end')
            return;
        if (token !== 'punctuation' && scanner.end > sought.start)
            yield slotOfToken(text, token, scanner);
    }
}
function slotOfToken(text, token, { start, end }) {
    if (token === 'comment')
        return { start, end, position: text[start + 1] === '*' ? BLOCK_COMMENT : LINE_COMMENT };
    const { key, value } = JSON_POSITIONS[token];
    return { start, end, position: text[nextSignificant(text, end)] === ':' ? key : value };
}
const FRESH_LINE = /(?<!\\\r?)\n[ \t]*["[\]{}]/y;
function splitJson(front) {
    for (let at = find(front, '/*', 0); at > 0 && (at = front.lastIndexOf('\n', at - 1)) >= 0;) {
        if (skip(front, FRESH_LINE, at) > at)
            return at + 1;
    }
    return 0;
}

;// CONCATENATED MODULE: ./src/formats/json/outline.ts








const LITERAL = /^(?:true|false|null|[-+]?(?:Infinity|NaN|0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))$/i;
function read(source, token) {
    if (token === 'word')
        return tryJson(source);
    return source.includes('\\') ? readScriptEscapes(source.slice(1, -1)) : source.slice(1, -1);
}
class outline_Reader {
    text;
    #scanner;
    #token = 'end';
    #holdsPlaceholder = false;
    constructor(text, placeholders) {
        this.text = text;
        this.#scanner = new JsonScanner(text, placeholders);
        this.#advance();
    }
    documents() {
        const documents = [];
        while (this.#token !== 'end') {
            if (documents.length > 0 && !startsLine(this.text, this.#scanner.start))
                this.#fail('the end');
            documents.push(this.#value(1));
        }
        return documents;
    }
    #value(depth) {
        const { start } = this.#scanner;
        if (this.#take('{'))
            return this.#members(outline_nodeAt('map', start), '}', depth);
        if (this.#take('['))
            return this.#members(outline_nodeAt('list', start), ']', depth);
        const isLiteral = this.#token !== 'word' || this.#holdsPlaceholder || LITERAL.test(this.text.slice(start, this.#scanner.end));
        return isLiteral ? this.#scalar('a value') : this.#fail('a value');
    }
    #members(node, close, depth) {
        checkNesting(depth);
        while (!this.#isPunctuation(close)) {
            if (node.kind === 'list')
                attach(node, this.#value(depth + 1));
            else
                this.#entry(node, depth + 1);
            if (!this.#take(',') && !this.#isPunctuation(close))
                this.#fail(`a comma or ${close}`);
        }
        node.end = this.#scanner.end;
        this.#advance();
        return node;
    }
    #entry(map, depth) {
        const { start, end, token } = this.#scalar('a key');
        const source = this.text.slice(start, end);
        if (!this.#take(':'))
            this.#fail('a colon');
        attach(map, this.#value(depth), token === 'word' ? source : read(source, token)).keyStart = start;
    }
    #scalar(wanted) {
        const token = this.#token;
        if (token !== 'double' && token !== 'single' && token !== 'word')
            this.#fail(token === 'unclosed' ? 'a closing quote' : wanted);
        const node = outline_nodeAt('scalar', this.#scanner.start, this.#scanner.end, token);
        this.#advance();
        return node;
    }
    #isPunctuation(character) {
        return this.#token === 'punctuation' && this.text[this.#scanner.start] === character;
    }
    #take(character) {
        const isThere = this.#isPunctuation(character);
        if (isThere)
            this.#advance();
        return isThere;
    }
    #advance() {
        do {
            const { placeholder } = this.#scanner;
            this.#token = this.#scanner.next();
            this.#holdsPlaceholder = placeholder !== this.#scanner.placeholder;
        } while (this.#token === 'comment');
    }
    #fail(wanted) {
        throw malformed('JSON', `expected ${wanted}`, this.text, this.#scanner.start);
    }
}
function outline_nodeAt(kind, start, end = start, token = 'word') {
    return { kind, start, end, key: '', parent: undefined, children: [], token, keyStart: start };
}
const WRITTEN_BY_TOOL = /^(?:package|package-lock|composer)\.json$/;
function styleOf(text, { name }) {
    const colon = /"([ \t]*:[ \t]?)/.exec(text)?.[1] ?? ': ';
    const opensUp = /^\s*[[{][ \t]*[\r\n/]|^\s*(?:\/|(?:\{\}|\[\])?\s*$)/.test(text);
    return {
        ...JSON_POSITIONS.word,
        colon,
        opensUp,
        opensUpLists: WRITTEN_BY_TOOL.test(name),
        padsBraces: padsBraces(text),
    };
}
function outlineJson(text, placeholders, file) {
    const documents = new outline_Reader(text, placeholders).documents();
    const blank = outline_nodeAt('map', text.trim() === '' ? 0 : text.length, text.length);
    let style;
    const add = (node, members, wanted) => {
        style ??= styleOf(text, file);
        if (node === blank) {
            const lineBreak = lineBreakOf(text);
            const pieces = valuePieces(text, opened(members), style, lineBreak);
            return [
                {
                    start: node.start,
                    end: node.end,
                    pieces: [node.start > 0 && !text.endsWith('\n') ? lineBreak : '', ...pieces, lineBreak],
                },
            ];
        }
        const last = node.children.at(-1);
        if (node.kind === wanted)
            return extendBrackets(text, node, last && { start: last.keyStart, end: last.end }, members, style);
        return text.slice(node.start, node.end) === 'null' ? replacedBy(text, node, members, style) : undefined;
    };
    return {
        documents: documents.length > 0 ? documents : [blank],
        hasTypedNumbers: true,
        valueOf: ({ start, end, token }) => read(text.slice(start, end), token),
        slotFor: ({ start, end, token }) => ({ start, end, position: JSON_POSITIONS[token].value }),
        extend: (node, entries) => add(node, entries, 'map'),
        append: (node, items) => add(node, items, 'list'),
    };
}

;// CONCATENATED MODULE: ./src/formats/json/paths.ts



function slotsWithPaths(text, placeholders) {
    const scanner = new JsonScanner(text, placeholders);
    const slots = [];
    const levels = [];
    for (let sought = scanner.placeholder, token; (token = scanner.next()) !== 'end'; sought = scanner.placeholder) {
        const { start, end } = scanner;
        const level = levels.at(-1);
        if (token === 'punctuation') {
            const character = text.charAt(start);
            if (character === '{' || character === '[')
                countItem(levels.push({ step: character === '[' ? 0 : undefined, header: {} }));
            else if (character === '}' || character === ']')
                levels.pop();
            else if (character === ',' && typeof level?.step === 'number')
                level.step++;
            continue;
        }
        const slot = slotOfToken(text, token, scanner);
        if (level !== undefined && slot.position.role === 'key')
            level.step = text.slice(start + 1, end - 1);
        else if (token === 'double' && (level?.step === 'apiVersion' || level?.step === 'kind'))
            level.header[level.step] = text.slice(start + 1, end - 1);
        if (end <= sought.start)
            continue;
        const around = levels.slice(0, MAX_NESTING);
        countItem(slots.push({ ...slot, path: around.map(({ step }) => step), headers: around.map(({ header }) => header) }));
    }
    return slots;
}

;// CONCATENATED MODULE: ./src/formats/json/kubernetes.ts










const asJsonString = wrapping((write, position) => (parts) => {
    const fallback = onlyDefault(parts);
    const spellsNumber = fallback !== undefined && typeof retype(fallback) !== 'string';
    return spellsNumber ? enclose(paste(parts), '"') : write(withValue(parts, position, asText));
}, { takesOnlyString: true });
function positionAt(position, path, typeAt, file) {
    const wholeTypeAt = (depth) => {
        const { apiVersion, kind } = typeAt(depth);
        return apiVersion === undefined || kind === undefined ? undefined : { apiVersion, kind };
    };
    const type = wholeTypeAt(0);
    if (type === undefined || position.role !== 'value')
        return position;
    const place = innermostPlace({ path, type }, () => wholeTypeAt(2));
    return forKubernetes(position, place, file, asJsonString);
}
const kubernetesJson = (text, placeholders, file) => slotsWithPaths(text, placeholders).map(({ start, end, position, path, headers }) => ({
    start,
    end,
    position: positionAt(position, path, (depth) => headers[depth] ?? {}, file),
}));
const outlineKubernetesJson = (text, placeholders, file) => {
    const outline = outlineJson(text, placeholders, file);
    return withReader(outline, (position, node, keys) => {
        const lineage = lineageOf(node);
        const typeAt = (depth) => {
            const object = lineage[depth - 1] ?? (depth === 0 ? (lineage[0]?.parent ?? node) : undefined);
            const textAt = (key) => {
                const child = object?.children.find((each) => each.key === key && each.kind === 'scalar');
                return child && textOf(outline.valueOf(child) ?? null);
            };
            return { apiVersion: textAt('apiVersion'), kind: textAt('kind') };
        };
        return positionAt(position, [...lineage.map(({ key }) => key), ...keys], typeAt, file);
    });
};

;// CONCATENATED MODULE: ./src/formats/json/terraform.ts







const forTerraform = secondReader('Terraform', defuseTemplates, (text) => text.replace(/([$%])\1\{/g, '$1{'));
function positionIn(position, file) {
    return position.role === 'value' ? forTerraform(position, escapes(file, 'reader')) : position;
}
function* terraformJson(text, placeholders, file) {
    for (const { start, end, position, path } of slotsWithPaths(text, placeholders))
        yield { start, end, position: isLiteral(path) ? position : positionIn(position, file) };
}
function isLiteral([block]) {
    return block === 'variable' || block === 'terraform';
}
const outlineTerraformJson = (text, placeholders, file) => withReader(outlineJson(text, placeholders, file), (position, node, keys) => isLiteral([...lineageOf(node).map(({ key }) => key), ...keys]) ? position : positionIn(position, file));

;// CONCATENATED MODULE: ./src/values/once.ts
function once(make) {
    let kept;
    return () => (kept ??= { made: make() }).made;
}

;// CONCATENATED MODULE: ./src/formats/syntax/string-end.ts
const MAX_INTERPOLATION = 1024;
const PARTNERS = { '(': ')', '{': '}', '"': '"', "'": "'", '`': '`' };
function codeEnd(text, from, closer, interpolations) {
    const closers = [closer];
    for (let at = from; at < Math.min(from + MAX_INTERPOLATION, text.length); at++) {
        const character = text.charAt(at);
        const innermost = closers.at(-1) ?? '';
        if (character === '\n' || character === '\r')
            break;
        if (character === innermost)
            closers.pop();
        else if (innermost === "'")
            continue;
        else if (character === '\\')
            at++;
        else if (innermost === ')' || innermost === '}')
            closers.push(...(PARTNERS[character] ?? ''));
        else if (text.slice(at, at + 2) in interpolations)
            closers.push(interpolations[text.slice(at, ++at + 1)] ?? '');
        if (closers.length === 0)
            return at;
    }
    return undefined;
}
function readQuoted(text, open, escape, interpolations) {
    const quote = text.charAt(open);
    const quotes = escape !== 'doubled' && text.startsWith(quote.repeat(3), open) ? quote.repeat(3) : quote;
    const start = open + quotes.length;
    for (let at = start; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
        const isDoubled = escape === 'doubled' && text[at] === quote && text[at + 1] === quote;
        if (isDoubled || (text[at] === escape && !/[\r\n]/.test(text.charAt(at + 1))))
            at++;
        else if (text.startsWith(quotes, at))
            return { start, end: at, after: at + quotes.length };
        else if (interpolations !== undefined && /[$%]/.test(text.charAt(at))) {
            const closer = interpolations[text.slice(at, at + 2)];
            if (closer !== undefined)
                at = codeEnd(text, at + 2, closer, interpolations) ?? at;
        }
    }
    return undefined;
}
function stringReader(escapes = {}, interpolations = {}) {
    return (text, open) => readQuoted(text, open, escapes[text.charAt(open)] ?? '\\', interpolations[text.charAt(open)]);
}

;// CONCATENATED MODULE: ./src/formats/languages/language.ts
function literally(text) {
    return text.replace(/[\\^$.*+?()[\]{}|/-]/g, '\\$&');
}

;// CONCATENATED MODULE: ./src/formats/languages/escapes.ts


const hex = (character) => (character.codePointAt(0) ?? 0).toString(16);
const NUMERIC = {
    units: (character) => character.replace(/[^]/g, (unit) => `\\u${hex(unit).padStart(4, '0')}`),
    codePoint: backslashEscape,
    braces: (character) => `\\u{${hex(character)}}`,
    octal: (character) => [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
    bytes: (character) => [...Buffer.from(character)].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join(''),
};
const CONTROL = '[\\0-\\x08\\v-\\x1F\\x7F\\x85\\u2028\\u2029\\uFEFF]';
const CONTROL_CHARACTER = new RegExp(CONTROL);
function backslashes({ numeric, quoted, misread, afterBackslash = '', keepsLineFeeds, others, }) {
    const quotedClass = quoted === '' ? '(?!)' : `[${literally(quoted)}]`;
    const always = [CONTROL, ...(keepsLineFeeds ? [] : ['\\n']), ...(others ? [others.pattern] : [])];
    const escape = (character) => {
        if (character === '\\' || quoted.includes(character))
            return `\\${character}`;
        if (character === '\n' || character === '\r')
            return backslashEscape(character);
        return others?.escape !== undefined && !CONTROL_CHARACTER.test(character)
            ? others.escape(character)
            : numeric(character);
    };
    return {
        misread: new RegExp([...always, misread ?? quotedClass, `\\\\${afterBackslash}`].join('|')),
        special: new RegExp([...always, quotedClass, '\\\\'].join('|'), 'g'),
        escape,
        numeric,
    };
}
function quoteAndBackslash(quotes, alsoMisread = '(?!)') {
    const quoteClass = `[${literally(quotes)}]`;
    return {
        misread: new RegExp(`${quoteClass}|\\\\(?:\\\\|${quoteClass})|${alsoMisread}`),
        special: new RegExp(`${quoteClass}|\\\\`, 'g'),
        escape: (character) => `\\${character}`,
    };
}
function doubled(characterClass, alsoMisread = '(?!)') {
    return {
        misread: new RegExp(`${characterClass}|${alsoMisread}`),
        special: new RegExp(characterClass, 'g'),
        escape: (character) => character + character,
    };
}
function noEscapes(lost = '[\\0\\r]') {
    return { misread: new RegExp(lost) };
}

;// CONCATENATED MODULE: ./src/formats/languages/languages.ts



const languages_ESCAPE = '\\\\[^]';
const DOUBLED_BRACES = { pattern: '[{}]', escape: (brace) => brace + brace };
function string(open, syntax, isGuess = false) {
    return { type: 'string', open, syntax: typeof syntax === 'function' ? syntax : () => syntax, isGuess };
}
const code = (open) => ({ type: 'code', open });
const lineComment = (open, ...endings) => ({ type: 'comment', open, endings });
function cComments(nests = false, ...endings) {
    return [lineComment(/\/\//, ...endings), { type: 'comment', open: /\/\*/, close: '*/', nests, endings }];
}
const languages_quotesOf = (opener) => /(?:"+|'+|`)$/.exec(opener)?.[0] ?? '';
function plain(quote, numeric) {
    return { close: quote, skips: languages_ESCAPE, escapes: backslashes({ numeric, quoted: quote }) };
}
const misreadQuote = (quotes) => (quotes.length === 1 ? quotes : `${quotes}|^${quotes.charAt(0)}`);
const python = {
    spec: 'The Python Language Reference, 2.4.1 "String and Bytes literals" and 2.4.3 "f-strings"',
    tokens: [
        lineComment(/#/),
        string(/(?:\b(?:[rR][bBfFtT]?|[bBfFtT][rR]?|[uU]))?(?:"""|'''|"|')/, (opener) => {
            const quotes = languages_quotesOf(opener);
            const [isRaw, isBytes, isFormatted] = [/r/i.test(opener), /b/i.test(opener), /[ft]/i.test(opener)];
            const isMultiline = quotes.length === 3;
            const escapes = backslashes({
                numeric: isBytes ? NUMERIC.bytes : NUMERIC.codePoint,
                quoted: quotes.charAt(0),
                misread: misreadQuote(quotes),
                afterBackslash: `[\\n\\\\'"abfnrtv0-7xNuU{}]`,
                keepsLineFeeds: isMultiline,
                others: isFormatted ? DOUBLED_BRACES : isBytes ? { pattern: '[^\\0-\\x7F]+' } : undefined,
            });
            const rawEscapes = isFormatted
                ? doubled('[{}]', '[\\0\\r]')
                : noEscapes(isBytes ? '[^\\x01-\\f\\x0E-\\x7F]' : undefined);
            return {
                close: quotes,
                skips: isFormatted ? `${isRaw ? '' : '\\\\N\\{[^}]*\\}|'}\\\\(?:\\r\\n|[^{])|\\{\\{` : '\\\\(?:\\r\\n|[^])',
                interpolation: isFormatted ? '\\{' : undefined,
                isMultiline,
                escapes: isRaw ? rawEscapes : escapes,
            };
        }),
    ],
};
function phpInterpolating(close, quoted, keepsLineFeeds) {
    return {
        close,
        skips: '\\\\[^{\\r\\n]',
        interpolation: '\\{(?=\\$)|\\$\\{',
        openVariable: /\$\w*(?:-|->\w*)?$|\{$/,
        isMultiline: true,
        escapes: backslashes({
            numeric: NUMERIC.bytes,
            quoted: `${quoted}$`,
            misread: `${quoted && `${quoted}|`}\\$[A-Za-z_{\\x80-\\uFFFF]|\\{\\$`,
            afterBackslash: '[nrtvef\\\\$"`0-7xu]',
            keepsLineFeeds,
            others: { pattern: '\\{$' },
        }),
    };
}
const PHP_START = /<\?(?:php\b|=|\s)/;
const php = {
    spec: 'The PHP manual, "Strings" and "Escaping from HTML"',
    codeStart: (text) => PHP_START.exec(text)?.index ?? (/(?<!<)<[A-Za-z!]/.test(text) ? text.length : 0),
    tokens: [
        code(new RegExp(`\\?>[^]*?(?:${PHP_START.source}|(?![^]))`)),
        lineComment(/\/\/|#(?!\[)/, '?>'),
        { type: 'comment', open: /\/\*/, close: '*/' },
        string(/'/, { close: "'", skips: languages_ESCAPE, isMultiline: true, escapes: quoteAndBackslash("'") }),
        string(/["`]/, (quote) => phpInterpolating(quote, quote, true)),
        string(/<<<[ \t]*["']?[A-Za-z_]\w*["']?(?=\r?\n)/, (opener) => {
            const close = `\\n[ \\t]*${/\w+/.exec(opener)?.[0]}\\b`;
            return opener.includes("'")
                ? { close, isMultiline: true, escapes: noEscapes('\\r') }
                : phpInterpolating(close, '', true);
        }),
    ],
};
const languages_PARTNERS = { '(': ')', '[': ']', '{': '}', '<': '>' };
const AFTER_OPERATOR = '(?<=(?:^|[=(,[{|&!?:;~+*<>-]|\\b(?:if|unless|when|and|or|not|return|then|while|until|elsif|else|in|case|assert))[ \\t]{0,80}.)';
const AFTER_METHOD = '(?<=[\\w?!] .)(?![ =])';
function rubyInterpolating(close, quoted, keepsLineFeeds = true) {
    return {
        close,
        skips: '\\\\[^\\n]',
        interpolation: '#\\{',
        openVariable: /#(?:[$@]+\w*)?$/,
        isMultiline: true,
        escapes: backslashes({
            numeric: NUMERIC.braces,
            quoted: `${quoted}#`,
            misread: `${quoted && `[${literally(quoted)}]|`}#[{$@]`,
            keepsLineFeeds,
        }),
    };
}
function pattern(close, interpolation, isMultiline) {
    return { close, skips: languages_ESCAPE, interpolation, isMultiline, escapes: noEscapes('[\\0\\r\\n]') };
}
function rubyPercent(opener) {
    const open = opener.slice(-1);
    const close = languages_PARTNERS[open] ?? open;
    const nests = open === close ? undefined : literally(open);
    if (opener[1] === 'r')
        return { ...pattern(literally(close), '#\\{', true), nests };
    if (!/[qwis]/.test(opener))
        return { ...rubyInterpolating(literally(close), open + close), nests };
    return {
        close: literally(close),
        nests,
        skips: languages_ESCAPE,
        isMultiline: true,
        escapes: quoteAndBackslash(open + close, '\\r'),
    };
}
function rubyHeredoc(opener) {
    const [, mark = '', quote = '', name = ''] = /^<<([-~]?)(["'`]?)(.*)\2$/.exec(opener) ?? [];
    const close = `\\n${mark && '[ \\t]*'}${literally(name)}(?![^\\r\\n])`;
    const keepsLineFeeds = mark !== '~';
    const syntax = quote === "'"
        ? { close, isMultiline: true, escapes: noEscapes(keepsLineFeeds ? undefined : '[\\0\\r\\n]') }
        : rubyInterpolating(close, '', keepsLineFeeds);
    return { ...syntax, startsBelow: true };
}
const ruby = {
    spec: 'Ruby\'s syntax documentation, "Literals"',
    tokens: [
        lineComment(/#/),
        { type: 'comment', open: /^=begin\b/, close: '\n=end' },
        code(/^__END__$[^]*|\$["'`/]|(?<![\w)\]}"'])\?\\?["'`#/](?![\w{])|(?:\bdef |\.|(?<![\w:"']):)[`/%](?=[\s(,)\]])/),
        string(/'/, { close: "'", skips: languages_ESCAPE, isMultiline: true, escapes: quoteAndBackslash("'", '\\r') }),
        string(/["`]/, (quote) => rubyInterpolating(quote, quote)),
        string(/<<(?<!\bclass <<)(?:[-~](?:\w+|"[^"\n]+"|'[^'\n]+'|`\w+`)|(?<![\w)\]]<<)(?:[A-Z_]\w*|"\w+"|'\w+'|`\w+`))/, rubyHeredoc),
        string(new RegExp(`%(?:(?:${AFTER_OPERATOR}|${AFTER_METHOD})[qQwWiIrsx]?[^\\w\\s=]|(?<![\\w)\\]]%)[qQwWiIr][([{])`), rubyPercent),
        string(new RegExp(`/${AFTER_OPERATOR}`), pattern('/', '#\\{', true)),
        string(new RegExp(`/${AFTER_METHOD}(?=.*/)`), pattern('/', '#\\{', false), true),
    ],
};
const go = {
    spec: 'The Go Programming Language Specification, "Rune literals" and "String literals"',
    tokens: [
        ...cComments(),
        string(/["']/, (quote) => plain(quote, NUMERIC.codePoint)),
        string(/`/, { close: '`', isMultiline: true, escapes: noEscapes('[\\0\\r\\uFEFF]') }),
    ],
};
const javaNumeric = (character) => (character < '\x80' ? NUMERIC.octal : NUMERIC.units)(character);
function textBlockNumeric(character) {
    if (!/[\u1680\u2000-\u200A\u2028\u2029\u205F\u3000]/.test(character))
        return javaNumeric(character);
    throw cannotHold('A text block may lose white space outside ASCII', 'Use a string in plain double quotes');
}
const java = {
    spec: 'The Java Language Specification, 3.3 "Unicode Escapes" and 3.10.4 to 3.10.7',
    tokens: [
        ...cComments(false, '\\u'),
        string(/"""/, {
            close: '"""',
            skips: languages_ESCAPE,
            isMultiline: true,
            escapes: backslashes({
                numeric: textBlockNumeric,
                quoted: '"',
                misread: misreadQuote('"""'),
                others: { pattern: '^\\s|\\s$' },
            }),
        }),
        string(/["']/, (quote) => plain(quote, javaNumeric)),
    ],
};
const DOLLAR_VARIABLE = /\$[\w.]*$/;
const KOTLIN_DOLLAR = '\\$[A-Za-z_{`\\xAA-\\uFFFF]';
const kotlin = {
    spec: 'The Kotlin language specification, 1.2.5 "String mode grammar" and 8.3 "String interpolation expressions"',
    tokens: [
        lineComment(/^#!/),
        ...cComments(true),
        code(/`[^`\r\n]*`/),
        string(/\${2,}"(?:"")?/, (opener) => ({
            close: languages_quotesOf(opener),
            isMultiline: true,
            escapes: noEscapes('[\\0\\r\\n$\\\\]'),
        })),
        string(/"""/, {
            close: '"""(?!")',
            skips: `\\$\\{'(?:\\\\r|["$])'\\}`,
            interpolation: '\\$\\{',
            openVariable: /\$\w*$/,
            isMultiline: true,
            escapes: {
                misread: new RegExp(`"""|^"|\\r|${KOTLIN_DOLLAR}`),
                special: /["$\r]/g,
                escape: (character) => `\${'${character === '\r' ? '\\r' : character}'}`,
            },
        }),
        string(/"/, {
            close: '"',
            skips: languages_ESCAPE,
            interpolation: '\\$\\{',
            openVariable: /\$\w*$/,
            escapes: backslashes({ numeric: NUMERIC.units, quoted: '"$', misread: `"|${KOTLIN_DOLLAR}` }),
        }),
        string(/'/, plain("'", NUMERIC.units)),
    ],
};
function dollarString(quotes, interpolates, numeric, alsoMisread = '(?!)') {
    const isMultiline = quotes.length === 3;
    return {
        close: quotes,
        skips: languages_ESCAPE,
        interpolation: interpolates ? '\\$\\{' : undefined,
        openVariable: interpolates ? DOLLAR_VARIABLE : undefined,
        isMultiline,
        escapes: backslashes({
            numeric,
            quoted: quotes.charAt(0) + (interpolates ? '$' : ''),
            misread: misreadQuote(quotes) + (interpolates ? '|\\$' : ''),
            keepsLineFeeds: isMultiline,
            others: { pattern: alsoMisread },
        }),
    };
}
const groovy = {
    spec: 'The Groovy language documentation, "Syntax", 4 "Strings"',
    tokens: [
        lineComment(/^#!/),
        ...cComments(false, '\\u'),
        string(/"""|'''|"|'/, (quotes) => dollarString(quotes, quotes.startsWith('"'), javaNumeric)),
        string(/\$\//, {
            close: '/\\$',
            skips: '\\$[$/]',
            interpolation: '\\$\\{',
            isMultiline: true,
            escapes: noEscapes('[\\0\\r$]|\\\\u'),
        }),
        string(new RegExp(`/${AFTER_OPERATOR}(?![ =])`), {
            ...pattern('/', '\\$\\{', true),
            skips: '\\\\/',
            escapes: noEscapes('[\\0\\r]|\\$\\w|\\\\[u/]'),
        }),
    ],
};
const csharp = {
    spec: 'The C# language specification, 6.4.5.6 "String literals" and 12.8.3 "Interpolated string expressions"',
    tokens: [
        ...cComments(),
        lineComment(/#(?:region|endregion|error|warning|pragma)\b/),
        string(/\$*"{3,}/, (opener) => {
            const dollars = opener.length - languages_quotesOf(opener).length;
            const braces = dollars === 0 ? '' : `|[{}]{${dollars}}`;
            return {
                close: languages_quotesOf(opener),
                interpolation: dollars === 0 ? undefined : `\\{(?=\\{{${dollars - 1}}(?!\\{))`,
                isMultiline: true,
                escapes: noEscapes(`[\\r\\n\\x85\\u2028\\u2029]|^"${braces}`),
            };
        }),
        string(/@"/, { close: '"', skips: '""', isMultiline: true, escapes: doubled('"') }),
        string(/(?:\$@|@\$)"/, {
            close: '"',
            skips: '""|\\{\\{',
            interpolation: '\\{',
            isMultiline: true,
            escapes: doubled('["{}]'),
        }),
        string(/\$"/, {
            close: '"',
            skips: `${languages_ESCAPE}|\\{\\{`,
            interpolation: '\\{',
            escapes: backslashes({ numeric: NUMERIC.units, quoted: '"', others: DOUBLED_BRACES }),
        }),
        string(/["']/, (quote) => plain(quote, NUMERIC.units)),
    ],
};
const rust = {
    spec: 'The Rust Reference, "Tokens", "Character and string literals"',
    tokens: [
        ...cComments(true),
        string(/\b[bc]?r#*"/, (opener) => ({
            close: `"${opener.replace(/[^#]/g, '')}`,
            isMultiline: true,
            escapes: noEscapes(opener.startsWith('b') ? '[^\\0-\\f\\x0E-\\x7F]' : undefined),
        })),
        string(/(?:\bb)?"/, (opener) => ({
            close: '"',
            skips: languages_ESCAPE,
            isMultiline: true,
            escapes: backslashes({
                numeric: opener === '"' ? NUMERIC.braces : NUMERIC.bytes,
                quoted: '"',
                keepsLineFeeds: true,
                others: { pattern: opener === '"' ? '[\\u202A-\\u202E\\u2066-\\u2069]' : '[^\\0-\\x7F]+' },
            }),
        })),
        string(/'(?=\\|[\uD800-\uDBFF]?[^\\\n]'|x+')/, plain("'", NUMERIC.braces)),
    ],
};
const c = {
    spec: 'ISO C, 5.2.1.1 "Trigraph sequences" and 6.4.5 "String literals", and ISO C++, [lex.string]',
    tokens: [
        lineComment(/\/\//, '\\\n'),
        { type: 'comment', open: /\/\*/, close: '*/' },
        lineComment(/#[ \t]*(?:error|warning|pragma mark)\b(?![ \t]*")/),
        string(/\b(?:u8|[uUL])?R"[^\s()\\"]{0,16}\(/, (opener) => ({
            close: `\\)${literally(opener.slice(opener.indexOf('"') + 1, -1))}"`,
            isMultiline: true,
            escapes: noEscapes(),
        })),
        string(/"|'(?<!\b\d[\w']*')/, (quote) => ({
            close: quote,
            skips: '\\\\(?:\\r\\n|[^])',
            escapes: backslashes({
                numeric: (character) => (character < '\xA0' ? NUMERIC.octal : NUMERIC.codePoint)(character),
                quoted: quote,
                others: { pattern: "\\?(?=\\?[=/'()!<>-])|(?<=\\?)\\?(?=[=/'()!<>-])", escape: () => '\\?' },
            }),
        })),
    ],
};
const swift = {
    spec: 'The Swift Programming Language, "Lexical Structure", "String Literals"',
    tokens: [
        ...cComments(true),
        string(/#*"(?:""(?=\r?\n))?/, (opener) => {
            const [hashes, quotes] = [opener.replaceAll('"', ''), languages_quotesOf(opener)];
            const isMultiline = quotes.length === 3;
            const escapes = backslashes({
                numeric: NUMERIC.braces,
                quoted: '"',
                misread: misreadQuote(quotes),
                others: { pattern: isMultiline ? '(?!)' : '\\t' },
            });
            return {
                close: quotes + hashes,
                skips: `\\\\${hashes}[^(]`,
                interpolation: `\\\\${hashes}\\(`,
                isMultiline,
                escapes: hashes === '' ? escapes : noEscapes(`${CONTROL}|\\n|\\\\${hashes}`),
            };
        }),
    ],
};
const dart = {
    spec: 'The Dart Programming Language Specification, 17.7 "Strings"',
    tokens: [
        lineComment(/^#!/),
        ...cComments(true),
        string(/\br(?:"""|'''|"|')/, (opener) => ({
            close: languages_quotesOf(opener),
            isMultiline: opener.length === 4,
            escapes: noEscapes('[\\0\\r]|^[ \\t]*\\n'),
        })),
        string(/"""|'''|"|'/, (quotes) => dollarString(quotes, true, NUMERIC.braces, '(?<=^[ \\t]*)\\n')),
    ],
};
const [languages_SINGLE_QUOTE, languages_DOUBLE_QUOTE] = ["['\\u2018-\\u201B]", '["\\u201C-\\u201E]'];
const BACKTICK_ESCAPES = { '\0': '`0', '\r': '`r' };
function powershellExpanding(close, misreadQuotes, skips) {
    return {
        close,
        skips: `\`[^\\n]|\\$\\{[^}]*\\}${skips}`,
        interpolation: '\\$\\(',
        openVariable: /\$[\w:?]*$/,
        isMultiline: true,
        escapes: {
            misread: new RegExp(`[\`\\0\\r]|\\$[\\w{($?^:\\xAA-\\uFFFF]|${misreadQuotes}`),
            special: new RegExp(`[\`$\\0\\r]|${languages_DOUBLE_QUOTE}`, 'g'),
            escape: (character) => BACKTICK_ESCAPES[character] ?? `\`${character}`,
        },
    };
}
const powershell = {
    spec: 'The PowerShell Language Specification, 2.2.3 "Comments" and 2.3.5.2 "String literals"',
    tokens: [
        { type: 'comment', open: /<#/, close: '#>' },
        lineComment(/#(?<![^\s;|&(){},="']#)/),
        code(/`[^]|\$\{[^}\r\n]*\}/),
        string(new RegExp(`@${languages_SINGLE_QUOTE}(?=[ \\t]*\\r?\\n)`), {
            close: `\\n${languages_SINGLE_QUOTE}@`,
            isMultiline: true,
            escapes: noEscapes('\\r'),
        }),
        string(new RegExp(`@${languages_DOUBLE_QUOTE}(?=[ \\t]*\\r?\\n)`), powershellExpanding(`\\n${languages_DOUBLE_QUOTE}@`, `(?:^|\\n)${languages_DOUBLE_QUOTE}@`, '')),
        string(new RegExp(languages_SINGLE_QUOTE), {
            close: languages_SINGLE_QUOTE,
            skips: `${languages_SINGLE_QUOTE}{2}`,
            isMultiline: true,
            escapes: doubled(languages_SINGLE_QUOTE),
        }),
        string(new RegExp(languages_DOUBLE_QUOTE), powershellExpanding(languages_DOUBLE_QUOTE, languages_DOUBLE_QUOTE, `|${languages_DOUBLE_QUOTE}{2}`)),
    ],
};
const LANGUAGES = {
    python,
    php,
    ruby,
    go,
    java,
    kotlin,
    groovy,
    csharp,
    rust,
    c,
    swift,
    dart,
    powershell,
};

;// CONCATENATED MODULE: ./src/formats/languages/positions.ts





const NOT_PLAIN = /[^\w.-]/;
const MAY_NEED_ESCAPING = /["'`\\${}\0-\x08\n-\x1F\u2018-\u201E]|#[@>]|\*\/|\?>/;
const ADD_RAW = 'If the value is right as it is, add the raw filter';
const CODE = {
    role: 'value',
    isCode: true,
    separate: true,
    misreads: NOT_PLAIN,
    write(parts) {
        const isSuspect = ({ text, secrets, isVerbatim }) => secrets.length > 0 && !isVerbatim && /[^\p{L}\p{N}_.+/=:-]/u.test(text) && tryJson(text) === undefined;
        return parts.inserts.some(isSuspect) ? { ...paste(parts), doubt: { code: 'secret-as-code' } } : paste(parts);
    },
};
const UNSURE = {
    role: 'value',
    separate: true,
    misreads: NOT_PLAIN,
    write(parts) {
        if (!anyValueHas(parts, MAY_NEED_ESCAPING))
            return paste(parts);
        throw needsFilter('The value may need escaping, and the code around it leaves open which', `Put the placeholder in a plain string of its own, and close any quote that the file leaves open. ${ADD_RAW}`);
    },
};
const UNSURE_CODE = { ...UNSURE, isCode: true };
function commentPosition(endings, isLine) {
    const escape = (text, before, after) => {
        const safe = isLine ? text.replace(/\r\n|[\0\r\n\x85\u2028\u2029]/g, ' ') : text;
        if (endings.includes('\\\n') && /\\\s*$/.test(safe) && after.trim() === '')
            throw cannotHold('A backslash at the end of this comment would take the next line into it', 'Put text after the placeholder');
        return endings.reduce((result, ending) => breakUp(ending, ' ', result, before, after), safe);
    };
    return { role: 'comment', misreads: NOT_PLAIN, write: (parts) => render(parts, escape) };
}
const LOOK_AHEAD = 8;
function cannotBeHeld() {
    return needsFilter('This kind of string cannot hold the value', 'Use a string in plain double quotes, or add the base64 filter and decode the value in the program');
}
function escapeValue(text, before, after, { escapes, skips, openVariable }, asciiOnly) {
    if (!NOT_PLAIN.test(text))
        return text;
    const variable = openVariable?.exec(before);
    if (variable && !/[\\`]$/.test(before.slice(0, variable.index)) && /^(?:[\w{([:]|[$@]\w|->|\.[A-Za-z_])/.test(text))
        throw cannotHold('The value would become part of the variable before it', 'Put braces around that variable, or escape its sign');
    const { misread, special, escape, numeric } = escapes;
    const followsBackslash = special?.source.includes('\\\\') === true && skips !== undefined && isEscaped(before, before.length);
    const isMisread = misread.test(text) || (misread.exec(text + after)?.index ?? Infinity) < text.length;
    const lacksCharacter = asciiOnly && numeric !== undefined;
    if (!isMisread && !lacksCharacter && !followsBackslash)
        return text;
    if (special === undefined || escape === undefined)
        throw cannotBeHeld();
    if (misread.test(text.replace(special, 'x')))
        throw cannotBeHeld();
    const escaped = (followsBackslash ? '\\' : '') + text.replace(special, escape);
    return lacksCharacter ? escaped.replace(/[^\0-\x7F\p{Cs}]/gu, numeric) : escaped;
}
function stringPosition(string, follower) {
    const isIndented = /^\n[ \t]/.test(follower) && string.syntax.startsBelow !== true;
    const write = (parts) => {
        const { own, inserts, asciiOnly } = parts;
        if (isIndented && anyValueHas(parts, /\n/))
            throw cannotBeHeld();
        const afters = [];
        for (let index = inserts.length - 1, rest = follower; index >= 0; index--) {
            afters[index] = ((own[index + 1] ?? '').slice(0, LOOK_AHEAD) + rest).slice(0, LOOK_AHEAD);
            rest = (inserts[index]?.text.slice(0, LOOK_AHEAD) ?? '') + afters[index];
        }
        const escaped = afters.filter((_, index) => !inserts[index]?.isVerbatim).values();
        const written = render(parts, (text, before) => escapeValue(text, before, escaped.next().value ?? '', string.syntax, asciiOnly));
        const whole = preview(parts, written);
        const endOf = (text) => string.endFrom(text + follower, 0).start - text.length;
        if (endOf(whole) !== endOf(preview(parts, { own, forms: inserts.map(() => 'x') })))
            throw cannotBeHeld();
        return written;
    };
    return { role: 'value', misreads: NOT_PLAIN, write };
}

;// CONCATENATED MODULE: ./src/formats/languages/string-text.ts
class StringText {
    syntax;
    #special;
    constructor(syntax) {
        this.syntax = syntax;
        const { skips, close, interpolation, nests, isMultiline } = syntax;
        const patterns = [skips, close, interpolation, nests, isMultiline ? undefined : '[\\r\\n]'];
        this.#special = new RegExp(patterns.map((pattern) => `(${pattern ?? '(?!)'})`).join('|'), 'g');
    }
    endFrom(text, from, nesting = { depth: 0 }) {
        this.#special.lastIndex = from;
        for (let found; (found = this.#special.exec(text)) !== null;) {
            const [whole, skipped, close, interpolation, nested] = found;
            if (nested !== undefined)
                nesting.depth++;
            else if (close !== undefined && nesting.depth > 0)
                nesting.depth--;
            else if (skipped === undefined) {
                const type = close !== undefined ? 'close' : interpolation !== undefined ? 'interpolation' : 'break';
                return { type, start: found.index, end: found.index + whole.length };
            }
        }
        return { type: 'break', start: text.length, end: text.length };
    }
}

;// CONCATENATED MODULE: ./src/formats/languages/scanner.ts










class Grammar {
    language;
    next;
    nextInInterpolation;
    #rules;
    #strings = new Map();
    #positions = new Map();
    constructor(language) {
        this.language = language;
        const openers = language.tokens.map(({ open }) => `(?:${open.source})`).join('|');
        this.next = new RegExp(openers, 'gm');
        this.nextInInterpolation = new RegExp(`${openers}|[(){}]`, 'gm');
        this.#rules = language.tokens.map((rule) => [new RegExp(rule.open.source, 'my'), rule]);
    }
    tokenAt(text, at) {
        for (const [sticky, rule] of this.#rules) {
            const end = skip(text, sticky, at);
            if (end > at)
                return { rule, opener: text.slice(at, end) };
        }
        return undefined;
    }
    stringOf(rule, opener) {
        const key = `${this.language.tokens.indexOf(rule)} ${opener}`;
        const string = this.#strings.get(key) ?? new StringText(rule.syntax(opener));
        this.#strings.set(key, string);
        return string;
    }
    positionOf(owner, key, make) {
        const known = this.#positions.get(owner) ?? new Map();
        const position = known.get(key) ?? make();
        this.#positions.set(owner, known.set(key, position));
        return position;
    }
}
class LanguageScanner {
    grammar;
    text;
    spans;
    slots = [];
    isLost = false;
    #at = 0;
    #passed = 0;
    #unsureEnd = 0;
    #depth = 0;
    #waiting = [];
    constructor(grammar, text, spans) {
        this.grammar = grammar;
        this.text = text;
        this.spans = spans;
    }
    scan() {
        this.#at = this.grammar.language.codeStart?.(this.text) ?? 0;
        this.#code();
        this.#pass(this.text.length, () => CODE);
    }
    string(string, from) {
        const nesting = { depth: 0 };
        for (this.#at = from;;) {
            this.#pass(this.#at, () => CODE);
            const end = string.endFrom(this.text, this.#at, nesting);
            if (end.type === 'break')
                return this.#giveUp(from, end.start);
            const follower = this.text.slice(end.start, end.end + (end.type === 'close' ? 0 : 1));
            this.#pass(end.start, () => this.grammar.positionOf(string, follower, () => stringPosition(string, follower)));
            this.#at = end.end;
            if (end.type === 'close')
                return end;
            checkNesting(++this.#depth);
            this.#code();
            this.#pass(this.#at, () => CODE);
            this.#depth--;
        }
    }
    #code() {
        const { text, grammar } = this;
        const next = this.#depth > 0 ? grammar.nextInInterpolation : grammar.next;
        for (let brackets = 0; this.#at < text.length;) {
            const start = search(text, next, this.#at);
            if (this.#waiting.length > 0 && this.#readHeredocsBefore(start))
                continue;
            const token = grammar.tokenAt(text, start);
            this.#at = Math.min(start + (token?.opener.length ?? 1), text.length);
            if (token !== undefined)
                this.#token(token.rule, token.opener, start);
            else if ((brackets += '({'.includes(text.charAt(start)) ? 1 : -1) < 0)
                return;
        }
    }
    #token(rule, opener, start) {
        if (rule.type === 'string') {
            const string = this.grammar.stringOf(rule, opener);
            if (rule.isGuess)
                this.#unsureEnd = lineEnd(this.text, start);
            if (string.syntax.startsBelow)
                countItem(this.#waiting.push(string));
            else
                this.string(string, this.#at);
        }
        else if (rule.type === 'comment' && (rule.close !== undefined || this.#depth === 0)) {
            this.#comment(rule, opener);
        }
    }
    #readHeredocsBefore(nextToken) {
        const lineFeed = find(this.text, '\n', this.#at);
        if (lineFeed > nextToken)
            return false;
        this.#at = lineFeed;
        for (const heredoc of this.#waiting.splice(0))
            this.string(heredoc, find(this.text, '\n', this.#at));
        return true;
    }
    #comment(rule, opener) {
        const { close, nests, endings = [] } = rule;
        this.#pass(this.#at, () => CODE);
        const end = close === undefined ? this.#lineCommentEnd(endings) : this.#blockCommentEnd(close, nests ? opener : undefined);
        const breaks = [...endings, ...(close === undefined ? [] : [close]), ...(nests ? [opener] : [])];
        this.#pass(end, () => this.grammar.positionOf(rule, '', () => commentPosition(breaks, close === undefined)));
        this.isLost ||= close !== undefined && end === this.text.length;
        this.#at = Math.min(end + (close?.length ?? 0), this.text.length);
    }
    #lineCommentEnd(endings) {
        const { text } = this;
        let end = lineEnd(text, this.#at);
        while (endings.includes('\\\n') && text[end - 1] === '\\' && end < text.length)
            end = lineEnd(text, findEnd(text, '\n', end));
        const tagEnd = endings.includes('?>') ? text.slice(this.#at, end).indexOf('?>') : -1;
        return tagEnd < 0 ? end : this.#at + tagEnd;
    }
    #blockCommentEnd(close, nestedOpener) {
        if (nestedOpener === undefined)
            return find(this.text, close, this.#at);
        const marks = new RegExp(`${literally(close)}|${literally(nestedOpener)}`, 'g');
        marks.lastIndex = this.#at;
        for (let open = 1, found; (found = marks.exec(this.text)) !== null;)
            if ((open += found[0] === close ? -1 : 1) === 0)
                return found.index;
        return this.text.length;
    }
    #giveUp(from, end) {
        const start = lineStart(this.text, from);
        for (let index = this.slots.length - 1; index >= 0 && this.slots[index].end > start; index--)
            this.slots[index] = unsure(this.slots[index]);
        this.isLost ||= end === this.text.length && this.text.includes('\n', from);
        this.#unsureEnd = this.#at = end;
        this.#pass(end, () => UNSURE);
        return undefined;
    }
    #pass(end, positionOf) {
        const start = this.#passed;
        this.#passed = end;
        const first = this.spans.nextStart(start);
        if (first >= end)
            return;
        const slot = { start, end, position: positionOf() };
        this.slots.push(this.#depth > 0 || first < this.#unsureEnd ? unsure(slot) : slot);
    }
}
function unsure(slot) {
    return { ...slot, position: slot.position.isCode ? UNSURE_CODE : UNSURE };
}
function languageFormat(name) {
    const grammar = once(() => new Grammar(LANGUAGES[name]));
    return (source, spans) => {
        const scanner = new LanguageScanner(grammar(), mask(source, spans), new SpanCursor(spans));
        scanner.scan();
        return scanner.isLost ? scanner.slots.map(unsure) : scanner.slots;
    };
}
const MAX_PREFIX = 4;
const MAX_STRING = 65_536;
function languageStringReader(name) {
    const grammarOf = once(() => new Grammar(LANGUAGES[name]));
    return (whole, open) => {
        const grammar = grammarOf();
        const base = Math.max(open - MAX_PREFIX - 1, 0);
        const text = whole.slice(base, open + MAX_STRING);
        for (let at = Math.max(open - base - MAX_PREFIX, 0); at <= open - base; at++) {
            const { rule, opener = '' } = grammar.tokenAt(text, at) ?? {};
            if (rule?.type !== 'string' || at + opener.length <= open - base)
                continue;
            const start = at + opener.length;
            const close = new LanguageScanner(grammar, text, new SpanCursor([])).string(grammar.stringOf(rule, opener), start);
            if (close === undefined || /[\r\n]/.test(text.slice(start, close.end)))
                return undefined;
            return {
                start: base + start,
                end: base + close.start,
                after: base + text.slice(0, close.end).replace(/#+$/, '').length,
            };
        }
        return readQuoted(whole, open, '\\');
    };
}

;// CONCATENATED MODULE: ./src/formats/properties/positions.ts



function properties_positions_escape(text) {
    return text.replace(/[^ -~]|\\/g, backslashEscape);
}
const positions_escapeValue = (text, before, after) => {
    const dropped = before === '' ? /^[ \t\f=:]/ : /(?:^|[\r\n])[ \t\f]*$/.test(before) ? /^[ \t\f]/ : undefined;
    const escaped = properties_positions_escape(text);
    return dropped?.test(escaped || after) ? `\\${escaped}` : escaped;
};
function position(escapeText) {
    return { role: 'value', write: (parts) => render(parts, afterBackslash(escapeText)), unescape: readProperty };
}
const positions_VALUE = { ...position(positions_escapeValue), misreads: /[\\\r\n]/ };
const positions_KEY = inRoles(position((text) => properties_positions_escape(text).replace(/[ =:#!]/g, '\\$&')));
function readProperty(source) {
    return source.replace(/\\(?:(?:\r\n?|\n)[ \t\f]*|u[\da-fA-F]{4}|[^]|$)/g, (escape) => {
        if (/^\\(?:[\r\n]|$)/.test(escape))
            return '';
        return /^\\(?:[tnrf]|u....)$/.test(escape) ? readEscapes(escape) : escape.slice(1);
    });
}

;// CONCATENATED MODULE: ./src/formats/properties/scanner.ts




const BLANK = /[ \t\f\r\n]*/y;
const CONTINUATION = /\\(?:\r\n?|\n)[ \t\f]*/y;
const scanner_GAP = /[ \t\f]*/y;
function scanner_skipGap(text, from) {
    for (let at = from;;) {
        const next = skip(text, CONTINUATION, skip(text, scanner_GAP, at));
        if (next === at)
            return at;
        at = next;
    }
}
function keyEnd(text, from) {
    let at = from;
    while (at < text.length && !' \t\f\r\n=:'.includes(text.charAt(at))) {
        at = text[at] === '\\' ? Math.max(at + 2, skip(text, CONTINUATION, at)) : at + 1;
    }
    return Math.min(at, text.length);
}
function scanner_valueEnd(text, from) {
    let end = lineEnd(text, from);
    while (end < text.length && isEscaped(text, end))
        end = lineEnd(text, skip(text, CONTINUATION, end - 1));
    return end;
}
function* scanProperties(text) {
    for (let start = skip(text, BLANK, 0), end; start < text.length; start = skip(text, BLANK, end)) {
        if (text[start] === '#' || text[start] === '!') {
            end = lineEnd(text, start);
            yield { key: { start, end, position: LINE_COMMENT } };
            continue;
        }
        const afterKey = keyEnd(text, start);
        let value = scanner_skipGap(text, afterKey);
        const hasSeparator = text[value] === '=' || text[value] === ':';
        if (hasSeparator)
            value = scanner_skipGap(text, value + 1);
        end = scanner_valueEnd(text, value);
        const key = { start, end: afterKey, position: hasSeparator || end > value ? positions_KEY.key : positions_KEY.markup };
        yield { key, value: { start: value, end, position: positions_VALUE } };
    }
}
function properties(source, placeholders) {
    return slotsOfEntries(scanProperties(mask(source, placeholders)));
}

;// CONCATENATED MODULE: ./src/formats/properties/outline.ts




function outlineProperties(source, placeholders) {
    const style = { key: positions_KEY.key, value: positions_VALUE, readKey: readProperty, readValue: readProperty };
    return outlineEntries(source, scanProperties(mask(source, placeholders)), style);
}

;// CONCATENATED MODULE: ./src/formats/shell/nesting.ts
const TOP = {
    kind: 'code',
    outer: undefined,
    heredoc: undefined,
    isQuoted: false,
    isUnsure: false,
    cases: 0,
};
const nesting_UNSURE = new Set(['default', 'parameter', 'arithmetic', 'backticks']);
function inside(outer, kind, heredoc = outer.heredoc) {
    const startsAnew = kind === 'code' || kind === 'backticks';
    return {
        kind,
        outer,
        heredoc,
        isQuoted: !startsAnew && (outer.isQuoted || !nesting_UNSURE.has(kind)),
        isUnsure: nesting_UNSURE.has(kind) || (kind !== 'code' && outer.isUnsure),
        cases: 0,
    };
}

;// CONCATENATED MODULE: ./src/formats/shell/positions.ts




const SPECIAL = /[^\w@%+=:,./-]/;
const RESERVED = /^(?:if|then|elif|else|fi|case|in|esac|for|select|while|until|do|done|function|time|coproc)$/;
const EXPANDS = /[`]|\$[\w{([@*#?$!-]|\\(?:[$`\\\n]|$)/;
const MISREAD_IN_DOUBLE = new RegExp(`"|${EXPANDS.source}`);
const ASSIGN_FIRST = 'Assign the placeholder to a variable on a line of its own, and use that here';
const escapeInSingleQuotes = (text) => text.replaceAll("'", "'\\''");
function renderLive(parts, escape) {
    const own = parts.own.map((text, index) => {
        const insert = parts.inserts[index];
        const mayJoin = insert?.isVerbatim === false && (text.endsWith('$') || /^(?:\w|$)/.test(insert.text));
        return mayJoin ? closeVariable(text) : text;
    });
    return render(parts, afterBackslash(escape), own);
}
function joinsSyntax(text, before, after) {
    const startsWord = /(?:^|[\s;&|)])$/.test(before);
    if (text === '')
        return !/[\w=/.-]$/.test(before);
    if (startsWord && (RESERVED.test(text) || /^\w+\+?=/.test(text) || /^\d+[<>]/.test(text + after)))
        return true;
    return /\{[^\s}]*$/.test(before) && /,|\.\./.test(text);
}
const quoteWord = (text, before, after) => SPECIAL.test(text) || joinsSyntax(text, before, after) ? `'${escapeInSingleQuotes(text)}'` : text;
function checkSubscripts({ own, inserts }) {
    let isOpen = false;
    inserts.forEach(({ text, isVerbatim }, index) => {
        const before = own[index] ?? '';
        isOpen = /\w\[[^\]]*$/.test(before) || (isOpen && !before.includes(']'));
        if (isOpen && !isVerbatim && SPECIAL.test(text))
            throw cannotHold('No quoting is exact in the subscript of an array', ASSIGN_FIRST);
    });
}
const positions_writeBare = (parts) => {
    checkSubscripts(parts);
    const { own, forms } = renderLive(unquoted(parts), quoteWord);
    const kept = parts.inserts.map((insert, index) => {
        const isWord = insert.unquoted !== undefined && insert.text.startsWith("'") && !own[index]?.endsWith('\\');
        return isWord ? insert.text : (forms[index] ?? '');
    });
    return { own, forms: kept };
};
function positions_position(write, more = {}) {
    const checked = (parts) => {
        if (anyValueHas(parts, /\0/))
            throw needsFilter('A script cannot hold NUL', 'Remove it, or add the base64 filter');
        return write(parts);
    };
    return { role: 'value', write: checked, ...more };
}
function plainOnly(special, where, remedy, misreads) {
    const write = (parts) => {
        if (!anyValueHas(parts, special))
            return renderLive(parts, (text) => text);
        throw cannotHold(`The value needs quoting, and none is exact ${where}`, remedy);
    };
    return positions_position(write, { misreads });
}
const UNREAD = plainOnly(SPECIAL, "in a here-document's delimiter, or in a script that leaves a quote or bracket open", 'Correct the script or the value');
const IN_EXPANSION = plainOnly(SPECIAL, 'inside ${...} or backticks', ASSIGN_FIRST);
const IN_QUOTED_EXPANSION = plainOnly(SPECIAL, 'inside ${...}', ASSIGN_FIRST, new RegExp(`['}]|${MISREAD_IN_DOUBLE.source}`));
const DOLLAR_QUOTED_MEANINGS = { a: '\x07', e: '\x1B', E: '\x1B', v: '\v' };
function readDollarQuoted(source) {
    return source.replace(/\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[abeEfnrtv\\'"?])/g, (escape) => /^\\\d/.test(escape)
        ? String.fromCharCode(parseInt(escape.slice(1), 8))
        : (DOLLAR_QUOTED_MEANINGS[escape.charAt(1)] ?? readEscapes(escape)));
}
const LITERAL_LINE = positions_position(paste, { misreads: /\n/ });
const shell_positions_BARE = positions_position(positions_writeBare, { unescape: (source) => source.replace(/\\(.)/g, '$1') });
const POSITIONS = {
    code: shell_positions_BARE,
    single: positions_position((parts) => render(parts, escapeInSingleQuotes), { misreads: /'/ }),
    double: positions_position((parts) => renderLive(parts, escapeInDoubleQuotes), {
        misreads: MISREAD_IN_DOUBLE,
        unescape: readDoubleQuoted,
    }),
    escaped: positions_position((parts) => render(parts, afterBackslash((text) => text.replaceAll('\\', '\\\\').replaceAll("'", '\\x27'))), { misreads: /['\\]/, unescape: readDollarQuoted }),
    heredoc: positions_position((parts) => renderLive(parts, (text) => text.replace(/[$`\\]/g, '\\$&')), {
        misreads: new RegExp(`\n|${EXPANDS.source}`),
        unescape: (source) => source.replace(/\\([$`\\])/g, '$1'),
    }),
    default: IN_EXPANSION,
    backticks: IN_EXPANSION,
    parameter: plainOnly(/[^\w.-]/, 'in a pattern or offset inside ${...}', ASSIGN_FIRST),
    arithmetic: plainOnly(/^(?!-?\d+$)/, 'in arithmetic', 'Give it a whole number'),
};
function inHeredoc(inner, { delimiter, stripsTabs }) {
    const isEnd = (line) => line === delimiter || (line.startsWith(delimiter) && line.includes(')'));
    const write = (parts) => {
        const written = inner.write(parts);
        const lines = preview(parts, written).split('\n');
        if (lines.some((line) => isEnd(stripsTabs ? line.replace(/^\t+/, '') : line)))
            throw cannotHold('A line of the value would end the here-document', 'Give the here-document another delimiter');
        if (stripsTabs && losesTab(parts))
            throw cannotHold('<<- would take a tab from the start of a line of the value', 'Use << with no dash');
        return written;
    };
    return { ...inner, write };
}
function losesTab(parts) {
    const marked = render(parts, (text, before) => /(?:^|\n)\t*$/.test(before) && text.startsWith('\t') ? `\n${text}` : text);
    return marked.forms.some((form, index) => !parts.inserts[index]?.isVerbatim && form.includes('\n\t'));
}
const ENDS_DOUBLE_QUOTES = new RegExp(`${MISREAD_IN_DOUBLE.source}|\\$$|\\\\\\}`);
const ENDS_QUOTED_DEFAULT = new RegExp(`['{}]|${ENDS_DOUBLE_QUOTES.source}`);
const IN_DEFAULT = {
    default: plainOnly(ENDS_QUOTED_DEFAULT, 'inside ${...}', ASSIGN_FIRST, ENDS_QUOTED_DEFAULT),
    double: plainOnly(ENDS_DOUBLE_QUOTES, 'inside ${...}', ASSIGN_FIRST, ENDS_DOUBLE_QUOTES),
    single: plainOnly(/'/, 'inside ${...}', ASSIGN_FIRST, /'/),
};
function isOnlyInDefaults(frame) {
    let at = frame;
    while (at !== undefined && (at.kind in IN_DEFAULT || at.kind === 'heredoc'))
        at = at.outer;
    return at?.kind === 'code';
}
function expansionPosition(frame) {
    if (!frame.isQuoted)
        return IN_EXPANSION;
    return (isOnlyInDefaults(frame) ? IN_DEFAULT[frame.kind] : undefined) ?? IN_QUOTED_EXPANSION;
}
function positions_positionIn(frame) {
    const { kind, heredoc, isUnsure } = frame;
    const isInExpansion = kind === 'default' || (isUnsure && kind !== 'arithmetic' && kind !== 'parameter');
    const own = isInExpansion ? expansionPosition(frame) : POSITIONS[kind];
    if (heredoc === undefined)
        return own;
    return inHeredoc(heredoc.isLiteral ? LITERAL_LINE : own, heredoc);
}

;// CONCATENATED MODULE: ./src/formats/shell/scanner.ts







function isOpen({ frame }) {
    return frame.outer !== undefined && frame.kind !== 'heredoc';
}
function shellStartState(endState) {
    return { frame: TOP, waiting: [], endsOpen: isOpen(endState) };
}
const scanner_ORDINARY = {
    code: /(?:[^\\'"`$#<()\nce]+|\B[ce]){0,1000}/y,
    single: /[^'\n]*/y,
    double: /[^\\"`$\n]*/y,
    escaped: /[^\\'\n]*/y,
    default: /[^\\'"`$}\n]*/y,
    parameter: /[^\\'"`$}\n]*/y,
    arithmetic: /[^\\`$()[\]\n]*/y,
    backticks: /[^\\`\n]*/y,
    heredoc: /[^\\`$\n]*/y,
};
const CLOSERS = {
    single: "'",
    escaped: "'",
    double: '"',
    default: '}',
    parameter: '}',
    arithmetic: ')]',
    backticks: '`',
};
const scanner_HEREDOC = /<<(-?)[ \t]*((?:[^\s;&|<>()'"\\]|'[^'\n]*'|"[^"\n]*"|\\.){1,200})/y;
const DEFAULT_OPERATOR = /\$\{\w+:?[-=+?]/y;
const CASE = /(?<=(?:^|[\n;&|(){!]|\b(?:if|then|elif|else|while|until|do|time))[ \t]{0,200})case[ \t]/y;
const ESAC = /(?<=(?:^|[\n;&)]|\bin)[ \t]{0,200})esac(?![^\s;&|)<>`])/y;
class ShellScanner {
    text;
    placeholders;
    slots = [];
    #frame;
    #waiting;
    #at = 0;
    #slotStart = 0;
    #wordGoesOn = -1;
    constructor(text, placeholders, { frame, waiting }) {
        this.text = text;
        this.placeholders = placeholders;
        this.#frame = frame;
        this.#waiting = [...waiting];
    }
    scan() {
        const { text } = this;
        this.#startLine();
        while (this.#at < text.length) {
            const { kind, heredoc } = this.#frame;
            const isLiteral = kind === 'heredoc' && heredoc?.isLiteral === true;
            this.#at = isLiteral ? find(text, '\n', this.#at) : skip(text, scanner_ORDINARY[kind], this.#at);
            if (this.#at < text.length)
                this.#character(text.charAt(this.#at));
        }
        this.#at = text.length;
        this.#pass(0);
        return { frame: this.#frame, waiting: this.#waiting };
    }
    #character(character) {
        const { kind, isQuoted } = this.#frame;
        if (character === '\n')
            return this.#lineBreak();
        if (character === '\\')
            return this.#escape();
        if (CLOSERS[kind]?.includes(character))
            return this.#close();
        if (character === '$')
            return this.#dollar();
        if (character === '`')
            return this.#open('backticks', 1);
        if (character === '"')
            return this.#open('double', 1);
        if (character === "'")
            return kind === 'default' && isQuoted ? void this.#at++ : this.#open('single', 1);
        return kind === 'arithmetic' ? this.#open('arithmetic', 1) : this.#inCode(character);
    }
    #inCode(character) {
        const { text } = this;
        const at = this.#at;
        const frame = this.#frame;
        if (character === '(')
            return this.#open(text[at + 1] === '(' ? 'arithmetic' : 'code', 1);
        if (character === ')' && frame.cases === 0 && frame.outer !== undefined)
            return this.#close();
        if (character === '<')
            return this.#redirection();
        if (character === '#' && at !== this.#wordGoesOn && /^[\s;&|()<>]?$/.test(text.charAt(at - 1)))
            return this.#pass(find(text, '\n', at) - at, LINE_COMMENT);
        if (character === 'c' && skip(text, CASE, at) > at)
            this.#frame = { ...frame, cases: frame.cases + 1 };
        if (character === 'e' && frame.cases > 0 && skip(text, ESAC, at) > at)
            this.#frame = { ...frame, cases: frame.cases - 1 };
        this.#at++;
    }
    #escape() {
        this.#wordGoesOn = this.text[this.#at + 1] === '\n' ? -1 : this.#at + 2;
        this.#at += 2;
    }
    #dollar() {
        const { text } = this;
        const { kind, isQuoted } = this.#frame;
        const next = text.charAt(this.#at + 1);
        const operatorEnd = skip(text, DEFAULT_OPERATOR, this.#at);
        if (next === '(')
            this.#open(text[this.#at + 2] === '(' ? 'arithmetic' : 'code', 2);
        else if (next === '[')
            this.#open('arithmetic', 2);
        else if (next === '{')
            this.#open(operatorEnd > this.#at ? 'default' : 'parameter', 2);
        else if (next === "'" && !isQuoted && kind !== 'arithmetic')
            this.#open('escaped', 2);
        else
            this.#at += next === '$' || next === '#' ? 2 : 1;
    }
    #redirection() {
        const { text } = this;
        scanner_HEREDOC.lastIndex = this.#at;
        const [whole, dash, word = ''] = scanner_HEREDOC.exec(text) ?? [];
        if (whole === undefined)
            return void (this.#at += text.startsWith('<<<', this.#at) ? 3 : 1);
        const delimiter = word.replace(/'(.*?)'|"(.*?)"|\\(.)/g, '$1$2$3');
        countItem();
        this.#waiting.push({ delimiter, isLiteral: delimiter !== word, stripsTabs: dash === '-' });
        const isOwnSyntax = this.placeholders.nextStart(this.#at) === this.#at;
        this.#pass(whole.length, isOwnSyntax ? FOREIGN : UNREAD);
    }
    #lineBreak() {
        const startsHeredoc = this.#frame.kind === 'code';
        this.#pass(1);
        if (startsHeredoc)
            this.#nextHeredocs();
        this.#startLine();
    }
    #nextHeredocs() {
        for (const heredoc of this.#waiting.toReversed())
            this.#frame = inside(this.#frame, 'heredoc', heredoc);
        this.#waiting = [];
    }
    #startLine() {
        const { text } = this;
        for (let { kind, heredoc } = this.#frame; kind === 'heredoc' && this.#at < text.length; { kind, heredoc } = this.#frame) {
            const end = find(text, '\n', this.#at);
            const line = text.slice(this.#at, text[end - 1] === '\r' ? end - 1 : end);
            if ((heredoc?.stripsTabs ? line.replace(/^\t+/, '') : line) !== heredoc?.delimiter)
                return;
            this.#pass(Math.min(end + 1, text.length) - this.#at, UNREAD);
            this.#frame = this.#frame.outer ?? TOP;
        }
    }
    #open(kind, length) {
        countItem();
        this.#pass(length);
        this.#frame = inside(this.#frame, kind);
    }
    #close() {
        this.#pass(1);
        this.#wordGoesOn = this.#at;
        this.#frame = this.#frame.outer ?? TOP;
    }
    #pass(length, position) {
        const [start, at] = [this.#slotStart, this.#at];
        const end = (this.#slotStart = this.#at = at + length);
        if (this.placeholders.nextStart(start) < at)
            this.slots.push({ start, end: at, position: positions_positionIn(this.#frame) });
        if (position !== undefined && this.placeholders.nextStart(at) < end)
            this.slots.push({ start: at, end, position });
    }
}
function isHeredoc(source, { start, end }, { head }) {
    const word = source.startsWith('<<', start) ? /^<< ?(\w+) +>>$/.exec(source.slice(start, end))?.[1] : undefined;
    return word !== undefined && [source, head(MIB)].some((text) => text.includes(`\n${word}\n`));
}
function* shell(source, placeholders, file, progress) {
    const masked = placeholders.filter((span) => !isHeredoc(source, span, file));
    const start = progress?.state ?? { frame: TOP, waiting: [] };
    const scanner = new ShellScanner(mask(source, masked), new SpanCursor(placeholders), start);
    const state = { ...scanner.scan(), endsOpen: start.endsOpen };
    const isMisread = start.endsOpen ?? (progress?.isLast !== false && isOpen(state));
    for (const slot of scanner.slots)
        yield isMisread && slot.position.role === 'value' ? { ...slot, position: UNREAD } : slot;
    return state;
}

;// CONCATENATED MODULE: ./src/formats/sql/names.ts
const names_OBJECT = /(?:DATABASE|SCHEMA|TABLE|VIEW|INDEX|SEQUENCE|EXTENSION|TABLESPACE|PUBLICATION|SUBSCRIPTION)/.source;
const IF_EXISTS = /(?:\s+IF(?:\s+NOT)?\s+EXISTS)?/.source;
const EARLIER_NAMES = /\s+(?:\w+\s*,\s*)*$/.source;
function before(...patterns) {
    return new RegExp(`(?:${patterns.join('|')})${EARLIER_NAMES}`, 'i');
}
const BEFORE_OBJECT = before(`\\b(?:CREATE|ALTER|DROP|TRUNCATE|ON|IN|RENAME)(?:\\s+(?:OR REPLACE|UNIQUE|TEMP|TEMPORARY|MATERIALIZED))*\\s+${names_OBJECT}${IF_EXISTS}`, /\b(?:INSERT\s+INTO|DELETE\s+FROM|JOIN|REFERENCES|OWNER\s+TO|RENAME\s+TO)/.source, /^\s*CREATE\s+(?:DATABASE|SCHEMA|TABLESPACE)\b[^()]*\b(?:OWNER(?:\s*=)?|AUTHORIZATION)/.source, /^\s*(?:USE|UPDATE|TRUNCATE)|\\c(?:onnect)?/.source, /\bSELECT\b[^()]*(?<!DISTINCT)\sFROM|\b(?:GRANT|REVOKE)\b[^]*\sON/.source);
const BEFORE_ROLE = before(`\\b(?:CREATE|ALTER|DROP|FOR|IN)\\s+(?:ROLE|USER|GROUP)${IF_EXISTS}`, /\bGRANT\b[^]*\sTO|\bREVOKE\b[^]*\sFROM|^\s*(?:GRANT|REVOKE)/.source);
const KEYWORDS = new Set(('all analyze and any array as asc authorization between both by case cast change check collate column condition constraint ' +
    'create cross current_date current_role current_time current_user database databases default delete desc distinct do drop else ' +
    'end except exists false fetch for foreign from full function grant group groups having if in index inner insert intersect ' +
    'interval into is join key keys left like limit load lock match not null of offset on only option or order outer primary ' +
    'range rank read references release right row rows schema select session_user set show some sql system table then to trigger true ' +
    'union unique update usage use user using values when where window with write').split(' '));
const REACH = 400;
function nameWantedAt(text, at) {
    const front = text.slice(Math.max(at - REACH, 0), at);
    if (!/(?:[A-Za-z,=])\s+$/.test(front.slice(-40)))
        return undefined;
    const statement = front
        .replace(/--.*|\/\*[^]*?\*\/|'[^'\n]*'/g, ' ')
        .split(';')
        .at(-1) ?? '';
    return BEFORE_OBJECT.test(statement) ? 'object' : BEFORE_ROLE.test(statement) ? 'role' : undefined;
}
function isPlainName(text) {
    return /^[A-Za-z_]\w*$/.test(text) && !KEYWORDS.has(text.toLowerCase());
}

;// CONCATENATED MODULE: ./src/formats/sql/positions.ts







function doubling(quote, doublesBackslash = false) {
    return (text, before, after) => {
        if (text.includes('\0'))
            throw needsFilter('SQL has no escape for NUL', 'Remove it, or add the base64 filter');
        const escapesFirst = isEscaped(before, before.length) && (doublesBackslash || !/^[^'"]/.test(text + after));
        if (escapesFirst || (!doublesBackslash && (text.endsWith('\\') || text.includes(`\\${quote}`)))) {
            throw needsFilter("Databases disagree on a backslash at a value's end or before a quote", 'Add the base64 filter and decode it in SQL, or escape the value for your database and add the raw filter');
        }
        return (doublesBackslash ? text.replaceAll('\\', '\\\\') : text).replaceAll(quote, quote + quote);
    };
}
function positions_quoted(quote, doublesBackslash = false) {
    const escape = doubling(quote, doublesBackslash);
    return {
        role: 'value',
        misreads: new RegExp(`[${quote}\\\\]`),
        write: (parts) => render(parts, escape),
        unescape: (source) => (doublesBackslash ? readEscapes(source) : source).replaceAll(quote + quote, quote),
    };
}
function refusing(special, what, remedy) {
    const write = (parts) => {
        if (anyValueHas(parts, special))
            throw cannotHold(what, remedy);
        return paste(parts);
    };
    return { role: 'value', misreads: special, write };
}
const PART_OF_NAME = {
    ...refusing(/[^\p{L}\p{N}_]|^$/u, 'A part of a name holds only letters, digits and _', 'Put the whole name in double quotes, or the whole text in single quotes'),
    misreads: undefined,
};
function positions_writeLiteral(given, escape) {
    const parts = unquotedIfAlone(given);
    const value = bareValue(parts);
    if (value === undefined)
        return onlyDefault(parts) === undefined ? PART_OF_NAME.write(parts) : paste(parts);
    const string = (text) => `'${escape(text, '', '')}'`;
    return writeTyped(parts, isMapOrList(value) ? textOf(value) : value, { string });
}
function literal(escape) {
    const write = (parts) => {
        const minus = /^.*-/.exec(parts.own[0] ?? '')?.[0] ?? '';
        const written = positions_writeLiteral({ ...parts, own: parts.own.with(0, parts.own[0]?.slice(minus.length) ?? '') }, escape);
        return enclose(written, minus !== '' && preview(parts, written).startsWith('-') ? `${minus} ` : minus, '');
    };
    return { role: 'value', write };
}
function positions_name(asLiteral) {
    const write = (parts) => {
        const value = onlyValue(parts);
        if (typeof value !== 'string')
            return asLiteral.write(parts);
        return isPlainName(value) ? paste(parts) : { ...asLiteral.write(parts), doubt: { code: 'sql-name' } };
    };
    return { role: 'value', write };
}
const [positions_LITERAL, MYSQL_LITERAL] = [literal(doubling("'")), literal(doubling("'", true))];
const positions_POSITIONS = {
    code: { literal: positions_LITERAL, mysqlLiteral: MYSQL_LITERAL, name: positions_name(positions_LITERAL), partOfName: PART_OF_NAME },
    string: positions_quoted("'"),
    escapedString: positions_quoted("'", true),
    name: positions_quoted('"'),
    mysqlString: positions_quoted('"', true),
    backquotedName: positions_quoted('`'),
    bracketedName: refusing(/[\0\]]/, 'A name in brackets cannot hold ]', 'Put the name in double quotes'),
    copyData: refusing(/[\0\t\r\n\\,"]/, 'The rows of COPY have no escapes that fit every setting', 'Use INSERT'),
    lineComment: LINE_COMMENT,
    blockComment: comment('*/', '/*'),
};
function inBody(position, tag) {
    const write = (parts) => {
        const written = position.write(parts);
        if (!(preview(parts, written) + (position === ANY_TEXT ? tag.slice(0, -1) : '')).includes(tag))
            return written;
        throw cannotHold('The value would end the dollar quotes around it', 'Give those a tag, as in $body$');
    };
    return { ...position, misreads: position.misreads && new RegExp(`\\$|${position.misreads.source}`), write };
}
const ANY_TEXT = refusing(/\0/, 'SQL has no escape for NUL', 'Remove it, or add the base64 filter');
function inDollarQuotes(tag) {
    return inBody(ANY_TEXT, tag);
}

;// CONCATENATED MODULE: ./src/formats/sql/scanner.ts




const START = { place: 'code', stringTag: '', bodyTag: undefined, isMysql: false };
const scanner_OPENER = /['"`[]|--|\/\*|^[ \t]*#[ \t#]|(?<![\w$])\$(?:[A-Za-z_]\w*)?\$|\bFROM stdin\b[^;\n]{0,200};|^DELIMITER (?![ \t]*(?:AS\b|E?'))|\bENGINE[ \t]*=(?<=\)\s{0,80}ENGINE[ \t]*=|TABLE [^;]{1,200})/gim;
const INSIDE_ACCOUNT = /(?<=(?:['"`]|\b(?:USER|TO|FROM|FOR|EXISTS) \w{1,80})@)['"`]/iy;
const IN_PSQL_SET = /(?<=^[ \t]*\\set [^\n]{0,200})/my;
const BRACKETED_NAME = /(?<![\w)\]]|ARRAY\s)\[[^[\]'"\r\n]{1,200}\]/iy;
const BEFORE_BODY = /(?<=\b(?:AS|DO(?:\s{1,80}LANGUAGE \w+)?)\s{0,80})/iy;
const BEFORE_ESCAPES = /(?<=\bE)'/iy;
const QUOTES = { "'": 'string', '"': 'name', '`': 'backquotedName' };
class SqlScanner {
    text;
    placeholders;
    state;
    slots = [];
    #at = 0;
    constructor(text, placeholders, state) {
        this.text = text;
        this.placeholders = placeholders;
        this.state = state;
    }
    scan() {
        while (this.#at < this.text.length)
            this.#step();
        return this.state;
    }
    #step() {
        const { place, stringTag } = this.state;
        switch (place) {
            case 'code':
                return this.#code();
            case 'string':
            case 'escapedString':
                return this.#quoted("'");
            case 'name':
            case 'mysqlString':
                return this.#quoted('"');
            case 'backquotedName':
                return this.#quoted('`');
            case 'bracketedName':
                return this.#upTo(']');
            case 'lineComment':
                return this.#leave(lineEnd(this.text, this.#at), 0);
            case 'blockComment':
                return this.#upTo('*/');
            case 'copyData':
                return this.#copyData();
            case 'dollarQuoted':
                return this.#upTo(stringTag);
        }
    }
    #code() {
        const { text } = this;
        scanner_OPENER.lastIndex = this.#at;
        const found = scanner_OPENER.exec(text);
        const start = found?.index ?? text.length;
        this.#words(start);
        this.#at = start + (found?.[0].length ?? 0);
        if (found !== null)
            this.state = { ...this.state, ...this.#opened(found[0], start) };
    }
    #opened(opener, start) {
        const { text } = this;
        const { isMysql, bodyTag } = this.state;
        const matches = (sticky) => matchesAt(text, sticky, start);
        if (opener in QUOTES && !isMysql && matches(INSIDE_ACCOUNT))
            return { place: QUOTES[opener], isMysql: true };
        if (opener === "'" && (isMysql || matches(BEFORE_ESCAPES) || matches(IN_PSQL_SET)))
            return { place: 'escapedString' };
        if (opener === '"' && isMysql)
            return { place: 'mysqlString' };
        if (opener in QUOTES)
            return { place: QUOTES[opener] };
        if (opener === '[')
            return matches(BRACKETED_NAME) ? { place: 'bracketedName' } : {};
        if (opener === '/*')
            return { place: 'blockComment', isMysql: isMysql || text[start + 2] === '!' };
        if (opener === '--' || opener.includes('#'))
            return { place: 'lineComment' };
        if (opener.endsWith(';'))
            return { place: 'copyData' };
        if (!opener.startsWith('$') || isMysql)
            return { isMysql: true };
        if (opener === bodyTag)
            return { bodyTag: undefined };
        return bodyTag === undefined && matches(BEFORE_BODY)
            ? { bodyTag: opener }
            : { place: 'dollarQuoted', stringTag: opener };
    }
    #words(end) {
        const { text } = this;
        for (let at = this.placeholders.nextStart(this.#at); at < end; at = this.placeholders.nextStart(this.#at)) {
            let start = at;
            while (start > this.#at && /[\w.$@-]/.test(text.charAt(start - 1)))
                start--;
            this.#at = Math.min(skip(text, /[\w.$]*/y, at), end);
            const touchesQuote = /['"`]/.test(text.charAt(start - 1) + text.charAt(this.#at));
            this.#add(start, this.#at, positions_POSITIONS.code[touchesQuote ? 'partOfName' : this.#wordKind(start)]);
        }
    }
    #wordKind(start) {
        const { text, state } = this;
        const wanted = nameWantedAt(text, start);
        const isAccount = wanted === 'role' && (state.isMysql || matchesAt(text, /@|\s+IDENTIFIED\b/iy, this.#at));
        if (wanted !== undefined && !isAccount)
            return 'name';
        return state.isMysql || matchesAt(text, IN_PSQL_SET, start) ? 'mysqlLiteral' : 'literal';
    }
    #quoted(quote) {
        const { text } = this;
        let close = find(text, quote, this.#at);
        for (; close < text.length; close = find(text, quote, close + 1)) {
            if (quote !== '`' && isEscaped(text, close)) {
                if (/\w/.test(text.charAt(close + 1)) && this.state.place === 'string')
                    this.state = { ...this.state, place: 'escapedString', isMysql: true };
                if (this.state.place === 'escapedString' || this.state.isMysql)
                    continue;
            }
            if (text[close + 1] !== quote)
                break;
            close++;
        }
        this.#leave(close, 1);
    }
    #upTo(closer) {
        this.#leave(find(this.text, closer, this.#at), closer.length);
    }
    #copyData() {
        this.#leave(search(this.text, /^\\\.$/gm, this.#at), 2);
    }
    #leave(end, closerLength) {
        const { place, stringTag } = this.state;
        if (place !== 'code' && this.placeholders.nextStart(this.#at) < end)
            this.#add(this.#at, end, place === 'dollarQuoted' ? inDollarQuotes(stringTag) : positions_POSITIONS[place]);
        this.#at = end + closerLength;
        if (end < this.text.length)
            this.state = { ...this.state, place: 'code' };
    }
    #add(start, end, position) {
        const { bodyTag } = this.state;
        this.slots.push({ start, end, position: bodyTag === undefined ? position : inBody(position, bodyTag) });
    }
}
function* sql(source, placeholders, _file, progress) {
    const start = progress?.state ?? START;
    const text = mask(source, placeholders);
    let scanner = new SqlScanner(text, new SpanCursor(placeholders), start);
    let state = scanner.scan();
    if (state.isMysql && !start.isMysql) {
        scanner = new SqlScanner(text, new SpanCursor(placeholders), { ...start, isMysql: true });
        state = scanner.scan();
    }
    yield* scanner.slots;
    return state;
}
function sqlStartState(endState) {
    return { ...START, isMysql: endState.isMysql };
}

;// CONCATENATED MODULE: ./src/formats/toml/positions.ts



const toml_positions_LITERALS = {
    escape: escapeCodePoints,
    notation: {
        colon: ' = ',
        comma: ', ',
        null: () => {
            throw needsFilter('TOML has no null', 'Give the variable a value. To mean the text "null", add the string filter');
        },
    },
    isLiteral: (source) => /^["'[{]/.test(source) || isTomlWord(source),
};
function isTomlWord(source) {
    return (/^(?:\d{4}-\d\d-\d\d(?:$|[Tt ]\d)|\d\d:\d\d:\d\d)/.test(source) ||
        /^(?:0[xob][\da-fA-F_]+|[-+]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?))$/.test(source));
}
const writeBasic = (parts) => enclose(render(parts, afterBackslash((text) => escapeCodePoints(text, parts.asciiOnly))), '"');
function guardSpace(own) {
    let isExposed = false;
    return own.map((text) => {
        const guarded = isExposed ? text.replace(/^\r?\n|^[ \t]/, (space) => backslashEscape(space.slice(-1))) : text;
        if (text !== '')
            isExposed = /\\[ \t]*\r?\n\s*$/.test(text);
        return guarded;
    });
}
function writeLongBasic(parts, own = parts.own) {
    const escapeLong = (text, before, after) => {
        if (text !== '')
            return escapeCodePoints(text, parts.asciiOnly).replace(/^ /, /(?:\\|^)\s+$/.test(before) ? '\\u0020' : ' ');
        if (before === '')
            return /^\r?\n/.exec(after)?.[0] ?? '';
        return before.endsWith('"') && after.startsWith('"') ? '\\' : '';
    };
    return enclose(render(parts, afterBackslash(escapeLong), anyValueHas(parts, /^$/) ? guardSpace(own) : own), '"""');
}
const toml_positions_writeLiteral = (parts) => parts.asciiOnly || anyValueHas(parts, /[\0-\x08\n-\x1F\x7F']/)
    ? quoteWhole(parts, escapeCodePoints)
    : enclose(paste(parts), "'");
const writeLongLiteral = (parts) => {
    const { own } = parts;
    const whole = preview(parts);
    const unfit = own.some((text) => text.includes('\r')) ? /[\0-\x08\n-\x1F\x7F]/ : /[\0-\x08\v-\x1F\x7F]/;
    const fits = !parts.asciiOnly &&
        !anyValueHas(parts, unfit) &&
        !whole.includes("'''") &&
        !whole.endsWith("'") &&
        /^\r?\n/.test(whole) === /^\r?\n/.test(own[0] ?? '');
    return fits
        ? enclose(paste(parts), "'''")
        : writeLongBasic(parts, own.map((text) => text.replace(/["\\]/g, '\\$&')));
};
const writeBareKey = (parts) => /^[\w-]+$/.test(preview(parts)) ? paste(parts) : quoteWhole(parts, escapeCodePoints);
function readBasicString(source) {
    return readEscapes(source.replace(/\\[ \t]*\r?\n\s*|\\e|(\\.)/g, (escape, other) => other ?? (escape === '\\e' ? '\x1B' : '')));
}
const STRINGS = new Map([
    ['"', inRoles({ role: 'value', quotes: 1, write: writeBasic, unescape: readBasicString })],
    ['"""', inRoles({ role: 'value', quotes: 3, write: writeLongBasic, unescape: readBasicString })],
    ["'", inRoles({ role: 'value', quotes: 1, write: toml_positions_writeLiteral })],
    ["'''", inRoles({ role: 'value', quotes: 3, write: writeLongLiteral })],
]);
const BARE_KEY = inRoles({ role: 'value', write: writeBareKey });
const BARE_VALUE = { role: 'value', write: (parts) => writeBare(parts, toml_positions_LITERALS) };
const DATE = /\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/.source;
const TIME = /(?:[01]\d|2[0-3]):[0-5]\d(?::[0-6]\d(?:\.\d+)?)?/.source;
const DATE_OR_TIME = new RegExp(`^(?:${DATE}(?:[Tt ]${TIME}(?:[Zz]|[-+]\\d\\d:\\d\\d)?)?|${TIME})$`);
function isTomlDate(source) {
    return DATE_OR_TIME.test(source);
}

;// CONCATENATED MODULE: ./src/formats/toml/extend.ts






const INLINE = { key: BARE_KEY.key, value: BARE_VALUE, colon: ' = ', opensUp: false, padsBraces: true };
function dottedKey(keys) {
    return keys.flatMap((key, index) => [index === 0 ? '' : '.', keyPiece(BARE_KEY.key, key)]);
}
function assignments(entries, above) {
    return [...entries].flatMap(([key, added]) => isEntries(added)
        ? assignments(added, [...above, key])
        : [[...dottedKey([...above, key]), ' = ', ...valuePieces('', added, INLINE, '')]]);
}
function getsHeader(added) {
    return isEntries(added) || (isNewList(added) && added.every(isEntries));
}
function ownAssignments(entries) {
    const own = [...entries].filter(([, added]) => !getsHeader(added));
    return assignments(own, []);
}
function tablesIn(entries, above) {
    return [...entries].flatMap(([key, added]) => {
        if (!getsHeader(added))
            return [];
        return isEntries(added)
            ? table(added, [...above, key], false)
            : added.flatMap((item) => table(item, [...above, key], true));
    });
}
function table(entries, keys, isItem) {
    const own = ownAssignments(entries);
    const header = [isItem ? '[[' : '[', ...dottedKey(keys), isItem ? ']]' : ']'];
    return [...(own.length > 0 || isItem ? [[], header, ...own] : []), ...tablesIn(entries, keys)];
}
function headerKeys({ parent, key }) {
    if (parent === undefined)
        return [];
    return parent.kind === 'list' ? headerKeys(parent) : [...headerKeys(parent), key];
}
function endOf(node) {
    return node.children.reduce((end, child) => (child.origin === 'value' ? end : Math.max(end, endOf(child))), node.last?.end ?? 0);
}
function ownLines(text, table, lines) {
    const { last } = table;
    if (lines.length === 0)
        return [];
    if (last !== undefined)
        return [
            linesAfter(text, last.end, lines.map((line) => [marginAt(text, last.start), ...line])),
        ];
    if (table.origin === 'implied')
        return [linesAt(text, lineStart(text, table.start), [['[', ...dottedKey(headerKeys(table)), ']'], ...lines, []])];
    return [table.children.length === 0 ? linesAfter(text, undefined, lines) : linesAt(text, 0, [...lines, []])];
}
function extendToml(text, table, entries) {
    const above = [];
    let section = table;
    for (; section.origin === 'dotted' && section.parent !== undefined; section = section.parent)
        above.unshift(section.key);
    const { last } = table;
    if (section.origin === 'value') {
        if (last === undefined)
            return extendBrackets(text, table, undefined, entries, INLINE);
        return [
            insertionAt(last.end, assignments(entries, above).flatMap((line) => [', ', ...line])),
        ];
    }
    if (section !== table || lineageOf(table).some(({ kind }) => kind === 'list'))
        return ownLines(text, table, assignments(entries, above));
    const own = ownAssignments(entries);
    const needsNoBlankLine = own.length === 0 && /^\s*$|\n\r?\n$/.test(text);
    const tables = tablesIn(entries, headerKeys(table)).slice(needsNoBlankLine ? 1 : 0);
    return [...ownLines(text, table, own), { ...linesAfter(text, undefined, tables), isLast: true }];
}
function appendToml(text, list, items) {
    if (list.origin === 'value')
        return extendBrackets(text, list, list.children.at(-1), items, INLINE);
    if (!items.every(isEntries))
        throw cannotHold('It is a list of tables', 'Give the item as a JSON object');
    return [
        {
            ...linesAfter(text, endOf(list), items.flatMap((item) => table(item, headerKeys(list), true))),
            isLast: true,
        },
    ];
}

;// CONCATENATED MODULE: ./src/formats/toml/scanner.ts




const KEY_WORD = /[^\s#"'=.,[\]{}]+/y;
const VALUE_WORDS = /[^\s#"',[\]{}](?:[^\r\n#"',[\]{}]*[^\s#"',[\]{}])?/y;
const scanner_KEY_GOES_ON = /[ \t]*[=.\]]/y;
function stringEnd(text, start, quotes) {
    const from = start + quotes.length;
    if (quotes.length === 1) {
        for (let at = from; at < text.length && text[at] !== '\n'; at++) {
            if (text[at] === quotes && (quotes === "'" || !isEscaped(text, at)))
                return at + 1;
        }
        return undefined;
    }
    let end = (quotes === '"""' ? findUnescaped : find)(text, quotes, from) + 3;
    for (let extra = 0; extra < 2 && text[end] === quotes[0]; extra++)
        end++;
    return end <= text.length ? end : undefined;
}
function* scanToml(text) {
    const open = [];
    let inKey = true;
    for (let start = skipGap(text, 0), end; start < text.length; start = skipGap(text, end)) {
        const token = tokenAt(text, start, inKey);
        yield token;
        end = token.end;
        if (token.type !== 'punctuation')
            continue;
        const character = text.charAt(start);
        if (character === '\n' || character === '\r') {
            inKey ||= open.length === 0;
        }
        else if (character === '=') {
            inKey = false;
        }
        else if (character === ',') {
            inKey = open.at(-1) === '{';
        }
        else if ((character === '[' || character === '{') && !inKey) {
            countItem(open.push(character));
            inKey = character === '{';
        }
        else if ((character === ']' || character === '}') && open.pop() !== undefined) {
            inKey = false;
        }
    }
}
function tokenAt(text, start, inKey) {
    const first = text.charAt(start);
    if (first === '#')
        return { type: 'comment', start, end: lineEnd(text, start), position: LINE_COMMENT };
    const quotes = text.startsWith(first.repeat(3), start) ? first.repeat(3) : first;
    const string = STRINGS.get(quotes);
    if (string !== undefined) {
        const end = stringEnd(text, start, quotes);
        if (end !== undefined)
            return { type: 'string', start, end, position: inKey ? string.key : string.value };
        return { type: 'unclosed', start, end: quotes.length === 1 ? lineEnd(text, start) : text.length };
    }
    const end = skip(text, inKey ? KEY_WORD : VALUE_WORDS, start);
    if (end === start)
        return { type: 'punctuation', start, end: start + 1 };
    const key = skip(text, scanner_KEY_GOES_ON, end) > end ? BARE_KEY.key : BARE_KEY.markup;
    return { type: 'word', start, end, position: inKey ? key : BARE_VALUE };
}
function* toml(source, placeholders) {
    for (const { start, end, position } of scanToml(mask(source, placeholders))) {
        if (position !== undefined)
            yield { start, end, position };
    }
}

;// CONCATENATED MODULE: ./src/formats/toml/outline.ts









function toml_outline_nodeAt(kind, origin, { start, end }, position = BARE_VALUE) {
    return {
        kind,
        start,
        end,
        key: '',
        parent: undefined,
        children: [],
        origin,
        position,
        byKey: kind === 'map' ? new Map() : undefined,
    };
}
function outline_read(text, { start, end }, { quotes }) {
    if (quotes === undefined)
        return tryJson(text.slice(start, end));
    const inside = text.slice(start + quotes, end - quotes).replace(/^\r?\n/, '');
    return text[start] === "'" ? inside : readBasicString(inside);
}
class toml_outline_Reader {
    text;
    root = toml_outline_nodeAt('map', 'header', { start: 0, end: 0 });
    #tokens;
    #placeholders;
    #token;
    constructor(text, placeholders) {
        this.text = text;
        this.#tokens = scanToml(mask(text, placeholders));
        this.#placeholders = new SpanCursor(placeholders);
        this.#advance();
        for (let table = this.root; this.#skipLines();) {
            if (this.#isPunctuation('['))
                table = this.#header();
            else
                this.#entry(table, 1);
            if (this.#token !== undefined && !this.#isPunctuation('\r\n'))
                this.#fail("expected the line's end");
        }
    }
    #header() {
        const { start } = this.#expect('[');
        const isItem = this.#take('[');
        const keys = this.#keys();
        if (isItem)
            this.#expect(']');
        const span = { start, end: this.#expect(']').end };
        const parent = keys.slice(0, -1).reduce((table, key) => this.#descend(table, key, 'implied', span), this.root);
        const key = keys.at(-1) ?? '';
        const known = parent.byKey?.get(key);
        const mayBeKnown = isItem ? known?.kind === 'list' && known.origin === 'header' : known?.origin === 'implied';
        if (known !== undefined && !mayBeKnown)
            this.#fail('a key is defined twice', start);
        const table = isItem
            ? attach(known ?? this.#add(parent, key, toml_outline_nodeAt('list', 'header', span)), toml_outline_nodeAt('map', 'header', span))
            : this.#descend(parent, key, 'header', span);
        table.origin = 'header';
        table.last = span;
        return table;
    }
    #descend(table, key, origin, span) {
        const child = table.byKey?.get(key) ?? this.#add(table, key, toml_outline_nodeAt('map', origin, span));
        if (child.origin === 'value')
            this.#fail('a key is defined twice', span.start);
        return child.kind === 'list' ? child.children.at(-1) : child;
    }
    #add(table, key, child) {
        table.byKey?.set(key, child);
        return attach(table, child, key);
    }
    #entry(table, depth) {
        const start = this.#token?.start ?? 0;
        const keys = this.#keys();
        this.#expect('=');
        const value = this.#value(depth + keys.length);
        const span = { start, end: value.end };
        let parent = table;
        for (const key of keys.slice(0, -1)) {
            parent.last = span;
            parent = this.#descend(parent, key, 'dotted', span);
        }
        parent.last = span;
        if (parent.byKey?.has(keys.at(-1) ?? ''))
            this.#fail('a key is defined twice', start);
        this.#add(parent, keys.at(-1) ?? '', value);
    }
    #keys() {
        const keys = [];
        do {
            const { start, end, type, position } = this.#scalar('a key');
            keys.push(type === 'word' ? this.text.slice(start, end) : outline_read(this.text, { start, end }, position));
            checkNesting(keys.length);
        } while (this.#take('.'));
        return keys;
    }
    #value(depth) {
        if (this.#isPunctuation('[{'))
            return this.#inline(depth);
        const token = this.#scalar('a value');
        const source = this.text.slice(token.start, token.end);
        const isValid = token.type === 'string' || /^(?:true|false)$|^\d\d:\d\d$/.test(source) || isTomlWord(source.replaceAll('_', ''));
        if (!isValid && this.#placeholders.nextStart(token.start) >= token.end)
            this.#fail('expected a value', token.start);
        return toml_outline_nodeAt('scalar', 'value', token, token.position);
    }
    #inline(depth) {
        checkNesting(depth);
        const close = this.#isPunctuation('[') ? ']' : '}';
        const node = toml_outline_nodeAt(close === ']' ? 'list' : 'map', 'value', this.#expect('[{'));
        while (this.#skipLines() && !this.#isPunctuation(close)) {
            if (node.kind === 'list')
                attach(node, this.#value(depth + 1));
            else
                this.#entry(node, depth);
            this.#skipLines();
            if (!this.#take(','))
                break;
        }
        node.end = this.#expect(close).end;
        return node;
    }
    #scalar(wanted) {
        const token = this.#token;
        if (token?.position === undefined)
            this.#fail(`expected ${token?.type === 'unclosed' ? 'a closing quote' : wanted}`);
        this.#advance();
        return { ...token, position: token.position };
    }
    #skipLines() {
        while (this.#take('\r\n'))
            ;
        return this.#token !== undefined;
    }
    #isPunctuation(characters) {
        return this.#token?.type === 'punctuation' && characters.includes(this.text.charAt(this.#token.start));
    }
    #take(characters) {
        const isThere = this.#isPunctuation(characters);
        if (isThere)
            this.#advance();
        return isThere;
    }
    #expect(characters) {
        const token = this.#token;
        return token !== undefined && this.#take(characters) ? token : this.#fail(`expected ${characters}`);
    }
    #advance() {
        do
            this.#token = this.#tokens.next().value;
        while (this.#token?.type === 'comment');
    }
    #fail(problem, offset = this.#token?.start ?? this.text.length) {
        throw malformed('TOML', problem, this.text, offset);
    }
}
function outlineToml(text, placeholders) {
    return {
        documents: [new toml_outline_Reader(text, placeholders).root],
        valueOf: (node) => outline_read(text, node, node.position),
        slotFor({ start, end, origin, position }, value) {
            if (origin === 'value')
                return { start, end, position: typeof value === 'string' ? position : BARE_VALUE };
            throw cannotHold('It is a table that is spread over headers or dotted keys', 'Set the values inside it one by one');
        },
        extend: (node, entries) => (node.kind === 'map' ? extendToml(text, node, opened(entries)) : undefined),
        append: (node, items) => (node.kind === 'list' ? appendToml(text, node, opened(items)) : undefined),
        wordKind: (spelling) => (isTomlDate(spelling) ? 'date' : undefined),
        hasTypedNumbers: true,
    };
}

;// CONCATENATED MODULE: ./src/formats/xml/android.ts



const android_SPACE = '\\u0020';
const android_escape = (text, before, after) => {
    const escaped = text
        .replace(/[\0-\x1F"\\]/g, (character) => (character === '\r' ? '\\u000d' : backslashEscape(character)))
        .replaceAll("'", "\\'")
        .replace(/(?<= ) /g, android_SPACE)
        .replace(/^[@?]/, before.trim() === '' ? '\\$&' : '$&');
    return escaped.replace(/^ /, /\S$/.test(before) ? ' ' : android_SPACE).replace(/ $/, /^\S/.test(after) ? ' ' : android_SPACE);
};
const forAndroid = secondReader('Android', afterBackslash(android_escape), readEscapes);
function opensStrings(tag) {
    return /^<(?:(?:string|string-array|plurals)[\s>]|item\s[^>]*type=["']string["'])/.test(tag);
}
function inAndroidString(position, file) {
    return forAndroid(position, escapes(file, 'reader'));
}

;// CONCATENATED MODULE: ./src/formats/xml/positions.ts




const NORMALISED = /[\r\x7F-\x9F\u2028]/g;
const NORMALISED_OR_WIDE = /[^\0-\f\x0E-~\p{Cs}]/gu;
function positions_checked(text) {
    if (!/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(text))
        return text;
    throw needsFilter('XML cannot hold a NUL or most other control characters', 'Remove them, or add the base64 filter');
}
const positions_escaper = (special, asciiOnly) => (text, before) => {
    if (endsInReference(before))
        throw needsFilter('It stands inside an &...; reference', 'Write &amp; for the &, or add the raw filter');
    return positions_checked(text)
        .replace(special, reference)
        .replace(asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, reference);
};
const positions_writeText = (parts) => {
    const escape = positions_escaper(/[&<>]/g, parts.asciiOnly);
    return render(parts, (text, before, after) => breakUp(']]>', '<![CDATA[]]>', escape(text, before, after), before, after));
};
const writeCdata = (parts) => render(parts, (text, before, after) => breakUp(']]>', ']]><![CDATA[', positions_checked(text), before, after).replace(parts.asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, (character) => `]]>${reference(character)}<![CDATA[`));
const checkDeclaration = (text, before, after) => {
    const endsIt = `${before.slice(-1)}${text}${after.charAt(0)}`.includes('?>');
    if (!/["'<>&%[\]\r]/.test(positions_checked(text)) && !endsIt)
        return text;
    throw cannotHold('A declaration or processing instruction has no escapes for quotes and markup', 'Correct the value');
};
const XML_POSITIONS = {
    text: { role: 'value', misreads: /[&<]/, write: positions_writeText, unescape: readMarkupDefault },
    cdata: { role: 'value', misreads: /\]\]>/, write: writeCdata },
    declaration: { role: 'value', write: (parts) => render(parts, checkDeclaration) },
    comment: comment('--'),
};
const positions_ATTRIBUTES = attributePositions(positions_escaper, '\\t\\n');

;// CONCATENATED MODULE: ./src/formats/xml/plist-text.ts


const plist_text_DATE = /^\d{4}(?:-\d\d(?:-\d\d(?:T\d\d(?::\d\d(?::\d\d)?)?)?)?)?Z$/;
const TYPED_TEXT = new Map([
    ['date', judging((text) => (plist_text_DATE.test(text) ? undefined : { code: 'no-date' }))],
    ['data', judging((text) => (isPaddedBase64(text.replace(/\s/g, '')) ? undefined : { code: 'no-base64' }))],
]);
function inPlistElement(position, name) {
    return TYPED_TEXT.get(name)?.(position) ?? position;
}

;// CONCATENATED MODULE: ./src/formats/xml/scanner.ts





const scanner_UNQUOTED_VALUE = /(?:[^\s/>]|\/(?!>)){0,4096}/y;
function declarationEnd(text, from) {
    for (let at = from;;) {
        at = skip(text, /[^"'>[]*/y, at);
        const quote = text[at];
        if (quote !== '"' && quote !== "'")
            return Math.min(at + 1, text.length);
        at = findEnd(text, quote, at + 1);
    }
}
function* scanXml(text) {
    for (let start = 0, end; start < text.length; start = end) {
        if (text[start] !== '<') {
            end = find(text, '<', start);
            yield { type: 'text', start, end };
        }
        else if (text.startsWith('<!--', start)) {
            end = findEnd(text, '-->', start + 4);
            yield { type: 'comment', start, end };
        }
        else if (text.startsWith('<![CDATA[', start)) {
            const close = find(text, ']]>', start);
            yield { type: 'cdata', start: start + '<![CDATA['.length, end: close };
            end = close + ']]>'.length;
        }
        else if (text[start + 1] === '?' || text[start + 1] === '!') {
            end = text[start + 1] === '?' ? findEnd(text, '?>', start) : declarationEnd(text, start);
            yield { type: 'declaration', start, end };
        }
        else {
            const tag = scanTag(text, start, scanner_UNQUOTED_VALUE);
            yield tag;
            end = tag.end;
        }
    }
}
function stringTracker(text) {
    let depth = 0;
    let isString = false;
    return ({ start, end }) => {
        if (text[start + 1] === '/')
            depth--;
        else if (text[end - 2] !== '/' && ++depth === 2)
            isString = opensStrings(text.slice(start, end));
        return isString && depth >= 2;
    };
}
function* xml(source, placeholders, file) {
    const text = mask(source, placeholders);
    const isStringAfter = file.format === 'android' ? stringTracker(text) : undefined;
    const isPlist = /<plist[\s>]/.test(text.slice(0, 1024));
    let isInString = false;
    let element = '';
    for (const token of scanXml(text)) {
        if (token.type === 'tag') {
            isInString = isStringAfter?.(token) === true;
            if (isPlist)
                element = text.slice(token.start + 1, token.name.end);
            yield* slotsOfTag(token, positions_ATTRIBUTES);
        }
        else {
            const position = token.type === 'text' ? inPlistElement(XML_POSITIONS.text, element) : XML_POSITIONS[token.type];
            const isText = isInString && (token.type === 'text' || token.type === 'cdata');
            yield { start: token.start, end: token.end, position: isText ? inAndroidString(position, file) : position };
        }
    }
}

;// CONCATENATED MODULE: ./src/formats/xml/elements.ts









function readElements(source, placeholders) {
    const text = mask(source, placeholders);
    const roots = [];
    const open = [];
    const fail = (problem, offset) => {
        throw malformed('XML', problem, source, offset);
    };
    for (const token of scanXml(text)) {
        const parent = open.at(-1);
        if (token.type !== 'tag') {
            countItem(parent?.content.push(token));
            continue;
        }
        const { start, end, attributes } = token;
        const name = source.slice(token.name.start, token.name.end);
        if (name === '' || end > text.length || attributes.some(({ value }) => !value?.quote))
            fail('a broken tag', start);
        if (text[start + 1] === '/') {
            if (parent?.name !== name)
                return fail('an end tag does not match its start tag', start);
            parent.contentEnd = start;
            parent.end = end;
            open.pop();
        }
        else {
            const element = { start, end, name, tag: token, elements: [], content: [] };
            countItem((parent?.elements ?? roots).push(element));
            if (text[end - 2] !== '/')
                checkNesting(open.push(element));
        }
    }
    for (const element of open.slice(-1))
        fail('an element is never closed', element.start);
    return roots;
}
function textOfElement(source, { content }) {
    const read = ({ type, start, end }) => {
        const text = source.slice(start, end).replace(/\r\n?/g, '\n');
        return type === 'text' ? readReferences(text) : type === 'cdata' ? text : '';
    };
    return content.map(read).join('');
}
function emptyEnd({ tag }) {
    return { start: (tag.attributes.at(-1)?.value ?? tag.name).end, end: tag.end };
}
function textSlot(element, asValue = (position) => position) {
    const { tag, contentEnd, content, name } = element;
    const position = asValue(XML_POSITIONS.text);
    if (contentEnd === undefined)
        return { ...emptyEnd(element), position: surrounded(position, '>', `</${name}>`) };
    const texts = content.filter(({ type }) => type === 'text' || type === 'cdata');
    const [only = { type: 'text', start: contentEnd, end: contentEnd }] = texts;
    if (texts.length <= 1)
        return {
            start: only.start,
            end: only.end,
            position: only.type === 'cdata' ? asValue(XML_POSITIONS.cdata) : position,
        };
    if (texts.length === content.length)
        return { start: tag.end, end: contentEnd, position };
    throw cannotHold("A comment stands in the middle of this element's text", 'Move it out of the element');
}
function indentUnitAt(source, { start, elements: [first] }) {
    const [own, inner] = [marginAt(source, start), first === undefined ? '' : marginAt(source, first.start)];
    if (inner.length > own.length && inner.startsWith(own))
        return inner.slice(own.length);
    return /^[ \t]+(?=<\w)/m.exec(source.slice(0, SAMPLE))?.[0] ?? '  ';
}
function addElements(source, element, write, last = element.elements.at(-1)) {
    const { start } = last ?? element;
    const hasLines = startsLine(source, start) && /[\r\n]\s*</.test(source.slice(0, SAMPLE).trimStart());
    const unit = hasLines ? indentUnitAt(source, element) : '';
    const newLine = hasLines ? lineBreakOf(source) + marginAt(source, start) : '';
    if (last !== undefined) {
        const end = last.end + (/^[ \t]*<!--(?:(?!-->).)*-->/.exec(source.slice(last.end, last.end + 1000))?.[0].length ?? 0);
        return { start: end, end, pieces: write({ newLine, unit }) };
    }
    const pieces = [...write({ newLine: newLine + unit, unit }), newLine];
    const { contentEnd, tag, name } = element;
    if (contentEnd === undefined)
        return { ...emptyEnd(element), pieces: ['>', ...pieces, `</${name}>`] };
    return { start: tag.end + source.slice(tag.end, contentEnd).trimEnd().length, end: contentEnd, pieces };
}

;// CONCATENATED MODULE: ./src/formats/xml/plist.ts







const plist_TEXT = XML_POSITIONS.text;
const HOLDS_TEXT = ['string', 'date', 'data'];
function plist_serialize(value, escape) {
    if (value === null)
        throw cannotHold('A property list has no null', 'Give another value');
    if (typeof value === 'string')
        return `<string>${escape(value)}</string>`;
    if (typeof value === 'boolean')
        return `<${value}/>`;
    if (isList(value))
        return `<array>${value.map((item) => plist_serialize(item, escape)).join('')}</array>`;
    if (isMap(value))
        return `<dict>${[...value].map(([key, item]) => `<key>${escape(key)}</key>${plist_serialize(item, escape)}`).join('')}</dict>`;
    const name = /^-?\d+$/.test(value.spelling) ? 'integer' : 'real';
    return `<${name}>${value.spelling}</${name}>`;
}
const writeElement = (parts) => {
    const value = onlyValue(parts);
    if (value === undefined || typeof value === 'string')
        return enclose(plist_TEXT.write(parts), '<string>', '</string>');
    const escape = (text) => joined(plist_TEXT.write({ ...parts, inserts: [insertOf(text, true)] }));
    return { own: parts.own, forms: [plist_serialize(value, escape)], leafForm: escape };
};
const ELEMENT = { role: 'value', write: writeElement };
function nodeOf(source, element) {
    const { start, end, name, elements } = element;
    const kind = name === 'dict' ? 'map' : name === 'array' ? 'list' : 'scalar';
    const node = { kind, start, end, key: '', parent: undefined, children: [], element };
    if (kind === 'list')
        for (const item of elements)
            attach(node, nodeOf(source, item));
    for (let at = 0; kind === 'map' && at < elements.length; at += 2) {
        const [key, value] = [elements[at], elements[at + 1]];
        if (key.name !== 'key' || value === undefined)
            throw malformed('plist', 'expected a key and its value', source, key.start);
        attach(node, nodeOf(source, value), textOfElement(source, key));
    }
    return node;
}
function elementPieces(added, { newLine, unit }) {
    if (isNewValue(added))
        return [newLine, { position: ELEMENT, what: added }];
    const name = isNewList(added) ? 'array' : 'dict';
    return [`${newLine}<${name}>`, ...memberElements(added, { newLine: newLine + unit, unit }), `${newLine}</${name}>`];
}
function memberElements(members, spacing) {
    if (isNewList(members))
        return members.flatMap((item) => elementPieces(item, spacing));
    return [...members].flatMap(([key, added]) => [
        `${spacing.newLine}<key>`,
        keyPiece(plist_TEXT, key),
        '</key>',
        ...elementPieces(added, spacing),
    ]);
}
function outlinePlist(source, plist) {
    return {
        documents: plist.elements.map((element) => nodeOf(source, element)),
        valueOf({ element }) {
            const text = textOfElement(source, element);
            if (HOLDS_TEXT.includes(element.name))
                return text;
            if (element.name === 'true' || element.name === 'false')
                return element.name === 'true';
            return JSON_NUMBER.test(text) ? new Decimal(text) : undefined;
        },
        slotFor({ start, end, element }, value) {
            const keepsType = typeof value === 'string'
                ? HOLDS_TEXT.includes(element.name)
                : value instanceof Decimal && element.name === 'real';
            return keepsType
                ? textSlot(element, (position) => inPlistElement(position, element.name))
                : { start, end, position: ELEMENT };
        },
        extend: ({ kind, element }, entries) => kind === 'map'
            ? [addElements(source, element, (spacing) => memberElements(opened(entries), spacing))]
            : undefined,
        append: ({ kind, element }, items) => kind === 'list' ? [addElements(source, element, (spacing) => memberElements(opened(items), spacing))] : undefined,
    };
}

;// CONCATENATED MODULE: ./src/formats/xml/outline.ts







const MAX_KIN = 200;
const localName = (name) => name.slice(name.indexOf(':') + 1);
const prefixIn = (name) => name.slice(0, Math.max(name.indexOf(':'), 0));
function addElement(source, parent, element) {
    const { start, end, tag, elements } = element;
    const kind = elements.length > 0 ? 'map' : 'scalar';
    const node = attach(parent, { kind, start, end, key: '', parent, children: [], element, prefix: prefixIn(element.name) }, localName(element.name));
    for (const child of elements)
        addElement(source, node, child);
    numberRepeats(node.children);
    for (const attribute of tag.attributes) {
        const name = source.slice(attribute.name.start, attribute.name.end);
        if (attribute.value === undefined || /^xmlns(?::|$)/.test(name))
            continue;
        attach(node, {
            ...attribute.value,
            kind: 'scalar',
            key: '',
            parent: node,
            children: [],
            isAttribute: true,
            prefix: prefixIn(name),
        }, localName(name));
    }
}
function attributePieces(entries) {
    return [...entries].flatMap(([name, added]) => {
        if (!name.startsWith('@'))
            return [];
        if (!isNewValue(added))
            throw cannotHold('An attribute has nothing inside it', 'End the path there');
        return [' ', keyPiece(markup_NAME.key, name.slice(1)), '=', { position: positions_ATTRIBUTES[''], what: added }];
    });
}
function onlyTextItems() {
    return cannotHold('In XML, [] adds only an element of text', 'For any other, write a selector as in add[key=a].value=b, and set if-path-missing to create');
}
function outline_elementPieces(entries, { newLine, unit }) {
    return [...entries].flatMap(([name, added]) => {
        if (name.startsWith('@'))
            return [];
        if (isNewList(added)) {
            if (added.some((item) => isNewValue(item) && item.members !== undefined))
                throw onlyTextItems();
            return added.flatMap((item) => outline_elementPieces(new Map([[name, item]]), { newLine, unit }));
        }
        const tagName = keyPiece(markup_NAME.key, name);
        if (!isEntries(added))
            return [`${newLine}<`, tagName, '>', { position: XML_POSITIONS.text, what: added }, '</', tagName, '>'];
        const inside = outline_elementPieces(added, { newLine: newLine + unit, unit });
        const rest = inside.length === 0 ? [' />'] : ['>', ...inside, `${newLine}</`, tagName, '>'];
        return [`${newLine}<`, tagName, ...attributePieces(added), ...rest];
    });
}
function likeSiblings(entries, kin, own) {
    const hasDottedValues = own.some(({ key, kind, isAttribute }) => key.includes('.') && kind === 'scalar' && !isAttribute);
    const isAttribute = (name) => kin.some(({ children }) => children.some((child) => child.isAttribute && child.key === localName(name)));
    return new Map([...entries].flatMap(([name, added]) => {
        if (isNewValue(added))
            return [[isAttribute(name) ? `@${name}` : name, added]];
        const namesakes = own.filter(({ key }) => key === name);
        if (isNewList(added))
            return [[name, added.map((item) => (isEntries(item) ? likeSiblings(item, namesakes, []) : item))]];
        const flat = hasDottedValues ? flattened(new Map([[name, added]])) : [];
        return flat.length > 0 && !flat.some(([key]) => key.includes('@')) ? flat : [[name, added]];
    }));
}
function xml_outline_extend(source, element, entries) {
    const { attributes, name } = element.tag;
    const inTag = insertionAt((attributes.at(-1)?.value ?? name).end, attributePieces(entries));
    if ([...entries.keys()].every((key) => key.startsWith('@')))
        return [inTag];
    if (element.elements.length === 0 && textOfElement(source, element).trim() !== '')
        return undefined;
    return [inTag, addElements(source, element, (spacing) => outline_elementPieces(entries, spacing))];
}
function isAndroidString(source, node) {
    let resource = node;
    while (resource.parent?.parent?.parent !== undefined)
        resource = resource.parent;
    const tag = resource.element?.tag;
    return tag !== undefined && opensStrings(source.slice(tag.start, tag.end));
}
function outlineXml(source, placeholders, file) {
    const roots = readElements(source, placeholders);
    if (roots[0]?.name === 'plist')
        return outlinePlist(source, roots[0]);
    const document = { kind: 'map', start: 0, end: source.length, key: '', parent: undefined, children: [] };
    for (const root of roots)
        addElement(source, document, root);
    const outline = {
        documents: [document],
        isMarkup: true,
        valueOf: ({ start, end, element }) => element
            ? textOfElement(source, element)
            : readReferences(source.slice(start + 1, end - 1).replace(/\r\n|[\t\r\n]/g, ' ')),
        slotFor(node) {
            const { kind, start, end, element, quote = '"' } = node;
            if (kind === 'map')
                throw cannotHold('It holds elements, which JSON cannot stand for', 'Set the values inside it one by one');
            if (element === undefined)
                return { start, end, position: positions_ATTRIBUTES[quote] };
            const slot = textSlot(element);
            const isString = file.format === 'android' && isAndroidString(source, node);
            return isString ? { ...slot, position: inAndroidString(slot.position, file) } : slot;
        },
        extend({ element, parent, key, children }, entries) {
            const kin = parent?.children.slice(0, MAX_KIN).filter((sibling) => sibling.key === key) ?? [];
            return element && xml_outline_extend(source, element, likeSiblings(entries, kin, children));
        },
        append({ element, parent, kind }, items) {
            if (element === undefined || parent?.element === undefined)
                return undefined;
            if (kind === 'map')
                throw onlyTextItems();
            const write = (spacing) => outline_elementPieces(new Map([[element.name, items]]), spacing);
            return [addElements(source, parent.element, write, element)];
        },
    };
    return outline;
}

;// CONCATENATED MODULE: ./src/formats/yaml/commit-hash.ts



function isHashKey(key) {
    return /(?:^|[^A-Za-z])(?:tag|sha|commit)$/i.test(key) || /[a-z](?:Tag|Sha|Commit|TAG|SHA|COMMIT)$/.test(key);
}
function isHashOfDigits(text) {
    return /^\d{7,}$/.test(text);
}
const keepingHash = wrapping((write, position) => (parts) => {
    const value = onlyValue(parts);
    return write(typeof value === 'string' && isHashOfDigits(value) ? withValue(parts, position, asText) : parts);
});

;// CONCATENATED MODULE: ./src/formats/yaml/compose.ts
function hasComposeName({ name }) {
    return /^(?:docker-)?compose(?![a-z])/.test(name);
}
function isCompose(file) {
    return file.format === 'compose' || hasComposeName(file);
}
function hasComposeShape(text) {
    return (text.includes('services:') &&
        /^services:[ \t]*\r?\n(?:[ \t]*(?:#.*)?\r?\n){0,50} +[\w.-]+:/m.test(text) &&
        /^ +(?:image|build):/m.test(text));
}

;// CONCATENATED MODULE: ./src/formats/yaml/node.ts
function isCollection(node) {
    return node.kind === 'map' || node.kind === 'list' || node.kind === 'document';
}
function newScalar(kind, start, end, column, startsLine) {
    return {
        kind, start, end, column, startsLine, indent: 0,
        parent: undefined, key: undefined, index: 0, role: 'value', properties: undefined, indicatorEnd: -1,
    };
}
function newCollection(kind, style, { start, column, startsLine }, indent) {
    return {
        kind, start, end: start, column, startsLine, indent,
        parent: undefined, key: undefined, index: 0, role: 'value', properties: undefined, indicatorEnd: -1,
        style, expects: 'entry', size: 0, lastKey: undefined, lastIndicatorEnd: -1, earlier: undefined,
    };
}

;// CONCATENATED MODULE: ./src/formats/yaml/nesting.ts


function newDocument(start) {
    const document = newCollection('document', 'block', { start, column: 0, startsLine: true }, -1);
    document.expects = 'value';
    return document;
}
class Nesting {
    listener;
    open = newDocument(0);
    inFlow = false;
    own;
    #earlier;
    #mayOpenBlock = true;
    constructor(listener) {
        this.listener = listener;
    }
    get expectsNode() {
        const { expects } = this.open;
        return expects !== 'nothing' && expects !== 'colon';
    }
    addProperty(property) {
        if (!property.startsLine && !this.expectsNode)
            this.#fault(property, 'an anchor or tag follows a value');
        this.own = this.#merged(this.own, property);
    }
    enterLine(column, isDash) {
        if (this.own !== undefined)
            this.#earlier = this.#takeProperties();
        this.#mayOpenBlock = true;
        while (this.open.indent > column || (this.open.indent === column && this.open.kind === 'list' && !isDash)) {
            this.#close();
        }
    }
    isBetweenEntries(column) {
        return !this.inFlow && this.open.indent === column && this.#earlier === undefined;
    }
    countEntries(count) {
        this.#finishEntry();
        this.open.size += this.open.kind === 'map' ? 2 * count : count;
    }
    add(node, colonEnd) {
        if (this.inFlow)
            this.#addInFlow(node, colonEnd);
        else if (colonEnd >= 0)
            this.#addBlockKey(node, colonEnd);
        else
            this.#addBlockValue(node);
    }
    dash(indicator) {
        this.#beginBlockEntry('list', indicator);
        this.#expect('value', indicator.start + 1);
    }
    question(indicator) {
        if (!this.inFlow)
            this.#beginBlockEntry('map', indicator);
        else if (this.open.kind === 'list')
            this.#openPair(indicator);
        else if (this.open.expects !== 'entry')
            this.#fault(indicator, 'a comma is missing');
        this.#expect('key', indicator.start + 1);
    }
    colon({ start, column, startsLine }) {
        const { open } = this;
        const belongsToOpen = this.inFlow || (open.indent === column && this.own === undefined);
        if (belongsToOpen && open.expects === 'key')
            this.#addEmpty();
        if (belongsToOpen && open.expects === 'colon')
            this.#expect('value', start + 1);
        else
            this.add(newScalar('empty', start, start, column, startsLine), start + 1);
    }
    comma(indicator) {
        if (this.open.expects === 'entry' && this.own === undefined)
            this.#fault(indicator, 'an entry is missing');
        this.#finishFlowEntry();
        this.#expect('entry', indicator.start + 1);
    }
    openFlow(kind, indicator) {
        const flow = newCollection(kind, 'flow', indicator, this.open.indent);
        flow.properties = this.own;
        flow.earlier = this.#earlier;
        this.own = this.#earlier = undefined;
        this.#enter(flow);
        this.#expect('entry', indicator.start + 1);
    }
    closeFlow() {
        this.#finishFlowEntry();
        const flow = this.#leave();
        this.own = flow.properties;
        this.#earlier = flow.earlier;
        return flow;
    }
    abandonFlows() {
        if (this.inFlow)
            this.#fault(this.open, 'a bracket is never closed');
        while (this.inFlow)
            this.add(this.closeFlow(), -1);
    }
    nextDocument(markerEnd) {
        this.abandonFlows();
        while (this.open.kind !== 'document')
            this.#close();
        if (!this.isBeforeDocument) {
            this.#finishEntry();
            const unused = this.#takeProperties();
            if (unused !== undefined)
                this.#fault(unused, 'an anchor or tag belongs to no value');
            this.listener.node(this.open);
        }
        this.open = newDocument(Math.max(markerEnd, 0));
        this.open.lastIndicatorEnd = markerEnd;
        this.#mayOpenBlock = false;
    }
    get isBeforeDocument() {
        const { kind, size, lastIndicatorEnd } = this.open;
        return kind === 'document' && size === 0 && lastIndicatorEnd < 0 && (this.own ?? this.#earlier) === undefined;
    }
    #addBlockKey(key, colonEnd) {
        key.properties = this.own;
        this.own = undefined;
        this.#beginBlockEntry('map', key.properties ?? key);
        this.open.expects = 'key';
        this.#adopt(key);
        this.#deliver(key);
        this.#expect('value', colonEnd);
        this.#mayOpenBlock = false;
    }
    #addBlockValue(node) {
        const isIndented = !node.startsLine || node.column > this.open.indent || node.kind === 'block';
        if (this.expectsNode && isIndented)
            this.#place(node);
        else
            this.#addStray(node, node.startsLine ? 'fragment' : 'markup');
    }
    #addInFlow(node, colonEnd) {
        const isKey = colonEnd >= 0;
        if (isKey && this.open.kind === 'list')
            this.#openPair(node);
        const { kind, expects } = this.open;
        if (!this.expectsNode || (isKey && expects === 'value')) {
            this.#addStray(node, isKey ? 'key' : 'markup');
        }
        else {
            if (kind === 'map' && expects === 'entry')
                node.role = isKey ? 'key' : 'markup';
            this.#place(node);
        }
        if (isKey)
            this.#expect('value', colonEnd);
    }
    #addStray(node, role) {
        this.#fault(node, this.inFlow ? 'a comma is missing' : 'this belongs to no key or dash');
        node.properties = this.#takeProperties();
        node.parent = this.open;
        node.role = role;
        this.listener.node(node);
    }
    #addEmpty() {
        const { lastIndicatorEnd, end } = this.open;
        const at = (this.own ?? this.#earlier)?.end ?? (lastIndicatorEnd < 0 ? end : lastIndicatorEnd);
        this.#place(newScalar('empty', at, at, 0, false));
    }
    #beginBlockEntry(kind, first) {
        const { open } = this;
        if (this.own !== undefined)
            this.#fault(first, 'an anchor or tag stands before an indicator');
        if (open.kind === kind && open.indent === first.column)
            return this.#finishEntry();
        if (!this.#mayOpenBlock || !this.expectsNode)
            this.#fault(first, 'bad indentation, or a colon in plain text');
        const collection = newCollection(kind, 'block', first, first.column);
        collection.properties = this.#takeProperties();
        this.#enter(collection);
    }
    #openPair(first) {
        if (!this.expectsNode)
            this.#fault(first, 'a comma is missing');
        this.#enter(newCollection('map', 'pair', first, this.open.indent));
    }
    #enter(collection) {
        countItem();
        this.#adopt(collection);
        this.open = collection;
        this.inFlow = collection.style !== 'block';
    }
    #leave() {
        const left = this.open;
        this.open = left.parent;
        this.inFlow = this.open.style !== 'block';
        return left;
    }
    #close() {
        this.#finishEntry();
        this.#deliver(this.#leave());
    }
    #finishEntry() {
        const { open } = this;
        if (open.expects === 'key' || (open.expects === 'entry' && this.own !== undefined))
            this.#addEmpty();
        if (open.expects === 'colon')
            this.#expect('value', -1);
        if (open.expects === 'value')
            this.#addEmpty();
    }
    #finishFlowEntry() {
        if (this.open.style === 'pair')
            this.#close();
        else
            this.#finishEntry();
    }
    #expect(expects, indicatorEnd) {
        this.open.expects = expects;
        this.open.lastIndicatorEnd = indicatorEnd;
    }
    #place(node) {
        node.properties = this.#takeProperties();
        this.#adopt(node);
        this.#deliver(node);
    }
    #adopt(node) {
        const { open } = this;
        node.parent = open;
        node.index = open.size;
        node.indicatorEnd = open.lastIndicatorEnd;
        node.key = expectsKey(open) ? undefined : open.lastKey;
        if (open.expects === 'key')
            node.role = 'key';
    }
    #deliver(node) {
        const { open } = this;
        const isKey = expectsKey(open);
        if (isKey)
            open.lastKey = node;
        open.expects = isKey ? 'colon' : 'nothing';
        open.size++;
        open.end = node.end;
        this.listener.node(node);
    }
    #takeProperties() {
        const properties = this.own === undefined ? this.#earlier : this.#merged(this.#earlier, this.own);
        this.own = this.#earlier = undefined;
        return properties;
    }
    #merged(first, second) {
        if (first === undefined)
            return second;
        if ((first.anchor && second.anchor) ?? (first.tag && second.tag))
            this.#fault(second, 'two anchors or two tags');
        return { ...first, end: second.end, anchor: first.anchor ?? second.anchor, tag: first.tag ?? second.tag };
    }
    #fault({ start }, problem) {
        this.listener.fault?.(start, problem);
    }
}
function expectsKey({ kind, expects }) {
    return expects === 'key' || (expects === 'entry' && kind === 'map');
}

;// CONCATENATED MODULE: ./src/formats/yaml/token-ends.ts

const [TAB, token_ends_LF, token_ends_CR, token_ends_SPACE, HASH, COLON] = [0x09, 0x0a, 0x0d, 0x20, 0x23, 0x3a];
const PLAIN_IN_BLOCK = /[^:#\n]*/y;
const PLAIN_IN_FLOW = /[^:#\n,[\]{}]*/y;
const token_ends_NAME = /[^ \t\r\n,[\]{}]*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;
const MARKER_LINE = new RegExp(`\\n${DOCUMENT_MARKER.source}`);
const AFTER_SCALAR = /[ \t]*(?:[\r\n#,\]}:]|$)/y;
function isBlankAt(text, at) {
    if (at >= text.length)
        return true;
    const code = text.charCodeAt(at);
    return code === token_ends_SPACE || code === token_ends_LF || code === token_ends_CR || code === TAB;
}
function isIndicatorAt(text, at, inFlow) {
    return isBlankAt(text, at + 1) || (inFlow && ',[]{}'.includes(text.charAt(at + 1)));
}
function isDocumentMarker(text, at) {
    return skip(text, DOCUMENT_MARKER, at) > at;
}
function plainLineEnd(text, start, inFlow) {
    const ordinary = inFlow ? PLAIN_IN_FLOW : PLAIN_IN_BLOCK;
    let end = skip(text, ordinary, start);
    while (end < text.length) {
        const code = text.charCodeAt(end);
        const goesOn = code === COLON ? !isIndicatorAt(text, end, inFlow) : code === HASH && !isBlankAt(text, end - 1);
        if (!goesOn)
            break;
        end = skip(text, ordinary, end + 1);
    }
    while (end > start && isBlankAt(text, end - 1))
        end--;
    return end;
}
function colonEnd(text, end, inFlow, mayTouchValue) {
    for (let at = end; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === COLON)
            return mayTouchValue || isIndicatorAt(text, at, inFlow) ? at + 1 : -1;
        if (code !== token_ends_SPACE && code !== TAB)
            break;
    }
    return -1;
}
function nameEnd(text, start) {
    if (text.startsWith('!<', start))
        return skip(text, /[^>\s]*>?/y, start);
    const end = skip(text, token_ends_NAME, start + 1);
    return text[start] === '*' && text[end - 1] === ':' ? end - 1 : end;
}
function closingQuote(text, start) {
    if (text[start] === '"')
        return findUnescaped(text, '"', start + 1);
    let close = find(text, "'", start + 1);
    while (text[close + 1] === "'")
        close = find(text, "'", close + 2);
    return close;
}
function outdentedLine(text, from, indent) {
    for (let at = find(text, '\n', from); at < text.length; at = find(text, '\n', at + 1)) {
        const first = skip(text, / */y, at + 1);
        if (isDocumentMarker(text, at + 1) || (first - at - 1 <= indent && !isBlankAt(text, first)))
            return at;
    }
    return text.length;
}
function quotedEnd(text, start, indent) {
    const end = closingQuote(text, start) + 1;
    if (end > text.length)
        return -1;
    const scalar = text.slice(start, end);
    if (!scalar.includes('\n'))
        return end;
    if (MARKER_LINE.test(scalar))
        return -1;
    return matchesAt(text, AFTER_SCALAR, end) || outdentedLine(scalar, 0, indent) === scalar.length ? end : -1;
}
function blockLines(text, from, parentIndent, stated) {
    let indent = stated;
    let end = -1;
    for (let line = from; line < text.length;) {
        let first = line;
        while (first < text.length && text.charCodeAt(first) === token_ends_SPACE)
            first++;
        const lineFeed = find(text, '\n', first);
        const lineEnd = text.charCodeAt(lineFeed - 1) === token_ends_CR ? lineFeed - 1 : lineFeed;
        if (first < lineEnd) {
            const column = first - line;
            if (column < (indent ?? parentIndent + 1) || (column === 0 && isDocumentMarker(text, line)))
                break;
            indent ??= column;
            end = lineEnd;
        }
        line = lineFeed + 1;
    }
    return { indent: indent ?? Infinity, end };
}

;// CONCATENATED MODULE: ./src/formats/yaml/scanner.ts





const BLOCK_HEADER = /[|>](?:[1-9][-+]?|[-+][1-9]?)?/y;
function withLineFeeds(text) {
    return text.includes('\r') ? replaceMatches(text, /\r(?!\n)/g, () => '\n') : text;
}
class YamlScanner {
    text;
    listener;
    skipper;
    #nesting;
    #at = 0;
    #lineStart = 0;
    #startsLine = true;
    #indent = 0;
    constructor(text, listener, skipper) {
        this.text = text;
        this.listener = listener;
        this.skipper = skipper;
        this.#nesting = new Nesting(listener);
        this.#skipBlanks(0, true);
    }
    step() {
        const { text } = this;
        const start = this.#at;
        if (start >= text.length) {
            this.#nesting.nextDocument(-1);
            return false;
        }
        const first = text.charAt(start);
        if (first === '#') {
            this.#moveTo(this.#comment(start));
        }
        else if (start !== this.#lineStart || !this.#betweenDocuments(start)) {
            if (this.#startsLine)
                this.#enterLine(first);
            if (!this.#startsLine || !this.#skipEntries(start))
                this.#token(first, start);
        }
        return true;
    }
    #skipEntries(start) {
        const nesting = this.#nesting;
        if (this.skipper === undefined || !nesting.isBetweenEntries(start - this.#lineStart))
            return false;
        const skipped = this.skipper.entriesFrom(start, nesting.open);
        if (skipped === undefined)
            return false;
        nesting.countEntries(skipped.count);
        this.#skipBlanks(skipped.end, true);
        return true;
    }
    #token(first, start) {
        switch (first) {
            case '"':
            case "'":
                return this.#quoted(first === '"' ? 'double' : 'single', start);
            case '-':
            case '?':
            case ':':
                return this.#indicatorOrPlain(first, start);
            case '[':
            case '{':
                this.#nesting.openFlow(first === '[' ? 'list' : 'map', this.#indicator());
                return this.#moveTo(start + 1);
            case ',':
            case ']':
            case '}':
                return this.#nesting.inFlow ? this.#flowIndicator(first, start) : this.#misplaced(start);
            case '&':
            case '!':
                return this.#property(first, start);
            case '*':
                return this.#add(this.#scalar('alias', nameEnd(this.text, start)));
            case '|':
            case '>':
                return this.#nesting.inFlow ? this.#misplaced(start) : this.#block(start);
            case '@':
            case '`':
            case '%':
                return this.#misplaced(start);
            default:
                return this.#plain(start);
        }
    }
    #betweenDocuments(start) {
        const { text } = this;
        if (isDocumentMarker(text, start)) {
            this.#nesting.nextDocument(text[start] === '-' ? start + 3 : -1);
            this.#moveTo(start + 3);
        }
        else if (text[start] === '%' && this.#nesting.isBeforeDocument) {
            this.#moveTo(skip(text, /[^#\n]*/y, start));
        }
        return this.#at > start;
    }
    #enterLine(first) {
        const nesting = this.#nesting;
        const isDash = first === '-' && isBlankAt(this.text, this.#at + 1);
        if (nesting.inFlow) {
            const isExpected = !isDash && (nesting.expectsNode || ',]}:'.includes(first));
            if (isExpected || this.#indent > nesting.open.indent)
                return;
            nesting.abandonFlows();
        }
        nesting.enterLine(this.#indent, isDash);
    }
    #indicatorOrPlain(first, start) {
        const nesting = this.#nesting;
        const { inFlow } = nesting;
        const isAwaited = inFlow && first === ':' && nesting.open.expects === 'colon';
        if (!isAwaited && !isIndicatorAt(this.text, start, inFlow))
            return this.#plain(start);
        if (first === '-' && inFlow)
            return this.#misplaced(start);
        this.#checkIndentation();
        if (first === '-')
            nesting.dash(this.#indicator());
        else if (first === '?')
            nesting.question(this.#indicator());
        else
            nesting.colon(this.#indicator());
        this.#moveTo(start + 1);
    }
    #flowIndicator(first, start) {
        if (first === ',') {
            this.#nesting.comma(this.#indicator());
            return this.#moveTo(start + 1);
        }
        const flow = this.#nesting.closeFlow();
        if ((flow.kind === 'list') !== (first === ']'))
            this.#fault(start, 'the brackets do not pair');
        flow.end = start + 1;
        this.#add(flow);
    }
    #property(first, start) {
        const span = { start, end: nameEnd(this.text, start) };
        const isAnchor = first === '&';
        if (isAnchor && span.end === start + 1)
            this.#fault(start, 'an anchor has no name');
        if (!isIndicatorAt(this.text, span.end - 1, this.#nesting.inFlow))
            this.#fault(span.end, 'a space is missing');
        this.listener.token?.('property', start, span.end);
        this.#nesting.addProperty({
            ...this.#indicator(),
            end: span.end,
            anchor: isAnchor ? span : undefined,
            tag: isAnchor ? undefined : span,
        });
        this.#moveTo(span.end);
    }
    #quoted(kind, start) {
        const { indent } = this.#nesting.open;
        const end = quotedEnd(this.text, start, indent);
        if (end >= 0)
            return this.#add(this.#scalar(kind, end));
        this.#fault(start, 'a quote is never closed');
        this.#moveTo(outdentedLine(this.text, start, indent));
    }
    #misplaced(start) {
        this.#fault(start, 'plain text cannot start with this character');
        this.#plain(start);
    }
    #plain(start) {
        const { text } = this;
        const { inFlow } = this.#nesting;
        const scalar = this.#scalar('plain', plainLineEnd(text, start, inFlow));
        let colon = colonEnd(text, scalar.end, inFlow, false);
        if (colon >= 0)
            this.#checkIndentation();
        this.#moveTo(Math.max(colon, scalar.end));
        while (colon < 0 && this.#startsLine && this.#mayContinuePlain(inFlow)) {
            const end = plainLineEnd(text, this.#at, inFlow);
            if (end === this.#at)
                break;
            const nextColon = colonEnd(text, end, inFlow, false);
            if (nextColon >= 0 && !inFlow)
                scalar.role = scalar.startsLine ? 'fragment' : 'markup';
            if (nextColon >= 0 && (!inFlow || this.#indent <= this.#nesting.open.indent))
                break;
            scalar.end = end;
            colon = nextColon;
            this.#moveTo(Math.max(colon, end));
        }
        this.#nesting.add(scalar, colon);
    }
    #mayContinuePlain(inFlow) {
        const { text } = this;
        const at = this.#at;
        if (at >= text.length || (!inFlow && this.#indent <= this.#nesting.open.indent))
            return false;
        return text.charCodeAt(at) !== HASH && (at > this.#lineStart || !isDocumentMarker(text, at));
    }
    #block(start) {
        const { text } = this;
        const headerEnd = skip(text, BLOCK_HEADER, start);
        const scalar = this.#scalar('block', headerEnd);
        const rest = skipGap(text, headerEnd);
        if (text[rest] === '#')
            this.#comment(rest);
        else if (!isBlankAt(text, rest))
            this.#fault(rest, "text follows a block's header");
        const parentIndent = this.#nesting.open.indent;
        const digit = /\d/.exec(text.slice(start, headerEnd))?.[0];
        const stated = digit === undefined ? undefined : Math.max(parentIndent, 0) + Number(digit);
        const lineFeed = find(text, '\n', headerEnd);
        const lines = blockLines(text, lineFeed + 1, parentIndent, stated);
        scalar.indent = lines.indent;
        scalar.end = Math.max(lines.end, headerEnd);
        this.#nesting.add(scalar, -1);
        this.#moveTo(Math.max(lines.end, lineFeed));
    }
    #comment(start) {
        if (start > 0 && !isBlankAt(this.text, start - 1))
            this.#fault(start, 'a space is missing before a comment');
        const end = lineEnd(this.text, start);
        this.listener.token?.('comment', start, end);
        return end;
    }
    #add(node) {
        const { inFlow } = this.#nesting;
        const colon = colonEnd(this.text, node.end, inFlow, inFlow);
        if (colon >= 0)
            this.#checkIndentation();
        this.#nesting.add(node, colon);
        this.#moveTo(Math.max(colon, node.end));
    }
    #scalar(kind, end) {
        const { start, column, startsLine } = this.#indicator();
        return newScalar(kind, start, end, column, startsLine);
    }
    #indicator() {
        const start = this.#at;
        const { own } = this.#nesting;
        if (own !== undefined)
            return { start, column: own.column, startsLine: own.startsLine };
        return { start, column: this.#startsLine ? this.#indent : start - this.#lineStart, startsLine: this.#startsLine };
    }
    #checkIndentation() {
        const hasTab = this.#startsLine && this.#at - this.#lineStart > this.#indent;
        if (hasTab && !this.#nesting.inFlow)
            this.#fault(this.#at, 'a tab as indentation');
    }
    #moveTo(end) {
        this.#skipBlanks(end, false);
    }
    #skipBlanks(from, isLineStart) {
        const { text } = this;
        let lineStart = isLineStart ? from : -1;
        let firstTab = -1;
        let at = from;
        for (; at < text.length; at++) {
            const code = text.charCodeAt(at);
            if (code === token_ends_SPACE || code === token_ends_CR)
                continue;
            if (code === token_ends_LF)
                lineStart = at + 1;
            else if (code !== TAB)
                break;
            else if (firstTab < lineStart)
                firstTab = at;
        }
        this.#at = at;
        this.#startsLine = lineStart >= 0;
        if (lineStart < 0)
            return;
        this.#lineStart = lineStart;
        this.#indent = (firstTab < lineStart ? at : firstTab) - lineStart;
    }
    #fault(offset, problem) {
        this.listener.fault?.(offset, problem);
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/read-block.ts



const BLANK_LINES = /[ \r\n]*/y;
function layoutOf(text, { start, end }) {
    const header = text.slice(start, skip(text, BLOCK_HEADER, start));
    const headerLineEnd = lineEnd(text, start);
    const bodyStart = Math.min(find(text, '\n', headerLineEnd) + 1, text.length);
    const tailStart = Math.max(end, bodyStart);
    const blanksEnd = skip(text, BLANK_LINES, tailStart);
    const blanks = text.slice(tailStart, blanksEnd);
    const tail = blanksEnd === text.length ? blanks : blanks.slice(0, blanks.lastIndexOf('\n') + 1);
    return { header, headerLineEnd, bodyStart, tail };
}
function lastUpTo(numbers, wanted) {
    let [low, high] = [0, numbers.length - 1];
    while (low < high) {
        const middle = (low + high + 1) >>> 1;
        if (numbers[middle] <= wanted)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
class BlockText {
    text;
    #inSource = [];
    #inText = [];
    constructor(header, source, indent) {
        const isFolded = header.startsWith('>');
        const pieces = [];
        let length = 0;
        let breaks = 0;
        let previousFolds = false;
        for (let line = 0; line <= source.length; breaks++) {
            let start = line;
            while (start - line < indent && source[start] === ' ')
                start++;
            const end = lineEnd(source, start);
            line = end + (source.startsWith('\r\n', end) ? 2 : 1);
            const folds = isFolded && end > start && source[start] !== ' ' && source[start] !== '\t';
            const separator = previousFolds && folds ? '\n'.repeat(breaks - 1) || ' ' : undefined;
            if (end === start && isFolded)
                continue;
            countItem(this.#inSource.push(start));
            this.#inText.push(length + (separator?.length ?? breaks));
            if (end === start)
                continue;
            pieces.push(separator ?? '\n'.repeat(breaks), source.slice(start, end));
            length += (separator?.length ?? breaks) + end - start;
            previousFolds = folds;
            breaks = 0;
        }
        const clipped = header.includes('-') || length === 0 ? 0 : Math.min(breaks - 1, 1);
        pieces.push('\n'.repeat(header.includes('+') ? breaks - 1 : clipped));
        this.text = pieces.join('');
    }
    textOffset(sourceOffset) {
        const line = lastUpTo(this.#inSource, sourceOffset);
        return (this.#inText[line] ?? 0) + sourceOffset - (this.#inSource[line] ?? 0);
    }
    sourceOffset(textOffset) {
        const line = lastUpTo(this.#inText, textOffset);
        return (this.#inSource[line] ?? 0) + textOffset - (this.#inText[line] ?? 0);
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/read-scalar.ts


const ESCAPES = {
    0: '\0', a: '\x07', b: '\b', t: '\t', '\t': '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1B',
    ' ': ' ', '"': '"', '/': '/', '\\': '\\', N: '\x85', _: '\xA0', L: '\u2028', P: '\u2029',
};
const read_scalar_ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[^])/g;
function fold(space, lineFeed) {
    let breaks = 0;
    for (let at = 0; at < space.length; at++)
        if (space[at] === '\n' || (space[at] === '\r' && space[at + 1] !== '\n'))
            breaks++;
    return breaks === 0 ? space : breaks === 1 ? ' ' : lineFeed.repeat(breaks - 1);
}
function unfold(source) {
    return /[\r\n]/.test(source) ? replaceMatches(source, /[ \t\r\n]+/g, (space) => fold(space, '\n')) : source;
}
function unfoldEscaped(source) {
    return replaceMatches(source, /\\[\r\n][ \t\r\n]*|\\.|[ \t\r\n]+/g, (part) => {
        if (!part.startsWith('\\'))
            return fold(part, '\\n');
        return /^\\[\r\n]/.test(part) ? fold(part.slice(1), '\\n').trim() : part;
    });
}
function readSingleQuoted(source) {
    return unfold(source).replaceAll("''", "'");
}
function readDoubleQuotedScalar(source, onBadEscape) {
    if (!/[\\\r\n]/.test(source))
        return source;
    return replaceMatches(unfoldEscaped(source), read_scalar_ESCAPE, (escape) => {
        const meaning = escape.length > 2 ? String.fromCodePoint(parseInt(escape.slice(2), 16)) : ESCAPES[escape.charAt(1)];
        if (meaning === undefined)
            onBadEscape?.();
        return meaning ?? escape;
    });
}
function readScalar(text, scalar, onBadEscape) {
    const { kind, start, end } = scalar;
    if (kind === 'plain' || kind === 'empty')
        return unfold(text.slice(start, end));
    if (kind === 'alias')
        return text.slice(start + 1, end);
    if (kind === 'single')
        return readSingleQuoted(text.slice(start + 1, end - 1));
    if (kind === 'double')
        return readDoubleQuotedScalar(text.slice(start + 1, end - 1), onBadEscape);
    const { header, bodyStart, tail } = layoutOf(text, scalar);
    return new BlockText(header, text.slice(bodyStart, Math.max(end, bodyStart)) + tail, scalar.indent).text;
}
function tagOf(text, { properties }) {
    const tag = properties?.tag;
    return tag === undefined ? '' : text.slice(tag.start, tag.end);
}

;// CONCATENATED MODULE: ./src/formats/yaml/path.ts


function stepOf(text, { parent, key, index }) {
    if (parent?.kind === 'list')
        return index;
    return key === undefined || isCollection(key) ? undefined : readScalar(text, key);
}
function pathOf(text, node) {
    const steps = [];
    for (let at = node; at.parent !== undefined && at.parent.kind !== 'document'; at = at.parent)
        steps.push(stepOf(text, at));
    return steps.reverse();
}

;// CONCATENATED MODULE: ./src/formats/yaml/kinds.ts




class ObjectTypes {
    text;
    #headers = new WeakMap();
    #nextKey = -1;
    constructor(text) {
        this.text = text;
    }
    nextKey(from) {
        if (this.#nextKey < from)
            this.#nextKey = search(this.text, /apiVersion|kind/g, from);
        return this.#nextKey;
    }
    observe(node) {
        const { key, parent } = node;
        if (isCollection(node)) {
            if (mayBeObject(node))
                this.#headerOf(node).isWhole = true;
        }
        else if (key !== undefined && parent !== undefined && mayBeObject(parent)) {
            const name = stepOf(this.text, node);
            if (name === 'apiVersion' || name === 'kind')
                this.#headerOf(parent)[name] = readScalar(this.text, node);
        }
    }
    typeOf(object, scanOn) {
        if (object?.kind !== 'map')
            return undefined;
        const header = this.#headerOf(object);
        while (!header.isWhole && (header.apiVersion === undefined || header.kind === undefined) && scanOn?.())
            ;
        const { apiVersion, kind } = header;
        return apiVersion === undefined || kind === undefined ? undefined : { apiVersion, kind };
    }
    #headerOf(object) {
        let header = this.#headers.get(object);
        if (header === undefined)
            this.#headers.set(object, (header = {}));
        return header;
    }
}
function mayBeObject({ parent }) {
    return parent?.kind === 'document' || (parent?.kind === 'list' && parent.parent?.parent?.kind === 'document');
}

;// CONCATENATED MODULE: ./src/formats/yaml/plain.ts

const SYNTAX = /^(?:$|[ ?:,[\]{}#&*!|>'"%@`]|(?:-|---|\.\.\.)(?: |$))|[: ]$|: | #|\t/;
const FLOW_SYNTAX = /[,?[\]{}]/;
function isPlain(text, inFlow) {
    return !SYNTAX.test(text) && !(inFlow && FLOW_SYNTAX.test(text));
}
const plain_WORD = /^(?:~|null|true|false|y|n|yes|no|on|off|=|<<)$/i;
const NUMBER = /^[-+]?(?:0[box][\da-f_]+|[\d_]*(?:\.[\d_]*)?(?:e[-+]?\d+)?|\d[\d_]*:[\d:]*\d(?:\.[\d_]*)?|\.inf|\.nan)$/i;
const BASE_60 = /^[^:]*(?::[0-5]?\d)*(?:\.|$)/;
const RUBY_NUMBER = /^[-+]?(?:0b[01_,]+|0[0-7_,]+|[1-9][\d_,]*|0x[\da-fA-F_,]+|\d[\d_,]*\.\d*(?:[eE][-+]\d+)?)$/;
const GO_NUMBER = /^(?:[-+]?(?:0[bB][01]+|0[oO][0-7]+|0[xX][\da-fA-F]+|(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?)|0b[-+][01]+|0o[-+][0-7]+)$/;
const TIMESTAMP = /^\d{4}-\d\d?-\d\d?(?:$|[Tt ]+\d\d?:\d\d?:\d)/;
function readsAsString(text) {
    if (plain_WORD.test(text) || (NUMBER.test(text) && BASE_60.test(text)))
        return false;
    if (!/^[-+.\d]/.test(text))
        return true;
    return !TIMESTAMP.test(text) && !RUBY_NUMBER.test(text) && !GO_NUMBER.test(text.replaceAll('_', ''));
}
function typedPlain(text) {
    if (/^(?:|~|null|Null|NULL)$/.test(text))
        return null;
    if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text))
        return text.toLowerCase() === 'true';
    return PLAIN_DECIMAL.test(text) ? new Decimal(text) : undefined;
}

;// CONCATENATED MODULE: ./src/formats/yaml/readers.ts






const forCompose = secondReader('Compose', (text) => text.replaceAll('$', '$$$$'), (text) => text.replaceAll('$$', '$'));
const perhapsForCompose = wrapping((write) => (parts) => {
    const written = write(parts);
    return anyValueHas(parts, /\$/) ? { ...written, doubt: written.doubt ?? { code: 'compose-shape' } } : written;
});
const asYamlString = wrapping((write, position) => (parts) => {
    const fallback = onlyDefault(parts);
    const isRetyped = fallback !== undefined && isPlain(fallback, false) && !readsAsString(fallback) && typedPlain(fallback) !== null;
    return isRetyped ? enclose(paste(parts), '"') : write(withValue(parts, position, asText));
}, { takesOnlyString: true });
const withFractionsAsText = wrapping((write, position) => (parts) => {
    const isFraction = (value) => value instanceof Decimal && /[.e]/i.test(value.spelling);
    const value = bareValue(parts);
    if (value === undefined || (!isFraction(value) && !isMap(value)))
        return write(parts);
    return write(withValue(parts, position, () => mapLeaves(value, (leaf) => (isFraction(leaf) ? textOf(leaf) : leaf))));
});
function typedForCompose(position, [top, , field, ...rest]) {
    if (top !== 'services')
        return position;
    if (field === 'environment')
        return withFractionsAsText(position);
    if (field === 'user')
        return asYamlString(position);
    if (field !== 'command' && field !== 'entrypoint')
        return position;
    return rest.length === 0 ? withStringMembers(position) : asYamlString(position);
}

;// CONCATENATED MODULE: ./src/formats/yaml/file-reader.ts








const KUSTOMIZATION = { apiVersion: 'kustomize.config.k8s.io/v1beta1', kind: 'Kustomization' };
class FileReader {
    text;
    file;
    scanOn;
    types;
    #isCompose;
    #isKustomization;
    #mayBeCompose;
    constructor(text, file, scanOn) {
        this.text = text;
        this.file = file;
        this.scanOn = scanOn;
        this.types = text.includes('apiVersion') ? new ObjectTypes(text) : undefined;
        this.#isCompose = isCompose(file);
        this.#isKustomization = /^kustomization\./.test(file.name);
        this.#mayBeCompose = file.isGuessed && this.types === undefined && hasComposeShape(text.slice(0, SAMPLE));
    }
    positionAt(position, node, isPlain, keys = []) {
        const { file } = this;
        if (this.#isCompose) {
            const escaped = forCompose(position, escapes(file, 'reader') || hasComposeName(file));
            return isPlain ? typedForCompose(escaped, [...pathOf(this.text, node), ...keys]) : escaped;
        }
        const place = this.#placeOf(node, keys);
        if (place !== undefined)
            return forKubernetes(position, place, file, isPlain ? asYamlString : undefined);
        return this.#mayBeCompose ? perhapsForCompose(position) : position;
    }
    takesString(node, keys) {
        const place = this.#placeOf(node, keys);
        return place !== undefined && stringFieldAt(place.path, place.type) !== undefined;
    }
    isInKustomization(node) {
        return /^(?:Kustomization|Component)$/.test(this.#placeOf(node, [])?.type.kind ?? '');
    }
    #placeOf(node, keys) {
        const { types, scanOn } = this;
        if (types === undefined && !this.#isKustomization)
            return undefined;
        const lineage = [];
        for (let at = node; at.parent !== undefined; at = at.parent)
            lineage.push(at);
        const type = types?.typeOf(lineage.at(-1), scanOn) ?? (this.#isKustomization ? KUSTOMIZATION : undefined);
        if (type === undefined)
            return undefined;
        const path = [...pathOf(this.text, node), ...keys];
        return innermostPlace({ path, type }, () => types?.typeOf(lineage.at(-3), scanOn));
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/foreign-tags.ts

const foreign_tags_QUOTED = /"(?:[^"\\\n]|\\.){0,1000}"|'[^'\n]{0,1000}'|`[^`\n]{0,1000}`/.source;
const TAG = new RegExp([
    /\{\{-? ?\/\*(?:(?!\{\{-? ?\/\*)[^]){0,10000}?\*\/ ?-?\}\}/.source,
    `\\{\\{-(?:${foreign_tags_QUOTED}|[^"'\`{}]){1,1000}\\}\\}`,
    `\\{\\{(?:${foreign_tags_QUOTED}|[^"'\`{}\\n]){1,1000}\\}\\}`,
].join('|'), 'g');
function maskForeignTags(text, filler = 'x', placeholders = []) {
    if (!text.includes('{{'))
        return text;
    const cursor = new SpanCursor(placeholders);
    return replaceMatches(text, TAG, (tag, at) => cursor.nextStart(at) < at + tag.length ? tag : filler.repeat(tag.length));
}
function hideForeignTags(text, placeholders) {
    if (!text.includes('{{'))
        return text;
    const marked = maskForeignTags(text, '\0', placeholders);
    const blanked = replaceMatches(marked, /^[ \t]*\0[ \t\0]*$/gm, (line) => ' '.repeat(line.length));
    return replaceMatches(blanked, /\0+/g, (tag) => 'x'.repeat(tag.length));
}

;// CONCATENATED MODULE: ./src/formats/yaml/write-scalar.ts






const UNPRINTABLE = /[\0-\x08\v-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/;
const NEEDS_DOUBLE_QUOTES = new RegExp(`\\n|${UNPRINTABLE.source}`);
const ESCAPED = new RegExp(`["\\\\\\n\\t]|${UNPRINTABLE.source}`, 'g');
function write_scalar_escape(text, asciiOnly) {
    return escapeCodePoints(text, asciiOnly, ESCAPED);
}
const doubleApostrophes = (text) => text.replaceAll("'", "''");
function write_scalar_inDoubleQuotes(parts, literal) {
    return quoteWhole({ ...parts, own: literal }, write_scalar_escape);
}
function fitsSingleQuotes(parts) {
    return !parts.asciiOnly && !anyValueHas(parts, NEEDS_DOUBLE_QUOTES);
}
function survivesFolding(parts) {
    return !parts.own.some((text) => /[\r\n]/.test(text)) || !anyValueHas(parts, /^$|^[ \t.-]|[ \t]$/);
}
const writeDoubleQuoted = (parts) => {
    const own = survivesFolding(parts) ? parts.own : parts.own.map(unfoldEscaped);
    return enclose(render(parts, afterBackslash((text) => write_scalar_escape(text, parts.asciiOnly)), own), '"');
};
const writeSingleQuoted = (parts) => fitsSingleQuotes(parts) && survivesFolding(parts)
    ? enclose(render(parts, doubleApostrophes), "'")
    : write_scalar_inDoubleQuotes(parts, parts.own.map(readSingleQuoted));
function write_scalar_notationOf({ asciiOnly }) {
    return {
        string: (text) => `"${write_scalar_escape(text, asciiOnly)}"`,
        number: (spelling) => spelling.replace(/^(-?\d+)(?=e)/i, '$1.0').replace(/e(?=\d)/i, '$&+'),
        colon: ': ',
        comma: ', ',
    };
}
function writePlainString(parts, inFlow) {
    const literal = parts.own.map(unfold);
    const fits = fitsSingleQuotes(parts);
    if (fits && survivesFolding(parts)) {
        const whole = preview(parts, paste(parts, literal.map((text) => maskForeignTags(text).replaceAll('\n', ' '))));
        if (isPlain(whole, inFlow) && readsAsString(whole))
            return paste(parts);
    }
    const ownText = literal.join(' ');
    return fits && /["\\]|\{\{/.test(ownText) && !ownText.includes('\n')
        ? enclose(render(parts, doubleApostrophes, literal.map(doubleApostrophes)), "'")
        : write_scalar_inDoubleQuotes(parts, literal);
}
function writePlain(given, inFlow) {
    const parts = unquotedIfAlone(given);
    const bare = bareValue(parts);
    if (bare !== undefined && typeof bare !== 'string')
        return writeTyped(parts, bare, write_scalar_notationOf(parts));
    const fallback = onlyDefault(parts);
    const isOwnSyntax = fallback !== undefined && (/^(?:["'[{]|[*!][\w!-])/.test(fallback) || isPlain(fallback, inFlow));
    return isOwnSyntax ? paste(parts) : writePlainString(parts, inFlow);
}

;// CONCATENATED MODULE: ./src/formats/yaml/positions.ts



function roles(string, writeValue = string.write) {
    return { ...inRoles(string), fragment: { ...string, role: 'fragment' }, value: { ...string, write: writeValue } };
}
function positions_plain(inFlow) {
    const string = { role: 'value', write: (parts) => writePlainString(parts, inFlow) };
    return { typed: roles(string, (parts) => writePlain(parts, inFlow)), string: roles(string) };
}
const positions_DOUBLE = roles({
    role: 'value',
    quotes: 1,
    unescape: readDoubleQuotedScalar,
    write: writeDoubleQuoted,
});
const positions_SINGLE = roles({ role: 'value', quotes: 1, unescape: readSingleQuoted, write: writeSingleQuoted });
const positions_PLAIN_IN_BLOCK = positions_plain(false);
const positions_PLAIN_IN_FLOW = positions_plain(true);
const PROPERTY = restricted('value', /^[&*!]+[\w/-]+$/, 'An anchor, alias or tag holds only letters, digits, _ and -');

;// CONCATENATED MODULE: ./src/formats/yaml/quoted-text.ts



const DOUBLE_QUOTED_ESCAPE = /\\(?:x..|u....|U........|\r?\n\s*|[^])|[ \t]*\r?\n\s*/g;
const SINGLE_QUOTED_ESCAPE = /''|[ \t]*\r?\n\s*/g;
function quotedText(source, text, { kind, start, end }) {
    const [escapes, read] = kind === 'double' ? [DOUBLE_QUOTED_ESCAPE, readDoubleQuotedScalar] : [SINGLE_QUOTED_ESCAPE, readSingleQuoted];
    const [inSource, inText] = [[start + 1], [0]];
    let inner = '';
    for (const { 0: escape, index } of text.slice(start + 1, end - 1).matchAll(escapes)) {
        inner += source.slice(inSource.at(-1), start + 1 + index) + read(escape);
        countItem(inSource.push(start + 1 + index + escape.length));
        inText.push(inner.length);
    }
    const moved = (offset, from, to) => {
        const stretch = lastUpTo(from, offset);
        return (to[stretch] ?? 0) + offset - (from[stretch] ?? 0);
    };
    return {
        text: inner + source.slice(inSource.at(-1), end - 1),
        innerOffset: (offset) => moved(offset, inSource, inText),
        outerOffset: (offset) => moved(offset, inText, inSource),
    };
}

;// CONCATENATED MODULE: ./src/formats/yaml/skip-entries.ts

const skip_entries_QUOTED = /"[^"'[\]{}\\\n]*(?<![\s:,>])"|'[^"'[\]{}\n]*(?<![\s:,>])'/.source;
const IN_BRACKETS = /[^"'[\]{}#!\n]*/.source;
const BRACKETED = `[[{]${IN_BRACKETS}(?:(?:${skip_entries_QUOTED})${IN_BRACKETS}){0,100}[\\]}]`;
const APOSTROPHE = /(?<=\w)["']/.source;
const skip_entries_ORDINARY = /[^"'[{]*/.source;
const CLOSED_LINES = new RegExp(`${skip_entries_ORDINARY}(?:(?:${APOSTROPHE}|${skip_entries_QUOTED}|${BRACKETED})${skip_entries_ORDINARY}){0,1000}`, 'y');
const DASH = /-[ \t\r\n]/y;
const skip_entries_KEY = /\w[\w./-]*:[ \t\r\n]/y;
const MAX_INDENT = 32;
const OUTDENTED_LINE = Array.from({ length: MAX_INDENT + 1 }, (_, indent) => new RegExp(`\\n {0,${indent}}[^ #\\r\\n]`, 'g'));
class EntrySkipper {
    text;
    nextWanted;
    #closedEnd = 0;
    constructor(text, nextWanted) {
        this.text = text;
        this.nextWanted = nextWanted;
    }
    entriesFrom(start, { kind, indent }) {
        const outdentedLine = OUTDENTED_LINE[indent];
        if (outdentedLine === undefined)
            return undefined;
        if (start >= this.#closedEnd)
            this.#closedEnd = skip(this.text, CLOSED_LINES, start);
        const lines = this.text.slice(0, Math.min(this.#closedEnd, this.nextWanted(start)));
        let skipped;
        for (let end = start, count = 1; (end = search(lines, outdentedLine, end) + 1) < lines.length;) {
            const first = skip(this.text, / */y, end);
            if (this.text[first] === '\t')
                break;
            const isDash = matchesAt(this.text, DASH, first);
            if (first - end < indent || (kind === 'list' && !isDash))
                return { count, end };
            if (kind === 'map' && isDash)
                continue;
            if (kind === 'map' && !matchesAt(this.text, skip_entries_KEY, first))
                break;
            skipped = { count: count++, end };
        }
        return skipped;
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/slots.ts





function plainAt({ parent }) {
    return parent === undefined || parent.style === 'block' ? positions_PLAIN_IN_BLOCK : positions_PLAIN_IN_FLOW;
}
function slots_positionOf(text, node) {
    const { kind, role } = node;
    if (kind === 'double' || kind === 'single')
        return (kind === 'double' ? positions_DOUBLE : positions_SINGLE)[role];
    return plainAt(node)[tagOf(text, node) === '!!str' ? 'string' : 'typed'][role];
}
function blockOf(source, text, scalar) {
    const { header, headerLineEnd, bodyStart, tail } = layoutOf(text, scalar);
    return {
        header,
        afterHeader: source.slice(scalar.start + header.length, bodyStart),
        lineBreak: source.slice(headerLineEnd, bodyStart),
        indent: scalar.indent,
        parentIndent: scalar.parent?.indent ?? -1,
        tail,
        bodyStart,
    };
}
function withTagLines(source, scalar) {
    const after = skipSpace(source, scalar.end);
    if (!source.startsWith('{{', after))
        return scalar;
    const stated = scalar.indent === Infinity ? undefined : scalar.indent;
    const next = skip(source, /[^\n]*\n/y, scalar.end);
    const { indent, end } = blockLines(source, next > scalar.end ? next : source.length, scalar.parent?.indent ?? -1, stated);
    return end < 0 ? scalar : { ...scalar, indent, end };
}

;// CONCATENATED MODULE: ./src/formats/yaml/write-block.ts




const SHAPES_LINES = new RegExp(`^$|^[ \\t]|[ \\t]$|\\n|${UNPRINTABLE.source}`);
function showsIndent(body, indent) {
    const blanks = /^[ \t\r\n]*/.exec(body)?.[0] ?? '';
    return !blanks.includes('\t') && blanks.length - blanks.lastIndexOf('\n') - 1 === indent;
}
function unpastable(body, { indent }) {
    return indent > 0 && showsIndent(body, indent) ? SHAPES_LINES : undefined;
}
function readOwn(body, { header, indent, tail }) {
    const read = new BlockText(header, body.join('x') + tail, indent);
    let [sourceEnd, start] = [-1, 0];
    return body.map((piece, index) => {
        sourceEnd += piece.length + 1;
        const end = index + 1 < body.length ? read.textOffset(sourceEnd) : read.text.length;
        const literal = read.text.slice(start, end);
        start = end + 1;
        return literal;
    });
}
function indenter({ lineBreak, indent }, doubled) {
    const margin = ' '.repeat(indent);
    return (text, _before, after) => text.replace(/\n+/g, (run, at) => {
        const lineIsEmpty = at + run.length === text.length && /^[\r\n]/.test(after);
        return lineBreak.repeat(run.length + (doubled ? 1 : 0)) + (lineIsEmpty ? '' : margin);
    });
}
function headersFor(expected, { header, afterHeader, indent, parentIndent }) {
    const digit = /\d/.exec(header)?.[0] ?? (/^\n*[ \t]/.test(expected) ? String(indent - Math.max(parentIndent, 0)) : '');
    if (!/^[1-9]?$/.test(digit))
        return [];
    const own = header.includes(digit) ? header : header.charAt(0) + digit + header.slice(1);
    if (afterHeader === undefined)
        return own === header ? [own] : [];
    return [own, ...['', '+', '-'].map((chomping) => header.charAt(0) + digit + chomping)];
}
function canBeBlock(parts, expected, { indent }) {
    const hasMarker = indent === 0 && /^(?:---|\.\.\.)/m.test(expected);
    return !parts.asciiOnly && /[^ \t\n]/.test(expected) && !anyValueHas(parts, UNPRINTABLE) && !hasMarker;
}
function fitBlock(parts, expected, block) {
    if (!canBeBlock(parts, expected, block))
        return undefined;
    const { header, afterHeader, indent, tail } = block;
    const withLineEnd = parts.own.with(-1, `${parts.own.at(-1)}\n`);
    const candidates = (header.startsWith('>') ? [true, false] : [false]).map((doubled) => ({
        own: parts.own,
        forms: render(parts, indenter(block, doubled), withLineEnd).forms,
    }));
    for (const newHeader of headersFor(expected, block)) {
        const lines = candidates.find((each) => new BlockText(newHeader, preview(parts, each) + tail, indent).text === expected);
        if (lines !== undefined)
            return afterHeader === undefined ? lines : enclose(lines, newHeader + afterHeader, '');
    }
    return undefined;
}
function quoteBlock(parts, literal, { afterHeader }) {
    if (afterHeader !== undefined)
        return enclose(write_scalar_inDoubleQuotes(parts, literal), '', afterHeader.replace(/\r?\n$|\r$/, ''));
    throw cannotHold("The value needs another header for its block, and the header's comment holds a placeholder", 'Move the comment to a line of its own');
}
function writeBlock(parts, block) {
    const { header, afterHeader } = block;
    const front = (parts.own[0] ?? '').slice(afterHeader === undefined ? 0 : header.length + afterHeader.length);
    const obstacle = unpastable(front, block);
    const keepsLines = obstacle !== undefined && !parts.asciiOnly && !anyValueHas(parts, obstacle);
    if (keepsLines && parts.inserts.length > 0)
        return paste(parts);
    const body = parts.own.with(0, front);
    const literal = readOwn(body, block);
    return (fitBlock({ ...parts, own: body }, preview(parts, paste(parts, literal)), block) ?? quoteBlock(parts, literal, block));
}
function replaceBlock(parts, block) {
    const last = parts.inserts.at(-1);
    const endsLine = block.tail !== '' && last?.text.endsWith('\n') === true;
    const inserts = endsLine ? parts.inserts.with(-1, { ...last, text: last.text.slice(0, -1) }) : parts.inserts;
    const lines = { ...parts, inserts, own: parts.own.with(0, ' '.repeat(block.indent)) };
    return fitBlock(lines, preview(parts), { ...block, tail: block.tail || '\n' }) ?? quoteBlock(parts, parts.own, block);
}

;// CONCATENATED MODULE: ./src/formats/yaml/index.ts
















const FILE_KEYS = { '.dockerconfigjson': 'config.json' };
function embeddedAt(text, scalar, reader, open) {
    const key = stepOf(text, scalar);
    if (key === 'patch' && reader.isInKustomization(scalar))
        return { name: 'patch.yml', open, fillsAnywhere: true };
    if (typeof key !== 'string' || !key.includes('.'))
        return undefined;
    return { name: FILE_KEYS[key] ?? key, open, fillsAnywhere: scalar.kind !== 'block' || key in FILE_KEYS };
}
const FILE_SYNTAX = /^.\s*[{[<]|=|\\n|\n|: /;
function quotedSlot(source, text, scalar, reader) {
    const { start, end, role } = scalar;
    const mayBeFile = role === 'value' && FILE_SYNTAX.test(text.slice(start, end));
    const embedded = mayBeFile ? embeddedAt(text, scalar, reader, () => quotedText(source, text, scalar)) : undefined;
    return { start, end, position: slots_positionOf(text, scalar), embedded };
}
function blockSlot(source, text, scanned, placeholders, reader) {
    const scalar = withTagLines(source, scanned);
    const whole = blockOf(source, text, scalar);
    const keepsHeader = placeholders.nextStart(scalar.start) < whole.bodyStart;
    const block = keepsHeader ? { ...whole, afterHeader: undefined } : whole;
    const start = keepsHeader ? whole.bodyStart : scalar.start;
    const position = {
        role: 'value',
        misreads: /\n/,
        pastesUnless: unpastable(source.slice(whole.bodyStart, scalar.end), block),
        write: (parts) => writeBlock(parts, block),
    };
    const open = () => {
        const { header, bodyStart, indent, tail } = whole;
        const inner = new BlockText(header, source.slice(bodyStart, scalar.end) + tail, indent);
        return {
            text: inner.text,
            innerOffset: (offset) => inner.textOffset(offset - bodyStart),
            outerOffset: (offset) => Math.min(bodyStart + inner.sourceOffset(offset), scalar.end),
        };
    };
    const embedded = embeddedAt(text, scanned, reader, open);
    const isOneValue = embedded?.fillsAnywhere === true && /^\s*x+\s*$/.test(text.slice(whole.bodyStart, scalar.end));
    return { start, end: scalar.end, position, embedded: isOneValue ? undefined : embedded };
}
function* yaml(source, placeholders, file) {
    const text = withLineFeeds(hideForeignTags(mask(source, placeholders), placeholders));
    const cursor = new SpanCursor(placeholders);
    const found = [];
    let nextPlaceholder = cursor.nextStart(0);
    const holdsOne = (start, end) => {
        if (nextPlaceholder < start)
            nextPlaceholder = cursor.nextStart(start);
        return nextPlaceholder < end;
    };
    const reader = new FileReader(text, file, () => scanner.step());
    const nextWanted = (from) => Math.min(cursor.nextStart(from), reader.types?.nextKey(from) ?? NEVER);
    const listener = {
        node: (node) => {
            reader.types?.observe(node);
            if (node.end > nextPlaceholder && !isCollection(node) && holdsOne(node.start, node.end))
                found.push(node);
        },
        token: (type, start, end) => {
            if (holdsOne(start, end))
                found.push({ start, end, position: type === 'comment' ? LINE_COMMENT : PROPERTY });
        },
    };
    const scanner = new YamlScanner(text, listener, new EntrySkipper(text, nextWanted));
    const slotOf = (scalar) => {
        const { start, end, kind } = scalar;
        if (kind === 'alias')
            return { start, end, position: PROPERTY };
        let slot;
        if (kind === 'block')
            slot = blockSlot(source, text, scalar, cursor, reader);
        else if (kind === 'plain')
            slot = { start, end, position: slots_positionOf(text, scalar) };
        else
            slot = quotedSlot(source, text, scalar, reader);
        if (slot.position.role !== 'value')
            return slot;
        const mayHoldHash = kind === 'plain' && isHashKey(String(stepOf(text, scalar))) && !PLAIN_DECIMAL.test(source.slice(start, end));
        const position = reader.positionAt(mayHoldHash ? keepingHash(slot.position) : slot.position, scalar, kind === 'plain');
        return position === slot.position ? slot : { ...slot, position };
    };
    while (scanner.step()) {
        if (found.length === 0)
            continue;
        for (const each of found)
            yield 'kind' in each ? slotOf(each) : each;
        found.length = 0;
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/extend.ts







function indentStepOf(text) {
    const [, outer = '', inner = '  '] = /^( *)[\w"'][^\n]*:[ \t]*(?:#.*)?\r?\n(\1 +)[\w"']/m.exec(text) ?? [];
    return inner.length - outer.length;
}
function blockStyleOf(text) {
    const step = indentStepOf(text);
    const [, outer, inner = ''] = /^( *(?:- +)?)[\w"'][^\n]*:[ \t]*(?:#.*)?\r?\n( *)- /m.exec(text) ?? [];
    return { step, dashStep: outer === undefined ? step : Math.max(inner.length - outer.length, 0) };
}
function blockLinesOf(members, indent, style) {
    const margin = ' '.repeat(indent);
    const scalar = (what) => ({ position: positions_PLAIN_IN_BLOCK.typed.value, what });
    if (isNewList(members)) {
        return members.flatMap((item) => {
            if (isNewValue(item))
                return [[margin, '- ', scalar(item)]];
            const [[, ...first] = [], ...rest] = blockLinesOf(item, indent + 2, style);
            return [[margin, '- ', ...first], ...rest];
        });
    }
    return [...members].flatMap(([name, added]) => {
        const key = [margin, keyPiece(positions_PLAIN_IN_BLOCK.string.key, name), ':'];
        if (isNewValue(added))
            return [[...key, ' ', scalar(added)]];
        return [key, ...blockLinesOf(added, indent + (isNewList(added) ? style.dashStep : style.step), style)];
    });
}
function linesBelow(source, last, lines) {
    if (last.kind !== 'block')
        return linesAfter(source, last.end, lines);
    const block = withTagLines(source, last);
    const { header, bodyStart, tail } = layoutOf(source, block);
    const isText = header.includes('+') || tail.includes(' ');
    if (!isText || !tail.endsWith('\n'))
        return linesAfter(source, block.end, lines);
    return linesAt(source, Math.max(block.end, bodyStart) + tail.length, lines);
}
class YamlExtender {
    source;
    #block;
    #flow;
    constructor(source) {
        this.source = source;
        this.#block = blockStyleOf(source);
        const [key, value] = [positions_PLAIN_IN_FLOW.string.key, positions_PLAIN_IN_FLOW.typed.value];
        this.#flow = { key, value, colon: ': ', opensUp: false, padsBraces: padsBraces(source) };
    }
    add(node, last, members) {
        const { source } = this;
        const linesIndented = (indent) => blockLinesOf(members, indent, this.#block);
        if (isCollection(node)) {
            if (node.kind !== (isNewList(members) ? 'list' : 'map') || node.style === 'pair')
                return undefined;
            if (node.style === 'block')
                return [linesBelow(source, last, linesIndented(node.indent))];
            const start = node.kind === 'map' ? (node.lastKey?.start ?? 0) : (last.properties?.start ?? last.start);
            return extendBrackets(source, node, last === node ? undefined : { start, end: last.end }, members, this.#flow);
        }
        const { parent, start, end } = node;
        if (parent === undefined)
            return [linesAfter(source, undefined, linesIndented(0))];
        const isNull = /^(?:|~|null)$/.test(source.slice(start, end)) && node.indicatorEnd >= 0;
        if (!isNull)
            return undefined;
        const cleared = { start: node.properties?.end ?? node.indicatorEnd, end, pieces: [] };
        if (parent.style !== 'block')
            return [cleared, insertionAt(end, [' ', ...valuePieces(source, members, this.#flow, '')])];
        const step = isNewList(members) && parent.kind === 'map' ? this.#block.dashStep : this.#block.step;
        return [cleared, linesAfter(source, end, linesIndented(parent.kind === 'document' ? 0 : parent.indent + step))];
    }
}

;// CONCATENATED MODULE: ./src/formats/yaml/fold.ts




const NONE = [];
function depthOf(node) {
    let depth = 0;
    for (let above = node.parent; above !== undefined && depth <= MAX_NESTING; above = above.parent)
        depth++;
    return depth;
}
function foldYaml(text, build, fail) {
    const built = [];
    const scanner = new YamlScanner(text, {
        node: (node) => {
            if (!isCollection(node))
                return void built.push(build(node, NONE));
            checkNesting(depthOf(node));
            built.push(build(node, built.splice(built.length - node.size)));
        },
        fault: fail,
    });
    while (scanner.step())
        countItem();
    return built;
}

;// CONCATENATED MODULE: ./src/formats/yaml/list-form.ts
function isListForm([top, , ...rest]) {
    return top === 'services' && /^(?:environment|(?:deploy\.|build\.)?labels|build\.args)$/.test(rest.join('.'));
}
function splitItem(text) {
    const equals = text.indexOf('=');
    return equals < 0 ? [text, undefined] : [text.slice(0, equals), text.slice(equals + 1)];
}
function afterName(position, name) {
    const write = (parts) => {
        const inserts = parts.inserts.map((insert) => ({ ...insert, value: insert.text, isCast: true }));
        return position.write({ ...parts, inserts, own: parts.own.with(0, `${name}=${parts.own[0] ?? ''}`) });
    };
    return { ...position, write };
}

;// CONCATENATED MODULE: ./src/formats/yaml/replace.ts








const TAGGED = {
    '!!int': (value) => value instanceof Decimal && /^-?\d+$/.test(value.spelling),
    '!!float': (value) => value instanceof Decimal,
    '!!bool': (value) => typeof value === 'boolean',
    '!!null': (value) => value === null,
    '!!map': isMap,
    '!!seq': isList,
};
function replace_blockSlot(source, text, scanned, value) {
    const scalar = withTagLines(source, scanned);
    const { start, end } = scalar;
    const block = blockOf(source, text, scalar);
    const { write } = plainAt(scalar).typed.value;
    if (end < block.bodyStart || end === start + block.header.length)
        return { start, end, position: { role: 'value', write } };
    if (typeof value === 'string')
        return { start, end, position: { role: 'value', write: (parts) => replaceBlock(parts, block) } };
    const comment = source.slice(start + block.header.length, lineEnd(source, start));
    return { start, end, position: { role: 'value', write: (parts) => enclose(write(parts), '', comment) } };
}
function replacementSlot(source, text, node, value) {
    const tag = tagOf(text, node);
    if (TAGGED[tag]?.(value) === false)
        throw cannotHold(`The tag ${tag} allows no such value`, 'Correct the value, or remove the tag');
    if (node.kind === 'block')
        return replace_blockSlot(source, text, node, value);
    if (node.kind === 'empty' && node.indicatorEnd < 0)
        throw cannotHold('This key has no colon after it', 'Add one');
    const { start, end } = node;
    const keepsQuotes = typeof value === 'string' || tag === '!!str';
    const position = keepsQuotes ? slots_positionOf(text, node) : plainAt(node).typed.value;
    if (node.kind === 'empty')
        return { start, end, position: surrounded(position, ' ', '') };
    if (!isCollection(node) || node.style !== 'block')
        return { start, end, position };
    const lead = node.properties?.end ?? node.indicatorEnd;
    if (source.slice(lead, start).trim() === '')
        return { start: lead, end, position: surrounded(position, ' ', '') };
    return { start, end, position: surrounded(position, node.indent === node.parent?.indent ? '  ' : '', '') };
}

;// CONCATENATED MODULE: ./src/formats/yaml/outline.ts


















function outlined(scanned, kind) {
    return {
        kind,
        start: scanned.start,
        end: scanned.end,
        key: '',
        parent: undefined,
        children: [],
        scanned,
        last: scanned,
    };
}
class Builder {
    source;
    aliases = [];
    #anchors = new Map();
    constructor(source) {
        this.source = source;
    }
    build(scanned, children) {
        if (scanned.kind === 'document') {
            this.#anchors.clear();
            return children[0];
        }
        const node = isCollection(scanned)
            ? this.#collection(outlined(scanned, scanned.kind), children)
            : this.#scalar(scanned);
        const anchor = scanned.properties?.anchor;
        if (anchor !== undefined)
            this.#anchors.set(this.source.slice(anchor.start + 1, anchor.end), node);
        return node;
    }
    #scalar(scanned) {
        const anchor = scanned.kind === 'alias' ? readScalar(this.source, scanned) : undefined;
        const target = anchor === undefined ? undefined : this.#anchors.get(anchor);
        const node = outlined(scanned, target?.kind ?? 'scalar');
        if (anchor === undefined || target === undefined)
            return node;
        node.alias = { anchor, target };
        this.aliases.push(node);
        return node;
    }
    #collection(node, children) {
        const last = children.at(-1);
        if (last !== undefined)
            node.last = isCollection(last.scanned) && last.scanned.style === 'block' ? last.last : last.scanned;
        if (node.kind === 'list')
            for (const item of children)
                attach(node, item);
        else
            for (let at = 0; at < children.length; at += 2)
                this.#entry(node, children[at], children[at + 1]);
        return node;
    }
    #entry(map, key, value) {
        const { scanned } = key.alias?.target ?? key;
        if (isCollection(scanned))
            return;
        const name = readScalar(this.source, scanned);
        const lenders = name === '<<' && scanned.kind === 'plain' ? [value, ...value.children].flatMap(({ alias }) => alias ?? []) : [];
        if (lenders.length > 0)
            map.merged = [...(map.merged ?? []), ...lenders];
        else
            attach(map, value, name);
    }
}
function outline_valueOf(source, scanned) {
    if (isCollection(scanned))
        return undefined;
    const text = readScalar(source, scanned.kind === 'block' ? withTagLines(source, scanned) : scanned);
    const isPlain = (scanned.kind === 'plain' || scanned.kind === 'empty') && tagOf(source, scanned) !== '!!str';
    return !isPlain || (text !== '' && readsAsString(text)) ? text : typedPlain(text);
}
function withFlatKeys(entries, takesString, above = []) {
    const members = takesString([...above, '']) ? flattened(entries) : [...entries];
    return new Map(members.map(([key, added]) => [key, isEntries(added) ? withFlatKeys(added, takesString, [...above, key]) : added]));
}
function addListForms(source, node, keys = []) {
    if (node.kind === 'list' && node.alias === undefined && isListForm(keys)) {
        node.entries = node.children.flatMap((item) => {
            const text = item.kind === 'scalar' && item.alias === undefined ? outline_valueOf(source, item.scanned) : undefined;
            return typeof text === 'string' ? [{ ...item, key: splitItem(text)[0], isAfterName: true }] : [];
        });
    }
    if (keys.length < 4)
        for (const child of node.children)
            addListForms(source, child, [...keys, child.key]);
}
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE|yes|Yes|YES|no|No|NO|on|On|ON|off|Off|OFF)$/;
const LOOKALIKE = /^(?:\d+e\d+|0\d+)$/i;
function outlineYaml(file, placeholders, context) {
    const source = withLineFeeds(file);
    const text = hideForeignTags(mask(source, placeholders), placeholders);
    const builder = new Builder(source);
    const reader = new FileReader(text, context);
    const all = foldYaml(text, (node, children) => {
        reader.types?.observe(node);
        return builder.build(node, children);
    }, (offset, problem) => {
        throw malformed('YAML', problem, source, offset);
    });
    const filled = all.filter(({ scanned }) => scanned.kind !== 'empty');
    if (isCompose(context) || hasComposeShape(text))
        for (const document of filled)
            addListForms(source, document);
    let extender;
    const add = (node, given) => {
        const { scanned, last } = node;
        const takesString = (keys) => reader.takesString(scanned, keys);
        const members = opened(isEntries(given) ? withFlatKeys(given, takesString) : given, takesString);
        const insertions = (extender ??= new YamlExtender(file)).add(scanned, last, members);
        return insertionsFor(insertions, node, members, (position, _, keys) => reader.positionAt(position, scanned, true, keys));
    };
    const addToListForm = (node, entries) => {
        const names = new Map(flattened(entries).map(([name, what]) => [{ ...what, members: undefined }, name]));
        const named = (piece) => typeof piece === 'string'
            ? piece
            : { ...piece, position: afterName(piece.position, names.get(piece.what) ?? '') };
        return add(node, [...names.keys()])?.map((insertion) => ({ ...insertion, pieces: insertion.pieces.map(named) }));
    };
    return {
        documents: filled.length > 0 ? filled : [all[0] ?? outlined(newScalar('empty', 0, 0, 0, true), 'scalar')],
        valueOf({ scanned, isAfterName }) {
            const value = outline_valueOf(source, scanned);
            return isAfterName ? (splitItem(textOf(value ?? ''))[1] ?? '\0') : value;
        },
        slotFor({ scanned, start, end, kind, key, isAfterName }, given) {
            const value = isAfterName ? textOf(given) : given;
            const isInside = (node) => node.start >= start && node.end <= end;
            const isOrphaned = (node) => !isInside(node) && isInside(node.alias?.target ?? node) && (node.alias?.target).scanned !== scanned;
            const orphan = kind === 'scalar' ? undefined : builder.aliases.find(isOrphaned);
            if (orphan !== undefined)
                throw cannotHold(`It holds the anchor "${orphan.alias?.anchor}", which is used elsewhere`, 'Set the values inside it one by one');
            const slot = replacementSlot(file, text, scanned, value);
            const isPlain = slot.position.quotes === undefined && (scanned.kind !== 'block' || typeof value !== 'string');
            const position = reader.positionAt(slot.position, scanned, isPlain);
            return { ...slot, position: isAfterName ? afterName(position, key) : position };
        },
        extend: (node, entries) => (node.entries === undefined ? add(node, entries) : addToListForm(node, entries)),
        append: add,
        staysString: (key, text) => isHashKey(key) && isHashOfDigits(text),
        wordKind: (spelling) => (BOOLEAN.test(spelling) ? 'boolean' : LOOKALIKE.test(spelling) ? 'lookalike' : undefined),
        tagOf: ({ scanned }) => /^![^!<].*/.exec(tagOf(source, scanned))?.[0],
    };
}

;// CONCATENATED MODULE: ./src/formats/index.ts


























const startsWithMarkup = ({ head }) => /^\s*<(?!<)/.test(head(1024));
const COMMANDS = { '"': { '$(': ')' } };
const YAML_STRINGS = stringReader({ "'": 'doubled' }, COMMANDS);
const LITERAL_STRINGS = stringReader({ "'": 'none' });
const SHELL_STRINGS = stringReader({ "'": 'none' }, { '"': { '$(': ')', '${': '}' } });
const MARKUP_STRINGS = stringReader({ "'": 'none', '"': 'none' });
const XML_DECLARES = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/;
const afterLast = (front, character) => front.lastIndexOf(character) + 1;
function language(name, laterNames) {
    return {
        laterNames,
        isProgramCode: true,
        isEscapedByHand: true,
        risky: /[^\w.-]/,
        scanner: languageFormat(name),
        stringReader: languageStringReader(name),
    };
}
const FORMATS = {
    json: {
        names: /\.(?:json[c5l]?|ndjson|geojson|webmanifest|code-workspace|ipynb|har|avsc|arb)$|^\.(?:babel|swc|jshint)rc$/,
        laterNames: /^\.firebaserc$/,
        hasLists: true,
        split: splitJson,
        scanner: json,
        outliner: outlineJson,
    },
    compose: {
        hasLists: true,
        hasOwnReader: true,
        claims: ({ name, head }) => /\.ya?ml$/.test(name) &&
            /(?<![a-z])(?:compose|stack)(?![a-z])/.test(name) &&
            /^["']?services["']?[ \t]*:/m.test(head(MIB)),
        stringReader: YAML_STRINGS,
        scanner: yaml,
        outliner: outlineYaml,
    },
    yaml: {
        names: /\.ya?ml$/,
        laterNames: /(?:^|\.)kubeconfig$|^citation\.cff$/,
        hasLists: true,
        stringReader: YAML_STRINGS,
        scanner: yaml,
        outliner: outlineYaml,
    },
    toml: {
        stringReader: LITERAL_STRINGS,
        names: /\.toml$/,
        laterNames: /^(?:cargo|uv|poetry)\.lock$|^pipfile$/,
        hasLists: true,
        scanner: toml,
        outliner: outlineToml,
    },
    android: {
        hasOwnReader: true,
        claims: ({ name, folder = '' }) => name.endsWith('.xml') && /(?:^|[\\/])res[\\/]values[^\\/]*$/.test(folder),
        declares: XML_DECLARES,
        stringReader: MARKUP_STRINGS,
        scanner: xml,
        outliner: outlineXml,
    },
    xml: {
        names: /\.(?:xml|xs[dl]|xslt|xaml|xhtml|svg|plist|entitlements|(?:cs|vb|fs|vcx|sql|wix)?proj|targets|nuspec|resx|pubxml|wsdl|wxs|rss|atom|appxmanifest|vsixmanifest|runsettings|cscfg|csdef|storyboard|xlf|xliff|props)$/,
        claims: (file) => /\.(?:config|manifest)$/.test(file.name) && startsWithMarkup(file),
        declares: XML_DECLARES,
        stringReader: MARKUP_STRINGS,
        scanner: xml,
        outliner: outlineXml,
    },
    html: {
        stringReader: MARKUP_STRINGS,
        names: /\.html?$/,
        laterNames: /\.(?:vue|svelte)$/,
        published: true,
        declares: /<meta[^<>]*[\s;]charset\s*=\s*["']?([\w.:-]+)/i,
        scanner: html,
    },
    script: {
        isProgramCode: true,
        stringReader: stringReader({}, { '`': { '${': '}' } }),
        names: /\.(?:[cm]?[jt]s|[jt]sx)$/,
        published: true,
        scanner: script,
    },
    properties: {
        names: /\.properties$/,
        scanner: properties,
        outliner: outlineProperties,
    },
    dotenv: {
        stringReader: SHELL_STRINGS,
        names: /^\.env\.|\.env$/,
        laterNames: /^\.env-/,
        scanner: dotenv,
        outliner: outlineDotenv,
    },
    hcl: {
        names: /\.(?:tf|tfvars|hcl)$/,
        hasLists: true,
        isEscapedByHand: true,
        stringReader: stringReader({}, { '"': { '${': '}', '%{': '}' } }),
        scanner: hcl,
        outliner: outlineHcl,
    },
    ini: {
        names: /\.(?:ini|cfg|npmrc)$/,
        laterNames: /\.cnf$|^\.?gitconfig$|^\.(?:editorconfig|coveragerc|pylintrc|flake8)$/,
        risky: /[^\w.:/-]|^[A-Za-z]{2,5}$/,
        isEscapedByHand: true,
        scanner: ini,
        outliner: outlineIni,
    },
    sql: {
        stringReader: stringReader({ "'": 'doubled', '"': 'doubled', '`': 'doubled' }),
        names: /\.sql$/,
        isEscapedByHand: true,
        streams: true,
        startState: sqlStartState,
        split: (front) => afterLast(front, '\n') || (front.length < LONG_LINE ? 0 : afterLast(front, ',')),
        scanner: sql,
    },
    shell: {
        stringReader: SHELL_STRINGS,
        names: /\.(?:ba)?sh$/,
        laterNames: /^\.(?:envrc|bashrc)$/,
        claims: ({ head }) => /^#! ?\S*\/(?:env +(?:-\S+ +)*)?(?:ba|da|a)?sh(?!\S)/.test(head(128)),
        isEscapedByHand: true,
        streams: true,
        startState: shellStartState,
        split: (front) => afterLast(front, '\n'),
        scanner: shell,
    },
    python: language('python', /\.py[iw]?$/),
    php: language('php', /\.(?:php|phtml)$/),
    ruby: language('ruby', /\.(?:rb|rake|gemspec|podspec|ru)$|^(?:gem|rake|pod|fast|app|vagrant|brew|match)file$/),
    go: language('go', /\.go$/),
    java: language('java', /\.java$/),
    kotlin: language('kotlin', /\.kts?$/),
    groovy: language('groovy', /\.(?:groovy|gradle|jenkinsfile)$|^jenkinsfile(?:$|[.-])/),
    csharp: language('csharp', /\.csx?$/),
    rust: language('rust', /\.rs$/),
    c: language('c', /\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|mm?|ino)$/),
    swift: language('swift', /\.swift$/),
    dart: language('dart', /\.dart$/),
    powershell: language('powershell', /\.ps[dm]?1$/),
    text: { streams: true, split: splitText, stringReader: stringReader({}, COMMANDS), scanner: plainText },
};
const FORMAT_NAMES = Object.keys(FORMATS);
const DIALECTS = {
    'terraform-json': {
        of: 'json',
        claims: ({ name }) => name.endsWith('.tf.json'),
        scanner: terraformJson,
        outliner: outlineTerraformJson,
    },
    'kubernetes-json': {
        of: 'json',
        claims: ({ head }) => head(4096).includes('"apiVersion"'),
        scanner: kubernetesJson,
        outliner: outlineKubernetesJson,
    },
};
const DIALECT_NAMES = Object.keys(DIALECTS);
const ENTRIES = { ...FORMATS, ...DIALECTS };
function entryOf(name) {
    return ENTRIES[name];
}
function dialectOf(format, file) {
    return DIALECT_NAMES.find((name) => DIALECTS[name].of === format && DIALECTS[name].claims(file));
}
const TEMPLATE_ENDINGS = /(?<=.)(?:\.(?:tmpl|tpl|template|in|dist|example))+$/;
const STRICT_TEMPLATE_ENDINGS = /(?<=.)(?:\.(?:tmpl|tpl|template|in|dist|example|j2|sample))+$/;
function plainName(fileName, strict = false) {
    return fileName.toLowerCase().replace(strict ? STRICT_TEMPLATE_ENDINGS : TEMPLATE_ENDINGS, '');
}
function formatOf(file) {
    const fits = (format) => {
        const { names, claims } = entryOf(format);
        return names?.test(file.name) === true || claims?.(file) === true;
    };
    return FORMAT_NAMES.find(fits) ?? 'text';
}
function laterFormatOf(file) {
    const name = plainName(file.name.replace(/(?<=.)\.tftpl$/, ''));
    const format = name === file.name ? 'text' : formatOf({ ...file, name });
    return {
        name,
        format: format === 'text' ? (FORMAT_NAMES.find((each) => entryOf(each).laterNames?.test(name)) ?? format) : format,
    };
}

;// CONCATENATED MODULE: ./src/inputs/declared.ts


const INPUTS = {
    files: {
        kind: 'list',
        description: 'Globs of the files to fill. A leading ! excludes, and GLOB => TARGET keeps the template.',
    },
    'variable-files': {
        kind: 'list',
        description: 'Paths or globs of JSON, JSONC, YAML, TOML, dotenv, properties or INI maps.',
    },
    'env-variables': { kind: 'list', description: 'Names or * patterns of the environment variables to use.' },
    'secret-files': { kind: 'list', description: 'As variable-files, with values that are secret.' },
    secrets: { kind: 'maps', description: 'Inline maps of secrets: JSON, NAME=value lines or NAME: value lines.' },
    variables: { kind: 'maps', description: 'Inline maps: JSON, NAME=value lines or YAML.' },
    set: {
        kind: 'maps',
        description: 'PATH=VALUE lines: values to set by their paths. Placeholders in the files then stay.',
    },
    stamp: {
        kind: 'list',
        description: 'Lines as they should read afterwards, with a placeholder for the part that changes.',
    },
    template: {
        kind: 'text',
        description: 'A template from which each of files is written anew. {{*}} stands for all the variables.',
    },
    'if-path-missing': {
        kind: 'text',
        default: 'error',
        choices: ['error', 'warn', 'ignore', 'create'],
        description: 'What to do with a path of set, or a line of stamp, that is not there.',
    },
    strict: {
        kind: 'boolean',
        default: 'false',
        description: 'Escape for every language that infill knows, and fail on every warning about a result.',
    },
    delimiters: {
        kind: 'list',
        default: DEFAULT_DELIMITERS.join('\n'),
        description: 'What marks a placeholder: START END, START SEPARATOR END, envsubst for $NAME and ${NAME}, or none for bare names.',
    },
    'default-separator': {
        kind: 'text',
        default: ':',
        description: 'Stands between a name and its default. The word none turns defaults off.',
    },
    'if-unresolved': {
        kind: 'text',
        default: 'warn',
        choices: ['warn', 'ignore', 'empty', 'error'],
        description: 'What to do with a placeholder that has no value.',
    },
    'if-no-files-found': {
        kind: 'text',
        default: 'error',
        choices: ['error', 'warn', 'ignore'],
        description: 'What to do when files matches nothing.',
    },
    'ignore-names': {
        kind: 'list',
        description: 'Names, * patterns or whole tags that belong to another tool: neither filled nor reported.',
    },
    'match-names': {
        kind: 'text',
        default: 'auto',
        choices: ['auto', 'exact', 'any-case'],
        description: 'With auto, db.host also finds DB_HOST. With any-case it finds Db.Host too.',
    },
    'empty-as-missing': { kind: 'boolean', default: 'false', description: 'Count empty text and null as not set.' },
    'replace-keys': { kind: 'boolean', default: 'false', description: 'Fill placeholders in keys too.' },
    'expand-variables': {
        kind: 'boolean',
        default: 'false',
        description: 'Fill placeholders inside the values of variables, though never of secrets.',
    },
    format: {
        kind: 'list',
        default: 'auto',
        choices: ['auto', ...FORMAT_NAMES],
        description: 'The format of all files, and GLOB => FORMAT lines for some. With auto, the name of each decides.',
    },
    encoding: {
        kind: 'text',
        default: 'auto',
        description: 'The encoding of files that have no byte order mark, such as windows-1252.',
    },
    'working-directory': { kind: 'text', description: 'Where relative paths and globs start.' },
    'output-directory': {
        kind: 'text',
        description: 'Write every matched file here, at its path under the working directory, and not in place.',
    },
    'strip-suffix': {
        kind: 'text',
        description: 'With .tmpl, app.json.tmpl or app.tmpl.json is kept and app.json is written.',
    },
    'dry-run': { kind: 'boolean', default: 'false', description: 'Report everything and write nothing.' },
    diff: {
        kind: 'boolean',
        default: 'false',
        description: 'Show each changed line before and after, with secrets hidden.',
    },
    summary: { kind: 'boolean', default: 'true', description: 'Write the summary of files and names.' },
};
function isInput(name) {
    return Object.hasOwn(INPUTS, name);
}

;// CONCATENATED MODULE: ./src/values/json-lines.ts

function jsonOverLines(first, lines, index) {
    let depth = 0;
    for (let last = index; /^\s*[[{]/.test(first) && last < lines.length; last++) {
        const characters = (last === index ? first : (lines[last] ?? '')).replace(/\\./g, '').replace(/"[^"]*"/g, '');
        if (/[=#]|\w:/.test(characters))
            return undefined;
        for (const character of characters)
            depth += '[{'.includes(character) ? 1 : ']}'.includes(character) ? -1 : 0;
        if (depth > 0)
            continue;
        const text = [first, ...lines.slice(index + 1, last + 1)].join('\n');
        return tryJson(text) === undefined ? undefined : { text, last };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/inputs/typed-list.ts



const ARROW = '=>';
const TOKEN = /(?<!\w)(?:"[^"]*"|'[^']*')|\[[^[\]]*\]|\{(?:[^{}]|\{[^{}]*\})*\}|\([^()]*\)|[^]/g;
const typed_list_QUOTED = /^(!?)(?:"([^"]*)"|'([^']*)')$/;
function splitAt(separators, text) {
    const parts = [''];
    for (const [token] of text.matchAll(TOKEN))
        parts.push(token.length === 1 && separators.includes(token) ? '' : `${parts.pop()}${token}`);
    return parts;
}
function typed_list_unquoted(text) {
    return text.replace(typed_list_QUOTED, '$1$2$3');
}
function oneEntry(text, { isLiteral, hasTargets }) {
    const arrow = hasTargets ? text.lastIndexOf(ARROW) : -1;
    if (arrow < 0 || isLiteral(text))
        return { text };
    return { text: text.slice(0, arrow).trim(), target: text.slice(arrow + ARROW.length).trim() };
}
function jsonStrings(text) {
    const list = text.startsWith('[') ? tryJson(text) : undefined;
    return isList(list) && list.every((item) => typeof item === 'string') ? [...list] : undefined;
}
const typed_list_comment = (text, rules) => {
    const parts = splitAt('#', text);
    const last = parts.findIndex((part, index) => /\s$/.test(part) && index < parts.length - 1);
    return last < 0 ? undefined : readEntry(parts.slice(0, last + 1).join('#'), rules);
};
const dash = (text, rules) => (/^-\s/.test(text) ? readEntry(text.slice(1), rules) : undefined);
const jsonArray = (text, rules) => jsonStrings(text)?.map((item) => oneEntry(item.trim(), rules));
const brackets = (text, rules) => /^\[[^\]]*[,"'].*\]$/.test(text) && !/^\[[^[\]]*\]./.test(text) ? readEntry(text.slice(1, -1), rules) : undefined;
const quotes = (text, rules) => (typed_list_QUOTED.test(text) ? [oneEntry(typed_list_unquoted(text), rules)] : undefined);
const arrow = (text, rules) => {
    const [sources = '', typed, ...more] = text.split(ARROW);
    if (!rules.hasTargets || typed === undefined || more.length > 0 || splitAt(',;', typed).length > 1)
        return undefined;
    const target = typed_list_unquoted(typed.trim());
    const entries = readEntry(sources, rules);
    if (entries.every((entry) => entry.text.startsWith('!')))
        return [{ text: sources.trim(), target }];
    return entries.map((entry) => (entry.text.startsWith('!') ? entry : { ...entry, target }));
};
const separators = (text, rules) => {
    const parts = splitAt(',;', text);
    return parts.length > 1 ? parts.flatMap((part) => readEntry(part, rules)) : undefined;
};
const NOTATIONS = [typed_list_comment, dash, jsonArray, brackets, quotes, arrow, separators];
const LIST_SYNTAX = /[#"',;]|^[-[]|=>/;
const TOO_DEEP = /^(?:-\s+){8}|^\[{8}/;
function readEntry(typed, rules) {
    const text = typed.trim();
    if (text === '')
        return [];
    if (!LIST_SYNTAX.test(text) || text.startsWith('#') || TOO_DEEP.test(text) || rules.isLiteral(text))
        return [{ text }];
    for (const notation of NOTATIONS) {
        const entries = notation(text, rules);
        if (entries !== undefined)
            return entries;
    }
    return [oneEntry(text, rules)];
}
function isJsonList(text) {
    return jsonStrings(text) !== undefined;
}
function linesOf(text) {
    const all = text.split(/[\r\n]/).map((line) => line.trim());
    const lines = [];
    for (let index = 0; index < all.length; index++) {
        const line = all[index] ?? '';
        const json = line.startsWith('[') ? jsonOverLines(line, all, index) : undefined;
        index = json?.last ?? index;
        if (line !== '')
            lines.push(json?.text.replaceAll('\n', '') ?? line);
    }
    return lines;
}

;// CONCATENATED MODULE: ./src/inputs/delimiter-list.ts


function isValid(text) {
    return /^(?:envsubst|\S+(?:\s+\S+){1,2})$/i.test(text);
}
const LOOKS_LIKE_LIST = /^- .*[^-]$|^\[["']|\S[,;]\S|\S[,;]$|^envsubst[,;]|^(["']).*\1$/;
function readLine(line) {
    const hidden = line.replace(/#(?!\s)|^#/g, '\0');
    const isLiteral = (text) => isValid(text) && !LOOKS_LIKE_LIST.test(text);
    const texts = readEntry(hidden, { isLiteral }).map(({ text }) => text.replaceAll('\0', '#'));
    if (texts.length === 0 || !texts.every(isValid))
        return [parseDelimiters(line)];
    const entries = texts.map((text) => parseDelimiters(text));
    const isQuoted = /^(["']).*\1$/.test(line) && entries.length === 1 && isValid(line);
    return isQuoted ? [{ ...parseDelimiters(line), unquoted: entries[0] }] : entries;
}
function readDelimiters(lines) {
    return lines.flatMap(readLine);
}
function settleDelimiters(options, isInTemplates) {
    const settle = (pair) => pair.unquoted === undefined || isInTemplates(pair.start) ? pair : pair.unquoted;
    return { ...options, delimiters: options.delimiters.map(settle) };
}

;// CONCATENATED MODULE: ./src/inputs/labels.ts

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth'];
function lineLabel(input, texts, which, line) {
    if (texts.length === 1)
        return `The ${input} input, line ${line + 1}`;
    const ordinal = ORDINALS[which];
    const label = ordinal === undefined ? `The ${input} input number ${which + 1}` : `The ${ordinal} ${input} input`;
    return /[\r\n]/.test(String(texts[which]).trim()) ? `${label}, line ${line + 1}` : label;
}
function labelled(label, read) {
    try {
        return read();
    }
    catch (error) {
        throw new Failure('bad-input', `${label}: ${expected(error).message}`);
    }
}

;// CONCATENATED MODULE: ./src/inputs/headings.ts



const JSON_START = /[=:]\s*(?=[[{])/g;
function hasPlaceholder(text, delimiters) {
    return delimiters.some(({ unquoted, ...typed }) => {
        const { start, end } = unquoted ?? typed;
        const at = text.indexOf(start);
        return at >= 0 && text.includes(end, at + start.length);
    });
}
function endOfValue(lines, index) {
    const line = lines[index] ?? '';
    if (line.trimStart().startsWith('#'))
        return index;
    const starts = [...line.matchAll(JSON_START)].slice(0, 2).map((found) => found.index + found[0].length);
    return Math.max(index, ...starts.map((start) => jsonOverLines(line.slice(start), lines, index)?.last ?? index));
}
function indentedLines(input, texts, delimiters) {
    return texts.flatMap((given, which) => {
        const lines = typeof given === 'string' ? given.replace(/^\uFEFF/, '').split(/\r\n?|\n/) : [];
        const found = [];
        for (let index = 0, last; index < lines.length; index = last + 1) {
            last = input === 'set' ? endOfValue(lines, index) : index;
            const indented = lines.slice(index, last + 1).join('\n');
            const text = indented.trimStart();
            const isComment = text.startsWith('#') && (input === 'set' || !hasPlaceholder(text, delimiters));
            const label = lineLabel(input, texts, which, index);
            if (text !== '')
                found.push({ text, label, indent: indented.length - text.length, which, isComment });
        }
        return found;
    });
}
function nestedAsYaml(label, keys, line) {
    const path = [...keys, /^[\w.-]*/.exec(line)?.[0] || 'KEY'].map((key) => key.replace(/:\s*$/, '')).join('.');
    return new Failure('bad-input', `${label}: These keys are nested as in YAML, but a line that ends in a colon names files. Write the whole path on one line, as in ${path}=VALUE in set.`);
}
function readTypedLines(input, texts, delimiters) {
    const lines = indentedLines(input, texts, delimiters);
    const content = lines.filter(({ isComment }) => !isComment);
    const isUnder = (heading, line) => line !== undefined &&
        line.indent > heading.indent &&
        (line.which === heading.which || String(texts[heading.which]).trim() === heading.text.trim());
    const isHeading = (index) => {
        const line = content[index];
        const text = line?.text.trimEnd() ?? '';
        const globs = withoutFolderName(text).replace(' => ', ' ');
        const hasShape = text.endsWith(':') && !/=|: /.test(globs) && !hasPlaceholder(globs, delimiters);
        if (line === undefined || !hasShape || !isUnder(line, content[index + 1]))
            return false;
        if (!text.includes(' => '))
            return true;
        throw new Failure('bad-input', `${line.label}: A heading takes no =>. Give the file its target in files.`);
    };
    const typed = texts.map(() => []);
    let open;
    let index = -1;
    for (const line of lines) {
        const { text, label, which, isComment } = line;
        if (!isComment)
            index++;
        if (!isComment && open !== undefined && !isUnder(open.line, line))
            open = undefined;
        if (isComment || !isHeading(index)) {
            typed[which]?.push({ text, label, heading: open?.heading });
        }
        else if (open === undefined) {
            open = {
                line,
                heading: { text: text.trimEnd().slice(0, -1).trim(), label, firstLine: content[index + 1]?.text ?? '' },
            };
        }
        else {
            const keys = isKeyLike(open.heading) ? [open.heading.text] : [];
            for (; isHeading(index); index++)
                keys.push(content[index]?.text ?? '');
            throw nestedAsYaml(label, keys, content[index]?.text ?? '');
        }
    }
    return typed;
}
function withoutFolderName(text) {
    return text.replace(/^\$\{?(?:HOME|RUNNER_TEMP|GITHUB_WORKSPACE)\}?\/(?=[^$]*$)/, '');
}
function isKeyLike({ text }) {
    return /^[\w-]+$/.test(text);
}

;// CONCATENATED MODULE: ./src/inputs/options.ts





function pick(name, text, choices) {
    const choice = choices.find((each) => each === text.toLowerCase());
    if (choice !== undefined)
        return choice;
    throw new Failure('bad-input', `The ${name} input must be ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}.`);
}
const isNone = (line) => line.toLowerCase() === 'none';
const isComment = (line) => line.startsWith('#');
function readFormats(texts) {
    const formatOf = (text) => pick('format', text, INPUTS.format.choices);
    const lists = texts.map((text) => linesOf(text).flatMap((line) => isComment(line) ? [] : readEntry(line, { isLiteral: () => false, hasTargets: true })));
    const plain = lists.map((entries) => entries.filter(({ target }) => target === undefined));
    if (plain.some((entries) => entries.length > 1))
        throw new Failure('bad-input', 'The format input has two lines with no glob. Write all but one as GLOB => FORMAT.');
    const formatsByGlob = lists.flat().flatMap(({ text, target }) => {
        if (text === '')
            throw new Failure('bad-input', 'A line of the format input has no glob before =>. Write GLOB => FORMAT.');
        return target === undefined ? [] : { glob: text, format: formatOf(target) };
    });
    return { format: formatOf(plain.flat().at(-1)?.text ?? 'auto'), formatsByGlob };
}
function readEnvironmentNames(lines) {
    const entries = lines.flatMap((line) => (isComment(line) ? [] : readEntry(line, { isLiteral: () => false })));
    const names = entries.flatMap(({ text }) => text.split(/[\s,]+/));
    if (!names.some((name) => /[=:]/.test(name)))
        return names;
    throw new Failure('bad-input', 'The env-variables input takes names, not values. Give values in variables or secrets.');
}
function readIgnoredNames(lines) {
    const isLiteral = (text) => /^\w[^,;]*[:|(]/.test(text) && !/\s#/.test(text);
    return [...new Set([...lines, ...lines.flatMap((line) => readEntry(line, { isLiteral }).map(({ text }) => text))])];
}
function readOptions(given, setAsData) {
    const texts = (name) => {
        const own = given(name).filter((each) => each.trim() !== '');
        const input = INPUTS[name];
        return own.length > 0 || input.default === undefined ? own : [input.default];
    };
    const text = (name) => texts(name).at(-1)?.trim() ?? '';
    const flag = (name) => pick(name, text(name), ['true', 'false']) === 'true';
    const list = (name) => texts(name).flatMap(linesOf);
    const strict = flag('strict');
    const ifUnresolved = pick('if-unresolved', text('if-unresolved'), INPUTS['if-unresolved'].choices);
    const hasBareNames = list('delimiters').some(isNone);
    const mustResolve = strict || texts('stamp').length > 0 || texts('template').length > 0;
    if (hasBareNames && !list('delimiters').every(isNone))
        throw new Failure('bad-input', 'With none, the delimiters input takes no other line. Use a step for each style.');
    const delimiters = hasBareNames ? [] : readDelimiters(list('delimiters'));
    const givenSet = setAsData ?? texts('set');
    const setLines = readTypedLines('set', givenSet, delimiters);
    const stamp = readTypedLines('stamp', texts('stamp'), delimiters).flat();
    const lines = [...setLines.flat().filter((line) => !isComment(line.text)), ...stamp];
    const headings = [...new Set(lines.flatMap(({ heading }) => heading ?? []))];
    return {
        strict,
        stamp,
        headings,
        usesFiles: headings.length === 0 ||
            lines.some(({ heading }) => heading === undefined) ||
            givenSet.some((each) => typeof each !== 'string'),
        template: texts('template').at(-1),
        hasBareNames,
        files: list('files'),
        variableFiles: list('variable-files'),
        envVariables: readEnvironmentNames(list('env-variables')),
        secretFiles: list('secret-files'),
        secrets: texts('secrets'),
        variables: texts('variables'),
        set: givenSet.flatMap((each, which) => typeof each === 'string' ? (setLines[which] ?? []) : [each]),
        ifPathMissing: pick('if-path-missing', text('if-path-missing'), INPUTS['if-path-missing'].choices),
        delimiters,
        defaultSeparator: text('default-separator') === 'none' ? undefined : text('default-separator'),
        ifUnresolved: mustResolve && ifUnresolved === 'warn' ? 'error' : ifUnresolved,
        ifNoFilesFound: pick('if-no-files-found', text('if-no-files-found'), INPUTS['if-no-files-found'].choices),
        ignoreNames: readIgnoredNames(list('ignore-names')),
        matchNames: pick('match-names', text('match-names'), INPUTS['match-names'].choices),
        emptyAsMissing: flag('empty-as-missing'),
        replaceKeys: flag('replace-keys'),
        expandVariables: flag('expand-variables'),
        ...readFormats(texts('format')),
        encoding: text('encoding'),
        workingDirectory: text('working-directory'),
        outputDirectory: text('output-directory'),
        stripSuffix: text('strip-suffix'),
        dryRun: flag('dry-run'),
        diff: flag('diff'),
        summary: flag('summary'),
    };
}
function hasLines({ set, stamp }) {
    return set.length + stamp.length > 0;
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: ./src/workspace/faults.ts

const PERMISSION = 'permission is denied. Check the permissions of the file and its folder';
const CAUSES = {
    EACCES: PERMISSION,
    EPERM: PERMISSION,
    EROFS: 'the file system is read-only. Write elsewhere with output-directory',
    ENOSPC: 'the disk is full. Free some space: each changed file needs room for a copy',
    EDQUOT: 'the disk quota is used up. Free some space: each changed file needs room for a copy',
    EFBIG: 'it would exceed the limit on file size. Raise the limit',
    EBUSY: 'another program holds it, or it is a mount point. Stop that program, or write elsewhere with output-directory',
    EISDIR: 'it is a folder. Remove the folder, or choose another name',
    ENOTDIR: 'a file stands where a folder of its path should be. Remove that file, or choose another path',
    EEXIST: 'a file stands where a folder of its path should be. Remove that file, or choose another path',
    ENOENT: 'it does not exist. Check the path',
    ELOOP: 'its links form a loop. Correct the links',
    ENAMETOOLONG: 'its path is too long. Shorten it',
};
function codeOf(error) {
    const isSystemError = typeof error === 'object' && error !== null && 'syscall' in error && 'code' in error;
    return isSystemError ? String(error.code) : undefined;
}
function succeeds(operation) {
    try {
        operation();
        return true;
    }
    catch (error) {
        if (codeOf(error) === undefined)
            throw error;
        return false;
    }
}
const HELD_OR_PERMISSION = 'another program holds it, or permission is denied. Stop that program, or check the owner and permissions of the file and its folder';
function fault(verb, code, file) {
    const usual = CAUSES[code] ?? 'the system refused. Check the file and its disk';
    const cause = verb === 'replaced' && usual === PERMISSION ? HELD_OR_PERMISSION : usual;
    return new Failure('file-system', `This cannot be ${verb} (${code}): ${cause}.`, { file });
}
function attempt(verb, file, operation) {
    try {
        return operation();
    }
    catch (error) {
        const code = codeOf(error);
        throw code === undefined ? error : fault(verb, code, file);
    }
}

;// CONCATENATED MODULE: ./src/workspace/byte-reader.ts




const CHUNK = 60 * 1024;
const STANDARD_INPUT = 0;
class ByteReader {
    shown;
    head;
    #descriptor;
    #piped;
    #stats;
    constructor(file, shown, buffer = Buffer.allocUnsafeSlow(CHUNK)) {
        this.shown = shown;
        this.#piped = typeof file === 'string' ? undefined : file;
        this.#descriptor = typeof file === 'string' ? attempt('read', shown, () => (0,external_node_fs_namespaceObject.openSync)(file, 'r')) : STANDARD_INPUT;
        try {
            this.head = this.read(0, buffer);
        }
        catch (error) {
            this.close();
            throw error;
        }
    }
    get stats() {
        return (this.#stats ??= (0,external_node_fs_namespaceObject.fstatSync)(this.#descriptor));
    }
    get isSmall() {
        return this.head.length < CHUNK;
    }
    get size() {
        return this.isSmall ? this.head.length : (this.#piped?.length ?? this.stats.size);
    }
    read(position, into) {
        if (this.#piped !== undefined)
            return into.subarray(0, this.#piped.subarray(position).copy(into));
        let filled = 0;
        while (filled < into.length) {
            const count = attempt('read', this.shown, () => (0,external_node_fs_namespaceObject.readSync)(this.#descriptor, into, filled, into.length - filled, position + filled));
            if (count === 0)
                break;
            filled += count;
        }
        return into.subarray(0, filled);
    }
    *chunks() {
        yield this.head;
        const buffer = this.isSmall ? undefined : Buffer.allocUnsafeSlow(CHUNK);
        for (let position = CHUNK; buffer !== undefined && position < this.size; position += CHUNK)
            yield this.read(position, buffer);
    }
    includesAny(needles) {
        const isIn = (bytes) => needles.some((needle) => bytes.includes(needle));
        if (isIn(this.head))
            return true;
        if (this.isSmall)
            return false;
        const overlap = Math.min(Math.max(...needles.map(({ length }) => length)), CHUNK / 2);
        const buffer = Buffer.allocUnsafeSlow(CHUNK);
        for (let position = CHUNK - overlap; position < this.size; position += CHUNK - overlap) {
            if (isIn(this.read(position, buffer)))
                return true;
        }
        return false;
    }
    includesText(text) {
        const wide = Buffer.from(text, 'utf16le');
        return this.includesAny([Buffer.from(text), wide, Buffer.from(wide).swap16()]);
    }
    close() {
        if (this.#piped === undefined)
            (0,external_node_fs_namespaceObject.closeSync)(this.#descriptor);
    }
}
function tooLarge(limit, what, remedy) {
    return new Failure('limit', `This exceeds the limit of ${limit / MIB} MiB for ${what}. ${remedy}.`);
}

;// CONCATENATED MODULE: ./src/workspace/draft.ts




class Draft {
    destination;
    #changed = false;
    #agreed = 0;
    #descriptor;
    #current;
    constructor(destination) {
        this.destination = destination;
        this.#current = destination.inPlace ?? openTarget(destination.target);
    }
    write(bytes, edited) {
        if (!this.#changed && this.#agrees(bytes, edited)) {
            this.#agreed += bytes.length;
            return;
        }
        this.#begin();
        this.#append(bytes);
    }
    finish() {
        if (this.#agreed !== this.#current?.size)
            this.#begin();
        const { target, transaction } = this.destination;
        if (this.#descriptor !== undefined)
            transaction?.seal(this.#descriptor, target, this.#old, this.#mode);
        return this.#changed;
    }
    close() {
        const descriptor = this.#descriptor;
        if (this.destination.inPlace === undefined)
            this.#current?.close();
        if (descriptor !== undefined)
            this.#attempt(() => (0,external_node_fs_namespaceObject.closeSync)(descriptor));
    }
    get #old() {
        return this.#current?.stats;
    }
    get #mode() {
        return this.#old?.mode ?? this.destination.mode();
    }
    #agrees(bytes, edited) {
        if (this.destination.inPlace !== undefined)
            return !edited;
        return this.#current?.read(this.#agreed, Buffer.allocUnsafe(bytes.length)).equals(bytes) ?? false;
    }
    #begin() {
        if (this.#changed)
            return;
        this.#changed = true;
        const { target, transaction } = this.destination;
        if (transaction === undefined)
            return;
        this.#descriptor = this.#attempt(() => transaction.stage(target, this.#old, this.#mode));
        let left = this.#agreed;
        for (const chunk of left > 0 ? (this.#current?.chunks() ?? []) : []) {
            this.#append(chunk.subarray(0, left));
            if ((left -= chunk.length) <= 0)
                break;
        }
    }
    #append(bytes) {
        const descriptor = this.#descriptor;
        if (descriptor === undefined)
            return;
        for (let written = 0; written < bytes.length;)
            written += this.#attempt(() => (0,external_node_fs_namespaceObject.writeSync)(descriptor, bytes, written));
    }
    #attempt(operation) {
        return attempt('written', this.destination.target.shown, operation);
    }
}
function openTarget({ real, shown }) {
    const stats = attempt('written', shown, () => (0,external_node_fs_namespaceObject.statSync)(real, { throwIfNoEntry: false }));
    if (stats === undefined)
        return undefined;
    if (stats.isDirectory())
        throw fault('written', 'EISDIR', shown);
    if (!stats.isFile())
        throw new Failure('file-system', 'This is a device or a pipe, and cannot be replaced. Choose another name.', {
            file: shown,
        });
    return new ByteReader(real, shown);
}
function modeOfNewFile() {
    return 0o666 & ~process.umask();
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./src/workspace/paths.ts


function comparable(file) {
    return process.platform === 'win32' ? file.toLowerCase() : file;
}
function isInside(folder, file) {
    if (!comparable(file).startsWith(comparable(folder)))
        return false;
    return file.length === folder.length || file[folder.length] === (external_node_path_default()).sep || folder.endsWith((external_node_path_default()).sep);
}
function exists(file) {
    try {
        return (0,external_node_fs_namespaceObject.lstatSync)(file, { throwIfNoEntry: false }) !== undefined;
    }
    catch {
        return false;
    }
}
const MAX_LINKS = 40;
function realPath(file, links = 0) {
    try {
        return external_node_fs_namespaceObject.realpathSync.native(file);
    }
    catch {
        const parent = external_node_path_default().dirname(file);
        if (parent === file)
            return file;
        const real = external_node_path_default().join(realPath(parent, links), external_node_path_default().basename(file));
        try {
            return links < MAX_LINKS ? realPath(external_node_path_default().resolve(external_node_path_default().dirname(real), (0,external_node_fs_namespaceObject.readlinkSync)(real)), links + 1) : real;
        }
        catch {
            return real;
        }
    }
}
class Workspace {
    root;
    #real;
    constructor(root) {
        this.root = root;
        this.#real = realPath(root);
    }
    contains(file) {
        return isInside(this.#real, file) || isInside(this.root, file);
    }
    allows(file, real) {
        return this.contains(real) ? !this.isInGit(real) : !this.contains(file);
    }
    isInGit(file) {
        return this.show(file).split('/').includes('.git');
    }
    show(file) {
        const base = isInside(this.#real, file) ? this.#real : this.root;
        const relative = file.startsWith(base + (external_node_path_default()).sep) ? file.slice(base.length + 1) : external_node_path_default().relative(base, file);
        return (external_node_path_default()).sep === '/' ? relative : relative.replaceAll((external_node_path_default()).sep, '/');
    }
}

;// CONCATENATED MODULE: ./src/workspace/exclusions.ts


class Exclusions {
    #positions = new Map();
    #byRoot = new Map();
    constructor(globs) {
        globs.forEach((glob, position) => {
            this.#positions.set(glob, position);
            if (!glob.excludes)
                return;
            const root = comparable(glob.root);
            const sharing = this.#byRoot.get(root) ?? [];
            sharing.push({ glob, position });
            this.#byRoot.set(root, sharing);
        });
    }
    cover(file, including) {
        if (this.#byRoot.size === 0)
            return false;
        const after = this.#positions.get(including) ?? 0;
        const spelt = comparable(file);
        const covers = ({ glob, position }) => position > after && spelt.includes(glob.surePart) && glob.covers(file);
        for (let root = spelt, below = ''; root !== below; below = root, root = external_node_path_default().dirname(root))
            if (this.#byRoot.get(root)?.some(covers))
                return true;
        return false;
    }
}

;// CONCATENATED MODULE: ./src/workspace/backup.ts



const STICKY = 0o1000;
function mayUnlink(file, { uid }) {
    if (process.platform === 'win32')
        return false;
    const user = process.geteuid?.();
    if (user === 0 || user === uid)
        return true;
    const folder = (0,external_node_fs_namespaceObject.statSync)(external_node_path_default().dirname(file));
    return (folder.mode & STICKY) === 0 || folder.uid === user;
}
function backUp(file, stats, backup) {
    if (mayUnlink(file, stats) && succeeds(() => (0,external_node_fs_namespaceObject.linkSync)(file, backup)))
        return;
    (0,external_node_fs_namespaceObject.copyFileSync)(file, backup, external_node_fs_namespaceObject.constants.COPYFILE_EXCL);
    succeeds(() => (0,external_node_fs_namespaceObject.utimesSync)(backup, stats.atimeMs / 1000, stats.mtimeMs / 1000));
}

;// CONCATENATED MODULE: ./src/workspace/retry-budget.ts

const HELD = new Set(['EPERM', 'EACCES', 'EBUSY']);
const PAUSES = [10, 20, 50, 100, 200, 400, 600, 600];
const MAX_VAIN_WAITS = 3;
function sleep(milliseconds) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
class RetryBudget {
    #vainWaits = 0;
    retry(operation) {
        const pauses = this.#vainWaits < MAX_VAIN_WAITS ? PAUSES : [];
        for (let tries = 0;; tries++) {
            try {
                return operation();
            }
            catch (error) {
                if (!HELD.has(codeOf(error)))
                    throw error;
                const pause = pauses[tries];
                if (pause === undefined) {
                    this.#vainWaits++;
                    throw error;
                }
                sleep(pause);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/workspace/transaction.ts






const OWNER_LOST = 'Its owner cannot be kept, so it passes to the current user. Run as the owner to keep it.';
const LEFT_BEHIND = 'This temporary file could not be removed, and may hold secrets. Delete it.';
function isTemporary(name) {
    return name.startsWith('.infill-') && name.endsWith('.tmp');
}
class Transaction {
    warn;
    #staged = [];
    #newFolders = [];
    #prefix = `.infill-${process.pid}-${Math.random().toString(36).slice(2, 10)}-`;
    #names = 0;
    #retries = new RetryBudget();
    constructor(warn) {
        this.warn = warn;
    }
    stage(target, old, mode) {
        const folder = external_node_path_default().dirname(target.real);
        if (old === undefined)
            this.#makeFolder(folder);
        const temporary = this.#nameIn(folder);
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(temporary, 'wx', mode & 0o600);
        this.#staged.push({ target, temporary, old });
        return descriptor;
    }
    seal(descriptor, target, old, mode) {
        let bits = mode & 0o7777;
        if (old !== undefined && !succeeds(() => (0,external_node_fs_namespaceObject.fchownSync)(descriptor, old.uid, old.gid))) {
            this.warn({ code: 'owner-lost', text: OWNER_LOST, place: { file: target.shown } });
            const keptGroup = succeeds(() => (0,external_node_fs_namespaceObject.fchownSync)(descriptor, -1, old.gid));
            bits &= keptGroup ? 0o777 : 0o707 | ((bits & 0o007) << 3);
        }
        succeeds(() => (0,external_node_fs_namespaceObject.fchmodSync)(descriptor, bits));
    }
    commit() {
        for (const file of this.#staged)
            attempt('replaced', file.target.shown, () => this.#replace(file));
        for (const { backup, target } of this.#staged)
            this.#remove(backup, target);
        this.#staged = [];
        this.#newFolders = [];
    }
    rollBack() {
        const stuck = this.#staged.toReversed().filter((file) => !this.#restore(file));
        for (const folder of this.#newFolders.toReversed())
            succeeds(() => (0,external_node_fs_namespaceObject.rmdirSync)(folder));
        this.#staged = [];
        this.#newFolders = [];
        const [first] = stuck;
        if (first === undefined)
            return;
        throw new Failure('file-system', `${stuck.length} changed file(s) could not be put back, as another program may hold them. The original of each, if it had one, is beside it as ${this.#prefix}*.tmp.`, { file: first.target.shown });
    }
    #replace(file) {
        const { target, temporary, old } = file;
        if (old !== undefined) {
            const backup = (file.backup = this.#nameIn(external_node_path_default().dirname(target.real)));
            this.#retries.retry(() => backUp(target.real, old, backup));
            if (isLockedOnWindows(old))
                (0,external_node_fs_namespaceObject.chmodSync)(target.real, 0o666);
        }
        this.#retries.retry(() => (0,external_node_fs_namespaceObject.renameSync)(temporary, target.real));
        file.renamed = true;
    }
    #restore({ target, temporary, old, backup, renamed }) {
        const isLocked = old !== undefined && isLockedOnWindows(old);
        if (renamed) {
            if (isLocked)
                succeeds(() => (0,external_node_fs_namespaceObject.chmodSync)(target.real, 0o666));
            const undo = () => (backup === undefined ? (0,external_node_fs_namespaceObject.unlinkSync)(target.real) : (0,external_node_fs_namespaceObject.renameSync)(backup, target.real));
            if (!succeeds(() => this.#retries.retry(undo)))
                return false;
        }
        else {
            for (const file of [temporary, backup])
                this.#remove(file, target);
        }
        if (isLocked)
            succeeds(() => (0,external_node_fs_namespaceObject.chmodSync)(target.real, old.mode));
        return true;
    }
    #remove(file, beside) {
        if (file === undefined || succeeds(() => this.#retries.retry(() => (0,external_node_fs_namespaceObject.unlinkSync)(file))) || !(0,external_node_fs_namespaceObject.existsSync)(file))
            return;
        const shown = external_node_path_default().posix.join(external_node_path_default().posix.dirname(beside.shown), external_node_path_default().basename(file));
        this.warn({ code: 'left-behind', text: LEFT_BEHIND, place: { file: shown } });
    }
    #nameIn(folder) {
        return `${folder}${(external_node_path_default()).sep}${this.#prefix}${this.#names++}.tmp`;
    }
    #makeFolder(folder) {
        if ((0,external_node_fs_namespaceObject.existsSync)(folder) || external_node_path_default().dirname(folder) === folder)
            return;
        this.#makeFolder(external_node_path_default().dirname(folder));
        (0,external_node_fs_namespaceObject.mkdirSync)(folder);
        this.#newFolders.push(folder);
    }
}
function isLockedOnWindows({ mode }) {
    return process.platform === 'win32' && (mode & 0o200) === 0;
}

;// CONCATENATED MODULE: ./src/workspace/find-files.ts





function kindOf(file) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(file);
    }
    catch {
        return undefined;
    }
}
function child(folder, name) {
    return folder.endsWith((external_node_path_default()).sep) ? folder + name : folder + (external_node_path_default()).sep + name;
}
class Finder {
    scope;
    skipped;
    #listings = new Map();
    constructor(scope, skipped = new Set()) {
        this.scope = scope;
        this.skipped = skipped;
    }
    find(glob, exclusions) {
        const { workspace, onEscape } = this.scope;
        const outside = workspace.contains(glob.root) ? undefined : realPath(glob.root);
        const files = [];
        const ancestors = new Set();
        const visit = (file, known, kind) => {
            const isFolder = kind?.isDirectory() === true;
            if (isFolder ? file !== glob.root && !glob.mayMatchIn(file) : !kind?.isFile() || !glob.matches(file))
                return;
            if (exclusions?.cover(file, glob))
                return;
            const real = known ?? realPath(file);
            if (known === undefined && !this.#mayFollow(file, real))
                return;
            if (known === undefined && !workspace.contains(real) && (outside === undefined || !isInside(outside, real))) {
                onEscape(file);
            }
            else if (isFolder) {
                enter(file, real);
            }
            else if (!this.skipped.has(real)) {
                files.push({ path: file, real });
            }
        };
        const enter = (folder, real) => {
            if (ancestors.has(real) || this.skipped.has(real))
                return;
            ancestors.add(real);
            for (const entry of this.#list(real)) {
                const { name } = entry;
                if (name === '.git' || (name === 'node_modules' && !glob.namesNodeModules) || isTemporary(name))
                    continue;
                const file = child(folder, name);
                if (entry.isSymbolicLink())
                    visit(file, undefined, kindOf(file));
                else
                    visit(file, folder === real ? file : child(real, name), entry);
            }
            ancestors.delete(real);
        };
        const kind = kindOf(glob.root);
        if (kind?.isDirectory() || glob.isLiteral)
            visit(glob.root, undefined, kind);
        return files.sort(byPath);
    }
    #mayFollow(file, real) {
        const { workspace } = this.scope;
        return (!workspace.isInGit(file) &&
            !workspace.isInGit(real) &&
            ![...this.skipped].some((skipped) => isInside(skipped, real)));
    }
    #list(folder) {
        let entries = this.#listings.get(folder);
        if (entries === undefined) {
            entries = attempt('read', this.scope.workspace.show(folder), () => (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true }));
            this.#listings.set(folder, entries);
        }
        return entries;
    }
}
function byPath(a, b) {
    return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = require("assert");
;// CONCATENATED MODULE: ./node_modules/@actions/glob/lib/internal-path-helper.js


const IS_WINDOWS = process.platform === 'win32';
/**
 * Similar to path.dirname except normalizes the path separators and slightly better handling for Windows UNC paths.
 *
 * For example, on Linux/macOS:
 * - `/               => /`
 * - `/hello          => /`
 *
 * For example, on Windows:
 * - `C:\             => C:\`
 * - `C:\hello        => C:\`
 * - `C:              => C:`
 * - `C:hello         => C:`
 * - `\               => \`
 * - `\hello          => \`
 * - `\\hello         => \\hello`
 * - `\\hello\world   => \\hello\world`
 */
function dirname(p) {
    // Normalize slashes and trim unnecessary trailing slash
    p = safeTrimTrailingSeparator(p);
    // Windows UNC root, e.g. \\hello or \\hello\world
    if (IS_WINDOWS && /^\\\\[^\\]+(\\[^\\]+)?$/.test(p)) {
        return p;
    }
    // Get dirname
    let result = external_path_namespaceObject.dirname(p);
    // Trim trailing slash for Windows UNC root, e.g. \\hello\world\
    if (IS_WINDOWS && /^\\\\[^\\]+\\[^\\]+\\$/.test(result)) {
        result = safeTrimTrailingSeparator(result);
    }
    return result;
}
/**
 * Roots the path if not already rooted. On Windows, relative roots like `\`
 * or `C:` are expanded based on the current working directory.
 */
function ensureAbsoluteRoot(root, itemPath) {
    external_assert_namespaceObject(root, `ensureAbsoluteRoot parameter 'root' must not be empty`);
    external_assert_namespaceObject(itemPath, `ensureAbsoluteRoot parameter 'itemPath' must not be empty`);
    // Already rooted
    if (hasAbsoluteRoot(itemPath)) {
        return itemPath;
    }
    // Windows
    if (IS_WINDOWS) {
        // Check for itemPath like C: or C:foo
        if (itemPath.match(/^[A-Z]:[^\\/]|^[A-Z]:$/i)) {
            let cwd = process.cwd();
            external_assert_namespaceObject(cwd.match(/^[A-Z]:\\/i), `Expected current directory to start with an absolute drive root. Actual '${cwd}'`);
            // Drive letter matches cwd? Expand to cwd
            if (itemPath[0].toUpperCase() === cwd[0].toUpperCase()) {
                // Drive only, e.g. C:
                if (itemPath.length === 2) {
                    // Preserve specified drive letter case (upper or lower)
                    return `${itemPath[0]}:\\${cwd.substr(3)}`;
                }
                // Drive + path, e.g. C:foo
                else {
                    if (!cwd.endsWith('\\')) {
                        cwd += '\\';
                    }
                    // Preserve specified drive letter case (upper or lower)
                    return `${itemPath[0]}:\\${cwd.substr(3)}${itemPath.substr(2)}`;
                }
            }
            // Different drive
            else {
                return `${itemPath[0]}:\\${itemPath.substr(2)}`;
            }
        }
        // Check for itemPath like \ or \foo
        else if (normalizeSeparators(itemPath).match(/^\\$|^\\[^\\]/)) {
            const cwd = process.cwd();
            external_assert_namespaceObject(cwd.match(/^[A-Z]:\\/i), `Expected current directory to start with an absolute drive root. Actual '${cwd}'`);
            return `${cwd[0]}:\\${itemPath.substr(1)}`;
        }
    }
    external_assert_namespaceObject(hasAbsoluteRoot(root), `ensureAbsoluteRoot parameter 'root' must have an absolute root`);
    // Otherwise ensure root ends with a separator
    if (root.endsWith('/') || (IS_WINDOWS && root.endsWith('\\'))) {
        // Intentionally empty
    }
    else {
        // Append separator
        root += external_path_namespaceObject.sep;
    }
    return root + itemPath;
}
/**
 * On Linux/macOS, true if path starts with `/`. On Windows, true for paths like:
 * `\\hello\share` and `C:\hello` (and using alternate separator).
 */
function hasAbsoluteRoot(itemPath) {
    external_assert_namespaceObject(itemPath, `hasAbsoluteRoot parameter 'itemPath' must not be empty`);
    // Normalize separators
    itemPath = normalizeSeparators(itemPath);
    // Windows
    if (IS_WINDOWS) {
        // E.g. \\hello\share or C:\hello
        return itemPath.startsWith('\\\\') || /^[A-Z]:\\/i.test(itemPath);
    }
    // E.g. /hello
    return itemPath.startsWith('/');
}
/**
 * On Linux/macOS, true if path starts with `/`. On Windows, true for paths like:
 * `\`, `\hello`, `\\hello\share`, `C:`, and `C:\hello` (and using alternate separator).
 */
function hasRoot(itemPath) {
    external_assert_namespaceObject(itemPath, `isRooted parameter 'itemPath' must not be empty`);
    // Normalize separators
    itemPath = normalizeSeparators(itemPath);
    // Windows
    if (IS_WINDOWS) {
        // E.g. \ or \hello or \\hello
        // E.g. C: or C:\hello
        return itemPath.startsWith('\\') || /^[A-Z]:/i.test(itemPath);
    }
    // E.g. /hello
    return itemPath.startsWith('/');
}
/**
 * Removes redundant slashes and converts `/` to `\` on Windows
 */
function normalizeSeparators(p) {
    p = p || '';
    // Windows
    if (IS_WINDOWS) {
        // Convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // Remove redundant slashes
        const isUnc = /^\\\\+[^\\]/.test(p); // e.g. \\hello
        return (isUnc ? '\\' : '') + p.replace(/\\\\+/g, '\\'); // preserve leading \\ for UNC
    }
    // Remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
/**
 * Normalizes the path separators and trims the trailing separator (when safe).
 * For example, `/foo/ => /foo` but `/ => /`
 */
function safeTrimTrailingSeparator(p) {
    // Short-circuit if empty
    if (!p) {
        return '';
    }
    // Normalize separators
    p = normalizeSeparators(p);
    // No trailing slash
    if (!p.endsWith(external_path_namespaceObject.sep)) {
        return p;
    }
    // Check '/' on Linux/macOS and '\' on Windows
    if (p === external_path_namespaceObject.sep) {
        return p;
    }
    // On Windows check if drive root. E.g. C:\
    if (IS_WINDOWS && /^[A-Z]:\\$/i.test(p)) {
        return p;
    }
    // Otherwise trim trailing slash
    return p.substr(0, p.length - 1);
}
//# sourceMappingURL=internal-path-helper.js.map
;// CONCATENATED MODULE: ./src/action/unused-toolkit.ts
function refuse() {
    throw new Error('This part of the toolkit is left out of infill.');
}


;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/assert-valid-pattern.js
const MAX_PATTERN_LENGTH = 1024 * 64;
const assertValidPattern = (pattern) => {
    if (typeof pattern !== 'string') {
        throw new TypeError('invalid pattern');
    }
    if (pattern.length > MAX_PATTERN_LENGTH) {
        throw new TypeError('pattern is too long');
    }
};
//# sourceMappingURL=assert-valid-pattern.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/brace-expressions.js
// translate the various posix character classes into unicode properties
// this works across all unicode locales
// { <posix class>: [<translation>, /u flag required, negated]
const posixClasses = {
    '[:alnum:]': ['\\p{L}\\p{Nl}\\p{Nd}', true],
    '[:alpha:]': ['\\p{L}\\p{Nl}', true],
    '[:ascii:]': ['\\x' + '00-\\x' + '7f', false],
    '[:blank:]': ['\\p{Zs}\\t', true],
    '[:cntrl:]': ['\\p{Cc}', true],
    '[:digit:]': ['\\p{Nd}', true],
    '[:graph:]': ['\\p{Z}\\p{C}', true, true],
    '[:lower:]': ['\\p{Ll}', true],
    '[:print:]': ['\\p{C}', true],
    '[:punct:]': ['\\p{P}', true],
    '[:space:]': ['\\p{Z}\\t\\r\\n\\v\\f', true],
    '[:upper:]': ['\\p{Lu}', true],
    '[:word:]': ['\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}', true],
    '[:xdigit:]': ['A-Fa-f0-9', false],
};
// only need to escape a few things inside of brace expressions
// escapes: [ \ ] -
const braceEscape = (s) => s.replace(/[[\]\\-]/g, '\\$&');
// escape all regexp magic characters
const regexpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&');
// everything has already been escaped, we just have to join
const rangesToString = (ranges) => ranges.join('');
// takes a glob string at a posix brace expression, and returns
// an equivalent regular expression source, and boolean indicating
// whether the /u flag needs to be applied, and the number of chars
// consumed to parse the character class.
// This also removes out of order ranges, and returns ($.) if the
// entire class just no good.
const parseClass = (glob, position) => {
    const pos = position;
    /* c8 ignore start */
    if (glob.charAt(pos) !== '[') {
        throw new Error('not in a brace expression');
    }
    /* c8 ignore stop */
    const ranges = [];
    const negs = [];
    let i = pos + 1;
    let sawStart = false;
    let uflag = false;
    let escaping = false;
    let negate = false;
    let endPos = pos;
    let rangeStart = '';
    WHILE: while (i < glob.length) {
        const c = glob.charAt(i);
        if ((c === '!' || c === '^') && i === pos + 1) {
            negate = true;
            i++;
            continue;
        }
        if (c === ']' && sawStart && !escaping) {
            endPos = i + 1;
            break;
        }
        sawStart = true;
        if (c === '\\') {
            if (!escaping) {
                escaping = true;
                i++;
                continue;
            }
            // escaped \ char, fall through and treat like normal char
        }
        if (c === '[' && !escaping) {
            // either a posix class, a collation equivalent, or just a [
            for (const [cls, [unip, u, neg]] of Object.entries(posixClasses)) {
                if (glob.startsWith(cls, i)) {
                    // invalid, [a-[] is fine, but not [a-[:alpha]]
                    if (rangeStart) {
                        return ['$.', false, glob.length - pos, true];
                    }
                    i += cls.length;
                    if (neg)
                        negs.push(unip);
                    else
                        ranges.push(unip);
                    uflag = uflag || u;
                    continue WHILE;
                }
            }
        }
        // now it's just a normal character, effectively
        escaping = false;
        if (rangeStart) {
            // throw this range away if it's not valid, but others
            // can still match.
            if (c > rangeStart) {
                ranges.push(braceEscape(rangeStart) + '-' + braceEscape(c));
            }
            else if (c === rangeStart) {
                ranges.push(braceEscape(c));
            }
            rangeStart = '';
            i++;
            continue;
        }
        // now might be the start of a range.
        // can be either c-d or c-] or c<more...>] or c] at this point
        if (glob.startsWith('-]', i + 1)) {
            ranges.push(braceEscape(c + '-'));
            i += 2;
            continue;
        }
        if (glob.startsWith('-', i + 1)) {
            rangeStart = c;
            i += 2;
            continue;
        }
        // not the start of a range, just a single character
        ranges.push(braceEscape(c));
        i++;
    }
    if (endPos < i) {
        // didn't see the end of the class, not a valid class,
        // but might still be valid as a literal match.
        return ['', false, 0, false];
    }
    // if we got no ranges and no negates, then we have a range that
    // cannot possibly match anything, and that poisons the whole glob
    if (!ranges.length && !negs.length) {
        return ['$.', false, glob.length - pos, true];
    }
    // if we got one positive range, and it's a single character, then that's
    // not actually a magic pattern, it's just that one literal character.
    // we should not treat that as "magic", we should just return the literal
    // character. [_] is a perfectly valid way to escape glob magic chars.
    if (negs.length === 0 &&
        ranges.length === 1 &&
        /^\\?.$/.test(ranges[0]) &&
        !negate) {
        const r = ranges[0].length === 2 ? ranges[0].slice(-1) : ranges[0];
        return [regexpEscape(r), false, endPos - pos, false];
    }
    const sranges = '[' + (negate ? '^' : '') + rangesToString(ranges) + ']';
    const snegs = '[' + (negate ? '' : '^') + rangesToString(negs) + ']';
    const comb = ranges.length && negs.length ? '(' + sranges + '|' + snegs + ')'
        : ranges.length ? sranges
            : snegs;
    return [comb, uflag, endPos - pos, true];
};
//# sourceMappingURL=brace-expressions.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/unescape.js
/**
 * Un-escape a string that has been escaped with {@link escape}.
 *
 * If the {@link MinimatchOptions.windowsPathsNoEscape} option is used, then
 * square-bracket escapes are removed, but not backslash escapes.
 *
 * For example, it will turn the string `'[*]'` into `*`, but it will not
 * turn `'\\*'` into `'*'`, because `\` is a path separator in
 * `windowsPathsNoEscape` mode.
 *
 * When `windowsPathsNoEscape` is not set, then both square-bracket escapes and
 * backslash escapes are removed.
 *
 * Slashes (and backslashes in `windowsPathsNoEscape` mode) cannot be escaped
 * or unescaped.
 *
 * When `magicalBraces` is not set, escapes of braces (`{` and `}`) will not be
 * unescaped.
 */
const unescape_unescape = (s, { windowsPathsNoEscape = false, magicalBraces = true, } = {}) => {
    if (magicalBraces) {
        return windowsPathsNoEscape ?
            s.replace(/\[([^/\\])\]/g, '$1')
            : s
                .replace(/((?!\\).|^)\[([^/\\])\]/g, '$1$2')
                .replace(/\\([^/])/g, '$1');
    }
    return windowsPathsNoEscape ?
        s.replace(/\[([^/\\{}])\]/g, '$1')
        : s
            .replace(/((?!\\).|^)\[([^/\\{}])\]/g, '$1$2')
            .replace(/\\([^/{}])/g, '$1');
};
//# sourceMappingURL=unescape.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/ast.js
// parse a single path portion
var _a;


const types = new Set(['!', '?', '+', '*', '@']);
const isExtglobType = (c) => types.has(c);
const isExtglobAST = (c) => isExtglobType(c.type);
// Map of which extglob types can adopt the children of a nested extglob
//
// anything but ! can adopt a matching type:
// +(a|+(b|c)|d) => +(a|b|c|d)
// *(a|*(b|c)|d) => *(a|b|c|d)
// @(a|@(b|c)|d) => @(a|b|c|d)
// ?(a|?(b|c)|d) => ?(a|b|c|d)
//
// * can adopt anything, because 0 or repetition is allowed
// *(a|?(b|c)|d) => *(a|b|c|d)
// *(a|+(b|c)|d) => *(a|b|c|d)
// *(a|@(b|c)|d) => *(a|b|c|d)
//
// + can adopt @, because 1 or repetition is allowed
// +(a|@(b|c)|d) => +(a|b|c|d)
//
// + and @ CANNOT adopt *, because 0 would be allowed
// +(a|*(b|c)|d) => would match "", on *(b|c)
// @(a|*(b|c)|d) => would match "", on *(b|c)
//
// + and @ CANNOT adopt ?, because 0 would be allowed
// +(a|?(b|c)|d) => would match "", on ?(b|c)
// @(a|?(b|c)|d) => would match "", on ?(b|c)
//
// ? can adopt @, because 0 or 1 is allowed
// ?(a|@(b|c)|d) => ?(a|b|c|d)
//
// ? and @ CANNOT adopt * or +, because >1 would be allowed
// ?(a|*(b|c)|d) => would match bbb on *(b|c)
// @(a|*(b|c)|d) => would match bbb on *(b|c)
// ?(a|+(b|c)|d) => would match bbb on +(b|c)
// @(a|+(b|c)|d) => would match bbb on +(b|c)
//
// ! CANNOT adopt ! (nothing else can either)
// !(a|!(b|c)|d) => !(a|b|c|d) would fail to match on b (not not b|c)
//
// ! can adopt @
// !(a|@(b|c)|d) => !(a|b|c|d)
//
// ! CANNOT adopt *
// !(a|*(b|c)|d) => !(a|b|c|d) would match on bbb, not allowed
//
// ! CANNOT adopt +
// !(a|+(b|c)|d) => !(a|b|c|d) would match on bbb, not allowed
//
// ! CANNOT adopt ?
// x!(a|?(b|c)|d) => x!(a|b|c|d) would fail to match "x"
const adoptionMap = new Map([
    ['!', ['@']],
    ['?', ['?', '@']],
    ['@', ['@']],
    ['*', ['*', '+', '?', '@']],
    ['+', ['+', '@']],
]);
// nested extglobs that can be adopted in, but with the addition of
// a blank '' element.
const adoptionWithSpaceMap = new Map([
    ['!', ['?']],
    ['@', ['?']],
    ['+', ['?', '*']],
]);
// union of the previous two maps
const adoptionAnyMap = new Map([
    ['!', ['?', '@']],
    ['?', ['?', '@']],
    ['@', ['?', '@']],
    ['*', ['*', '+', '?', '@']],
    ['+', ['+', '@', '?', '*']],
]);
// Extglobs that can take over their parent if they are the only child
// the key is parent, value maps child to resulting extglob parent type
// '@' is omitted because it's a special case. An `@` extglob with a single
// member can always be usurped by that subpattern.
const usurpMap = new Map([
    ['!', new Map([['!', '@']])],
    [
        '?',
        new Map([
            ['*', '*'],
            ['+', '*'],
        ]),
    ],
    [
        '@',
        new Map([
            ['!', '!'],
            ['?', '?'],
            ['@', '@'],
            ['*', '*'],
            ['+', '+'],
        ]),
    ],
    [
        '+',
        new Map([
            ['?', '*'],
            ['*', '*'],
        ]),
    ],
]);
// Patterns that get prepended to bind to the start of either the
// entire string, or just a single path portion, to prevent dots
// and/or traversal patterns, when needed.
// Exts don't need the ^ or / bit, because the root binds that already.
const startNoTraversal = '(?!(?:^|/)\\.\\.?(?:$|/))';
const startNoDot = '(?!\\.)';
// characters that indicate a start of pattern needs the "no dots" bit,
// because a dot *might* be matched. ( is not in the list, because in
// the case of a child extglob, it will handle the prevention itself.
const addPatternStart = new Set(['[', '.']);
// cases where traversal is A-OK, no dot prevention needed
const justDots = new Set(['..', '.']);
const reSpecials = new Set('().*{}+?[]^$\\!');
const regExpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&');
// any single thing other than /
const qmark = '[^/]';
// * => any number of characters
const star = qmark + '*?';
// use + when we need to ensure that *something* matches, because the * is
// the only thing in the path portion.
const starNoEmpty = qmark + '+?';
// remove the \ chars that we added if we end up doing a nonmagic compare
// const deslash = (s: string) => s.replace(/\\(.)/g, '$1')
let ID = 0;
class AST {
    type;
    #root;
    #hasMagic;
    #uflag = false;
    #parts = [];
    #parent;
    #parentIndex;
    #negs;
    #filledNegs = false;
    #options;
    #toString;
    // set to true if it's an extglob with no children
    // (which really means one child of '')
    #emptyExt = false;
    id = ++ID;
    get depth() {
        return (this.#parent?.depth ?? -1) + 1;
    }
    [Symbol.for('nodejs.util.inspect.custom')]() {
        return {
            '@@type': 'AST',
            id: this.id,
            type: this.type,
            root: this.#root.id,
            parent: this.#parent?.id,
            depth: this.depth,
            partsLength: this.#parts.length,
            parts: this.#parts,
        };
    }
    constructor(type, parent, options = {}) {
        this.type = type;
        // extglobs are inherently magical
        if (type)
            this.#hasMagic = true;
        this.#parent = parent;
        this.#root = this.#parent ? this.#parent.#root : this;
        this.#options = this.#root === this ? options : this.#root.#options;
        this.#negs = this.#root === this ? [] : this.#root.#negs;
        if (type === '!' && !this.#root.#filledNegs)
            this.#negs.push(this);
        this.#parentIndex = this.#parent ? this.#parent.#parts.length : 0;
    }
    get hasMagic() {
        /* c8 ignore start */
        if (this.#hasMagic !== undefined)
            return this.#hasMagic;
        /* c8 ignore stop */
        for (const p of this.#parts) {
            if (typeof p === 'string')
                continue;
            if (p.type || p.hasMagic)
                return (this.#hasMagic = true);
        }
        // note: will be undefined until we generate the regexp src and find out
        return this.#hasMagic;
    }
    // reconstructs the pattern
    toString() {
        return (this.#toString !== undefined ? this.#toString
            : !this.type ?
                (this.#toString = this.#parts.map(p => String(p)).join(''))
                : (this.#toString =
                    this.type +
                        '(' +
                        this.#parts.map(p => String(p)).join('|') +
                        ')'));
    }
    #fillNegs() {
        /* c8 ignore start */
        if (this !== this.#root)
            throw new Error('should only call on root');
        if (this.#filledNegs)
            return this;
        /* c8 ignore stop */
        // call toString() once to fill this out
        this.toString();
        this.#filledNegs = true;
        let n;
        while ((n = this.#negs.pop())) {
            if (n.type !== '!')
                continue;
            // walk up the tree, appending everthing that comes AFTER parentIndex
            let p = n;
            let pp = p.#parent;
            while (pp) {
                for (let i = p.#parentIndex + 1; !pp.type && i < pp.#parts.length; i++) {
                    for (const part of n.#parts) {
                        /* c8 ignore start */
                        if (typeof part === 'string') {
                            throw new Error('string part in extglob AST??');
                        }
                        /* c8 ignore stop */
                        part.copyIn(pp.#parts[i]);
                    }
                }
                p = pp;
                pp = p.#parent;
            }
        }
        return this;
    }
    push(...parts) {
        for (const p of parts) {
            if (p === '')
                continue;
            /* c8 ignore start */
            if (typeof p !== 'string' &&
                !(p instanceof _a && p.#parent === this)) {
                throw new Error('invalid part: ' + p);
            }
            /* c8 ignore stop */
            this.#parts.push(p);
        }
    }
    toJSON() {
        const ret = this.type === null ?
            this.#parts
                .slice()
                .map(p => (typeof p === 'string' ? p : p.toJSON()))
            : [this.type, ...this.#parts.map(p => p.toJSON())];
        if (this.isStart() && !this.type)
            ret.unshift([]);
        if (this.isEnd() &&
            (this === this.#root ||
                (this.#root.#filledNegs && this.#parent?.type === '!'))) {
            ret.push({});
        }
        return ret;
    }
    isStart() {
        if (this.#root === this)
            return true;
        // if (this.type) return !!this.#parent?.isStart()
        if (!this.#parent?.isStart())
            return false;
        if (this.#parentIndex === 0)
            return true;
        // if everything AHEAD of this is a negation, then it's still the "start"
        const p = this.#parent;
        for (let i = 0; i < this.#parentIndex; i++) {
            const pp = p.#parts[i];
            if (!(pp instanceof _a && pp.type === '!')) {
                return false;
            }
        }
        return true;
    }
    isEnd() {
        if (this.#root === this)
            return true;
        if (this.#parent?.type === '!')
            return true;
        if (!this.#parent?.isEnd())
            return false;
        if (!this.type)
            return this.#parent?.isEnd();
        // if not root, it'll always have a parent
        /* c8 ignore start */
        const pl = this.#parent ? this.#parent.#parts.length : 0;
        /* c8 ignore stop */
        return this.#parentIndex === pl - 1;
    }
    copyIn(part) {
        if (typeof part === 'string')
            this.push(part);
        else
            this.push(part.clone(this));
    }
    clone(parent) {
        const c = new _a(this.type, parent);
        for (const p of this.#parts) {
            c.copyIn(p);
        }
        return c;
    }
    static #parseAST(str, ast, pos, opt, extDepth) {
        const maxDepth = opt.maxExtglobRecursion ?? 2;
        let escaping = false;
        let inBrace = false;
        let braceStart = -1;
        let braceNeg = false;
        if (ast.type === null) {
            // outside of a extglob, append until we find a start
            let i = pos;
            let acc = '';
            while (i < str.length) {
                const c = str.charAt(i++);
                // still accumulate escapes at this point, but we do ignore
                // starts that are escaped
                if (escaping || c === '\\') {
                    escaping = !escaping;
                    acc += c;
                    continue;
                }
                if (inBrace) {
                    if (i === braceStart + 1) {
                        if (c === '^' || c === '!') {
                            braceNeg = true;
                        }
                    }
                    else if (c === ']' && !(i === braceStart + 2 && braceNeg)) {
                        inBrace = false;
                    }
                    acc += c;
                    continue;
                }
                else if (c === '[') {
                    inBrace = true;
                    braceStart = i;
                    braceNeg = false;
                    acc += c;
                    continue;
                }
                // we don't have to check for adoption here, because that's
                // done at the other recursion point.
                const doRecurse = !opt.noext &&
                    isExtglobType(c) &&
                    str.charAt(i) === '(' &&
                    extDepth <= maxDepth;
                if (doRecurse) {
                    ast.push(acc);
                    acc = '';
                    const ext = new _a(c, ast);
                    i = _a.#parseAST(str, ext, i, opt, extDepth + 1);
                    ast.push(ext);
                    continue;
                }
                acc += c;
            }
            ast.push(acc);
            return i;
        }
        // some kind of extglob, pos is at the (
        // find the next | or )
        let i = pos + 1;
        let part = new _a(null, ast);
        const parts = [];
        let acc = '';
        while (i < str.length) {
            const c = str.charAt(i++);
            // still accumulate escapes at this point, but we do ignore
            // starts that are escaped
            if (escaping || c === '\\') {
                escaping = !escaping;
                acc += c;
                continue;
            }
            if (inBrace) {
                if (i === braceStart + 1) {
                    if (c === '^' || c === '!') {
                        braceNeg = true;
                    }
                }
                else if (c === ']' && !(i === braceStart + 2 && braceNeg)) {
                    inBrace = false;
                }
                acc += c;
                continue;
            }
            else if (c === '[') {
                inBrace = true;
                braceStart = i;
                braceNeg = false;
                acc += c;
                continue;
            }
            const doRecurse = !opt.noext &&
                isExtglobType(c) &&
                str.charAt(i) === '(' &&
                /* c8 ignore start - the maxDepth is sufficient here */
                (extDepth <= maxDepth || (ast && ast.#canAdoptType(c)));
            /* c8 ignore stop */
            if (doRecurse) {
                const depthAdd = ast && ast.#canAdoptType(c) ? 0 : 1;
                part.push(acc);
                acc = '';
                const ext = new _a(c, part);
                part.push(ext);
                i = _a.#parseAST(str, ext, i, opt, extDepth + depthAdd);
                continue;
            }
            if (c === '|') {
                part.push(acc);
                acc = '';
                parts.push(part);
                part = new _a(null, ast);
                continue;
            }
            if (c === ')') {
                if (acc === '' && ast.#parts.length === 0) {
                    ast.#emptyExt = true;
                }
                part.push(acc);
                acc = '';
                ast.push(...parts, part);
                return i;
            }
            acc += c;
        }
        // unfinished extglob
        // if we got here, it was a malformed extglob! not an extglob, but
        // maybe something else in there.
        ast.type = null;
        ast.#hasMagic = undefined;
        ast.#parts = [str.substring(pos - 1)];
        return i;
    }
    #canAdoptWithSpace(child) {
        return this.#canAdopt(child, adoptionWithSpaceMap);
    }
    #canAdopt(child, map = adoptionMap) {
        if (!child ||
            typeof child !== 'object' ||
            child.type !== null ||
            child.#parts.length !== 1 ||
            this.type === null) {
            return false;
        }
        const gc = child.#parts[0];
        if (!gc || typeof gc !== 'object' || gc.type === null) {
            return false;
        }
        return this.#canAdoptType(gc.type, map);
    }
    #canAdoptType(c, map = adoptionAnyMap) {
        return !!map.get(this.type)?.includes(c);
    }
    #adoptWithSpace(child, index) {
        const gc = child.#parts[0];
        const blank = new _a(null, gc, this.options);
        blank.#parts.push('');
        gc.push(blank);
        this.#adopt(child, index);
    }
    #adopt(child, index) {
        const gc = child.#parts[0];
        this.#parts.splice(index, 1, ...gc.#parts);
        for (const p of gc.#parts) {
            if (typeof p === 'object')
                p.#parent = this;
        }
        this.#toString = undefined;
    }
    #canUsurpType(c) {
        const m = usurpMap.get(this.type);
        return !!m?.has(c);
    }
    #canUsurp(child) {
        if (!child ||
            typeof child !== 'object' ||
            child.type !== null ||
            child.#parts.length !== 1 ||
            this.type === null ||
            this.#parts.length !== 1) {
            return false;
        }
        const gc = child.#parts[0];
        if (!gc || typeof gc !== 'object' || gc.type === null) {
            return false;
        }
        return this.#canUsurpType(gc.type);
    }
    #usurp(child) {
        const m = usurpMap.get(this.type);
        const gc = child.#parts[0];
        const nt = m?.get(gc.type);
        /* c8 ignore start - impossible */
        if (!nt)
            return false;
        /* c8 ignore stop */
        this.#parts = gc.#parts;
        for (const p of this.#parts) {
            if (typeof p === 'object') {
                p.#parent = this;
            }
        }
        this.type = nt;
        this.#toString = undefined;
        this.#emptyExt = false;
    }
    static fromGlob(pattern, options = {}) {
        const ast = new _a(null, undefined, options);
        _a.#parseAST(pattern, ast, 0, options, 0);
        return ast;
    }
    // returns the regular expression if there's magic, or the unescaped
    // string if not.
    toMMPattern() {
        // should only be called on root
        /* c8 ignore start */
        if (this !== this.#root)
            return this.#root.toMMPattern();
        /* c8 ignore stop */
        const glob = this.toString();
        const [re, body, hasMagic, uflag] = this.toRegExpSource();
        // if we're in nocase mode, and not nocaseMagicOnly, then we do
        // still need a regular expression if we have to case-insensitively
        // match capital/lowercase characters.
        const anyMagic = hasMagic ||
            this.#hasMagic ||
            (this.#options.nocase &&
                !this.#options.nocaseMagicOnly &&
                glob.toUpperCase() !== glob.toLowerCase());
        if (!anyMagic) {
            return body;
        }
        const flags = (this.#options.nocase ? 'i' : '') + (uflag ? 'u' : '');
        return Object.assign(new RegExp(`^${re}$`, flags), {
            _src: re,
            _glob: glob,
        });
    }
    get options() {
        return this.#options;
    }
    // returns the string match, the regexp source, whether there's magic
    // in the regexp (so a regular expression is required) and whether or
    // not the uflag is needed for the regular expression (for posix classes)
    // TODO: instead of injecting the start/end at this point, just return
    // the BODY of the regexp, along with the start/end portions suitable
    // for binding the start/end in either a joined full-path makeRe context
    // (where we bind to (^|/), or a standalone matchPart context (where
    // we bind to ^, and not /).  Otherwise slashes get duped!
    //
    // In part-matching mode, the start is:
    // - if not isStart: nothing
    // - if traversal possible, but not allowed: ^(?!\.\.?$)
    // - if dots allowed or not possible: ^
    // - if dots possible and not allowed: ^(?!\.)
    // end is:
    // - if not isEnd(): nothing
    // - else: $
    //
    // In full-path matching mode, we put the slash at the START of the
    // pattern, so start is:
    // - if first pattern: same as part-matching mode
    // - if not isStart(): nothing
    // - if traversal possible, but not allowed: /(?!\.\.?(?:$|/))
    // - if dots allowed or not possible: /
    // - if dots possible and not allowed: /(?!\.)
    // end is:
    // - if last pattern, same as part-matching mode
    // - else nothing
    //
    // Always put the (?:$|/) on negated tails, though, because that has to be
    // there to bind the end of the negated pattern portion, and it's easier to
    // just stick it in now rather than try to inject it later in the middle of
    // the pattern.
    //
    // We can just always return the same end, and leave it up to the caller
    // to know whether it's going to be used joined or in parts.
    // And, if the start is adjusted slightly, can do the same there:
    // - if not isStart: nothing
    // - if traversal possible, but not allowed: (?:/|^)(?!\.\.?$)
    // - if dots allowed or not possible: (?:/|^)
    // - if dots possible and not allowed: (?:/|^)(?!\.)
    //
    // But it's better to have a simpler binding without a conditional, for
    // performance, so probably better to return both start options.
    //
    // Then the caller just ignores the end if it's not the first pattern,
    // and the start always gets applied.
    //
    // But that's always going to be $ if it's the ending pattern, or nothing,
    // so the caller can just attach $ at the end of the pattern when building.
    //
    // So the todo is:
    // - better detect what kind of start is needed
    // - return both flavors of starting pattern
    // - attach $ at the end of the pattern when creating the actual RegExp
    //
    // Ah, but wait, no, that all only applies to the root when the first pattern
    // is not an extglob. If the first pattern IS an extglob, then we need all
    // that dot prevention biz to live in the extglob portions, because eg
    // +(*|.x*) can match .xy but not .yx.
    //
    // So, return the two flavors if it's #root and the first child is not an
    // AST, otherwise leave it to the child AST to handle it, and there,
    // use the (?:^|/) style of start binding.
    //
    // Even simplified further:
    // - Since the start for a join is eg /(?!\.) and the start for a part
    // is ^(?!\.), we can just prepend (?!\.) to the pattern (either root
    // or start or whatever) and prepend ^ or / at the Regexp construction.
    toRegExpSource(allowDot) {
        const dot = allowDot ?? !!this.#options.dot;
        if (this.#root === this) {
            this.#flatten();
            this.#fillNegs();
        }
        if (!isExtglobAST(this)) {
            const noEmpty = this.isStart() &&
                this.isEnd() &&
                !this.#parts.some(s => typeof s !== 'string');
            const src = this.#parts
                .map(p => {
                const [re, _, hasMagic, uflag] = typeof p === 'string' ?
                    _a.#parseGlob(p, this.#hasMagic, noEmpty)
                    : p.toRegExpSource(allowDot);
                this.#hasMagic = this.#hasMagic || hasMagic;
                this.#uflag = this.#uflag || uflag;
                return re;
            })
                .join('');
            let start = '';
            if (this.isStart()) {
                if (typeof this.#parts[0] === 'string') {
                    // this is the string that will match the start of the pattern,
                    // so we need to protect against dots and such.
                    // '.' and '..' cannot match unless the pattern is that exactly,
                    // even if it starts with . or dot:true is set.
                    const dotTravAllowed = this.#parts.length === 1 && justDots.has(this.#parts[0]);
                    if (!dotTravAllowed) {
                        const aps = addPatternStart;
                        // check if we have a possibility of matching . or ..,
                        // and prevent that.
                        const needNoTrav = 
                        // dots are allowed, and the pattern starts with [ or .
                        (dot && aps.has(src.charAt(0))) ||
                            // the pattern starts with \., and then [ or .
                            (src.startsWith('\\.') && aps.has(src.charAt(2))) ||
                            // the pattern starts with \.\., and then [ or .
                            (src.startsWith('\\.\\.') && aps.has(src.charAt(4)));
                        // no need to prevent dots if it can't match a dot, or if a
                        // sub-pattern will be preventing it anyway.
                        const needNoDot = !dot && !allowDot && aps.has(src.charAt(0));
                        start =
                            needNoTrav ? startNoTraversal
                                : needNoDot ? startNoDot
                                    : '';
                    }
                }
            }
            // append the "end of path portion" pattern to negation tails
            let end = '';
            if (this.isEnd() &&
                this.#root.#filledNegs &&
                this.#parent?.type === '!') {
                end = '(?:$|\\/)';
            }
            const final = start + src + end;
            return [
                final,
                unescape_unescape(src),
                (this.#hasMagic = !!this.#hasMagic),
                this.#uflag,
            ];
        }
        // We need to calculate the body *twice* if it's a repeat pattern
        // at the start, once in nodot mode, then again in dot mode, so a
        // pattern like *(?) can match 'x.y'
        const repeated = this.type === '*' || this.type === '+';
        // some kind of extglob
        const start = this.type === '!' ? '(?:(?!(?:' : '(?:';
        let body = this.#partsToRegExp(dot);
        if (this.isStart() && this.isEnd() && !body && this.type !== '!') {
            // invalid extglob, has to at least be *something* present, if it's
            // the entire path portion.
            const s = this.toString();
            const me = this;
            me.#parts = [s];
            me.type = null;
            me.#hasMagic = undefined;
            return [s, unescape_unescape(this.toString()), false, false];
        }
        let bodyDotAllowed = !repeated || allowDot || dot || !startNoDot ?
            ''
            : this.#partsToRegExp(true);
        if (bodyDotAllowed === body) {
            bodyDotAllowed = '';
        }
        if (bodyDotAllowed) {
            body = `(?:${body})(?:${bodyDotAllowed})*?`;
        }
        // an empty !() is exactly equivalent to a starNoEmpty
        let final = '';
        if (this.type === '!' && this.#emptyExt) {
            final = (this.isStart() && !dot ? startNoDot : '') + starNoEmpty;
        }
        else {
            const close = this.type === '!' ?
                // !() must match something,but !(x) can match ''
                '))' +
                    (this.isStart() && !dot && !allowDot ? startNoDot : '') +
                    star +
                    ')'
                : this.type === '@' ? ')'
                    : this.type === '?' ? ')?'
                        : this.type === '+' && bodyDotAllowed ? ')'
                            : this.type === '*' && bodyDotAllowed ? `)?`
                                : `)${this.type}`;
            final = start + body + close;
        }
        return [
            final,
            unescape_unescape(body),
            (this.#hasMagic = !!this.#hasMagic),
            this.#uflag,
        ];
    }
    #flatten() {
        if (!isExtglobAST(this)) {
            for (const p of this.#parts) {
                if (typeof p === 'object') {
                    p.#flatten();
                }
            }
        }
        else {
            // do up to 10 passes to flatten as much as possible
            let iterations = 0;
            let done = false;
            do {
                done = true;
                for (let i = 0; i < this.#parts.length; i++) {
                    const c = this.#parts[i];
                    if (typeof c === 'object') {
                        c.#flatten();
                        if (this.#canAdopt(c)) {
                            done = false;
                            this.#adopt(c, i);
                        }
                        else if (this.#canAdoptWithSpace(c)) {
                            done = false;
                            this.#adoptWithSpace(c, i);
                        }
                        else if (this.#canUsurp(c)) {
                            done = false;
                            this.#usurp(c);
                        }
                    }
                }
            } while (!done && ++iterations < 10);
        }
        this.#toString = undefined;
    }
    #partsToRegExp(dot) {
        return this.#parts
            .map(p => {
            // extglob ASTs should only contain parent ASTs
            /* c8 ignore start */
            if (typeof p === 'string') {
                throw new Error('string type in extglob ast??');
            }
            /* c8 ignore stop */
            // can ignore hasMagic, because extglobs are already always magic
            const [re, _, _hasMagic, uflag] = p.toRegExpSource(dot);
            this.#uflag = this.#uflag || uflag;
            return re;
        })
            .filter(p => !(this.isStart() && this.isEnd()) || !!p)
            .join('|');
    }
    static #parseGlob(glob, hasMagic, noEmpty = false) {
        let escaping = false;
        let re = '';
        let uflag = false;
        // multiple stars that aren't globstars coalesce into one *
        let inStar = false;
        for (let i = 0; i < glob.length; i++) {
            const c = glob.charAt(i);
            if (escaping) {
                escaping = false;
                re += (reSpecials.has(c) ? '\\' : '') + c;
                continue;
            }
            if (c === '*') {
                if (inStar)
                    continue;
                inStar = true;
                re += noEmpty && /^[*]+$/.test(glob) ? starNoEmpty : star;
                hasMagic = true;
                continue;
            }
            else {
                inStar = false;
            }
            if (c === '\\') {
                if (i === glob.length - 1) {
                    re += '\\\\';
                }
                else {
                    escaping = true;
                }
                continue;
            }
            if (c === '[') {
                const [src, needUflag, consumed, magic] = parseClass(glob, i);
                if (consumed) {
                    re += src;
                    uflag = uflag || needUflag;
                    i += consumed - 1;
                    hasMagic = hasMagic || magic;
                    continue;
                }
            }
            if (c === '?') {
                re += qmark;
                hasMagic = true;
                continue;
            }
            re += regExpEscape(c);
        }
        return [re, unescape_unescape(glob), !!hasMagic, uflag];
    }
}
_a = AST;
//# sourceMappingURL=ast.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/escape.js
/**
 * Escape all magic characters in a glob pattern.
 *
 * If the {@link MinimatchOptions.windowsPathsNoEscape}
 * option is used, then characters are escaped by wrapping in `[]`, because
 * a magic character wrapped in a character class can only be satisfied by
 * that exact character.  In this mode, `\` is _not_ escaped, because it is
 * not interpreted as a magic character, but instead as a path separator.
 *
 * If the {@link MinimatchOptions.magicalBraces} option is used,
 * then braces (`{` and `}`) will be escaped.
 */
const escape_escape = (s, { windowsPathsNoEscape = false, magicalBraces = false, } = {}) => {
    // don't need to escape +@! because we escape the parens
    // that make those magic, and escaping ! as [!] isn't valid,
    // because [!]] is a valid glob class meaning not ']'.
    if (magicalBraces) {
        return windowsPathsNoEscape ?
            s.replace(/[?*()[\]{}]/g, '[$&]')
            : s.replace(/[?*()[\]\\{}]/g, '\\$&');
    }
    return windowsPathsNoEscape ?
        s.replace(/[?*()[\]]/g, '[$&]')
        : s.replace(/[?*()[\]\\]/g, '\\$&');
};
//# sourceMappingURL=escape.js.map
;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/index.js





const minimatch = (p, pattern, options = {}) => {
    assertValidPattern(pattern);
    // shortcut: comments match nothing.
    if (!options.nocomment && pattern.charAt(0) === '#') {
        return false;
    }
    return new Minimatch(pattern, options).match(p);
};
// Optimized checking for the most common glob patterns.
const starDotExtRE = /^\*+([^+@!?*[(]*)$/;
const starDotExtTest = (ext) => (f) => !f.startsWith('.') && f.endsWith(ext);
const starDotExtTestDot = (ext) => (f) => f.endsWith(ext);
const starDotExtTestNocase = (ext) => {
    ext = ext.toLowerCase();
    return (f) => !f.startsWith('.') && f.toLowerCase().endsWith(ext);
};
const starDotExtTestNocaseDot = (ext) => {
    ext = ext.toLowerCase();
    return (f) => f.toLowerCase().endsWith(ext);
};
const starDotStarRE = /^\*+\.\*+$/;
const starDotStarTest = (f) => !f.startsWith('.') && f.includes('.');
const starDotStarTestDot = (f) => f !== '.' && f !== '..' && f.includes('.');
const dotStarRE = /^\.\*+$/;
const dotStarTest = (f) => f !== '.' && f !== '..' && f.startsWith('.');
const starRE = /^\*+$/;
const starTest = (f) => f.length !== 0 && !f.startsWith('.');
const starTestDot = (f) => f.length !== 0 && f !== '.' && f !== '..';
const qmarksRE = /^\?+([^+@!?*[(]*)?$/;
const qmarksTestNocase = ([$0, ext = '']) => {
    const noext = qmarksTestNoExt([$0]);
    if (!ext)
        return noext;
    ext = ext.toLowerCase();
    return (f) => noext(f) && f.toLowerCase().endsWith(ext);
};
const qmarksTestNocaseDot = ([$0, ext = '']) => {
    const noext = qmarksTestNoExtDot([$0]);
    if (!ext)
        return noext;
    ext = ext.toLowerCase();
    return (f) => noext(f) && f.toLowerCase().endsWith(ext);
};
const qmarksTestDot = ([$0, ext = '']) => {
    const noext = qmarksTestNoExtDot([$0]);
    return !ext ? noext : (f) => noext(f) && f.endsWith(ext);
};
const qmarksTest = ([$0, ext = '']) => {
    const noext = qmarksTestNoExt([$0]);
    return !ext ? noext : (f) => noext(f) && f.endsWith(ext);
};
const qmarksTestNoExt = ([$0]) => {
    const len = $0.length;
    return (f) => f.length === len && !f.startsWith('.');
};
const qmarksTestNoExtDot = ([$0]) => {
    const len = $0.length;
    return (f) => f.length === len && f !== '.' && f !== '..';
};
/* c8 ignore start */
const defaultPlatform = (typeof process === 'object' && process ?
    (typeof process.env === 'object' &&
        process.env &&
        process.env.__MINIMATCH_TESTING_PLATFORM__) ||
        process.platform
    : 'posix');
const esm_path = {
    win32: { sep: '\\' },
    posix: { sep: '/' },
};
/* c8 ignore stop */
const sep = defaultPlatform === 'win32' ? esm_path.win32.sep : esm_path.posix.sep;
minimatch.sep = sep;
const GLOBSTAR = Symbol('globstar **');
minimatch.GLOBSTAR = GLOBSTAR;
// any single thing other than /
// don't need to escape / when using new RegExp()
const esm_qmark = '[^/]';
// * => any number of characters
const esm_star = esm_qmark + '*?';
// ** when dots are allowed.  Anything goes, except .. and .
// not (^ or / followed by one or two dots followed by $ or /),
// followed by anything, any number of times.
const twoStarDot = '(?:(?!(?:\\/|^)(?:\\.{1,2})($|\\/)).)*?';
// not a ^ or / followed by a dot,
// followed by anything, any number of times.
const twoStarNoDot = '(?:(?!(?:\\/|^)\\.).)*?';
const filter = (pattern, options = {}) => (p) => minimatch(p, pattern, options);
minimatch.filter = filter;
const ext = (a, b = {}) => Object.assign({}, a, b);
const defaults = (def) => {
    if (!def || typeof def !== 'object' || !Object.keys(def).length) {
        return minimatch;
    }
    const orig = minimatch;
    const m = (p, pattern, options = {}) => orig(p, pattern, ext(def, options));
    return Object.assign(m, {
        Minimatch: class Minimatch extends orig.Minimatch {
            constructor(pattern, options = {}) {
                super(pattern, ext(def, options));
            }
            static defaults(options) {
                return orig.defaults(ext(def, options)).Minimatch;
            }
        },
        AST: class AST extends orig.AST {
            /* c8 ignore start */
            constructor(type, parent, options = {}) {
                super(type, parent, ext(def, options));
            }
            /* c8 ignore stop */
            static fromGlob(pattern, options = {}) {
                return orig.AST.fromGlob(pattern, ext(def, options));
            }
        },
        unescape: (s, options = {}) => orig.unescape(s, ext(def, options)),
        escape: (s, options = {}) => orig.escape(s, ext(def, options)),
        filter: (pattern, options = {}) => orig.filter(pattern, ext(def, options)),
        defaults: (options) => orig.defaults(ext(def, options)),
        makeRe: (pattern, options = {}) => orig.makeRe(pattern, ext(def, options)),
        braceExpand: (pattern, options = {}) => orig.braceExpand(pattern, ext(def, options)),
        match: (list, pattern, options = {}) => orig.match(list, pattern, ext(def, options)),
        sep: orig.sep,
        GLOBSTAR: GLOBSTAR,
    });
};
minimatch.defaults = defaults;
// Brace expansion:
// a{b,c}d -> abd acd
// a{b,}c -> abc ac
// a{0..3}d -> a0d a1d a2d a3d
// a{b,c{d,e}f}g -> abg acdfg acefg
// a{b,c}d{e,f}g -> abdeg acdeg abdeg abdfg
//
// Invalid sets are not expanded.
// a{2..}b -> a{2..}b
// a{b}c -> a{b}c
const braceExpand = (pattern, options = {}) => {
    assertValidPattern(pattern);
    // Thanks to Yeting Li <https://github.com/yetingli> for
    // improving this regexp to avoid a ReDOS vulnerability.
    if (options.nobrace || !/\{(?:(?!\{).)*\}/.test(pattern)) {
        // shortcut. no need to expand.
        return [pattern];
    }
    return refuse(pattern, { max: options.braceExpandMax });
};
minimatch.braceExpand = braceExpand;
// parse a component of the expanded set.
// At this point, no pattern may contain "/" in it
// so we're going to return a 2d array, where each entry is the full
// pattern, split on '/', and then turned into a regular expression.
// A regexp is made at the end which joins each array with an
// escaped /, and another full one which joins each regexp with |.
//
// Following the lead of Bash 4.1, note that "**" only has special meaning
// when it is the *only* thing in a path portion.  Otherwise, any series
// of * is equivalent to a single *.  Globstar behavior is enabled by
// default, and can be disabled by setting options.noglobstar.
const makeRe = (pattern, options = {}) => new Minimatch(pattern, options).makeRe();
minimatch.makeRe = makeRe;
const match = (list, pattern, options = {}) => {
    const mm = new Minimatch(pattern, options);
    list = list.filter(f => mm.match(f));
    if (mm.options.nonull && !list.length) {
        list.push(pattern);
    }
    return list;
};
minimatch.match = match;
// replace stuff like \* with *
const globMagic = /[?*]|[+@!]\(.*?\)|\[|\]/;
const esm_regExpEscape = (s) => s.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&');
class Minimatch {
    options;
    set;
    pattern;
    windowsPathsNoEscape;
    nonegate;
    negate;
    comment;
    empty;
    preserveMultipleSlashes;
    partial;
    globSet;
    globParts;
    nocase;
    isWindows;
    platform;
    windowsNoMagicRoot;
    maxGlobstarRecursion;
    regexp;
    constructor(pattern, options = {}) {
        assertValidPattern(pattern);
        options = options || {};
        this.options = options;
        this.maxGlobstarRecursion = options.maxGlobstarRecursion ?? 200;
        this.pattern = pattern;
        this.platform = options.platform || defaultPlatform;
        this.isWindows = this.platform === 'win32';
        // avoid the annoying deprecation flag lol
        const awe = ('allowWindow' + 'sEscape');
        this.windowsPathsNoEscape =
            !!options.windowsPathsNoEscape || options[awe] === false;
        if (this.windowsPathsNoEscape) {
            this.pattern = this.pattern.replace(/\\/g, '/');
        }
        this.preserveMultipleSlashes = !!options.preserveMultipleSlashes;
        this.regexp = null;
        this.negate = false;
        this.nonegate = !!options.nonegate;
        this.comment = false;
        this.empty = false;
        this.partial = !!options.partial;
        this.nocase = !!this.options.nocase;
        this.windowsNoMagicRoot =
            options.windowsNoMagicRoot !== undefined ?
                options.windowsNoMagicRoot
                : !!(this.isWindows && this.nocase);
        this.globSet = [];
        this.globParts = [];
        this.set = [];
        // make the set of regexps etc.
        this.make();
    }
    hasMagic() {
        if (this.options.magicalBraces && this.set.length > 1) {
            return true;
        }
        for (const pattern of this.set) {
            for (const part of pattern) {
                if (typeof part !== 'string')
                    return true;
            }
        }
        return false;
    }
    debug(..._) { }
    make() {
        const pattern = this.pattern;
        const options = this.options;
        // empty patterns and comments match nothing.
        if (!options.nocomment && pattern.charAt(0) === '#') {
            this.comment = true;
            return;
        }
        if (!pattern) {
            this.empty = true;
            return;
        }
        // step 1: figure out negation, etc.
        this.parseNegate();
        // step 2: expand braces
        this.globSet = [...new Set(this.braceExpand())];
        if (options.debug) {
            //oxlint-disable-next-line no-console
            this.debug = (...args) => console.error(...args);
        }
        this.debug(this.pattern, this.globSet);
        // step 3: now we have a set, so turn each one into a series of
        // path-portion matching patterns.
        // These will be regexps, except in the case of "**", which is
        // set to the GLOBSTAR object for globstar behavior,
        // and will not contain any / characters
        //
        // First, we preprocess to make the glob pattern sets a bit simpler
        // and deduped.  There are some perf-killing patterns that can cause
        // problems with a glob walk, but we can simplify them down a bit.
        const rawGlobParts = this.globSet.map(s => this.slashSplit(s));
        this.globParts = this.preprocess(rawGlobParts);
        this.debug(this.pattern, this.globParts);
        // glob --> regexps
        let set = this.globParts.map((s, _, __) => {
            if (this.isWindows && this.windowsNoMagicRoot) {
                // check if it's a drive or unc path.
                const isUNC = s[0] === '' &&
                    s[1] === '' &&
                    (s[2] === '?' || !globMagic.test(s[2])) &&
                    !globMagic.test(s[3]);
                const isDrive = /^[a-z]:/i.test(s[0]);
                if (isUNC) {
                    return [
                        ...s.slice(0, 4),
                        ...s.slice(4).map(ss => this.parse(ss)),
                    ];
                }
                else if (isDrive) {
                    return [s[0], ...s.slice(1).map(ss => this.parse(ss))];
                }
            }
            return s.map(ss => this.parse(ss));
        });
        this.debug(this.pattern, set);
        // filter out everything that didn't compile properly.
        this.set = set.filter(s => s.indexOf(false) === -1);
        // do not treat the ? in UNC paths as magic
        if (this.isWindows) {
            for (let i = 0; i < this.set.length; i++) {
                const p = this.set[i];
                if (p[0] === '' &&
                    p[1] === '' &&
                    this.globParts[i][2] === '?' &&
                    typeof p[3] === 'string' &&
                    /^[a-z]:$/i.test(p[3])) {
                    p[2] = '?';
                }
            }
        }
        this.debug(this.pattern, this.set);
    }
    // various transforms to equivalent pattern sets that are
    // faster to process in a filesystem walk.  The goal is to
    // eliminate what we can, and push all ** patterns as far
    // to the right as possible, even if it increases the number
    // of patterns that we have to process.
    preprocess(globParts) {
        // if we're not in globstar mode, then turn ** into *
        if (this.options.noglobstar) {
            for (const partset of globParts) {
                for (let j = 0; j < partset.length; j++) {
                    if (partset[j] === '**') {
                        partset[j] = '*';
                    }
                }
            }
        }
        const { optimizationLevel = 1 } = this.options;
        if (optimizationLevel >= 2) {
            // aggressive optimization for the purpose of fs walking
            globParts = this.firstPhasePreProcess(globParts);
            globParts = this.secondPhasePreProcess(globParts);
        }
        else if (optimizationLevel >= 1) {
            // just basic optimizations to remove some .. parts
            globParts = this.levelOneOptimize(globParts);
        }
        else {
            // just collapse multiple ** portions into one
            globParts = this.adjascentGlobstarOptimize(globParts);
        }
        return globParts;
    }
    // just get rid of adjascent ** portions
    adjascentGlobstarOptimize(globParts) {
        return globParts.map(parts => {
            let gs = -1;
            while (-1 !== (gs = parts.indexOf('**', gs + 1))) {
                let i = gs;
                while (parts[i + 1] === '**') {
                    i++;
                }
                if (i !== gs) {
                    parts.splice(gs, i - gs);
                }
            }
            return parts;
        });
    }
    // get rid of adjascent ** and resolve .. portions
    levelOneOptimize(globParts) {
        return globParts.map(parts => {
            parts = parts.reduce((set, part) => {
                const prev = set[set.length - 1];
                if (part === '**' && prev === '**') {
                    return set;
                }
                if (part === '..') {
                    if (prev && prev !== '..' && prev !== '.' && prev !== '**') {
                        set.pop();
                        return set;
                    }
                }
                set.push(part);
                return set;
            }, []);
            return parts.length === 0 ? [''] : parts;
        });
    }
    levelTwoFileOptimize(parts) {
        if (!Array.isArray(parts)) {
            parts = this.slashSplit(parts);
        }
        let didSomething = false;
        do {
            didSomething = false;
            // <pre>/<e>/<rest> -> <pre>/<rest>
            if (!this.preserveMultipleSlashes) {
                for (let i = 1; i < parts.length - 1; i++) {
                    const p = parts[i];
                    // don't squeeze out UNC patterns
                    if (i === 1 && p === '' && parts[0] === '')
                        continue;
                    if (p === '.' || p === '') {
                        didSomething = true;
                        parts.splice(i, 1);
                        i--;
                    }
                }
                if (parts[0] === '.' &&
                    parts.length === 2 &&
                    (parts[1] === '.' || parts[1] === '')) {
                    didSomething = true;
                    parts.pop();
                }
            }
            // <pre>/<p>/../<rest> -> <pre>/<rest>
            let dd = 0;
            while (-1 !== (dd = parts.indexOf('..', dd + 1))) {
                const p = parts[dd - 1];
                if (p &&
                    p !== '.' &&
                    p !== '..' &&
                    p !== '**' &&
                    !(this.isWindows && /^[a-z]:$/i.test(p))) {
                    didSomething = true;
                    parts.splice(dd - 1, 2);
                    dd -= 2;
                }
            }
        } while (didSomething);
        return parts.length === 0 ? [''] : parts;
    }
    // First phase: single-pattern processing
    // <pre> is 1 or more portions
    // <rest> is 1 or more portions
    // <p> is any portion other than ., .., '', or **
    // <e> is . or ''
    //
    // **/.. is *brutal* for filesystem walking performance, because
    // it effectively resets the recursive walk each time it occurs,
    // and ** cannot be reduced out by a .. pattern part like a regexp
    // or most strings (other than .., ., and '') can be.
    //
    // <pre>/**/../<p>/<p>/<rest> -> {<pre>/../<p>/<p>/<rest>,<pre>/**/<p>/<p>/<rest>}
    // <pre>/<e>/<rest> -> <pre>/<rest>
    // <pre>/<p>/../<rest> -> <pre>/<rest>
    // **/**/<rest> -> **/<rest>
    //
    // **/*/<rest> -> */**/<rest> <== not valid because ** doesn't follow
    // this WOULD be allowed if ** did follow symlinks, or * didn't
    firstPhasePreProcess(globParts) {
        let didSomething = false;
        do {
            didSomething = false;
            // <pre>/**/../<p>/<p>/<rest> -> {<pre>/../<p>/<p>/<rest>,<pre>/**/<p>/<p>/<rest>}
            for (let parts of globParts) {
                let gs = -1;
                while (-1 !== (gs = parts.indexOf('**', gs + 1))) {
                    let gss = gs;
                    while (parts[gss + 1] === '**') {
                        // <pre>/**/**/<rest> -> <pre>/**/<rest>
                        gss++;
                    }
                    // eg, if gs is 2 and gss is 4, that means we have 3 **
                    // parts, and can remove 2 of them.
                    if (gss > gs) {
                        parts.splice(gs + 1, gss - gs);
                    }
                    let next = parts[gs + 1];
                    const p = parts[gs + 2];
                    const p2 = parts[gs + 3];
                    if (next !== '..')
                        continue;
                    if (!p ||
                        p === '.' ||
                        p === '..' ||
                        !p2 ||
                        p2 === '.' ||
                        p2 === '..') {
                        continue;
                    }
                    didSomething = true;
                    // edit parts in place, and push the new one
                    parts.splice(gs, 1);
                    const other = parts.slice(0);
                    other[gs] = '**';
                    globParts.push(other);
                    gs--;
                }
                // <pre>/<e>/<rest> -> <pre>/<rest>
                if (!this.preserveMultipleSlashes) {
                    for (let i = 1; i < parts.length - 1; i++) {
                        const p = parts[i];
                        // don't squeeze out UNC patterns
                        if (i === 1 && p === '' && parts[0] === '')
                            continue;
                        if (p === '.' || p === '') {
                            didSomething = true;
                            parts.splice(i, 1);
                            i--;
                        }
                    }
                    if (parts[0] === '.' &&
                        parts.length === 2 &&
                        (parts[1] === '.' || parts[1] === '')) {
                        didSomething = true;
                        parts.pop();
                    }
                }
                // <pre>/<p>/../<rest> -> <pre>/<rest>
                let dd = 0;
                while (-1 !== (dd = parts.indexOf('..', dd + 1))) {
                    const p = parts[dd - 1];
                    if (p && p !== '.' && p !== '..' && p !== '**') {
                        didSomething = true;
                        const needDot = dd === 1 && parts[dd + 1] === '**';
                        const splin = needDot ? ['.'] : [];
                        parts.splice(dd - 1, 2, ...splin);
                        if (parts.length === 0)
                            parts.push('');
                        dd -= 2;
                    }
                }
            }
        } while (didSomething);
        return globParts;
    }
    // second phase: multi-pattern dedupes
    // {<pre>/*/<rest>,<pre>/<p>/<rest>} -> <pre>/*/<rest>
    // {<pre>/<rest>,<pre>/<rest>} -> <pre>/<rest>
    // {<pre>/**/<rest>,<pre>/<rest>} -> <pre>/**/<rest>
    //
    // {<pre>/**/<rest>,<pre>/**/<p>/<rest>} -> <pre>/**/<rest>
    // ^-- not valid because ** doens't follow symlinks
    secondPhasePreProcess(globParts) {
        for (let i = 0; i < globParts.length - 1; i++) {
            for (let j = i + 1; j < globParts.length; j++) {
                const matched = this.partsMatch(globParts[i], globParts[j], !this.preserveMultipleSlashes);
                if (matched) {
                    globParts[i] = [];
                    globParts[j] = matched;
                    break;
                }
            }
        }
        return globParts.filter(gs => gs.length);
    }
    partsMatch(a, b, emptyGSMatch = false) {
        let ai = 0;
        let bi = 0;
        let result = [];
        let which = '';
        while (ai < a.length && bi < b.length) {
            if (a[ai] === b[bi]) {
                result.push(which === 'b' ? b[bi] : a[ai]);
                ai++;
                bi++;
            }
            else if (emptyGSMatch && a[ai] === '**' && b[bi] === a[ai + 1]) {
                result.push(a[ai]);
                ai++;
            }
            else if (emptyGSMatch && b[bi] === '**' && a[ai] === b[bi + 1]) {
                result.push(b[bi]);
                bi++;
            }
            else if (a[ai] === '*' &&
                b[bi] &&
                (this.options.dot || !b[bi].startsWith('.')) &&
                b[bi] !== '**') {
                if (which === 'b')
                    return false;
                which = 'a';
                result.push(a[ai]);
                ai++;
                bi++;
            }
            else if (b[bi] === '*' &&
                a[ai] &&
                (this.options.dot || !a[ai].startsWith('.')) &&
                a[ai] !== '**') {
                if (which === 'a')
                    return false;
                which = 'b';
                result.push(b[bi]);
                ai++;
                bi++;
            }
            else {
                return false;
            }
        }
        // if we fall out of the loop, it means they two are identical
        // as long as their lengths match
        return a.length === b.length && result;
    }
    parseNegate() {
        if (this.nonegate)
            return;
        const pattern = this.pattern;
        let negate = false;
        let negateOffset = 0;
        for (let i = 0; i < pattern.length && pattern.charAt(i) === '!'; i++) {
            negate = !negate;
            negateOffset++;
        }
        if (negateOffset)
            this.pattern = pattern.slice(negateOffset);
        this.negate = negate;
    }
    // set partial to true to test if, for example,
    // "/a/b" matches the start of "/*/b/*/d"
    // Partial means, if you run out of file before you run
    // out of pattern, then that's fine, as long as all
    // the parts match.
    matchOne(file, pattern, partial = false) {
        let fileStartIndex = 0;
        let patternStartIndex = 0;
        // UNC paths like //?/X:/... can match X:/... and vice versa
        // Drive letters in absolute drive or unc paths are always compared
        // case-insensitively.
        if (this.isWindows) {
            const fileDrive = typeof file[0] === 'string' && /^[a-z]:$/i.test(file[0]);
            const fileUNC = !fileDrive &&
                file[0] === '' &&
                file[1] === '' &&
                file[2] === '?' &&
                /^[a-z]:$/i.test(file[3]);
            const patternDrive = typeof pattern[0] === 'string' && /^[a-z]:$/i.test(pattern[0]);
            const patternUNC = !patternDrive &&
                pattern[0] === '' &&
                pattern[1] === '' &&
                pattern[2] === '?' &&
                typeof pattern[3] === 'string' &&
                /^[a-z]:$/i.test(pattern[3]);
            const fdi = fileUNC ? 3
                : fileDrive ? 0
                    : undefined;
            const pdi = patternUNC ? 3
                : patternDrive ? 0
                    : undefined;
            if (typeof fdi === 'number' && typeof pdi === 'number') {
                const [fd, pd] = [
                    file[fdi],
                    pattern[pdi],
                ];
                // start matching at the drive letter index of each
                if (fd.toLowerCase() === pd.toLowerCase()) {
                    pattern[pdi] = fd;
                    patternStartIndex = pdi;
                    fileStartIndex = fdi;
                }
            }
        }
        // resolve and reduce . and .. portions in the file as well.
        // don't need to do the second phase, because it's only one string[]
        const { optimizationLevel = 1 } = this.options;
        if (optimizationLevel >= 2) {
            file = this.levelTwoFileOptimize(file);
        }
        if (pattern.includes(GLOBSTAR)) {
            return this.#matchGlobstar(file, pattern, partial, fileStartIndex, patternStartIndex);
        }
        return this.#matchOne(file, pattern, partial, fileStartIndex, patternStartIndex);
    }
    #matchGlobstar(file, pattern, partial, fileIndex, patternIndex) {
        // split the pattern into head, tail, and middle of ** delimited parts
        const firstgs = pattern.indexOf(GLOBSTAR, patternIndex);
        const lastgs = pattern.lastIndexOf(GLOBSTAR);
        // split the pattern up into globstar-delimited sections
        // the tail has to be at the end, and the others just have
        // to be found in order from the head.
        const [head, body, tail] = partial ?
            [
                pattern.slice(patternIndex, firstgs),
                pattern.slice(firstgs + 1),
                [],
            ]
            : [
                pattern.slice(patternIndex, firstgs),
                pattern.slice(firstgs + 1, lastgs),
                pattern.slice(lastgs + 1),
            ];
        // check the head, from the current file/pattern index.
        if (head.length) {
            const fileHead = file.slice(fileIndex, fileIndex + head.length);
            if (!this.#matchOne(fileHead, head, partial, 0, 0)) {
                return false;
            }
            fileIndex += head.length;
            patternIndex += head.length;
        }
        // now we know the head matches!
        // if the last portion is not empty, it MUST match the end
        // check the tail
        let fileTailMatch = 0;
        if (tail.length) {
            // if head + tail > file, then we cannot possibly match
            if (tail.length + fileIndex > file.length)
                return false;
            // try to match the tail
            let tailStart = file.length - tail.length;
            if (this.#matchOne(file, tail, partial, tailStart, 0)) {
                fileTailMatch = tail.length;
            }
            else {
                // affordance for stuff like a/**/* matching a/b/
                // if the last file portion is '', and there's more to the pattern
                // then try without the '' bit.
                if (file[file.length - 1] !== '' ||
                    fileIndex + tail.length === file.length) {
                    return false;
                }
                tailStart--;
                if (!this.#matchOne(file, tail, partial, tailStart, 0)) {
                    return false;
                }
                fileTailMatch = tail.length + 1;
            }
        }
        // now we know the tail matches!
        // the middle is zero or more portions wrapped in **, possibly
        // containing more ** sections.
        // so a/**/b/**/c/**/d has become **/b/**/c/**
        // if it's empty, it means a/**/b, just verify we have no bad dots
        // if there's no tail, so it ends on /**, then we must have *something*
        // after the head, or it's not a matc
        if (!body.length) {
            let sawSome = !!fileTailMatch;
            for (let i = fileIndex; i < file.length - fileTailMatch; i++) {
                const f = String(file[i]);
                sawSome = true;
                if (f === '.' ||
                    f === '..' ||
                    (!this.options.dot && f.startsWith('.'))) {
                    return false;
                }
            }
            // in partial mode, we just need to get past all file parts
            return partial || sawSome;
        }
        // now we know that there's one or more body sections, which can
        // be matched anywhere from the 0 index (because the head was pruned)
        // through to the length-fileTailMatch index.
        // split the body up into sections, and note the minimum index it can
        // be found at (start with the length of all previous segments)
        // [section, before, after]
        const bodySegments = [[[], 0]];
        let currentBody = bodySegments[0];
        let nonGsParts = 0;
        const nonGsPartsSums = [0];
        for (const b of body) {
            if (b === GLOBSTAR) {
                nonGsPartsSums.push(nonGsParts);
                currentBody = [[], 0];
                bodySegments.push(currentBody);
            }
            else {
                currentBody[0].push(b);
                nonGsParts++;
            }
        }
        let i = bodySegments.length - 1;
        const fileLength = file.length - fileTailMatch;
        for (const b of bodySegments) {
            b[1] = fileLength - (nonGsPartsSums[i--] + b[0].length);
        }
        return !!this.#matchGlobStarBodySections(file, bodySegments, fileIndex, 0, partial, 0, !!fileTailMatch);
    }
    // return false for "nope, not matching"
    // return null for "not matching, cannot keep trying"
    #matchGlobStarBodySections(file, 
    // pattern section, last possible position for it
    bodySegments, fileIndex, bodyIndex, partial, globStarDepth, sawTail) {
        // take the first body segment, and walk from fileIndex to its "after"
        // value at the end
        // If it doesn't match at that position, we increment, until we hit
        // that final possible position, and give up.
        // If it does match, then advance and try to rest.
        // If any of them fail we keep walking forward.
        // this is still a bit recursively painful, but it's more constrained
        // than previous implementations, because we never test something that
        // can't possibly be a valid matching condition.
        const bs = bodySegments[bodyIndex];
        if (!bs) {
            // just make sure that there's no bad dots
            for (let i = fileIndex; i < file.length; i++) {
                sawTail = true;
                const f = file[i];
                if (f === '.' ||
                    f === '..' ||
                    (!this.options.dot && f.startsWith('.'))) {
                    return false;
                }
            }
            return sawTail;
        }
        // have a non-globstar body section to test
        const [body, after] = bs;
        while (fileIndex <= after) {
            const m = this.#matchOne(file.slice(0, fileIndex + body.length), body, partial, fileIndex, 0);
            // if limit exceeded, no match. intentional false negative,
            // acceptable break in correctness for security.
            if (m && globStarDepth < this.maxGlobstarRecursion) {
                // match! see if the rest match. if so, we're done!
                const sub = this.#matchGlobStarBodySections(file, bodySegments, fileIndex + body.length, bodyIndex + 1, partial, globStarDepth + 1, sawTail);
                if (sub !== false) {
                    return sub;
                }
            }
            const f = file[fileIndex];
            if (f === '.' ||
                f === '..' ||
                (!this.options.dot && f.startsWith('.'))) {
                return false;
            }
            fileIndex++;
        }
        // walked off. no point continuing
        return partial || null;
    }
    #matchOne(file, pattern, partial, fileIndex, patternIndex) {
        let fi;
        let pi;
        let pl;
        let fl;
        for (fi = fileIndex,
            pi = patternIndex,
            fl = file.length,
            pl = pattern.length; fi < fl && pi < pl; fi++, pi++) {
            this.debug('matchOne loop');
            let p = pattern[pi];
            let f = file[fi];
            this.debug(pattern, p, f);
            // should be impossible.
            // some invalid regexp stuff in the set.
            /* c8 ignore start */
            if (p === false || p === GLOBSTAR) {
                return false;
            }
            /* c8 ignore stop */
            // something other than **
            // non-magic patterns just have to match exactly
            // patterns with magic have been turned into regexps.
            let hit;
            if (typeof p === 'string') {
                hit = f === p;
                this.debug('string match', p, f, hit);
            }
            else {
                hit = p.test(f);
                this.debug('pattern match', p, f, hit);
            }
            if (!hit)
                return false;
        }
        // Note: ending in / means that we'll get a final ""
        // at the end of the pattern.  This can only match a
        // corresponding "" at the end of the file.
        // If the file ends in /, then it can only match a
        // a pattern that ends in /, unless the pattern just
        // doesn't have any more for it. But, a/b/ should *not*
        // match "a/b/*", even though "" matches against the
        // [^/]*? pattern, except in partial mode, where it might
        // simply not be reached yet.
        // However, a/b/ should still satisfy a/*
        // now either we fell off the end of the pattern, or we're done.
        if (fi === fl && pi === pl) {
            // ran out of pattern and filename at the same time.
            // an exact hit!
            return true;
        }
        else if (fi === fl) {
            // ran out of file, but still had pattern left.
            // this is ok if we're doing the match as part of
            // a glob fs traversal.
            return partial;
        }
        else if (pi === pl) {
            // ran out of pattern, still have file left.
            // this is only acceptable if we're on the very last
            // empty segment of a file with a trailing slash.
            // a/* should match a/b/
            return fi === fl - 1 && file[fi] === '';
            /* c8 ignore start */
        }
        else {
            // should be unreachable.
            throw new Error('wtf?');
        }
        /* c8 ignore stop */
    }
    braceExpand() {
        return braceExpand(this.pattern, this.options);
    }
    parse(pattern) {
        assertValidPattern(pattern);
        const options = this.options;
        // shortcuts
        if (pattern === '**')
            return GLOBSTAR;
        if (pattern === '')
            return '';
        // far and away, the most common glob pattern parts are
        // *, *.*, and *.<ext>  Add a fast check method for those.
        let m;
        let fastTest = null;
        if ((m = pattern.match(starRE))) {
            fastTest = options.dot ? starTestDot : starTest;
        }
        else if ((m = pattern.match(starDotExtRE))) {
            fastTest = (options.nocase ?
                options.dot ?
                    starDotExtTestNocaseDot
                    : starDotExtTestNocase
                : options.dot ? starDotExtTestDot
                    : starDotExtTest)(m[1]);
        }
        else if ((m = pattern.match(qmarksRE))) {
            fastTest = (options.nocase ?
                options.dot ?
                    qmarksTestNocaseDot
                    : qmarksTestNocase
                : options.dot ? qmarksTestDot
                    : qmarksTest)(m);
        }
        else if ((m = pattern.match(starDotStarRE))) {
            fastTest = options.dot ? starDotStarTestDot : starDotStarTest;
        }
        else if ((m = pattern.match(dotStarRE))) {
            fastTest = dotStarTest;
        }
        const re = AST.fromGlob(pattern, this.options).toMMPattern();
        if (fastTest && typeof re === 'object') {
            // Avoids overriding in frozen environments
            Reflect.defineProperty(re, 'test', { value: fastTest });
        }
        return re;
    }
    makeRe() {
        if (this.regexp || this.regexp === false)
            return this.regexp;
        // at this point, this.set is a 2d array of partial
        // pattern strings, or "**".
        //
        // It's better to use .match().  This function shouldn't
        // be used, really, but it's pretty convenient sometimes,
        // when you just want to work with a regex.
        const set = this.set;
        if (!set.length) {
            this.regexp = false;
            return this.regexp;
        }
        const options = this.options;
        const twoStar = options.noglobstar ? esm_star
            : options.dot ? twoStarDot
                : twoStarNoDot;
        const flags = new Set(options.nocase ? ['i'] : []);
        // regexpify non-globstar patterns
        // if ** is only item, then we just do one twoStar
        // if ** is first, and there are more, prepend (\/|twoStar\/)? to next
        // if ** is last, append (\/twoStar|) to previous
        // if ** is in the middle, append (\/|\/twoStar\/) to previous
        // then filter out GLOBSTAR symbols
        let re = set
            .map(pattern => {
            const pp = pattern.map(p => {
                if (p instanceof RegExp) {
                    for (const f of p.flags.split(''))
                        flags.add(f);
                }
                return (typeof p === 'string' ? esm_regExpEscape(p)
                    : p === GLOBSTAR ? GLOBSTAR
                        : p._src);
            });
            pp.forEach((p, i) => {
                const next = pp[i + 1];
                const prev = pp[i - 1];
                if (p !== GLOBSTAR || prev === GLOBSTAR) {
                    return;
                }
                if (prev === undefined) {
                    if (next !== undefined && next !== GLOBSTAR) {
                        pp[i + 1] = '(?:\\/|' + twoStar + '\\/)?' + next;
                    }
                    else {
                        pp[i] = twoStar;
                    }
                }
                else if (next === undefined) {
                    pp[i - 1] = prev + '(?:\\/|\\/' + twoStar + ')?';
                }
                else if (next !== GLOBSTAR) {
                    pp[i - 1] = prev + '(?:\\/|\\/' + twoStar + '\\/)' + next;
                    pp[i + 1] = GLOBSTAR;
                }
            });
            const filtered = pp.filter(p => p !== GLOBSTAR);
            // For partial matches, we need to make the pattern match
            // any prefix of the full path. We do this by generating
            // alternative patterns that match progressively longer prefixes.
            if (this.partial && filtered.length >= 1) {
                const prefixes = [];
                for (let i = 1; i <= filtered.length; i++) {
                    prefixes.push(filtered.slice(0, i).join('/'));
                }
                return '(?:' + prefixes.join('|') + ')';
            }
            return filtered.join('/');
        })
            .join('|');
        // need to wrap in parens if we had more than one thing with |,
        // otherwise only the first will be anchored to ^ and the last to $
        const [open, close] = set.length > 1 ? ['(?:', ')'] : ['', ''];
        // must match entire pattern
        // ending in a * or ** will make it less strict.
        re = '^' + open + re + close + '$';
        // In partial mode, '/' should always match as it's a valid prefix for any pattern
        if (this.partial) {
            re = '^(?:\\/|' + open + re.slice(1, -1) + close + ')$';
        }
        // can match anything, as long as it's not this.
        if (this.negate)
            re = '^(?!' + re + ').+$';
        try {
            this.regexp = new RegExp(re, [...flags].join(''));
            /* c8 ignore start */
        }
        catch {
            // should be impossible
            this.regexp = false;
        }
        /* c8 ignore stop */
        return this.regexp;
    }
    slashSplit(p) {
        // if p starts with // on windows, we preserve that
        // so that UNC paths aren't broken.  Otherwise, any number of
        // / characters are coalesced into one, unless
        // preserveMultipleSlashes is set to true.
        if (this.preserveMultipleSlashes) {
            return p.split('/');
        }
        else if (this.isWindows && /^\/\/[^/]+/.test(p)) {
            // add an extra '' for the one we lose
            return ['', ...p.split(/\/+/)];
        }
        else {
            return p.split(/\/+/);
        }
    }
    match(f, partial = this.partial) {
        this.debug('match', f, this.pattern);
        // short-circuit in the case of busted things.
        // comments, etc.
        if (this.comment) {
            return false;
        }
        if (this.empty) {
            return f === '';
        }
        if (f === '/' && partial) {
            return true;
        }
        const options = this.options;
        // windows: need to use /, not \
        if (this.isWindows) {
            f = f.split('\\').join('/');
        }
        // treat the test path as a set of pathparts.
        const ff = this.slashSplit(f);
        this.debug(this.pattern, 'split', ff);
        // just ONE of the pattern sets in this.set needs to match
        // in order for it to be valid.  If negating, then just one
        // match means that we have failed.
        // Either way, return on the first hit.
        const set = this.set;
        this.debug(this.pattern, 'set', set);
        // Find the basename of the path by looking for the last non-empty segment
        let filename = ff[ff.length - 1];
        if (!filename) {
            for (let i = ff.length - 2; !filename && i >= 0; i--) {
                filename = ff[i];
            }
        }
        for (const pattern of set) {
            let file = ff;
            if (options.matchBase && pattern.length === 1) {
                file = [filename];
            }
            const hit = this.matchOne(file, pattern, partial);
            if (hit) {
                if (options.flipNegate) {
                    return true;
                }
                return !this.negate;
            }
        }
        // didn't get any hits.  this is success if it's a negative
        // pattern, failure otherwise.
        if (options.flipNegate) {
            return false;
        }
        return this.negate;
    }
    static defaults(def) {
        return minimatch.defaults(def).Minimatch;
    }
}
/* c8 ignore start */



/* c8 ignore stop */
minimatch.AST = AST;
minimatch.Minimatch = Minimatch;
minimatch.escape = escape_escape;
minimatch.unescape = unescape_unescape;
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/glob/lib/internal-match-kind.js
/**
 * Indicates whether a pattern matches a path
 */
var MatchKind;
(function (MatchKind) {
    /** Not matched */
    MatchKind[MatchKind["None"] = 0] = "None";
    /** Matched if the path is a directory */
    MatchKind[MatchKind["Directory"] = 1] = "Directory";
    /** Matched if the path is a regular file */
    MatchKind[MatchKind["File"] = 2] = "File";
    /** Matched */
    MatchKind[MatchKind["All"] = 3] = "All";
})(MatchKind || (MatchKind = {}));
//# sourceMappingURL=internal-match-kind.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/glob/lib/internal-path.js



const internal_path_IS_WINDOWS = process.platform === 'win32';
/**
 * Helper class for parsing paths into segments
 */
class Path {
    /**
     * Constructs a Path
     * @param itemPath Path or array of segments
     */
    constructor(itemPath) {
        this.segments = [];
        // String
        if (typeof itemPath === 'string') {
            external_assert_namespaceObject(itemPath, `Parameter 'itemPath' must not be empty`);
            // Normalize slashes and trim unnecessary trailing slash
            itemPath = safeTrimTrailingSeparator(itemPath);
            // Not rooted
            if (!hasRoot(itemPath)) {
                this.segments = itemPath.split(external_path_namespaceObject.sep);
            }
            // Rooted
            else {
                // Add all segments, while not at the root
                let remaining = itemPath;
                let dir = dirname(remaining);
                while (dir !== remaining) {
                    // Add the segment
                    const basename = external_path_namespaceObject.basename(remaining);
                    this.segments.unshift(basename);
                    // Truncate the last segment
                    remaining = dir;
                    dir = dirname(remaining);
                }
                // Remainder is the root
                this.segments.unshift(remaining);
            }
        }
        // Array
        else {
            // Must not be empty
            external_assert_namespaceObject(itemPath.length > 0, `Parameter 'itemPath' must not be an empty array`);
            // Each segment
            for (let i = 0; i < itemPath.length; i++) {
                let segment = itemPath[i];
                // Must not be empty
                external_assert_namespaceObject(segment, `Parameter 'itemPath' must not contain any empty segments`);
                // Normalize slashes
                segment = normalizeSeparators(itemPath[i]);
                // Root segment
                if (i === 0 && hasRoot(segment)) {
                    segment = safeTrimTrailingSeparator(segment);
                    external_assert_namespaceObject(segment === dirname(segment), `Parameter 'itemPath' root segment contains information for multiple segments`);
                    this.segments.push(segment);
                }
                // All other segments
                else {
                    // Must not contain slash
                    external_assert_namespaceObject(!segment.includes(external_path_namespaceObject.sep), `Parameter 'itemPath' contains unexpected path separators`);
                    this.segments.push(segment);
                }
            }
        }
    }
    /**
     * Converts the path to it's string representation
     */
    toString() {
        // First segment
        let result = this.segments[0];
        // All others
        let skipSlash = result.endsWith(external_path_namespaceObject.sep) || (internal_path_IS_WINDOWS && /^[A-Z]:$/i.test(result));
        for (let i = 1; i < this.segments.length; i++) {
            if (skipSlash) {
                skipSlash = false;
            }
            else {
                result += external_path_namespaceObject.sep;
            }
            result += this.segments[i];
        }
        return result;
    }
}
//# sourceMappingURL=internal-path.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/glob/lib/internal-pattern.js







const internal_pattern_IS_WINDOWS = process.platform === 'win32';
class Pattern {
    constructor(patternOrNegate, isImplicitPattern = false, segments, homedir) {
        /**
         * Indicates whether matches should be excluded from the result set
         */
        this.negate = false;
        // Pattern overload
        let pattern;
        if (typeof patternOrNegate === 'string') {
            pattern = patternOrNegate.trim();
        }
        // Segments overload
        else {
            // Convert to pattern
            segments = segments || [];
            external_assert_namespaceObject(segments.length, `Parameter 'segments' must not empty`);
            const root = Pattern.getLiteral(segments[0]);
            external_assert_namespaceObject(root && hasAbsoluteRoot(root), `Parameter 'segments' first element must be a root path`);
            pattern = new Path(segments).toString().trim();
            if (patternOrNegate) {
                pattern = `!${pattern}`;
            }
        }
        // Negate
        while (pattern.startsWith('!')) {
            this.negate = !this.negate;
            pattern = pattern.substr(1).trim();
        }
        // Normalize slashes and ensures absolute root
        pattern = Pattern.fixupPattern(pattern, homedir);
        // Segments
        this.segments = new Path(pattern).segments;
        // Trailing slash indicates the pattern should only match directories, not regular files
        this.trailingSeparator = normalizeSeparators(pattern)
            .endsWith(external_path_namespaceObject.sep);
        pattern = safeTrimTrailingSeparator(pattern);
        // Search path (literal path prior to the first glob segment)
        let foundGlob = false;
        const searchSegments = this.segments
            .map(x => Pattern.getLiteral(x))
            .filter(x => !foundGlob && !(foundGlob = x === ''));
        this.searchPath = new Path(searchSegments).toString();
        // Root RegExp (required when determining partial match)
        this.rootRegExp = new RegExp(Pattern.regExpEscape(searchSegments[0]), internal_pattern_IS_WINDOWS ? 'i' : '');
        this.isImplicitPattern = isImplicitPattern;
        // Create minimatch
        const minimatchOptions = {
            dot: true,
            nobrace: true,
            nocase: internal_pattern_IS_WINDOWS,
            nocomment: true,
            noext: true,
            nonegate: true
        };
        pattern = internal_pattern_IS_WINDOWS ? pattern.replace(/\\/g, '/') : pattern;
        this.minimatch = new Minimatch(pattern, minimatchOptions);
    }
    /**
     * Matches the pattern against the specified path
     */
    match(itemPath) {
        // Last segment is globstar?
        if (this.segments[this.segments.length - 1] === '**') {
            // Normalize slashes
            itemPath = normalizeSeparators(itemPath);
            // Append a trailing slash. Otherwise Minimatch will not match the directory immediately
            // preceding the globstar. For example, given the pattern `/foo/**`, Minimatch returns
            // false for `/foo` but returns true for `/foo/`. Append a trailing slash to handle that quirk.
            if (!itemPath.endsWith(external_path_namespaceObject.sep) && this.isImplicitPattern === false) {
                // Note, this is safe because the constructor ensures the pattern has an absolute root.
                // For example, formats like C: and C:foo on Windows are resolved to an absolute root.
                itemPath = `${itemPath}${external_path_namespaceObject.sep}`;
            }
        }
        else {
            // Normalize slashes and trim unnecessary trailing slash
            itemPath = safeTrimTrailingSeparator(itemPath);
        }
        // Match
        if (this.minimatch.match(itemPath)) {
            return this.trailingSeparator ? MatchKind.Directory : MatchKind.All;
        }
        return MatchKind.None;
    }
    /**
     * Indicates whether the pattern may match descendants of the specified path
     */
    partialMatch(itemPath) {
        // Normalize slashes and trim unnecessary trailing slash
        itemPath = safeTrimTrailingSeparator(itemPath);
        // matchOne does not handle root path correctly
        if (dirname(itemPath) === itemPath) {
            return this.rootRegExp.test(itemPath);
        }
        return this.minimatch.matchOne(itemPath.split(internal_pattern_IS_WINDOWS ? /\\+/ : /\/+/), this.minimatch.set[0], true);
    }
    /**
     * Escapes glob patterns within a path
     */
    static globEscape(s) {
        return (internal_pattern_IS_WINDOWS ? s : s.replace(/\\/g, '\\\\')) // escape '\' on Linux/macOS
            .replace(/(\[)(?=[^/]+\])/g, '[[]') // escape '[' when ']' follows within the path segment
            .replace(/\?/g, '[?]') // escape '?'
            .replace(/\*/g, '[*]'); // escape '*'
    }
    /**
     * Normalizes slashes and ensures absolute root
     */
    static fixupPattern(pattern, homedir) {
        // Empty
        external_assert_namespaceObject(pattern, 'pattern cannot be empty');
        // Must not contain `.` segment, unless first segment
        // Must not contain `..` segment
        const literalSegments = new Path(pattern).segments.map(x => Pattern.getLiteral(x));
        external_assert_namespaceObject(literalSegments.every((x, i) => (x !== '.' || i === 0) && x !== '..'), `Invalid pattern '${pattern}'. Relative pathing '.' and '..' is not allowed.`);
        // Must not contain globs in root, e.g. Windows UNC path \\foo\b*r
        external_assert_namespaceObject(!hasRoot(pattern) || literalSegments[0], `Invalid pattern '${pattern}'. Root segment must not contain globs.`);
        // Normalize slashes
        pattern = normalizeSeparators(pattern);
        // Replace leading `.` segment
        if (pattern === '.' || pattern.startsWith(`.${external_path_namespaceObject.sep}`)) {
            pattern = Pattern.globEscape(process.cwd()) + pattern.substr(1);
        }
        // Replace leading `~` segment
        else if (pattern === '~' || pattern.startsWith(`~${external_path_namespaceObject.sep}`)) {
            homedir = homedir || external_os_namespaceObject.homedir();
            external_assert_namespaceObject(homedir, 'Unable to determine HOME directory');
            external_assert_namespaceObject(hasAbsoluteRoot(homedir), `Expected HOME directory to be a rooted path. Actual '${homedir}'`);
            pattern = Pattern.globEscape(homedir) + pattern.substr(1);
        }
        // Replace relative drive root, e.g. pattern is C: or C:foo
        else if (internal_pattern_IS_WINDOWS &&
            (pattern.match(/^[A-Z]:$/i) || pattern.match(/^[A-Z]:[^\\]/i))) {
            let root = ensureAbsoluteRoot('C:\\dummy-root', pattern.substr(0, 2));
            if (pattern.length > 2 && !root.endsWith('\\')) {
                root += '\\';
            }
            pattern = Pattern.globEscape(root) + pattern.substr(2);
        }
        // Replace relative root, e.g. pattern is \ or \foo
        else if (internal_pattern_IS_WINDOWS && (pattern === '\\' || pattern.match(/^\\[^\\]/))) {
            let root = ensureAbsoluteRoot('C:\\dummy-root', '\\');
            if (!root.endsWith('\\')) {
                root += '\\';
            }
            pattern = Pattern.globEscape(root) + pattern.substr(1);
        }
        // Otherwise ensure absolute root
        else {
            pattern = ensureAbsoluteRoot(Pattern.globEscape(process.cwd()), pattern);
        }
        return normalizeSeparators(pattern);
    }
    /**
     * Attempts to unescape a pattern segment to create a literal path segment.
     * Otherwise returns empty string.
     */
    static getLiteral(segment) {
        let literal = '';
        for (let i = 0; i < segment.length; i++) {
            const c = segment[i];
            // Escape
            if (c === '\\' && !internal_pattern_IS_WINDOWS && i + 1 < segment.length) {
                literal += segment[++i];
                continue;
            }
            // Wildcard
            else if (c === '*' || c === '?') {
                return '';
            }
            // Character set
            else if (c === '[' && i + 1 < segment.length) {
                let set = '';
                let closed = -1;
                for (let i2 = i + 1; i2 < segment.length; i2++) {
                    const c2 = segment[i2];
                    // Escape
                    if (c2 === '\\' && !internal_pattern_IS_WINDOWS && i2 + 1 < segment.length) {
                        set += segment[++i2];
                        continue;
                    }
                    // Closed
                    else if (c2 === ']') {
                        closed = i2;
                        break;
                    }
                    // Otherwise
                    else {
                        set += c2;
                    }
                }
                // Closed?
                if (closed >= 0) {
                    // Cannot convert
                    if (set.length > 1) {
                        return '';
                    }
                    // Convert to literal
                    if (set) {
                        literal += set;
                        i = closed;
                        continue;
                    }
                }
                // Otherwise fall thru
            }
            // Append
            literal += c;
        }
        return literal;
    }
    /**
     * Escapes regexp special characters
     * https://javascript.info/regexp-escaping
     */
    static regExpEscape(s) {
        return s.replace(/[[\\^$.|?*+()]/g, '\\$&');
    }
}
//# sourceMappingURL=internal-pattern.js.map
;// CONCATENATED MODULE: ./src/workspace/glob.ts





const MAX_ALTERNATIVES = 1024;
const INNERMOST_BRACES = /\{([^{},]*,[^{}]*)\}/;
const NAME_TOKEN = /\[[!^]?.[^\]]*\]|[^]/g;
function expandBraces(pattern) {
    const results = new Set([pattern]);
    for (const result of results) {
        const found = INNERMOST_BRACES.exec(result);
        if (found === null)
            continue;
        results.delete(result);
        const [before, after] = [result.slice(0, found.index), result.slice(found.index + found[0].length)];
        for (const choice of found[1]?.split(',') ?? [])
            results.add(before + choice.trim() + after);
        if (results.size > MAX_ALTERNATIVES) {
            throw new Failure('bad-input', `A pattern's braces give more than ${MAX_ALTERNATIVES} alternatives. Use a wildcard instead.`);
        }
    }
    return [...results];
}
function withSlashes(pattern) {
    return pattern.replace(/\\\[([^\\/\]]*)\\\]/g, '[[]$1]').replaceAll('\\', '/');
}
function surePartOf(steps) {
    const withoutClasses = steps.map((step) => step.replace(/\[[\w-]+\]|\[.*/g, '?'));
    const stretches = withoutClasses.join((external_node_path_default()).sep).split(/[\\/]?\*\*[\\/]?|[*?]/);
    return stretches.reduce((longest, stretch) => (stretch.length > longest.length ? stretch : longest), '');
}
const glob_TOP = external_node_path_default().resolve('/');
class Glob {
    excludes;
    root;
    namesNodeModules;
    surePart;
    #itself;
    #contents;
    #rootLength;
    #name;
    constructor(pattern, excludes, from) {
        this.excludes = excludes;
        const isHome = /^~(?:\/|$)/.test(pattern);
        const start = isHome ? '~' : external_node_path_default().parse(pattern).root;
        const steps = external_node_path_default().posix
            .normalize(`./${pattern.slice(start.length)}`)
            .split('/')
            .filter((step) => step !== '' && step !== '.');
        this.namesNodeModules = steps.includes('node_modules');
        this.root = isHome ? (0,external_node_os_namespaceObject.homedir)() : external_node_path_default().resolve(from, start);
        for (let step = steps[0]; step !== undefined; step = steps[0]) {
            const next = external_node_path_default().join(this.root, step);
            if (/[*?]/.test(step) || (step.includes('[') && !exists(next)))
                break;
            this.root = next;
            steps.shift();
        }
        this.#rootLength = this.root.length + (this.root.endsWith((external_node_path_default()).sep) ? 0 : 1);
        this.#name = (steps.at(-1) ?? '').replace(/\*+/g, '*');
        this.surePart = comparable(surePartOf(steps));
        if (steps.length === 0)
            return;
        const matcher = (...more) => new Pattern(glob_TOP + [...steps, ...more].join('/'), true, undefined, glob_TOP);
        const onlyFolders = pattern.endsWith('/');
        this.#itself = onlyFolders ? matcher('**') : matcher();
        this.#contents = excludes ? matcher('**') : undefined;
    }
    get isLiteral() {
        return this.#itself === undefined;
    }
    get starsInName() {
        return (this.#name.match(NAME_TOKEN) ?? []).filter((token) => token === '*').length;
    }
    starred(fileName) {
        const source = this.#name.replace(NAME_TOKEN, (token) => {
            if (token === '*')
                return '(.*)';
            return token === '?' || token.length > 1 ? '.' : token.replace(/[^\w]/, '\\$&');
        });
        return new RegExp(`^${source}$`, process.platform === 'win32' ? 'si' : 's').exec(fileName)?.slice(1) ?? [];
    }
    matches(file) {
        if (this.#itself === undefined)
            return true;
        return comparable(file).includes(this.surePart) && Boolean(this.#itself.match(this.#below(file)));
    }
    mayMatchIn(folder) {
        return this.#itself?.partialMatch(this.#below(folder)) ?? true;
    }
    covers(file) {
        if (!isInside(this.root, file))
            return false;
        return this.matches(file) || Boolean(this.#contents?.match(this.#below(file)));
    }
    #below(file) {
        return glob_TOP + file.slice(this.#rootLength);
    }
}
function parseGlobs(lines, from) {
    return lines.flatMap((line) => {
        if (line.startsWith('#') && !exists(external_node_path_default().resolve(from, line)))
            return [];
        const marks = /^[!\s]*/.exec(line)?.[0] ?? '';
        const excludes = marks.split('!').length % 2 === 0;
        const pattern = withSlashes(line.slice(marks.length));
        if (pattern === '')
            return [];
        const isLiteral = pattern.includes('{') && exists(external_node_path_default().resolve(from, pattern));
        return (isLiteral ? [pattern] : expandBraces(pattern)).map((choice) => new Glob(choice, excludes, from));
    });
}

;// CONCATENATED MODULE: ./src/workspace/plan/path-list.ts





const ONE_IN_BRACES = /(?<![{$])\{([^{},]+)\}(?!\})/g;
function matchTest(area) {
    const finder = new Finder({ workspace: area.workspace, onEscape: () => undefined });
    return (text) => {
        const pattern = text.replace(/^[!\s]+/, '');
        if (exists(external_node_path_default().resolve(area.workingDirectory, pattern)))
            return true;
        if (isJsonList(text))
            return false;
        return parseGlobs([pattern], area.workingDirectory).some((glob) => finder.find(glob).length > 0);
    };
}
function readPathList(lines, area, hasTargets = false) {
    const isLiteral = matchTest(area);
    return lines.flatMap((line) => readEntry(line, { isLiteral, hasTargets }));
}
function readGlobList(lines, area, hasTargets = false) {
    const matchesAny = matchTest(area);
    return readPathList(lines, area, hasTargets).map((entry) => {
        const opened = entry.text.replace(ONE_IN_BRACES, '$1');
        const pattern = opened !== entry.text && !matchesAny(entry.text) ? opened : entry.text;
        return { ...entry, globs: parseGlobs([pattern], area.workingDirectory) };
    });
}
function isMissing({ globs }) {
    return globs.length > 0 && globs.every((glob) => glob.isLiteral && !glob.excludes && !exists(glob.root));
}

;// CONCATENATED MODULE: ./src/workspace/plan/heading-files.ts



function isNestedYaml(heading, found, roots) {
    return isKeyLike(heading) && /^[\w.-]+:\s/.test(heading.firstLine) && !found.some(({ path }) => roots.includes(path));
}
function findUnder(heading, finder, { ifNoFilesFound }, area, log) {
    const entries = readGlobList([heading.text], area);
    const globs = entries.flatMap((entry) => entry.globs);
    const exclusions = new Exclusions(globs);
    const found = globs.flatMap((glob) => (glob.excludes ? [] : finder.find(glob, exclusions)));
    if (isNestedYaml(heading, found, globs.map(({ root }) => root)))
        throw nestedAsYaml(heading.label, [heading.text], heading.firstLine);
    const missing = found.length === 0 ? [heading.text] : entries.filter(isMissing).map(({ text }) => text);
    for (const pattern of ifNoFilesFound === 'ignore' ? [] : missing) {
        const text = `${heading.label}: No file matches "${pattern}" in this heading. Its paths start at the working directory. Correct it, or set if-no-files-found to ignore.`;
        log.add({ code: 'no-files', text, isTolerated: ifNoFilesFound === 'warn' });
    }
    return found;
}
function findHeadingFiles(finder, options, area, log) {
    const files = new Map();
    for (const heading of options.headings) {
        for (const found of findUnder(heading, finder, options, area, log)) {
            const file = files.get(found.real) ?? { ...found, headings: [] };
            if (!file.headings.includes(heading))
                file.headings.push(heading);
            files.set(found.real, file);
        }
    }
    return files;
}

;// CONCATENATED MODULE: ./src/workspace/plan/missing-files.ts

const MAX_LISTED = 10;
const ASSIGNMENT = /^([\w.-]+)=(?!>)/;
const MISTAKES = [
    [
        ASSIGNMENT,
        'NAME=value is no file. Give it in variables or set: on the command line, after a --variables of its own.',
    ],
    [
        /^(?:true|false)$/,
        'On the command line a flag such as --dry-run takes no value. Leave the flag out to mean false.',
    ],
    [
        /^(?:Object|Array)$/,
        'That is what GitHub prints for a whole array. Write ${{ toJSON(...) }} around the expression.',
    ],
    [/\s->\s|\s>\s/, 'To name a target, write GLOB => TARGET.'],
    [/^\$\{?\w/, "No shell reads this input, so $NAME is not expanded. Use one of GitHub's expressions."],
    [/^\[(?!.*\])|^\[".*[^\]]$|^\[.*".*\]$/, 'As a JSON array of texts it is not valid. Correct it, or use toJSON.'],
    [/^["']|["']$/, 'A quote is never closed. Close it, or leave the quotes out.'],
    [/\.\w+ +\S/, 'A space does not separate patterns. Give one pattern a line.'],
];
function missing_files_quoted(pattern) {
    const name = ASSIGNMENT.exec(pattern)?.[1];
    return name === undefined ? `"${pattern}"` : `"${name}=\u2026"`;
}
function hintFor(patterns) {
    return MISTAKES.find(([mark]) => patterns.some((pattern) => mark.test(pattern)))?.[1];
}
const USE_TEMPLATE = 'To write a new file, use template.';
function describeLeftOut(file) {
    return `"${file}" is left out, because it is one of the step's variable files. To change it, name it in a heading, or take it out of variable-files and secret-files.`;
}
function reportIdleEntry(pattern, log) {
    const text = `No line applies to the files entry ${missing_files_quoted(pattern)}, because each line stands under a heading that names other files. Name it in a heading, or leave it out.`;
    log.add({ code: 'idle-entry', text });
}
function reportNoFiles(patterns, cause, arePlainPaths, { ifNoFilesFound }, log) {
    const usualHint = patterns.every((pattern) => pattern.startsWith('!'))
        ? 'A ! only excludes from the lines above it. Give a pattern that includes files first.'
        : `Patterns start at the working directory${arePlainPaths ? `. ${USE_TEMPLATE}` : ', and a wildcard matches files only.'}`;
    const listed = patterns.slice(0, MAX_LISTED).map(missing_files_quoted).join(', ');
    const message = patterns.length === 0
        ? 'The files input is an empty list. To allow that, set if-no-files-found to ignore.'
        : `No file matches ${listed}${patterns.length > MAX_LISTED ? ' and others' : ''}. ${cause ?? hintFor(patterns) ?? usualHint}`;
    if (ifNoFilesFound === 'error')
        throw new Failure('no-files', message);
    if (ifNoFilesFound === 'warn')
        log.add({ code: 'no-files', text: message, isTolerated: true });
}
function reportMissingFile(pattern, { ifNoFilesFound }, log) {
    const hint = hintFor([pattern]) ?? `Correct the path, or set if-no-files-found to ignore. ${USE_TEMPLATE}`;
    const message = `The files entry ${missing_files_quoted(pattern)} does not exist. ${hint}`;
    if (ifNoFilesFound !== 'ignore')
        log.add({ code: 'missing-file', text: message, isTolerated: ifNoFilesFound === 'warn' });
}

;// CONCATENATED MODULE: ./src/workspace/plan/target-names.ts


const WORD_BREAK = /^[._-]/;
function withoutEnding(text, ending) {
    return text.toLowerCase().endsWith(ending.toLowerCase()) ? text.slice(0, -ending.length) : undefined;
}
function stripSuffix(name, suffix) {
    if (suffix === '')
        return name;
    const front = withoutEnding(name, suffix);
    if (front !== undefined)
        return front.replace(/\.+$/, '') || name;
    const extension = external_node_path_default().extname(name);
    const stem = withoutEnding(name.slice(0, name.length - extension.length), suffix);
    if (stem === undefined)
        return name;
    const isWord = WORD_BREAK.test(suffix) || WORD_BREAK.test(stem.slice(-1));
    const rest = WORD_BREAK.test(suffix) ? stem : stem.slice(0, -1);
    return isWord && rest !== '' ? rest + extension : name;
}
function problemOf(globs, target) {
    if (globs.length === 0 || target === '')
        return 'lacks one of its sides. Write GLOB => TARGET.';
    if (globs.some(({ excludes }) => excludes))
        return 'excludes files, so it can have no target. Remove the ! or the =>.';
    if (target.includes('**'))
        return 'has ** in its target. To keep the folders, end the target with a /.';
    const stars = target.split('*').length - 1;
    return globs.some((glob) => glob.starsInName < stars)
        ? "has more * in its target than in its glob's file name. Give each * of the target one to stand for."
        : undefined;
}
function checkTarget(pattern, globs, target) {
    const problem = problemOf(globs, target);
    if (problem !== undefined)
        throw new Failure('bad-input', `The files entry "${pattern} => ${target}" ${problem}`);
}
function arrowTarget(file, glob, target, workingDirectory, suffix) {
    const name = external_node_path_default().basename(file);
    const starred = glob.starred(name);
    const typed = target.replaceAll('\\', '/').replaceAll('*', () => starred.shift() ?? '');
    if (!/[\\/]/.test(target))
        return external_node_path_default().join(external_node_path_default().dirname(file), typed);
    if (!typed.endsWith('/'))
        return external_node_path_default().resolve(workingDirectory, typed);
    const below = file === glob.root ? '' : external_node_path_default().relative(glob.root, external_node_path_default().dirname(file));
    return external_node_path_default().resolve(workingDirectory, typed, below, stripSuffix(name, suffix));
}

;// CONCATENATED MODULE: ./src/workspace/codec.ts

const isAsciiText = (text) => !/[^\0-\x7F]/.test(text);
const isWellFormed = (text) => text.isWellFormed();
const UTF8 = {
    decode: (bytes) => bytes.toString('utf8'),
    encode: (text) => Buffer.from(text, 'utf8'),
    byteLength: (text) => Buffer.byteLength(text, 'utf8'),
    canEncode: isWellFormed,
};
const UTF16LE = {
    decode: (bytes) => bytes.toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le'),
    byteLength: (text) => 2 * text.length,
    canEncode: isWellFormed,
    wide: true,
};
const UTF16BE = {
    ...UTF16LE,
    decode: (bytes) => UTF16LE.decode(Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2))).swap16()),
    encode: (text) => UTF16LE.encode(text).swap16(),
};
const PASS_THROUGH = {
    decode: (bytes) => bytes.toString('latin1'),
    encode: (text) => Buffer.from(text, 'latin1'),
    byteLength: (text) => text.length,
    canEncode: isAsciiText,
};
function deferred(choose) {
    const forText = (text) => (isAsciiText(text) ? PASS_THROUGH : choose());
    return {
        decode: (bytes) => {
            const text = UTF8.decode(bytes);
            const isAscii = text.length === bytes.length && !text.includes('\uFFFD');
            return isAscii || choose() === UTF8 ? text : choose().decode(bytes);
        },
        encode: (text) => {
            const bytes = UTF8.encode(text);
            return bytes.length === text.length || choose() === UTF8 ? bytes : choose().encode(text);
        },
        byteLength: (text) => forText(text).byteLength(text),
        canEncode: (text) => forText(text).canEncode(text),
    };
}
const BUILT_IN = new Map([
    ['utf8', UTF8],
    ['utf16', UTF16LE],
    ['utf16le', UTF16LE],
    ['utf16be', UTF16BE],
]);
async function findCodec(name) {
    const simple = name.toLowerCase().replace(/[^a-z\d]/g, '');
    const builtIn = BUILT_IN.get(simple);
    if (builtIn !== undefined)
        return builtIn;
    const { default: iconv } = await __nccwpck_require__.e(/* import() */ 748).then(__nccwpck_require__.t.bind(__nccwpck_require__, 748, 23));
    const encoding = simple === 'utf32' || simple === 'ucs4' ? 'utf32le' : name;
    if (!iconv.encodingExists(encoding) || /^(?:.*utf7.*|hex|base64)$/.test(simple))
        return undefined;
    const decode = (bytes) => iconv.decode(bytes, encoding, { stripBOM: false });
    const encode = (text) => iconv.encode(text, encoding, { addBOM: false });
    return {
        decode,
        encode,
        byteLength: (text) => encode(text).length,
        canEncode: (text) => text.isWellFormed() && !text.includes('\uFFFD') && decode(encode(text)) === text,
        lossy: true,
        wide: encode('a').length > 1,
    };
}
async function namedCodec(name) {
    if (name.toLowerCase() === 'auto')
        return undefined;
    const codec = await findCodec(name);
    if (codec !== undefined)
        return codec;
    throw new Failure('encoding', 'The encoding input must be auto, or an encoding that iconv-lite knows other than UTF-7, such as windows-1252 or shift_jis.');
}
function wrongEncoding() {
    return new Failure('encoding', 'This file has bytes that are not valid in its encoding. Name the right one with the encoding input, or save it as UTF-8.');
}

;// CONCATENATED MODULE: ./src/workspace/plan/work-area.ts






function resolvePath(from, typed) {
    return external_node_path_default().resolve(from, typed.replaceAll('\\', '/'));
}
async function workAreaOf(options, root, log) {
    const base = external_node_path_default().resolve(root ?? '');
    const workingDirectory = resolvePath(base, options.workingDirectory);
    const stats = attempt('read', options.workingDirectory, () => (0,external_node_fs_namespaceObject.statSync)(workingDirectory, { throwIfNoEntry: false }));
    if (!stats?.isDirectory()) {
        throw new Failure('bad-input', `The working-directory "${options.workingDirectory}" is not a folder. Check the path, and that a checkout comes first.`);
    }
    const staysInBase = root !== undefined || isInside(realPath(base), realPath(workingDirectory));
    const workspace = new Workspace(staysInBase ? base : workingDirectory);
    const escapes = new Set();
    const onEscape = (link) => {
        if (escapes.has(link))
            return;
        escapes.add(link);
        log.add({
            code: 'link-leads-out',
            text: 'This leads out of the workspace through a link, and is skipped. To use that place, name it in a pattern. If not, exclude the link.',
            place: { file: workspace.show(link) },
            subject: link,
        });
    };
    return {
        workspace,
        onEscape,
        workingDirectory,
        codec: await namedCodec(options.encoding),
    };
}
function outputDirectoryOf({ outputDirectory }, { workingDirectory }) {
    return outputDirectory === '' ? undefined : resolvePath(workingDirectory, outputDirectory);
}

;// CONCATENATED MODULE: ./src/workspace/plan/find-templates.ts










function skippedFolders(options, area) {
    const output = outputDirectoryOf(options, area);
    const isSkipped = output !== undefined && !isInside(realPath(output), realPath(area.workingDirectory));
    return new Set(isSkipped ? [realPath(output)] : []);
}
function filesOfEntry({ text, target, globs }, finder, exclusions) {
    if (target !== undefined)
        checkTarget(text, globs, target);
    return globs.flatMap((glob) => {
        const matches = glob.excludes ? [] : finder.find(glob, exclusions);
        const files = glob.isLiteral ? matches.map((file) => ({ ...file, isNamed: file.path === glob.root })) : matches;
        return target === undefined ? files : files.map((file) => ({ ...file, arrow: { glob, target } }));
    });
}
function findInFiles({ options, area, log, finder, variableFiles, underHeadings }) {
    const entries = readGlobList(options.files, area, true);
    const exclusions = new Exclusions(entries.flatMap(({ globs }) => globs));
    const matched = entries.map((entry) => ({ entry, files: filesOfEntry(entry, finder, exclusions) }));
    const isLeftOut = ({ real }) => variableFiles.has(real) && !underHeadings.has(real);
    const all = matched.flatMap(({ files }) => files);
    const found = all.filter((file) => !isLeftOut(file));
    const leftOut = all.filter(isLeftOut).map(({ path, isNamed }) => ({ file: area.workspace.show(path), isNamed }));
    if (found.length === 0) {
        const globs = entries.flatMap((entry) => entry.globs).filter(({ excludes }) => !excludes);
        const cause = leftOut[0] && describeLeftOut(leftOut[0].file);
        reportNoFiles(entries.map(({ text }) => text), cause, isMissing({ globs }), options, log);
        return [];
    }
    for (const { entry, files } of matched) {
        if (isMissing(entry))
            reportMissingFile(entry.text, options, log);
        if (!options.usesFiles && files.length > 0 && !files.some(({ real }) => underHeadings.has(real)))
            reportIdleEntry(entry.text, log);
    }
    for (const { file, isNamed } of leftOut)
        if (isNamed && options.usesFiles && hasLines(options))
            log.add({ code: 'variable-file-left-out', text: describeLeftOut(file), place: { file } });
    const kept = new Set(found.filter(({ arrow }) => arrow !== undefined).map(({ real }) => real));
    return found.filter(({ real, arrow }) => arrow !== undefined || !kept.has(real));
}
function findTemplates(options, area, variableFiles, log) {
    if (options.files.length === 0 && options.usesFiles) {
        const orHeading = hasLines(options) ? ', or put each line under a heading that names its files' : '';
        throw new Failure('bad-input', `The files input is required. Give globs of the files to change${orHeading}.`);
    }
    const finder = new Finder(area, skippedFolders(options, area));
    const underHeadings = findHeadingFiles(finder, options, area, log);
    const inFiles = options.files.length === 0 ? [] : findInFiles({ options, area, log, finder, variableFiles, underHeadings });
    if (underHeadings.size === 0)
        return inFiles.sort(byPath);
    const named = new Set(inFiles.map(({ real }) => real));
    return [
        ...inFiles.map((file) => ({
            ...file,
            headings: underHeadings.get(file.real)?.headings,
            isOutsideFiles: variableFiles.has(file.real),
        })),
        ...[...underHeadings.values()]
            .filter(({ real }) => !named.has(real))
            .map((file) => ({ ...file, isOutsideFiles: true })),
    ].sort(byPath);
}

;// CONCATENATED MODULE: ./src/workspace/plan/plain-paths.ts




const GLOB_SYNTAX = /^!|[*?]|\{.*,.*\}/;
function plainPaths({ files }, area) {
    const { workspace, workingDirectory, onEscape } = area;
    const entries = readPathList(files, area, true).filter(({ text }) => !text.startsWith('#'));
    if (entries.length === 0)
        throw new Failure('bad-input', 'The files input is required. Give the path of the file to write.');
    return entries.flatMap(({ text, target }) => {
        if (target !== undefined || GLOB_SYNTAX.test(text) || /[\\/]$/.test(text))
            throw new Failure('bad-input', `With template, each entry of files is the plain path of a file, and "${text}" is not. Leave out any glob or =>.`);
        const path = resolvePath(workingDirectory, text);
        const real = realPath(path);
        if (workspace.allows(path, real))
            return { path, real };
        onEscape(path);
        return [];
    });
}

;// CONCATENATED MODULE: ./src/workspace/letter-case.ts




function ignoresCase(folder) {
    let names = [];
    succeeds(() => (names = (0,external_node_fs_namespaceObject.readdirSync)(folder)));
    const name = names.find((each) => /[a-z]/i.test(each));
    if (name === undefined)
        return external_node_path_default().dirname(folder) !== folder && ignoresCase(external_node_path_default().dirname(folder));
    const respelt = name.replace(/[a-z]/i, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
    return !names.includes(respelt) && exists(external_node_path_default().join(folder, respelt));
}
function commonFolder(first, second) {
    let folder = external_node_path_default().dirname(first);
    while (!isInside(folder, second))
        folder = external_node_path_default().dirname(folder);
    return folder;
}
class Spellings {
    #first = new Map();
    firstOf(real) {
        const key = real.toLowerCase();
        const first = this.#first.get(key);
        if (first === undefined)
            this.#first.set(key, real);
        return first !== undefined && first !== real && ignoresCase(commonFolder(first, real)) ? first : real;
    }
}

;// CONCATENATED MODULE: ./src/workspace/plan/named-formats.ts

class NamedFormats {
    options;
    #lines;
    #used = new Set();
    constructor(options, workingDirectory) {
        this.options = options;
        const lineOf = ({ glob, format }) => ({
            typed: glob,
            globs: parseGlobs([`!${glob}`], workingDirectory),
            format,
        });
        this.#lines = options.formatsByGlob.map(lineOf);
    }
    formatOf(...paths) {
        const matching = this.#lines.filter(({ globs }) => globs.some((glob) => paths.some((file) => glob.covers(file))));
        for (const line of matching)
            this.#used.add(line);
        return matching.at(-1)?.format ?? this.options.format;
    }
    reportIdle(log) {
        for (const line of this.#lines) {
            if (this.#used.has(line) || !line.globs.every(({ isLiteral }) => isLiteral))
                continue;
            log.add({
                code: 'idle-format',
                text: `The format line for "${line.typed}" names none of the files. It starts at the working directory: write **/ before a name that may be in any folder.`,
            });
        }
    }
}

;// CONCATENATED MODULE: ./src/workspace/plan/tasks.ts







function renamed({ path: file, arrow }, { stripSuffix: suffix }, area) {
    if (arrow !== undefined)
        return arrowTarget(file, arrow.glob, arrow.target, area.workingDirectory, suffix);
    return suffix === '' ? file : external_node_path_default().join(external_node_path_default().dirname(file), stripSuffix(external_node_path_default().basename(file), suffix));
}
function movedTo(output, file, template, { workingDirectory }) {
    if (isInside(workingDirectory, file))
        return external_node_path_default().join(output, external_node_path_default().relative(workingDirectory, file));
    throw new Failure('conflict', 'This lies outside the working directory, so it has no place in output-directory. Set working-directory to a folder that holds it.', { file: template.shown });
}
function targetAt(wanted, { workspace, onEscape }) {
    const real = realPath(wanted);
    if (workspace.allows(wanted, real))
        return { real, shown: workspace.show(real) };
    onEscape(wanted);
    return undefined;
}
function collision(first, template, target) {
    const why = first.target.real === target.real ? '' : `, which is "${first.target.shown}" where letter case is ignored`;
    return new Failure('conflict', `Both "${first.template.shown}" and "${template.shown}" would be written to "${target.shown}"${why}. Exclude one of them in files.`, { file: template.shown });
}
function checkKept(found, tasks) {
    for (const { real, arrow } of found) {
        const task = arrow && tasks.get(real);
        if (task === undefined || task.template.real === real)
            continue;
        throw new Failure('conflict', `This is a template, and also the target of "${task.template.shown}". If an earlier run wrote it, exclude it in files.`, { file: task.target.shown });
    }
}
function reportIdleSuffix(found, suffix, log) {
    const lacksIt = (name) => stripSuffix(name, suffix) === name;
    if (suffix === '' || found.length === 0 || !found.every((file) => lacksIt(external_node_path_default().basename(file.path))))
        return;
    log.add({
        code: 'idle-suffix',
        text: `No matched file has the strip-suffix "${suffix}", so none gets another name. Correct it, or leave it out.`,
    });
}
function plan(found, options, area, log) {
    const { workspace, workingDirectory } = area;
    const output = outputDirectoryOf(options, area);
    reportIdleSuffix(found, options.stripSuffix, log);
    const formats = new NamedFormats(options, workingDirectory);
    const tasks = new Map();
    const spellings = new Spellings();
    for (const file of found) {
        const template = { real: file.real, shown: workspace.show(file.real) };
        const named = renamed(file, options, area);
        const wanted = output === undefined ? named : movedTo(output, named, template, area);
        const target = wanted === file.path ? template : targetAt(wanted, area);
        if (target === undefined)
            continue;
        const key = spellings.firstOf(target.real);
        const rival = tasks.get(key);
        if (rival !== undefined && rival.template.real !== template.real)
            throw collision(rival, template, target);
        if (rival !== undefined && external_node_path_default().basename(file.path) !== external_node_path_default().basename(file.real))
            continue;
        const format = formats.formatOf(file.path, named, target.real);
        tasks.set(key, {
            template,
            target,
            name: external_node_path_default().basename(named),
            folder: external_node_path_default().dirname(named),
            format,
            isNamed: file.isNamed,
            isOutsideFiles: file.isOutsideFiles,
            headings: file.headings,
        });
    }
    checkKept(found, tasks);
    if (tasks.size > 0)
        formats.reportIdle(log);
    return [...tasks.values()];
}

;// CONCATENATED MODULE: ./src/job/files.ts






class FilesMedium {
    #transaction;
    items({ options, area, variableFiles, content, log }) {
        const transaction = new Transaction((notice) => log.add(notice));
        this.#transaction = transaction;
        const shared = { transaction, content, buffer: Buffer.allocUnsafeSlow(CHUNK) };
        const found = content === undefined ? findTemplates(options, area, variableFiles, log) : plainPaths(options, area);
        return plan(found, options, area, log).map((task) => new FileItem(task, shared));
    }
    commit() {
        this.#transaction?.commit();
    }
    rollBack() {
        this.#transaction?.rollBack();
    }
}
class FileItem {
    task;
    shared;
    constructor(task, shared) {
        this.task = task;
        this.shared = shared;
    }
    get file() {
        const { name, folder, template, format, isNamed, isOutsideFiles, headings } = this.task;
        return { name, folder, shown: template.shown, named: format, isNamed, isOutsideFiles, headings };
    }
    get target() {
        return this.task.target.shown;
    }
    get isInPlace() {
        return this.shared.content === undefined && this.task.template.real === this.task.target.real;
    }
    get encoding() {
        return this.shared.content?.encoding;
    }
    open() {
        const { template } = this.task;
        return new ByteReader(this.shared.content?.bytes ?? template.real, template.shown, this.shared.buffer);
    }
    output(reader, isWanted) {
        const { content, transaction } = this.shared;
        return new Draft({
            target: this.task.target,
            inPlace: this.isInPlace ? reader : undefined,
            transaction: isWanted ? transaction : undefined,
            mode: () => (content === undefined ? reader.stats.mode : modeOfNewFile()),
        });
    }
}

;// CONCATENATED MODULE: ./src/formats/identify.ts



function recognise({ name: fileName, folder, head, named }, strict) {
    const name = plainName(fileName, strict);
    const format = named === 'auto' ? formatOf({ name, folder, head }) : named;
    if (format !== 'text' || named === 'text')
        return { name, format, isLater: false };
    const later = laterFormatOf({ name, folder, head });
    return { ...later, isLater: later.format !== 'text' };
}
function identify(file, strict) {
    const usual = recognise(file, false);
    const deep = plainName(file.name, true) === usual.name ? usual : recognise(file, true);
    const { name, format, isLater } = strict || usual.format === 'text' || usual.isLater ? deep : usual;
    const entry = entryOf(format);
    const isGuessed = file.named === 'auto';
    const isPastedByDefault = entry.isEscapedByHand === true || isLater || format !== usual.format;
    let depth = isGuessed && isPastedByDefault ? 'checked' : 'format';
    if (format === 'text')
        depth = isGuessed && !isProse(name) ? 'checked' : 'none';
    else if (strict)
        depth = 'embedded';
    else if (!isGuessed && entry.hasOwnReader)
        depth = 'reader';
    let templates = isPastedByDefault || deep.format !== usual.format ? 'quoted-by-hand' : 'typed';
    if (isLater || (entry.laterNames !== undefined && entry.isProgramCode))
        templates = 'as-text';
    return {
        name,
        format,
        dialect: once(() => dialectOf(format, { name, head: file.head })),
        isGuessed,
        escaping: { depth, templates },
        head: file.head,
    };
}
function identifyForPaths(file, strict) {
    const { name, format } = recognise(file, strict);
    return escapedTo('format', { ...identify(file, strict), name, format });
}
function scannerOf(file) {
    return escapes(file, 'format') ? (file.dialect() ?? file.format) : 'text';
}
function canBeSplit(file) {
    return entryOf(scannerOf(file)).split !== undefined;
}
function isPublished(file) {
    return !fillsAnywhere(file) && entryOf(writtenFormat(file)).published === true;
}
function writtenFormat(file) {
    return escapes(file, 'format') ? file.format : 'text';
}
const PROSE = /\.(?:md|markdown|mdx|txt|text|rst|adoc|asciidoc|org|tex)$|^(?:readme|changelog|changes|licen[cs]e|notice|authors|news)$/;
function isProse(name) {
    return PROSE.test(name) && !/^(?:cmakelists|requirements.*)\.txt$/.test(name);
}
function isDockerfile(name) {
    return /(?:^|\.)(?:docker|container)file(?:$|[.-])/.test(name);
}

;// CONCATENATED MODULE: ./src/values/wildcard.ts
function matches(parts, name) {
    const [first = '', ...middle] = parts;
    const last = middle.pop();
    if (last === undefined)
        return name === first;
    if (!name.startsWith(first))
        return false;
    let at = first.length;
    for (const part of middle) {
        const found = name.indexOf(part, at);
        if (found < 0)
            return false;
        at = found + part.length;
    }
    return name.length - last.length >= at && name.endsWith(last);
}
function wildcards(patterns) {
    const split = patterns.map((pattern) => pattern.split('*'));
    return (name) => split.some((parts) => matches(parts, name));
}

;// CONCATENATED MODULE: ./src/placeholders/versions.ts
const VERSION = /^([vV]?)(\d+(?:\.\d+){0,3})(?:-([\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*))?(\+[\da-zA-Z.-]+)?$/;
const PARTS = ['major', 'minor', 'patch'];
function add(text, addend) {
    const digits = /^[-+]?(\d+)$/.exec(text.trim())?.[1];
    if (digits === undefined)
        return undefined;
    const sum = BigInt(text) + BigInt(addend);
    const magnitude = String(sum < 0 ? -sum : sum).padStart(digits.startsWith('0') ? digits.length : 0, '0');
    return sum < 0 ? `-${magnitude}` : magnitude;
}
function partOf(text, part) {
    const numbers = VERSION.exec(text.trim())?.[2]?.split('.');
    return numbers && (numbers[PARTS.indexOf(part)] ?? '0');
}
const next = (number) => add(number, '1') ?? number;
function bumpedNumbers(given, index, isPrerelease) {
    const numbers = index < given.length ? given : [...given, '0'];
    const isOnTheWay = isPrerelease && numbers.slice(index + 1).every((number) => Number(number) === 0);
    return numbers.map((number, at) => (at > index ? '0' : at === index && !isOnTheWay ? next(number) : number));
}
function bumpedPrerelease(prerelease) {
    const identifiers = prerelease.split('.');
    const index = identifiers.findLastIndex((identifier) => /^\d+$/.test(identifier));
    return index < 0 ? `${prerelease}.0` : identifiers.with(index, next(identifiers[index] ?? '')).join('.');
}
function bump(text, part) {
    const [, prefix, core = '', prerelease, build = ''] = VERSION.exec(text.trim()) ?? [];
    const numbers = core.split('.');
    if (numbers.length < 2)
        return undefined;
    const bumped = (name) => bumpedNumbers(numbers, PARTS.indexOf(name), prerelease !== undefined).join('.');
    if (part !== 'prerelease')
        return `${prefix}${bumped(part)}${build}`;
    const version = prerelease === undefined ? `${bumped('patch')}-0` : `${core}-${bumpedPrerelease(prerelease)}`;
    return `${prefix}${version}${build}`;
}

;// CONCATENATED MODULE: ./src/placeholders/filters.ts







function filters_refuse(filter, needs) {
    throw new Failure('bad-value', `The ${filter} filter needs ${needs}. Correct the value, or remove the filter.`);
}
function toNumber(value) {
    const text = textOf(value).trim();
    return JSON_NUMBER.test(text) ? new Decimal(text) : filters_refuse('number', 'a decimal number with no leading zeros');
}
function toBoolean(value) {
    const text = textOf(value).trim().toLowerCase();
    return text === 'true' || text === 'false' ? text === 'true' : filters_refuse('boolean', 'true or false');
}
function fromJson(value) {
    const parsed = typeof value === 'string' ? tryJson(value) : value;
    return parsed === undefined ? filters_refuse('fromjson', 'valid JSON') : parsed;
}
function wellFormed(filter, value) {
    const text = textOf(value);
    return text.isWellFormed() ? text : filters_refuse(filter, 'text with no unpaired surrogate');
}
function urlEncode(value) {
    return encodeURIComponent(wellFormed('urlencode', value)).replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
function replaceAll(text, [old = '', replacement = '']) {
    const parts = text.split(old);
    checkValueSize(text.length + (parts.length - 1) * (replacement.length - old.length));
    return parts.join(replacement);
}
function decodeBytes(text) {
    return decodeBase64(text) ?? filters_refuse('frombase64', 'base64');
}
function decodeText(text) {
    return utf8Text(decodeBytes(text)) ?? filters_refuse('frombase64', 'base64 of UTF-8 text, unless it makes a whole file');
}
function splitPart(text, [separator = '', index]) {
    return text.split(separator).at(Number(index)) ?? filters_refuse('split', `a text with a part ${index}, counted from 0`);
}
const cast = (convert) => ({
    apply: ({ value }) => ({ value: convert(value), isCast: true }),
});
const edit = (change) => ({
    apply: ({ value, isCast }, args) => ({ value: change(textOf(value), args), isCast }),
});
const FILTERS = {
    string: cast(textOf),
    number: cast(toNumber),
    boolean: cast(toBoolean),
    fromjson: { ...cast(fromJson), parses: true },
    tojson: { apply: ({ value }) => ({ value: serialize(value), isCast: true, unquoted: value }) },
    base64: { ...cast((value) => Buffer.from(wellFormed('base64', value)).toString('base64')), encodesBase64: true },
    urlencode: cast(urlEncode),
    shellquote: {
        apply: ({ value }) => {
            const text = textOf(value);
            return { value: `'${text.replaceAll("'", "'\\''")}'`, isCast: true, unquoted: text };
        },
    },
    upper: edit((text) => text.toUpperCase()),
    lower: edit((text) => text.toLowerCase()),
    trim: edit((text) => text.trim()),
    trimprefix: {
        ...edit((text, [prefix = '']) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
        takes: { patterns: [/^/], usage: 'one text, as in trimprefix v' },
    },
    left: {
        ...edit((text, [count]) => [...text.slice(0, 2 * Number(count))].slice(0, Number(count)).join('')),
        takes: { patterns: [/^\d{1,9}$/], usage: 'one whole number, as in left 7' },
    },
    replaceall: {
        ...edit(replaceAll),
        takes: { patterns: [/[^]/, /^/], usage: 'a text that is not empty and its replacement, as in replaceall / -' },
    },
    split: {
        ...edit(splitPart),
        takes: { patterns: [/[^]/, /^-?\d{1,9}$/], usage: 'a separator and an index, as in split / 0' },
        hasCommonName: true,
    },
    bump: {
        ...edit((text, [part = '']) => bump(text, part) ?? filters_refuse('bump', 'a version, such as 1.2.3 or v1.2-rc.1')),
        takes: { patterns: [/^(?:major|minor|patch|prerelease)$/], usage: 'major, minor, patch or prerelease' },
        hasCommonName: true,
    },
    part: {
        ...edit((text, [part = '']) => partOf(text, part) ?? filters_refuse('part', 'a version, such as 1.2.3 or v1.2-rc.1')),
        takes: { patterns: [/^(?:major|minor|patch)$/], usage: 'major, minor or patch' },
        hasCommonName: true,
    },
    add: {
        ...edit((text, [addend = '']) => add(text, addend) ?? filters_refuse('add', 'an integer')),
        takes: { patterns: [/^[-+]?\d+$/], usage: 'one integer, as in add 1' },
        hasCommonName: true,
    },
    frombase64: { ...edit(decodeText), takes: { patterns: [], usage: 'no argument' }, decodesBase64: true },
    raw: { apply: (input) => input, isVerbatim: true },
    indent: { apply: (input) => input, isVerbatim: true, indents: true },
};
const FILTER_NAMES = Object.keys(FILTERS);
function isFilter(name) {
    return Object.hasOwn(FILTERS, name);
}
function isOwnFilterName(name) {
    return isFilter(name) && !hasTrait({ name, args: [] }, 'hasCommonName');
}
const ARGUMENT = /"(?:[^"\\]|\\.)*"(?![^\s|])|[^\s|]+/g;
function parametersOf(name) {
    return isFilter(name) ? rowOf({ name, args: [] }).takes : undefined;
}
const MISQUOTED = /^'.*'$|^\\".*\\"$/;
function readArgument(word) {
    if (word.startsWith('"'))
        return tryJson(word);
    return MISQUOTED.test(word) ? undefined : word;
}
function readFilter(text) {
    const [name = '', ...typed] = text.match(ARGUMENT) ?? [];
    const args = typed.map(readArgument).filter((arg) => typeof arg === 'string');
    const patterns = parametersOf(name)?.patterns ?? [];
    const fits = typed.length === patterns.length &&
        patterns.every((pattern, index) => index < args.length && pattern.test(args[index] ?? ''));
    return isFilter(name) && fits ? { name, args } : undefined;
}
function rowOf({ name }) {
    return FILTERS[name];
}
function hasTrait(filter, trait) {
    return rowOf(filter)[trait] === true;
}
function anyHasTrait(filters, trait) {
    return filters.some((filter) => hasTrait(filter, trait));
}
function applyFilters(value, filters) {
    let result = { value, isCast: false };
    for (const filter of filters) {
        result = rowOf(filter).apply(result, filter.args);
        if (typeof result.value === 'string')
            checkValueSize(result.value.length);
    }
    return result;
}

;// CONCATENATED MODULE: ./src/placeholders/scanner.ts





const scanner_REACH = 2 * MAX_PLACEHOLDER_LENGTH;
const MAX_STARTS = 16;
const scanner_MAX_REMEMBERED = 20_000;
const UNDECIDED = Symbol('the text ends too soon to tell');
const SHELL_NAME = /\{\w{0,1024}\}?|\w{0,1024}/y;
const BRACE_OR_QUOTED = /(?<![\w\\])(?:'[^'\r\n]*'|"(?:[^"\\\r\n]|\\.)*")(?=[^\r\n$]*\})|[{}\r\n]/g;
class Search {
    pair;
    read;
    at = -1;
    #text = '';
    #final = true;
    #close = -1;
    #firstTried = 0;
    #tags = new Map();
    constructor(pair, read) {
        this.pair = pair;
        this.read = read;
    }
    begin(text, final) {
        this.#text = text;
        this.#final = final;
        this.#close = -1;
        this.seek(0);
    }
    seek(from) {
        this.at = this.#find(this.pair.start, from);
    }
    match(previousEnd) {
        const { at } = this;
        if (this.pair === ENVSUBST)
            return this.#shellName(at);
        if (this.#close < at + this.pair.start.length)
            this.#findClose();
        if (at < this.#firstTried) {
            this.seek(this.#firstTried);
            return undefined;
        }
        let found = this.#between(at, this.#close);
        if (typeof found === 'object') {
            if (found.tag.notAfter !== undefined && at > previousEnd && this.#text[at - 1] === found.tag.notAfter)
                found = undefined;
            else if (!found.tag.known)
                found = this.#unlessOverlapped(found);
        }
        if (found === undefined)
            this.seek(at + 1);
        return found;
    }
    #shellName(at) {
        SHELL_NAME.lastIndex = at + 1;
        const inner = SHELL_NAME.exec(this.#text)?.[0] ?? '';
        const end = at + 1 + inner.length;
        if (!this.#final && end === this.#text.length)
            return UNDECIDED;
        const tag = end - at > MAX_PLACEHOLDER_LENGTH ? null : this.#tagOf(inner);
        if (tag !== null)
            return { start: at, end, tag };
        this.seek(at + 1);
        return undefined;
    }
    #find(token, from) {
        const found = this.#text.indexOf(token, from);
        return found < 0 ? NEVER : found;
    }
    #findClose() {
        const { start, end } = this.pair;
        const close = (this.#close = this.#find(end, this.at + start.length));
        const unclosed = this.#final ? this.#text.length : this.#text.length - end.length - scanner_REACH;
        this.#firstTried = close === NEVER ? unclosed : close - scanner_REACH;
        const from = Math.max(this.at, this.#firstTried);
        if (close === NEVER || close - from <= MAX_STARTS * start.length)
            return;
        const window = this.#text.slice(from, close);
        let last = window.length;
        for (let count = 0; count < MAX_STARTS && last > 0; count++)
            last = window.lastIndexOf(start, last - 1);
        if (last > 0)
            this.#firstTried = from + last;
    }
    #between(at, firstClose) {
        if (firstClose === NEVER)
            return this.#final ? undefined : UNDECIDED;
        if (firstClose - at > scanner_REACH)
            return undefined;
        const text = this.#text;
        const from = at + this.pair.start.length;
        const close = this.#afterNested(from, firstClose) ?? this.#afterBraces(from, firstClose);
        if (close === UNDECIDED)
            return close;
        const end = close + this.pair.end.length;
        if (!this.#final && end === text.length && this.pair.end.startsWith('}'))
            return UNDECIDED;
        if (end - at > MAX_PLACEHOLDER_LENGTH && countCharacters(text.slice(at, end)) > MAX_PLACEHOLDER_LENGTH)
            return undefined;
        const tag = this.#tagOf(text.slice(from, close));
        return tag === null ? undefined : { start: at, end, tag };
    }
    #afterNested(from, firstClose) {
        const { start, end } = this.pair;
        if (start !== '${' || end !== '}' || !/^[^$:]*:[-=?+].*(?:\$\{|["'])/.test(this.#text.slice(from, firstClose)))
            return undefined;
        const rest = this.#text.slice(from, from + scanner_REACH);
        let open = 1;
        for (const { 0: character, index } of rest.matchAll(BRACE_OR_QUOTED)) {
            if (character.length > 1)
                continue;
            if (character !== '{' && character !== '}')
                return undefined;
            open += character === '{' ? 1 : -1;
            if (open === 0)
                return from + index;
        }
        return this.#final || rest.length === scanner_REACH ? undefined : UNDECIDED;
    }
    #afterBraces(from, firstClose) {
        const text = this.#text;
        const { end } = this.pair;
        if (text[firstClose] !== '}' || !text.startsWith(end, firstClose + 1) || text[from] === '{')
            return firstClose;
        let open = 0;
        for (let at = from; at < firstClose; at++)
            open += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
        let close = firstClose;
        for (; open > 0 && text.startsWith(end, close + 1); open--)
            close++;
        return close;
    }
    #unlessOverlapped(found) {
        const { start, end } = this.pair;
        const text = this.#text;
        if (!this.#final && found.end + start.length > text.length)
            return UNDECIDED;
        for (let at = this.#find(start, found.start + 1); at < found.end; at = this.#find(start, at + 1)) {
            const from = at + start.length;
            const close = this.#find(end, from);
            if (close === NEVER && text.length - at > scanner_REACH + end.length)
                continue;
            const rival = this.#between(at, close);
            if (rival === UNDECIDED)
                return rival;
            const padded = close > found.end && /^\s|\s$/.test(text.slice(from, Math.min(close, from + scanner_REACH)));
            if (rival?.tag.known && rival.end >= found.end && !padded)
                return undefined;
        }
        return found;
    }
    #tagOf(inner) {
        let tag = this.#tags.get(inner);
        if (tag === undefined) {
            if (this.#tags.size >= scanner_MAX_REMEMBERED)
                this.#tags.clear();
            const copy = detached(inner);
            tag = this.read(copy, this.pair) ?? null;
            this.#tags.set(copy, tag);
        }
        return tag;
    }
}
class Scanner {
    #searches;
    #longestStart;
    constructor(pairs, read) {
        const ordered = [...pairs].sort((a, b) => b.start.length - a.start.length);
        this.#searches = ordered.map((pair) => new Search(pair, read));
        this.#longestStart = ordered[0]?.start.length ?? 1;
    }
    scan(text, final = true) {
        const placeholders = [];
        let horizon = final ? text.length : text.length - this.#longestStart + 1;
        let end = 0;
        let hasStrays = false;
        for (const search of this.#searches)
            search.begin(text, final);
        for (;;) {
            let first;
            for (const search of this.#searches) {
                if (search.at < end)
                    search.seek(end);
                if (search.at < (first?.at ?? horizon))
                    first = search;
            }
            if (first === undefined)
                break;
            const found = first.match(end);
            if (found === UNDECIDED) {
                horizon = first.at;
            }
            else if (found !== undefined) {
                countItem();
                placeholders.push(found);
                end = found.end;
            }
            else {
                hasStrays = true;
            }
        }
        if (final)
            return { placeholders, settled: text.length, hasStrays };
        const back = (text.codePointAt(horizon - 2) ?? 0) > 0xffff ? 2 : 1;
        return { placeholders, settled: Math.max(end, horizon - back), hasStrays };
    }
}

;// CONCATENATED MODULE: ./src/placeholders/name.ts
const name_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\-./~@[\]]*$/u;
const ASCII_NAME = /^\w[\w.-]*$/;
function looksLikeName(name, separator) {
    const path = name.replaceAll(separator, '.');
    return ASCII_NAME.test(path) || (!/[ -,:-?]/.test(path) && name_NAME.test(path));
}

;// CONCATENATED MODULE: ./src/placeholders/other-tools.ts

const OTHER_TAGS = [
    {
        reason: "The keywords of Helm's and Go's templates.",
        isText: ({ text, pair }) => pair.start !== '<<' && (text === 'end' || text === 'else'),
    },
    {
        reason: "The shell's here-document, as in cat <<EOF >> file.",
        isText: ({ inner, pair }) => pair.start === '<<' && /^\s*(?:EO[A-Z]{1,3}|END)\s*$|^[A-Z_]+\s+$/.test(inner),
    },
    {
        reason: "The shell's positional parameters: ${1} and ${1:-test}.",
        isText: ({ text, pair, hasScalar }) => pair.start === '${' && /^\d\d?(?:$|:?[-=?+])/.test(text) && !hasScalar(String(parseInt(text, 10))),
    },
    {
        reason: "CloudFormation's dynamic references.",
        isText: ({ text, pair }) => pair.start === '{{' && text.startsWith('resolve:'),
    },
    {
        reason: "CloudFormation's pseudo parameters, such as ${AWS::Region}.",
        isText: ({ text }) => /^AWS::\w+$/.test(text),
    },
    {
        reason: "Systems Manager's parameters and variables.",
        isText: ({ text, hasScalar }) => /^(?:ssm(?:-secure)?:.|(?:automation|global):[A-Z][A-Z_]*$)/.test(text) &&
            !hasScalar(text.slice(0, text.indexOf(':'))),
    },
    {
        reason: "A name whose brackets do not pair is a slice that was cut at its colon, as in Jinja's title[:50].",
        isText: ({ text, hasScalar }) => {
            const name = /^[^:|]*[[\]][^:|]*/.exec(text)?.[0].trim();
            return name !== undefined && occurrences(name, '[') !== occurrences(name, ']') && !hasScalar(name);
        },
    },
    {
        reason: 'JSX\'s object in a tag of MDX, Astro and the like: style={{color: "red"}}.',
        isAt: ({ start, end }, { text, isText }) => isText &&
            text.startsWith('={{', start - 1) &&
            isInTag(text, start) &&
            (/\b(?:style|sx|css)=$/.test(text.slice(Math.max(start - 7, 0), start))
                ? /:/
                : /^\{\{\s*\w+: *["'`{[]|^\{\{\s*\w+: /).test(text.slice(start, end)),
    },
    {
        reason: "Compose's own escape: $${X} leaves ${X} for the container.",
        isAt: ({ start }, { text, isCompose }) => isCompose && text[start] === '$' && dollarsBefore(text, start) % 2 === 1,
    },
];
function isInTag(text, at) {
    const before = text.slice(Math.max(at - 1024, 0), at).replaceAll('=>', '');
    return /<[A-Za-z][\w.]*\s/.test(before.slice(before.lastIndexOf('>') + 1));
}
function dollarsBefore(text, at) {
    let first = at;
    while (text[first - 1] === '$')
        first--;
    return at - first;
}
function isOtherToolsText(candidate) {
    return OTHER_TAGS.some(({ isText }) => isText?.(candidate));
}
function isOtherToolsPlace(placeholder, file) {
    return OTHER_TAGS.some(({ isAt }) => isAt?.(placeholder, file));
}
const GITHUB_CONTEXT = /^(?:github|env|vars|jobs?|steps|runner|secrets|strategy|matrix|needs|inputs)(?:$|[.[\s])/;

;// CONCATENATED MODULE: ./src/placeholders/tag.ts





const OPERATORS = {
    '-': 'default',
    '=': 'default',
    '+': 'alternative',
    '?': 'required',
};
const MAX_SECTIONS = 16;
function enclosesAnother(inner, pair, syntax) {
    if (inner.includes(pair.start))
        return true;
    const isInside = ({ start, end }) => end !== '' && inner.includes(start) && inner.includes(end);
    return pair.start === '<<' && syntax.delimiters.some(isInside);
}
function findDefault(text, pair, { defaultSeparator }) {
    if (defaultSeparator === undefined)
        return undefined;
    const own = defaultSeparator === pair.separator ? -1 : text.indexOf(defaultSeparator);
    const shell = pair.start === '${' ? text.search(/:[-=?+]/) : -1;
    if (shell >= 0 && (own < 0 || shell <= own))
        return { start: shell, end: shell + 2, operator: OPERATORS[text.charAt(shell + 1)] };
    return own < 0 ? undefined : { start: own, end: own + defaultSeparator.length };
}
function splitAtBars(text) {
    const parts = [];
    for (let start = 0; start <= text.length;) {
        const name = start === 0 ? undefined : /^\s*(\w+)\s/.exec(text.slice(start))?.[1];
        const rest = text.slice(start);
        const searched = parametersOf(name ?? '')
            ? rest.replace(ARGUMENT, (argument) => 'x'.repeat(argument.length))
            : rest;
        const length = `${searched}|`.indexOf('|');
        parts.push(rest.slice(0, length));
        start += length + 1;
    }
    return parts;
}
function splitFilters(text, defaultAt) {
    if (!text.includes('|'))
        return [text, []];
    const parts = splitAtBars(text);
    const endsDefault = (part, index) => {
        const filter = index === 0 ? undefined : readFilter(part);
        return filter !== undefined && (parametersOf(filter.name) === undefined || /\s$/.test(parts[index - 1] ?? ''));
    };
    const first = text.indexOf('|') < defaultAt ? 1 : parts.findIndex(endsDefault);
    if (first < 0)
        return [text, []];
    return [parts.slice(0, first).join('|').trim(), parts.slice(first).map((part) => part.trim())];
}
function sectionsLength(text, peek) {
    const steps = text.split(':', MAX_SECTIONS);
    const odd = steps.findIndex((step) => !looksLikeName(step, '.'));
    const names = odd < 0 ? steps : steps.slice(0, odd);
    for (let count = names.length; count >= 2; count--) {
        const path = names.slice(0, count);
        const isItem = /^\d+$/.test(path[1] ?? '') && isList(peek({ name: path[0] ?? '', separator: '.' }));
        const nested = isItem ? undefined : peek({ name: path.join(':'), separator: ':', match: 'exact' });
        const value = nested === undefined ? peek({ name: path.join('__'), separator: '.' }) : nested;
        if (value !== undefined)
            return (isMap(value) ? names : path).join(':').length;
    }
    return 0;
}
function readSubject(text, pair, syntax, peek) {
    const first = findDefault(text, pair, syntax);
    const front = first === undefined || (syntax.defaultSeparator === ':' && !first.operator) ? text : text.slice(0, first.start);
    const sections = pair.separator === ':' || !front.includes(':') ? 0 : sectionsLength(front, peek);
    const cut = sections === 0 ? first : findDefault(text.slice(sections), pair, syntax);
    const name = (cut === undefined ? text : text.slice(0, sections + cut.start)).trim();
    const fallback = cut && text.slice(sections + cut.end).trim();
    if (sections > 0 && name.length === sections)
        return { name, separator: ':', match: 'sections', known: true, fallback, operator: cut?.operator };
    const { separator } = pair;
    return {
        name,
        separator,
        known: cut !== undefined && peek({ name, separator }) !== undefined,
        fallback,
        operator: cut?.operator,
    };
}
function doubtAbout({ fallback, operator }, text, pair) {
    if (fallback === undefined || operator === 'required')
        return undefined;
    if (pair.start === '${' && /^[^:]*:(?:\d*:-?\d+| -\d+(?::-?\d+)?)$/.test(text))
        return { code: 'substring' };
    const filter = /(?:^|\s)\|\s*([A-Za-z_]\w*)(?:\(.*\))?$/.exec(fallback)?.[1];
    return filter !== undefined && /\s\|/.test(text) ? { code: 'filter-in-default', culprit: filter } : undefined;
}
function tag_tagOf(subject, chain, text, pair, syntax) {
    const { name, separator, match, known, fallback, operator } = subject;
    const ignored = syntax.ignores(name, text) || (match === 'sections' && syntax.ignores(name.slice(0, name.indexOf(':')), text));
    return {
        name,
        separator,
        match,
        fallback,
        operator,
        ignored,
        filters: chain.flatMap((filter) => readFilter(filter) ?? []),
        unknownFilter: chain.find((filter) => readFilter(filter) === undefined),
        doubt: doubtAbout(subject, text, pair),
        known: known || ignored,
        isShellName: pair === ENVSUBST,
        notAfter: pair.start === '{{' && GITHUB_CONTEXT.test(text) ? '$' : undefined,
    };
}
function readShellName(inner, syntax, peek) {
    const name = inner.replace(/^\{(.*)\}$/, '$1');
    if (!/^[A-Za-z_]\w*$/.test(name))
        return undefined;
    const wanted = { name, separator: ENVSUBST.separator, match: 'exact' };
    const known = peek(wanted) !== undefined;
    const isUpperCase = /[A-Z]/.test(name) && !/[a-z]/.test(name);
    return known || isUpperCase ? tag_tagOf({ ...wanted, known }, [], name, ENVSUBST, syntax) : undefined;
}
function readTag(inner, pair, syntax, peek) {
    if (pair === ENVSUBST)
        return readShellName(inner, syntax, peek);
    const text = inner.trim();
    if (text === '' || /[\r\n]/.test(inner))
        return undefined;
    const { separator } = pair;
    const ifSet = (name) => peek({ name, separator }) === undefined ? undefined : { name, separator, known: true };
    const whole = ifSet(text);
    if (whole !== undefined)
        return tag_tagOf(whole, [], text, pair, syntax);
    const hasScalar = (name) => {
        const value = peek({ name, separator });
        return value !== undefined && !isMapOrList(value);
    };
    if (isOtherToolsText({ inner, text, pair, hasScalar }))
        return undefined;
    const [front, chain] = splitFilters(text, findDefault(text, pair, syntax)?.start ?? Infinity);
    const subject = (chain.length > 0 ? ifSet(front) : undefined) ?? readSubject(front, pair, syntax, peek);
    if (!subject.known && !looksLikeName(subject.name, separator))
        return undefined;
    const tag = tag_tagOf(subject, chain, text, pair, syntax);
    if (!subject.known && tag.unknownFilter !== undefined && tag.fallback === undefined)
        return undefined;
    const mayEnclose = tag.operator !== undefined && !tag.ignored && text.split(pair.start).length <= text.split(pair.end).length;
    return !mayEnclose && enclosesAnother(inner, pair, syntax) ? undefined : tag;
}
function tagFor({ name, separator, match }, ignored = false) {
    return { name, separator, match, known: true, ignored, filters: [], unknownFilter: undefined, doubt: undefined };
}

;// CONCATENATED MODULE: ./src/variables/lookup.ts
function isMiss(answer) {
    return 'cause' in answer;
}

;// CONCATENATED MODULE: ./src/variables/resolver.ts








const DEFAULT_ORIGIN = 'its default';
class Expansion {
    parts = new Set();
    misses = new Map();
    doubts = [];
    around(found) {
        const parts = [...this.parts];
        const levels = parts.reduce((most, part) => Math.max(most, part.levels + 1), 0);
        checkLevels(levels);
        for (const miss of parts.flatMap((part) => part.misses))
            this.misses.set(miss.name, miss);
        const all = (list) => [...new Set([found, ...parts].flatMap(list))];
        const doubts = new Map([...this.doubts, ...parts.flatMap((part) => part.doubts)].map((doubt) => [doubt.code + doubt.culprit, doubt]));
        const [origins, secrets] = [all((part) => part.origins), all((part) => part.secrets)];
        return {
            value: found.value,
            isBlank: found.isBlank,
            origins,
            secrets,
            misses: [...this.misses.values()],
            doubts: [...doubts.values()],
            levels,
        };
    }
}
class Resolver {
    rules;
    lookup;
    scanner;
    #found = new Map();
    #expanding = [];
    constructor(rules, lookup) {
        this.rules = rules;
        this.lookup = lookup;
        this.scanner = new Scanner(rules.delimiters, (inner, pair) => readTag(inner, pair, rules, lookup.peek));
    }
    resolve(tag, unescape = String) {
        const { name, separator, fallback, operator, unknownFilter } = tag;
        if (unknownFilter !== undefined)
            return { name, separator, cause: 'filter', culprit: unknownFilter };
        const found = this.find(tag);
        const isEmpty = !isMiss(found) && operator !== undefined && (found.value === '' || found.value === null);
        const answer = isEmpty ? { name, separator, cause: 'empty' } : found;
        if (operator === 'alternative')
            return this.#fallBack(tag, isMiss(answer) ? '' : (fallback ?? ''), [], unescape);
        if (!isMiss(answer)) {
            const isSuspect = answer.isBlank === true && fallback === undefined && this.rules.doubtsBlanks;
            return filtered(isSuspect ? { ...answer, doubts: [{ code: 'blank-variable' }] } : answer, tag);
        }
        if (operator === 'required')
            return { ...answer, isRequired: true };
        return fallback === undefined ? answer : this.#fallBack(tag, fallback, this.#hiddenBy(fallback, answer), unescape);
    }
    find(name) {
        const key = `${name.separator} ${name.match} ${name.name}`;
        const known = this.#found.get(key);
        if (known !== undefined)
            return known;
        const found = this.rules.expandVariables ? this.#findExpanded(name) : this.lookup.find(name);
        if (isMiss(found))
            return found;
        const expanded = { misses: [], doubts: [], levels: 0, ...found };
        this.#found.set(key, expanded);
        return expanded;
    }
    #hiddenBy(fallback, miss) {
        const { cause, culprit } = miss;
        if (cause === 'empty-secret' || cause === 'inexact-secret')
            return fallback === '' ? [] : [{ code: cause, culprit }];
        const meant = cause === 'unset' ? this.lookup.slipOf(miss) : undefined;
        return meant === undefined ? [] : [{ code: 'near-name', culprit: meant }];
    }
    #fallBack(tag, fallback, doubts, unescape) {
        const own = { value: fallback, origins: [DEFAULT_ORIGIN], secrets: [], misses: [], doubts, levels: 0 };
        if (tag.operator === undefined || this.scanner.scan(fallback).placeholders.length === 0) {
            return tag.filters.every((filter) => hasTrait(filter, 'isVerbatim'))
                ? { ...own, isCast: false, asTyped: true }
                : filtered({ ...own, value: unescape(fallback) }, tag);
        }
        const expansion = new Expansion();
        expansion.doubts.push(...doubts);
        const value = this.#expand(unescape(fallback), undefined, expansion);
        const [miss] = expansion.misses.values();
        return miss !== undefined && !this.rules.emptyUnresolved
            ? miss
            : filtered(expansion.around({ ...own, value }), tag);
    }
    #findExpanded(wanted) {
        const { name } = wanted;
        const chain = this.#expanding;
        if (chain.includes(name)) {
            const cycle = [...chain.slice(chain.indexOf(name)), name].join(' -> ');
            throw new Failure('bad-value', `Variables refer to each other in a cycle: ${cycle}. Remove one of the references.`);
        }
        checkLevels(chain.length);
        const expansion = new Expansion();
        chain.push(name);
        try {
            const found = this.lookup.find(wanted, (text) => this.#expand(text, name, expansion));
            if (isMiss(found))
                return found;
            checkExtent(found.value);
            if (found.secrets.some((secret) => this.#holdsPlaceholder(secret)))
                expansion.doubts.push({ code: 'placeholder-in-secret' });
            return expansion.around(found);
        }
        finally {
            chain.pop();
        }
    }
    #holdsPlaceholder(secret) {
        return this.scanner.scan(secret).placeholders.some(({ start, end, tag }) => {
            const isInsideWord = /^[A-Za-z\d]{2}$/.test(secret.charAt(start - 1) + secret.charAt(end));
            return !tag.ignored && (this.rules.strict || !isInsideWord);
        });
    }
    #expand(text, within, { parts, misses, doubts }) {
        let result = '';
        let copied = 0;
        for (const { start, end, tag } of this.scanner.scan(text).placeholders) {
            if (tag.ignored)
                continue;
            const resolved = this.resolve(tag);
            if (tag.doubt !== undefined)
                doubts.push(tag.doubt);
            if (isMiss(resolved)) {
                misses.set(tag.name, { ...resolved, within });
                if (!this.rules.emptyUnresolved)
                    continue;
            }
            else {
                parts.add(resolved);
                if (end - start === text.length)
                    return resolved.value;
                if (resolved.value === null)
                    doubts.push({ code: 'null-in-text' });
            }
            result += text.slice(copied, start) + (isMiss(resolved) ? '' : textOf(resolved.value));
            checkValueSize(result.length);
            copied = end;
        }
        return result + text.slice(copied);
    }
}
function filtered(found, { filters }) {
    const { value, isCast, unquoted } = applyFilters(found.value, filters);
    const isSplit = found.secrets.length > 0 && typeof found.value === 'string' && anyHasTrait(filters, 'parses');
    const secrets = isSplit ? [...found.secrets, ...leafTexts(value)] : found.secrets;
    const { origins, misses, doubts, levels } = found;
    const unfiltered = filters.length > 0 ? found.value : undefined;
    return { value, isCast, unquoted, unfiltered, asTyped: false, origins, secrets, misses, doubts, levels };
}
function checkLevels(levels) {
    if (levels <= MAX_EXPANSION)
        return;
    throw new Failure('bad-value', `Variables exceed the limit of ${MAX_EXPANSION} levels of expansion. Shorten the chain.`);
}

;// CONCATENATED MODULE: ./src/values/distance.ts
function distance(a, b, limit) {
    if (Math.abs(a.length - b.length) > limit)
        return Infinity;
    let same = 0;
    while (same < a.length && a[same] === b[same])
        same++;
    const [x, y] = [a.slice(same), b.slice(same)];
    if (x === '' || y === '')
        return x.length + y.length;
    if (limit === 0)
        return Infinity;
    const swapped = x[0] === y[1] && x[1] === y[0] ? distance(x.slice(2), y.slice(2), limit - 1) : Infinity;
    const [restX, restY] = [x.slice(1), y.slice(1)];
    return (1 +
        Math.min(swapped, distance(restX, restY, limit - 1), distance(restX, y, limit - 1), distance(x, restY, limit - 1)));
}
function slipsIn({ length }) {
    return length < 3 ? 0 : length < 6 ? 1 : length < 12 ? 2 : 3;
}
function nearestOf(wanted, candidates, spelling = String, limit = slipsIn(wanted)) {
    let best;
    let most = limit;
    for (const candidate of candidates) {
        const edits = distance(wanted, spelling(candidate), most);
        if (edits > most)
            continue;
        best = candidate;
        most = edits - 1;
    }
    return best;
}

;// CONCATENATED MODULE: ./src/variables/nearest.ts


const MAX_CANDIDATES = 20_000;
const BUDGET = 1_000_000;
function simplify(name) {
    return name
        .toLowerCase()
        .replace(/[^a-z\d\u00AA-\uFFFF]+/g, '.')
        .replace(/\.$/, '');
}
function candidatesOf(layers) {
    const candidates = [];
    const queue = layers.toReversed().map((layer) => [[], layer.values]);
    for (const [parents, map] of queue) {
        for (const [key, value] of map) {
            if (candidates.length === MAX_CANDIDATES)
                return candidates;
            const keys = [...parents, key];
            candidates.push({ keys, simple: simplify(keys.join('.')) });
            if (isMap(value))
                queue.push([keys, value]);
        }
    }
    return candidates;
}
class Suggester {
    layers;
    #candidates;
    #budget = BUDGET;
    constructor(layers) {
        this.layers = layers;
    }
    nearest({ name, separator }) {
        const simple = simplify(name);
        const candidates = this.#candidatesFor(name);
        const best = nearestOf(simple, candidates, (candidate) => candidate.simple) ??
            candidates.find((candidate) => candidate.simple.endsWith(`.${simple}`));
        return best?.keys.join(separator);
    }
    slipOf({ name, separator }) {
        if (name.length < 4 || this.layers.length === 0)
            return undefined;
        const simple = simplify(name);
        const best = nearestOf(simple, this.#candidatesFor(name), (candidate) => candidate.simple, 1);
        const isNumbered = best !== undefined && best.simple !== simple && best.simple.replace(/\d/g, '') === simple.replace(/\d/g, '');
        return isNumbered ? undefined : best?.keys.join(separator);
    }
    #candidatesFor(name) {
        if (this.#budget <= 0)
            return [];
        this.#candidates ??= candidatesOf(this.layers);
        this.#budget -= this.#candidates.length * Math.ceil(name.length / 8);
        return this.#candidates;
    }
}
function nearName(wanted, names) {
    const simple = simplify(wanted);
    const withoutDigits = (name) => name.replace(/\d/g, '');
    const candidates = names
        .map((name) => ({ name, simple: simplify(name) }))
        .filter((each) => each.simple === simple || withoutDigits(each.simple) !== withoutDigits(simple));
    const best = nearestOf(simple, candidates, (each) => each.simple) ??
        candidates.find((each) => each.simple.endsWith(`.${simple}`));
    return best?.name;
}

;// CONCATENATED MODULE: ./src/variables/stack.ts






function stemOf(key) {
    return /^[\p{L}\p{N}]*/u.exec(key)?.[0].toUpperCase() ?? '';
}
function grouped(entries) {
    const groups = new Map();
    for (const [key, candidate] of entries) {
        const group = groups.get(key);
        if (group === undefined)
            groups.set(key, [candidate]);
        else
            group.push(candidate);
    }
    return groups;
}
function membersOf(parent) {
    const members = isMapOrList(parent.value) ? [...parent.value.entries()] : [];
    return members.map(([key, value]) => {
        countItem();
        return [String(key), { ...parent, value }];
    });
}
function tie(paths) {
    const [first, second] = new Set(paths);
    const keys = second === undefined ? 'two keys inside a value' : `both "${first}" and "${second}"`;
    return new Failure('bad-value', `In any letter case it matches ${keys}. Spell it as one of them is spelt, or remove the other.`);
}
class LayerStack {
    variables;
    rules;
    #stems;
    constructor(variables, rules) {
        this.variables = variables;
        this.rules = rules;
    }
    peek = (name) => {
        for (const layer of this.variables.index.layersFor(name)) {
            const hit = this.#probe(layer, name).hits[0];
            if (hit !== undefined)
                return hit.value;
        }
        return undefined;
    };
    slipOf(name) {
        return this.variables.suggester.slipOf(name);
    }
    find(wanted, expand) {
        const { name, separator } = wanted;
        const candidates = this.#candidates(wanted);
        if (!isMiss(candidates) || candidates.cause !== 'unset')
            this.variables.usage.add(name.replaceAll(separator, '.'));
        if (isMiss(candidates))
            return { name, separator, ...this.#explain(candidates, wanted) };
        const query = { wanted, expand, origins: new Set(), secrets: new Set() };
        const value = this.#isContested(name, candidates)
            ? this.#merge(name, candidates, query)
            : this.#take(candidates[0], query);
        if (query.withheld !== undefined)
            return { name, separator, cause: 'empty-secret', culprit: query.withheld };
        const [{ layer, root }] = candidates;
        const isBlank = value === '' && layer.blanks.some((blank) => blank === root || simplify(blank) === simplify(name));
        return { value, origins: [...query.origins], secrets: [...query.secrets], isBlank };
    }
    #probe(layer, name) {
        return layer.probe(this.#isExact(layer) ? { ...name, match: 'exact' } : name, this.rules.matchNames);
    }
    #isExact(layer) {
        return layer.secret && this.rules.exactSecrets;
    }
    #candidates(wanted, inherited = []) {
        const found = [];
        let blank;
        const inheritedBy = grouped(inherited.map((candidate) => [candidate.layer, candidate]));
        for (const layer of this.variables.index.layersFor(wanted)) {
            const { hits, inList, withheld, ties } = this.#probe(layer, wanted);
            const own = layer.values.has(wanted.name) ? [] : (inheritedBy.get(layer) ?? []);
            if (ties.length > 0 && own.length === 0)
                throw tie(ties);
            for (const hit of [...own, ...hits]) {
                if (found.length > 0) {
                    if (isMap(hit.value))
                        found.push({ ...hit, layer });
                }
                else if (layer.withholds(hit)) {
                    return { cause: 'empty-secret', culprit: hit.root };
                }
                else if (hit.value === null || (hit.value === '' && this.rules.emptyAsMissing)) {
                    blank ??= { ...hit, layer };
                }
                else if (isMap(hit.value)) {
                    found.push({ ...hit, layer });
                }
                else {
                    return [{ ...hit, layer }];
                }
            }
            if (withheld !== undefined && found.length === 0)
                return { cause: 'empty-secret', culprit: withheld };
            if (inList || withheld !== undefined)
                break;
        }
        const [first, ...weaker] = found;
        if (first !== undefined)
            return [first, ...weaker];
        if (blank === undefined)
            return { cause: 'unset' };
        return this.rules.emptyAsMissing && inherited.length === 0 ? { cause: 'empty' } : [blank];
    }
    #explain(cause, wanted) {
        if (cause.cause !== 'unset')
            return cause;
        const layers = this.variables.index.layersFor(wanted).filter((layer) => this.#isExact(layer));
        const [loose] = layers.flatMap((layer) => layer.probe(wanted, this.rules.matchNames).hits);
        return loose === undefined ? cause : { cause: 'inexact-secret', culprit: loose.root };
    }
    #isContested(name, [{ value }]) {
        if (!isMapOrList(value))
            return false;
        if (this.#stems === undefined) {
            this.#stems = new Map();
            for (const key of this.variables.layers.flatMap((layer) => [...layer.values.keys()])) {
                this.#stems.set(stemOf(key), (this.#stems.get(stemOf(key)) ?? 0) + 1);
            }
        }
        return this.#stems.get(stemOf(name)) !== 1;
    }
    #merge(name, candidates, query) {
        const [winner] = candidates;
        const membersByKey = grouped(candidates.flatMap(membersOf));
        const member = (key) => {
            countItem();
            const inherited = membersByKey.get(key) ?? [];
            const { separator, match } = query.wanted;
            const path = name + separator + key;
            const found = this.#candidates({ name: path, separator, match }, inherited);
            if (!isMiss(found))
                return this.#merge(path, found, query);
            if (found.cause !== 'empty-secret' && inherited[0] !== undefined)
                return this.#take(inherited[0], query);
            query.withheld ??= found.culprit;
            return null;
        };
        if (isList(winner.value) && winner.value.length > 0)
            return winner.value.map((_, index) => member(String(index)));
        const keys = this.#keysOf(candidates);
        return keys.size === 0 ? this.#take(winner, query) : new Map([...keys].map((key) => [key, member(key)]));
    }
    #keysOf(candidates) {
        const keys = new Set();
        const taken = new Set();
        for (const { value } of candidates.toReversed()) {
            const own = isMap(value) ? [...value.keys()] : [];
            for (const key of own)
                if (!taken.has(key.toUpperCase()))
                    keys.add(key);
            if (this.rules.matchNames === 'any-case')
                for (const key of own)
                    taken.add(key.toUpperCase());
        }
        return keys;
    }
    #take(candidate, query) {
        const { layer, value } = candidate;
        const { expand } = query;
        query.origins.add(layer.label);
        if (!layer.secret) {
            return expand === undefined
                ? value
                : mapLeaves(value, (leaf) => (typeof leaf === 'string' ? expand(leaf) : leaf));
        }
        return mapLeaves(value, (leaf) => {
            if (layer.withholds({ ...candidate, value: leaf }))
                query.withheld ??= candidate.root;
            query.secrets.add(textOf(leaf));
            return leaf;
        });
    }
}

;// CONCATENATED MODULE: ./src/variables/environment.ts


function isRunnersOwn(name) {
    return /^(?:INPUT|ACTIONS)_/i.test(name);
}
const ENVIRONMENT = 'env-variables';
function comparableName(name) {
    return process.platform === 'win32' ? name.toUpperCase() : name;
}
function selectEnvironment(environment, patterns) {
    const isSelected = wildcards(patterns.map(comparableName));
    const selected = new Map();
    for (const [name, value] of patterns.length === 0 ? [] : Object.entries(environment)) {
        const compared = comparableName(name);
        if (value === undefined || !isSelected(compared) || isRunnersOwn(name))
            continue;
        const asListed = patterns.filter((pattern) => comparableName(pattern) === compared);
        for (const spelling of [name, compared, ...asListed])
            selected.set(spelling, value);
    }
    return selected;
}
function isGitHubToken(name) {
    return name.toLowerCase() === 'github_token';
}
function refuseWholeEnvironment({ envVariables }, feature) {
    if (!envVariables.some((pattern) => /^\*+$/.test(pattern)))
        return;
    throw new Failure('bad-input', `With ${feature}, env-variables cannot be *, which would take in PATH, HOME and all the rest. List the names, or a pattern such as APP_*.`);
}

;// CONCATENATED MODULE: ./src/variables/usage.ts


function frontsOf(simple) {
    return simple.split('.').map((_, index, steps) => steps.slice(0, index + 1).join('.'));
}
function mayBePartOfValue(key, value) {
    const isPadded = (value === '' || value === '=') && (key.length + 1 + value.length) % 4 === 0;
    return isPadded && /^[A-Za-z\d+/]+$/.test(key) && /[a-z]/.test(key);
}
class Usage {
    #pending = [];
    #whole = new Set();
    #fronts = new Set();
    add(name) {
        this.#pending.push(name);
    }
    covers(variable) {
        for (const simple of this.#pending.splice(0).map(simplify)) {
            this.#whole.add(simple);
            for (const front of frontsOf(simple))
                this.#fronts.add(front);
        }
        const simple = simplify(variable);
        return this.#fronts.has(simple) || frontsOf(simple).some((front) => this.#whole.has(front));
    }
    unusedIn({ values, secret }) {
        const unused = (map, front) => [...map].flatMap(([key, value]) => {
            const name = front + key;
            if (!this.covers(name))
                return secret && mayBePartOfValue(key, value) ? [] : name;
            return isMap(value) && !this.#whole.has(simplify(name)) ? unused(value, `${name}.`) : [];
        });
        return unused(values, '');
    }
}

;// CONCATENATED MODULE: ./src/edits/shared/decide.ts





const STAYS = { isReplaced: false, findings: [] };
const EMPTY = insertOf('', true);
const NO_COLON = 'It stands alone on a line of a mapping, where a value would be a key with no colon. To add whole entries there, add the indent filter.';
function unresolved(miss) {
    return { kind: 'unresolved', name: miss.name, miss };
}
function refused({ name }, failure) {
    return { isReplaced: false, findings: [{ kind: 'error', name, failure }] };
}
function findingsAbout(name, { misses, doubts }) {
    return [...misses.map(unresolved), ...doubts.map((doubt) => ({ kind: 'doubt', name, doubt }))];
}
function useOf(name, { origins, secrets }) {
    return { variable: { name, origins }, secretForms: secrets };
}
function quietlyResolved(tag, resolver) {
    const resolved = unlessFailing(() => resolver.resolve(tag));
    return resolved === undefined || isMiss(resolved) ? undefined : resolved;
}
function isSecret(tag, resolver) {
    return (quietlyResolved(tag, resolver)?.secrets.length ?? 0) > 0;
}
class Decider {
    resolver;
    policy;
    hasCache;
    #decisions = new WeakMap();
    constructor(resolver, policy, hasCache = true) {
        this.resolver = resolver;
        this.policy = policy;
        this.hasCache = hasCache;
    }
    decide(tag, position) {
        const treatment = tag.ignored ? 'leave' : this.policy(tag, position);
        const dependsOnPosition = tag.fallback !== undefined && (tag.filters.length > 0 || tag.fallback.includes('${'));
        if (dependsOnPosition || !this.hasCache)
            return this.#decide(tag, treatment, position);
        let known = this.#decisions.get(tag);
        if (known === undefined)
            this.#decisions.set(tag, (known = new Map()));
        let decision = known.get(treatment);
        if (decision === undefined)
            known.set(treatment, (decision = this.#decide(tag, treatment, position)));
        return decision;
    }
    #decide(tag, treatment, { unescape }) {
        switch (treatment) {
            case 'fill':
                return this.#resolve(tag, unescape);
            case 'fill-public':
                return isSecret(tag, this.resolver) ? STAYS : this.#resolve(tag, unescape);
            case 'leave':
                return STAYS;
            case 'comment':
                return this.#inComment(tag);
            case 'key':
            case 'fragment':
                return {
                    isReplaced: false,
                    findings: [unresolved({ name: tag.name, separator: tag.separator, cause: treatment })],
                };
            case 'lone-key': {
                const decision = this.#resolve(tag, unescape);
                return decision.content === undefined ? decision : refused(tag, new Failure('needs-filter', NO_COLON));
            }
        }
    }
    #resolve(tag, unescape) {
        try {
            const resolved = this.resolver.resolve(tag, unescape);
            if (isMiss(resolved)) {
                const content = this.resolver.rules.emptyUnresolved ? EMPTY : undefined;
                return { content, isReplaced: false, findings: [unresolved(resolved)] };
            }
            const { misses } = resolved;
            const doubts = tag.doubt === undefined ? resolved.doubts : [tag.doubt, ...resolved.doubts];
            return this.#filled(tag, resolved, findingsAbout(tag.name, { misses, doubts }));
        }
        catch (error) {
            return refused(tag, recoverable(error));
        }
    }
    #inComment(tag) {
        if (tag.operator === 'alternative')
            return STAYS;
        const decision = unlessFailing(() => {
            const resolved = this.resolver.resolve({ ...tag, fallback: undefined });
            return isMiss(resolved) || resolved.secrets.length > 0 ? STAYS : this.#filled(tag, resolved, []);
        });
        return decision ?? STAYS;
    }
    #filled(tag, resolved, findings) {
        const { value, isCast, unquoted, unfiltered, asTyped, secrets, origins } = resolved;
        const isRaw = anyHasTrait(tag.filters, 'isVerbatim');
        let content = insertOf(value, isCast, isRaw, secrets);
        if (asTyped && !isRaw)
            content = { kind: 'default', text: content.text };
        else if (unfiltered !== undefined)
            content = { ...content, unfiltered: textOf(unfiltered), isBase64: anyHasTrait(tag.filters, 'encodesBase64') };
        const uses = [useOf(tag.name, { origins, secrets: secrets.length > 0 ? [...secrets, content.text] : [] })];
        return { content, unquoted: isRaw ? undefined : unquoted, isReplaced: true, findings, uses };
    }
}
const FILL_ALL = () => 'fill';

;// CONCATENATED MODULE: ./src/edits/shared/write-slot.ts



function shifted(edit, by) {
    return { start: edit.start + by, end: edit.end + by, content: edit.content, writes: edit.writes };
}
function unchanged(text, { start, end }, writes) {
    return { start, end, content: text.slice(start, end), writes };
}
function editedText(text, { start, end }, edits) {
    return applyEdits(text.slice(start, end), edits.map((edit) => shifted(edit, -start)));
}
function writeSlot(text, slot, fillings, canEncode) {
    const inserted = fillings.filter((filling) => filling.content.kind === 'value');
    const parts = partsOf(text, slot, fillings);
    const isAllVerbatim = inserted.length === fillings.length && parts.inserts.every(({ isVerbatim }) => isVerbatim);
    const written = isAllVerbatim ? undefined : writeWithin(canEncode, slot, parts);
    const edits = editsOf(text, slot, inserted, written);
    const lacking = edits.find(({ content, writes }) => writes !== undefined && !canEncode(content));
    if (lacking !== undefined)
        throw unencodable(lacking.content);
    return {
        edits,
        doubt: written?.doubt ?? nullDoubt(slot, parts, written),
        secretForms: secretFormsOf(inserted, written),
    };
}
function nullDoubt({ position }, { inserts }, written) {
    const hasNull = inserts.some(({ value, isVerbatim }) => value === null && !isVerbatim);
    const isText = written?.leafForm === undefined && position.role !== 'comment';
    return hasNull && isText ? { code: 'null-in-text' } : undefined;
}
function partsOf(text, { start, end, position }, fillings) {
    const quotes = position.quotes ?? 0;
    const own = [];
    const inserts = [];
    let pending = '';
    let copied = start + quotes;
    for (const filling of fillings) {
        countItem();
        const { content } = filling;
        pending += text.slice(copied, filling.start);
        copied = filling.end;
        if (content.kind === 'default') {
            pending += content.text;
        }
        else {
            own.push(pending);
            inserts.push(content);
            pending = '';
        }
    }
    own.push(pending + text.slice(copied, end - quotes));
    const isAlone = fillings.length === 1 && fillings[0]?.start === start + quotes && copied === end - quotes;
    return { own, inserts, isDefault: isAlone && inserts.length === 0, asciiOnly: false };
}
function writeWithin(canEncode, { position }, parts) {
    const written = position.write(parts);
    const fits = written.forms.every((form, index) => parts.inserts[index]?.isVerbatim || canEncode(form));
    return fits ? written : position.write({ ...parts, asciiOnly: true });
}
function editsOf(text, slot, inserted, written) {
    const edits = [];
    let from = slot.start;
    for (let index = 0; index <= inserted.length; index++) {
        countItem();
        const filling = index < inserted.length ? inserted[index] : undefined;
        const to = filling?.start ?? slot.end;
        const own = written?.own[index];
        if (own !== undefined && own !== text.slice(from, to))
            edits.push(narrowed(text, from, to, own));
        if (filling === undefined)
            break;
        const form = written?.forms[index] ?? filling.content.text;
        from = filling.end;
        if (form !== text.slice(to, from))
            edits.push({ start: to, end: from, content: form, writes: filling.content });
    }
    return edits;
}
function narrowed(text, start, end, content) {
    const stays = (inText, inContent) => text.charCodeAt(inText) === content.charCodeAt(inContent) && !isSurrogate(text.charCodeAt(inText));
    const shorter = Math.min(end - start, content.length);
    let lead = 0;
    while (lead < shorter && stays(start + lead, lead))
        lead++;
    let trail = 0;
    while (lead + trail < shorter && stays(end - trail - 1, content.length - trail - 1))
        trail++;
    return {
        start: start + lead,
        end: end - trail,
        content: content.slice(lead, content.length - trail),
        writes: undefined,
    };
}
function isSurrogate(code) {
    return code >= 0xd800 && code <= 0xdfff;
}
function secretFormsOf(inserted, written) {
    const forms = [];
    inserted.forEach(({ content: { secrets } }, index) => {
        if (secrets.length === 0 || written === undefined)
            return;
        forms.push(written.forms[index] ?? '');
        if (written.leafForm !== undefined)
            for (const leaf of secrets)
                forms.push(written.leafForm(leaf));
    });
    return forms;
}
function unencodable(text) {
    return new Failure('encoding', text.isWellFormed()
        ? "The value has a character that the file's encoding lacks, or the file is not UTF-8 and its encoding is unknown. " +
            'Name it with the encoding input, or save the file as UTF-8.'
        : 'The value holds an unpaired surrogate, which no encoding can write. Correct the value.');
}

;// CONCATENATED MODULE: ./src/edits/shared/slot-cache.ts


const MAX_LENGTH = 200;
const MAX_SLOTS = 2000;
class SlotCache {
    #slots = new Map();
    #size = 0;
    find(text, { start, end, position }, spans) {
        const known = end - start > MAX_LENGTH ? undefined : this.#slots.get(position)?.get(text.slice(start, end));
        if (known?.spans.length !== spans.length)
            return undefined;
        for (let index = 0; index < spans.length; index++) {
            const kept = known.spans[index];
            const span = spans[index];
            if (kept.tag !== span.tag || kept.start !== span.start - start || kept.end !== span.end - start)
                return undefined;
        }
        return known;
    }
    keep(text, { start, end, position }, { spans, edits }) {
        if (this.#size >= MAX_SLOTS || end - start > MAX_LENGTH)
            return;
        if (edits.some(({ writes, content }) => /[^\0-\x7F]/.test(writes?.text ?? content)))
            return;
        const kept = {
            spans: spans.map((span) => ({ start: span.start - start, end: span.end - start, tag: span.tag })),
            edits: edits.map((edit) => shifted(edit.writes ? edit : { ...edit, content: detached(edit.content) }, -start)),
        };
        const byText = this.#slots.get(position) ?? new Map();
        this.#slots.set(position, byText.set(detached(text.slice(start, end)), kept));
        this.#size++;
    }
}

;// CONCATENATED MODULE: ./src/edits/shared/fill-rules.ts


function fillRulesOf({ resolverFor, hasCaches }, policyFor) {
    const known = [];
    return (file) => {
        const [policy, resolver] = [policyFor(file), resolverFor(file)];
        let rules = known.find((each) => each.policy === policy && each.resolver === resolver);
        if (rules === undefined) {
            const cache = hasCaches ? new SlotCache() : undefined;
            known.push((rules = { policy, resolver, cache, decider: new Decider(resolver, policy, hasCaches) }));
        }
        return rules;
    };
}

;// CONCATENATED MODULE: ./src/edits/shared/outcome.ts


function codeOfFinding(finding) {
    if (finding.kind === 'unresolved')
        return 'unresolved';
    return finding.kind === 'doubt' ? finding.doubt.code : finding.failure.code;
}
function unsettled(findings, edits) {
    const cursor = new SpanCursor(edits);
    return findings.filter(({ settledBy }) => settledBy === undefined || !cursor.overlaps(settledBy));
}
function doubtAt(offset, name, doubt, line) {
    return { offset, finding: { kind: 'doubt', name, doubt }, line };
}
function doubtInInput(input, name, doubt, heading) {
    return { line: { label: `The ${input} input`, heading }, finding: { kind: 'doubt', name, doubt } };
}
function errorAt(offset, name, error, line) {
    return { offset, finding: { kind: 'error', name, failure: recoverable(error) }, line };
}
function usesOf({ secretForms }) {
    return secretForms.length === 0 ? [] : [{ secretForms }];
}
const NOTHING = { edits: [], findings: [], matches: [], uses: [], seen: 0, replaced: 0 };
function combined(parts) {
    return {
        edits: parts.flatMap(({ edits = [] }) => edits),
        findings: parts.flatMap(({ findings = [] }) => findings),
        matches: parts.flatMap(({ matches = [] }) => matches),
        uses: parts.flatMap(({ uses = [] }) => uses),
        seen: parts.reduce((sum, { seen = 0 }) => sum + seen, 0),
        replaced: parts.reduce((sum, { replaced = 0 }) => sum + replaced, 0),
    };
}

;// CONCATENATED MODULE: ./src/edits/shared/occupied-slots.ts
function* occupiedSlots(spans, slots) {
    let index = 0;
    for (const slot of slots) {
        const { position } = slot;
        while (index < spans.length && spans[index].start < slot.end) {
            const from = index++;
            const first = spans[from];
            if (position.role === 'foreign')
                continue;
            if (first.start < slot.start || first.end > slot.end) {
                yield { slot: undefined, spans: [first] };
            }
            else if (position.separate) {
                yield { slot: { start: first.start, end: first.end, position }, spans: [first] };
            }
            else {
                while (index < spans.length && spans[index].end <= slot.end)
                    index++;
                yield { slot, spans: spans.slice(from, index) };
            }
        }
        if (index === spans.length)
            return;
    }
    for (const span of spans.slice(index))
        yield { slot: undefined, spans: [span] };
}

;// CONCATENATED MODULE: ./src/edits/shared/check-pasted.ts






const RISKY = /["'`$\\&<\0-\x1F]|%\{|\]\]>/;
const ANY_RISK = /[^\w.:/-]/;
function writesRisk(edits, risky = RISKY) {
    return edits.some(({ writes }) => writes !== undefined && !writes.isVerbatim && risky.test(writes.text));
}
function checkPasted(passage, slots, decider) {
    const findings = [];
    for (const { slot, spans } of occupiedSlots(passage.spans, slots)) {
        const misreads = slot?.position.misreads ?? (slot?.position.quotes ? RISKY : undefined);
        if (slot === undefined || misreads === undefined)
            continue;
        const fillings = spans.map(({ start, end, tag }) => {
            countItem();
            const { content, unquoted } = decider.decide(tag, { ...slot.position, role: 'value' });
            const isSuspect = content?.kind === 'value' && !content.isVerbatim && misreads.test(content.text);
            const asText = isSuspect && {
                ...content,
                value: content.text,
                isCast: true,
                unquoted: slot.position.readsOwnQuotes ? unquoted : undefined,
            };
            return { start, end, content: asText || HARMLESS };
        });
        const first = spans[fillings.findIndex(({ content }) => content !== HARMLESS)];
        const doubt = first && doubtAboutPasting(passage, slot, fillings);
        if (first && doubt)
            findings.push(doubtAt(passage.offsetInFile(first.start), first.tag.name, doubt, first.line));
    }
    return findings;
}
const HARMLESS = insertOf('x', true, true);
function doubtAboutPasting({ text, file }, slot, fillings) {
    try {
        const { edits, doubt } = writeSlot(text, slot, fillings, () => true);
        return edits.every(({ content, writes }) => writes?.text === content)
            ? doubt
            : { code: 'not-escaped', detail: file.format };
    }
    catch (error) {
        const { code, message } = recoverable(error);
        return { code: 'cannot-be-escaped', detail: message, cause: code };
    }
}

;// CONCATENATED MODULE: ./src/formats/slot.ts
const CLUE_LENGTH = 32_768;

;// CONCATENATED MODULE: ./src/placeholders/nginx.ts
function isNginx(name, text) {
    if (/nginx.*\.conf$|\.nginx$/.test(name))
        return true;
    return /^[ \t]*(?:server[ \t]*\{|location [^{\n]*\{|(?:proxy_pass|proxy_set_header|server_name|fastcgi_param) .*;)/m.test(text);
}
const OWN_VARIABLE = /^(?:(?:http|arg|cookie|sent_http|upstream|ssl|proxy|request|remote|server|document|fastcgi|time|realip)_\w+|host|hostname|uri|args|is_args|scheme|https|status|request|query_string|content_type|content_length|body_bytes_sent|bytes_sent|binary_remote_addr|realpath_root|connection|msec|pid)$/;
function isNginxVariable(name) {
    return OWN_VARIABLE.test(name);
}

;// CONCATENATED MODULE: ./src/edits/shared/check-text.ts





const check_text_READERS = [
    {
        reader: 'make',
        claims: (name) => /^(?:gnu)?makefile(?:$|\.)|\.(?:mk|mak|make)$/.test(name),
        special: (quote, line) => (quote !== undefined && line.startsWith('\t') ? /\$/ : /[$#]/),
    },
    {
        reader: 'Docker',
        claims: isDockerfile,
        special: (quote) => (quote === "'" ? undefined : /\$/),
    },
    {
        reader: 'nginx',
        claims: isNginx,
        special: () => /\$/,
    },
    {
        reader: 'systemd',
        claims: (name) => /\.(?:service|socket|timer|mount|target|container)$/.test(name),
        special: (quote) => (quote === undefined ? /[% ]/ : /%/),
    },
    {
        reader: 'a CSV reader',
        hasFields: true,
        claims: (name) => name.endsWith('.csv'),
        special: (quote) => (quote === '"' ? /"/ : /[,"\r\n]/),
    },
];
class OpenQuotes {
    text;
    lineStart = 0;
    #open = [];
    #passed = 0;
    constructor(text) {
        this.text = text;
    }
    at({ start, end }) {
        for (const { 0: mark, index } of this.text.slice(this.#passed, start).matchAll(/\\.|["'\r\n]/g)) {
            if (mark === '"' || mark === "'") {
                this.#open = this.#open.includes(mark) ? this.#open.filter((quote) => quote !== mark) : [...this.#open, mark];
            }
            else if (mark.length === 1) {
                this.#open = [];
                this.lineStart = this.#passed + index + 1;
            }
        }
        this.#passed = end;
        const rest = lineAfter(this.text, end, check_text_REACH);
        return this.#open.filter((quote) => rest.includes(quote));
    }
}
const check_text_REACH = 4096;
function endsQuotes(value, quote) {
    return (/[\r\n]/.test(value) ||
        value
            .replace(/\\./g, '')
            .replaceAll(quote + quote, '')
            .includes(quote));
}
function mayBeMisread({ writes }) {
    return writes?.isVerbatim === false && (writes.secrets.length > 0 || /["'\r\n]/.test(writes.text));
}
function checkText({ file, text, spans, offsetInFile }, allEdits) {
    const edits = allEdits.filter(mayBeMisread);
    if (edits.length === 0)
        return [];
    const findings = [];
    const reader = check_text_READERS.find(({ claims }) => claims(file.name, file.head(CLUE_LENGTH)));
    const quotes = new OpenQuotes(text);
    const cursor = new SpanCursor(spans);
    for (const edit of edits) {
        const open = quotes.at(edit).filter((quote) => !reader?.hasFields || quote === '"');
        const value = reader?.hasFields ? edit.content.replace(/[\r\n]/g, '') : edit.content;
        const special = edit.writes?.secrets.length
            ? reader?.special(open[0], text.slice(quotes.lineStart, quotes.lineStart + 1))
            : undefined;
        let doubt;
        if (open.some((quote) => endsQuotes(value, quote)))
            doubt = { code: 'ends-quotes' };
        else if (special?.test(edit.content))
            doubt = { code: 'secret-as-syntax', detail: reader?.reader };
        const span = spans[cursor.indexFrom(edit.start)];
        if (doubt !== undefined)
            findings.push(doubtAt(offsetInFile(edit.start), span?.tag.name ?? '', doubt, span?.line));
    }
    return findings;
}

;// CONCATENATED MODULE: ./src/edits/shared/indent.ts



function indented(content, text, at) {
    const before = text.slice(Math.max(at - MAX_PLACEHOLDER_LENGTH, 0), at);
    const margin = (before.split(/[\r\n]/).at(-1) ?? '').replace(/[^\t]/gu, ' ');
    const lineBreak = text.startsWith('\r\n', lineEnd(text, at)) || before.includes('\r\n') ? '\r\n' : '\n';
    const lines = content.text.split(/\r?\n/);
    const value = lines.map((line, index) => (index === 0 || line === '' ? line : margin + line)).join(lineBreak);
    if (content.kind === 'default')
        return insertOf(value, true, true);
    return { ...insertOf(value, true, true, content.secrets), unfiltered: content.unfiltered };
}

;// CONCATENATED MODULE: ./src/edits/shared/passage.ts



function embeddedIn(outer, { embedded }, spans) {
    if (embedded === undefined)
        return undefined;
    const inner = embedded.open();
    const file = identify({ name: embedded.name, shown: '', named: 'auto', head: (length) => inner.text.slice(0, length) }, true);
    if (file.format === 'text')
        return undefined;
    const { text = outer.text, offsetOf = (at) => at } = outer.outermost ?? {};
    const isAsText = fillsAnywhere(file) || fillsAnywhere(outer.file) || embedded.fillsAnywhere === true;
    const passage = {
        file: { ...file, escaping: { ...file.escaping, templates: isAsText ? 'as-text' : 'quoted-by-hand' } },
        text: inner.text,
        isWhole: true,
        spans: spans.map((span) => {
            countItem();
            const start = inner.innerOffset(span.start);
            return { ...span, start, end: start + span.end - span.start };
        }),
        canEncode: outer.canEncode,
        offsetInFile: (at) => outer.offsetInFile(inner.outerOffset(at)),
        outermost: { text, offsetOf: (at) => offsetOf(inner.outerOffset(at)) },
    };
    return { passage, inner };
}

;// CONCATENATED MODULE: ./src/edits/shared/filler.ts
var filler_a;

















const UNPLACED = 'No value can stand at this place in the file. Move the placeholder, or set format to text.';
const MAX_NAMES_SHOWN = 5;
function contentOf(passage, { start, end, tag }, { content, unquoted }) {
    const { text, outermost, file } = passage;
    if (content === undefined)
        return insertOf(text.slice(start, end), false, true);
    if (anyHasTrait(tag.filters, 'indents'))
        return indented(content, outermost?.text ?? text, outermost?.offsetOf(start) ?? start);
    const isQuotedByHand = file.escaping.templates !== 'typed';
    return isQuotedByHand && unquoted !== undefined && content.kind === 'value' ? { ...content, unquoted } : content;
}
function isListAsText({ file }, slot, [span], { edits }) {
    if (!span?.tag.isShellName || span.start !== slot.start || span.end !== slot.end || !entryOf(file.format).hasLists)
        return false;
    const value = edits.find(({ writes }) => writes !== undefined)?.writes?.value;
    return (/^["']/.test(edits[0]?.content ?? '') &&
        typeof value === 'string' &&
        value.startsWith('[') &&
        isList(tryJson(value)));
}
class Filler {
    passage;
    rulesFor;
    depth;
    #edits = [];
    #findings = [];
    #uses = new Set();
    #replaced = 0;
    #rules;
    constructor(passage, rulesFor, depth) {
        this.passage = passage;
        this.rulesFor = rulesFor;
        this.depth = depth;
        checkNesting(depth);
        this.#rules = rulesFor(passage.file);
    }
    fill(slots) {
        const { file } = this.passage;
        let seen = 0;
        for (const { slot, spans } of occupiedSlots(this.passage.spans, slots)) {
            seen += spans.length;
            if (slot === undefined)
                this.#refuse(spans, new Failure('cannot-hold', UNPLACED));
            else if (fillsAnywhere(file) && standsForEntries(slot))
                this.#paste(spans);
            else if (slot.embedded === undefined)
                this.#fillSlot(slot, spans);
            else if (escapes(file, 'embedded'))
                this.#fillEmbedded(slot, spans);
            else
                this.#fillAndCheckEmbedded(slot, spans);
        }
        return {
            edits: this.#edits,
            findings: this.#findings,
            matches: [],
            uses: [...this.#uses],
            seen,
            replaced: this.#replaced,
        };
    }
    #fillEmbedded(slot, spans) {
        const embedded = embeddedIn(this.passage, slot, spans);
        if (embedded === undefined)
            return this.#fillSlot(slot, spans);
        const { passage, inner } = embedded;
        const { edits, findings, uses, replaced } = new filler_a(passage, this.rulesFor, this.depth + 1).fill(filler_slotsOf(passage));
        for (const finding of findings)
            this.#findings.push(finding);
        this.#use(uses);
        const fillings = edits.map(({ start, end, content, writes }) => ({
            start: inner.outerOffset(start),
            end: inner.outerOffset(end),
            content: {
                ...insertOf(content, true, writes?.isVerbatim, writes?.secrets),
                unfiltered: writes?.unfiltered ?? writes?.text,
            },
        }));
        const written = fillings.length === 0 ? undefined : this.#write(slot, fillings, spans);
        this.#add(written?.edits ?? [], replaced);
    }
    #fillAndCheckEmbedded(slot, spans) {
        const before = this.#edits.length;
        this.#fillSlot(slot, spans);
        const embedded = writesRisk(this.#edits.slice(before), ANY_RISK)
            ? embeddedIn(this.passage, slot, spans)
            : undefined;
        if (embedded === undefined)
            return;
        for (const finding of checkPasted(embedded.passage, filler_slotsOf(embedded.passage), this.#rules.decider))
            this.#findings.push(finding);
    }
    #paste(spans) {
        for (const span of spans)
            this.#fillSlot({ start: span.start, end: span.end, position: ANYWHERE }, [span]);
    }
    #canBePasted({ position }, spans) {
        const { pastesUnless } = position;
        if (pastesUnless === undefined)
            return false;
        let checked;
        return spans.every(({ tag }) => {
            const text = tag === checked ? undefined : this.#rules.decider.decide(tag, position).content?.text;
            checked = tag;
            return text === undefined || (!pastesUnless.test(text) && this.passage.canEncode(text));
        });
    }
    #fillSlot(slot, spans) {
        if (this.#canBePasted(slot, spans))
            return this.#paste(spans);
        const { text } = this.passage;
        const cached = this.#rules.cache?.find(text, slot, spans);
        if (cached !== undefined)
            return this.#add(cached.edits, spans.length, slot.start);
        const plan = this.#plan(slot, spans);
        const written = plan.filled.length === 0 ? undefined : this.#write(slot, plan.fillings, plan.filled);
        if (written === undefined)
            return;
        this.#add(written.edits, plan.replaced);
        if (isListAsText(this.passage, slot, spans, written))
            this.#doubt(plan.filled, { code: 'list-as-text' });
        else if (plan.isRepeatable && written.doubt === undefined)
            this.#rules.cache?.keep(text, slot, { spans, edits: written.edits });
    }
    #add(edits, replaced, base = 0) {
        for (const edit of edits)
            countItem(this.#edits.push(base === 0 ? edit : shifted(edit, base)));
        this.#replaced += replaced;
    }
    #use(uses = []) {
        for (const use of uses)
            this.#uses.add(use);
    }
    #write(slot, fillings, filled) {
        const { text, canEncode, isWhole } = this.passage;
        try {
            const written = writeSlot(text, slot, fillings, canEncode);
            this.#use(usesOf(written));
            const { doubt } = written;
            const isNullAlone = doubt?.code === 'null-in-text' && isWhole && slot.end - slot.start === text.length;
            if (doubt !== undefined && !isNullAlone)
                this.#doubt(filled, doubt);
            return written;
        }
        catch (error) {
            this.#refuse(filled, error);
            return undefined;
        }
    }
    #plan({ position }, spans) {
        const { passage } = this;
        const filled = [];
        let replaced = 0;
        let isRepeatable = true;
        const fillings = spans.map((span) => {
            countItem();
            const { start, end, tag, line } = span;
            const decision = this.#rules.decider.decide(tag, position);
            const { isReplaced, findings } = decision;
            for (const finding of findings)
                this.#findings.push({ offset: passage.offsetInFile(start), finding, line });
            const dependsOnPlace = decision.unquoted !== undefined || anyHasTrait(tag.filters, 'indents');
            isRepeatable &&= isReplaced && findings.length === 0 && !dependsOnPlace;
            if (isReplaced)
                replaced++;
            this.#use(decision.uses);
            if (decision.content !== undefined)
                filled.push(span);
            return { start, end, content: contentOf(passage, span, decision) };
        });
        return { fillings, filled, replaced, isRepeatable };
    }
    #doubt(spans, doubt) {
        this.#findings.push(doubtAt(this.passage.offsetInFile(spans[0]?.start ?? 0), namesOf(spans), doubt, spans[0]?.line));
    }
    #refuse(spans, error) {
        this.#findings.push(errorAt(this.passage.offsetInFile(spans[0]?.start ?? 0), namesOf(spans), error, spans[0]?.line));
    }
}
filler_a = Filler;
function namesOf(spans) {
    return [...new Set(spans.slice(0, MAX_NAMES_SHOWN).map(({ tag }) => tag.name))].join(', ');
}
function standsForEntries({ position }) {
    return position.role === 'markup' || position.role === 'fragment';
}
function filler_slotsOf({ file, text, spans }) {
    return entryOf(scannerOf(file)).scanner(text, spans, file);
}
function fillPassage(passage, slots, rulesFor) {
    return new Filler(passage, rulesFor, 0).fill(slots);
}

;// CONCATENATED MODULE: ./src/edits/shared/span-writer.ts







const NO_SPANS = (text) => ({ spans: [], settled: text.length });
function cutOf(text, found, { split }) {
    const { settled, wholes: spans = found.spans } = found;
    let cut = split?.(text.slice(0, settled)) ?? 0;
    for (let index = spans.length - 1; index >= 0 && (spans[index]?.end ?? 0) > cut; index--) {
        const start = spans[index]?.start ?? 0;
        if (start < cut)
            cut = split?.(text.slice(0, start)) ?? 0;
    }
    return cut;
}
class PieceReader {
    file;
    #entry;
    #state;
    constructor(file) {
        this.file = file;
        this.#entry = entryOf(scannerOf(file));
    }
    cut({ text, final, offset, canEncode, unpadded = (at) => at }, found) {
        const cut = final ? text.length : cutOf(text, found, this.#entry);
        const spans = final ? found.spans : found.spans.filter(({ end }) => end <= cut);
        const offsetInFile = (at) => offset + unpadded(at);
        return {
            file: this.file,
            text: text.slice(0, cut),
            spans,
            isWhole: final && offset === 0,
            canEncode,
            offsetInFile,
        };
    }
    slotFinder({ text }, isLast) {
        return (spans) => this.#entry.scanner(text, spans, this.file, { state: this.#state, isLast });
    }
    advance(passage, isLast) {
        const needsState = this.#entry.startState !== undefined && !passage.isWhole;
        if (passage.spans.length === 0 && !needsState)
            return [];
        const slots = this.slotFinder(passage, isLast)(passage.spans);
        if (!needsState)
            return slots;
        const all = [];
        const iterator = slots[Symbol.iterator]();
        let next = iterator.next();
        for (; !next.done; next = iterator.next())
            all.push(next.value);
        this.#state = next.value;
        return all;
    }
    preview(scan = NO_SPANS) {
        const { startState } = this.#entry;
        if (startState === undefined)
            return undefined;
        const ahead = new PieceReader(this.file);
        return ahead.looking(scan, ({ isWhole }, _slots, isLast) => {
            if (isLast && !isWhole)
                this.#state = startState(ahead.#state);
            return [];
        });
    }
    looking(scan, look) {
        return {
            format: writtenFormat(this.file),
            takesPieces: () => canBeSplit(this.file),
            edit: (piece) => {
                const passage = this.cut(piece, scan(piece.text, piece.final));
                const findings = look(passage, this.advance(passage, piece.final), piece.final);
                return { ...NOTHING, findings, handled: passage.text.length };
            },
        };
    }
}
class SpanWriter extends PieceReader {
    rulesFor;
    #hasPastedRisk = false;
    constructor(file, rulesFor) {
        super(file);
        this.rulesFor = rulesFor;
    }
    fill({ final, checkBackslashes }, passage) {
        const { file } = this;
        const isChecked = file.escaping.depth === 'checked';
        const isOtherText = isChecked && file.format === 'text';
        const hasScanned = passage.spans.length > 0 && writtenFormat(file) !== 'text';
        if (hasScanned && !fillsAnywhere(file))
            checkBackslashes?.(passage.text);
        const { edits, findings, matches, uses, seen, replaced } = fillPassage(passage, this.advance(passage, final), this.rulesFor);
        const isRisky = ((isChecked && !isOtherText) || fillsAnywhere(file)) && writesRisk(edits, entryOf(file.format).risky);
        if (hasScanned && isRisky)
            checkBackslashes?.(passage.text);
        this.#hasPastedRisk ||= isRisky && isChecked;
        const all = isOtherText ? [...findings, ...checkText(passage, edits)] : findings;
        return { edits, findings: all, matches, uses, seen, replaced, handled: passage.text.length };
    }
    pasteChecker(scan) {
        if (!this.#hasPastedRisk)
            return undefined;
        const checker = new PieceReader(escapedTo('embedded', this.file));
        const editor = checker.looking(scan, (passage, slots) => checkPasted(passage, slots, this.rulesFor(this.file).decider));
        return { ...editor, preview: () => checker.preview(scan) };
    }
}

;// CONCATENATED MODULE: ./src/edits/shared/span-editor.ts


function spanEditor(file, { scan, review }, rulesFor) {
    const writer = new SpanWriter(file, rulesFor);
    return {
        format: writtenFormat(file),
        takesPieces: () => canBeSplit(file),
        edit(piece) {
            const found = scan(piece.text, piece.final);
            const passage = writer.cut(piece, found);
            const { spans, findings } = review(passage, found, writer.slotFinder(passage, piece.final));
            const filled = writer.fill(piece, spans === passage.spans ? passage : { ...passage, spans });
            if (findings.length === 0)
                return filled;
            return { ...filled, findings: [...findings, ...filled.findings], seen: findings.length + filled.seen };
        },
        preview: () => writer.preview(scan),
        recheck: () => writer.pasteChecker(scan),
    };
}

;// CONCATENATED MODULE: ./src/edits/bare-names/mentions.ts



const isProgramCode = (format) => entryOf(format).isProgramCode === true;
const VALUE_ENDS = /^(?:["'`]|\s*(?:$|[,;}\]]|\s#))/;
const LOOKUPS = [
    /(?:get|set|put|unset|lookup|fetch|require|read|has|from)_?env(?:iron(?:ment)?)?(?:_?var(?:iable)?)?\w{0,12}!?/,
    /(?<![a-z])(?:env|environ|environment)(?:\(\))?(?:\.|::|->)(?:get\w*|set\w*|fetch|pop|var(?:_os)?|has\w*|key\?|include\?|contains\w*|delete|str|int|bool|list)/,
    /(?<![a-z])(?:option_)?env(?:_?var|ironmentVariable)?!?/,
    /(?<![\w.])(?:defined?|constant)/,
    /System\.[gs]etProperty|findProperty|gradleProperty/,
].map(({ source }) => source);
const MENTIONS = [
    { example: 'getenv("NAME")', before: new RegExp(`(?:${LOOKUPS.join('|')})\\s*\\(\\s*["'\`]$`, 'i'), after: /^["'`]/ },
    {
        example: 'ENV.fetch "NAME" and os.getenv "NAME"',
        before: /\b(?:ENV\.fetch|getenv|get_env) +["']$/,
        after: /^["']/,
    },
    { example: "lookup('env', 'NAME')", before: /\(\s*["']env["'],\s*["']$/, after: /^["']/ },
    { example: '$ENV{NAME}, ENV["NAME"] and %env(NAME)%', before: /\b(?:ENV|environ)[[{]["']?$|%env\((?:\w+:)*$/ },
    { example: 'process.env.NAME', before: /\b(?:process|import\.meta)\.env\??\.$/ },
    {
        example: 'ARG NAME',
        before: /^\s*(?:ONBUILD\s+)?(?:ENV|ARG(?:\s+\w+(?:=\S*)?)*)\s+$/i,
        appliesTo: (_, name) => isDockerfile(name),
    },
    { example: '$NAME and ${NAME}', before: /\$\{?$/ },
    {
        example: '$(NAME)',
        before: /\$\($/,
        after: /^\)/,
        appliesTo: (format) => format !== 'shell' && !isProgramCode(format),
    },
    { example: '$env:NAME and ${env:NAME}', before: /\$\{?env:$/i },
    { example: '%NAME%', before: /%$/, after: /^%/, appliesTo: (format) => format === 'text' },
    { example: '${{ secrets.NAME }} and {{ .Values.NAME }}', before: /\{\{[^{}"']*\.$/ },
    { example: 'NAME=', after: /^=/ },
    { example: 'name: NAME', before: /(?<![\w-])(?:[Nn]ame|[Kk]ey)["']?\s*:\s*["'`]?$/, after: VALUE_ENDS },
    { example: 'key="NAME"', before: /[\s:](?:[Nn]ame|[Kk]ey)=["']$/, after: /^["']/ },
    { example: '<key>NAME</key>', before: /<(?:name|key)>$/, after: /^</ },
    {
        example: 'name = "NAME"',
        before: /(?:^|[\s{,])(?:[Nn]ame|[Kk]ey)\s*=\s*["']?$/,
        after: VALUE_ENDS,
        appliesTo: (format) => entryOf(format).outliner !== undefined,
    },
    {
        example: 'env["NAME"]',
        before: /(?:[\w)\]]|\?\.)\[\s*["'`]$/,
        after: /^["'`]\s*\]/,
        appliesTo: isProgramCode,
    },
    {
        example: '{"NAME": 1}',
        before: /(?:^|[{[,])\s*["']$/,
        after: /^["'](?::(?!:)|\s*=>)/,
        appliesTo: isProgramCode,
        isKey: true,
    },
    {
        example: 'NAME = 1',
        before: /^\s*$/,
        after: /^\s+[:?+]?=(?!=)/,
        appliesTo: (format) => format === 'text',
        isKey: true,
    },
    { example: 'export NAME', before: /\b(?:export|unset|readonly|local) +$/, appliesTo: (format) => format === 'shell' },
    { example: 'var.NAME', before: /(?<![\w.-])(?:var|local|module|data)\.$/, appliesTo: (format) => format === 'hcl' },
];
const mentions_REACH = 48;
function isMention(text, { start, end }, { format, name }, replaceKeys) {
    const before = lineBefore(text, start, mentions_REACH);
    const after = lineAfter(text, end, mentions_REACH);
    return MENTIONS.some((mention) => !(replaceKeys && mention.isKey) &&
        (mention.after?.test(after) ?? true) &&
        (mention.before?.test(before) ?? true) &&
        (mention.appliesTo?.(format, name) ?? true));
}

;// CONCATENATED MODULE: ./src/values/words.ts
const LETTER_OR_DIGIT = /[\p{L}\p{M}\p{N}]/u;
function isWordAt(text, at) {
    const code = text.charCodeAt(at);
    if (code >= 0x80)
        return LETTER_OR_DIGIT.test(text.charAt(at));
    const lower = code | 0x20;
    return (lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f;
}

;// CONCATENATED MODULE: ./src/edits/bare-names/name-finder.ts


class NameFinder {
    #root = { next: new Map() };
    constructor(tags) {
        for (const tag of tags) {
            let node = this.#root;
            for (let at = 0; at < tag.name.length; at++) {
                const code = tag.name.charCodeAt(at);
                const child = node.next.get(code) ?? { next: new Map() };
                countItem(node.next.set(code, child).size);
                node = child;
            }
            node.tag = tag;
        }
    }
    find(text) {
        const spans = [];
        for (let start = 0; start < text.length;) {
            const span = this.#longestAt(text, start);
            if (span !== undefined)
                countItem(spans.push(span));
            start = span?.end ?? start + 1;
            while (isWordAt(text, start) && isWordAt(text, start - 1))
                start++;
        }
        return spans;
    }
    #longestAt(text, start) {
        let longest;
        let node = this.#root;
        for (let end = start + 1; (node = node.next.get(text.charCodeAt(end - 1))) !== undefined; end++) {
            if (node.tag !== undefined && !(isWordAt(text, end - 1) && isWordAt(text, end)))
                longest = { start, end, tag: node.tag };
        }
        return longest;
    }
}

;// CONCATENATED MODULE: ./src/edits/bare-names/index.ts












function policyOf(replaceKeys) {
    return (_, { role, isCode }) => {
        if (role === 'comment')
            return 'comment';
        return !isCode && (role === 'value' || (role === 'key' && replaceKeys)) ? 'fill' : 'leave';
    };
}
function namesIn(map, front = '') {
    return [...map].flatMap(([key, value]) => [front + key, ...(isMap(value) ? namesIn(value, `${front}${key}.`) : [])]);
}
function namesOutside(names, { values, secret }) {
    const isThere = (name, value) => names.has(name) || (isMap(value) && namesIn(value, `${name}.`).some((inner) => names.has(inner)));
    const missing = (map, front) => [...map].flatMap(([key, value]) => {
        const name = front + key;
        if (!isThere(name, value))
            return secret && mayBePartOfValue(key, value) ? [] : name;
        return isMap(value) && !names.has(name) ? missing(value, `${name}.`) : [];
    });
    return missing(values, '');
}
class BareNameSource {
    context;
    wording = { verb: 'fill', past: 'Filled', noun: 'placeholder' };
    #finder;
    #rulesFor;
    #found = new Set();
    #keptOut = new Set();
    constructor(context) {
        this.context = context;
        const { options, variables, resolverFor } = context;
        refuseWholeEnvironment(options, 'delimiters: none');
        const { ignores } = resolverFor().rules;
        const names = new Set(variables.layers.flatMap(({ values }) => namesIn(values)).filter((name) => name.trim() !== ''));
        this.#finder = new NameFinder([...names].map((name) => tagFor({ name, separator: '.', match: 'exact' }, ignores(name, name))));
        const policy = policyOf(options.replaceKeys);
        this.#rulesFor = fillRulesOf(context, () => policy);
    }
    open(unknown) {
        const file = identify(unknown, true);
        const isForPeople = file.isGuessed && file.format === 'text' && isProse(file.name);
        const finder = {
            scan: (text, final) => ({
                spans: this.#finder.find(text),
                settled: final ? text.length : lineStart(text, text.length),
            }),
            review: (passage) => {
                for (const { tag } of passage.spans)
                    this.#found.add(tag.name);
                const { replaceKeys } = this.context.options;
                const spans = passage.spans.filter((span) => !isMention(passage.text, span, file, replaceKeys));
                const isKeptOut = ({ tag }) => isForPeople && !tag.ignored && isSecret(tag, this.context.resolverFor());
                for (const { tag } of spans.filter(isKeptOut))
                    this.#keptOut.add(tag.name);
                return {
                    spans: spans.filter((span) => !isKeptOut(span)),
                    findings: spans
                        .filter(isKeptOut)
                        .map(({ start, tag }) => doubtAt(passage.offsetInFile(start), tag.name, { code: 'secret-in-prose' })),
                };
            },
        };
        return spanEditor(file, finder, this.#rulesFor);
    }
    finish({ origins, hasFailed }) {
        const { variables, resolverFor } = this.context;
        const isFilled = { has: (name) => origins.has(name) || this.#keptOut.has(name) };
        const isOurs = (name) => !isGitHubToken(name) && !resolverFor().rules.ignores(name, name);
        return variables.inlineLayers.flatMap((layer) => {
            const notFound = namesOutside(this.#found, layer).filter(isOurs);
            const neverFilled = hasFailed
                ? []
                : namesOutside(isFilled, layer).filter((name) => isOurs(name) && !notFound.includes(name));
            return [
                ...notFound.map((name) => doubtInInput(layer.label, name, { code: 'name-not-found' })),
                ...neverFilled.map((name) => doubtInInput(layer.label, name, { code: 'name-never-filled' })),
            ];
        });
    }
    howToFilter() {
        return 'A bare name takes no filter. For one, write {{NAME | FILTER}} in the file, and move the variable to a step with the usual delimiters.';
    }
    mayBeSecret() {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/placeholders/other-filters.ts


const COUNTERPARTS = {
    string: 'quote str tostring',
    number: 'int integer float atoi tonumber',
    boolean: 'bool',
    fromjson: 'fromjson from_json parsejson jsondecode',
    tojson: 'json to_json jsonify jsonencode',
    base64: 'b64enc b64encode b64 base64encode base64_encode tobase64',
    urlencode: 'urlquery url_encode uri encodeuricomponent',
    shellquote: 'squote shell_quote sh',
    upper: 'uppercase upcase toupper',
    lower: 'lowercase downcase tolower',
    trim: 'strip',
    trimprefix: 'removeprefix ltrimstr',
    left: 'trunc',
    replaceall: 'replace gsub',
    add: 'plus inc increment',
    frombase64: 'b64dec b64decode base64decode base64_decode base64d',
    raw: 'safe noescape',
    indent: 'nindent',
};
const other_filters_ORDINARY = {
    Angular: 'async currency date i18nPlural i18nSelect json keyvalue lowercase percent slice titlecase translate transloco uppercase',
    Vue: 'capitalize formatDate pluralize truncate',
    Jinja: 'abs attr batch center count dictsort e escape filesizeformat first float forceescape format groupby indent int items ' +
        'join last length list map max min number pprint random reject rejectattr replace reverse round safe select selectattr ' +
        'sort striptags sum title tojson trim unique urlize wordcount wordwrap xmlattr',
    Ansible: 'basename bool combine dict2items dirname flatten from_json mandatory regex_replace regex_search ternary to_json to_nice_json to_nice_yaml to_yaml',
    'Django and Liquid': 'absolute_url append downcase floatformat linebreaks markdownify prepend relative_url size slugify split strip_html truncatewords upcase yesno',
};
const ORDINARY_FILTERS = new Set(Object.values(other_filters_ORDINARY).join(' ').split(' '));
const DJANGO_FILTERS = new Set(('add addslashes capfirst cut default default_if_none dictsortreversed divisibleby escapejs escapeseq force_escape ' +
    'get_digit iriencode json_script length_is linebreaksbr linenumbers ljust make_list phone2numeric rjust safeseq ' +
    'stringformat time timesince timeuntil truncatechars truncatechars_html truncatewords_html unordered_list urlizetrunc ' +
    'apnumber intcomma intword naturalday naturaltime ordinal localize unlocalize localtime timezone utc').split(' '));
function isOrdinaryElsewhere(filter, isCall) {
    return ORDINARY_FILTERS.has(filter) || (!isCall && DJANGO_FILTERS.has(filter));
}
function filterMeant(unknown) {
    const name = unknown.toLowerCase();
    return (Object.entries(COUNTERPARTS).find(([, names]) => names.split(' ').includes(name))?.[0] ??
        nearestOf(name, FILTER_NAMES));
}
function filterRemedy(name, filter) {
    const word = /^\w*/.exec(filter)?.[0] ?? '';
    if (/^(?:default|d)$/.test(word))
        return `A default follows a colon: default('a') is ${name}:a.`;
    const usage = parametersOf(word)?.usage;
    const quotes = /['\\]/.test(filter) ? ' Write each argument bare, or in plain double quotes.' : '';
    if (usage !== undefined)
        return `The ${word} filter takes ${usage}.${quotes}`;
    if (isFilter(word))
        return `The ${word} filter takes no argument. Write "${name} | ${word}".`;
    const meant = filterMeant(word);
    const meantUsage = parametersOf(meant ?? '')?.usage;
    if (meantUsage !== undefined)
        return `Did you mean ${meant}? It takes ${meantUsage}.`;
    return meant === undefined ? `The filters are ${FILTER_NAMES.join(', ')}.` : `Did you mean "${name} | ${meant}"?`;
}

;// CONCATENATED MODULE: ./src/placeholders/near-misses.ts






const near_misses_REACH = 200;
const MAX_STRAYS = 100_000;
const near_misses_NAME = /^[ \t]*([\w\u00AA-\uFFFF][\w\u00AA-\uFFFF./-]*)[ \t]*/;
const GO_FUNCTION = /^(?:now|uuidv4|list|dict)$/;
const isChosen = ({ start, end }) => !DEFAULT_DELIMITERS.includes(`${start} ${end}`);
const isOperator = (text, at) => /[\w)\]<]/.test(text.charAt(at - 1)) || /[^\S\r\n]/.test(text.charAt(at + 2));
const unknownFilter = ({ inner = '', pair }) => {
    const [name = '', ...chain] = inner.split('|').map((part) => part.trim());
    const filters = chain.map((part) => /^([A-Za-z_]\w*)(?:\(.*\)| ?:.*)?$/.exec(part)?.[1]);
    if (filters.includes(undefined) || !looksLikeName(name, pair.separator) || GO_FUNCTION.test(name))
        return undefined;
    const culprit = filters.find((_, index) => !isOwnFilterName(chain[index] ?? ''));
    const isTheirs = filters.some((filter = '', index) => !isOwnFilterName(chain[index] ?? '') && isOrdinaryElsewhere(filter, /^\w+\(/.test(chain[index] ?? '')));
    return culprit === undefined || isTheirs ? undefined : { name, doubt: { code: 'unknown-filter', culprit } };
};
const functionCall = ({ inner = '', pair, isSet }) => {
    const [, culprit = '', name = ''] = /^(\w+)\(\s*([^\s,()]+)\s*(?:,[^()]*)?\)$/.exec(inner) ?? [];
    const isOurs = isOwnFilterName(culprit.toLowerCase()) && looksLikeName(name, pair.separator);
    return isOurs && (isSet(name) || (isChosen(pair) && pair.start !== '${'))
        ? { name, doubt: { code: 'function-call', culprit } }
        : undefined;
};
const githubContext = ({ inner = '', before, isSet, isWorkflow }) => {
    const culprit = before.endsWith('$') ? /^(?:secrets|vars|env|inputs)\.([\w-]+)$/.exec(inner)?.[1] : undefined;
    return culprit !== undefined && isSet(culprit) && !isWorkflow()
        ? { name: inner, doubt: { code: 'github-context', culprit }, lead: 1 }
        : undefined;
};
const halfEnd = ({ pair, after, isSet }) => {
    const [front = '', name = ''] = near_misses_NAME.exec(after) ?? [];
    const rest = after.slice(front.length);
    const half = [pair.end.slice(0, -1), '>>', '}}'].find((mark) => mark !== '' && rest.startsWith(mark) && !rest.startsWith(pair.end));
    const isCut = half === undefined
        ? front === name && /^["']?,?$/.test(rest) && /[{(]$/.test(pair.start)
        : !/^(?:,\s*\{|\w)/.test(rest.slice(half.length));
    return isCut && name !== '' && isSet(name)
        ? { name, doubt: { code: 'half-delimiter' }, trail: front.length + (half?.length ?? 0) }
        : undefined;
};
const words = ({ inner = '', pair, after }) => {
    const isOthers = !isChosen(pair) || (pair.start === '$(' && /^[a-z]/.test(inner)) || (pair.start === pair.end && /^\s/.test(after));
    const areWords = /^[\p{L}_][\p{L}\p{N}_.-]*(?: [\p{L}\p{N}_][\p{L}\p{N}_.-]*)+$/u.test(inner);
    return areWords && !isOthers ? { name: inner, doubt: { code: 'words' } } : undefined;
};
const nested = ({ inner = '', pair, after }) => {
    const front = inner.slice(0, Math.max(inner.indexOf(pair.start), 0));
    const rest = after.slice(after.indexOf(pair.end) + pair.end.length).replace(/^[\w.-]*/, '');
    const isNested = isChosen(pair) &&
        inner.includes(pair.start) &&
        /^[\w.-]*$/.test(front) &&
        (rest.startsWith(pair.end) || rest.startsWith(pair.start));
    return isNested
        ? {
            name: inner + pair.end + after.slice(after.indexOf(pair.end) + pair.end.length, after.length - rest.length),
            doubt: { code: 'nested' },
            trail: 0,
        }
        : undefined;
};
const halfStart = ({ pair, before, after, isSet }) => {
    const half = pair.start.slice(1);
    const front = half === '' ? '' : before.slice(Math.max(before.lastIndexOf(half), 0));
    const name = front.slice(half.length).trim();
    if (!front.startsWith(half) || before.endsWith(pair.start.charAt(0) + front) || !looksLikeName(name, pair.separator))
        return undefined;
    const line = before + pair.end + after;
    const isCode = half === pair.start.charAt(0) &&
        (line.length >= near_misses_REACH || occurrences(line, half) >= occurrences(line, pair.end.charAt(0)));
    return !isCode && isSet(name) ? { name, doubt: { code: 'half-delimiter' }, lead: front.length, trail: 0 } : undefined;
};
const noBraces = ({ before, after, isSet, isNginx }) => {
    const name = before.endsWith('$') ? undefined : /^[A-Za-z_]\w*/.exec(after)?.[0];
    const isInGoTag = before.lastIndexOf('{{') > before.lastIndexOf('}}') && after.includes('}}');
    return name !== undefined && isSet(name, true) && !isInGoTag && !(isNginxVariable(name) && isNginx())
        ? { name, doubt: { code: 'no-braces' }, trail: name.length }
        : undefined;
};
const shellDefault = ({ after, isSet }) => {
    const [whole = '', name] = /^\{([A-Za-z_]\w*):?[-=?+][^}]*\}/.exec(after) ?? [];
    return name !== undefined && isSet(name, true)
        ? { name, doubt: { code: 'shell-default' }, trail: Math.min(whole.length, name.length + 2) }
        : undefined;
};
function rulesFor(pair) {
    if (pair === ENVSUBST)
        return [['$', (text, at) => text[at + 1] === '{', [shellDefault]]];
    const { start, end } = pair;
    const isLetter = (character) => /[\w\s\u00AA-\uFFFF#$]/.test(character ?? '');
    const marks = [
        [
            start,
            (text, at) => isLetter(text[at + start.length]) && !(start === '<<' && isOperator(text, at)),
            [githubContext, unknownFilter, functionCall, nested, halfEnd, words],
        ],
    ];
    if (end.length > 1 && end !== start)
        marks.push([end, (text, at) => followsName(text, at, start.slice(-1)), [halfStart]]);
    if (start === '${')
        marks.push(['$', (text, at) => isLetter(text[at + 1]), [noBraces]]);
    return marks;
}
const NAME_BACKWARDS = /(?<=([^\w\u00AA-\uFFFF./ -]) ?[\w\u00AA-\uFFFF./-]{1,100} ?)/y;
function followsName(text, at, opener) {
    NAME_BACKWARDS.lastIndex = at;
    return NAME_BACKWARDS.exec(text)?.[1] === opener;
}
function findNearMisses(text, placeholders, { path, head }, syntax, peek) {
    const found = [];
    const cursor = new SpanCursor(placeholders);
    let workflow;
    let nginx;
    const isWorkflow = () => (workflow ??= /(?:^|\/)(?:\.github\/|action\.ya?ml)/.test(path) || /^(?:jobs|runs):/m.test(head()));
    for (const pair of syntax.delimiters) {
        const isSet = (name, exactly = false) => peek({ name, separator: pair.separator, match: exactly ? 'exact' : undefined }) !== undefined;
        for (const [mark, isWorthALook, rules] of rulesFor(pair)) {
            for (let at = text.indexOf(mark), left = MAX_STRAYS; at >= 0 && left > 0; at = text.indexOf(mark, at + 1)) {
                if ((placeholders[cursor.indexFrom(at + mark.length) - 1]?.end ?? 0) > at || !isWorthALook(text, at))
                    continue;
                left--;
                const from = at + mark.length;
                const before = lineBefore(text, at, near_misses_REACH);
                const after = lineAfter(text, from, near_misses_REACH);
                const close = mark === pair.start ? after.indexOf(pair.end) : -1;
                const stray = {
                    pair,
                    before,
                    after,
                    inner: close < 0 ? undefined : after.slice(0, close).trim(),
                    isSet,
                    isWorkflow,
                    isNginx: () => (nginx ??= isNginx(path.toLowerCase(), head())),
                };
                const miss = firstResult(rules, stray);
                if (miss === undefined || syntax.ignores(miss.name, stray.inner ?? miss.name))
                    continue;
                const { name, doubt, lead = 0, trail = close + pair.end.length } = miss;
                found.push({ start: at - lead, end: from + trail, name, doubt });
            }
        }
    }
    return found.sort((a, b) => a.start - b.start).filter(({ start }, index) => start >= (found[index - 1]?.end ?? 0));
}
function firstResult(rules, stray) {
    for (const rule of rules) {
        const result = rule(stray);
        if (result !== undefined)
            return result;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/placeholders/strays.ts
function strayMarksOf(delimiters) {
    return delimiters.flatMap(({ start, end }) => [
        ...(end.length > 1 && end !== start ? [end] : []),
        ...(start === '${' ? ['$'] : []),
    ]);
}
function occursOutside(text, mark, placeholders) {
    let at = text.indexOf(mark);
    for (const { start, end } of placeholders) {
        if (at < 0 || at + mark.length <= start)
            break;
        if (at < end)
            at = text.indexOf(mark, end);
    }
    return at >= 0;
}

;// CONCATENATED MODULE: ./src/edits/placeholders/no-placeholder.ts

const no_placeholder_NAME = '[A-Za-z][\\w.:-]{0,100}';
const STYLES = [
    ['#{ }#', new RegExp(`#\\{ ?${no_placeholder_NAME} ?\\}#`)],
    ['#{ }', new RegExp(`#\\{${no_placeholder_NAME}\\}(?!#)`)],
    ['${ }', new RegExp(`\\$\\{${no_placeholder_NAME}\\}`)],
    ['envsubst', /\$[A-Z][A-Z\d_]+\b/],
    ['$( )', new RegExp(`\\$\\(${no_placeholder_NAME}\\)`)],
    ['__ __', new RegExp(`__${no_placeholder_NAME}__`)],
    ['{{ }}', new RegExp(`(?<!\\$)\\{\\{ ?${no_placeholder_NAME} ?\\}\\}`)],
];
function describeNoPlaceholder(heads, delimiters) {
    const own = delimiters.flatMap((pair) => (pair === ENVSUBST ? ['envsubst', '${ }'] : `${pair.start} ${pair.end}`));
    const seen = new Set();
    for (const { text } of heads) {
        for (const [style, pattern] of STYLES)
            if (!own.includes(style) && pattern.test(text))
                seen.add(style);
    }
    const example = (style) => (style === 'envsubst' ? '$X' : style.replace(' ', 'x'));
    const problem = `The matched files hold no placeholder like ${own.map(example).join(' or ')}.`;
    if (seen.size === 0)
        return `${problem} Check files and delimiters, and that no earlier step has filled them.`;
    const styles = [...seen];
    return `${problem} They do hold ${styles.map(example).join(' and ')}: to fill that, set delimiters to ${styles.map((style) => `"${style}"`).join(' or ')}.`;
}

;// CONCATENATED MODULE: ./src/edits/placeholders/own-names.ts



const COMMAND_START = /(?:^|[;&|({]|\b(?:then|do|else|while|if))[ \t]*/.source;
const own_names_DECLARATION = /(?:(?:export|local|readonly|declare|typeset)(?:[ \t]+-\w+)*[ \t]+)?/.source;
const own_names_WORD = /(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|\$\([^()\n]*\)|\$\{[^{}\n]*\}|[^\s;&|])*/.source;
const SETS_NAMES = new RegExp([
    /(?<!\S)#.*/.source,
    `${COMMAND_START}${own_names_DECLARATION}(?<assigned>[A-Za-z_]\\w*)\\+?=(?<value>${own_names_WORD})`,
    `${COMMAND_START}for[ \\t]+(?<looped>[A-Za-z_]\\w*)[ \\t]+in\\b`,
    `(?<![\\w-])read(?<read>(?:[ \\t]+(?:-\\w*[dnNptu][ \\t]+${own_names_WORD}|-\\w+|[A-Za-z_]\\w*))+)`,
].join('|'), 'gm');
function namesSetBy({ groups = {} }) {
    const { assigned, value = '', looped, read } = groups;
    if (assigned !== undefined)
        return new RegExp(`\\$\\{?${assigned}\\b`).test(value) ? [] : [assigned];
    if (looped !== undefined)
        return [looped];
    return read?.replace(new RegExp(`-\\w*[dnNptu][ \\t]+${own_names_WORD}|-\\w+`, 'g'), '').match(/\w+/g) ?? [];
}
const scriptVariable = ({ format }) => {
    const earlier = new Set();
    return format === 'shell' ? (text) => setBefore(text, earlier) : undefined;
};
function setBefore(text, earlier) {
    const setAt = new Map([...earlier].map((name) => [name, 0]));
    for (const found of text.matchAll(SETS_NAMES)) {
        for (const name of namesSetBy(found)) {
            if (!setAt.has(name))
                setAt.set(name, found.index + found[0].length);
            earlier.add(name);
        }
    }
    return ({ start, tag }) => text[start] === '$' && (setAt.get(tag.name) ?? Infinity) <= start;
}
const terraformReference = (file) => {
    if (file.format !== 'hcl' && file.dialect() !== 'terraform-json')
        return undefined;
    const reference = /^(?:(?:var|local|module|data|each|count|path|terraform|self)\.|[a-z\d]+_\w+\.[\w-]+[.[])/;
    return (text) => ({ start, tag }) => text.startsWith('${', start) && reference.test(tag.name);
};
function keysUnder(section, text) {
    const data = text.trimStart().startsWith('{') ? childOf(tryJson(text), section) : undefined;
    if (isMap(data))
        return [...data.keys()];
    const body = new RegExp(`^${section}:.*\\r?\\n((?:(?:[ \\t#].*)?\\r?\\n|[ \\t].*)*)`, 'm').exec(text)?.[1] ?? '';
    const margin = /^ +(?=["'\w])/m.exec(body)?.[0] ?? '';
    return [...body.matchAll(new RegExp(`^${margin}["']?(\\w+)["']?:`, 'gm'))].map(([, key = '']) => key);
}
const MAX_TEMPLATE_LENGTH = 4 * MIB;
const cloudFormationName = ({ head }) => {
    const template = head(MAX_TEMPLATE_LENGTH);
    if (!/AWSTemplateFormatVersion|Type["']?: *["']?AWS::/.test(template))
        return undefined;
    const names = new Set([...keysUnder('Parameters', template), ...keysUnder('Resources', template)]);
    return (text) => ({ start, tag }) => text.startsWith('${', start) && names.has(tag.name.split('.', 1)[0] ?? '');
};
const grafanaLabel = () => (text) => {
    const hasLegend = text.includes('legendFormat');
    const isInLegend = (start) => /legendFormat\\?["']?: *(?:\\?"(?:[^"\n]*)|(?!\\?"| ).*)$/.test(text.slice(Math.max(start - 300, 0), start));
    return ({ start }) => hasLegend && text.startsWith('{{', start) && isInLegend(start);
};
const own_names_RULES = [scriptVariable, terraformReference, cloudFormationName, grafanaLabel];
class OwnNames {
    file;
    peek;
    #rules;
    constructor(file, peek) {
        this.file = file;
        this.peek = peek;
    }
    without(spans, text) {
        this.#rules ??= own_names_RULES.flatMap((rule) => rule(this.file) ?? []);
        const tests = this.#rules.map((testFor) => testFor(text));
        return spans.filter((span) => span.tag.known || !tests.some((isOwn) => isOwn(span)) || this.peek(span.tag) !== undefined);
    }
}

;// CONCATENATED MODULE: ./src/edits/placeholders/review.ts






function readsAsCode({ start, end, tag }, text) {
    const source = text.slice(start, end);
    if (!/^\{\{\s*\w+:/.test(source) || tag.ignored)
        return false;
    if (/\][\w.*]+$/.test(text.slice(Math.max(start - 80, 0), start)))
        return true;
    const isOperand = /^["'`&]|^[\w.]*[({]|, *\w+:/.test(tag.fallback ?? '');
    return !tag.known && isOperand && (/^\{\{\s*\w+: /.test(source) || /\w/.test(text.charAt(start - 1)));
}
function ownPlaceholders(passage) {
    const { text, spans: placeholders } = passage;
    const format = writtenFormat(passage.file);
    const file = {
        text,
        isText: format === 'text' || entryOf(format).isEscapedByHand === true || fillsAnywhere(passage.file),
        isCompose: escapes(passage.file, 'format') && isCompose(passage.file),
    };
    const mayBeOthers = ({ tag }) => file.isCompose || (file.isText && tag.fallback !== undefined);
    if (!placeholders.some(mayBeOthers))
        return placeholders;
    return placeholders.flatMap((placeholder) => {
        if (!mayBeOthers(placeholder))
            return placeholder;
        if (isOtherToolsPlace(placeholder, file))
            return [];
        if (!file.isText || !readsAsCode(placeholder, file.text))
            return placeholder;
        return { ...placeholder, tag: { ...placeholder.tag, doubt: { code: 'code' } } };
    });
}
function whereReported(nearMisses, placeholders, slotsOf) {
    const all = [...nearMisses, ...placeholders].sort((a, b) => a.start - b.start);
    const spans = all.map((span, index) => ({ ...span, end: Math.min(span.end, all[index + 1]?.start ?? Infinity) }));
    return [...occupiedSlots(spans, slotsOf(spans))].flatMap(({ slot, spans: inside }) => slot?.position.role === 'comment' ? [] : inside.filter((span) => 'doubt' in span));
}

;// CONCATENATED MODULE: ./src/edits/placeholders/index.ts














function placeholders_policyOf(replaceKeys) {
    return ({ filters }, { role }) => {
        if (role === 'value')
            return 'fill';
        if (role === 'comment')
            return 'comment';
        if (role !== 'key' && anyHasTrait(filters, 'isVerbatim'))
            return 'fill';
        if (role === 'fragment')
            return replaceKeys ? 'lone-key' : 'fragment';
        return replaceKeys ? 'fill' : 'key';
    };
}
class PlaceholderSource {
    context;
    wording = { verb: 'fill', past: 'Filled', noun: 'placeholder' };
    #rulesFor;
    #starts;
    #strayMarks;
    constructor(context) {
        this.context = context;
        const { delimiters, replaceKeys } = context.options;
        const policy = placeholders_policyOf(replaceKeys);
        this.#rulesFor = fillRulesOf(context, (file) => (fillsAnywhere(file) ? FILL_ALL : policy));
        this.#starts = delimiters.map(({ start }) => start);
        this.#strayMarks = strayMarksOf(delimiters);
    }
    open(file) {
        return this.editorOf(identify(file, this.context.options.strict), file.shown);
    }
    editorOf(file, shown) {
        const editor = once(() => spanEditor(file, this.#finderFor(file, shown), this.#rulesFor));
        return {
            format: writtenFormat(file),
            takesPieces: () => canBeSplit(file),
            needles: this.#starts,
            warningTriggers: this.#strayMarks,
            edit: (piece) => editor().edit(piece),
            preview: () => editor().preview?.(),
            recheck: () => editor().recheck?.(),
        };
    }
    #finderFor(file, shown) {
        const resolver = this.context.resolverFor(file);
        const ownNames = new OwnNames(file, resolver.lookup.peek);
        return {
            scan: (text, final) => {
                const { placeholders, settled, hasStrays } = resolver.scanner.scan(text, final);
                return { spans: placeholders, settled, hasStrays };
            },
            review: (passage, { hasStrays }, slotsOf) => {
                const { text, spans } = passage;
                const mayHaveNearMisses = hasStrays || this.#strayMarks.some((mark) => occursOutside(text, mark, spans));
                const findings = mayHaveNearMisses ? nearMissesIn(passage, shown, resolver, slotsOf) : [];
                const own = ownPlaceholders(passage);
                const mayDefineNames = own.some(({ tag }) => !tag.known) ||
                    (file.format === 'shell' && this.#starts.some((start) => start.startsWith('$')));
                return { spans: mayDefineNames ? ownNames.without(own, text) : own, findings };
            },
        };
    }
    fillInput(text) {
        const editor = this.open({ name: '', shown: '', head: () => '', named: 'text' });
        return editor.edit({ text, final: true, offset: 0, canEncode: () => true });
    }
    finish({ heads, mayBeIdle, hasFailed, seen }) {
        if (mayBeIdle || hasFailed || seen > 0)
            return [];
        return [{ code: 'no-placeholder', text: describeNoPlaceholder(heads(), this.context.options.delimiters) }];
    }
    mayBeSecret(placeholder) {
        const { defaultSeparator } = this.context.options;
        return defaultSeparator !== undefined && (placeholder.includes(defaultSeparator) || placeholder.includes(':'));
    }
}
function nearMissesIn(passage, shown, { rules, lookup }, slotsOf) {
    const { text, spans, file, offsetInFile } = passage;
    const found = findNearMisses(text, spans, { path: shown, head: () => file.head(CLUE_LENGTH) }, rules, lookup.peek);
    if (found.length === 0)
        return [];
    return whereReported(found, spans, slotsOf).map(({ start, name, doubt }) => doubtAt(offsetInFile(start), name, doubt));
}

;// CONCATENATED MODULE: ./src/edits/shared/match.ts
function linesFor(lines, file) {
    return lines.filter(({ heading }) => heading === undefined ? !file.isOutsideFiles : file.headings?.includes(heading));
}
const MAX_MISSES = 100;
function missNotices(lines, { matches, filesUnder }, { ifPathMissing }, explain) {
    if (ifPathMissing === 'ignore')
        return [];
    const missesOf = (line) => {
        if (line.heading === undefined)
            return matches.has(line) ? [] : [undefined];
        return filesUnder(line.heading).filter((file) => !matches.get(line)?.has(file));
    };
    return lines.flatMap((line) => missesOf(line)
        .slice(0, MAX_MISSES)
        .map((file) => {
        const { text, place = { file } } = explain(line, file);
        return { code: 'no-match', text, place, isTolerated: ifPathMissing === 'warn' };
    }));
}
function nowhere(file) {
    return file === undefined ? 'matches in no file.' : 'matches nothing in this file, which its heading names.';
}

;// CONCATENATED MODULE: ./src/edits/paths/path.ts


const path_STRING = /"(?:[^"\\\0-\x1F]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const path_KEY = /[^.[\]=]*/y;
class PathParser {
    line;
    at = 0;
    constructor(line) {
        this.line = line;
    }
    path(depth) {
        checkNesting(depth);
        const steps = [];
        do {
            if (!this.#isAt('['))
                steps.push(this.#key(depth > 0));
            while (!this.line.startsWith('[]', this.at) && this.#take('['))
                steps.push(this.#bracket(depth));
            checkNesting(steps.length);
        } while (this.#take('.'));
        return steps;
    }
    #key(inSelector) {
        const quoted = inSelector ? this.#string() : undefined;
        if (quoted !== undefined)
            return { type: 'key', name: quoted, quoted: true };
        const name = this.#match(path_KEY).trim();
        if (name === '*' || name === '**')
            return { type: name === '*' ? 'any' : 'deep' };
        if (name === '')
            fail('A step of the path is empty. A path has no dot at its end, and no two in a row. Write a key that has one as [".key"]');
        if (name.includes('*'))
            fail('A * stands for a whole step. Write a key that holds one as ["a*b"]');
        if (/^["']/.test(name))
            fail('Write a quoted key in brackets and double quotes, as in a["b.c"]');
        return { type: 'key', name, quoted: false };
    }
    #bracket(depth) {
        const index = this.#match(/\d+(?=\])/y);
        const step = index !== ''
            ? { type: 'item', index: Number(index) }
            : this.#match(/\*(?=\])/y)
                ? { type: 'any' }
                : this.#keyOrSelector(depth);
        return this.#take(']') ? step : fail('A bracket is not closed. Write [0], [*], ["key"] or [key=value]');
    }
    #keyOrSelector(depth) {
        const isQuoted = this.#isAt('"');
        const path = this.path(depth + 1);
        if (isQuoted && path.length === 1 && this.#isAt(']'))
            return path[0];
        if (!this.#take('=') || this.#isAt('=') || this.#isAt("'"))
            fail('Brackets hold 0, *, a "key", key=value or key="value"');
        this.#match(/ */y);
        const quoted = this.#string();
        return { type: 'selector', path, value: quoted ?? this.#match(/[^\]]*/y).trim(), quoted: quoted !== undefined };
    }
    #string() {
        const source = this.#match(path_STRING);
        return source === '' ? undefined : JSON.parse(source);
    }
    #match(sticky) {
        sticky.lastIndex = this.at;
        const found = sticky.exec(this.line)?.[0] ?? '';
        this.at += found.length;
        return found;
    }
    #isAt(character) {
        return this.line[this.at] === character;
    }
    #take(character) {
        const isThere = this.#isAt(character);
        if (isThere)
            this.at++;
        return isThere;
    }
}
function fail(problem) {
    throw new Failure('bad-input', `${problem}.`);
}
function parsePath(line) {
    const parser = new PathParser(line);
    if (line.startsWith('.'))
        parser.at++;
    const path = parser.path(0);
    const appends = line.startsWith('[]', parser.at);
    const end = line.length - line.slice(parser.at + (appends ? 2 : 0)).trimStart().length;
    if (appends && line[end] !== '=')
        fail('A [] adds an item, so it ends the path and takes a value. For every item, write [*]');
    if (end < line.length && line[end] !== '=')
        fail('The path goes on after a bracket. Put a dot before the next key, or = before the value');
    return { path, appends, end };
}
function isWildcard({ type }) {
    return type === 'any' || type === 'deep';
}

;// CONCATENATED MODULE: ./src/edits/paths/matcher.ts
var matcher_a;




function spellingsAt(path, index, isFlat) {
    const spellings = new Map();
    let key = '';
    for (let next = index; next < path.length; next++) {
        const step = path[next];
        if (step?.type === 'item' && isFlat && next > index)
            key += `[${step.index}]`;
        else if (step?.type === 'key' && !(step.quoted && next > index))
            key += (next > index ? '.' : '') + step.name;
        else
            break;
        spellings.set(key, next + 1);
        if (step.type === 'key' && step.quoted)
            break;
    }
    return spellings;
}
class Matcher {
    path;
    reachesLists;
    #spellings;
    #flatSpellings;
    #firstWildcard;
    #selectors = new Map();
    #outline;
    #text = '';
    #seen = [];
    #reached = [];
    #least = 0;
    constructor(path, reachesLists = false) {
        this.path = path;
        this.reachesLists = reachesLists;
        this.#spellings = path.map((_, index) => spellingsAt(path, index, false));
        this.#flatSpellings = path.map((_, index) => spellingsAt(path, index, true));
        this.#firstWildcard = path.some(isWildcard) ? path.findIndex(isWildcard) : Infinity;
    }
    along(path) {
        return new matcher_a(path, this.reachesLists);
    }
    follow(outline, text, start, least = this.path.length) {
        this.#outline = outline;
        this.#text = text;
        this.#seen = [];
        this.#reached = [];
        this.#least = least;
        this.#visit(start, 0, undefined);
        return this.#reached;
    }
    matchesIn(outline, text) {
        return outline.documents.some((document) => this.follow(outline, text, document).length > 0);
    }
    #visit(node, index, via) {
        const seen = (this.#seen[2 * index + (via === undefined ? 0 : 1)] ??= new Set());
        if (seen.has(node))
            return;
        seen.add(node);
        const step = this.path[index];
        const isLeaf = (node.kind === 'scalar' || (node.kind === 'list' && this.reachesLists)) && node.parent !== undefined;
        const isUnwanted = step === undefined && this.path.at(-1)?.type === 'deep' && !isLeaf;
        if (index >= this.#least && !isUnwanted)
            this.#reached.push({ node, steps: index, via });
        if (step === undefined)
            return;
        const filtersItself = step.type === 'selector' && (node.kind !== 'list' || this.path[index - 1]?.type === 'selector');
        if (filtersItself) {
            if (this.#isSelected(node, step))
                this.#visit(node, index + 1, via);
        }
        else if (node.alias !== undefined && index < this.#firstWildcard) {
            this.#visit(node.alias.target, index, via ?? node.alias.anchor);
        }
        else {
            this.#take(step, node, index, via);
        }
    }
    #take(step, node, index, via) {
        const { children } = node;
        if (step.type === 'key')
            return this.#takeKey(step, node, index, via);
        if (step.type === 'item')
            return this.#takeItem(step.index, node, index, via);
        if (step.type === 'deep') {
            this.#visit(node, index + 1, via);
            for (const child of children)
                this.#visit(child, index, via);
            if (this.reachesLists)
                for (const entry of node.entries ?? [])
                    this.#visit(entry, index, via);
            return;
        }
        const elements = children.filter(({ isAttribute }) => !isAttribute);
        for (const child of elements.length > 0 ? elements : children) {
            if (step.type !== 'selector' || this.#isSelected(child, step))
                this.#visit(child, index + 1, via);
        }
    }
    #takeItem(item, node, index, via) {
        const found = node.kind === 'list' ? node.children[item] : node.ordinal === item ? node : undefined;
        if (found !== undefined)
            this.#visit(found, index + 1, via);
    }
    #takeKey({ name, quoted }, node, index, via) {
        if (!quoted && /^\d+$/.test(name))
            this.#takeItem(Number(name), node, index, via);
        if (node.kind === 'list' && node.entries === undefined)
            return;
        const found = this.#outline.isMarkup ? this.#inMarkup(node, index) : this.#inMap(node, index);
        for (const [child, next] of found)
            this.#visit(child, next, via);
        if (found.length > 0 || index > this.#firstWildcard)
            return;
        for (const { anchor, target } of node.merged ?? [])
            this.#visit(target, index, via ?? anchor);
    }
    #inMap({ children, entries = children }, index) {
        const spellings = (this.#outline.flatKeys === undefined ? this.#spellings : this.#flatSpellings)[index];
        const found = [];
        for (const child of entries) {
            const next = spellings?.get(child.key);
            if (next !== undefined)
                found.push([child, next]);
        }
        return found;
    }
    #inMarkup({ children }, index) {
        return [...(this.#spellings[index] ?? [])].flatMap(([spelling, next]) => {
            const [, prefix = '', name] = /^@?(?:([^:]*):)?([^]*)$/.exec(spelling) ?? [];
            const named = children.filter(({ key, isAttribute }) => key === name && (isAttribute || !spelling.startsWith('@')));
            const elements = preferring(named, ({ isAttribute }) => !isAttribute);
            return preferring(elements, (child) => child.prefix === prefix).map((child) => [
                child,
                next,
            ]);
        });
    }
    #isSelected(item, selector) {
        const matcher = this.#selectors.get(selector) ?? new matcher_a(selector.path);
        this.#selectors.set(selector, matcher);
        const texts = matcher.textsFrom(this.#outline, this.#text, item);
        return selector.isPattern ? texts.some(wildcards([selector.value])) : texts.includes(selector.value);
    }
    textsFrom(outline, text, start) {
        return this.follow(outline, text, start).flatMap(({ node }) => {
            const scalar = node.alias?.target ?? node;
            if (scalar.kind !== 'scalar')
                return [];
            const value = outline.valueOf(scalar);
            return value === undefined ? text.slice(scalar.start, scalar.end) : textOf(value);
        });
    }
}
matcher_a = Matcher;
function preferring(nodes, test) {
    const preferred = nodes.filter(test);
    return preferred.length > 0 ? preferred : nodes;
}
function pathTo(node) {
    const stepTo = ({ key, parent, isAttribute }) => {
        if (parent?.kind === 'list' && /^\d+$/.test(key))
            return `[${key}]`;
        return /^[^\s.[\]=*"'](?:[^[\]=*\0-\x1F]*[^\s.[\]=*])?$/.test(key)
            ? `.${isAttribute ? '@' : ''}${key}`
            : `[${JSON.stringify(key)}]`;
    };
    return lineageOf(node).map(stepTo).join('').replace(/^\./, '');
}

;// CONCATENATED MODULE: ./src/edits/paths/create.ts



function keysIn(rest, isFlat) {
    const keys = [];
    for (const step of rest) {
        if (step.type === 'key' && (isFlat || step.quoted || !/^\d+$/.test(step.name)))
            keys.push(step.name);
        else if (step.type === 'item' && isFlat && keys.length > 0)
            keys.push(`${keys.pop()}[${step.index}]`);
        else
            return undefined;
    }
    return keys;
}
function gapsOf(matcher, { outline, text }, document) {
    const { path } = matcher;
    if (path.some(isWildcard))
        return [];
    const isFlat = outline.flatKeys !== undefined;
    const firstOfLastKeys = path.findLastIndex(({ type }) => type !== 'key' && !(isFlat && type === 'item')) + 1;
    const furthest = [];
    for (const reached of matcher.follow(outline, text, document, firstOfLastKeys)) {
        if (isFlat && reached.node.kind === 'scalar' && reached.steps < path.length)
            continue;
        const isSelected = reached.steps === firstOfLastKeys && (reached.via === undefined || furthest.length === 0);
        if (isSelected)
            furthest.push(reached);
        else if (reached.steps > (furthest.at(-1)?.steps ?? Infinity))
            furthest[furthest.length - 1] = reached;
    }
    return furthest.flatMap((reached) => {
        const { node } = reached;
        const keys = keysIn(path.slice(reached.steps), isFlat) ?? [];
        const needsItem = node.kind === 'list' && node.entries === undefined;
        const needsRoot = outline.isMarkup === true && node === document;
        if (keys.length === 0 || needsItem || needsRoot || outline.takesKeys?.(node, keys) === false)
            return [];
        return { ...reached, keys: outline.flatKeys?.(node, keys) ?? keys };
    });
}
class ItemPath {
    selector;
    selectorKeys;
    valueKeys;
    selected;
    #list;
    #tested;
    constructor(front, selector, selectorKeys, valueKeys) {
        this.selector = selector;
        this.selectorKeys = selectorKeys;
        this.valueKeys = valueKeys;
        this.selected = new Matcher([...front, selector]);
        this.#list = new Matcher(front);
        this.#tested = new Matcher(selector.path);
    }
    static of(path) {
        const index = path.findLastIndex(({ type }) => type === 'selector');
        const selector = path[index];
        if (selector?.type !== 'selector' || selector.value.includes('*') || path[index - 1]?.type === 'selector')
            return undefined;
        const [selectorKeys, valueKeys] = [keysIn(selector.path, false), keysIn(path.slice(index + 1), false)];
        return selectorKeys && valueKeys?.length
            ? new ItemPath(path.slice(0, index), selector, selectorKeys, valueKeys)
            : undefined;
    }
    placesIn(file) {
        const { outline, text } = file;
        return outline.documents.flatMap((document) => {
            const found = this.#list.follow(outline, text, document);
            if (outline.isMarkup)
                return this.#placesInMarkup(found);
            if (outline.append === undefined)
                return [];
            const takesItems = ({ node }) => node.kind === 'list' || (node.kind === 'scalar' && outline.valueOf(node) === null);
            const lists = found.filter(takesItems).map((reached) => ({ ...reached, keys: [], items: reached.node.children }));
            return [...lists, ...gapsOf(this.#list, file, document).map((gap) => ({ ...gap, items: [] }))];
        });
    }
    isNearAny(items, { outline, text }) {
        const texts = items.flatMap((item) => this.#tested.textsFrom(outline, text, item));
        return nearName(this.selector.value, texts) !== undefined;
    }
    #placesInMarkup(found) {
        const parents = new Set(found.flatMap(({ node }) => (node.parent?.parent === undefined ? [] : node.parent)));
        return [...parents].map((parent) => {
            const items = found.map(({ node }) => node).filter((node) => node.parent === parent);
            const [{ key, prefix }] = items;
            return { node: parent, steps: 0, via: undefined, keys: [prefix ? `${prefix}:${key}` : key], items };
        });
    }
}

;// CONCATENATED MODULE: ./src/edits/paths/nearest-path.ts




const nearest_path_MAX_CANDIDATES = 20_000;
const wordsOf = (keys) => keys.join('.').toLowerCase().replaceAll('@', '').split('.');
function nearest_path_candidatesOf(documents) {
    const queue = [...documents];
    for (const { children } of queue)
        for (const child of children.slice(0, Math.max(nearest_path_MAX_CANDIDATES - queue.length, 0)))
            queue.push(child);
    return queue.slice(documents.length).map((node) => ({
        node,
        words: wordsOf(lineageOf(node).flatMap(({ key, parent }) => (parent?.kind === 'list' ? [] : key))),
    }));
}
function nearestPath(path, documents) {
    const afterWildcards = path.slice(path.findLastIndex(isWildcard) + 1);
    const words = wordsOf(afterWildcards.flatMap((step) => (step.type === 'key' && !/^\d+$/.test(step.name) ? step.name : [])));
    const wanted = words.join('.');
    const candidates = nearest_path_candidatesOf(documents);
    const whole = (candidate) => candidate.words.join('.');
    const ending = (candidate) => candidate.words.slice(-words.length).join('.');
    const best = (afterWildcards.length === path.length ? nearestOf(wanted, candidates, whole) : undefined) ??
        nearestOf(wanted, candidates, ending);
    return best && pathTo(best.node);
}

;// CONCATENATED MODULE: ./src/edits/paths/missing-path.ts




const USE_STAMP = 'To change a value in such a file, use stamp.';
function noPathsNotice({ name, shown }) {
    const remedy = name === '' ? 'Name its format in format, or use stamp.' : `${USE_STAMP} If not, exclude it in files.`;
    const text = `This file has no format with paths, so nothing is set in it. ${remedy}`;
    return { code: 'no-paths', text, place: { file: shown || undefined }, subject: shown };
}
function isPlusEquals({ typed }) {
    return /[^+]\+$/.test(typed);
}
function furthestIn({ files }, matcher) {
    const all = files.flatMap(({ outline, text }) => outline.documents.flatMap((document) => matcher.follow(outline, text, document, 0).map((reached) => ({ ...reached, outline }))));
    return all.reduce((best, each) => (each.steps > (best?.steps ?? -1) ? each : best), undefined);
}
function selectorCause(matcher, steps, searched) {
    const item = ItemPath.of(matcher.path);
    const isLast = item?.selector === matcher.path[steps];
    const places = searched.files.flatMap((file) => (isLast ? (item?.placesIn(file) ?? []) : []).map(({ items }) => item?.isNearAny(items, file)));
    if (places.includes(true))
        return 'No item has the value of its selector, though one has nearly that. Correct the selector.';
    if (places.length > 1 && searched.creates)
        return 'No item has the value of its selector, and several places could take a new one. Narrow the path or files to one.';
    const mayCreate = places.length === 1 && searched.creates === false;
    return `No item has the value of its selector. Correct the selector${mayCreate ? ', or set if-path-missing to create' : ''}.`;
}
function causeOf(line, searched) {
    const { matcher } = line;
    const { files, binary, creates } = searched;
    if (isPlusEquals(line))
        return `There is no +=. To add an item, write ${line.typed.slice(0, -1).trimEnd()}[]=VALUE.`;
    if (line.typed.includes('\u00A0'))
        return 'It holds a no-break space. Type a plain one, or none.';
    if (files.length === 0 && binary !== undefined)
        return `${binary} is a binary file. Check what wrote it.`;
    if (files.length === 0 && !searched.hasPaths)
        return `${line.heading === undefined ? 'None of the files has paths' : 'Its format has no paths'}. ${USE_STAMP}`;
    const furthest = furthestIn(searched, matcher);
    const next = furthest && matcher.path[furthest.steps];
    if (furthest !== undefined && next?.type === 'selector')
        return selectorCause(matcher, furthest.steps, searched);
    const nearest = nearestPath(matcher.path, files.flatMap(({ outline }) => outline.documents));
    const old = furthest?.node.kind === 'scalar' && furthest.outline.flatKeys === undefined
        ? furthest.outline.valueOf(furthest.node)
        : undefined;
    if (furthest?.node.parent !== undefined && typeof old === 'string' && old.trim() !== '' && !furthest.outline.isMarkup)
        return `"${pathTo(furthest.node)}" is text, and no path leads into text. To change a part of it, use stamp.`;
    if (nearest?.includes('\u00A0'))
        return `The file's own key "${nearest}" holds a no-break space. Type a plain one there.`;
    if (nearest !== undefined && furthest?.node !== undefined && nearest !== pathTo(furthest.node))
        return `The nearest path that exists is "${nearest}". Correct the path, or set if-path-missing to ignore.`;
    const empty = files.find(({ text }) => text.trim() === '');
    const hint = furthest?.node.parent !== undefined
        ? `The nearest path that exists is "${pathTo(furthest.node)}". `
        : empty
            ? `${empty.shown || 'The text'} is empty. `
            : '';
    const gaps = files.flatMap((file) => file.outline.documents.flatMap((document) => gapsOf(matcher, file, document).map(({ node }) => ({ node, file }))));
    const takesKeys = ({ node, file }) => node.kind === 'map' ||
        node.entries !== undefined ||
        node.parent === undefined ||
        [null, ''].includes(file.outline.valueOf(node));
    if (creates === false && gaps.length > 0 && gaps.every(takesKeys))
        return `${hint}Correct the path, or set if-path-missing to create.`;
    return `${hint}Correct the path${creates ? ': create adds no item by its number, no block, no root element and nothing under a wildcard' : ', or set if-path-missing to ignore'}.`;
}
function describeMissingPath(query, file, searched) {
    const subject = query.mayBeValue ? 'This line has no =, and as a path it' : `"${query.typed}"`;
    return `${query.label}: ${subject} ${nowhere(file)} ${causeOf(query, searched)}`;
}

;// CONCATENATED MODULE: ./src/edits/paths/spellings.ts
function withoutRoot(path) {
    const [first] = path;
    return first?.type === 'key' && first.name === '$' && !first.quoted && path.length > 1 ? path.slice(1) : path;
}
function withEscapedDots(path) {
    const steps = [];
    for (const step of path) {
        const previous = steps.at(-1);
        if (step.type === 'key' && previous?.type === 'key' && previous.name.endsWith('\\'))
            steps[steps.length - 1] = { type: 'key', name: `${previous.name.slice(0, -1)}.${step.name}`, quoted: true };
        else
            steps.push(step);
    }
    return steps.length < path.length ? steps : path;
}
function withColonsAsDots(path) {
    const steps = path.flatMap((step) => step.type === 'key' && !step.quoted ? step.name.split(':').map((name) => ({ ...step, name })) : [step]);
    return steps.length > path.length ? steps : path;
}
function withPatterns(path) {
    const isPattern = (step) => step.type === 'selector' && !step.quoted && step.value.includes('*');
    return path.some(isPattern) ? path.map((step) => (isPattern(step) ? { ...step, isPattern: true } : step)) : path;
}
function pathToCreate(path) {
    return withEscapedDots(withoutRoot(path));
}
function readingsOf(path, hasPatterns) {
    const usual = pathToCreate(path);
    const withColons = withColonsAsDots(usual);
    return [...new Set([path, usual, withColons, ...(hasPatterns ? [withPatterns(usual)] : [])])];
}

;// CONCATENATED MODULE: ./src/edits/paths/survey.ts


class Survey {
    query;
    #readings;
    #matching = new Set();
    #item;
    #places = 0;
    #isItemThereOrNear = false;
    constructor(query, ifPathMissing) {
        this.query = query;
        const wouldFail = ifPathMissing === 'error' || ifPathMissing === 'create';
        this.#readings = readingsOf(query.path, wouldFail).map((path) => query.matcher.along(path));
        this.#item = query.creates ? ItemPath.of(pathToCreate(query.path)) : undefined;
    }
    get isNeeded() {
        return this.#readings.length > 1 || this.#item !== undefined;
    }
    look(file) {
        const { outline, text } = file;
        for (const reading of this.#readings)
            if (reading.matchesIn(outline, text))
                this.#matching.add(reading);
        const item = this.#item;
        if (item === undefined)
            return;
        const places = item.placesIn(file);
        this.#places += places.length;
        this.#isItemThereOrNear ||=
            item.selected.matchesIn(outline, text) || places.some(({ items }) => item.isNearAny(items, file));
    }
    conclude() {
        const { query } = this;
        const matching = this.#readings.find((reading) => this.#matching.has(reading));
        query.matcher = matching ?? query.matcher.along(pathToCreate(query.path));
        const takesItem = matching === undefined && this.#places === 1 && !this.#isItemThereOrNear;
        query.newItem = takesItem ? this.#item : undefined;
    }
}

;// CONCATENATED MODULE: ./src/edits/paths/search.ts







const MAX_KEPT = 200_000;
class PathSearch {
    context;
    queries;
    survey;
    #found = new Set();
    #kept = [];
    #keptLength = 0;
    #withoutPaths = new Set();
    #unread = new Set();
    constructor(context, queries) {
        this.context = context;
        this.queries = queries;
        const surveys = this.#surveysOf(queries.filter(({ heading }) => heading === undefined));
        if (surveys.length === 0)
            return;
        this.survey = {
            open: (file) => this.#editorOf(file, linesFor(surveys.map(({ query }) => query), file), (outlined) => {
                for (const survey of surveys)
                    survey.look(outlined);
                return NOTHING;
            }),
            conclude: () => surveys.forEach((survey) => survey.conclude()),
        };
    }
    open(file, work) {
        const queries = linesFor(this.queries, file);
        const editor = this.#editorOf(file, queries, (outlined) => {
            this.#unread.delete(file.shown);
            for (const survey of this.#surveysOf(queries.filter(({ heading }) => heading !== undefined))) {
                survey.look(outlined);
                survey.conclude();
            }
            const outcome = work(outlined, queries);
            const foundHere = new Set(outcome.matches.map(({ line }) => line));
            for (const line of foundHere)
                this.#found.add(line);
            const mayMiss = queries.some((line) => !(line.heading === undefined ? this.#found : foundHere).has(line));
            if (mayMiss && this.#keptLength < MAX_KEPT) {
                this.#kept.push({ ...outlined, isOutsideFiles: file.isOutsideFiles });
                this.#keptLength += outlined.text.length;
            }
            return outcome;
        });
        if (queries.length > 0)
            (editor === undefined ? this.#withoutPaths : this.#unread).add(file.shown);
        return editor;
    }
    skipNotice(file) {
        return linesFor(this.queries, file).some(({ heading }) => heading === undefined) ? noPathsNotice(file) : undefined;
    }
    misses(run, creates) {
        return missNotices(this.queries, run, this.context.options, (query, file) => {
            const files = this.#kept.filter(({ shown, isOutsideFiles }) => file === undefined ? !isOutsideFiles : shown === file);
            const binary = [...this.#unread].find((shown) => shown === (file ?? shown));
            const hasPaths = file === undefined ? this.#keptLength > 0 : !this.#withoutPaths.has(file);
            return { text: describeMissingPath(query, file, { files, binary, hasPaths, creates }) };
        });
    }
    #surveysOf(queries) {
        return queries
            .map((query) => new Survey(query, this.context.options.ifPathMissing))
            .filter(({ isNeeded }) => isNeeded);
    }
    #editorOf(unknown, queries, work) {
        if (queries.length === 0)
            return undefined;
        const isStrict = this.context.options.strict || queries.some(({ heading }) => heading !== undefined);
        const file = identifyForPaths(unknown, isStrict);
        const { outliner } = entryOf(scannerOf(file));
        if (outliner === undefined)
            return undefined;
        const edit = ({ text, canEncode, checkBackslashes }) => {
            checkBackslashes?.(text);
            const { placeholders } = this.context.resolverFor().scanner.scan(text);
            const outline = outliner(text, placeholders, file);
            return { ...work({ text, outline, shown: unknown.shown, canEncode, placeholders }), handled: text.length };
        };
        return { format: file.format, takesPieces: () => false, edit };
    }
}
function matchesOfNodes({ text, shown }, found) {
    const sorted = found.toSorted((a, b) => a.node.start - b.node.start);
    const places = placesOf([text], sorted.map(({ node }) => node.start));
    return sorted.map(({ line, old, isIdle }, index) => ({
        line,
        file: shown,
        place: places[index],
        old,
        isIdle,
    }));
}

;// CONCATENATED MODULE: ./src/edits/shared/write-value.ts







function writeValue(text, slot, what, canEncode) {
    const pieces = piecesOf(what);
    const quotes = slot.position.quotes ?? 0;
    const [start, end] = [slot.start + quotes, slot.end - quotes];
    const replacing = Math.max(pieces.findIndex(({ secrets }) => secrets.length > 0), 0);
    const fillings = pieces.map((content, index) => ({
        start: index <= replacing ? start : end,
        end: index < replacing ? start : end,
        content,
    }));
    try {
        return writeSlot(text, slot, fillings, canEncode);
    }
    catch (error) {
        throw what.isKey && error instanceof CannotHold ? cannotHold(error.problem, 'Choose another name') : error;
    }
}
function outcomeOf(written, offset, name, line) {
    const { edits, doubt } = written;
    return { edits, uses: usesOf(written), findings: doubt === undefined ? [] : [doubtAt(offset, name, doubt, line)] };
}
function inserted({ start, end, pieces }, write) {
    const ownText = (from, content) => ({
        edits: from < end || content !== '' ? [{ start: from, end, content, writes: undefined }] : [],
    });
    const outcome = combined([
        ownText(start, ''),
        ...pieces.map((piece) => typeof piece === 'string'
            ? ownText(end, piece)
            : write({ start: end, end, position: piece.position }, piece.what)),
    ]);
    return { ...outcome, edits: outcome.edits.map((edit) => ({ ...edit, isAddition: true })) };
}
function setValueOf(pieces) {
    const [only] = pieces;
    return {
        pieces,
        value: only !== undefined && pieces.length === 1 ? only.value : pieces.map(({ text }) => text).join(''),
    };
}
function piecesOf(what) {
    return 'pieces' in what ? what.pieces : [insertOf(what.value, true)];
}
function withMembers(whole) {
    const secrets = new Set(whole.pieces.flatMap((piece) => piece.secrets));
    const longSecrets = [...secrets].filter(({ length }) => length > 3).slice(0, MAX_SEARCHED);
    const isSecret = (leaf) => secrets.has(leaf) || longSecrets.some((secret) => leaf.includes(secret));
    const member = (value) => {
        countItem();
        const own = secrets.size === 0 ? [] : leafTexts(value).filter(isSecret);
        return {
            value,
            pieces: [{ ...insertOf(value, true, false, own), isBase64: whole.pieces[0]?.isBase64 }],
            members: membersOf(value),
        };
    };
    const membersOf = (value) => {
        if (isList(value) && value.length > 0)
            return value.map(member);
        return isMap(value) && value.size > 0 ? new Map([...value].map(([key, inner]) => [key, member(inner)])) : undefined;
    };
    return { ...whole, members: membersOf(whole.value) };
}
const MAX_SEARCHED = 200;

;// CONCATENATED MODULE: ./src/edits/set/lines.ts




const USE_TO_JSON = 'For a value of several lines, write PATH=${{ toJSON(...) }}.';
function lines_valueOf(text, typed) {
    const trimmed = text.trim();
    if (trimmed === '' || trimmed === 'null') {
        throw new Failure('bad-input', `"${typed}" is given ${trimmed || 'nothing'}, which is what a misspelt expression gives. If you mean it, write "" or "null".`);
    }
    if (trimmed === '[' || trimmed === '{')
        throw new Failure('bad-input', 'The JSON that starts here is not valid. Correct it, or use toJSON.');
    if (trimmed.startsWith('-----BEGIN ') && !trimmed.includes('-----END '))
        throw new Failure('bad-input', `The value is cut short. ${USE_TO_JSON}`);
    const data = /^["[{]/.test(trimmed) ? tryJson(trimmed) : undefined;
    return data === undefined ? { template: text } : { data };
}
function withEquals(line) {
    return line.replace(/^((?:\[(?:"(?:[^"\\]|\\.)*"|[^\]"])*\]|[^\s=[])+?):[ \t]+(?=\S)/, '$1=');
}
function parseLine({ text, label, heading }) {
    const line = withEquals(text);
    return labelled(label, () => {
        const { path, appends, end } = parsePath(line);
        const typed = line.slice(0, end).trimEnd();
        if (/^- |:(?: |$)/.test(typed.replace(/\[.*\]/, '')))
            throw new Failure('bad-input', `This is not PATH=VALUE. Write the whole path on one line, with no dash before it. If it is a heading, indent the lines under it. ${USE_TO_JSON}`);
        const rest = typed.length < end ? line.slice(end + 1).trimStart() : line.slice(end + 1);
        return { label, heading, typed, path, appends, value: end === line.length ? undefined : lines_valueOf(rest, typed) };
    });
}
function parseEntry([typed, data], index) {
    const label = `The set option, entry ${index + 1}`;
    return labelled(label, () => {
        const { path, appends, end } = parsePath(`${typed}=`);
        if (end < typed.length)
            throw new Failure('bad-input', 'A path holds no = outside brackets. Write such a key as ["a=b"].');
        return { label, typed, path, appends, value: { data } };
    });
}
function parseSetLines(given) {
    const setLines = given.flatMap((each) => {
        if ('text' in each)
            return each.text.startsWith('#') ? [] : parseLine(each);
        return [...each].map(parseEntry);
    });
    if (setLines.length > 0)
        return setLines;
    throw new Failure('bad-input', 'The set input names no path. Give PATH=VALUE lines, or leave it out to fill placeholders.');
}

;// CONCATENATED MODULE: ./src/variables/walk.ts
const MAX_CUTS = 32;
function cutsOf(path, separator, limit = MAX_CUTS) {
    const cuts = [];
    for (let at = 1; at < path.length && cuts.length < limit; at++) {
        if (path[at] === '[' || path.startsWith(separator, at))
            cuts.push(at);
    }
    return cuts;
}
function walkOn(node, rest, separator, child) {
    if (node === undefined || rest === '')
        return node;
    if (rest.startsWith(separator))
        return walk(node, rest.slice(separator.length), separator, child);
    const [step, index] = /^\[(\d+)\]/.exec(rest) ?? [];
    if (step === undefined || index === undefined)
        return undefined;
    return walkOn(child(node, index), rest.slice(step.length), separator, child);
}
function walk(node, path, separator, child) {
    const whole = child(node, path);
    if (whole !== undefined)
        return whole;
    for (const cut of cutsOf(path, separator)) {
        const found = walkOn(child(node, path.slice(0, cut)), path.slice(cut), separator, child);
        if (found !== undefined)
            return found;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/edits/set/overlay.ts










function findVariable(keys, { resolverFor, variables }) {
    const resolver = resolverFor();
    const dotted = resolver.find({ name: keys.join('.'), separator: '.', match: 'sections' });
    const name = keys.join(':');
    if (keys.length === 1 || resolver.lookup.peek({ name, separator: '.' }) === undefined)
        return dotted;
    const withColons = resolver.find({ name, separator: '.' });
    if (isMiss(dotted) || isMiss(withColons))
        return isMiss(dotted) && dotted.cause === 'unset' ? withColons : dotted;
    const strength = ({ origins }) => variables.layers.findLastIndex(({ label }) => origins.includes(label));
    return strength(withColons) > strength(dotted) ? withColons : dotted;
}
function variableAt(keys, context) {
    const name = keys.join('.');
    const found = findVariable(keys, context);
    if (isMiss(found))
        return found.cause === 'empty-secret' ? { findings: [{ kind: 'unresolved', name, miss: found }] } : {};
    if (found.value === null)
        return {};
    return {
        value: setValueOf([insertOf(found.value, false, false, found.secrets)]),
        findings: findingsAbout(name, found),
        uses: [useOf(name, found)],
    };
}
function hasShapeOf(node, value) {
    if (node.kind === 'scalar')
        return value !== undefined && value !== null;
    const size = isList(value) ? value.length : isMap(value) ? value.size : -1;
    return (isList(value) === (node.kind === 'list') &&
        size === node.children.length &&
        node.children.every((child) => hasShapeOf(child, childOf(value, child.key))));
}
function losesKeys({ children }, items) {
    return items.some((item, index) => isMap(item) && (children[index] ?? children[0])?.children.some(({ key }) => !item.has(key)));
}
const overlay_MAX_KEPT = 20_000;
class Overlay {
    context;
    #pathsWithNoValue = new Set();
    #lengths = new Map();
    constructor(context) {
        this.context = context;
    }
    valueFor(node, keys) {
        const name = keys.join('.');
        if (node.kind === 'list')
            return this.#wholeList(node, keys, name);
        const supplied = variableAt(keys, this.context);
        if (supplied.value === undefined && this.#pathsWithNoValue.size < overlay_MAX_KEPT)
            this.#pathsWithNoValue.add(name);
        return supplied;
    }
    #wholeList(node, keys, name) {
        const { resolverFor } = this.context;
        if (this.#lengths.size < overlay_MAX_KEPT)
            this.#lengths.set(simplify(name), Math.max(node.children.length, this.#lengths.get(simplify(name)) ?? 0));
        const { peek } = resolverFor().lookup;
        const given = peek({ name, separator: '.', match: 'sections' }) ?? peek({ name: keys.join(':'), separator: '.' });
        const items = typeof given === 'string' && /^\s*\[/.test(given) ? tryJson(given) : given;
        const isReadByItem = peek({ name: `${name}.0`, separator: '.', match: 'sections' }) !== undefined;
        if (!isList(items) || node.alias !== undefined || (hasShapeOf(node, items) && isReadByItem))
            return {};
        const supplied = variableAt(keys, this.context);
        if (!losesKeys(node, items))
            return supplied;
        return {
            ...supplied,
            findings: [{ kind: 'doubt', name, doubt: { code: 'list-loses-keys' } }, ...(supplied.findings ?? [])],
        };
    }
    finish(heading) {
        const { variables, options } = this.context;
        const paths = [...this.#pathsWithNoValue];
        return variables.inlineLayers.flatMap((layer) => {
            const unused = variables.usage
                .unusedIn(layer)
                .flatMap((name) => leafPaths(name, walk(layer.values, name, '.', childOf) ?? null));
            return unused
                .filter((name) => !isGitHubToken(name))
                .slice(0, MAX_COMPARED)
                .flatMap((name) => {
                const doubt = this.#doubtAbout(name, paths, options.ifPathMissing === 'create');
                return doubt === undefined ? [] : doubtInInput(layer.label, name, doubt, heading);
            });
        });
    }
    #doubtAbout(unused, paths, creates) {
        if (this.#isPastEnd(unused))
            return { code: 'past-end' };
        const culprit = nearName(unused, paths);
        if (culprit !== undefined)
            return { code: 'near-path', culprit };
        return creates ? { code: 'not-created' } : undefined;
    }
    #isPastEnd(name) {
        const steps = simplify(name).split('.');
        return steps.some((step, index) => /^\d+$/.test(step) && Number(step) >= (this.#lengths.get(steps.slice(0, index).join('.')) ?? Infinity));
    }
}
const MAX_COMPARED = 200;

;// CONCATENATED MODULE: ./src/edits/set/suspects.ts



const suspects_REFERENCE = /(?<![$\\])\$(?:\{([A-Za-z_]\w*)[^{}]*\}|\(([A-Za-z_]\w*)\)|([A-Za-z_]\w*))/g;
function cautionAbout({ old, written, given, tag, isFlat }) {
    if (tag !== undefined)
        return { code: 'tag-stays', detail: tag };
    if (!old.includes('$') || given.pieces.some(({ isVerbatim }) => isVerbatim))
        return undefined;
    const referencesIn = (text) => isFlat && text.startsWith("'") ? [] : (text.match(suspects_REFERENCE) ?? []);
    const isEscaped = (reference) => textOf(given.value).includes(reference) && !referencesIn(written).includes(reference);
    return referencesIn(old).some(isEscaped) ? { code: 'reference-escaped' } : undefined;
}
function doubtAboutTyped(typed, own, { resolverFor, environment }) {
    const { lookup, rules } = resolverFor();
    const isVariable = (name) => lookup.peek({ name, separator: '.' }) !== undefined;
    const text = typed.trim();
    if (/^(?:'[^']*'|"[^"]*"|\u2018[^\u2019]*\u2019|\u201C[^\u201D]*\u201D)$/.test(text))
        return { code: 'quoted-value' };
    if (/^[^"\s]+[:@](?:"[^"]*"|null)$/.test(text))
        return { code: 'json-after-text' };
    for (const { start, end } of rules.delimiters.filter((pair) => pair.end !== '' && pair.start !== '${')) {
        const inner = own.includes(start) ? (own.split(start)[1]?.split(end).slice(0, -1)[0] ?? '').trim() : '';
        const name = /^[A-Za-z_][\w.]*/.exec(inner)?.[0];
        if (name !== undefined && isVariable(name) && !rules.ignores(name, inner))
            return { code: 'near-placeholder', culprit: name };
    }
    for (const [reference, braced, , bare] of own.matchAll(suspects_REFERENCE)) {
        const name = braced ?? bare;
        if (name === undefined || rules.ignores(name, name))
            continue;
        const isOurs = lookup.peek({ name, separator: '.', match: 'exact' }) !== undefined || name.startsWith('GITHUB_');
        if (reference === text && (isOurs || isVariable(name)))
            return { code: 'shell-variable', culprit: name };
        if (isOurs || Object.hasOwn(environment, name))
            return { code: 'holds-shell-variable', culprit: name };
    }
    return undefined;
}
function pathsAfterCommas(typed) {
    return [...typed.matchAll(/, ?([A-Za-z_][\w.[\]-]*)=/g)]
        .map(([, path = '']) => unlessFailing(() => parsePath(path).path))
        .filter((path) => path !== undefined);
}

;// CONCATENATED MODULE: ./src/edits/set/assignment.ts









function readAssignments(context) {
    const placeholders = new PlaceholderSource(context);
    const sharedOverlay = new Overlay(context);
    const findings = [];
    const uses = [];
    const assignments = parseSetLines(context.options.set).map(({ value, ...line }) => {
        const template = value !== undefined && 'template' in value ? value.template : undefined;
        let given;
        if (template !== undefined) {
            const typed = typedValue(template, line.typed, placeholders, context);
            findings.push(...typed.findings.map((finding) => ({ line, finding })));
            uses.push(...typed.uses);
            given = typed.value;
        }
        else if (value !== undefined && 'data' in value) {
            given = { ...setValueOf([insertOf(value.data, false)]), isLiteral: true };
        }
        const overlay = value === undefined && line.path.at(-1)?.type === 'deep' ? sharedOverlay : undefined;
        return {
            ...line,
            overlay,
            matcher: new Matcher(line.path, overlay !== undefined),
            creates: context.options.ifPathMissing === 'create' && !isPlusEquals(line),
            mayBeValue: value === undefined,
            hasPlaceholder: context.resolverFor().scanner.scan(template ?? '').placeholders.length > 0,
            afterCommas: pathsAfterCommas(template ?? '').map((each) => new Matcher(each)),
            valueAt: (keys) => (given === undefined ? variableAt(keys(), context) : { value: given }),
        };
    });
    return { assignments, findings, uses };
}
function typedValue(text, name, placeholders, context) {
    const filled = placeholders.fillInput(text);
    const findings = filled.findings.map(({ finding }) => finding);
    const own = replaceSpans(text, context.resolverFor().scanner.scan(text).placeholders, () => '\0');
    const isSettled = findings.some(({ kind }) => kind === 'doubt') || /^\s*[[{]\s*"/.test(own);
    const doubt = isSettled ? undefined : doubtAboutTyped(text, own, context);
    if (doubt !== undefined)
        findings.push({ kind: 'doubt', name, doubt });
    return { value: filledValue(text, filled.edits), findings, uses: filled.uses };
}
function filledValue(text, edits) {
    const pieces = [];
    let copied = 0;
    for (const { start, end, content, writes } of edits) {
        if (copied < start)
            pieces.push(insertOf(text.slice(copied, start), false));
        pieces.push(writes ?? insertOf(content, false));
        copied = end;
    }
    if (copied < text.length)
        pieces.push(insertOf(text.slice(copied), false));
    return setValueOf(pieces);
}

;// CONCATENATED MODULE: ./src/edits/shared/place-checks.ts


function isLongVersion(text) {
    return /^v?\d+\.\d+\.\d[\w.+-]*$/.test(text);
}
function isVersionOverInteger(old, text) {
    return /^[1-9]\d*$/.test(old) && isLongVersion(text);
}
const TAG_KEY = /^(.*)tag$/i;
const DIGEST = /^@?(?:sha\d+:\w+|[\da-f]{32,})$/i;
function digestBeside(outline, map, tagKey) {
    const prefix = TAG_KEY.exec(tagKey)?.[1]?.toLowerCase();
    if (prefix === undefined)
        return undefined;
    const keys = [`${prefix}digest`, ...(/^(?:new|image_?)$/.test(prefix) ? ['digest'] : [])];
    return map.children.find((node) => keys.includes(node.key.toLowerCase()) &&
        node.kind === 'scalar' &&
        DIGEST.test(textOf(outline.valueOf(node) ?? '')));
}
function oldDigestAt(offset, name, digest, line) {
    return { ...doubtAt(offset, name, { code: 'old-digest' }, line), settledBy: digest };
}

;// CONCATENATED MODULE: ./src/edits/set/additions.ts

const ITEM = '\0';
function insideReplaced() {
    return new Failure('conflict', 'It lies inside a value that an earlier line sets whole. Put it into that value, or into a step of its own.');
}
class Additions {
    #tree = new Map();
    add(steps, value) {
        let tree = this.#tree;
        steps.forEach((step, index) => {
            const key = typeof step === 'string' ? step : ITEM + step.item;
            const [first] = tree.keys();
            if (first !== undefined && first.startsWith(ITEM) !== key.startsWith(ITEM))
                throw new Failure('conflict', 'One line makes a list here, and another a map. Correct one of their paths.');
            const inner = index === steps.length - 1 ? value : (tree.get(key) ?? new Map());
            tree.set(key, inner);
            if (inner instanceof Map)
                tree = inner;
            else if (inner !== value || index < steps.length - 1)
                throw insideReplaced();
        });
    }
    get members() {
        return additions_membersOf(this.#tree);
    }
}
function additions_membersOf(tree) {
    const members = [...tree].map(([key, inner]) => [
        key,
        inner instanceof Map ? additions_membersOf(inner) : inner,
    ]);
    return members[0]?.[0].startsWith(ITEM) ? members.map(([, item]) => item) : new Map(members);
}

;// CONCATENATED MODULE: ./src/edits/set/new-value.ts







function settled({ pieces }, value, isCast = pieces.some((piece) => piece.isCast)) {
    if (typeof value === 'string')
        return {
            value,
            pieces: pieces.map((piece) => ({ ...piece, value: piece.text, isCast: true, unquoted: undefined })),
        };
    const secrets = pieces.flatMap((piece) => piece.secrets);
    const leaves = secrets.length > 0 && isMapOrList(value) ? leafTexts(value) : [];
    return {
        value,
        pieces: [{ ...insertOf(value, isCast, false, [...secrets, ...leaves]), unfiltered: pieces[0]?.unfiltered }],
    };
}
function asSpelt(given, text) {
    return { value: text, pieces: given.pieces.map((piece) => ({ ...piece, value: piece.text, isVerbatim: true })) };
}
function isSettled({ value, pieces }) {
    const isCast = pieces.length === 1 ? pieces[0]?.isCast : pieces.some((piece) => piece.isCast && typeof piece.value === 'string');
    return isCast === true || isMapOrList(value);
}
function typedAsNew(given, staysString = false) {
    const { value, pieces } = given;
    const isLiteral = staysString || given.isLiteral;
    if (pieces.some(({ isVerbatim }) => isVerbatim))
        return settled(given, textOf(value));
    return withMembers(settled(given, typeof value === 'string' && !isLiteral && !isSettled(given) ? retype(value) : value));
}
function typedAsItem(given, outline, items) {
    const areStrings = items.length > 0 && items.every((item) => item.kind === 'scalar' && typeof outline.valueOf(item) === 'string');
    return areStrings && !isSettled(given) ? settled(given, textOf(given.value)) : typedAsNew(given);
}
function typedFor(given, outline, node, text) {
    const { value, pieces } = given;
    if (pieces.some(({ isVerbatim }) => isVerbatim))
        return settled(given, textOf(value));
    if (node.kind !== 'scalar') {
        const data = typeof value === 'string' ? tryJson(value) : value;
        if (data !== undefined && isMapOrList(data))
            return settled(given, data);
        throw new Failure('cannot-hold', `It is a ${node.kind}, and only a map or a list can take its place. Set a path inside it, or give JSON.`);
    }
    if (isSettled(given))
        return settled(given, value);
    const scalar = node.alias?.target ?? node;
    const old = outline.valueOf(scalar);
    const staysText = typeof value === 'string' && !(old instanceof Decimal) && outline.staysString?.(node.key, value);
    if (typeof old === 'string' || staysText)
        return settled(given, textOf(value));
    if (typeof value !== 'string' || outline.slotFor(node, true).position.takesOnlyString)
        return settled(given, value);
    return textOverWord(given, value, old, text.slice(scalar.start, scalar.end), outline, scalar === node);
}
function textOverWord(given, text, old, spelling, outline, isOwn) {
    const [oldKind, newKind] = [outline.wordKind?.(spelling), outline.wordKind?.(text)];
    if (oldKind === 'date' && newKind === 'date')
        return asSpelt(given, text);
    if (given.isLiteral) {
        const value = oldKind === 'lookalike' ? text : retype(text);
        return {
            ...settled(given, value),
            doubt: old === null && value instanceof Decimal ? { code: 'string-became-number' } : undefined,
        };
    }
    if (text === spelling && isOwn && old !== null)
        return asSpelt(given, text);
    if (oldKind === 'boolean' && newKind === 'boolean')
        return settled(given, /^(?:true|yes|on)$/i.test(text));
    if (typeof old === 'boolean' && retype(text) === text && /^(?:true|false|yes|no|on|off)$/i.test(text))
        return { ...settled(given, text), doubt: { code: 'boolean-became-string' } };
    if (!(old instanceof Decimal) || oldKind === 'lookalike')
        return settled(given, retype(text));
    const isFraction = outline.hasTypedNumbers && old.spelling.includes('.') && /^-?(?:0|[1-9]\d*)\.0$/.test(text);
    const value = isFraction ? new Decimal(text) : retype(text);
    let doubt;
    if (isVersionOverInteger(old.spelling, text))
        doubt = { code: 'version-over-integer' };
    else if (/^-?[\d.]+ +# /.test(text))
        doubt = { code: 'comment-in-value' };
    else if (typeof value === 'string' && /^[-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text))
        doubt = { code: 'number-became-string' };
    return { ...settled(given, value, isFraction), doubt };
}
function alreadyHolds(outline, node, value, changedTo) {
    const { kind, children, alias, merged } = node;
    const changed = changedTo?.(node);
    if (changed !== undefined)
        return value !== undefined && serialize(changed) === serialize(value);
    if (value === undefined || alias !== undefined || merged !== undefined)
        return false;
    if (kind === 'scalar') {
        const old = outline.valueOf(node);
        return old !== undefined && typeof old === typeof value && textOf(old) === textOf(value);
    }
    if (kind === 'list')
        return (isList(value) &&
            value.length === children.length &&
            children.every((item, index) => alreadyHolds(outline, item, value[index], changedTo)));
    return (isMap(value) &&
        value.size === children.length &&
        value.size === new Set(children.map(({ key }) => key)).size &&
        children.every((child) => alreadyHolds(outline, child, value.get(child.key), changedTo)));
}

;// CONCATENATED MODULE: ./src/edits/set/setter.ts














class Setter {
    file;
    #found = [];
    #findings = [];
    #uses = [];
    #changes = new Map();
    #additions = new Map();
    #appended = [];
    #replaced = 0;
    #rank = 0;
    constructor(file) {
        this.file = file;
    }
    take(assignment) {
        const { outline, text } = this.file;
        const { matcher, newItem, appends, creates } = assignment;
        const foundBefore = this.#found.length;
        this.#rank++;
        let replaced;
        for (const document of outline.documents) {
            const matches = matcher.follow(outline, text, document);
            for (const { node, via } of appends && outline.isMarkup ? lastOfEachParent(matches) : matches) {
                if (node.parent === undefined ||
                    (replaced !== undefined && node.start >= replaced.start && node.end <= replaced.end))
                    continue;
                this.#attempt(assignment, node, () => appends ? this.#append(assignment, node, via) : this.#change(assignment, node, via));
                if (assignment.overlay !== undefined && node.kind === 'list' && this.#changes.has(node))
                    replaced = node;
            }
            for (const gap of creates ? gapsOf(matcher, this.file, document) : [])
                this.#attempt(assignment, gap.node, () => this.#add(assignment, gap, gap.keys));
        }
        for (const place of newItem?.placesIn(this.file) ?? [])
            this.#attempt(assignment, place.node, () => this.#addItem(assignment, place));
        this.#checkCommas(assignment, this.#found[foundBefore]?.node);
    }
    outcome() {
        const groups = [];
        for (const [node, change] of this.#changes) {
            this.#attempt(change.assignment, node, () => {
                if (this.#isOverruled(node.isAttribute ? undefined : node.parent, change))
                    return;
                const outcome = this.#replace(node, change.value, change.assignment);
                groups.push({ outcome, depth: lineageOf(node).length, isLast: false });
            });
        }
        for (const { list, item, ...change } of this.#appended) {
            this.#attempt(change.assignment, list, () => {
                if (!this.#itemsOf(list).some((child) => this.#willHold(child, item.value)))
                    this.#additionsAt(list, change).add([{ item: serialize(item.value) }], item);
            });
        }
        for (const [node, addition] of this.#additions) {
            this.#attempt(addition.assignment, node, () => {
                if (!this.#isOverruled(node, addition))
                    groups.push(...this.#extend(node, addition.additions.members, addition.assignment));
            });
        }
        const startOf = ({ outcome }) => outcome.edits?.[0]?.start ?? 0;
        groups.sort((a, b) => startOf(a) - startOf(b) || Number(a.isLast) - Number(b.isLast) || b.depth - a.depth);
        const outcome = combined([
            {
                findings: this.#findings,
                uses: this.#uses,
                matches: matchesOfNodes(this.file, this.#found),
                replaced: this.#replaced,
            },
            ...groups.map(({ outcome }) => outcome),
        ]);
        return { ...outcome, findings: unsettled(outcome.findings, outcome.edits) };
    }
    #change(assignment, node, via) {
        const { overlay } = assignment;
        const value = this.#supply(assignment, node, via, () => overlay === undefined ? assignment.valueAt(() => keysOf(node)) : overlay.valueFor(node, keysOf(node)));
        if (value === undefined)
            return;
        if (!this.#changes.has(node))
            this.#replaced++;
        this.#changes.set(node, { assignment, value, rank: this.#rank });
    }
    #append(assignment, list, via) {
        const given = this.#valueFor(assignment, { node: list, via }, []);
        if (given === undefined)
            return;
        const item = typedAsItem(given, this.file.outline, this.#itemsOf(list));
        this.#appended.push({ assignment, rank: this.#rank, list, item });
    }
    #itemsOf({ parent, key, children }) {
        return this.file.outline.isMarkup ? (parent?.children.filter((sibling) => sibling.key === key) ?? []) : children;
    }
    #willHold(node, value) {
        const { outline, text } = this.file;
        const changedTo = (changed) => {
            const change = this.#changes.get(changed);
            return change && unlessFailing(() => typedFor(change.value, outline, changed, text).value);
        };
        return alreadyHolds(outline, this.#changes.has(node) ? node : (node.alias?.target ?? node), value, changedTo);
    }
    #add(assignment, place, steps) {
        const given = this.#valueFor(assignment, place, steps);
        if (given === undefined)
            return;
        const key = steps.findLast((step) => typeof step === 'string') ?? '';
        const value = typedAsNew(given, this.file.outline.staysString?.(key, textOf(given.value)));
        if (steps.length === 1)
            this.#checkDigest(assignment, place.node, key, place.node.start);
        this.#additionsAt(place.node, { assignment, rank: this.#rank }).add(assignment.appends ? [...steps, { item: serialize(value.value) }] : steps, value);
    }
    #addItem(assignment, place) {
        const { selector, selectorKeys, valueKeys } = assignment.newItem;
        const item = [...place.keys, { item: `${selectorKeys.join('.')}=${selector.value}` }];
        const selectorValue = typedAsNew({ ...setValueOf([insertOf(selector.value, false)]), isLiteral: selector.quoted });
        this.#additionsAt(place.node, { assignment, rank: this.#rank }).add([...item, ...selectorKeys], selectorValue);
        this.#add(assignment, place, [...item, ...valueKeys]);
    }
    #valueFor(assignment, { node, via }, steps) {
        const keys = () => [...keysOf(node), ...steps.filter((step) => typeof step === 'string')];
        const given = this.#supply(assignment, node, via ?? node.alias?.anchor, () => assignment.valueAt(keys));
        if (given !== undefined)
            this.#replaced++;
        return given;
    }
    #supply(line, node, via, supply) {
        const found = { line, node, old: undefined, isIdle: true };
        this.#found.push(found);
        if (via !== undefined)
            throw throughAlias(via);
        const { value, findings = [], uses = [] } = supply();
        for (const finding of findings)
            this.#findings.push({ offset: node.start, finding, line });
        this.#uses.push(...uses);
        found.isIdle = value === undefined;
        return value;
    }
    #additionsAt(node, change) {
        const additions = this.#additions.get(node)?.additions ?? new Additions();
        this.#additions.set(node, { ...change, additions });
        return additions;
    }
    #checkCommas(assignment, first) {
        const { outline, text } = this.file;
        if (first === undefined || !assignment.afterCommas.some((path) => path.matchesIn(outline, text)))
            return;
        assignment.afterCommas = [];
        this.#findings.push(doubtAt(first.start, assignment.typed, { code: 'comma-assignments' }, assignment));
    }
    #checkDigest(line, map, key, offset) {
        const digest = digestBeside(this.file.outline, map, key);
        if (digest !== undefined)
            this.#findings.push(oldDigestAt(offset, line.typed, digest, line));
    }
    #isOverruled(from, { rank }) {
        const above = from === undefined ? [] : lineageOf(from).filter((node) => !this.file.outline.isMarkup || node.kind !== 'scalar');
        const ranks = above.flatMap((node) => this.#changes.get(node)?.rank ?? []);
        if (ranks.length > 0 && Math.max(...ranks) < rank)
            throw insideReplaced();
        return ranks.length > 0;
    }
    #replace(node, given, assignment) {
        const { outline, text } = this.file;
        const typed = typedFor(given, outline, node, text);
        const slot = outline.slotFor(node, typed.value);
        const outcome = this.#write(slot, typed, assignment);
        const { edits = [], findings = [] } = outcome;
        const source = text.slice(slot.start, slot.end);
        const written = editedText(text, slot, edits);
        const isRight = !slot.position.isReadTwice &&
            !typed.pieces.some(({ isVerbatim }) => isVerbatim) &&
            alreadyHolds(outline, node, typed.value);
        if (!isRight && written !== source) {
            if (node.parent !== undefined)
                this.#checkDigest(assignment, node.parent, node.key, node.start);
            const doubt = typed.doubt ??
                cautionAbout({
                    old: source,
                    given,
                    written,
                    tag: outline.tagOf?.(node),
                    isFlat: outline.flatKeys !== undefined,
                });
            return doubt === undefined
                ? outcome
                : { ...outcome, findings: [...findings, doubtAt(node.start, assignment.typed, doubt, assignment)] };
        }
        const secret = typed.pieces.find(({ secrets }) => secrets.length > 0);
        return { ...outcome, edits: [unchanged(text, slot, secret ?? insertOf(typed.value, true))] };
    }
    #extend(node, members, assignment) {
        const { outline } = this.file;
        const insertions = isNewList(members) ? outline.append?.(node, members) : outline.extend(node, members);
        if (insertions === undefined)
            throw takesNone(node, isNewList(members), outline);
        const depth = lineageOf(node).length;
        return insertions.map((insertion) => ({
            outcome: inserted(insertion, (slot, what) => this.#write(slot, what, assignment)),
            depth,
            isLast: insertion.isLast === true,
        }));
    }
    #write(slot, what, line) {
        return outcomeOf(writeValue(this.file.text, slot, what, this.file.canEncode), slot.start, line.typed, line);
    }
    #attempt(line, node, work) {
        try {
            work();
        }
        catch (error) {
            this.#findings.push(errorAt(node.start, line.typed, error, line));
        }
    }
}
function setValues(file, assignments) {
    const setter = new Setter(file);
    for (const assignment of assignments)
        setter.take(assignment);
    return setter.outcome();
}
function lastOfEachParent(matches) {
    return new Map(matches.map((match) => [match.node.parent, match])).values();
}
function keysOf(node) {
    return lineageOf(node).map(({ key }) => key);
}
function takesNone(node, isItem, outline) {
    if (isItem)
        return new Failure('cannot-hold', `"${pathTo(node)}" is no list, so no item can be added to it. Leave out the [] to set it whole.`);
    const isText = node.kind === 'scalar' && typeof outline.valueOf(node) === 'string';
    const remedy = isText ? 'It is text, and stamp can change a part of that.' : 'Correct the path.';
    return new Failure('cannot-hold', `"${pathTo(node)}" is no map, so nothing can be created inside it. ${remedy}`);
}
function throughAlias(anchor) {
    return new Failure('cannot-hold', `The path leads here only through an alias of the anchor "${anchor}", which others may share. Set the value at the anchor's own path, or write the key out where you need it.`);
}

;// CONCATENATED MODULE: ./src/edits/set/index.ts






const NO_VARIABLE = 'This line has no =, and no variable has the path of any of its matches. Define one, or give the line a value.';
const NOTHING_MATCHES = 'No line of set matches in this file. Add a line with its path, or leave it out of files.';
const HOW_TO_FILTER = 'A filter needs a placeholder. For one, give the value as a variable, and set its path with PATH={{NAME | FILTER}}.';
const LEFT_PLACEHOLDER = 'This placeholder stays although its variable is given, because a step with set fills none in its files. Fill it in a step of its own, or leave the variable out.';
class SetSource {
    context;
    wording = { verb: 'set', past: 'Set', noun: 'value' };
    survey;
    inputOutcome;
    #search;
    #named = new Set();
    #leftPlaceholders = new Map();
    constructor(context) {
        this.context = context;
        const { assignments, ...inputOutcome } = readAssignments(context);
        this.inputOutcome = inputOutcome;
        this.#search = new PathSearch(context, assignments);
        this.survey = this.#search.survey;
    }
    open(file) {
        return this.#search.open(file, (outlined, assignments) => {
            const outcome = setValues(outlined, assignments);
            if (file.isNamed)
                this.#named.add(file.shown);
            this.#noteLeftPlaceholders(outlined, outcome.edits);
            return outcome;
        });
    }
    skipNotice(file) {
        return this.#search.skipNotice(file);
    }
    finish(run) {
        const { ifPathMissing } = this.context.options;
        const { queries } = this.#search;
        const misses = this.#search.misses(run, ifPathMissing === 'create');
        const overlaying = queries.find(({ overlay }) => overlay !== undefined);
        const isExplained = ifPathMissing === 'ignore' || run.hasFailed || run.unresolved > 0;
        const isIdle = (line) => run.matches.has(line) && [...(run.matches.get(line)?.values() ?? [])].every(({ count }) => count === 0);
        return [
            ...misses,
            ...(isExplained ? [] : queries.filter(isIdle)).map(({ label, heading }) => ({
                code: 'no-variable',
                isUnderHeading: heading !== undefined,
                text: `${label}: ${NO_VARIABLE}`,
            })),
            ...(overlaying?.overlay?.finish(overlaying.heading) ?? []),
        ];
    }
    leftovers({ matches }) {
        const { variables, options } = this.context;
        const matched = new Set([...matches.values()].flatMap((byFile) => [...byFile.keys()]));
        const isAnyFound = options.ifPathMissing !== 'ignore' && this.#search.queries.some((line) => matches.has(line));
        const idleFiles = isAnyFound ? [...this.#named].filter((file) => !matched.has(file)) : [];
        const unused = variables.inlineLayers.flatMap((layer) => variables.usage.unusedIn(layer).map(simplify));
        const left = [...this.#leftPlaceholders].filter(([name]) => unused.some((each) => `${simplify(name)}.`.startsWith(`${each}.`)));
        return [
            ...idleFiles.map((file) => ({
                code: 'idle-file',
                text: NOTHING_MATCHES,
                place: { file },
                subject: file,
            })),
            ...left.map(([name, place]) => ({
                code: 'left-placeholder',
                text: `"${name}": ${LEFT_PLACEHOLDER}`,
                place,
            })),
        ];
    }
    howToFilter(typed) {
        return this.#search.queries.some((line) => line.typed === typed && !line.hasPlaceholder)
            ? HOW_TO_FILTER
            : undefined;
    }
    mayBeSecret() {
        return true;
    }
    #noteLeftPlaceholders({ shown, text, placeholders }, edits) {
        const { peek } = this.context.resolverFor().lookup;
        const cursor = new SpanCursor(edits);
        for (const { start, end, tag } of placeholders) {
            if (tag.ignored || this.#leftPlaceholders.has(tag.name) || peek(tag) === undefined)
                continue;
            if (!cursor.overlaps({ start, end }))
                this.#leftPlaceholders.set(tag.name, { file: shown, ...placeOf(text, start) });
        }
    }
}

;// CONCATENATED MODULE: ./src/edits/shared/merge.ts




function mergedEditor(editors) {
    return {
        format: editors[0]?.format ?? 'text',
        takesPieces: () => false,
        recheck: () => editors.map((editor) => editor.recheck?.()).find((checker) => checker !== undefined),
        edit(piece) {
            const outcomes = editors.map((editor) => editor.edit(piece));
            const edits = outcomes.reduce((merged, own) => mergeEdits(piece.text, merged, own.edits), []);
            const all = combined(outcomes);
            return { ...all, edits, findings: unsettled(all.findings, edits), handled: piece.text.length };
        },
    };
}
function mergeEdits(text, ...sides) {
    const all = sides.flatMap((edits, side) => edits.map((edit) => ({ edit, side })));
    const clusters = [];
    for (const { edit, side } of all.sort((a, b) => a.edit.start - b.edit.start)) {
        let cluster = clusters.at(-1);
        if (cluster === undefined || edit.start > cluster.end)
            clusters.push((cluster = { start: edit.start, end: edit.end, sides: [[], []] }));
        cluster.end = Math.max(cluster.end, edit.end);
        cluster.sides[side]?.push(edit);
    }
    return clusters.flatMap((cluster) => {
        const { start, sides: [first, second], } = cluster;
        if (first.length === 0 || second.length === 0)
            return [...first, ...second];
        const valueEnd = second.at(-1)?.end ?? start;
        const isAfterValue = (edit) => edit.isAddition === true && edit.start >= valueEnd && edit.start > start;
        const changes = first.filter((edit) => !isAfterValue(edit));
        if (changes.length === 0)
            return [...second, ...first];
        if (editedText(text, cluster, changes) === editedText(text, cluster, second))
            return first;
        throw new Failure('conflict', 'Two inputs of this step change this place to different values. Remove one of the two lines.', placeOf(text, start));
    });
}

;// CONCATENATED MODULE: ./src/edits/shared/offsets.ts
class OffsetMap {
    edits;
    #index = 0;
    #growth = 0;
    constructor(edits) {
        this.edits = edits;
    }
    spanAfter({ start, end }) {
        return {
            start: start + this.#growthOf((edit) => edit.start < start && edit.end <= start),
            end: end + this.#growthOf((edit) => edit.start < end || edit.end === end),
        };
    }
    #growthOf(isBefore) {
        const { edits } = this;
        const growth = ({ start, end, content }) => content.length - (end - start);
        while (this.#index > 0 && !isBefore(edits[this.#index - 1]))
            this.#growth -= growth(edits[--this.#index]);
        while (this.#index < edits.length && isBefore(edits[this.#index]))
            this.#growth += growth(edits[this.#index++]);
        return this.#growth;
    }
}

;// CONCATENATED MODULE: ./src/edits/stamp/old-values.ts


const MAX_PLACES = 5;
class OldValueComparer {
    #compared = new Map();
    add({ hole, line }, old, offset, lineNumber) {
        if (line.pick !== undefined)
            return;
        const compared = this.#compared.get(hole) ?? {
            line,
            first: detached(old),
            lineNumbers: [],
            count: 0,
            differsAt: undefined,
        };
        this.#compared.set(hole, compared);
        const isFirstToDiffer = compared.differsAt === undefined && old !== compared.first;
        if (isFirstToDiffer)
            compared.differsAt = offset;
        if (++compared.count <= MAX_PLACES || isFirstToDiffer)
            compared.lineNumbers.push(lineNumber);
    }
    findings() {
        const byLine = new Map();
        for (const [{ tag }, { line, lineNumbers, count, differsAt }] of this.#compared) {
            if (differsAt === undefined || byLine.has(line))
                continue;
            const more = count > lineNumbers.length ? ` and ${count - lineNumbers.length} more` : '';
            const detail = `lines ${lineNumbers.join(', ')}${more}`;
            byLine.set(line, doubtAt(differsAt, tag.name, { code: 'different-old-values', detail }, line));
        }
        return [...byLine.values()];
    }
}

;// CONCATENATED MODULE: ./src/edits/stamp/padding.ts




const PAD = '\uFFFF';
class PaddedText {
    text;
    #map;
    #pads;
    #cursor;
    constructor(original, values) {
        const insertions = values
            .filter(({ start, end }) => start === end)
            .map(({ start, needsSpace }) => ({ start, end: start, content: needsSpace ? ` ${PAD}` : PAD }));
        this.text = insertions.length === 0 ? original : applyEdits(original, insertions);
        this.#map = new OffsetMap(insertions);
        this.#pads = insertions.map((insertion) => ({ ...this.#map.spanAfter(insertion), at: insertion.start }));
        this.#cursor = new SpanCursor(this.#pads);
    }
    padded(span) {
        return this.#pads.length === 0 ? span : this.#map.spanAfter(span);
    }
    paddedValue(value) {
        const { start, end } = this.padded(value);
        return { start: value.needsSpace ? start + 1 : start, end };
    }
    unpadded = (offset) => {
        const pad = this.#pads[this.#cursor.indexFrom(offset) - 1];
        return pad === undefined ? offset : pad.at + Math.max(offset - pad.end, 0);
    };
    slotsOf(spans, slotsOf) {
        const bySpan = new Map();
        for (const { slot, spans: inside } of occupiedSlots(spans, slotsOf(spans))) {
            if (slot === undefined)
                continue;
            const own = { ...slot, start: this.unpadded(slot.start), end: this.unpadded(slot.end) };
            for (const span of inside)
                countItem(bySpan.set(span, own).size);
        }
        return spans.map((span) => bySpan.get(span));
    }
    unpaddedEdits(edits) {
        if (this.#pads.length === 0)
            return edits;
        let spaced;
        return edits.flatMap((edit) => {
            const own = { ...edit, start: this.unpadded(edit.start), end: this.unpadded(edit.end) };
            const pad = this.#pads[this.#cursor.indexFrom(edit.start) - 1];
            if (pad === undefined || pad === spaced || edit.start >= pad.end)
                return own;
            spaced = pad;
            return [{ start: pad.at, end: pad.at, content: ' ', writes: undefined }, own];
        });
    }
}

;// CONCATENATED MODULE: ./src/edits/stamp/suspects.ts






const EXTENSION = /\.(?:tar|t?gz|t?bz2?|t?xz|zst|zip|7z|[jwae]ar|whl|egg|gem|crate|nupkg|vsix|phar|deb|rpm|apk|aab|ipa|dmg|pkg|msix?|exe|appimage|snap|flatpak|iso|img|bin|so|dll|dylib|wasm|[cm]?js|css|map|json|ya?ml|toml|xml|xsd|pom|html?|md|txt|pdf|svg|png|sh|ps1|py|sql|asc|sig|sha\d+|git)$/i;
const PLATFORM = /[-_.+](?:linux|darwin|mac(?:osx?)?|osx|win(?:dows|32|64)?|android|ios|(?:free|open|net)bsd|amd64|x86|x64|i[36]86|arm(?:64|v\d+l?|hf|el)?|aarch64|ppc64(?:le)?|s390x|riscv64|universal|noarch|musl|gnu|alpine|slim|debian|ubuntu|centos|fedora|ubi|distroless|rootless|nonroot|chiseled|buster|bullseye|bookworm|trixie|stretch|bionic|focal|jammy|noble|nanoserver|windowsservercore|jdk|jre|fpm|apache|cli|cuda|gpu|management)(?![a-z])/i;
function hasTail(text) {
    const tail = /^v?\d+(?:\.\d+)*(.*)$/.exec(text)?.[1] ?? '';
    return tail !== '' && (tail.includes('...') || EXTENSION.test(tail) || PLATFORM.test(tail));
}
function isOpenEnded({ line, hole, isQuoted }) {
    return !isQuoted && !line.endsLine && line.tokens.at(-1) === hole && hole.type !== 'file';
}
const VALUE_IS_OVER = /[ \t]*(?:[\r\n]|$)/y;
const NEXT_MARGIN = /\s*[\r\n]([ \t]*)(?=[^\s#])/y;
function mayGoOn(text, { start, end }) {
    if (!matchesAt(text, VALUE_IS_OVER, end))
        return true;
    NEXT_MARGIN.lastIndex = end;
    const margin = NEXT_MARGIN.exec(text)?.[1] ?? '';
    return margin.length > skip(lineBefore(text, start, 1024), /[-\s]*/y, 0);
}
function isFirstWord({ text, file, value, slot }) {
    if (!isOpenEnded(value) || entryOf(file.format).outliner === undefined || !mayGoOn(text, value))
        return false;
    const { start = -1, end = -1, position } = slot() ?? {};
    const rest = text.slice(value.end, end);
    const isComment = file.format === 'ini' && /^\s+[;#]/.test(rest);
    return position?.role === 'value' && start === value.start && rest.trim() !== '' && !isComment;
}
function isVersionOverNumber({ file, value, old, fresh, slot }) {
    if (value.isQuoted || !isVersionOverInteger(old, fresh) || !entryOf(file.format).hasLists)
        return false;
    const isString = value.hole.tag.filters.some(({ name }) => name === 'string');
    return !isString && slot()?.start === value.start && slot()?.end === value.end;
}
function isVersionAsCode({ text, file: { format }, value, old, fresh, slot }) {
    const pastes = entryOf(format).isProgramCode === true && format !== 'script' && format !== 'powershell';
    if (!pastes || value.isQuoted || !isLongVersion(fresh) || isLongVersion(old) || !/^[$@:]*[A-Za-z_]/.test(old))
        return false;
    if (anyHasTrait(value.hole.tag.filters, 'isVerbatim') || /^\s*#\s*define\b/.test(lineBefore(text, value.start, 1024)))
        return false;
    return slot()?.position.isCode === true;
}
const CHECKS = [
    ['version-as-code', isVersionAsCode],
    ['first-word', isFirstWord],
    ['lost-tail', ({ value, old, fresh }) => isOpenEnded(value) && hasTail(old) && !hasTail(fresh)],
    ['version-over-integer', isVersionOverNumber],
];
function doubtAboutPlace(place) {
    return CHECKS.find(([, applies]) => applies(place))?.[0];
}
const DIGEST_AFTER_TAG = /[\w.+-]{0,128}@sha\d+:(\w+)/y;
function digestFinder(text, outline) {
    const pinned = once(() => {
        const found = /digest/i.test(text) ? outline() : undefined;
        const tags = [];
        const visit = (map) => {
            for (const node of map.children) {
                const digest = found && digestBeside(found, map, node.key);
                if (digest !== undefined)
                    tags.push({ start: node.start, end: node.end, digest });
                visit(node);
            }
        };
        found?.documents.forEach(visit);
        tags.sort((a, b) => a.start - b.start);
        return { tags, cursor: new SpanCursor(tags) };
    });
    return ({ start, end }) => {
        DIGEST_AFTER_TAG.lastIndex = end;
        const digits = DIGEST_AFTER_TAG.exec(text)?.[1];
        if (digits !== undefined)
            return { start: DIGEST_AFTER_TAG.lastIndex - digits.length, end: DIGEST_AFTER_TAG.lastIndex };
        const { tags, cursor } = pinned();
        const tag = tags[cursor.indexFrom(start + 1) - 1];
        return tag !== undefined && end <= tag.end ? tag.digest : undefined;
    };
}

;// CONCATENATED MODULE: ./src/edits/stamp/well-formed.ts






function outlineIfWellFormed(text, file, { scanner }) {
    const { outliner } = entryOf(scannerOf(file));
    return unlessFailing(() => outliner?.(text, scanner.scan(text).placeholders, file));
}
const PLAIN = /^[\w.+-]*$/;
function isHarmless({ text, value, old, fresh }) {
    const isVerbatim = anyHasTrait(value.hole.tag.filters, 'isVerbatim');
    return !isVerbatim && PLAIN.test(old) && PLAIN.test(fresh) && /[:=>][^<]*$/.test(lineBefore(text, value.start, 200));
}
function wellFormedChecker(file, resolver, edits, finding) {
    const isWellFormed = (text) => outlineIfWellFormed(text, file, resolver) !== undefined;
    return {
        format: file.format,
        takesPieces: () => false,
        edit({ text }) {
            const isBroken = !isWellFormed(applyEdits(text, edits)) && isWellFormed(text);
            return { ...NOTHING, findings: isBroken ? [finding] : [], handled: text.length };
        },
    };
}

;// CONCATENATED MODULE: ./src/edits/stamp/editor.ts


















const CLASH = 'Two lines of stamp change this place to different values. Add text to one, so that it does not match here.';
class FileStamper {
    stamping;
    file;
    shown;
    finder;
    #editor;
    #resolver;
    #cursor = new Cursor((text) => text.length);
    #comparer = new OldValueComparer();
    #resolved = new Map();
    #risk;
    constructor(stamping, file, shown, finder) {
        this.stamping = stamping;
        this.file = file;
        this.shown = shown;
        this.finder = finder;
        this.#resolver = stamping.resolverFor(file);
        this.#editor = new SpanWriter(file, stamping.rulesFor);
    }
    preview() {
        return this.#editor.preview();
    }
    edit(piece) {
        const { final, offset } = piece;
        const found = this.finder.find(piece);
        const { distinct, clashes } = this.#withoutOverlaps(found.values.filter(({ isCode }) => !isCode));
        const { filled, review } = this.#fill(piece, found, distinct);
        const { handled, edits } = filled;
        const text = piece.text.slice(0, handled);
        const isHandled = ({ start }) => final || start < handled;
        const counted = found.values.filter((value) => isHandled(value) && !review.kept.has(value));
        const written = distinct.filter((value) => isHandled(value) && !review.kept.has(value));
        this.finder.pass(counted);
        if (review.risky !== undefined)
            this.#keepRisk(review.risky, edits, offset);
        const matches = this.#matchesOf(piece, text, counted);
        const findings = [
            ...filled.findings,
            ...review.findings,
            ...clashes
                .filter(isHandled)
                .map(({ start, hole, line }) => errorAt(offset + start, hole.tag.name, new Failure('conflict', CLASH), line)),
            ...counted.filter(({ isCode }) => isCode).map((value) => editor_doubtAbout(value, 'old-value-is-code', offset)),
            ...this.#notFoundAgain(text, written, edits).map((value) => editor_doubtAbout(value, 'not-found-again', offset)),
            ...(final ? this.#comparer.findings() : []),
        ];
        const allEdits = withHidden(text, this.#withUnchanged(text, written, edits), review.hidden);
        return { ...filled, edits: allEdits, findings: unsettled(findings, allEdits), matches };
    }
    recheck() {
        return this.#risk && wellFormedChecker(this.file, this.#resolver, this.#risk.edits, this.#risk.finding);
    }
    #fill(piece, { settled, wholes }, values) {
        const padding = new PaddedText(piece.text, values);
        const spans = values.map((value) => this.#spanOf(value, padding.paddedValue(value)));
        const passage = this.#editor.cut({ ...piece, text: padding.text, unpadded: padding.unpadded }, {
            spans,
            settled: padding.padded({ start: settled, end: settled }).start,
            wholes: wholes.map((span) => padding.padded(span)),
        });
        const slots = once(() => padding.slotsOf(passage.spans, this.#editor.slotFinder(passage, piece.final)));
        const review = this.#review(piece, values.slice(0, passage.spans.length), slots);
        const filled = this.#editor.fill(piece, passage);
        return {
            filled: { ...filled, edits: padding.unpaddedEdits(filled.edits), handled: padding.unpadded(filled.handled) },
            review,
        };
    }
    #spanOf({ hole: { tag }, isQuoted, line }, { start, end }) {
        const { textTags } = this.stamping;
        if (isQuoted && !textTags.has(tag))
            textTags.set(tag, textTagOf(tag, this.#resolver));
        return { start, end, tag: isQuoted ? textTags.get(tag) : tag, line };
    }
    #newValue({ hole: { tag } }) {
        if (!this.#resolved.has(tag))
            this.#resolved.set(tag, quietlyResolved(tag, this.#resolver));
        const resolved = this.#resolved.get(tag);
        return resolved && insertOf(resolved.value, true, false, resolved.secrets);
    }
    #review({ text, offset }, values, slots) {
        const { file } = this;
        const hasPaths = entryOf(file.format).outliner !== undefined;
        const digestOf = digestFinder(text, () => outlineIfWellFormed(text, file, this.#resolver));
        const review = { findings: [], kept: new Set(), hidden: [] };
        values.forEach((value, index) => {
            const fresh = this.#newValue(value);
            if (fresh === undefined)
                return;
            const slot = () => slots()[index];
            const isSecret = fresh.secrets.length > 0;
            if (isSecret && slot()?.position.role === 'comment')
                return void review.kept.add(value);
            const place = { text, file, value, old: text.slice(value.start, value.end), fresh: fresh.text, slot };
            const code = doubtAboutPlace(place);
            if (code !== undefined)
                review.findings.push(editor_doubtAbout(value, code, offset));
            if (code === 'first-word' && isSecret)
                review.hidden.push(slot());
            if (place.old === place.fresh)
                return;
            const digest = digestOf(value);
            if (digest !== undefined)
                review.findings.push(oldDigestAt(offset + value.start, value.hole.tag.name, digest, value.line));
            if (hasPaths && review.risky === undefined && !isHarmless(place))
                review.risky = value;
        });
        return review;
    }
    #keepRisk(value, edits, offset) {
        this.#risk ??= { edits: [], finding: editor_doubtAbout(value, 'broken-by-stamp', offset) };
        for (const edit of edits)
            countItem(this.#risk.edits.push({ ...shifted(edit, offset), content: detached(edit.content) }));
    }
    #withoutOverlaps(found) {
        const distinct = [];
        const clashes = [];
        for (const value of found) {
            const last = distinct.at(-1);
            if (last === undefined || (value.start >= last.end && value.start > last.start))
                distinct.push(value);
            else if (value.start !== last.start ||
                value.end !== last.end ||
                this.#newValue(value)?.text !== this.#newValue(last)?.text)
                clashes.push(value);
        }
        return { distinct, clashes };
    }
    #withUnchanged(text, values, edits) {
        const cursor = new SpanCursor(edits);
        const added = values.flatMap((value) => {
            const fresh = cursor.touches(value) ? undefined : this.#newValue(value);
            return fresh === undefined ? [] : unchanged(text, value, fresh);
        });
        return added.length === 0 ? edits : [...edits, ...added].sort((a, b) => a.start - b.start);
    }
    #notFoundAgain(text, values, edits) {
        if (edits.length === 0)
            return [];
        if (text.length > LONG_TEXT)
            needHeap(2 * text.length);
        const edited = applyEdits(text, edits);
        const map = new OffsetMap(edits);
        const foundAgain = new Map();
        return values.filter((value) => {
            const { line } = value;
            const cursor = foundAgain.get(line) ?? new SpanCursor(this.finder.findAgain(line, edited));
            foundAgain.set(line, cursor);
            const { start, end } = map.spanAfter(value);
            const isWhole = (again) => /^ ?["']?$/.test(edited.slice(start, again.start)) &&
                again.end <= end &&
                /^["']?$/.test(edited.slice(again.end, end));
            return !cursor.within({ start, end: end + 1 }).some(isWhole);
        });
    }
    #matchesOf({ final, offset }, text, values) {
        const places = this.#cursor.passAll(text, values, final);
        return values.map((value, index) => {
            countItem();
            const [old, place] = [text.slice(value.start, value.end), places[index]];
            if (!value.isCode)
                this.#comparer.add(value, old, offset + value.start, place.line);
            return { line: value.line, file: this.shown, place, old };
        });
    }
}
const LONG_TEXT = MIB;
function editor_doubtAbout({ start, hole, line }, code, offset) {
    return doubtAt(offset + start, hole.tag.name, { code }, line);
}
function withHidden(text, edits, slots) {
    if (slots.length === 0)
        return edits;
    const cursor = new SpanCursor(edits);
    const inside = slots.map(({ start, end }) => cursor.within({ start, end: end + 1 }));
    const replaced = new Set(inside.flat());
    const wholes = slots.map(({ start, end }, index) => {
        const own = inside[index] ?? [];
        return {
            start,
            end,
            content: editedText(text, { start, end }, own),
            writes: own.find(({ writes }) => writes?.secrets.length)?.writes,
        };
    });
    return [...edits.filter((edit) => !replaced.has(edit)), ...wholes].sort((a, b) => a.start - b.start);
}
function textTagOf(tag, resolver) {
    const doubt = quietlyResolved(tag, resolver)?.value === null ? { code: 'null-in-text' } : tag.doubt;
    return { ...tag, doubt, filters: [...tag.filters, { name: 'string', args: [] }] };
}

;// CONCATENATED MODULE: ./src/edits/stamp/line.ts






const URL_PARAMETER = /(?:\?|(?<!&)&(?:amp;)?)[\w.-]+=$/;
function isHole(token) {
    return token !== undefined && 'tag' in token;
}
function literalsOf({ tokens }) {
    return tokens.flatMap((token) => (token.type === 'text' ? token.text : []));
}
function holeType(before, after) {
    const previous = before.slice(-1);
    if (before === '' && after === '')
        return 'file';
    if (/["'`]/.test(previous) && after.startsWith(previous))
        return 'quoted';
    return /^[\s=]?$/.test(previous) ? 'word' : 'part';
}
function textTokens(text, followsHole, precedesHole) {
    const parts = text.match(/\s+|\S+/g) ?? [];
    return parts.map((part, index) => {
        const isBesideHole = (followsHole && index === 0) || (precedesHole && index === parts.length - 1);
        return part.trim() === '' ? { type: 'space', wraps: !isBesideHole } : { type: 'text', text: part };
    });
}
const PICK = /^([^:]*?|.*?(?=\s))\s*\|\s*(first|all)\s*$/;
function lineScanner(syntax, peek) {
    return new Scanner(syntax.delimiters, (inner, pair) => {
        const [, rest = inner, pick] = PICK.exec(inner) ?? [];
        const tag = readTag(rest, pair, syntax, peek);
        return tag && { known: tag.known, notAfter: tag.notAfter, tag, pick: pick };
    });
}
const peekAnyName = ({ name, separator }) => (looksLikeName(name, separator) ? '' : undefined);
function noPlaceholder(text, syntax) {
    const [{ tag } = {}] = lineScanner(syntax, peekAnyName)
        .scan(text)
        .placeholders.map((each) => each.tag);
    const filter = /^[\w-]+/.exec(tag?.unknownFilter ?? '')?.[0];
    if (tag !== undefined && filter !== undefined)
        return new Failure('bad-input', `Its placeholder has the unknown filter "${filter}". ${filterRemedy(tag.name, tag.unknownFilter ?? '')}`);
    return new Failure('bad-input', 'It has no placeholder, so nothing says which part changes. A ${{ }} pasted here is plain text by now. Write a placeholder in its place, as in VERSION = "{{version}}", and give version=${{ ... }} in variables.');
}
function line_readLine(line, syntax, scanner) {
    const { label, heading } = line;
    const typed = line.text.trim();
    const [startsLine, endsLine] = [typed.startsWith('^'), typed.endsWith('$')];
    const text = typed.slice(startsLine ? 1 : 0, endsLine ? -1 : undefined).trim();
    const placeholders = scanner.scan(text).placeholders.filter(({ tag: { tag } }) => !tag.ignored);
    if (placeholders.length === 0)
        throw noPlaceholder(text, syntax);
    const [pick, otherPick] = new Set(placeholders.flatMap(({ tag }) => tag.pick ?? []));
    if (otherPick !== undefined)
        throw new Failure('bad-input', 'It has both first and all. Keep one of the two.');
    const tokens = [];
    let copied = 0;
    for (const { start, end, tag: { tag }, } of placeholders) {
        if (copied > 0 && start === copied)
            throw new Failure('bad-input', 'Two placeholders touch, so their old values cannot be told apart. Use one variable for both.');
        tokens.push(...textTokens(text.slice(copied, start), copied > 0, true));
        const [before, after] = [text.slice(0, start), text.slice(end)];
        const isElementText = before.endsWith('>') && after.startsWith('</');
        tokens.push({ type: holeType(before, after), tag, isParameter: URL_PARAMETER.test(before), isElementText });
        copied = end;
    }
    tokens.push(...textTokens(text.slice(copied), true, false));
    if (!tokens.some(({ type }) => type === 'text' || (type === 'file' && heading !== undefined))) {
        throw new Failure('bad-input', 'It has no text to look for. Add the text that stands beside the value, or put the line under a heading to change a file of one line, such as VERSION.');
    }
    return { label, heading, typed, tokens, startsLine, endsLine, pick };
}
function readStampLines(lines, syntax, peek) {
    const scanner = lineScanner(syntax, peek);
    return lines.map((line) => labelled(line.label, () => line_readLine(line, syntax, scanner)));
}

;// CONCATENATED MODULE: ./src/edits/stamp/quotes.ts

function isQuote(character) {
    return character === '"' || character === "'" || character === '`';
}
const quotes_MARK = /\\.|["'`\r\n]/g;
const quotes_APOSTROPHE = /^[A-Za-z]'(?:[stdm]|re|ve|ll)(?![\w'])/;
class OpeningQuotes {
    text;
    #line = { start: 0, end: 0 };
    #openers = new Uint8Array(0);
    constructor(text) {
        this.text = text;
    }
    has(at) {
        if (!isQuote(this.text[at]))
            return false;
        if (at < this.#line.start || at >= this.#line.end)
            this.#read(at);
        return this.#openers[at - this.#line.start] === 1;
    }
    #read(at) {
        const { text } = this;
        let start = at;
        while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r')
            start--;
        const open = new Set();
        this.#line = { start, end: lineEnd(text, at) };
        this.#openers = new Uint8Array(this.#line.end - start);
        quotes_MARK.lastIndex = start;
        let found = quotes_MARK.exec(text);
        for (; found !== null && !/^[\r\n]/.test(found[0]); found = quotes_MARK.exec(text)) {
            const isApostrophe = found[0] === "'" && !open.has("'") && quotes_APOSTROPHE.test(text.slice(found.index - 1, found.index + 4));
            if (!isQuote(found[0]) || isApostrophe || open.delete(found[0]))
                continue;
            open.add(found[0]);
            this.#openers[found.index - start] = 1;
        }
    }
}

;// CONCATENATED MODULE: ./src/edits/stamp/word.ts



const word_NUMBER = /^v?\d{1,20}/;
const DOTTED_VERSION = /^v?\d{1,20}\.\d[\w.+-]{0,100}?/;
const AFTER_NUMBER = [
    /\*\*/,
    /\|(?![|\w])|\|\|\D|&&/,
    /\/\*|\*\/|-->/,
    /\\[nrt]|\\$/,
];
const AFTER_DOTTED_VERSION = [
    /\|[A-Za-z]/,
    /[!?:](?:\s|$)/,
];
function followedBy(front, endings) {
    return new RegExp(`${front.source}(?=${endings.map(({ source }) => source).join('|')})`);
}
const NUMBER_BEFORE_SYNTAX = followedBy(word_NUMBER, AFTER_NUMBER);
const VERSION_BEFORE_SYNTAX = followedBy(DOTTED_VERSION, [...AFTER_NUMBER, ...AFTER_DOTTED_VERSION]);
const NO_VALUE = /^(?:#+|\/\/|\/\*|\|[-+]?)$/;
const YAML_PROPERTY = /^[&!]\S*[ \t]+[^\s#]/;
const word_REACH = 160;
function endOfVersion(text, start) {
    const rest = lineAfter(text, start, word_REACH);
    const version = (NUMBER_BEFORE_SYNTAX.exec(rest) ?? VERSION_BEFORE_SYNTAX.exec(rest))?.[0];
    return version === undefined ? undefined : start + version.length;
}
function trimmedEnd(text, word) {
    let { end } = word;
    if (isQuote(text[word.end]))
        while (end - 2 > word.start && /[nrt]/.test(text.charAt(end - 1)) && isEscaped(text, end - 1))
            end -= 2;
    while (end > word.start && text[end - 1] === '.')
        end--;
    return end;
}
function isNoValue(text, { start, end }) {
    return NO_VALUE.test(text.slice(start, end)) || YAML_PROPERTY.test(lineAfter(text, start, word_REACH));
}

;// CONCATENATED MODULE: ./src/edits/stamp/matcher.ts






const NO_MATCH = -1;
const WHITE_SPACE = /\s*/y;
const matcher_GAP = /[^\S\r\n]*/y;
const matcher_LINE_IS_OVER = /[^\S\r\n]*(?![^\r\n])/y;
const matcher_WORD_BREAK = /[\s"'`()[\]{}<>,;]/;
const WORD_START = /(?<![^\s"'`()[\]{}<>,;=])[^\s()[\]{}<>,;=]/g;
class LineMatcher {
    line;
    text;
    readString;
    takesElementText;
    #failed = [];
    #openingQuotes;
    #values = [];
    constructor(line, text, readString, takesElementText) {
        this.line = line;
        this.text = text;
        this.readString = readString;
        this.takesElementText = takesElementText;
        this.#openingQuotes = new OpeningQuotes(text);
    }
    all() {
        const matches = [];
        for (let start = this.#nextStart(0); start < this.text.length;) {
            const end = this.#mayStartAt(start) ? this.#match(0, start) : NO_MATCH;
            if (end !== NO_MATCH)
                countItem(matches.push({ start, end, values: this.#values.splice(0).reverse() }));
            start = this.#nextStart(Math.max(end, start + 1));
        }
        return matches;
    }
    #nextStart(from) {
        const [first] = this.line.tokens;
        return first?.type === 'text' ? find(this.text, first.text, from) : search(this.text, WORD_START, from);
    }
    #mayStartAt(start) {
        const { text, line } = this;
        if (isWordAt(text, start) && (isWordAt(text, start - 1) || text[start - 1] === '-'))
            return false;
        if (!line.startsLine)
            return true;
        let at = start;
        while (text[at - 1] === ' ' || text[at - 1] === '\t')
            at--;
        return at === 0 || text[at - 1] === '\n' || text[at - 1] === '\r';
    }
    #match(index, at) {
        const { text, line } = this;
        const token = line.tokens[index];
        if (token === undefined)
            return this.#mayEndAt(at) ? at : NO_MATCH;
        switch (token.type) {
            case 'text':
                return text.startsWith(token.text, at) ? this.#match(index + 1, at + token.text.length) : NO_MATCH;
            case 'space':
                return this.#space(index, at, token);
            case 'quoted':
                return this.#string(index, token, at - 1, true);
            default:
                return token.isElementText && this.takesElementText
                    ? this.#elementText(index, token, at)
                    : this.#unquoted(index, token, at);
        }
    }
    #mayEndAt(end) {
        const { text, line } = this;
        if (line.endsLine)
            return matchesAt(text, matcher_LINE_IS_OVER, end);
        return isHole(line.tokens.at(-1)) || !isWordAt(text, end - 1) || !isWordAt(text, end);
    }
    #space(index, at, { wraps }) {
        const { text, line } = this;
        const end = skip(text, wraps ? WHITE_SPACE : matcher_GAP, at);
        const [before, after] = [line.tokens[index - 1], line.tokens[index + 1]];
        const followsWord = isHole(before) ? !isQuote(text[at - 1]) : isWordAt(text, at - 1);
        const precedesWord = isHole(after) ? !isQuote(text[at]) && !matchesAt(text, matcher_LINE_IS_OVER, at) : isWordAt(text, at);
        return end === at && followsWord && precedesWord ? NO_MATCH : this.#match(index + 1, end);
    }
    #string(index, hole, open, hasOwnQuotes) {
        if (isEscaped(this.text, open) && this.#hasFailed(index, open))
            return NO_MATCH;
        const string = this.readString(this.text, open);
        const end = string === undefined ? NO_MATCH : this.#match(index + 1, string.after - (hasOwnQuotes ? 1 : 0));
        if (string !== undefined && end !== NO_MATCH)
            this.#values.push({ start: string.start, end: string.end, hole, isQuoted: true });
        else if (hasOwnQuotes)
            this.#failed[index] = { start: open, end: string?.end ?? lineEnd(this.text, open) };
        return end;
    }
    #elementText(index, hole, start) {
        if (this.#hasFailed(index, start))
            return NO_MATCH;
        const end = find(this.text, '<', start);
        const matchEnd = this.#goOn(index, { start, end, hole, isQuoted: false });
        if (matchEnd === NO_MATCH)
            this.#failed[index] = { start, end };
        return matchEnd;
    }
    #unquoted(index, hole, start) {
        const { text, line } = this;
        const isLast = index === line.tokens.length - 1;
        if (hole.type === 'word' && this.#openingQuotes.has(start)) {
            const end = this.#string(index, hole, start, false);
            if (end !== NO_MATCH)
                return end;
        }
        if (text[start] === '=' || text[start] === '>')
            return NO_MATCH;
        if (index > 0 && matchesAt(text, matcher_LINE_IS_OVER, start)) {
            const needsSpace = line.tokens[index - 1]?.type === 'space' && !/\s/.test(text.charAt(start - 1));
            return this.#goOn(index, { start, end: start, hole, isQuoted: false, needsSpace });
        }
        if (isLast && line.endsLine && hole.type === 'word') {
            const end = start + text.slice(start, lineEnd(text, start)).trimEnd().length;
            return this.#goOn(index, { start, end, hole, isQuoted: false });
        }
        return isLast && !line.endsLine ? this.#longest(index, hole, start) : this.#shortest(index, hole, start);
    }
    #longest(index, hole, start) {
        const { text } = this;
        let end = start;
        const limit = endOfVersion(text, start) ?? text.length;
        while (end < limit && this.#mayHold(hole, end))
            end++;
        const isCode = /[([{]/.test(text.charAt(end)) || this.#openingQuotes.has(end) || isNoValue(text, { start, end });
        end = trimmedEnd(text, { start, end });
        return end === start ? NO_MATCH : this.#goOn(index, { start, end, hole, isQuoted: false, isCode });
    }
    #shortest(index, hole, start) {
        if (this.#hasFailed(index, start))
            return NO_MATCH;
        let end = start;
        while (this.#mayHold(hole, end)) {
            const matchEnd = this.#goOn(index, { start, end: ++end, hole, isQuoted: false });
            if (matchEnd !== NO_MATCH)
                return matchEnd;
        }
        this.#failed[index] = { start, end };
        return NO_MATCH;
    }
    #goOn(index, value) {
        const end = this.#match(index + 1, value.end);
        if (end !== NO_MATCH)
            this.#values.push(value);
        return end;
    }
    #hasFailed(index, at) {
        const failed = this.#failed[index];
        return failed !== undefined && at >= failed.start && at < failed.end;
    }
    #mayHold({ type, isParameter }, at) {
        const character = this.text.charAt(at);
        if (isWordAt(this.text, at))
            return true;
        if (isParameter && (character === '&' || character === '#'))
            return false;
        return character !== '' && (type === 'word' ? !matcher_WORD_BREAK.test(character) : '.-+'.includes(character));
    }
}
function matchesOf(line, text, readString, takesElementText) {
    const [hole] = line.tokens;
    if (hole?.type !== 'file')
        return new LineMatcher(line, text, readString, takesElementText).all();
    const whole = { start: 0, end: text.trimEnd().length };
    return lineEnd(text, 0) < whole.end ? [] : [{ ...whole, values: [{ ...whole, hole, isQuoted: false }] }];
}

;// CONCATENATED MODULE: ./src/edits/stamp/nesting.ts



const nesting_NOTHING = /[ \t]*(?:#[^\r\n]*)?(?:\r\n?|\n)/y;
const BEFORE_KEY = /[ \t]*(?:-[ \t]+)*/y;
const YAML_BLOCK_HEADER = /^\|[-+\d]{0,2}(?:[ \t]+#.*)?$/;
const YAML_ITEM = /^-\s/;
const nesting_REACH = 1024;
function nestsByIndentation(format) {
    const { hasLists, isProgramCode } = entryOf(format);
    return hasLists === true || isProgramCode === true || format === 'ini';
}
function startsBelow(text, { start, end }, format) {
    if (!nestsByIndentation(format) || (start < end && !YAML_BLOCK_HEADER.test(text.slice(start, end))))
        return false;
    const line = lineBefore(text, start, nesting_REACH);
    const key = line.trim();
    if (!/[:=]$/.test(key) || /^[#;]/.test(key))
        return false;
    let next = end;
    for (let after = skip(text, nesting_NOTHING, next); after > next; after = skip(text, nesting_NOTHING, next))
        next = after;
    if (next === end)
        return false;
    const content = skipGap(text, next);
    if (content === text.length)
        return false;
    const deeper = content - next - skip(line, BEFORE_KEY, 0);
    return deeper > 0 || (deeper === 0 && key.endsWith(':') && YAML_ITEM.test(text.slice(content, content + 2)));
}

;// CONCATENATED MODULE: ./src/edits/stamp/finder.ts








const finder_LOOK_AHEAD = 16 * MIB;
const OPERATOR = /^(?!\/[/*])(?:[-+*/%!&|^~?:.=]+$|[-+*/%!&|^:.]=|&&|\|\|)/;
const WORD_OPERATOR = /^(?:and|or|not|in|is|as|if|unless|instanceof)[ \t]+[^\s#/]/;
function finder_isOperator(text, { start, end, isQuoted }) {
    return !isQuoted && (OPERATOR.test(text.slice(start, end)) || WORD_OPERATOR.test(lineAfter(text, start, 16)));
}
function isInXmlDeclaration(text, { start }) {
    const before = text.slice(Math.max(start - 100, 0), start);
    return before.includes('<?xml') && /<\?xml\s[^<>]*$/.test(before);
}
function isBareAndEmpty(text, { start, end, isQuoted, hole }) {
    return (start === end &&
        !isQuoted &&
        !hole.isElementText &&
        hole.type !== 'file' &&
        !/[=:]\s*$/.test(lineBefore(text, start, 80)));
}
function hasElementText({ tokens }) {
    return tokens.some((token) => isHole(token) && token.isElementText);
}
class LineFinder {
    file;
    lines;
    widened;
    #readString;
    #matched = new Set();
    #hasPlainMatch = new Map();
    constructor(file, lines, widened) {
        this.file = file;
        this.lines = lines;
        this.widened = widened;
        this.#readString = entryOf(file.format).stringReader ?? stringReader();
    }
    find({ text, final, offset }) {
        const isWhole = final && offset === 0;
        const matches = this.lines.map((line) => ({ line, matches: this.#chosen(line, text, isWhole) }));
        return {
            values: matches
                .flatMap(({ line, matches }) => matches.flatMap(({ values }) => values.map((value) => ({ ...value, line }))))
                .sort((a, b) => a.start - b.start),
            settled: final ? text.length : settledIn(text, this.lines),
            wholes: final
                ? []
                : wholeLines(text, matches.flatMap((each) => each.matches)),
        };
    }
    pass(values) {
        for (const { line } of values)
            this.#matched.add(line);
    }
    findAgain(line, text) {
        return matchesOf(line, text, this.#readString, true).flatMap(({ values }) => values.filter(({ isCode }) => !isCode));
    }
    fitting(line, text, takesElementText = false) {
        const { format } = this.file;
        const isInCode = entryOf(format).isProgramCode === true;
        const meansDeclaration = line.typed.includes('<?xml');
        const isNoValue = (value) => startsBelow(text, value, format) ||
            (isInCode && finder_isOperator(text, value)) ||
            (!meansDeclaration && isInXmlDeclaration(text, value));
        return matchesOf(line, text, this.#readString, takesElementText).filter(({ values }) => !values.some(isNoValue));
    }
    #chosen(line, text, isWhole) {
        if (line.pick === 'first' && this.#matched.has(line))
            return [];
        const plainIn = (searched, matches) => matches.filter(({ values }) => !values.some((value) => isBareAndEmpty(searched, value)));
        const fitting = this.fitting(line, text, this.widened.has(line));
        const plain = plainIn(text, fitting);
        if (plain.length > 0)
            this.#hasPlainMatch.set(line, true);
        const mayWiden = line.heading !== undefined && hasElementText(line);
        let chosen = plain;
        if (plain.length === 0 && (fitting.length > 0 || mayWiden)) {
            if (!this.#hasPlainMatch.has(line)) {
                const front = isWhole ? '' : this.file.head(finder_LOOK_AHEAD);
                this.#hasPlainMatch.set(line, plainIn(front, this.fitting(line, front)).length > 0);
            }
            if (!this.#hasPlainMatch.get(line))
                chosen = mayWiden ? this.fitting(line, text, true) : fitting;
        }
        return line.pick === 'first' ? chosen.slice(0, 1) : chosen;
    }
}
function settledIn(front, lines) {
    const reach = Math.max(...lines.map(({ tokens }) => tokens.filter((token) => token.type === 'space' && token.wraps).length));
    let settled = lineStart(front, front.length);
    for (let passed = 0; passed < reach; passed++)
        settled = lineStart(front, front.slice(0, settled).trimEnd().length);
    return settled;
}
function wholeLines(text, matches) {
    const wrapped = matches.filter(({ start, end }) => text.slice(start, end).includes('\n'));
    return wrapped
        .map(({ start, end }) => ({ start: lineStart(text, start), end: end + 1 }))
        .sort((a, b) => a.end - b.end);
}

;// CONCATENATED MODULE: ./src/edits/stamp/nearest.ts


const WORDS = /[\p{L}\p{N}_]+/gu;
const nearest_BUDGET = 500_000;
function nearest_wordsOf(text) {
    return text.toLowerCase().match(WORDS) ?? [];
}
function nearestPlace(line, heads) {
    const words = nearest_wordsOf(literalsOf(line).join(' '));
    let nearest;
    let best = 0;
    let budget = nearest_BUDGET;
    for (const { shown, text } of heads) {
        text.split(/\r\n?|\n/).forEach((fileLine, index) => {
            const own = new Set(nearest_wordsOf(fileLine));
            const scoreOf = (word) => {
                if (own.has(word))
                    return 2 * word.length;
                const isNear = nearestOf(word, own) !== undefined || (word.length > 3 && fileLine.toLowerCase().includes(word));
                return isNear ? word.length : 0;
            };
            const score = words.reduce((sum, word) => sum + scoreOf(word), 0);
            if (score > best)
                [best, nearest] = [score, { file: shown || undefined, line: index + 1 }];
        });
        if ((budget -= text.length) < 0)
            break;
    }
    return nearest;
}

;// CONCATENATED MODULE: ./src/edits/stamp/search.ts









class TextSearch {
    options;
    lines;
    survey;
    #widened;
    constructor(options, lines) {
        this.options = options;
        this.lines = lines;
        const widened = new Set(lines.filter((line) => line.heading === undefined && hasElementText(line)));
        this.#widened = widened;
        if (widened.size === 0)
            return;
        this.survey = {
            open: (file) => this.open(file, linesFor([...widened], file), (_known, finder) => ({
                edit({ text, final }) {
                    for (const line of widened)
                        if (finder.fitting(line, text).length > 0)
                            widened.delete(line);
                    return { ...NOTHING, handled: final ? text.length : splitText(text) };
                },
            })),
            conclude: () => undefined,
        };
    }
    open(unknown, lines, work) {
        if (lines.length === 0)
            return undefined;
        const file = identify(unknown, true);
        const editor = once(() => work(file, new LineFinder(file, lines, this.#widened)));
        const needles = lines.map((line) => literalsOf(line).reduce((a, b) => (b.length > a.length ? b : a), ''));
        const isOneValue = needles.includes('');
        const mayHaveDigest = entryOf(file.format).outliner !== undefined && lines.some(({ typed }) => /tag\W*[:=]/i.test(typed));
        return {
            format: file.format,
            takesPieces: () => canBeSplit(file) && !isOneValue && !mayHaveDigest,
            needles: isOneValue ? undefined : needles,
            edit: (piece) => editor().edit(piece),
            preview: () => editor().preview?.(),
            recheck: () => editor().recheck?.(),
        };
    }
    misses(run) {
        return missNotices(this.lines, run, this.options, (line, file) => {
            const subject = `${line.label}: "${line.typed}" ${nowhere(file)}`;
            if (literalsOf(line).length === 0)
                return {
                    text: `${subject} A placeholder alone takes a file of one line. Add the text that stands beside the value.`,
                };
            const place = nearestPlace(line, run.heads(file));
            const where = place?.file === undefined ? `line ${place?.line}` : `${place.file}:${place.line}`;
            const hint = place === undefined ? '' : ` The nearest text is at ${where}.`;
            return { text: `${subject}${hint} Write the line as the file has it, or set if-path-missing to ignore.`, place };
        });
    }
}

;// CONCATENATED MODULE: ./src/edits/stamp/index.ts





const POLICY = (_, { role }) => (role === 'comment' ? 'fill-public' : 'fill');
class StampSource {
    wording = { verb: 'stamp', past: 'Stamped', noun: 'value' };
    survey;
    #search;
    #stamping;
    constructor(context) {
        const { options, resolverFor } = context;
        const { rules, lookup } = resolverFor();
        this.#search = new TextSearch(options, readStampLines(options.stamp, rules, lookup.peek));
        this.survey = this.#search.survey;
        this.#stamping = { rulesFor: fillRulesOf(context, () => POLICY), resolverFor, textTags: new Map() };
    }
    open(file) {
        const lines = linesFor(this.#search.lines, file);
        return this.#search.open(file, lines, (known, finder) => new FileStamper(this.#stamping, known, file.shown, finder));
    }
    finish(run) {
        return this.#search.misses(run);
    }
    mayBeSecret() {
        return true;
    }
}

;// CONCATENATED MODULE: ./src/variables/any-case.ts

const spellingsByMap = new WeakMap();
function keysLike(key, container) {
    if (!isMap(container))
        return [key];
    let spellings = spellingsByMap.get(container);
    if (spellings === undefined) {
        spellingsByMap.set(container, (spellings = new Map()));
        for (const own of container.keys()) {
            const same = spellings.get(own.toUpperCase());
            if (same === undefined)
                spellings.set(own.toUpperCase(), [own]);
            else
                same.push(own);
        }
    }
    return spellings.get(key.toUpperCase()) ?? [];
}

;// CONCATENATED MODULE: ./src/variables/layer.ts





const MAX_ENVIRONMENT_CUTS = 4;
function environmentNames(name, separator) {
    const steps = name
        .replace(/\[(\d+)\]/g, (_, index) => separator + index)
        .split(separator)
        .map((step) => step.toUpperCase().replace(/[-./~@[\]]/g, '_'));
    return steps.length === 1 ? steps : [steps.join('_'), steps.join('__')];
}
function environmentHits(top, { name, separator }, child) {
    const hits = [];
    for (const cut of [name.length, ...cutsOf(name, separator, MAX_ENVIRONMENT_CUTS).reverse()]) {
        const start = name.slice(0, cut);
        for (const key of environmentNames(start, separator)) {
            const hit = key === start ? undefined : walkOn(child(top, key), name.slice(cut), separator, child);
            if (hit !== undefined)
                hits.push(hit);
        }
    }
    return hits;
}
class Layer {
    label;
    values;
    secret;
    isInline;
    blanks;
    #parsedTexts = new Map();
    constructor(label, values, secret, isInline = false, blanks = []) {
        this.label = label;
        this.values = values;
        this.secret = secret;
        this.isInline = isInline;
        this.blanks = blanks;
    }
    withholds({ value, inText }) {
        return this.secret && !inText && (value === '' || value === null);
    }
    probe(wanted, matching) {
        const { name, separator, match } = wanted;
        const probe = { hits: [], inList: false, withheld: undefined, ties: [] };
        const child = (parent, key) => {
            if (this.withholds(parent))
                probe.withheld = parent.root;
            const isText = typeof parent.value === 'string';
            const container = isText ? this.#parse(parent.value) : parent.value;
            probe.inList ||= isList(container);
            const value = childOf(container, key);
            return value === undefined ? undefined : { value, root: parent.root ?? key, inText: parent.inText || isText };
        };
        const top = { value: this.values };
        const nested = walk(top, name, separator, child);
        if (nested !== undefined)
            probe.hits.push(nested);
        const asSpelt = match === 'sections' ? child(top, name.replaceAll(separator, '__')) : undefined;
        if (asSpelt !== undefined)
            probe.hits.push(asSpelt);
        if (match === 'exact' || matching === 'exact')
            return probe;
        if (looksLikeName(name, separator))
            probe.hits.push(...environmentHits(top, wanted, child));
        if (matching === 'auto' || probe.hits.length > 0)
            return probe;
        const inAnyCase = this.#inAnyCase(wanted, child);
        probe.hits = inAnyCase.slice(0, 1);
        if (inAnyCase.length > 1)
            probe.ties = inAnyCase.map(({ keys }) => keys.join(separator));
        return probe;
    }
    #inAnyCase({ name, separator, match }, child) {
        const childrenOf = (parent, key) => keysLike(key, typeof parent.value === 'string' ? this.#parse(parent.value) : parent.value).flatMap((spelt) => {
            const hit = child(parent, spelt);
            return hit === undefined ? [] : { ...hit, keys: [...parent.keys, hit.inText ? key : spelt] };
        });
        const step = (parents, key) => {
            const children = parents.flatMap((parent) => childrenOf(parent, key));
            return children.length === 0 ? undefined : children;
        };
        const top = [{ value: this.values, keys: [] }];
        const nested = walk(top, name, separator, step);
        return nested ?? (match === 'sections' ? step(top, name.replaceAll(separator, '__')) : undefined) ?? [];
    }
    #parse(text) {
        if (!/^\s*[[{]/.test(text))
            return undefined;
        if (!this.#parsedTexts.has(text))
            this.#parsedTexts.set(text, tryJson(text));
        return this.#parsedTexts.get(text);
    }
}

;// CONCATENATED MODULE: ./src/edits/template/all-variables.ts






function allVariables({ variables, options }, resolver) {
    const findings = [];
    const uses = [];
    const merged = new Map();
    const secrets = new Set();
    for (const name of new Set(variables.layers.flatMap(({ values }) => [...values.keys()]))) {
        if (isGitHubToken(name) || resolver.rules.ignores(name, name))
            continue;
        const found = resolver.find({ name, separator: '.' });
        if (isMiss(found)) {
            if (found.cause !== 'empty')
                findings.push({ kind: 'unresolved', name, miss: found });
            if (resolver.rules.emptyUnresolved)
                merged.set(name, '');
            continue;
        }
        findings.push(...findingsAbout(name, found));
        for (const secret of found.secrets)
            secrets.add(secret);
        uses.push(useOf(name, found));
        merged.set(name, found.value);
    }
    for (const [name, value] of [...merged]) {
        for (const path of leafPaths(name, value).filter((each) => each.includes('.'))) {
            const spellings = options.matchNames === 'exact' ? [path] : [path, ...environmentNames(path, '.')];
            for (const spelling of spellings)
                if (spelling !== name)
                    merged.delete(spelling);
        }
    }
    return { content: insertOf(merged, true, false, [...secrets]), isReplaced: true, findings, uses };
}

;// CONCATENATED MODULE: ./src/edits/template/write-data.ts








const FORMATS_FOR_MAPS = [
    'json',
    'yaml',
    'compose',
    'toml',
    'hcl',
    'properties',
    'dotenv',
    'shell',
];
const FORMATS_FOR_LISTS = ['json', 'yaml'];
const write_data_SHELL_NAME = restricted('key', /^[A-Za-z_]\w*$/, "A shell's name holds only letters, digits and _, and starts with no digit");
function asEnvironment(entries) {
    const flat = new Map();
    for (const [path, value] of flattened(entries)) {
        const name = /^\w+$/.test(path) ? path : (environmentNames(path, '.')[0] ?? path);
        if (flat.has(name))
            throw new Failure('cannot-hold', `Two variables would both be written as ${name}. Rename one of them.`);
        flat.set(name, value);
    }
    return flat;
}
function withMapsOpened(entries) {
    const open = (added) => isNewValue(added) && added.members !== undefined && isEntries(added.members)
        ? withMapsOpened(added.members)
        : added;
    return new Map([...entries].map(([key, added]) => [key, open(added)]));
}
function shellAssignments(entries) {
    return flattened(entries).flatMap(([name, what]) => [
        keyPiece(write_data_SHELL_NAME, name),
        '=',
        { position: shell_positions_BARE, what },
        '\n',
    ]);
}
function dataPieces({ value, members }, file) {
    const formats = isList(value) ? FORMATS_FOR_LISTS : FORMATS_FOR_MAPS;
    if (!formats.includes(file.format)) {
        throw new Failure('cannot-hold', `A ${isList(value) ? 'list' : 'map'} can be a whole file only as ${formats.join(', ')}. Name one of those in format.`);
    }
    if (members === undefined)
        return FORMATS_FOR_LISTS.includes(file.format) ? [`${textOf(value)}\n`] : [];
    const outline = entryOf(file.format).outliner?.('', [], file);
    if (outline === undefined)
        return shellAssignments(asEnvironment(withMapsOpened(members)));
    const document = outline.documents[0];
    let insertions;
    if (isNewList(members))
        insertions = outline.append?.(document, members);
    else if (file.format === 'dotenv')
        insertions = outline.extend(document, asEnvironment(withMapsOpened(members)));
    else
        insertions = outline.extend(document, withMapsOpened(members));
    return insertions?.flatMap(({ pieces }) => pieces) ?? [];
}

;// CONCATENATED MODULE: ./src/edits/template/whole-file.ts














const FINAL_LINE_BREAK = /\r?\n$/;
function wholeFile(tag, file, piece, context) {
    const resolver = context.resolverFor(file);
    const name = tag === '*' ? tag : tag.name;
    const last = tag === '*' ? undefined : tag.filters.at(-1);
    const isBytes = last !== undefined && hasTrait(last, 'decodesBase64');
    const parts = [{ seen: 1 }];
    try {
        const { content, findings, uses } = tag === '*'
            ? allVariables(context, resolver)
            : new Decider(resolver, FILL_ALL).decide(isBytes ? { ...tag, filters: tag.filters.slice(0, -1) } : tag, ANYWHERE);
        parts.push({ findings: findings.map((finding) => ({ offset: 0, finding })), uses });
        if (content === undefined)
            return combined(parts);
        const insert = content.kind === 'default' ? insertOf(content.text, true) : content;
        const write = isBytes ? asBytes : isMapOrList(insert.value) && !insert.isVerbatim ? asData : whole_file_asText;
        parts.push({ replaced: 1 }, write(insert, piece, name, file));
    }
    catch (error) {
        parts.push({ findings: [errorAt(0, name, error)] });
    }
    return combined(parts);
}
function whole_file_asText(insert, { text, canEncode }, name, file) {
    const end = text.replace(FINAL_LINE_BREAK, '').length;
    const { edits } = writeSlot(text, { start: 0, end, position: ANYWHERE }, [{ start: 0, end, content: insert }], canEncode);
    const isNoJson = file.format === 'json' && !insert.isVerbatim && !isJson(insert.text, file);
    return { edits, findings: isNoJson ? [doubtAt(0, name, { code: 'no-json' })] : [] };
}
function asData(insert, { text, canEncode }, name, file) {
    const data = withMembers(setValueOf([insert]));
    const owners = new Map();
    const own = (added, owner) => {
        owners.set(added, owner);
        for (const member of (isNewValue(added) ? added.members : added)?.values() ?? [])
            own(member, owner);
    };
    if (name === '*')
        for (const [key, added] of data.members?.entries() ?? [])
            own(added, String(key));
    const pieces = dataPieces(data, file);
    let following = name;
    for (const piece of pieces.toReversed()) {
        if (typeof piece === 'string')
            continue;
        if (piece.what.isKey)
            owners.set(piece.what, following);
        else
            following = owners.get(piece.what) ?? name;
    }
    return inserted({ start: 0, end: text.length, pieces }, (slot, what) => {
        const owner = owners.get(what) ?? name;
        try {
            return outcomeOf(writeValue(text, slot, what, canEncode), slot.start, owner);
        }
        catch (error) {
            return { findings: [errorAt(0, owner, error)] };
        }
    });
}
function isJson(text, { name }) {
    const documents = /\.(?:jsonl|ndjson)$/.test(name) ? text.split('\n').filter((line) => line.trim() !== '') : [text];
    return name.endsWith('.json5') || documents.every((document) => isJsonWithComments(document));
}
function isJsonWithComments(text) {
    return unlessFailing(() => parseJson(text.replace(/^\uFEFF/, ''))) !== undefined;
}
function asBytes(base64, { text }) {
    const bytes = decodeBytes(base64.text);
    const decoded = utf8Text(bytes);
    const content = decoded ?? `(${bytes.length} bytes)`;
    return {
        edits: [{ start: 0, end: text.length, content, bytes, writes: insertOf(content, true, true, base64.secrets) }],
        uses: decoded !== undefined && base64.secrets.length > 0 ? [{ secretForms: [decoded] }] : [],
    };
}

;// CONCATENATED MODULE: ./src/edits/template/index.ts






class TemplateSource {
    context;
    wording = { verb: 'fill', past: 'Filled', noun: 'placeholder' };
    #placeholders;
    #lone;
    constructor(context) {
        this.context = context;
        const { options, resolverFor } = context;
        this.#placeholders = new PlaceholderSource(context);
        const text = (options.template ?? '').replace(FINAL_LINE_BREAK, '');
        const pairs = options.delimiters.filter(({ end }) => end !== '');
        const unpadded = text.trim().replace(/[ \t]?\*[ \t]?/g, '*');
        const [first] = resolverFor().scanner.scan(text).placeholders;
        if (pairs.some(({ start, end }) => unpadded === `${start}*${end}`)) {
            refuseWholeEnvironment(options, text.trim());
            this.#lone = '*';
        }
        else if (pairs.some(({ start, end }) => unpadded.includes(`${start}*${end}`) || unpadded.includes(`${start}*|`))) {
            throw new Failure('bad-input', 'The placeholder for all variables must be the whole template, with no filter. Give further entries in variables, and choose the format with format.');
        }
        else {
            this.#lone = first?.start === 0 && first.end === text.length ? first.tag : undefined;
        }
    }
    open(unknown) {
        const file = identify(unknown, true);
        const lone = this.#lone;
        if (lone === undefined)
            return this.#placeholders.editorOf(file, unknown.shown);
        return {
            format: file.format,
            takesPieces: () => false,
            edit: (piece) => ({ ...wholeFile(lone, file, piece, this.context), handled: piece.text.length }),
        };
    }
    howToFilter() {
        const lone = this.#lone;
        const isData = lone === '*' || (lone !== undefined && isMapOrList(this.context.resolverFor().lookup.peek(lone)));
        if (!isData)
            return undefined;
        return 'A filter needs a placeholder for this value alone. For one, write the entries out in template, each with {{NAME}} or {{NAME | FILTER}}.';
    }
    mayBeSecret(placeholder) {
        return this.#placeholders.mayBeSecret(placeholder);
    }
}

;// CONCATENATED MODULE: ./src/edits/index.ts












const SOURCES = [
    {
        input: 'set',
        isAsked: ({ set }) => set.length > 0,
        create: (context) => new SetSource(context),
    },
    {
        input: 'stamp',
        isAsked: ({ stamp }) => stamp.length > 0,
        create: (context) => new StampSource(context),
    },
    {
        input: 'template',
        isAsked: ({ template }) => template !== undefined,
        isAlone: true,
        content: ({ template }) => template,
        create: (context) => new TemplateSource(context),
    },
    {
        input: 'delimiters: none',
        isAsked: ({ hasBareNames }) => hasBareNames,
        isAlone: true,
        create: (context) => new BareNameSource(context),
    },
];
function rowsFor(options) {
    const rows = SOURCES.filter(({ isAsked }) => isAsked(options));
    if (rows.length === 1 || !rows.some(({ isAlone }) => isAlone))
        return rows;
    const inputs = rows.map(({ input }) => input).join(' and ');
    throw new Failure('bad-input', `One step cannot have ${inputs} together. Give each a step of its own.`);
}
function newContentOf(options) {
    return rowsFor(options)[0]?.content?.(options);
}
function ignoring(patterns) {
    const isName = wildcards(patterns);
    const isWhole = wildcards(patterns.filter((pattern) => /[\s:|(]/.test(pattern)));
    return (name, whole) => isName(name) || isWhole(whole);
}
function resolversOf(options, variables) {
    const rules = {
        ...options,
        ignores: ignoring(options.ignoreNames),
        emptyUnresolved: options.ifUnresolved === 'empty',
        doubtsBlanks: options.strict || hasLines(options),
    };
    const resolverOf = (exactSecrets) => new Resolver(rules, new LayerStack(variables, { ...options, exactSecrets }));
    const [usual, published] = [resolverOf(false), resolverOf(true)];
    return (file) => (file !== undefined && isPublished(file) ? published : usual);
}
function createSources(given) {
    const context = { ...given, resolverFor: resolversOf(given.options, given.variables) };
    const sources = [];
    for (const { create } of rowsFor(given.options))
        sources.push(create(context));
    return sources.length > 0 ? sources : [new PlaceholderSource(context)];
}
function editorFor(sources, file) {
    const editors = sources.map((source) => source.open(file)).filter((editor) => editor !== undefined);
    return editors.length > 1 ? mergedEditor(editors) : editors[0];
}

;// CONCATENATED MODULE: ./src/report/secret-names.ts

const HIDDEN = '***';
function isWorthMasking(text) {
    const trimmed = text.trim();
    return countCharacters(trimmed) >= 4 && !/^(?:true|false)$/i.test(trimmed);
}
const MIN_LENGTH = 4;
function secretNames(variables, delimiters) {
    const answers = new Map();
    let secrets;
    const isPart = (name) => {
        const all = secrets?.all ?? variables.secretTexts.join('\n');
        secrets ??= { all, tight: all.replace(/[ \t]+/g, '') };
        const { tight } = secrets;
        return name.length >= MIN_LENGTH
            ? all.includes(name)
            : delimiters.some(({ start }) => tight.includes(start + name));
    };
    return (name) => {
        if (!answers.has(name))
            answers.set(name, isPart(name));
        return answers.get(name) === true;
    };
}

;// CONCATENATED MODULE: ./src/report/diff/hunks.ts

function startOfLine(text, from) {
    let start = from;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r')
        start--;
    return start;
}
function append(side, kept, changed, isChange, isSecret) {
    const start = side.text.length + kept.length;
    const span = { start, end: start + changed.length };
    side.text += kept + changed;
    if (isChange)
        side.changed.push(span);
    if (isSecret)
        side.secret.push(span);
}
function* hunksOf(text, edits, secrecy) {
    for (let index = 0; index < edits.length;) {
        const start = startOfLine(text, edits[index].start);
        const before = { text: '', changed: [], secret: [] };
        const after = { text: '', changed: [], secret: [] };
        let [copied, end] = [start, -1];
        do {
            const edit = edits[index++];
            const [kept, replaced] = [text.slice(copied, edit.start), text.slice(edit.start, edit.end)];
            const isSecret = secrecy(edit, replaced);
            append(before, kept, replaced, replaced !== edit.content, isSecret.before);
            append(after, kept, edit.content, replaced !== edit.content, isSecret.after);
            copied = edit.end;
            if (copied > end)
                end = lineEnd(text, copied);
        } while ((edits[index]?.start ?? Infinity) <= end);
        for (const side of [before, after])
            side.text += text.slice(copied, end);
        yield { start, end, before, after };
    }
}
function linesIn(text) {
    const lines = [];
    for (let start = 0; start <= text.length;) {
        const end = lineEnd(text, start);
        lines.push({ start, end });
        start = end + (text.startsWith('\r\n', end) ? 2 : 1);
    }
    return lines;
}
function changedLines(before, after) {
    if (before.length === after.length) {
        const changed = [...before.keys()].filter((index) => before[index] !== after[index]);
        return [changed, changed];
    }
    const shorter = Math.min(before.length, after.length);
    let lead = 0;
    while (lead < shorter && before[lead] === after[lead])
        lead++;
    let trail = 0;
    while (lead + trail < shorter && before.at(-1 - trail) === after.at(-1 - trail))
        trail++;
    const middle = (lines) => [...lines.keys()].slice(lead, lines.length - trail);
    return [middle(before), middle(after)];
}

;// CONCATENATED MODULE: ./src/report/diff/skeleton.ts
const MAX_ESCAPE = 12;
const MIN_LETTERS = 5;
const MAX_EDGE = 4;
const skeleton_ESCAPE = /(?:\\+(?:u\{?[\da-f]+\}?|x[\da-f]{2}|\d{3}|[^])|(?:%[\da-f]{2})+|&#?\w+;|[^a-z\d\s]{1,4}| )/.source;
function asciiLowerCase(text) {
    return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
function skeletonOf(secret) {
    const runs = [];
    let passed = 0;
    for (const { 0: text, index } of asciiLowerCase(secret).matchAll(/[a-z\d]+/g)) {
        runs.push({ text, gap: index - passed });
        passed = index + text.length;
    }
    const letters = runs.reduce((sum, { text }) => sum + text.length, 0);
    return letters < MIN_LETTERS ? undefined : { runs, trail: secret.length - passed };
}
function findSkeleton({ runs: [first, ...later], trail }, text) {
    const found = [];
    for (let start = first ? text.indexOf(first.text) : -1; first && start >= 0; start = text.indexOf(first.text, start + 1)) {
        const end = endOfRuns(later, text, start + first.text.length);
        if (end === undefined)
            continue;
        const before = new RegExp(`${skeleton_ESCAPE}{0,${Math.min(first.gap, MAX_EDGE)}}$`).exec(text.slice(Math.max(start - MAX_ESCAPE * first.gap, 0), start));
        const after = new RegExp(`^${skeleton_ESCAPE}{0,${trail}}`).exec(text.slice(end, end + MAX_ESCAPE * trail));
        found.push({ start: start - (before?.[0].length ?? 0), end: end + (after?.[0].length ?? 0) });
    }
    return found;
}
function endOfRuns(runs, text, from) {
    let at = from;
    let slack = 0;
    for (const run of runs) {
        const room = MAX_ESCAPE * run.gap + slack;
        const offset = text.slice(at, at + room + run.text.length).indexOf(run.text, run.gap);
        if (offset < 0 || (!/^[^a-z\d]/.test(text.slice(at, at + 1)) && slack === 0))
            return undefined;
        slack = run.text.length < 4 && offset > run.gap ? MAX_ESCAPE : 0;
        at += offset + run.text.length;
    }
    return at;
}

;// CONCATENATED MODULE: ./src/report/diff/secret-finder.ts





const FRONT = 4;
const secret_finder_ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const USUAL_FORMS = [
    (secret) => secret,
    (secret) => JSON.stringify(secret).slice(1, -1),
    (secret) => Buffer.from(secret).toString('base64'),
    (secret) => encodeURIComponent(secret.toWellFormed()),
    (secret) => secret.replace(/[&<>"]/g, (marker) => secret_finder_ENTITIES[marker] ?? marker),
    (secret) => secret.replace(/[&<>]/g, (marker) => secret_finder_ENTITIES[marker] ?? marker),
    (secret) => secret.replaceAll("'", "''"),
    (secret) => secret.replaceAll("'", "'\\''"),
    (secret) => secret.replaceAll('$', '$$$$'),
];
function innerBase64(secret) {
    const bytes = Buffer.from(secret);
    return [0, 1, 2]
        .map((skipped) => bytes.subarray(skipped, bytes.length - ((bytes.length - skipped) % 3)).toString('base64'))
        .filter((form) => form.length >= 8);
}
function withLeaves(secret) {
    const leaves = unlessFailing(() => {
        const data = /^\s*[[{]/.test(secret) ? tryJson(secret) : undefined;
        return data === undefined ? [] : leafTexts(data).flatMap(withLeaves);
    });
    return [secret, ...(leaves ?? [])];
}
class SecretFinder {
    #added = new Set();
    #forms = new Set();
    #lengthsByFront = new Map();
    #skeletons;
    constructor(given) {
        const secrets = [...new Set(given.flatMap(withLeaves))].filter(isWorthMasking);
        for (const secret of secrets)
            this.add([...USUAL_FORMS.map((formOf) => formOf(secret)), ...innerBase64(secret)]);
        this.#skeletons = secrets
            .flatMap((secret) => secret.split(/[\r\n]+/))
            .flatMap((line) => skeletonOf(line.trim()) ?? []);
    }
    add(forms) {
        for (const form of forms) {
            if (this.#added.has(form))
                continue;
            this.#added.add(form);
            for (const line of [form, ...form.split(/[\r\n]+/)].filter(isWorthMasking).map((each) => each.trim())) {
                const front = line.slice(0, FRONT);
                this.#forms.add(line);
                this.#lengthsByFront.set(front, (this.#lengthsByFront.get(front) ?? new Set()).add(line.length));
            }
        }
    }
    find(text) {
        const found = [];
        for (let start = 0; this.#forms.size > 0 && start + FRONT <= text.length; start++) {
            for (const length of this.#lengthsByFront.get(text.slice(start, start + FRONT)) ?? []) {
                const end = start + length;
                if (end <= text.length && this.#forms.has(text.slice(start, end)))
                    found.push({ start, end });
            }
        }
        const lowerCase = this.#skeletons.length === 0 ? '' : asciiLowerCase(text);
        return [...found, ...this.#skeletons.flatMap((skeleton) => findSkeleton(skeleton, lowerCase))];
    }
}

;// CONCATENATED MODULE: ./src/report/diff/show-line.ts


const LONG = 160;
const MARGIN = 40;
const show_line_MAX_LENGTH = 1000;
const CUT = '\u2026';
function merged(spans) {
    const result = [];
    for (const span of spans.toSorted((a, b) => a.start - b.start)) {
        const last = result.at(-1);
        if (last === undefined || span.start > last.end)
            result.push(span);
        else
            result[result.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
    }
    return result;
}
function clipper(spans) {
    const cursor = new SpanCursor(spans);
    return ({ start, end }) => spans
        .slice(Math.max(cursor.indexFrom(start) - 1, 0), cursor.indexFrom(end + 1))
        .filter((span) => span.end >= start)
        .map((span) => ({ start: Math.max(span.start, start), end: Math.min(span.end, end) }));
}
function partsToShow(line, changes, open) {
    const start = open.start ? (changes[0]?.start ?? line.end) : line.start;
    const end = open.end ? (changes.at(-1)?.end ?? start) : line.end;
    if (end - start <= LONG)
        return [{ start, end }];
    const around = (from, to) => ({
        start: Math.max(from - MARGIN, start),
        end: Math.min(to + MARGIN, end),
    });
    return merged((changes.length > 0 ? changes : [line]).flatMap((change) => change.end - change.start <= LONG
        ? around(change.start, change.end)
        : [around(change.start, change.start), around(change.end, change.end)]));
}
function lineShower(side, found) {
    const { text } = side;
    const changesIn = clipper(merged(side.changed));
    const secretsIn = clipper(merged([...side.secret, ...found]));
    const withoutSecrets = (part) => {
        let shown = '';
        let copied = part.start;
        for (const { start, end } of secretsIn(part)) {
            shown += text.slice(copied, start) + HIDDEN;
            copied = end;
        }
        return shown + text.slice(copied, part.end);
    };
    return (line, open) => {
        let shown = '';
        let end = open.start ? -1 : line.start;
        for (const part of partsToShow(line, changesIn(line), open)) {
            shown += (part.start > end ? CUT : '') + withoutSecrets(part);
            end = part.end;
            if (shown.length > show_line_MAX_LENGTH)
                break;
        }
        const isCut = open.end || end < line.end || shown.length > show_line_MAX_LENGTH;
        return (shown.slice(0, show_line_MAX_LENGTH) + (isCut ? CUT : '')).replaceAll(HIDDEN + CUT + HIDDEN, HIDDEN).toWellFormed();
    };
}

;// CONCATENATED MODULE: ./src/report/diff/diff.ts






const ROOM = 1_000_000;
class Diff {
    context;
    files = [];
    total = 0;
    #room = ROOM;
    #finder;
    constructor(context) {
        this.context = context;
        this.#finder = new SecretFinder(context.secrets);
    }
    open() {
        return new FileDiff(this.context, this.#finder, this.#room);
    }
    keep({ lines, total, room }, template, target) {
        if (lines.length > 0)
            this.files.push({ template, target, lines });
        this.total += total;
        this.#room = room - template.length - target.length;
    }
}
class FileDiff {
    context;
    finder;
    room;
    lines = [];
    total = 0;
    #cursor = new Cursor((text) => text.length);
    #added = 0;
    constructor(context, finder, room) {
        this.context = context;
        this.finder = finder;
        this.room = room;
    }
    add(text, edits, isLast) {
        if (edits.length > 0 && this.room > 0)
            this.finder.add(this.context.secretForms);
        let passed = 0;
        for (const hunk of hunksOf(text, edits, this.#secrecy)) {
            this.#cursor.pass(text.slice(passed, hunk.start));
            passed = hunk.start;
            this.#addHunk(hunk, { start: this.#cursor.place.column > 1, end: hunk.end === text.length && !isLast });
        }
        if (!isLast)
            this.#cursor.pass(text.slice(passed));
    }
    #secrecy = ({ writes, content }, replaced) => {
        const value = writes?.text ?? content;
        const hasSecret = (text) => text !== undefined && text !== content && this.finder.find(text).length > 0;
        const isDisguised = this.room > 0 && (hasSecret(value) || hasSecret(writes?.unfiltered));
        const after = isDisguised || (writes !== undefined && writes.secrets.length > 0);
        return { before: after && this.context.mayBeSecret(replaced), after };
    };
    #addHunk({ before, after }, open) {
        const textsOf = ({ text }) => text.split(/\r\n?|\n/);
        const [old, fresh] = [textsOf(before), textsOf(after)];
        const [removed, added] = changedLines(old, fresh);
        const { line } = this.#cursor.place;
        this.#addLines('-', line, before, removed, open);
        this.#addLines('+', line + this.#added, after, added, open);
        this.#added += fresh.length - old.length;
    }
    #addLines(marker, first, side, indexes, open) {
        this.total += indexes.length;
        if (this.room <= 0)
            return;
        const spans = linesIn(side.text);
        const show = lineShower(side, this.finder.find(side.text));
        let previous = '';
        for (const index of indexes) {
            const ends = { start: open.start && index === 0, end: open.end && index === spans.length - 1 };
            const text = show(spans[index] ?? { start: 0, end: 0 }, ends);
            if (text === HIDDEN && previous.endsWith(HIDDEN))
                this.total--;
            else
                this.lines.push({ marker, number: first + index, text: detached(text) });
            previous = text;
            if ((this.room -= text.length + 20) <= 0)
                return;
        }
    }
}

;// CONCATENATED MODULE: ./src/report/doubts.ts


const noneOfOurs = (filter) => (isFilter(filter) ? '' : `"${filter}" is none of ours. `);
const AS_JSON = 'To mean the text as it is, give it as a JSON string.';
const OR_IGNORE = "If it is another tool's, list it in ignore-names.";
const DOUBTS = {
    'unknown-filter': {
        problem: 'It stays, because it has an unknown filter',
        remedy: (name, filter) => `${noneOfOurs(filter)}${filterRemedy(name, filter)} ${OR_IGNORE}`,
    },
    'function-call': {
        problem: 'It stays, because a filter is written as a call',
        remedy: (name, filter) => `${filter}(${name}) is "${name} | ${filter.toLowerCase()}" here. ${OR_IGNORE}`,
    },
    'github-context': {
        problem: "It stays, because it is one of GitHub's expressions",
        remedy: (name, variable) => `GitHub evaluates none in this file. ${name} is "${variable}" here, with no $ before the delimiters. ${OR_IGNORE}`,
    },
    'no-braces': {
        problem: 'It stays, because it has no braces',
        remedy: (name) => `Write \${${name}}, or set delimiters to envsubst to fill both spellings. ${OR_IGNORE}`,
    },
    'half-delimiter': {
        problem: 'It stays, because a delimiter is not whole',
        remedy: () => `Complete the delimiter. ${OR_IGNORE}`,
    },
    words: {
        problem: 'It stays, because it has spaces and is not set',
        remedy: () => `Define a variable that is spelt just so, or rename it. ${OR_IGNORE}`,
    },
    nested: {
        problem: 'It stays, because its name holds a placeholder',
        remedy: () => `Only the inner one is filled. Choose the value in the workflow, and give it one name. ${OR_IGNORE}`,
    },
    'filter-in-default': {
        problem: 'Its default ends in what looks like a filter',
        remedy: (name, filter) => `It is not applied. ${noneOfOurs(filter)}${filterRemedy(name, filter)} If it is part of the default, remove the space before the |.`,
    },
    'empty-secret': {
        problem: 'Its default stands in for an empty secret',
        remedy: (_, secret) => `GitHub gives "${secret}" as empty when its name is misspelt or the run may not use it. Supply the secret, or leave it out of the step to mean the default.`,
    },
    'inexact-secret': {
        problem: 'Its default stands in for a secret that needs its exact name',
        remedy: (_, secret) => `In html and script files, which get published, write "${secret}". Or leave that secret out of the step.`,
    },
    'near-name': {
        problem: 'Its default is used, though a near name is set and unused',
        remedy: (_, meant) => `That name is "${meant}". Correct whichever of the two is misspelt. If neither is, give this one a value.`,
    },
    code: {
        problem: 'It reads as code, and not as a name with a default',
        remedy: () => "If it is code, list the name in ignore-names or set default-separator to none. If not, put the default's text in a variable.",
    },
    substring: {
        problem: "It reads as the shell's substring",
        remedy: (name) => `Here that is a default, and nothing is cut. Cut the value in the workflow, or list it in ignore-names. To mean a default, write \${${name}:-...}.`,
    },
    'null-in-text': {
        problem: 'A null is written as the text "null"',
        remedy: () => 'Give the variable a value, or set empty-as-missing so that a default applies. To mean that text, add the string filter.',
        asksForFilter: true,
    },
    'placeholder-in-secret': {
        problem: 'Its secret holds a placeholder, and a secret is never expanded',
        remedy: () => 'Put the text in variables, with a placeholder for its secret part. To mean it as it is, list the inner name in ignore-names.',
    },
    'trailing-zero': {
        problem: 'It is written as a number that ends in 0, and readers drop that 0',
        remedy: () => 'If it is a version, add the string filter. If it is a number, add the number filter.',
        asksForFilter: true,
    },
    'readers-disagree': {
        problem: 'No quoting of this value reads the same in a shell, Compose and dotenv, so it is written for a shell',
        remedy: () => 'For another reader, add the base64 filter and decode it there. If a shell reads the file, name the format shell.',
        asksForFilter: true,
    },
    'cannot-be-escaped': {
        problem: 'The value is written as it is, and no escaping would be right here',
        remedy: (_, refusal) => refusal,
    },
    'ends-quotes': {
        problem: 'The value holds a line break or the quote that it stands in, and this file is filled as plain text',
        remedy: () => "Name the file's format in format, or put tojson in place of the quotes. If the value is right as it is, add the raw filter.",
        asksForFilter: true,
    },
    'secret-as-code': {
        problem: 'The secret stands outside a string, where it is code',
        remedy: () => 'Put quotes around the placeholder. If the secret is meant as code, add the raw filter.',
        asksForFilter: true,
    },
    'secret-as-syntax': {
        problem: "The secret holds a character that the file's reader acts on",
        remedy: (_, reader) => `There is no escaping for ${reader}, so pass the secret in another way, or add the base64 filter. If it is right as it is, add the raw filter.`,
        asksForFilter: true,
    },
    'no-base64': {
        problem: 'Only base64 can stand here, and the value is none',
        remedy: () => 'Add the base64 filter.',
        asksForFilter: true,
    },
    'no-date': {
        problem: 'Only a date can stand here, and the value is none',
        remedy: () => 'Give it in the form 2030-01-31T12:00:00Z.',
    },
    'unlikely-base64': {
        problem: "The value stands in a Secret's data, and as base64 it decodes to no text",
        remedy: () => 'Add the base64 filter. If it is base64 already, add the raw filter.',
        asksForFilter: true,
    },
    'compose-shape': {
        problem: 'The value holds a $, and the file looks like one of Compose, which would expand that',
        remedy: () => 'If Compose reads the file, name its format as compose in format. If not, name it as yaml.',
    },
    'ini-comment': {
        problem: 'Some readers of INI would cut this value at a ; or #, or at its quote',
        remedy: () => 'If yours does, put quotes around it in the file, of a kind that the value does not hold. If not, add the raw filter.',
        asksForFilter: true,
    },
    'sql-name': {
        problem: 'SQL wants a name here, and the value is written as a string, because it is no plain name',
        remedy: () => "Put the placeholder in your database's quotes for names. To mean a string, put it in single quotes.",
    },
    'shell-default': {
        problem: 'It stays although its name is set, because envsubst knows no defaults',
        remedy: () => 'Add the line ${ } to delimiters. If it is meant for a shell, list it in ignore-names.',
    },
    'list-as-text': {
        problem: 'The value is text that holds a JSON list, and it is written as a string',
        remedy: () => 'To write a list, give it as one in variables, as in NAME: [1, 2]. To mean text, put quotes around the placeholder.',
    },
    'quoted-value': {
        problem: 'The value is in quotes, which are written as part of it',
        remedy: () => `Leave the quotes out. ${AS_JSON}`,
    },
    'json-after-text': {
        problem: 'The value ends in what toJSON has printed, which is written as it is',
        remedy: () => 'Give that part in variables, and put a placeholder here.',
    },
    'comma-assignments': {
        problem: 'The value holds a comma and another path, and all of it is written here',
        remedy: () => `Give each path a line of its own. ${AS_JSON}`,
    },
    'near-placeholder': {
        problem: 'The value holds what is nearly a placeholder, and that is written as it is',
        remedy: (_, name) => `A placeholder is a name and its filters, as in {{${name} | trimprefix v}}. ${AS_JSON}`,
    },
    'shell-variable': {
        problem: "The value is a shell's variable, and no shell reads this input",
        remedy: (_, name) => `Write {{${name}}}, and list the name in env-variables if it is the environment's. ${AS_JSON}`,
    },
    'comment-in-value': {
        problem: 'A comment follows the number, so the value is written as text',
        remedy: () => `Put the comment on a line of its own. ${AS_JSON}`,
    },
    'near-path': {
        problem: 'This name is unused, and is near a path that got no value',
        remedy: (_, path) => `That path is "${path}". Correct whichever of the two is misspelt. If neither is, leave the name out of this step.`,
    },
    'past-end': {
        problem: 'This name is unused, because it is past the end of a list',
        remedy: () => 'Give the whole list as one variable.',
    },
    'number-became-string': {
        problem: 'The value replaces a number, and is written as a string so that no digit is lost',
        remedy: () => 'If it is text, put it in double quotes or add the string filter. If not, give it as a variable with the number filter.',
        asksForFilter: true,
    },
    'boolean-became-string': {
        problem: 'The value is no boolean in this format, so it replaces one as a string',
        remedy: () => `Write true or false. ${AS_JSON}`,
    },
    'string-became-number': {
        problem: 'The JSON string replaces a null, and is written as a number',
        remedy: () => 'If it is text, give it as a variable with the string filter. If it is a number, leave the quotes out.',
    },
    'list-loses-keys': {
        problem: 'The list is replaced whole, and its new items lack keys that the old ones had',
        remedy: (name) => `Give each item all its keys. To change one value only, name it as in ${name}.0.KEY.`,
    },
    'tag-stays': {
        problem: 'A tag stays before the new value, and changes its meaning',
        remedy: (_, tag) => `Remove ${tag} from the file. If it is meant to stay, use stamp.`,
    },
    'reference-escaped': {
        problem: 'The old value had a reference with a $, which is escaped in the new one',
        remedy: () => 'To keep the reference, use stamp on the part that changes.',
    },
    'holds-shell-variable': {
        problem: "The value holds a shell's variable that is set, and that is written as it is",
        remedy: (_, name) => `To fill it, write {{${name}}}, and list the name in env-variables if it is the environment's. ${AS_JSON}`,
    },
    'old-value-is-code': {
        problem: 'The old value stays, because it is the start of a call or another expression',
        remedy: () => 'Add text to the line of stamp so that it does not match here, or end it with $ to replace the rest of the line.',
    },
    'not-found-again': {
        problem: 'The line of stamp would not find this value again, so a second run would not leave it alone',
        remedy: () => 'Let the placeholder stand for a whole quoted string on one line, write the text that follows the value, or end the line with $ if the value is the rest of it. If the file has paths, use set.',
    },
    'version-as-code': {
        problem: 'A version with no quotes replaces a name in code, and that is no valid code',
        remedy: () => 'If this is a use of the name, add text to the line so that it does not match here. To write a string, add the tojson filter. To write it as it is, add the raw filter.',
    },
    'broken-by-stamp': {
        problem: 'The file was well formed, and is not after this change',
        remedy: () => 'Change the line so that it matches only a value, or use set with the path of the value.',
    },
    'different-old-values': {
        problem: 'The line matches different old values in this file, so one of them may be something else',
        remedy: (name, places) => `It matches at ${places}. Add text to the line so that it matches only what you mean. Or end the placeholder with a filter: "${name} | first" takes the first match, and "${name} | all" takes every one.`,
    },
    'first-word': {
        problem: 'Only the first word of this value is replaced, and the rest of it stays',
        remedy: () => 'To replace all of it, use set or end the line with $. To keep the rest, write the text that follows the placeholder.',
    },
    'lost-tail': {
        problem: 'The old version has an ending, such as -alpine or .tar.gz, and that is replaced too',
        remedy: () => 'To keep the ending, write it after the placeholder. To replace it, end the line with $.',
    },
    'old-digest': {
        problem: 'The image gets a new tag but keeps its digest, so the old image would run',
        remedy: () => 'Set or remove the digest in this step too.',
    },
    'version-over-integer': {
        problem: "A version replaces a whole number, which may be the version of the file's own format",
        remedy: () => 'Keep this line from this file, with a heading that names the others. If the place is right, add the string filter, or in set put the value in double quotes.',
        asksForFilter: true,
    },
    'blank-variable': {
        problem: 'The variable is empty, which is what a misspelt expression gives',
        remedy: (name) => `Check the expression. If empty text is meant, give the variable as "", or give the placeholder an empty default: {{${name}:}}.`,
    },
    'not-created': {
        problem: 'This name is unused, because ** only changes values that exist',
        remedy: (name) => `To create it, add the line ${name} to set.`,
    },
    'name-never-filled': {
        problem: 'This name is found only where it is code, a key or the name of a variable, so it is never filled',
        remedy: () => 'Put it in quotes where its value should stand, or leave it out of the step.',
    },
    'name-not-found': {
        problem: 'This name is in none of the files',
        remedy: () => 'Correct its spelling, or leave it out of the step.',
    },
    'secret-in-prose': {
        problem: 'It stays, because it is a secret and this file is prose',
        remedy: () => 'Exclude the file in files. To fill it all the same, name its format as text in format.',
    },
    'no-json': {
        problem: 'The value is the whole of a JSON file, and is no JSON',
        remedy: () => 'Correct the value. If it is base64, add the frombase64 filter. To write it as it is, add the raw filter.',
        asksForFilter: true,
    },
    'not-escaped': {
        problem: 'The value is written with no escaping, and will be misread',
        remedy: (_, reader) => `Set strict to true, and it is escaped for ${reader}. If you have escaped it by hand, add the raw filter.`,
        asksForFilter: true,
    },
};
function describeDoubt(name, { code, culprit, detail }) {
    const { problem, remedy } = DOUBTS[code];
    return `${problem}. ${remedy(name, detail ?? culprit ?? '')}`;
}
function isSettledByFilter({ code, cause }) {
    return cause === 'needs-filter' || DOUBTS[code].asksForFilter === true;
}

;// CONCATENATED MODULE: ./src/report/misses.ts




function hinter({ suggester, layers, usage, index }, environment) {
    const listed = layers.find(({ label }) => label === ENVIRONMENT)?.values;
    const hints = new Map();
    const hintFor = ({ name, separator }) => {
        if (Object.hasOwn(environment, name) && !isRunnersOwn(name) && !listed?.has(comparableName(name)))
            return 'The environment has it: list it in env-variables.';
        const plain = name.replace(/^(?:secrets|vars|env|inputs)\./, '');
        const nearest = suggester.nearest({ name, separator }) ??
            (plain === name ? undefined : suggester.nearest({ name: plain, separator }));
        if (nearest === undefined || nearest === name)
            return undefined;
        const isSpeltRight = usage.covers(nearest) || simplify(nearest) === simplify(plain);
        const layer = index
            .layersFor({ name: nearest, separator })
            .find((each) => each.probe({ name: nearest, separator }, 'exact').hits.length > 0);
        if (isSpeltRight || layer === undefined)
            return `Did you mean "${nearest}"?`;
        return `The nearest name is "${nearest}", in ${layer.label}. Correct whichever of the two is misspelt.`;
    };
    return (miss) => {
        if (!hints.has(miss.name))
            hints.set(miss.name, hintFor(miss));
        return hints.get(miss.name);
    };
}
function describeMiss(miss, hint, hasDefaults) {
    const usualRemedy = `Define it, ${hasDefaults ? 'give it a default, ' : ''}or list it in ignore-names.`;
    const { name, cause, culprit = '', isRequired } = miss;
    switch (cause) {
        case 'unset':
            return `is not set${isRequired ? ', and :? requires it' : ''}. ${hint(miss) ?? usualRemedy}`;
        case 'empty':
            return `is empty, and ${isRequired ? ':?' : 'empty-as-missing'} counts that as not set. Give it a value${hasDefaults ? ' or a default' : ''}.`;
        case 'empty-secret':
            return (`is not set: the secret "${culprit}" is empty, and no other value may stand in for it. ` +
                'GitHub gives an empty secret when its name is misspelt or the run may not use it.');
        case 'inexact-secret':
            return `is not set. In html and script files, which get published, a secret answers only to its exact name: "${culprit}".`;
        case 'key':
            return 'stands in the place of a key, so it stays. Set replace-keys to fill keys.';
        case 'fragment':
            return `stands alone on a line of a mapping, so it stays. To add whole entries there, write "${name} | indent".`;
        case 'filter':
            if (isFilter(/^[\w-]*/.exec(culprit)?.[0] ?? ''))
                return `has a filter with the wrong arguments. ${filterRemedy(name, culprit)}`;
            return `has the unknown filter "${/^[\w-]*/.exec(culprit)?.[0]}". ${filterRemedy(name, culprit)}`;
    }
}

;// CONCATENATED MODULE: ./src/report/findings.ts






const MAX_UNRESOLVED_LISTED = 500;
const HOW_TO_FILTER_IN_ENVSUBST = 'envsubst has no filters. For one, add the line {{ }} to delimiters, and write {{NAME | FILTER}}.';
class FindingReporter {
    context;
    unresolved = [];
    #hint;
    #waiting = [];
    #listed = 0;
    showName;
    constructor(context) {
        this.context = context;
        const isPartOfSecret = secretNames(context.variables, context.options.delimiters);
        this.showName = (name) => (isPartOfSecret(name) ? HIDDEN : name);
        this.#hint = hinter(context.variables, context.environment);
    }
    get unlisted() {
        const { unresolved, doubt, error } = this.context.tally.counts;
        return Math.max((this.context.options.ifUnresolved === 'ignore' ? 0 : unresolved) + doubt + error - this.#listed, 0);
    }
    reportOn(file, unsorted, pieces) {
        const { ifUnresolved } = this.context.options;
        const findings = unsorted.toSorted((a, b) => a.offset - b.offset);
        const places = placesOf(pieces, findings.map(({ offset }) => offset));
        findings.forEach(({ finding, line }, index) => {
            const place = { file, line: 1, column: 1, ...places[index] };
            if (finding.kind === 'unresolved' && this.unresolved.length < MAX_UNRESOLVED_LISTED) {
                const isError = ifUnresolved === 'error' || (ifUnresolved !== 'ignore' && finding.miss.isRequired === true);
                this.unresolved.push({ name: this.#shown(finding.name), ...place, reason: this.#describe(finding), isError });
            }
            if (finding.kind !== 'unresolved' || ifUnresolved !== 'ignore')
                this.#raise(finding, '', place, ifUnresolved === 'error', line?.heading);
        });
    }
    reportOnInput({ line, finding }) {
        if (this.context.tally.admits(finding, line.heading))
            this.#raise(finding, `${line.label}: `, {}, true, line.heading);
    }
    finish() {
        for (const { unused, raise } of this.#waiting.splice(0))
            if (!this.context.variables.usage.covers(unused))
                raise();
    }
    #raise(finding, prefix, place, mustResolve, heading) {
        const { log } = this.context;
        const text = prefix + this.#describe(finding);
        this.#listed++;
        const code = codeOfFinding(finding);
        const isTolerated = finding.kind === 'unresolved' && !mustResolve && !finding.miss.isRequired;
        const subject = `${code} ${finding.name}`;
        const raise = () => log.add({ code, text, place, subject, isTolerated, isUnderHeading: heading !== undefined });
        if (finding.kind === 'doubt' && code === 'near-name')
            this.#waiting.push({ unused: finding.doubt.culprit ?? '', raise });
        else
            raise();
    }
    #describe(finding) {
        const name = this.#shown(finding.name);
        const isHidden = name !== finding.name;
        if (finding.kind === 'error')
            return `"${name}": ${this.#withHowToFilter(finding.failure.message, finding)}`;
        const { culprit } = finding.kind === 'doubt' ? finding.doubt : finding.miss;
        const shownCulprit = culprit && (isHidden ? HIDDEN : this.#shown(culprit));
        if (finding.kind === 'doubt')
            return `"${name}": ${this.#withHowToFilter(describeDoubt(name, { ...finding.doubt, culprit: shownCulprit }), finding)}`;
        const { within } = finding.miss;
        const hint = isHidden
            ? () => 'Its name is part of a secret, which an earlier step may have written here. Fill each file once.'
            : this.#hint;
        const subject = within === undefined ? `"${name}"` : `"${name}", in the value of "${within}",`;
        return `${subject} ${describeMiss({ ...finding.miss, name, culprit: shownCulprit }, hint, hasDefaults(this.context.options))}`;
    }
    #withHowToFilter(message, finding) {
        const { name } = finding;
        const asksForFilter = finding.kind === 'doubt' ? isSettledByFilter(finding.doubt) : codeOfFinding(finding) === 'needs-filter';
        if (!asksForFilter)
            return message;
        const { sources, options } = this.context;
        const ways = sources.flatMap((source) => source.howToFilter?.(name) ?? []);
        if (options.delimiters.length === 1 && options.delimiters[0] === ENVSUBST)
            ways.push(HOW_TO_FILTER_IN_ENVSUBST);
        return [message, ...ways].join(' ');
    }
    #shown(names) {
        return names
            .split(', ')
            .map((name) => this.showName(name))
            .join(', ');
    }
}
function hasDefaults({ defaultSeparator, delimiters }) {
    return defaultSeparator !== undefined && delimiters.some((pair) => pair !== ENVSUBST);
}

;// CONCATENATED MODULE: ./src/values/codes.ts
const codes_DOUBTS = {
    'unknown-filter': 'doubt',
    'function-call': 'doubt',
    'github-context': 'doubt',
    'no-braces': 'doubt',
    'half-delimiter': 'doubt',
    words: 'doubt',
    nested: 'doubt',
    'shell-default': 'caution',
    'filter-in-default': 'doubt',
    'empty-secret': 'doubt',
    'inexact-secret': 'doubt',
    'near-name': 'doubt',
    code: 'doubt',
    substring: 'doubt',
    'null-in-text': 'doubt',
    'placeholder-in-secret': 'doubt',
    'trailing-zero': 'doubt',
    'readers-disagree': 'doubt',
    'not-escaped': 'doubt',
    'cannot-be-escaped': 'doubt',
    'ends-quotes': 'doubt',
    'secret-as-code': 'doubt',
    'secret-as-syntax': 'doubt',
    'no-base64': 'doubt',
    'no-date': 'doubt',
    'unlikely-base64': 'caution',
    'compose-shape': 'caution',
    'ini-comment': 'caution',
    'sql-name': 'caution',
    'list-as-text': 'caution',
    'quoted-value': 'doubt',
    'json-after-text': 'doubt',
    'comma-assignments': 'doubt',
    'near-placeholder': 'doubt',
    'shell-variable': 'doubt',
    'comment-in-value': 'doubt',
    'near-path': 'doubt',
    'past-end': 'doubt',
    'not-created': 'caution',
    'number-became-string': 'caution',
    'boolean-became-string': 'caution',
    'string-became-number': 'caution',
    'list-loses-keys': 'caution',
    'tag-stays': 'caution',
    'reference-escaped': 'caution',
    'holds-shell-variable': 'caution',
    'old-value-is-code': 'doubt',
    'not-found-again': 'doubt',
    'version-as-code': 'doubt',
    'broken-by-stamp': 'doubt',
    'different-old-values': 'place',
    'first-word': 'place',
    'lost-tail': 'place',
    'old-digest': 'place',
    'version-over-integer': 'place',
    'blank-variable': 'place',
    'name-not-found': 'doubt',
    'name-never-filled': 'caution',
    'secret-in-prose': 'doubt',
    'no-json': 'doubt',
};
const NOTICES = {
    unresolved: 'error',
    'no-match': 'error',
    'missing-file': 'doubt',
    'idle-suffix': 'doubt',
    'idle-format': 'doubt',
    'link-leads-out': 'doubt',
    'no-placeholder': 'doubt',
    'no-paths': 'doubt',
    'no-variable': 'doubt',
    'cut-short': 'doubt',
    'idle-file': 'caution',
    'idle-entry': 'caution',
    'variable-file-left-out': 'caution',
    'unsorted-braces': 'caution',
    'left-placeholder': 'caution',
    'misspelt-input': 'caution',
    'owner-lost': 'caution',
    'left-behind': 'caution',
    'report-incomplete': 'caution',
};
const FAILURES = {
    'bad-input': 'error',
    'bad-line': 'error',
    'no-files': 'error',
    malformed: 'error',
    'no-break-space': 'error',
    encoding: 'error',
    'bad-value': 'error',
    'cannot-hold': 'error',
    'needs-filter': 'error',
    conflict: 'error',
    'file-system': 'error',
    limit: 'error',
    'out-of-memory': 'error',
    interrupted: 'error',
    bug: 'error',
};
const SEVERITIES = { ...codes_DOUBTS, ...NOTICES, ...FAILURES };

;// CONCATENATED MODULE: ./src/values/messages.ts


function failsRun({ code, isTolerated, isUnderHeading = false }, strict) {
    const fails = {
        error: true,
        doubt: strict || isUnderHeading,
        place: isUnderHeading,
        caution: false,
    };
    return !isTolerated && fails[SEVERITIES[code]];
}
function messageOf(notice, strict = false) {
    const { code, text, place = {}, subject = text } = notice;
    return { level: failsRun(notice, strict) ? 'error' : 'warning', code, text, place, subject };
}
class MessageLog {
    strict;
    messages = [];
    #failed = false;
    constructor(strict) {
        this.strict = strict;
    }
    get failed() {
        return this.#failed;
    }
    add(notice) {
        const message = messageOf(notice, this.strict);
        this.messages.push(message);
        this.#failed ||= message.level === 'error';
    }
    failWith(error) {
        const { code, message, place } = expected(error);
        this.add({ code, text: message, place });
    }
}

;// CONCATENATED MODULE: ./src/report/tally.ts


const tally_MAX_LISTED = 10_000;
const MAX_DISTINCT = 1000;
const MAX_LINES_LISTED = 20;
class Tally {
    seen = 0;
    replaced = 0;
    origins = new Map();
    secretForms = new Set();
    matches = new Map();
    counts = { unresolved: 0, doubt: 0, error: 0 };
    #names = new Map();
    add({ seen, replaced, uses, matches, findings }) {
        this.seen += seen;
        this.replaced += replaced;
        this.addUses(uses);
        for (const match of matches)
            this.#addMatch(match);
        return findings.filter(({ finding, line }) => this.admits(finding, line?.heading));
    }
    addUses(uses) {
        for (const { variable, secretForms } of uses) {
            for (const form of secretForms)
                this.secretForms.add(form);
            if (variable === undefined)
                continue;
            countItem(this.origins.size);
            const origins = this.origins.get(variable.name) ?? new Set();
            for (const origin of variable.origins)
                origins.add(origin);
            this.origins.set(variable.name, origins);
        }
    }
    admits(finding, heading) {
        const name = heading === undefined ? finding.name : `${finding.name}:`;
        const code = codeOfFinding(finding);
        const names = this.#names.get(code) ?? new Set();
        this.#names.set(code, names);
        if (code === 'near-name' && names.has(name))
            return false;
        const isNew = names.size < MAX_DISTINCT && !names.has(name);
        if (isNew)
            names.add(name);
        return ++this.counts[finding.kind] <= tally_MAX_LISTED || isNew;
    }
    #addMatch({ line, file, place, isIdle }) {
        const byFile = this.matches.get(line) ?? new Map();
        const matched = byFile.get(file) ?? { lines: [], count: 0, last: 0 };
        this.matches.set(line, byFile.set(file, matched));
        if (isIdle || place.line === matched.last)
            return;
        matched.last = place.line;
        if (++matched.count <= MAX_LINES_LISTED)
            matched.lines.push(place.line);
    }
}

;// CONCATENATED MODULE: ./src/report/result.ts


const GENERAL_WORDING = { verb: 'set', past: 'Set', noun: 'value' };
function resultOf({ log, tally, sources = [], reporter, diff, dryRun, matched, changed }) {
    const { failed, messages } = log;
    return {
        failed,
        dryRun,
        messages,
        unlisted: reporter?.unlisted ?? 0,
        wording: (sources.length === 1 ? sources[0]?.wording : undefined) ?? GENERAL_WORDING,
        matched,
        changed: failed ? [] : changed,
        replacedCount: failed ? 0 : tally.replaced,
        unresolvedCount: tally.counts.unresolved,
        unresolved: reporter?.unresolved ?? [],
        matches: tally.matches,
        origins: tally.origins,
        variables: reporter?.context.variables,
        secretForms: tally.secretForms,
        diff,
        showName: reporter?.showName ?? ((name) => name),
    };
}
function failedResult(failure) {
    const log = new MessageLog(false);
    log.failWith(failure);
    return resultOf({ log, tally: new Tally(), dryRun: false, matched: 0, changed: [] });
}
function withWarnings(result, code, texts) {
    const warnings = texts.map((text) => messageOf({ code, text }));
    return { ...result, messages: [...result.messages, ...warnings] };
}
function outputsOf({ changed, replacedCount, unresolvedCount, unresolved }) {
    return {
        changed: changed.length > 0,
        'changed-files': changed.map(({ file }) => file),
        'replaced-count': replacedCount,
        'unresolved-count': unresolvedCount,
        unresolved: unresolved.map(({ name, file, line, column }) => ({ name, file, line, column })),
    };
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: ./src/workspace/detect.ts


const detect_SAMPLE = 8000;
function unfinished(bytes) {
    for (let back = 1; back <= 3; back++) {
        const byte = bytes[bytes.length - back] ?? 0;
        if (byte < 0x80)
            return 0;
        if (byte >= 0xc0)
            return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
    }
    return 0;
}
function isAllUtf8(chunks) {
    let carried = Buffer.alloc(0);
    for (const chunk of chunks) {
        const bytes = carried.length === 0 ? chunk : Buffer.concat([carried, chunk]);
        const whole = bytes.length - unfinished(bytes);
        if (!(0,external_node_buffer_namespaceObject.isUtf8)(bytes.subarray(0, whole)))
            return false;
        carried = Buffer.from(bytes.subarray(whole));
    }
    return carried.length === 0;
}
function unmarkedUtf16(head) {
    if (head.length % 2 === 1)
        return undefined;
    return [UTF16LE, UTF16BE].find((codec) => {
        const text = codec.decode(head.subarray(0, detect_SAMPLE));
        return !/[\0-\x08\x0E-\x19]/.test(text) && 4 * text.replace(/[^\t-~]/g, '').length >= text.length;
    });
}
function knownEncoding(codec, bom = 0) {
    return { codec, bom, isUnknown: () => false };
}
function utf8OrUnknown(bytes, bom, stated) {
    let valid;
    const choose = () => {
        valid ??= isAllUtf8(bytes.chunks());
        if (!valid && stated)
            throw wrongEncoding();
        return valid ? UTF8 : PASS_THROUGH;
    };
    return { codec: deferred(choose), bom, isUnknown: () => valid === false };
}
async function wideEncoding(head, named) {
    const start = head.length >= 4 ? head.readUInt32BE(0) : undefined;
    if (start === 0xfffe0000 || start === 0x0000feff) {
        const codec = await findCodec(start === 0xfffe0000 ? 'utf-32le' : 'utf-32be');
        return codec === undefined ? null : knownEncoding(codec, 4);
    }
    const marked = head[0] === 0xff && head[1] === 0xfe ? UTF16LE : head[0] === 0xfe && head[1] === 0xff ? UTF16BE : undefined;
    if (marked !== undefined)
        return marked.decode(head.subarray(0, detect_SAMPLE)).includes('\0') ? null : knownEncoding(marked, 2);
    const nul = head.indexOf(0);
    if (nul < 0 || (nul >= detect_SAMPLE && (0,external_node_buffer_namespaceObject.isUtf8)(head.subarray(0, head.length - unfinished(head)))))
        return undefined;
    const codec = unmarkedUtf16(head) ?? (named?.wide && !named.decode(head.subarray(0, detect_SAMPLE)).includes('\0') ? named : undefined);
    return codec === undefined ? null : knownEncoding(codec);
}
async function detectEncoding(bytes, named, declares) {
    const { head } = bytes;
    if (head[0] === 0x25 && head.toString('latin1', 0, 5) === '%PDF-')
        return undefined;
    const wide = (head[0] ?? 0) >= 0xfe || head.includes(0) ? await wideEncoding(head, named) : undefined;
    if (wide !== undefined)
        return wide ?? undefined;
    if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf)
        return utf8OrUnknown(bytes, 3, false);
    if (named !== undefined && !named.wide)
        return named === UTF8 ? utf8OrUnknown(bytes, 0, true) : knownEncoding(named);
    const name = declares?.exec(head.toString('latin1', 0, 1024))?.[1];
    const declared = name === undefined ? undefined : await findCodec(name);
    return declared === undefined || declared === UTF8 || declared.wide
        ? utf8OrUnknown(bytes, 0, false)
        : knownEncoding(declared);
}
function glanceAt(bytes) {
    const isWide = (bytes[0] ?? 0) >= 0xfe || unmarkedUtf16(bytes) !== undefined;
    return bytes.includes(0) && !isWide ? '' : bytes.toString('utf8').replace(/^[\uFEFF\uFFFD]+|\0/g, '');
}

;// CONCATENATED MODULE: ./src/workspace/text-file.ts



const text_file_UNSURE = 4;
function byteLengthIn({ text, narrow }, start, end, codec) {
    return narrow ? end - start : codec.byteLength(text.slice(start, end));
}
function needHeapToDecode(bytes) {
    needHeap(bytes.length * ((0,external_node_buffer_namespaceObject.isAscii)(bytes) ? 2 : 4));
}
class TextFile {
    reader;
    encoding;
    #position;
    #buffer;
    constructor(reader, encoding) {
        this.reader = reader;
        this.encoding = encoding;
        this.#position = encoding.bom;
    }
    window(size) {
        const { reader } = this;
        const left = reader.size - this.#position;
        const buffer = () => size === CHUNK ? (this.#buffer ??= Buffer.allocUnsafeSlow(CHUNK)) : Buffer.allocUnsafeSlow(Math.min(size, left));
        const bytes = reader.isSmall
            ? reader.head.subarray(this.#position, this.#position + size)
            : reader.read(this.#position, buffer());
        if (size > CHUNK)
            needHeapToDecode(bytes);
        const text = this.encoding.codec.decode(bytes);
        const narrow = text.length === bytes.length;
        if (size >= left || bytes.length < size)
            return { text, bytes, final: true, narrow };
        const end = text.length - text_file_UNSURE;
        return {
            text: text.slice(0, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end),
            bytes,
            final: false,
            narrow,
        };
    }
    *pieces() {
        for (let final = false; !final;) {
            const window = this.window(CHUNK);
            yield window.text;
            final = window.final;
            if (!final)
                this.advance(byteLengthIn(window, 0, window.text.length, this.encoding.codec));
        }
    }
    advance(bytes) {
        this.#position += bytes;
    }
}

;// CONCATENATED MODULE: ./src/workspace/window-writer.ts


class WindowWriter {
    window;
    codec;
    sink;
    buffer;
    #isEdited = false;
    #filled = 0;
    #offset = 0;
    #byte = 0;
    constructor(window, codec, sink, buffer) {
        this.window = window;
        this.codec = codec;
        this.sink = sink;
        this.buffer = buffer;
    }
    push({ start, end, content, bytes: given }) {
        const { window, codec } = this;
        const { text, bytes } = window;
        if (given === undefined && content.length === end - start && text.startsWith(content, start))
            return;
        const startByte = this.#byte + byteLengthIn(window, this.#offset, start, codec);
        const endByte = startByte + byteLengthIn(window, start, end, codec);
        if (codec.lossy) {
            const replaced = text.slice(start, end);
            if (replaced.includes('\uFFFD') || codec.decode(bytes.subarray(startByte, endByte)) !== replaced)
                throw wrongEncoding();
        }
        this.#isEdited = true;
        this.#put(bytes, this.#byte, startByte);
        if (given !== undefined || !this.#putAscii(content)) {
            const encoded = given ?? codec.encode(content);
            this.#put(encoded, 0, encoded.length);
        }
        this.#offset = end;
        this.#byte = endByte;
    }
    finish(handled) {
        const { window, codec, sink } = this;
        const { bytes, final } = window;
        const last = final ? bytes.length : this.#byte + byteLengthIn(window, this.#offset, handled, codec);
        if (this.#isEdited) {
            this.#put(bytes, this.#byte, last);
            sink.write(this.buffer.subarray(0, this.#filled), true);
        }
        else {
            sink.write(bytes.subarray(0, last), false);
        }
        return last;
    }
    #putAscii(text) {
        const { buffer, codec } = this;
        const filled = this.#filled;
        if (codec.wide || codec.lossy || filled + text.length > buffer.length)
            return false;
        for (let at = 0; at < text.length; at++) {
            const code = text.charCodeAt(at);
            if (code > 0x7f)
                return false;
            buffer[filled + at] = code;
        }
        this.#filled += text.length;
        return true;
    }
    #put(from, start, end) {
        const { buffer } = this;
        if (this.#filled + end - start > buffer.length) {
            this.sink.write(buffer.subarray(0, this.#filled), true);
            this.#filled = 0;
        }
        if (end - start > buffer.length)
            this.sink.write(from.subarray(start, end), true);
        else
            this.#filled += from.copy(buffer, this.#filled, start, end);
    }
}

;// CONCATENATED MODULE: ./src/job/edit-file.ts










const DOUBTFUL_BACKSLASH = /[\x81-\xFE]\\(?![\w\x80-\xFF ])/;
const GROWTH = 16;
async function editItem(item, run) {
    const reader = item.open();
    let output;
    try {
        const file = fileOf(item, reader);
        const editor = editorFor(run.sources, file);
        const [skipped] = editor === undefined ? run.sources.flatMap((source) => source.skipNotice?.(file) ?? []) : [];
        if (skipped !== undefined)
            run.log.add(skipped);
        const format = editor?.format ?? 'text';
        const { streams, declares } = entryOf(format);
        if (!streams)
            checkSize(reader.size);
        const encoding = item.encoding ?? (await detectEncoding(reader, run.codec, declares));
        const work = editor && encoding && { reader, encoding, editor };
        const hasWork = work !== undefined && hasNeedle(work, run);
        if (!hasWork && item.isInPlace)
            return undefined;
        output = item.output(reader, !run.options.dryRun && !run.log.failed);
        const diff = run.diff?.open();
        if (hasWork)
            await editAndReport(work, item.file.shown, output, diff, run);
        else
            for (const chunk of reader.chunks())
                output.write(chunk, false);
        if (!output.finish())
            return undefined;
        if (diff !== undefined)
            run.diff?.keep(diff, item.target && item.file.shown, item.target);
        return format;
    }
    finally {
        reader.close();
        output?.close();
    }
}
async function surveyItem(item, survey, run) {
    await ignoringFaults(run.pacer, async () => {
        const reader = item.open();
        try {
            const editor = survey.open(fileOf(item, reader));
            const encoding = editor && (item.encoding ?? (await detectEncoding(reader, run.codec, entryOf(editor.format).declares)));
            if (editor && encoding)
                await editPieces({ reader, encoding, editor }, run);
        }
        finally {
            reader.close();
        }
    });
    if (run.pacer.isDue)
        await run.pacer.pause();
}
function fileOf({ file }, reader) {
    const { name, folder, shown, named, isNamed, isOutsideFiles, headings } = file;
    return { name, folder, shown, named, isNamed, isOutsideFiles, headings, head: (length) => headOf(reader, length) };
}
function headOf(reader, length) {
    const bytes = reader.isSmall || length <= CHUNK ? reader.head : reader.read(0, Buffer.allocUnsafe(Math.min(length, reader.size)));
    return bytes
        .toString('latin1', 0, length)
        .replaceAll('\0', '')
        .replace(/^[\xEF\xBB\xBF\xFE\xFF]+/, '');
}
function checkSize(size) {
    if (size <= MAX_STRUCTURED_BYTES)
        return;
    throw tooLarge(MAX_STRUCTURED_BYTES, 'a file in a structured format', 'Split it, or set format to text, which has no limit');
}
function hasNeedle({ reader, encoding, editor }, run) {
    const { needles, warningTriggers = [] } = editor;
    if (needles === undefined)
        return true;
    const isReadable = run.codec !== UTF8 || (reader.isSmall && (0,external_node_buffer_namespaceObject.isUtf8)(reader.head));
    const wanted = isReadable ? [...needles, ...warningTriggers] : needles;
    const { wide, encode } = encoding.codec;
    return reader.includesAny(wanted.map((needle) => (wide || /[^\0-\x7F]/.test(needle) ? encode(needle) : needle)));
}
async function editAndReport(work, shown, sink, diff, run) {
    const findings = [];
    const count = (edited) => {
        for (const finding of run.tally.add(edited))
            findings.push(finding);
    };
    if (work.encoding.bom > 0)
        sink.write(work.reader.head.subarray(0, work.encoding.bom), false);
    try {
        await editPieces(work, run, (edited, window) => {
            count(edited);
            diff?.add(window.text.slice(0, edited.handled), edited.edits, window.final);
            const writer = new WindowWriter(window, work.encoding.codec, sink, run.buffer);
            for (const edit of edited.edits)
                writer.push(edit);
            return writer.finish(edited.handled);
        });
        const checker = work.editor.recheck?.();
        if (checker !== undefined)
            await ignoringFaults(run.pacer, () => editPieces({ ...work, editor: checker }, run, count));
    }
    finally {
        if (findings.length > 0)
            run.reporter.reportOn(shown, findings, new TextFile(work.reader, work.encoding).pieces());
    }
}
async function ignoringFaults(pacer, work) {
    try {
        await work();
    }
    catch (error) {
        if (!(error instanceof Failure) || pacer.isAborted)
            throw error;
    }
}
async function editPieces(work, run, receive) {
    const { reader, encoding, editor } = work;
    const { pacer, pieceSize } = run;
    const firstSize = editor.takesPieces() ? pieceSize : reader.size;
    const previewer = reader.size - encoding.bom > firstSize ? editor.preview?.() : undefined;
    if (previewer !== undefined)
        await editPieces({ ...work, editor: previewer }, run);
    const file = new TextFile(reader, encoding);
    const { canEncode } = encoding.codec;
    const checkBackslashes = (text) => {
        if (!encoding.isUnknown() || !DOUBTFUL_BACKSLASH.test(text))
            return;
        throw new Failure('encoding', 'This file is not UTF-8, and what its backslashes mean depends on its encoding. Name that with the encoding input.');
    };
    for (let offset = 0, size = firstSize;;) {
        checkSize(Math.min(size, reader.size));
        const window = file.window(size);
        const { text, final } = window;
        const edited = editor.edit({ text, final, offset, canEncode, checkBackslashes });
        const { handled } = edited;
        const bytes = final || handled > 0 ? receive?.(edited, window) : 0;
        if (final)
            return;
        file.advance(bytes ?? byteLengthIn(window, 0, handled, encoding.codec));
        offset += handled;
        size = handled > 0 ? pieceSize : size * GROWTH;
        if (pacer.isDue)
            await pacer.pause();
    }
}

;// CONCATENATED MODULE: ./src/variables/parse/as-map.ts


function asMap(value, place) {
    if (value === null)
        return new Map();
    if (isMap(value))
        return value;
    throw new Failure('malformed', 'This holds a list or a single value, not a map. Give each value a name, as in {"name": "value"} or name: value.', place);
}

;// CONCATENATED MODULE: ./src/variables/parse/wrapped-base64.ts
function endsWrappedBase64(line, previous) {
    const isBase64 = /^[A-Za-z\d+/]+==?$/.test(line) && /^[A-Za-z\d+/]{8,}$/.test(previous);
    return (isBase64 &&
        line.length <= previous.length &&
        (previous.length + line.length) % 4 === 0 &&
        !/^[A-Z][A-Z\d]*=$/.test(line));
}

;// CONCATENATED MODULE: ./src/variables/parse/dotenv.ts







const dotenv_NAME = /^(?:export[ \t]+)?(\S+)$/;
function parseDotenv(source, secret) {
    const text = replaceMatches(source, /\r\n?/g, () => '\n');
    const values = new Map();
    const fail = (offset, message) => {
        throw new Failure('malformed', message, placeOf(text, offset));
    };
    let previous = '';
    for (const { key, value } of scanDotenv(text)) {
        if (key.position.role === 'comment')
            continue;
        countItem(values.size);
        const name = dotenv_NAME.exec(text.slice(key.start, key.end))?.[1];
        if (name === undefined || value === undefined)
            return fail(key.start, 'This line is not NAME=value. Put a value of several lines in quotes.');
        if (secret && endsWrappedBase64(text.slice(key.start, value.end), previous))
            fail(key.start, 'This line looks like the end of the base64 above it. Put that value in quotes, or on one line.');
        previous = text.slice(value.start, value.end);
        const end = closedQuotesEnd(text, value.start);
        if (end === undefined) {
            values.set(name, text.slice(value.start, value.end).trim());
            continue;
        }
        if (end > text.length)
            fail(value.start, 'This quote is never closed. Close it.');
        if (end !== value.end)
            fail(skipGap(text, end), 'Text follows the closing quote. Put the whole value in one pair of quotes.');
        const inside = text.slice(value.start + 1, end - 1);
        values.set(name, value.position.quotes ? (value.position.unescape?.(inside) ?? inside) : inside);
    }
    return values;
}

;// CONCATENATED MODULE: ./src/variables/parse/entries.ts








function parseProperties(text) {
    const read = ({ start, end }) => readProperty(text.slice(start, end));
    const values = new Map();
    for (const { key, value } of scanProperties(text)) {
        countItem(values.size);
        if (value !== undefined)
            values.set(read(key), read(value));
    }
    return values;
}
function parseIni(text) {
    const read = ({ start, end }) => text.slice(start, end);
    const top = new Map();
    const sections = new Map();
    let section = top;
    for (const { key, value } of scanIni(text)) {
        countItem(section.size);
        if (key.position === SECTION) {
            const name = read(key).trim();
            section = sections.get(name) ?? new Map();
            sections.set(name, section);
            top.set(name, section);
        }
        else if (value !== undefined) {
            const inner = innerSpan(text, value);
            const [front = '', ...later] = read(inner).split(/\r\n?|\n/);
            const first = inner.start === value.start ? front.trim() : front;
            const lines = later.map((line) => line.trim()).filter((line) => !/^[#;]/.test(line));
            section.set(read(key), (first === '' ? lines : [first, ...lines]).join('\n'));
        }
        else if (key.position.role !== 'comment') {
            throw new Failure('malformed', 'This line is neither [section] nor NAME = value. Complete it, or start it with ; as a comment.', placeOf(text, key.start));
        }
    }
    return top;
}

;// CONCATENATED MODULE: ./src/variables/parse/lines.ts




const EQUALS_LINE = /^(?:export[ \t]+)?([^\s=]*[^\s=:])(?:=|[ \t]+=[ \t]*)([^]*)$/;
const COLON_LINE = /^([^\s=]+):(?:$|[ \t]+([^]*)$)/;
const SEVERAL_LINES = 'For a value of several lines, write NAME=${{ toJSON(...) }}.';
const lines_MISTAKES = [
    [/^- +\S+[=:]/, `This line starts with a dash. Write NAME=value without it. ${SEVERAL_LINES}`],
    [
        /^(?:Object|Array)$/,
        'This is what GitHub prints for a whole object or array. Write ${{ toJSON(...) }} around the expression.',
    ],
    [/^\{/, 'JSON follows NAME=value lines. Put a --- line before it, also where toJSON prints it.'],
    [
        COLON_LINE,
        `This line is NAME: value, but the map began with NAME=value. Write = here, or put a --- line before it. ${SEVERAL_LINES}`,
    ],
    [/^=/, 'This line has no name before its =. Give one, and check any expression that stands for it.'],
    [
        /^[\w.-]+(?: [\w.-]+)+ ?=/,
        `The name in this line has a space. Remove it, or give the map as JSON. ${SEVERAL_LINES}`,
    ],
];
function isAssignment(line) {
    return EQUALS_LINE.test(line.trimStart());
}
function isBlankOrComment(line) {
    return /^\s*(?:#|$)/.test(line);
}
function parse_lines_valueOf(text) {
    if (text === 'null')
        return null;
    return (text.startsWith('"') ? tryJson(text) : undefined) ?? text;
}
function isPartOfValue(line, text, previous) {
    if (text.startsWith('-----BEGIN ') && !text.includes('-----END '))
        return true;
    return (line.length % 4 === 0 && /^[A-Za-z\d+/]+==?$/.test(line) && /^(?:[A-Za-z\d+/]{64}|[A-Za-z\d+/]{76})$/.test(previous));
}
function describeMistake(line, isIndented, previous) {
    if (/^[[{]\s*$/.test(previous))
        return 'The JSON that starts on the line above is not valid. Correct it, or let toJSON print it.';
    if (/^[|>][-+]?$/.test(previous))
        return `These lines are not YAML, and have no | or > blocks. ${SEVERAL_LINES}`;
    if (isIndented)
        return `This line is indented further than the first. Align it, or give nested data as JSON. ${SEVERAL_LINES}`;
    return (lines_MISTAKES.find(([pattern]) => pattern.test(line))?.[1] ?? `This line is not a whole NAME=value. ${SEVERAL_LINES}`);
}
function parseLines(lines, secret) {
    const blanks = new Set();
    const values = new Map();
    let margin;
    let previous = '';
    for (let index = 0; index < lines.length; index++) {
        const indented = lines[index] ?? '';
        if (isBlankOrComment(indented))
            continue;
        const line = indented.trimStart();
        margin ??= indented.length - line.length;
        const isIndented = indented.length - line.length > margin;
        const [, name, text = ''] = EQUALS_LINE.exec(line) ?? (secret ? COLON_LINE.exec(line) : null) ?? [];
        if (name === undefined ||
            isIndented ||
            isPartOfValue(line, text, previous) ||
            (secret && endsWrappedBase64(line, previous)))
            throw new Failure('bad-line', describeMistake(name === undefined ? line : '', isIndented, previous), {
                line: index + 1,
            });
        const json = jsonOverLines(text, lines, index);
        index = json?.last ?? index;
        previous = json?.text ?? text;
        const value = parse_lines_valueOf(previous);
        if (value !== null || secret)
            values.set(name, value);
        if (text === '')
            blanks.add(name);
        else if (value !== null)
            blanks.delete(name);
    }
    return { values, blanks: [...blanks] };
}

;// CONCATENATED MODULE: ./src/variables/parse/toml.ts








const DIGITS = /\d+(?:_\d+)*/.source;
const VALID_NUMBER = new RegExp([
    `[-+]?(?:inf|nan|(?!0[\\d_])${DIGITS}(?:\\.${DIGITS})?(?:[eE][-+]?${DIGITS})?)`,
    /0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*/.source,
]
    .map((pattern) => `^(?:${pattern})$`)
    .join('|'));
const VALID_ESCAPE = /\\(?:[btnfre"\\]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[ \t]*\n)/g;
function toml_bareValue(source) {
    if (source === 'true' || source === 'false')
        return source === 'true';
    if (!VALID_NUMBER.test(source))
        return isTomlDate(source) ? source : undefined;
    const digits = source.replace(/^\+|_/g, '');
    if (/^0[xob]/.test(digits))
        return new Decimal(String(BigInt(digits)));
    return JSON_NUMBER.test(digits) ? new Decimal(digits) : source;
}
function parseToml(source) {
    const text = replaceMatches(source, /\r\n/g, () => '\n');
    const outline = outlineToml(text, []);
    const valueOf = (node, depth) => {
        countItem();
        if (node.kind === 'scalar')
            return scalarOf(node);
        checkNesting(depth);
        if (node.kind === 'list')
            return node.children.map((item) => valueOf(item, depth + 1));
        return new Map(node.children.map((child) => [child.key, valueOf(child, depth + 1)]));
    };
    const scalarOf = (node) => {
        const spelling = text.slice(node.start, node.end);
        if (spelling.startsWith('"') && spelling.replace(VALID_ESCAPE, '').includes('\\'))
            throw malformed('TOML', 'a backslash starts no escape', text, node.start);
        const value = /^["']/.test(spelling) ? outline.valueOf(node) : toml_bareValue(spelling);
        if (value === undefined)
            throw malformed('TOML', 'expected a value', text, node.start);
        return value;
    };
    return asMap(valueOf(outline.documents[0], 1));
}

;// CONCATENATED MODULE: ./src/variables/parse/yaml.ts












const TEXT_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|binary|timestamp))$/;
const TYPE_TAG = /^tag:yaml\.org,2002:(?:int|float|bool|null|map|seq)$/;
const COMMENT_AHEAD = /[ \t]+#/y;
const ENTRY_SIZE = 64;
const MAX_WARNINGS = 10;
function typed(text) {
    const value = typedPlain(text);
    return value === undefined ? text : value;
}
class Converter {
    text;
    pasted;
    cutShort = [];
    #anchors = new Map();
    #prefixes = new Map([['!!', 'tag:yaml.org,2002:']]);
    #merged = 0;
    constructor(text, pasted) {
        this.text = text;
        this.pasted = pasted;
        for (const [, handle = '', prefix = ''] of text.matchAll(/^%TAG[ \t]+(\S+)[ \t]+(\S+)/gm))
            this.#prefixes.set(handle, prefix);
    }
    convert(node, children) {
        if (node.kind === 'document') {
            this.#anchors.clear();
            return children[0];
        }
        if (node.kind === 'alias')
            return { node, value: this.#aliased(node) };
        const tag = this.#tagOf(node);
        const converted = !isCollection(node)
            ? this.#scalar(node, tag)
            : { node, value: node.kind === 'list' ? children.map(({ value }) => value) : this.#map(children) };
        const anchor = node.properties?.anchor;
        if (anchor !== undefined) {
            try {
                checkExtent(converted.value);
            }
            catch (error) {
                this.#fail(node.start, expected(error).message);
            }
            this.#anchors.set(this.text.slice(anchor.start + 1, anchor.end), converted.value);
        }
        return converted;
    }
    invalid(offset, problem) {
        return this.#fail(offset, `This is not valid YAML (${problem}). Correct the syntax here, or quote the value.`);
    }
    #fail(offset, message) {
        throw new Failure('malformed', message, placeOf(this.text, Math.min(offset, this.text.length)));
    }
    #aliased(node) {
        if (node.properties !== undefined)
            this.invalid(node.start, 'an alias has an anchor or a tag');
        const value = this.#anchors.get(readScalar(this.text, node));
        if (value !== undefined)
            return value;
        return this.#fail(node.start, 'This alias has no anchor before it. Quote a value that starts with *.');
    }
    #tagOf(node) {
        const spelt = tagOf(this.text, node);
        if (spelt === '')
            return undefined;
        const inFull = (handle) => this.#prefixes.get(handle) ?? handle;
        const tag = spelt === '!' ? spelt : (/^!<(.*)>$/.exec(spelt)?.[1] ?? spelt.replace(/^!(?:[\w-]*!)?/, inFull));
        if (TEXT_TAG.test(tag) || TYPE_TAG.test(tag))
            return tag;
        return this.#fail(node.start, 'This value has a tag that YAML 1.2 does not define. Quote a value that starts with !.');
    }
    #scalar(node, tag) {
        const text = readScalar(this.text, node, () => this.invalid(node.start, 'an unknown escape'));
        if (this.#isOutdented(node))
            this.invalid(node.start, 'its later lines are indented too little');
        const isPlain = node.kind === 'plain' || node.kind === 'empty';
        const isCutShort = isPlain && matchesAt(this.text, COMMENT_AHEAD, node.end) && this.cutShort.at(-1) !== node.end;
        if (isCutShort && this.cutShort.length < MAX_WARNINGS)
            this.cutShort.push(node.end);
        const isText = tag === undefined ? !isPlain : TEXT_TAG.test(tag);
        if (isText || text !== '')
            return { node, text, value: isText ? text : typed(text) };
        this.pasted?.onBlank(pathOf(this.text, node).join('.'));
        return { node, text, value: this.pasted === undefined ? null : '' };
    }
    #isOutdented({ kind, start, end, parent }) {
        if (kind === 'block' || parent === undefined)
            return false;
        const margins = this.text.slice(start, end).match(/\n *(?=[ \t]*\S)/g);
        return margins !== null && margins.some((margin) => margin.length - 1 <= parent.indent);
    }
    #map(children) {
        const map = new Map();
        for (let index = 0; index < children.length; index += 2) {
            const key = children[index];
            const { value } = children[index + 1];
            const name = key.text ?? key.value;
            if (typeof name !== 'string')
                this.#fail(key.node.start, 'This key is not text. Quote a value that starts with {{.');
            if (name === '<<' && key.node.kind === 'plain')
                this.#merge(map, value, key.node);
            else
                map.set(name, value);
        }
        return map;
    }
    #merge(map, bases, { start }) {
        for (const base of isList(bases) ? bases : [bases]) {
            if (!isMap(base))
                this.#fail(start, 'A merge key takes a map or a list of maps. Give it an alias of one.');
            checkValueSize((this.#merged += base.size) * ENTRY_SIZE);
            for (const [inherited, item] of base)
                if (!map.has(inherited))
                    map.set(inherited, item);
        }
    }
}
function parseYaml(source, pasted) {
    const text = withLineFeeds(source.replaceAll('\n\uFEFF', '\n') + (source.endsWith('\n') ? '' : '\n'));
    const converter = new Converter(text, pasted);
    const documents = foldYaml(text, (node, children) => converter.convert(node, children), (offset, problem) => converter.invalid(offset, problem));
    const maps = documents
        .filter((document) => document.text !== '')
        .map(({ node, value }) => {
        checkExtent(value);
        return asMap(value, isMap(value) ? undefined : placeOf(text, node.start));
    });
    if (pasted !== undefined)
        for (const { line } of placesOf([text], converter.cutShort))
            pasted.onCutShort(line);
    return maps;
}

;// CONCATENATED MODULE: ./src/variables/parse/file.ts










function guessFormat(text) {
    const first = /^[ \t]*([^\s#].*)/m.exec(text)?.[1] ?? '';
    return first.startsWith('{') ? 'json' : isAssignment(first) ? 'dotenv' : 'yaml';
}
function parseAs(format, text, secret) {
    switch (format) {
        case 'json':
            return [asMap(parseJson(text))];
        case 'dotenv':
            return [parseDotenv(text, secret)];
        case 'yaml':
        case 'compose':
            return parseYaml(text);
        case 'toml':
            return [parseToml(text)];
        case 'properties':
            return [parseProperties(text)];
        case 'ini':
            return [parseIni(text)];
        default:
            throw new Failure('malformed', 'A variable file must be JSON, JSONC, YAML, TOML, dotenv, properties or INI. Convert it, or narrow the pattern.');
    }
}
function parseVariableFile(fileName, text, secret = false) {
    const named = formatOf({ name: plainName(fileName), head: (length) => text.slice(0, length) });
    try {
        return parseAs(named === 'text' || entryOf(named).isEscapedByHand ? guessFormat(text) : named, text, secret);
    }
    catch (error) {
        const { place } = recoverable(error);
        if (named !== 'ini' || !/^[ \t]*[[;]/m.test(text))
            throw noBreakSpaceNear(text, place) ?? error;
        return parseAs('ini', text, secret);
    }
}

;// CONCATENATED MODULE: ./src/variables/parse/inline.ts






const PASTING_HINT = 'Pass each ${{ ... }} through toJSON, and put a --- line between maps.';
function parseMap(lines, secret, warn) {
    const start = lines.findIndex((line) => !isBlankOrComment(line));
    const first = lines[start];
    if (first === undefined)
        return [];
    const text = '\n'.repeat(start) + lines.slice(start).join('\n');
    if (text.trim() === 'null')
        return [];
    if (first.trimStart().startsWith('{'))
        return [{ values: asMap(parseJson(text)), blanks: [] }];
    const isMistake = /^\s*(?:- +[^\s=]+=|(?:Object|Array)\s*$)/.test(first);
    if (secret || isMistake || isAssignment(first))
        return [parseLines(lines, secret)];
    const blanks = [];
    const maps = parseYaml(text, { onCutShort: warn, onBlank: (name) => blanks.push(name) });
    return maps.map((values) => ({ values, blanks }));
}
function parseInline(text, input, warn) {
    const lines = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
    const maps = [];
    for (let start = 0, end = 0; end <= lines.length; end++) {
        if (end < lines.length && lines[end]?.trimEnd() !== '---')
            continue;
        const where = (line = 1) => `The ${input} input, line ${start + line}`;
        const cutShort = (line) => warn(`${where(line)}: YAML takes " #" for the start of a comment, which may cut the value short. Quote the value, or use toJSON.`);
        try {
            maps.push(...parseMap(lines.slice(start, end), input === 'secrets', cutShort));
        }
        catch (error) {
            const own = expected(error);
            const space = noBreakSpaceNear(lines.slice(start, end).join('\n'), own.place);
            const { code, message, place } = space ?? own;
            const hasWholeRemedy = code === 'no-break-space' || code === 'bad-line';
            throw new Failure('bad-input', `${where(place.line)}: ${message}${hasWholeRemedy ? '' : ` ${PASTING_HINT}`}`);
        }
        start = end + 1;
    }
    return maps;
}

;// CONCATENATED MODULE: ./src/variables/layer-index.ts


const MANY = 32;
const MAX_PATH = 128;
function squeezed(path) {
    return path.toUpperCase().replace(/[^A-Z\d\x80-\uFFFF]/g, '');
}
function addTo(index, path, position) {
    const positions = index.get(path);
    if (positions === undefined)
        index.set(path, [position]);
    else if (positions.at(-1) !== position)
        positions.push(position);
}
class LayerIndex {
    layers;
    #maps = new Map();
    #ends = new Map();
    constructor(layers) {
        this.layers = layers;
        if (layers.length >= MANY)
            layers.forEach(({ values }, position) => this.#add(values, '', position));
    }
    layersFor({ name, separator }) {
        if (this.layers.length < MANY || squeezed(separator) !== '')
            return this.layers;
        const path = squeezed(name).slice(0, MAX_PATH);
        const positions = new Set(this.#maps.get(path));
        for (let length = 0; length <= path.length; length++)
            for (const position of this.#ends.get(path.slice(0, length)) ?? [])
                positions.add(position);
        return [...positions].sort((a, b) => a - b).map((position) => this.layers[position]);
    }
    #add(map, front, position) {
        for (const [key, value] of map) {
            countItem();
            const path = (front + squeezed(key)).slice(0, MAX_PATH);
            const goesOn = isMap(value) && path.length < MAX_PATH;
            addTo(goesOn ? this.#maps : this.#ends, path, position);
            if (goesOn)
                this.#add(value, path, position);
        }
    }
}

;// CONCATENATED MODULE: ./src/variables/variables.ts




class Variables {
    layers;
    usage = new Usage();
    suggester;
    index;
    #secretTexts;
    constructor(layers) {
        this.layers = layers;
        this.suggester = new Suggester(layers);
        this.index = new LayerIndex(layers.toReversed());
    }
    get inlineLayers() {
        return this.layers.filter(({ isInline }) => isInline);
    }
    get secretTexts() {
        this.#secretTexts ??= [...new Set(this.layers.flatMap(({ values, secret }) => (secret ? leafTexts(values) : [])))];
        return this.#secretTexts;
    }
}

;// CONCATENATED MODULE: ./src/workspace/read-text.ts









function isPipe(file) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(file).isFIFO();
    }
    catch {
        return false;
    }
}
function readBytes(file, limit = MAX_VALUE_SIZE, what = 'a variable file') {
    return attempt('read', undefined, () => {
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(file, 'r');
        try {
            const chunks = [];
            const { size } = (0,external_node_fs_namespaceObject.fstatSync)(descriptor);
            for (let total = 0; Math.max(size, total) <= limit;) {
                const chunk = Buffer.allocUnsafe(size > 0 ? size - Math.min(total, size - 1) : CHUNK);
                const count = (0,external_node_fs_namespaceObject.readSync)(descriptor, chunk);
                if (count === 0)
                    return Buffer.concat(chunks);
                chunks.push(chunk.subarray(0, count));
                total += count;
            }
            throw tooLarge(limit, what, 'Split it');
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    });
}
async function read_text_decodeText(bytes, named) {
    const encoding = await detectEncoding({ head: bytes, chunks: () => [bytes] }, (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? undefined : named);
    if (encoding === undefined)
        throw new Failure('encoding', 'This is a binary file, not text. Check the path, and that the file is decrypted.');
    needHeapToDecode(bytes);
    const text = encoding.codec.decode(bytes.subarray(encoding.bom));
    const unreadable = encoding.isUnknown() ? /[^\0-\x7F]/ : encoding.codec.lossy ? /\uFFFD/ : undefined;
    const offset = unreadable === undefined ? -1 : text.search(unreadable);
    if (offset < 0)
        return text;
    throw new Failure('encoding', 'This file is not UTF-8 or UTF-16, nor in the named encoding. Name its encoding with the encoding input, or save it as UTF-8.', placeOf(text, offset));
}

;// CONCATENATED MODULE: ./src/job/load-variables.ts













function notFound(input, lines, line, index) {
    if (lines.some((each) => /=|: |^[{[]$|^\{"|^-----/.test(each))) {
        return new Failure('bad-input', `An entry of ${input} finds no file, and looks like data. Give paths here, and maps in ${input.replace('-file', '')}.`);
    }
    const entry = lines.some((each) => each.includes('"')) ? `number ${index + 1}` : `"${line}"`;
    return new Failure('bad-input', `The ${input} entry ${entry} finds no file. Check the path, which starts at the working directory.`);
}
function findMaps(input, lines, area) {
    const finder = new Finder(area);
    const entries = readGlobList(lines, area);
    const exclusions = new Exclusions(entries.flatMap(({ globs }) => globs));
    return entries.flatMap(({ text: line, globs }, index) => {
        const [first] = globs;
        if (first === undefined || first.excludes)
            return [];
        if (!area.workspace.contains(first.root) && isPipe(first.root))
            return [{ path: first.root, real: first.root, entry: line, alternative: 0 }];
        const found = globs
            .flatMap((glob, alternative) => finder.find(glob, exclusions).map((file) => ({ ...file, entry: line, alternative })))
            .sort(byPath);
        if (found.length === 0)
            throw notFound(input, lines, line, index);
        return found;
    });
}
async function readLayers(files, secret, area, log) {
    const layers = [];
    for (const file of files) {
        const shown = area.workspace.show(file.path);
        try {
            const text = await read_text_decodeText(readBytes(file.real), area.codec);
            for (const map of parseVariableFile(external_node_path_default().basename(file.path), text, secret))
                layers.push({ layer: new Layer(shown, map, secret), file });
        }
        catch (error) {
            throw inFile(error, shown);
        }
    }
    for (const entry of new Set(files.filter(({ alternative }) => alternative > 0).map((file) => file.entry))) {
        if (!dependsOnOrder(layers.filter(({ file }) => file.entry === entry)))
            continue;
        const text = `The files of "${entry}" are read in sorted order, not in the order of the braces, and that changes a value. Give each file a line of its own, with the one that should win last.`;
        log.add({ code: 'unsorted-braces', text });
    }
    return layers.map(({ layer }) => layer);
}
function dependsOnOrder(sorted) {
    const leavesOf = (layers) => {
        const leaves = new Map();
        const add = (name, value) => {
            if (isMap(value))
                for (const [key, inner] of value)
                    add(`${name}.${key}`, inner);
            else if (value !== null)
                leaves.set(name, textOf(value));
        };
        for (const { layer } of layers)
            add('', layer.values);
        return leaves;
    };
    const asTyped = sorted.toSorted((a, b) => a.file.alternative - b.file.alternative);
    if (asTyped.every((each, index) => each === sorted[index]))
        return false;
    const typedLeaves = leavesOf(asTyped);
    return [...leavesOf(sorted)].some(([name, text]) => typedLeaves.get(name) !== text);
}
function inlineLayers(input, options, log) {
    const layers = [];
    for (const text of options[input]) {
        const maps = parseInline(text, input, (message) => log.add({ code: 'cut-short', text: message }));
        for (const { values, blanks } of maps)
            layers.push(new Layer(input, values, input === 'secrets', true, blanks));
    }
    return layers;
}
async function loadVariables(options, area, environment, log) {
    const secretFiles = findMaps('secret-files', options.secretFiles, area);
    const secretPaths = new Set(secretFiles.map(({ real }) => real));
    const variableFiles = findMaps('variable-files', options.variableFiles, area).filter(({ real }) => !secretPaths.has(real));
    const layers = [
        ...(await readLayers(variableFiles, false, area, log)),
        new Layer(ENVIRONMENT, selectEnvironment(environment, options.envVariables), false),
        ...(await readLayers(secretFiles, true, area, log)),
        ...inlineLayers('secrets', options, log),
        ...inlineLayers('variables', options, log),
    ];
    return {
        variables: new Variables(layers.filter((layer) => layer.values.size > 0)),
        files: new Set([...secretPaths, ...variableFiles.map(({ real }) => real)]),
    };
}

;// CONCATENATED MODULE: ./src/job/new-content.ts




async function encodeNewContent(text, named) {
    if (text === undefined)
        return undefined;
    const name = entryOf('xml').declares?.exec(text)?.[1];
    const declared = name === undefined ? undefined : await findCodec(name);
    const codec = named ?? (declared?.wide ? undefined : declared) ?? UTF8;
    if (!codec.canEncode(text))
        throw new Failure('encoding', 'The template has a character that its encoding lacks. Remove it, or name another encoding.');
    return { bytes: codec.encode(text), encoding: knownEncoding(codec) };
}

;// CONCATENATED MODULE: ./src/job/pacer.ts

function interrupted() {
    return new Failure('interrupted', 'The run was interrupted. Start it again.');
}
const MAX_BUSY_MS = 100;
class Pacer {
    signal;
    onPause;
    #due = Date.now() + MAX_BUSY_MS;
    constructor(signal, onPause) {
        this.signal = signal;
        this.onPause = onPause;
    }
    get isDue() {
        return Date.now() >= this.#due;
    }
    get isAborted() {
        return this.signal?.aborted === true;
    }
    async pause() {
        this.onPause();
        await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
        if (this.isAborted)
            throw interrupted();
        this.#due = Date.now() + MAX_BUSY_MS;
    }
}

;// CONCATENATED MODULE: ./src/job/run.ts















const MAX_FILES_SEARCHED = 1000;
async function run(given, medium, caller) {
    const log = new MessageLog(given.strict);
    const tally = new Tally();
    const { environment, tuning: { pieceSize = CHUNK, hasCaches = true } = {} } = caller;
    const progress = { visited: 0, matched: 0 };
    const pacer = new Pacer(caller.signal, () => caller.onProgress?.({ ...progress, replaced: tally.replaced }));
    let state;
    let changed = [];
    try {
        const area = await workAreaOf(given, caller.workspace, log);
        const { variables, files } = await loadVariables(given, area, environment, log);
        const content = await encodeNewContent(newContentOf(given), area.codec);
        const items = medium.items({ options: given, area, variableFiles: files, content, log });
        progress.matched = items.length;
        const options = settleDelimiters(given, (text) => items.some((item) => includes(item, text)));
        const sources = createSources({ options, variables, environment, hasCaches });
        const reporter = new FindingReporter({ options, variables, environment, sources, tally, log });
        const diff = options.diff ? startDiff(variables, tally, sources) : undefined;
        const buffer = Buffer.allocUnsafeSlow(2 * CHUNK);
        state = { options, sources, codec: area.codec, tally, log, reporter, diff, pacer, buffer, pieceSize };
        reportOnInputs(state);
        await surveyAll(items, state);
        changed = await editAll(items, medium, state, () => progress.visited++);
        if (!log.failed) {
            await pacer.pause();
            medium.commit?.();
        }
    }
    catch (error) {
        log.failWith(error);
    }
    finally {
        rollBack(medium, log);
    }
    return resultOf({ ...state, log, tally, dryRun: given.dryRun, matched: progress.matched, changed });
}
function includes(item, text) {
    const source = item.open();
    try {
        return source.includesText(text);
    }
    finally {
        source.close();
    }
}
function startDiff(variables, tally, sources) {
    return new Diff({
        secrets: variables.secretTexts,
        secretForms: tally.secretForms,
        mayBeSecret: (replaced) => sources.some((source) => source.mayBeSecret(replaced)),
    });
}
function reportOnInputs({ sources, tally, reporter }) {
    for (const { findings, uses } of sources.flatMap(({ inputOutcome }) => inputOutcome ?? [])) {
        tally.addUses(uses);
        for (const finding of findings)
            reporter.reportOnInput(finding);
    }
}
async function surveyAll(items, state) {
    for (const { survey } of state.sources) {
        if (survey === undefined)
            continue;
        for (const item of items)
            await surveyItem(item, survey, state);
        survey.conclude();
    }
}
async function editAll(items, medium, state, onVisit) {
    const { tally, log, pacer } = state;
    const changed = [];
    let sawAll = items.length > 0;
    for (const item of items) {
        const before = tally.replaced;
        try {
            const format = await editItem(item, state);
            if (format !== undefined)
                changed.push({ file: item.target, format, replaced: tally.replaced - before });
        }
        catch (error) {
            if (pacer.isAborted)
                throw error;
            log.failWith(inFile(error, item.file.shown));
            sawAll = false;
        }
        onVisit();
        if (pacer.isDue)
            await pacer.pause();
    }
    if (sawAll)
        checkRun(items, medium, state);
    return changed.sort((a, b) => (a.file < b.file ? -1 : 1));
}
function checkRun(items, medium, { sources, tally, log, reporter }) {
    reporter.finish();
    const checks = () => ({
        heads: (shown) => headsOf(items.filter(({ file }) => (shown === undefined ? !file.isOutsideFiles : file.shown === shown))),
        filesUnder: (heading) => [
            ...new Set(items.flatMap(({ file }) => (file.headings?.includes(heading) ? file.shown : []))),
        ],
        origins: tally.origins,
        mayBeIdle: medium.mayBeIdle === true,
        matches: tally.matches,
        seen: tally.seen,
        unresolved: tally.counts.unresolved,
        hasFailed: log.failed,
    });
    for (const each of sources.flatMap((source) => source.finish?.(checks()) ?? [])) {
        if ('finding' in each)
            reporter.reportOnInput(each);
        else
            log.add(each);
    }
    if (!log.failed)
        for (const notice of sources.flatMap((source) => source.leftovers?.(checks()) ?? []))
            log.add(notice);
}
function* headsOf(items) {
    for (const item of items.slice(0, MAX_FILES_SEARCHED)) {
        const source = item.open();
        try {
            yield { shown: item.file.shown, text: glanceAt(source.head) };
        }
        finally {
            source.close();
        }
    }
}
function rollBack(medium, log) {
    try {
        medium.rollBack?.();
    }
    catch (error) {
        log.failWith(error);
    }
}

;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = require("node:module");
;// CONCATENATED MODULE: ./src/program/heap.ts



const SURELY_FITS = 128 * MIB;
const FULL = 0.8;
const COLLECT_AT = 0.88;
function builtIn(name) {
    return (0,external_node_module_namespaceObject.createRequire)(process.execPath)(name);
}
function isHeapSizeSet() {
    return /(?:space|heap)[-_]size/.test([...process.execArgv, process.env.NODE_OPTIONS].join(' '));
}
function youngSpace() {
    return (Number.parseInt(process.versions.node, 10) >= 23 ? 192 : 48) * MIB;
}
function heap_hasRoom(bytes) {
    if (!isHeapSizeSet() && process.memoryUsage().heapUsed + bytes < SURELY_FITS)
        return true;
    const v8 = builtIn('node:v8');
    const limit = v8.getHeapStatistics().heap_size_limit;
    const size = Math.max(limit - youngSpace(), limit / 8);
    const share = () => (v8.getHeapStatistics().used_heap_size + bytes) / size;
    if (share() < COLLECT_AT)
        return true;
    v8.setFlagsFromString('--expose-gc');
    builtIn('node:vm').runInNewContext('gc')();
    return share() < FULL;
}
function watchHeap() {
    setHeapGauge(heap_hasRoom);
}

;// CONCATENATED MODULE: ./src/program/signals.ts
function abortOnSignals() {
    const controller = new AbortController();
    for (const signal of ['SIGINT', 'SIGTERM'])
        process.on(signal, () => controller.abort());
    return controller.signal;
}

;// CONCATENATED MODULE: ./src/report/version.ts
const version_VERSION = '1.2.0';

;// CONCATENATED MODULE: ./src/report/bug.ts


const FRAME = /^ {4}at (.+)$/;
function framesOf({ stack, message }) {
    if (typeof stack !== 'string' || typeof message !== 'string')
        return [];
    const start = stack.indexOf(`${message}\n    at `);
    if (start < 0 || !/^[^:\n]*(?:: )?$/.test(stack.slice(0, start)))
        return [];
    const lines = stack.slice(start + message.length).split('\n');
    return lines
        .flatMap((line) => FRAME.exec(line)?.[1] ?? [])
        .map((frame) => frame.replace(/[^(]*[\\/](?=dist[\\/])/, ''));
}
function describeBug(error) {
    const thrown = (error ?? {});
    const kind = `${thrown.name ?? 'Error'} ${thrown.code ?? ''}`.trim();
    const frames = framesOf(thrown).map((frame) => ` at ${frame}`);
    return (`infill has met a bug (${kind}). Please report it, with the inputs but not their values. ` +
        `Version ${version_VERSION} on Node ${process.versions.node}, ${process.platform}${frames.length > 0 ? ':' : '.'}${frames.join(';')}`);
}
function asFailure(error) {
    return error instanceof Failure ? error : new Failure('bug', describeBug(error));
}

;// CONCATENATED MODULE: ./src/report/wording.ts
function prefixOf({ file, line, column }) {
    const known = [file, line, column].filter((part) => part !== undefined && part !== '');
    return known.length === 0 ? '' : `${known.join(':')}: `;
}
function printable(text) {
    return text
        .replace(/[\0-\x08\n-\x1F\x7F-\x9F\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*:):/, '$1\\:');
}
function count(number, noun) {
    return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
function headline(result) {
    const unresolved = result.unresolvedCount;
    const rest = unresolved === 0 ? '' : ` ${count(unresolved, 'placeholder')} unresolved.`;
    if (result.failed)
        return `Failed. No file was changed.${rest}`;
    const { verb, past, noun } = result.wording;
    const [replaced, changed] = result.dryRun ? [`Dry run: would ${verb}`, 'change'] : [past, 'changed'];
    const files = `${result.changed.length} of ${count(result.matched, 'file')}`;
    return `${replaced} ${count(result.replacedCount, noun)} and ${changed} ${files}.${rest}`;
}
function pathRows({ matches }) {
    return [...matches].flatMap(([{ typed }, byFile]) => [...byFile]
        .filter(([, { lines }]) => lines.length > 0)
        .map(([file, { lines, count: all }]) => {
        const more = all > lines.length ? ` and ${all - lines.length} more` : '';
        return [typed, `${file}:${lines.join(', ')}${more}`];
    }));
}
function pathLines(result) {
    return result.failed ? [] : pathRows(result).map(([path, place]) => `Matched ${path} at ${place}`);
}
function changedFileLines({ changed, dryRun }) {
    return changed.map(({ file }) => `${dryRun ? 'Would change' : 'Changed'} ${file}`);
}
function unlistedNote({ unlisted }) {
    return unlisted === 0 ? [] : [`${unlisted} more are not listed.`];
}
const MAX_PLAIN_LISTED = 20;
function plainTextNote({ changed }) {
    const files = changed.filter(({ format, replaced }) => format === 'text' && replaced > 0).map(({ file }) => file);
    const more = files.length > MAX_PLAIN_LISTED ? ` and ${files.length - MAX_PLAIN_LISTED} more` : '';
    return files.length === 0
        ? []
        : [`As plain text, with no escaping: ${files.slice(0, MAX_PLAIN_LISTED).join(', ')}${more}`];
}

;// CONCATENATED MODULE: ./src/report/diff-text.ts

function diffText({ diff, failed }, room = Infinity) {
    if (diff === undefined || failed)
        return { lines: [], note: [] };
    const lines = [];
    let left = room;
    let shown = 0;
    const fits = (line) => (left -= Buffer.byteLength(line) + 1) >= 0;
    for (const { template, target, lines: changes } of diff.files) {
        const heading = template === '' ? [] : [`--- ${template}`, `+++ ${target}`].map((line) => printable(line));
        if (heading.every(fits))
            lines.push(...heading);
        for (const { marker, number, text } of changes) {
            const line = printable(`${marker}${number}: ${text}`);
            if (!fits(line))
                break;
            lines.push(line);
            shown++;
        }
    }
    return { lines, note: shown < diff.total ? [`The diff leaves out ${count(diff.total - shown, 'more line')}.`] : [] };
}

;// CONCATENATED MODULE: ./src/action/annotations.ts


const KEPT = 10;
function choose(messages) {
    const firsts = new Map();
    for (const message of messages)
        if (!firsts.has(message.subject))
            firsts.set(message.subject, message);
    return [...new Set([...firsts.values(), ...messages.slice(0, KEPT)])].slice(0, KEPT);
}
function annotate(result) {
    const { messages } = result;
    const chosen = new Set(['error', 'warning'].flatMap((level) => choose(messages.filter((each) => each.level === level))));
    const rest = [];
    for (const message of messages) {
        const { level, place } = message;
        const text = printable(prefixOf(place) + message.text);
        if (!chosen.has(message)) {
            rest.push(text);
            continue;
        }
        const { file, line, column } = place;
        const where = { file, startLine: line, endLine: line, startColumn: column, endColumn: column };
        (level === 'error' ? error : warning)(text, where);
    }
    if (rest.length > 0)
        info(['GitHub keeps ten annotations a level. The rest:', ...rest, ...unlistedNote(result)].join('\n'));
}

;// CONCATENATED MODULE: ./src/action/masks.ts


function masksOf(form) {
    const lines = form.split(/[\r\n]+/).filter((line) => line.trim() !== '');
    const worthy = lines.filter(isWorthMasking);
    return [...(worthy.length > 0 && worthy.length === lines.length ? [form] : []), ...worthy.map((line) => line.trim())];
}
function maskSecrets(forms) {
    for (const mask of new Set([...forms].flatMap(masksOf)))
        core_setSecret(mask);
}

;// CONCATENATED MODULE: ./src/action/misspelt-inputs.ts


function misspeltInputs(environment) {
    return Object.keys(environment).flatMap((variable) => {
        const name = /^INPUT_([\w-]+)$/i.exec(variable)?.[1]?.toLowerCase();
        if (name === undefined || isInput(name))
            return [];
        const plain = (input) => input.replace(/[-_]/g, '');
        const meant = nearestOf(plain(name), Object.keys(INPUTS), plain);
        return meant === undefined ? [] : `There is no input "${name}", so it has no effect. Did you mean "${meant}"?`;
    });
}

;// CONCATENATED MODULE: ./src/action/outputs.ts


const outputs_ROOM = { 'changed-files': 350_000, unresolved: 125_000 };
function setOutputs(result) {
    if (!process.env.GITHUB_OUTPUT)
        return [];
    const warnings = [];
    const outputs = outputsOf(result);
    const fitted = (name) => {
        const all = outputs[name];
        let room = outputs_ROOM[name];
        const over = all.findIndex((item) => (room -= JSON.stringify(item).length + 1) < 0);
        if (over < 0)
            return all;
        warnings.push(`The ${name} output lists only the first ${over} of ${all.length}, to stay within GitHub's size for outputs.`);
        return all.slice(0, over);
    };
    const values = { ...outputs, 'changed-files': fitted('changed-files'), unresolved: fitted('unresolved') };
    try {
        for (const [name, value] of Object.entries(values))
            setOutput(name, value);
    }
    catch {
        warnings.push('The outputs could not be set. Check the disk.');
    }
    return warnings;
}

;// CONCATENATED MODULE: ./src/report/tables.ts


function unusedRows({ variables, failed, matched, showName }) {
    if (variables === undefined || failed || matched === 0)
        return [];
    const inline = variables.inlineLayers;
    return inline.flatMap((layer) => variables.usage.unusedIn(layer).map((name) => [showName(name), layer.label]));
}
const MAX_NAME_ROWS = 10_000;
function nameRows({ origins: originsByName, showName }) {
    const names = [...originsByName.keys()].sort().slice(0, MAX_NAME_ROWS);
    return names.map((name) => {
        const origins = [...(originsByName.get(name) ?? [])];
        return [origins.includes(DEFAULT_ORIGIN) ? showName(name) : name, origins.join(', ')];
    });
}
function tablesOf(result) {
    const { changed, messages, wording, failed } = result;
    const counted = `${wording.noun.charAt(0).toUpperCase()}${wording.noun.slice(1)}s ${wording.past.toLowerCase()}`;
    const table = (title, columns, rows, total = rows.length) => ({
        title,
        columns,
        rows,
        total,
        isFolded: failed,
    });
    const messageRows = (wanted) => messages
        .filter(({ level, code }) => level === wanted && (level === 'error' || code !== 'unresolved'))
        .map(({ place, text }) => [prefixOf(place).slice(0, -2) || 'The step', text]);
    const errors = messageRows('error');
    const unresolved = result.unresolved.filter(({ isError }) => !isError);
    return [
        {
            ...table('Errors', ['Place', 'Problem and remedy'], errors, errors.length + (failed ? result.unlisted : 0)),
            isFolded: false,
        },
        table(result.dryRun ? 'Files that would change' : 'Changed files', ['File', counted, 'Format'], changed.map(({ file, replaced, format }) => [file, String(replaced), format === 'text' ? 'plain text' : format])),
        table('Matches', ['Path or line', 'Matched at'], pathRows(result)),
        { ...table('Names', ['Name', 'Supplied by'], nameRows(result), result.origins.size), isFolded: true },
        table('Unused names', ['Name', 'Given in'], unusedRows(result)),
        table('Unresolved', ['Name', 'Place', 'Reason'], unresolved.map(({ name, file, line, column, reason }) => [name, `${file}:${line}:${column}`, reason]), unresolved.length === result.unresolved.length ? result.unresolvedCount : unresolved.length),
        table('Warnings', ['Place', 'Problem and remedy'], messageRows('warning')),
    ].filter(({ rows }) => rows.length > 0);
}

;// CONCATENATED MODULE: ./src/action/summary.ts




const summary_ROOM = 100_000;
function summary_escape(text) {
    return printable(text).replace(/[&<>"|`*]|(?<=\])\(/g, (character) => `&#${character.charCodeAt(0)};`);
}
function row(tag, cells) {
    return `<tr>${cells.map((cell) => `<${tag}>${summary_escape(cell)}</${tag}>`).join('')}</tr>`;
}
function summary_render({ title, columns, rows, total, isFolded }) {
    const lines = [];
    let room = summary_ROOM;
    for (const cells of rows) {
        const line = row('td', cells);
        if ((room -= Buffer.byteLength(line) + 1) < 0)
            break;
        lines.push(line);
    }
    const more = total > lines.length ? `\n${total - lines.length} more are not listed.\n` : '';
    const table = `<table>\n${[row('th', columns), ...lines].join('\n')}\n</table>\n${more}`;
    return isFolded
        ? `<details><summary>${title} (${total})</summary>\n\n${table}\n</details>\n`
        : `#### ${title}\n\n${table}`;
}
function verdict(result) {
    const countOf = (wanted) => result.messages.filter(({ level }) => level === wanted).length;
    if (result.failed)
        return `### infill failed, with ${count(countOf('error'), 'error')}\n\nNo file was changed.\n`;
    const warnings = countOf('warning') === 0 ? '' : `, with ${count(countOf('warning'), 'warning')}`;
    return `### infill passed${warnings}\n\n${headline(result)}\n`;
}
function renderDiff(result) {
    const { lines, note } = diffText(result, 2 * summary_ROOM);
    return lines.length === 0 ? [] : ['#### Diff\n', '```diff', lines.join('\n'), '```\n', ...note];
}
async function writeSummary(result) {
    if (!process.env.GITHUB_STEP_SUMMARY)
        return [];
    const tables = tablesOf(result).map(summary_render);
    const text = [verdict(result), ...tables, ...renderDiff(result), ''].join('\n');
    try {
        await summary.addRaw(text).write();
        return [];
    }
    catch {
        return ['The job summary could not be written. Check the disk, or set summary to false.'];
    }
}

;// CONCATENATED MODULE: ./src/action/main.ts















async function runStep() {
    let hasSummary = false;
    try {
        const options = readOptions((name) => [getInput(name, { trimWhitespace: false })]);
        hasSummary = options.summary;
        const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
        const caller = { workspace, environment: process.env, signal: abortOnSignals() };
        return { result: await run(options, new FilesMedium(), caller), hasSummary };
    }
    catch (error) {
        return { result: failedResult(asFailure(error)), hasSummary };
    }
}
async function main() {
    watchHeap();
    const step = await runStep();
    maskSecrets(step.result.secretForms);
    let result = withWarnings(step.result, 'misspelt-input', misspeltInputs(process.env));
    result = withWarnings(result, 'report-incomplete', setOutputs(result));
    if (step.hasSummary)
        result = withWarnings(result, 'report-incomplete', await writeSummary(result));
    annotate(result);
    const { lines, note } = diffText(result);
    const outcome = [...pathLines(result), ...changedFileLines(result), ...plainTextNote(result), headline(result)].map(printable);
    info([...lines, ...note, ...outcome].join('\n'));
    process.exitCode = result.failed ? 1 : 0;
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = require("node:util");
;// CONCATENATED MODULE: ./src/cli/command.ts


class UsageError extends Error {
}
const HELP = { short: 'h', description: 'Show this help.' };
function unknownFlag(typed, index, known) {
    const name = typed.replace(/^-+/, '');
    const isWords = /^--[a-z]{1,12}(?:-[a-z]{1,12}){0,3}$/.test(typed);
    const simple = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase();
    const isPartOf = (flag) => simple.length >= 3 && `-${flag}`.includes(`-${simple}`);
    const nearest = nearestOf(simple, known) ?? known.find((flag) => flag.startsWith(simple) && isPartOf(flag)) ?? known.find(isPartOf);
    const problem = isWords ? `There is no flag ${typed}.` : `Argument ${index + 2} is not a known flag.`;
    return new UsageError(nearest === undefined ? problem : `${problem} Did you mean --${nearest}?`);
}
function parseCall(args, command) {
    const known = new Map(Object.entries({ ...command.flags, help: HELP }));
    const options = Object.fromEntries([...known].map(([name, { value, short }]) => [
        name,
        { type: value === undefined ? 'boolean' : 'string', ...(short && { short }) },
    ]));
    const { tokens, positionals } = (0,external_node_util_namespaceObject.parseArgs)({
        args: [...args],
        options,
        strict: false,
        allowPositionals: true,
        tokens: true,
    });
    const flags = new Map();
    for (const token of tokens) {
        if (token.kind !== 'option')
            continue;
        const { name, value } = token;
        const flag = known.get(name);
        if (flag === undefined)
            throw unknownFlag(args[token.index]?.split('=')[0] ?? '', token.index, [...known.keys()]);
        if (flag.value === undefined && value !== undefined)
            throw new UsageError(`--${name} takes no value.`);
        const isNextFlag = !token.inlineValue && value?.startsWith('--') && known.has(value.slice(2).replace(/=[^]*/, ''));
        if (flag.value !== undefined && (value === undefined || isNextFlag))
            throw new UsageError(`--${name} needs a value.`);
        flags.set(name, [...(flags.get(name) ?? []), value ?? 'true']);
    }
    return { operands: positionals, flags };
}
function helpOf({ usage, description, flags }) {
    const lines = Object.entries({ ...flags, help: HELP }).map(([name, flag]) => `  ${flag.short ? `-${flag.short}, ` : ''}--${name}${flag.value ? ` ${flag.value}` : ''}\n      ${flag.description}`);
    return `Usage: ${usage}\n\n${description}\n\n${lines.join('\n')}\n`;
}

;// CONCATENATED MODULE: ./src/job/in-memory.ts





class BytesMedium {
    bytes;
    shown;
    parts = [];
    constructor(bytes, shown) {
        this.bytes = bytes;
        this.shown = shown;
    }
    items({ options: { format, headings }, content }) {
        for (const heading of headings) {
            if (isKeyLike(heading))
                throw nestedAsYaml(heading.label, [heading.text], heading.firstLine);
            throw new Failure('bad-input', `${heading.label}: A heading names files, and here there is only one text. Leave it out.`);
        }
        const { shown, parts } = this;
        const { bytes = this.bytes, encoding } = content ?? {};
        let isEdited = false;
        const output = {
            write(part, edited) {
                isEdited ||= edited;
                parts.push(Buffer.from(part));
            },
            finish: () => isEdited,
            close: () => undefined,
        };
        const file = { name: '', shown, named: format };
        return [
            { file, target: '', isInPlace: false, encoding, open: () => new ByteReader(bytes, shown), output: () => output },
        ];
    }
}
class TextMedium {
    mayBeIdle = true;
    #bytes;
    #encoding;
    constructor(text) {
        const codec = text.isWellFormed() ? UTF8 : UTF16LE;
        const bom = text.startsWith('\uFEFF') ? codec.byteLength('\uFEFF') : 0;
        this.#bytes = new BytesMedium(codec.encode(text), '');
        this.#encoding = knownEncoding(codec, bom);
    }
    get text() {
        return this.#encoding.codec.decode(Buffer.concat(this.#bytes.parts));
    }
    items(context) {
        const { options, content } = context;
        if (content !== undefined)
            throw new Failure('bad-input', 'The template option writes files. Use fillFiles, or give the template as the text.');
        const format = options.format === 'auto' ? 'text' : options.format;
        return this.#bytes
            .items({ ...context, options: { ...options, format } })
            .map((item) => ({ ...item, encoding: this.#encoding }));
    }
}

;// CONCATENATED MODULE: ./src/cli/terminal.ts




function say(lines) {
    if (lines.length > 0)
        process.stderr.write(`${lines.map(printable).join('\n')}\n`);
}
function isOnTerminal() {
    return process.stderr.isTTY && process.env.TERM !== 'dumb';
}
const [BOLD, RED, GREEN] = [1, 31, 32];
function coloured(line) {
    const style = /^(?:---|\+\+\+)/.test(line) ? BOLD : line.startsWith('-') ? RED : GREEN;
    return `\x1B[${style}m${line}\x1B[0m`;
}
function sayDiff(result) {
    const { lines, note } = diffText(result);
    const shown = isOnTerminal() && !process.env.NO_COLOR ? lines.map(coloured) : lines;
    if (lines.length > 0)
        process.stderr.write(`${[...shown, ...note].join('\n')}\n`);
}
function summaryOf(result) {
    return tablesOf(result).flatMap(({ title, rows, total }) => [
        `${title}:`,
        ...rows.map((cells) => `  ${cells.join(': ')}`),
        ...(total > rows.length ? [`  ${total - rows.length} more are not listed.`] : []),
    ]);
}
function lineOf({ level, place, text }) {
    return `${prefixOf(place) || 'infill: '}${level}: ${text}`;
}
function print(output) {
    return new Promise((resolve, reject) => {
        process.stdout.write(output, (error) => {
            if (!error)
                resolve(true);
            else if (error.code === 'EPIPE' || error.code === 'ECONNRESET')
                resolve(false);
            else
                reject(fault('written', error.code ?? 'EIO', 'standard output'));
        });
    });
}
function quietStreams() {
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
}

;// CONCATENATED MODULE: ./src/cli/progress.ts



const QUIET_MS = 1000;
const CLEAR_LINE = '\r\x1B[K';
async function runWithProgress(options, medium, signal) {
    const start = Date.now();
    let isShown = false;
    const onProgress = ({ visited, matched, replaced }) => {
        const elapsed = Date.now() - start;
        if (elapsed < QUIET_MS || !isOnTerminal())
            return;
        isShown = true;
        const done = `${visited} of ${count(matched, 'file')}, ${count(replaced, 'value')}`;
        process.stderr.write(`${CLEAR_LINE}${done}, ${Math.floor(elapsed / 1000)} s`);
    };
    try {
        return await run(options, medium, { environment: process.env, signal, onProgress });
    }
    finally {
        if (isShown)
            process.stderr.write(CLEAR_LINE);
    }
}

;// CONCATENATED MODULE: ./src/cli/standard-input.ts


async function readStandardInput() {
    const chunks = [];
    let size = 0;
    for await (const chunk of process.stdin) {
        if ((size += chunk.length) > MAX_STRUCTURED_BYTES)
            throw tooLarge(MAX_STRUCTURED_BYTES, 'a template on standard input', 'Split it, or give it as a file');
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}

;// CONCATENATED MODULE: ./src/cli/pipe.ts







const ABOUT_FILES = ['output-directory', 'strip-suffix', 'json'];
function check({ flags }, options) {
    if (options.files.length > 1)
        throw new UsageError('With - the template is standard input. Give no other file.');
    const flag = ABOUT_FILES.find((name) => flags.has(name));
    if (flag !== undefined)
        throw new UsageError(`With - the result goes to standard output. Leave out --${flag}.`);
    if (options.formatsByGlob.length > 0)
        throw new UsageError('With - there is no file for a glob to match. Give --format one format.');
    if ([...options.variableFiles, ...options.secretFiles].some((file) => /^(?:-|\/dev\/(?:stdin|fd\/0))$/.test(file)))
        throw new UsageError('With - standard input holds the template. Give the variables in another pipe or a file.');
}
async function fillPipe(call, options) {
    check(call, options);
    const medium = new BytesMedium(newContentOf(options) === undefined ? await readStandardInput() : Buffer.alloc(0), 'standard input');
    const result = await runWithProgress(options, medium);
    say([...result.messages.map(lineOf), ...unlistedNote(result)]);
    sayDiff(result);
    if (call.flags.has('summary'))
        say(summaryOf(result));
    for (const part of options.dryRun || result.failed ? [] : medium.parts)
        if (!(await print(part)))
            break;
    return result.failed ? 1 : 0;
}

;// CONCATENATED MODULE: ./src/cli/files.ts













function flagOf({ kind, choices, description, default: usual }) {
    if (kind === 'boolean')
        return { description };
    const repeats = kind === 'text' ? '' : ' May be repeated.';
    const preset = usual === undefined ? '' : ` Default: "${usual.replaceAll('\n', '" and "')}".`;
    return {
        value: choices?.join('|') ?? (kind === 'maps' ? 'MAP' : 'VALUE'),
        description: description + repeats + preset,
    };
}
async function optionsOf({ operands, flags }) {
    try {
        const options = readOptions((name) => [...(name === 'files' ? operands : []), ...(flags.get(name) ?? [])]);
        if (options.files.length === 0 && options.usesFiles)
            throw new UsageError('Give at least one glob of files to fill.');
        await namedCodec(options.encoding);
        return options;
    }
    catch (error) {
        throw error instanceof UsageError ? error : new UsageError(expected(error).message);
    }
}
const files = {
    usage: 'infill files GLOB... [--INPUT VALUE]...',
    description: 'Fills placeholders in files, or sets values by their paths. It changes all the files or none.\n' +
        'Quote globs, so that the shell leaves them alone. With - for a glob, it fills standard input to standard output.\n\n' +
        "Example: infill files 'deploy/*.yml' --variables tag=v2 --strict --dry-run --diff",
    flags: {
        ...Object.fromEntries(Object.entries(INPUTS).map(([name, input]) => [name, flagOf(input)])),
        json: { description: "Print the action's outputs as one JSON object." },
    },
    async run(call) {
        const options = await optionsOf(call);
        if (options.files.includes('-') && !exists('-'))
            return fillPipe(call, options);
        const result = await runWithProgress(options, new FilesMedium(), abortOnSignals());
        const outcome = [...pathLines(result), ...(result.dryRun ? changedFileLines(result) : [])];
        say([...result.messages.map(lineOf), ...unlistedNote(result)]);
        sayDiff(result);
        say([...(call.flags.has('summary') ? summaryOf(result) : outcome), headline(result)]);
        if (call.flags.has('json'))
            await print(`${JSON.stringify(outputsOf(result))}\n`);
        return result.failed ? 1 : 0;
    },
};

;// CONCATENATED MODULE: external "node:tty"
const external_node_tty_namespaceObject = require("node:tty");
;// CONCATENATED MODULE: ./src/library/drop-ins/own-child.ts

function ownChild(node, key) {
    if (node instanceof Map)
        return childOf(node, key);
    if (typeof node !== 'object' || node === null || node instanceof Decimal || !Object.hasOwn(node, key))
        return undefined;
    const child = Reflect.get(node, key);
    return typeof child === 'function' ? undefined : child;
}

;// CONCATENATED MODULE: ./src/library/drop-ins/json-strings.ts





function stringFiller(maps, syntax, data) {
    const { pairs, defaultSeparator, nullish } = syntax;
    const isNullish = (value) => nullish.some((each) => typeof each === typeof value && data.textOf(each) === data.textOf(value));
    const find = (name) => {
        const spellings = name === name.trim() ? [name] : [name.trim(), name];
        const found = spellings.flatMap((spelling) => maps.map((map) => walk(map, spelling, '.', ownChild)));
        const usable = found.filter((value) => value !== undefined && !isNullish(value));
        return usable.findLast((value) => value !== null) ?? usable[0];
    };
    const scanner = new Scanner(pairs, (inner, { start }) => {
        const whole = find(inner);
        if (whole !== undefined)
            return { known: true, value: whole };
        if (inner.includes(start))
            return undefined;
        const cut = inner.indexOf(defaultSeparator);
        if (cut <= 0)
            return looksLikeName(inner.trim(), '.') ? { known: false } : undefined;
        const value = find(inner.slice(0, cut));
        return value === undefined
            ? { known: false, fallback: inner.slice(cut + defaultSeparator.length) }
            : { known: true, value };
    });
    return (text) => {
        const filled = scanner.scan(text).placeholders.filter(({ tag }) => tag.known || tag.fallback !== undefined);
        const [first] = filled;
        if (first === undefined || first.end - first.start < text.length) {
            return applyEdits(text, filled.map(({ start, end, tag }) => ({ start, end, content: tag.fallback ?? data.textOf(tag.value) })));
        }
        const { value, fallback } = first.tag;
        const typed = fallback === undefined ? data.copy(value) : data.parse(fallback);
        return typed === undefined ? fallback : typed;
    };
}

;// CONCATENATED MODULE: ./src/cli/read-json.ts




async function readJson(name, bytes, mayBeEmpty = true) {
    try {
        watchHeap();
        const text = await read_text_decodeText(bytes());
        if (!mayBeEmpty && text.trim() === '')
            throw new Failure('malformed', 'This is empty. Give a JSON template.');
        return parseJson(text);
    }
    catch (error) {
        throw inFile(error, name);
    }
}

;// CONCATENATED MODULE: ./src/cli/json.ts












const EXACT_DATA = { copy: (value) => value, textOf: (value) => textOf(value), parse: tryJson };
async function piped() {
    const bytes = (0,external_node_tty_namespaceObject.isatty)(0) ? undefined : await readStandardInput();
    return bytes !== undefined && /\S/.test(bytes.toString('latin1')) ? bytes : undefined;
}
const json_json = {
    usage: 'infill json [TEMPLATE] [MAP]...',
    description: 'Prints a JSON template on one line, with its {{name}} and <<name>> filled from JSON files.\n' +
        'Later maps win. When standard input holds the template, every argument is a map.\n' +
        "It takes the place of json-placeholder-replacer's jpr command. To keep a file's layout, use infill files.\n\n" +
        `Example: echo '{"port": "{{db.port}}"}' | infill json values.json`,
    flags: {},
    async run({ operands }) {
        const input = await piped();
        const files = [...operands];
        const name = input === undefined ? files.shift() : 'standard input';
        if (name === undefined)
            throw new UsageError('Give a template, as a file or on standard input.');
        const template = await readJson(name, () => input ?? readBytes(name, MAX_STRUCTURED_BYTES, 'a template'), false);
        const maps = [];
        for (const file of files)
            maps.push(await readJson(file, () => readBytes(file)));
        const fill = stringFiller(maps, { pairs: DEFAULT_DELIMITERS.map(parseDelimiters), defaultSeparator: ':', nullish: [] }, EXACT_DATA);
        await print(`${serialize(mapLeaves(template, (leaf) => (typeof leaf === 'string' ? fill(leaf) : leaf)))}\n`);
        return 0;
    },
};

;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = require("node:stream");
;// CONCATENATED MODULE: ./src/library/drop-ins/swap-directive-template.ts
class SwapDirectiveTemplate {
    start;
    separator;
    end;
    constructor(start, separator, end) {
        this.start = start;
        this.separator = separator;
        this.end = end;
        if ([start, separator, end].some((token) => typeof token !== 'string' || token === '')) {
            throw new TypeError('A template has three tokens, none of them empty: start, separator and end.');
        }
    }
    static fromString(template) {
        const [start, separator, end, ...extra] = template.match(/\S+/g) ?? [];
        if (start === undefined || separator === undefined || end === undefined || extra.length > 0) {
            throw new TypeError(`The template has too ${end === undefined ? 'few' : 'many'} tokens. ` +
                'Give three with spaces between, start, separator and end, as in "<! . !>".');
        }
        return new SwapDirectiveTemplate(start, separator, end);
    }
}

;// CONCATENATED MODULE: ./src/library/drop-ins/swapper.ts





class SwapError extends TypeError {
    place;
    constructor(message, place) {
        super(message);
        this.place = place;
    }
}
const PIECE = 64 * 1024;
const toBytes = (text) => Buffer.from(text).toString('latin1');
const fromBytes = (bytes) => Buffer.from(bytes, 'latin1').toString();
function swapper_child(node, key) {
    return ownChild(node, key) ?? ownChild(node, key.trim()) ?? undefined;
}
function leafText(node) {
    if (node instanceof Decimal)
        return node.spelling;
    return ['string', 'number', 'boolean', 'bigint'].includes(typeof node) ? String(node) : undefined;
}
function diagnose(data, path, separator) {
    let node = data;
    for (const key of path.split(separator)) {
        if (leafText(node) !== undefined)
            return `The path "${path}" tries to index into a leaf value with "${key}". Shorten it.`;
        node = swapper_child(node, key);
        if (node === undefined)
            return `There is a missing or non-existent key "${key}" in the path "${path}". Add it to the data.`;
    }
    return `The path "${path}" ends on an object and didn't reach a leaf value. Add the rest of the path.`;
}
class Swapper {
    #scanner;
    #held = '';
    #cursor = new Cursor((bytes) => bytes.replace(/[\x80-\xBF]+/g, '').length);
    constructor({ start, separator, end }, data) {
        this.#scanner = new Scanner([{ start: toBytes(start), separator, end: toBytes(end) }], (inner) => {
            const path = fromBytes(inner).trim();
            if (path === '')
                return undefined;
            const text = leafText(walk(data, path, separator, swapper_child));
            return text === undefined
                ? { known: true, fault: diagnose(data, path, separator) }
                : { known: true, bytes: toBytes(text) };
        });
    }
    *swap(chunk, final) {
        for (let at = 0; at < chunk.length; at += PIECE)
            yield* this.#swap(chunk.toString('latin1', at, at + PIECE), false);
        if (final)
            yield* this.#swap('', true);
    }
    *#swap(piece, final) {
        const text = this.#held + piece;
        const { placeholders, settled } = this.#scanner.scan(text, final);
        let output = '';
        let copied = 0;
        for (const { start, end, tag } of placeholders) {
            if ('fault' in tag) {
                this.#cursor.pass(text.slice(0, start));
                throw new SwapError(tag.fault, this.#cursor.place);
            }
            output += text.slice(copied, start) + tag.bytes;
            copied = end;
            if (output.length < PIECE)
                continue;
            yield Buffer.from(output, 'latin1');
            output = '';
        }
        output += text.slice(copied, settled);
        this.#held = text.slice(settled);
        this.#cursor.pass(text.slice(0, settled));
        if (output !== '')
            yield Buffer.from(output, 'latin1');
    }
}

;// CONCATENATED MODULE: ./src/cli/text.ts

















function either({ flags }, kind) {
    const [file, inline] = [flags.get(`${kind}-file`)?.at(-1), flags.get(`${kind}-inline`)?.at(-1)];
    if (file !== undefined && inline !== undefined)
        throw new UsageError(`Give --${kind}-file or --${kind}-inline, not both.`);
    return { file, inline };
}
function templateOf({ flags }) {
    const template = flags.get('template')?.at(-1);
    if (template === undefined)
        throw new UsageError('Give --template, such as --template "<! . !>".');
    try {
        return SwapDirectiveTemplate.fromString(template);
    }
    catch (error) {
        throw new UsageError(error.message);
    }
}
function text_open({ file, inline }) {
    if (file !== undefined)
        return { name: file, stream: (0,external_node_fs_namespaceObject.createReadStream)(file) };
    if (inline !== undefined)
        return { name: '--input-inline', stream: external_node_stream_namespaceObject.Readable.from([Buffer.from(inline)]) };
    return { name: 'standard input', stream: process.stdin };
}
async function pour({ name, stream }, swapper, sink) {
    const put = async (pieces) => {
        for (const piece of pieces)
            if (!(await sink(piece)))
                return false;
        return true;
    };
    try {
        for await (const chunk of stream)
            if (!(await put(swapper.swap(chunk, false))))
                return;
        await put(swapper.swap(Buffer.alloc(0), true));
    }
    catch (error) {
        if (error instanceof SwapError)
            throw new Failure('bad-value', error.message, { file: name, ...error.place });
        const code = codeOf(error);
        throw code === undefined ? error : fault('read', code, name);
    }
}
async function pourIntoFile(input, swapper, file) {
    const signal = abortOnSignals();
    const transaction = new Transaction((notice) => say([lineOf(messageOf(notice))]));
    const target = { real: realPath(external_node_path_default().resolve(file)), shown: file };
    try {
        const draft = new Draft({ target, inPlace: undefined, transaction, mode: modeOfNewFile });
        try {
            await pour({ ...input, stream: (0,external_node_stream_namespaceObject.addAbortSignal)(signal, input.stream) }, swapper, (bytes) => (draft.write(bytes, true), true));
            draft.finish();
        }
        finally {
            draft.close();
        }
        transaction.commit();
    }
    catch (error) {
        throw signal.aborted ? interrupted() : error;
    }
    finally {
        transaction.rollBack();
    }
}
const text_text = {
    usage: 'infill text --template TEMPLATE --data-file FILE [FLAG]...',
    description: 'Copies any text, with placeholders of your own style filled from JSON and nothing escaped.\n' +
        'A name that is missing, or whose value is an object, fails the run.\n' +
        'It takes the place of the swapem command. To escape values for their file, use infill files.\n\n' +
        `Example: echo 'color: <! theme.red !>' | infill text -t '<! . !>' --data-file values.json`,
    flags: {
        template: {
            value: 'TEMPLATE',
            short: 't',
            description: 'The style of a placeholder: its start, what stands between the steps of a name, and its end, as in "<! . !>".',
        },
        'data-file': { value: 'FILE', description: 'The values, as a JSON file.' },
        'data-inline': { value: 'JSON', description: 'The values, as JSON text.' },
        'input-file': { value: 'FILE', description: 'The file to fill. Default: standard input.' },
        'input-inline': { value: 'TEXT', description: 'The text to fill.' },
        output: { value: 'FILE', short: 'o', description: 'The file to write. Default: standard output.' },
    },
    async run(call) {
        if (call.operands.length > 0)
            throw new UsageError('This command takes only flags. Quote a value that holds spaces.');
        const template = templateOf(call);
        const [{ file, inline }, source] = [either(call, 'data'), either(call, 'input')];
        if (file === undefined && inline === undefined)
            throw new UsageError('Give --data-file or --data-inline.');
        const data = await readJson(file ?? '--data-inline', () => file === undefined ? Buffer.from(inline ?? '') : readBytes(file));
        const swapper = new Swapper(template, data);
        const output = call.flags.get('output')?.at(-1);
        await (output === undefined ? pour(text_open(source), swapper, print) : pourIntoFile(text_open(source), swapper, output));
        return 0;
    },
};

;// CONCATENATED MODULE: ./src/cli/main.ts









const main_COMMANDS = new Map(Object.entries({ files: files, json: json_json, text: text_text }));
const OVERVIEW = `Usage: infill COMMAND [ARGUMENT]...

Fills placeholders such as {{db.host}}. The first argument must be files, json or text.

${[...main_COMMANDS.values()].map(({ usage, description }) => `  ${usage}\n      ${description.split('\n')[0]}`).join('\n')}
  infill help [COMMAND]
      Shows this, or the flags of a command.
  infill --version
      Shows the version.

The exit status is 0, 1 for a failed run, or 2 for a wrong call.
`;
function answerTo(name, [topic = '']) {
    if (['--version', '-v', '-V', 'version'].includes(name))
        return `${version_VERSION}\n`;
    const subject = main_COMMANDS.get(topic);
    if (['--help', '-h', 'help'].includes(name))
        return subject === undefined ? OVERVIEW : helpOf(subject);
    const nearest = nearestOf(name, [...main_COMMANDS.keys(), 'help', '--version']);
    throw new UsageError(`The first argument must be files, json or text.${nearest ? ` Did you mean ${nearest}?` : ''}`);
}
async function answer([name = '', ...args]) {
    quietStreams();
    watchHeap();
    const command = main_COMMANDS.get(name);
    try {
        if (name === '') {
            process.stderr.write(OVERVIEW);
            return 2;
        }
        if (command === undefined) {
            await print(answerTo(name, args));
            return 0;
        }
        const call = parseCall(args, command);
        if (!call.flags.has('help'))
            return await command.run(call);
        await print(helpOf(command));
        return 0;
    }
    catch (error) {
        if (error instanceof UsageError) {
            say([
                lineOf({
                    level: 'error',
                    place: {},
                    text: `${error.message} See "infill${command ? ` ${name}` : ''} --help".`,
                }),
            ]);
            return 2;
        }
        const { message, place } = asFailure(error);
        say([lineOf({ level: 'error', place, text: message })]);
        return 1;
    }
}
async function main_main(args) {
    process.exitCode = await answer(args);
}

;// CONCATENATED MODULE: ./src/library/fill.ts












const MAX_ERRORS_SHOWN = 10;
function fill_asText(name, value) {
    if (INPUTS[name].kind !== 'maps' || typeof value !== 'object')
        return String(value);
    try {
        return JSON.stringify(value, (_, item) => {
            if (item instanceof Map)
                return Object.fromEntries(item);
            if (item instanceof Set)
                return [...item];
            return typeof item === 'bigint' ? String(item) : item;
        });
    }
    catch {
        throw new Failure('bad-input', `The ${name} option holds a cycle, or is nested too deeply. Give data that JSON can hold.`);
    }
}
function fill_optionsOf(given) {
    const texts = new Map();
    for (const [key, value] of Object.entries(given)) {
        const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
        if (key === 'signal')
            continue;
        if (!isInput(name))
            throw new Failure('bad-input', `There is no option "${key}". The options are the action's inputs, in camelCase.`);
        const entries = [value].flat();
        texts.set(name, entries.filter((entry) => entry !== undefined && entry !== null).map((entry) => fill_asText(name, entry)));
    }
    const set = [given.set ?? []].flat().flatMap((each) => {
        if (typeof each === 'object')
            return [asMap(parseJson(fill_asText('set', each)))];
        return typeof each === 'string' && each.trim() !== '' ? [each] : [];
    });
    return readOptions((name) => texts.get(name) ?? [], set);
}
function warningsOf({ messages }) {
    const line = ({ place, text }) => prefixOf(place) + text;
    const errors = messages.filter(({ level }) => level === 'error');
    if (errors[0] === undefined)
        return messages.map(line);
    throw new InfillError(errors.slice(0, MAX_ERRORS_SHOWN).map(line).join('\n'), errors[0].place);
}
function diffOf(result) {
    const { lines, note } = diffText(result);
    return result.diff === undefined ? {} : { diff: [...lines, ...note].map((line) => `${line}\n`).join('') };
}
async function fillFiles(options) {
    const result = await run(fill_optionsOf(options), new FilesMedium(), { environment: process.env, signal: options.signal });
    return {
        changed: result.changed.length > 0,
        changedFiles: result.changed.map(({ file }) => file),
        replacedCount: result.replacedCount,
        unresolvedCount: result.unresolvedCount,
        unresolved: outputsOf(result).unresolved,
        warnings: warningsOf(result),
        ...diffOf(result),
    };
}
async function fillText(text, options = {}) {
    const medium = new TextMedium(text);
    const result = await run(fill_optionsOf(options), medium, { environment: process.env });
    return {
        text: medium.text,
        replacedCount: result.replacedCount,
        unresolvedCount: result.unresolvedCount,
        unresolved: result.unresolved.map(({ name, line, column }) => ({ name, line, column })),
        warnings: warningsOf(result),
        ...diffOf(result),
    };
}

;// CONCATENATED MODULE: ./src/library/drop-ins/json-placeholder-replacer.ts



function parse(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
const isObject = (value) => typeof value === 'object';
function copy(value) {
    if (!isObject(value))
        return value;
    try {
        return JSON.parse(JSON.stringify(value));
    }
    catch {
        return structuredClone(value);
    }
}
function json_placeholder_replacer_textOf(value) {
    return isObject(value) ? JSON.stringify(value) : String(value);
}
const PLAIN_DATA = { copy, parse, textOf: json_placeholder_replacer_textOf };
function readMap(map) {
    const read = typeof map === 'string' ? parse(map) : map;
    if (read === undefined && typeof map === 'string') {
        throw new Failure('bad-input', 'Invalid JSON string given as a variable map. Correct it, or give an object.');
    }
    return read;
}
class JsonPlaceholderReplacer {
    syntax;
    maps = [];
    constructor(options = {}) {
        const { begin, end, defaultValueSeparator = ':', nullishValues = [] } = options;
        const tags = options.delimiterTags ?? (begin !== undefined && end !== undefined ? [{ begin, end }] : undefined);
        if (tags?.some((tag) => !tag.begin || !tag.end)) {
            throw new Failure('bad-input', 'Each of delimiterTags needs a begin and an end that are not empty.');
        }
        const pairs = tags?.map((tag) => ({ start: tag.begin, separator: '.', end: tag.end })) ??
            DEFAULT_DELIMITERS.map(parseDelimiters);
        this.syntax = { pairs, defaultSeparator: defaultValueSeparator, nullish: nullishValues };
    }
    addVariableMap(map) {
        this.maps.push(readMap(map));
        return this;
    }
    setVariableMap(...maps) {
        this.maps = maps.map(readMap);
        return this;
    }
    replace(json) {
        return this.fill(json, this.maps);
    }
    replaceWith(json, ...maps) {
        return this.fill(json, maps.map(readMap));
    }
    fill(json, maps) {
        const fillString = stringFiller(maps, this.syntax, PLAIN_DATA);
        const holder = { json };
        const nodes = new Set([holder]);
        for (const node of nodes) {
            for (const [key, item] of Object.entries(node)) {
                if (typeof item === 'object' && item !== null && !ArrayBuffer.isView(item))
                    nodes.add(item);
                const filled = typeof item === 'string' ? fillString(item) : item;
                if (!Object.is(filled, item))
                    node[key] = filled;
            }
        }
        return holder.json;
    }
}

;// CONCATENATED MODULE: ./src/library/drop-ins/swap-transform.ts


class SwapTransform extends external_node_stream_namespaceObject.Transform {
    swapper;
    unread;
    surrogate = '';
    constructor({ template, swapData }) {
        super({ decodeStrings: false });
        this.swapper = new Swapper(template, swapData);
    }
    _transform(chunk, encoding, done) {
        this.unread = { pieces: this.swapper.swap(this.bytesOf(chunk, encoding), false), done };
        this.pump();
    }
    _flush(done) {
        this.unread = { pieces: this.swapper.swap(Buffer.from(this.surrogate), true), done };
        this.pump();
    }
    _read(size) {
        this.pump();
        if (this.unread === undefined)
            super._read(size);
    }
    bytesOf(chunk, encoding) {
        const held = this.surrogate;
        if (typeof chunk === 'string' && /^utf-?8$/i.test(encoding)) {
            const text = held + chunk;
            this.surrogate = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '';
            return Buffer.from(text.slice(0, text.length - this.surrogate.length));
        }
        this.surrogate = '';
        const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;
        return held === '' ? bytes : Buffer.concat([Buffer.from(held), bytes]);
    }
    pump() {
        while (this.unread !== undefined) {
            const { pieces, done } = this.unread;
            let piece;
            let failure;
            try {
                piece = pieces.next().value;
            }
            catch (error) {
                failure = error;
            }
            if (piece === undefined) {
                this.unread = undefined;
                done(failure);
                return;
            }
            if (!this.push(piece))
                return;
        }
    }
}

;// CONCATENATED MODULE: ./src/library/index.ts






;// CONCATENATED MODULE: ./src/index.ts




module.exports = __webpack_exports__;
/******/ })()
;