import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { SCRIPT } from '../src/cli/precompiled.js';

const resolve = createRequire(import.meta.url).resolve;
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// What a plain answer needs is bundled, because loading many small files is most of its time.
// chartjs-node-canvas is bundled so that installs never ask for the Cairo-based canvas it depends on.
const BUNDLED = ['zod', 'fastest-levenshtein', 'csv-parse'];
const external = Object.keys(dependencies).filter((name) => !BUNDLED.includes(name));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    commands: 'src/cli/commands.ts',
    index: 'src/index.ts',
    'chart-worker': 'src/chart/worker.ts',
    'solve-worker': 'src/jobs/worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external,
  banner: {
    js: "import { createRequire as __requireFrom } from 'node:module'; const require = __requireFrom(import.meta.url);",
  },
  logLevel: 'warning',
});

copyFileSync('src/read/prose/weights.txt', 'dist/weights.txt');

// The launcher stands alone, since each file that it would import costs a few milliseconds.
await build({
  entryPoints: { cli: 'src/cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['./commands.js'],
  logLevel: 'warning',
});
chmodSync('dist/cli.js', 0o755);

await build({
  entryPoints: ['src/cli/ask.ts'],
  outfile: SCRIPT,
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  banner: { js: '(function (module, require, scriptUrl) { "use strict";' },
  define: { 'import.meta.url': 'scriptUrl' },
  footer: { js: '})' },
  plugins: [
    {
      name: 'leave out what is loaded on demand',
      setup: (bundle) =>
        bundle.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
    },
  ],
  logLevel: 'warning',
});
execFileSync(process.execPath, ['--import', 'tsx', 'scripts/precompile.ts'], {
  stdio: ['ignore', 'ignore', 'inherit'],
});

await build({
  entryPoints: {
    page: 'src/sandbox/page/main.ts',
    style: 'src/sandbox/page/style.css',
    index: 'src/sandbox/page/index.html',
  },
  loader: { '.html': 'copy' },
  outdir: 'dist/sandbox',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
});

mkdirSync('dist/fonts');
const inter = dirname(resolve('@expo-google-fonts/inter/package.json'));
for (const file of ['400Regular/Inter_400Regular.ttf', '600SemiBold/Inter_600SemiBold.ttf']) {
  copyFileSync(join(inter, file), join('dist/fonts', basename(file)));
}

const notices = [...BUNDLED, 'chartjs-node-canvas'].map((name) => {
  const licence = readFileSync(
    join('node_modules', name, name === 'fastest-levenshtein' ? 'LICENSE.md' : 'LICENSE'),
    'utf8',
  );
  return `${name}\n\n${licence}`;
});
writeFileSync(
  'dist/THIRD-PARTY-LICENSES.txt',
  [...notices, `Inter\n\n${readFileSync(join(inter, 'LICENSE_FONT'), 'utf8')}`].join('\n\n---\n\n'),
);

if (!process.argv.includes('--no-types')) {
  const tsc = join(dirname(resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
}
