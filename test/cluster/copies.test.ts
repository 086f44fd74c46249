import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Person } from '../../src/sandbox/stand-in/person.js';
import { startStandIn } from '../../src/sandbox/stand-in/stand-in.js';
import { ask, chartWay, imageIn, replyTo } from '../support/bot.js';
import { freePort } from '../support/ports.js';
import { scratchFolder, serve } from '../support/process.js';
import { MODES, type Mode, settingsFor } from '../support/settings.js';

/** Real nginx, with the configuration that the project ships, on other ports. */
async function startNginx(port: number, [first, second]: number[]) {
  const folder = scratchFolder();
  const site = readFileSync('deploy/nginx.conf', 'utf8')
    .replace(':8080', `:${port}`)
    .replace(':3001', `:${first}`)
    .replace(':3002', `:${second}`);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path ${join(folder, name)};`)
    .join('\n');
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {} http { ${temporary} ${site} }`,
  );
  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], {
    stdio: 'ignore',
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  await once(nginx, 'spawn');
  await expect.poll(() => fetch(`http://127.0.0.1:${port}/healthz`).then(({ status }) => status, String)).toBe(200);
  return nginx;
}

async function startTwoCopies(mode: Mode) {
  const standIn = await startStandIn();
  const [front, ...ports] = [await freePort(), await freePort(), await freePort()];
  const PUBLIC_URL = `http://127.0.0.1:${front}`;
  const copies = [];
  for (const port of ports)
    copies.push({ port, ...(await serve({ ...settingsFor(standIn, mode, port), PUBLIC_URL })) });
  const nginx = await startNginx(front, ports);
  if (mode === 'http') standIn.transport.requestUrl = `${PUBLIC_URL}/slack/events`;
  onTestFinished(async () => {
    await Promise.all(copies.map((copy) => copy.stop()));
    nginx.kill();
    await standIn.stop();
    expect(standIn.workspace.violations).toEqual([]);
  });
  return { standIn, first: copies[0], second: copies[1], front };
}

describe.each(MODES)('two copies over %s', (mode) => {
  it("answer each other's buttons and chart links", async () => {
    const { standIn, first, second, front } = await startTwoCopies(mode);
    const [asker, other] = [new Person(standIn, 'U1'), new Person(standIn, 'U2')];
    // Requests alternate, so each copy makes one of these.
    const replies = [await ask(asker, '100 110 1 year'), await ask(asker, '100 120 1 year')];
    for (const reply of replies) {
      const link = imageIn(reply).image_url ?? '';
      const [one, two] = await Promise.all(
        [first, second].map(async ({ port }) =>
          Buffer.from(await (await fetch(link.replace(`:${front}`, `:${port}`))).arrayBuffer()),
        ),
      );
      expect([one?.toString('latin1', 1, 4), one?.equals(two ?? Buffer.alloc(0))]).toEqual(['PNG', true]);
    }
    await first.stop();
    for (const reply of replies)
      expect(await replyTo(other, () => asker.click(reply, 'share'))).toMatchObject({ text: reply.text });
  });

  it('lose nothing that was acknowledged when one stops under load', async () => {
    const { standIn, first } = await startTwoCopies(mode);
    const people = Array.from({ length: 160 }, (_, i) => new Person(standIn, `U${i}X`));
    const sending = [];
    for (const [i, person] of people.entries()) {
      sending.push(person.command(`${1_000 + i} 2000 5 years`));
      if (i === 80) first.child.kill('SIGTERM');
      await sleep(25);
    }
    const acks = await Promise.all(sending);
    expect((await first.exited).status).toBe(0);
    await expect.poll(() => people.filter((person, i) => acks[i]?.ok && person.replies.length !== 1).length).toBe(0);
    expect(people.flatMap(({ replies }) => replies).filter((reply) => !chartWay(reply))).toEqual([]);
    // A socket cannot say "no more, please": a command that crosses its closing frame is never acknowledged.
    expect(acks.filter(({ ok }) => !ok).length).toBeLessThanOrEqual(mode === 'http' ? 0 : 1);
  });
});
