// ncc gives each export a getter, and leaves each module to be compiled twice. Both are slow in a short run.
import { parse } from 'acorn';

const isExportCall = ({ expression }) =>
  /^__(?:nccwpck|webpack)_require__$/.test(expression?.callee?.object?.name) && expression.callee.property.name === 'd';

/** The functions in `{ 123: (module, exports, require) => { … } }`. Each is one module. */
function* modulesIn(node) {
  if (node.type === 'Property' && typeof node.key.value === 'number' && /Function/.test(node.value.type)) {
    yield node.value;
    return;
  }
  for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') yield* modulesIn(child);
}

function rewritten(code, { params, body }) {
  const source = ({ start, end }) => code.slice(start, end);
  const assignments = body.body.filter(isExportCall).flatMap(({ expression }) => {
    const [exports, { properties }] = expression.arguments;
    return properties.map(({ key, value }) => `${source(exports)}.${key.name ?? key.value} = ${source(value.body)};`);
  });
  const statements = body.body.filter((statement) => !isExportCall(statement)).map(source);
  return `(function (${params.map(source).join(', ')}) {\n${[...statements, ...assignments].join('\n')}\n})`;
}

/**
 * Makes each module assign its exports when it has run, which is right as long as no export is assigned again and no
 * module uses one of a cycle while it loads. The parentheses tell V8 to compile the module at once.
 */
export function withPlainExports(code) {
  let result = '';
  let copied = 0;
  for (const module of modulesIn(parse(code, { ecmaVersion: 'latest' }))) {
    result += code.slice(copied, module.start) + rewritten(code, module);
    copied = module.end;
  }
  return withShortNames(result + code.slice(copied));
}

/** Drops the bundler's long names, and its `(0, module.name)(…)`, which only keeps `this` from a plain function. */
function withShortNames(code) {
  return code
    .replace(/\b__(?:nccwpck|webpack)_require__\b/g, '$load')
    .replace(/\b__webpack_exports__\b/g, '$exports')
    .replace(/\b__unused_webpack_(module|exports)\b/g, '_$1')
    .replace(/__WEBPACK_IMPORTED_MODULE_(\d+)__/g, '$$$1')
    .replace(/(?<![\w$.)\]])\(0, ([\w$]+\.[\w$]+)\)\(/g, '$1(');
}
