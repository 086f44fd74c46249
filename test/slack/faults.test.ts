import { describe, expect, it } from 'vitest';
import { Solver } from '../../src/jobs/solver.js';
import { Person } from '../../src/sandbox/stand-in/person.js';
import { startStandIn } from '../../src/sandbox/stand-in/stand-in.js';
import { CHANNELS, directChannel } from '../../src/sandbox/stand-in/workspace.js';
import { ask, BY_UPLOAD, buttonsIn, formOf, QUESTION, replyTo, startBot, until, wordsIn } from '../support/bot.js';
import { freePort } from '../support/ports.js';
import { serve } from '../support/process.js';
import { MODES, settingsFor } from '../support/settings.js';

describe('a private reply', () => {
  it.each([
    ['a 5xx', { status: 503 }],
    ['a 429', { status: 429, retryAfter: 1 }],
    ['a 200 that says ok: false', { error: 'internal_error' }],
    ['no answer', { hang: true }],
  ])('arrives once after %s', async (_, mishap) => {
    const { asker, faults, restart } = await startBot();
    faults.fail('response_url', mishap, 1);
    await ask(asker);
    await restart();
    expect(asker.replies.map(({ text, onlyFor }) => [text.slice(0, 6), onlyFor])).toEqual([['20.00%', asker.id]]);
  });

  it('takes another road after a bounded number of 5xx', async () => {
    const { asker, faults, workspace } = await startBot();
    faults.fail('response_url', { status: 500 });
    expect((await ask(asker)).onlyFor).toBe(asker.id);
    expect(workspace.calls.get('response_url')).toBe(2);
  });

  it('goes to the DM when its URL has expired and the bot is not in the channel', async () => {
    const { asker, other, faults } = await startBot();
    faults.expireResponseUrls = true;
    const reply = await ask(asker, QUESTION, CHANNELS.private);
    expect([reply.channel, reply.text.slice(0, 6)]).toEqual([directChannel(asker.id), '20.00%']);
    expect(other.replies).toEqual([]);
  });

  it("replaces a mention's answer that cannot be posted", async () => {
    const { asker, faults } = await startBot();
    faults.fail('chat.postMessage', { error: 'restricted_action' });
    const reply = await replyTo(asker, () => asker.say(`@impliedrate ${QUESTION}`));
    expect([reply.onlyFor, reply.text.slice(0, 6)]).toEqual([asker.id, '20.00%']);
  });
});

describe.each(MODES)('Share over %s', (mode) => {
  it('posts once for a double click', async () => {
    const { asker, other, restart } = await startBot(mode);
    const reply = await ask(asker);
    await Promise.all([asker.click(reply, 'share'), asker.click(reply, 'share')]);
    await until(() => other.replies[0]);
    await asker.click(reply, 'share');
    await restart();
    expect(other.replies).toHaveLength(1);
  });

  it.each([true, false])('does not retry after a 5xx, and says so (posted anyway: %s)', async (afterEffect) => {
    const { asker, other, faults, restart } = await startBot(mode);
    const reply = await ask(asker);
    faults.fail('response_url', { status: 502, afterEffect }, 1);
    await asker.click(reply, 'share');
    await until(() => asker.replies.some(({ text }) => text.includes("didn't confirm")));
    await restart();
    expect(other.replies).toHaveLength(afterEffect ? 1 : 0);
    expect(asker.replies).toContain(reply);
  });

  it('explains an archived channel, keeps the result, and works once it is back', async () => {
    const { asker, other, faults } = await startBot(mode);
    const reply = await ask(asker);
    faults.archived.add(CHANNELS.general);
    expect((await replyTo(asker, () => asker.click(reply, 'share'))).text).toContain('that channel is archived');
    faults.archived.clear();
    await expect.poll(() => asker.click(reply, 'share').then(() => other.replies.length)).toBe(1);
  });
});

describe('modals', () => {
  it('give way to a message when the trigger has expired', async () => {
    const { asker, faults } = await startBot();
    const reply = await ask(asker);
    faults.expireTriggers = true;
    expect(wordsIn(await replyTo(asker, () => asker.click(reply, 'copy')))).toContain('Nominal annual');
    const retry = await ask(asker, '');
    expect(buttonsIn(retry).map(({ label }) => label)).toEqual(['Open the form']);
    faults.expireTriggers = false;
    await asker.click(retry, 'edit');
    await formOf(asker);
  });

  it.each(['close', 'edit'])('are left alone by a chart that arrives after %s', async (move) => {
    const { asker, logs, restart, faults } = await startBot('socket', BY_UPLOAD);
    faults.fileReadyMs = 1_200;
    await asker.command('');
    const form = await formOf(asker);
    await asker.submit({ pv: '100', fv: '110', term: '1' });
    if (move === 'close') asker.closeModal();
    else await asker.click(form, 'edit').then(() => formOf(asker));
    await restart();
    expect([asker.modal?.view.callback_id, asker.replies]).toEqual([move === 'close' ? undefined : 'form', []]);
    expect(logs.join('')).not.toContain('"level":"error"');
  });
});

describe('the socket', () => {
  it.each(['dropSockets', 'requestReconnect'] as const)(
    'comes back after %s, and answers what was in hand',
    async (fault) => {
      const { asker, transport } = await startBot('socket', BY_UPLOAD);
      await asker.command(QUESTION);
      transport[fault]();
      await expect.poll(() => [transport.connections, asker.replies.length]).toEqual([1, 1]);
      expect((await ask(asker, '100 110 1 year')).text).toContain('10.00%');
    },
  );
});

describe.each(MODES)('over %s', (mode) => {
  it('a bug is answered with a reference that is also in the log', async () => {
    const solver = new Solver();
    solver.run = () => Promise.reject(new TypeError('cannot read 5000'));
    const { asker, logs } = await startBot(mode, {}, { solver });
    const reply = await ask(asker);
    const reference = /reference: (\w{8})$/.exec(reply.text)?.[1];
    expect(logs.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ reference: reference ?? 'none', error: 'TypeError' }),
    );
    expect(reply.text + logs.join('')).not.toContain('cannot read');
  });

  it('SIGTERM finishes what was acknowledged, and exits 0', async () => {
    const [standIn, port] = [await startStandIn(), await freePort()];
    const app = await serve({ ...settingsFor(standIn, mode, port), ...BY_UPLOAD });
    if (mode === 'http') standIn.transport.requestUrl = `http://127.0.0.1:${port}/slack/events`;
    const asker = new Person(standIn, 'U0ASKER');
    const acks = await Promise.all([1, 2, 3].map((years) => asker.command(`100 200 ${years} years`)));
    const repliesAtSignal = asker.replies.length;
    const { status } = await app.stop();
    await standIn.stop();
    expect([acks.every(({ ok }) => ok), repliesAtSignal, status, asker.replies.length]).toEqual([true, 0, 0, 3]);
  });
});
