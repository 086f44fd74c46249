import { expect, it } from 'vitest';
import { connectInMemory } from '../mcp/clients.js';
import { ask, buttonsIn, modalWith, NO_CHARTS, QUESTION, replyTo, startBot, tell, wordsIn } from '../support/bot.js';
import { runCli } from '../support/process.js';

const LIKELY = '10k in 1995, 9% a year, by 2025?';
const DOUBT = 'I may have misread';

it('puts the doubt and the other readings right under a likely answer, above its chart', async () => {
  const { asker } = await startBot();
  const { blocks } = await ask(asker, LIKELY);
  const [, , doubt, other] = blocks;
  expect(wordsIn({ blocks: [doubt] })).toBe(`${DOUBT} you. Did you mean:`);
  expect(buttonsIn({ blocks: [other] })).toMatchObject([{ id: 'ask_0', label: 'This one' }]);
  expect(blocks.findIndex(({ type }) => type === 'image')).toBeGreaterThan(3);
});

it('is sure of a reading that was chosen, and of the plain command', async () => {
  const { asker } = await startBot('socket', NO_CHARTS);
  const reply = await tell(asker, LIKELY);
  expect(wordsIn(await replyTo(asker, () => asker.click(reply, 'ask_0')))).not.toContain(DOUBT);
  expect(wordsIn(await ask(asker, QUESTION))).not.toContain(DOUBT);
});

it('keeps the doubt when the answer is copied, shared or followed up', async () => {
  const { asker, other } = await startBot('socket', NO_CHARTS);
  const reply = await ask(asker, LIKELY);
  await asker.click(reply, 'copy');
  await modalWith(asker, DOUBT);
  const shared = await replyTo(other, () => asker.click(reply, 'share'));
  expect([shared.text, wordsIn(shared)]).toEqual([expect.stringContaining(DOUBT), expect.stringContaining(DOUBT)]);
  expect(buttonsIn(shared).map(({ id }) => id)).toEqual(['edit', 'copy', 'schedule']);
  await tell(asker, LIKELY);
  expect(wordsIn(await tell(asker, 'at 5%?'))).toMatch(/Following on[\s\S]*I may have misread/);
});

it('says so on the command line, in its JSON and to an assistant', async () => {
  const { stdout } = await runCli([LIKELY]);
  expect(stdout.split('\n').slice(3, 5)).toEqual([
    `${DOUBT} you. Did you mean:`,
    expect.stringContaining('impliedrate'),
  ]);
  const json = JSON.parse((await runCli(['--json', LIKELY])).stdout);
  expect(json).toMatchObject({ ok: true, sure: false });
  expect(json.alternatives[0]).toEqual({ label: expect.any(String), question: expect.any(String) });
  const called = await (await connectInMemory()).call('ask', { question: LIKELY });
  expect(called).toMatchObject({ json, text: expect.stringContaining(DOUBT) });
  expect(JSON.parse((await runCli(['--json', QUESTION])).stdout)).toMatchObject({ sure: true, alternatives: [] });
});
