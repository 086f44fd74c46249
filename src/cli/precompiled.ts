import type { Script } from 'node:vm';
import { packageFile } from '../paths.js';
import type { ask } from './ask.js';

// An import of these would first load all that they can export.
const { readFileSync } = process.getBuiltinModule('node:fs');
const { pathToFileURL } = process.getBuiltinModule('node:url');
const vm = process.getBuiltinModule('node:vm');

/**
 * Compiling the calculator takes longer than answering with it. So the build also writes it as one script, with V8's
 * compiled code beside it. Another version of Node rejects that code, and compiles the script as usual.
 */
export const SCRIPT = 'dist/ask.cjs';
export const COMPILED = 'dist/ask.cache';

export function loadAsk(cachedData: Buffer | undefined): { ask: typeof ask | undefined; script: Script } {
  const filename = packageFile(SCRIPT);
  const script = new vm.Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  const module: { exports: { ask?: typeof ask } } = { exports: {} };
  script.runInThisContext()(module, process.getBuiltinModule, pathToFileURL(filename).href);
  return { ask: module.exports.ask, script };
}

/** It holds only what a question in words needs: no files, charts or schedules. */
export function precompiledAsk(): typeof ask | undefined {
  return loadAsk(readFileSync(packageFile(COMPILED))).ask;
}
