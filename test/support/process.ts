import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const CLI = resolve('dist/cli.js');

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'impliedrate-'));
}

interface Options {
  env?: Record<string, string>;
  cwd?: string;
  input?: string | Buffer;
}

/** Runs Node with only the given settings, away from any .env of the developer's own. */
export function launch(args: string[], { env = {}, cwd = tmpdir(), input = '' }: Options = {}) {
  const child = spawn(process.execPath, args, { cwd, env: { PATH: process.env.PATH, ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output.stdout += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    output.stderr += text;
  });
  child.stdin.on('error', () => undefined).end(input);
  const exited = new Promise<{ status: number | null; stdout: string; stderr: string }>((done) =>
    child.on('close', (status) => done({ status, ...output })),
  );
  const printed = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((done, fail) => {
      const look = () => {
        const match = pattern.exec(output.stdout);
        if (match) done(match);
      };
      child.stdout.on('data', look);
      look();
      exited.then(({ stderr }) => fail(new Error(`It exited first: ${stderr}`)));
    });
  return { child, output, exited, printed };
}

export function runCli(args: string[], options?: Options) {
  return launch([CLI, ...args], options).exited;
}

/** The built app in a process of its own, once it says that it is ready. */
export async function serve(env: Record<string, string>, script = [CLI, 'serve']) {
  const app = launch(script, { env });
  await app.printed(/ready/);
  const stop = () => {
    app.child.kill('SIGTERM');
    return app.exited;
  };
  return { ...app, stop };
}
