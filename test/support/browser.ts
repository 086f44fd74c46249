import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { CLI, launch } from './process.js';

export function launchChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error('Chromium is not on PATH. On Debian: apt-get install chromium');
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
}

export async function launchSandbox() {
  const sandbox = launch([CLI, 'serve'], { env: { PORT: '0' } });
  const [url] = await sandbox.printed(/http:\S+/);
  const stop = async () => {
    sandbox.child.kill('SIGTERM');
    await sandbox.exited;
  };
  return { url, stop };
}
