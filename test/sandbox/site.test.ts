import { request } from 'undici';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CLI, launch, runCli } from '../support/process.js';

let sandbox: ReturnType<typeof launch>;
let url = '';

beforeAll(async () => {
  // HOST is for the live app; the sandbox must ignore it.
  sandbox = launch([CLI, 'serve'], { env: { PORT: '0', HOST: '0.0.0.0' } });
  [url] = await sandbox.printed(/http:\/\/127\.0\.0\.1:\d+/);
});

afterAll(async () => {
  sandbox.child.kill('SIGTERM');
  expect((await sandbox.exited).status).toBe(0);
});

async function status(path: string, headers: Record<string, string> = {}, body?: string, base = url) {
  const response = await request(base + path, { headers, body, method: body ? 'POST' : 'GET' });
  await response.body.dump();
  return response.statusCode;
}

it('serves its page and the health check, on 127.0.0.1 alone', async () => {
  expect([await status('/'), await status('/healthz')]).toEqual([200, 200]);
  if (process.platform === 'linux')
    await expect(status('/', {}, undefined, url.replace('127.0.0.1', '127.0.0.2'))).rejects.toThrow('ECONNREFUSED');
});

it('refuses a foreign Host or Origin, and a post that a plain form could send', async () => {
  const json = { 'content-type': 'application/json' };
  const act = '{"type":"close"}';
  expect(await status('/', { host: 'rebound.example' })).toBe(403);
  expect(await status('/act', { ...json, origin: 'http://other.example' }, act)).toBe(403);
  expect(await status('/act', { 'content-type': 'text/plain' }, act)).toBe(404);
  expect(await status('/act', json, '{')).toBe(400);
  expect(await status('/act', { ...json, origin: url }, act)).toBe(200);
});

it('says so when the port is in use', async () => {
  const { port } = new URL(url);
  expect(await runCli(['serve'], { env: { PORT: port } })).toMatchObject({
    status: 1,
    stderr: `impliedrate: Port ${port} is already in use. Stop what is using it, or set PORT to another port.\n`,
  });
});
