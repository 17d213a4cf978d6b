import path from 'node:path';
import { workspace } from './workspace.js';

/** Node's flags that run a function before the bundle, to stand in for a system that is not at hand. */
export function preload(setUp, ...args) {
  const root = workspace({ 'preload.cjs': `(${setUp})(require('node:fs'), ...${JSON.stringify(args)});` });
  return ['--require', path.join(root, 'preload.cjs')];
}

/** Makes calls fail. Each fault is `[function, pattern of its paths, code, how many times, after how many good ones]`. */
export function failing(...faults) {
  return preload((fs, list) => {
    for (const [name, pattern, code, times, after = 0] of list) {
      const real = fs[name];
      let calls = 0;
      fs[name] = (...paths) => {
        const fails = new RegExp(pattern).test(paths.join(' ')) && ++calls > after && calls <= after + times;
        if (fails) throw Object.assign(new Error(code), { code, syscall: name });
        return real(...paths);
      };
    }
  }, faults);
}

export const asWindows = () => preload(() => Object.defineProperty(process, 'platform', { value: 'win32' }));
