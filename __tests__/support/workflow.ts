import { parse } from 'yaml';

/** Evaluates what the docs use of GitHub's expressions: a context's property, perhaps inside toJSON. */
function evaluate(expression, contexts) {
  const [, inner] = /^toJSON\((.*)\)$/.exec(expression) ?? [];
  const value = (inner ?? expression).split('.').reduce((object, key) => object?.[key], contexts);
  return inner === undefined ? (value ?? '') : JSON.stringify(value ?? null, null, 2);
}

/** The inputs of the infill step in a workflow or a list of steps, as the runner would pass them. Or its `env`. */
export function inputsOf(text, contexts = {}, key = 'with') {
  const document = parse(text);
  const steps = Array.isArray(document) ? document : Object.values(document.jobs).flatMap((job) => job.steps);
  const step = steps.find(({ uses }) => uses === 'OWNER/infill@v1' || uses === './');
  const paste = (value) =>
    String(value).replace(/\$\{\{ (.*?) \}\}/g, (_, expression) => evaluate(expression, contexts));
  return Object.fromEntries(Object.entries(step[key] ?? {}).map(([name, value]) => [name, paste(value)]));
}
