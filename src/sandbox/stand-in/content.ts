import { LRUCache } from 'lru-cache';
import { request } from 'undici';
import type * as z from 'zod/mini';
import { messageSchema, type SlackBlock, type SlackView, viewSchema } from './block-schema.js';
import type { Place } from './faults.js';
import type { Files } from './files.js';
import { SlackRefusal, type Workspace } from './workspace.js';

const PNG_SIGNATURE = '89504e470d0a1a0a';
const FETCH_TIMEOUT_MS = 5_000;

function firstIssue({ issues: [issue] }: z.core.$ZodError): string {
  return `${issue?.path.join('.')} ${issue?.code} ${issue?.message}`;
}

/** Checks messages and views as Slack does when it takes them, images included. */
export class Content {
  /** What each image link held when it was posted. */
  readonly images = new LRUCache<string, Buffer>({ max: 300 });

  constructor(
    private readonly workspace: Workspace,
    private readonly files: Files,
  ) {}

  async message(payload: unknown, place: Place): Promise<{ text: string; blocks: SlackBlock[] }> {
    const checked = messageSchema.safeParse(payload);
    if (!checked.success) throw this.workspace.violation('invalid_blocks', firstIssue(checked.error));
    const { text, blocks = [] } = checked.data;
    await this.checkImages(blocks, place);
    return { text, blocks };
  }

  async view(payload: unknown): Promise<SlackView> {
    const checked = viewSchema.safeParse(payload);
    if (!checked.success) throw this.workspace.violation('invalid_arguments', firstIssue(checked.error));
    await this.checkImages(checked.data.blocks, 'modal');
    return checked.data;
  }

  imageOf(block: SlackBlock): Buffer | undefined {
    if (block.type !== 'image') return undefined;
    return block.slack_file ? this.files.all.get(block.slack_file.id)?.bytes : this.images.get(block.image_url ?? '');
  }

  private async checkImages(blocks: SlackBlock[], place: Place): Promise<void> {
    const { faults } = this.workspace;
    const refusal = new SlackRefusal(place === 'modal' ? 'invalid_arguments' : 'invalid_blocks');
    for (const block of blocks) {
      if (block.type === 'data_visualization' && faults.refuseNativeCharts) throw refusal;
      if (block.type !== 'image') continue;
      if (block.slack_file && !this.files.isReady(block.slack_file.id))
        throw this.workspace.violation(refusal.code, 'a file was used before it was ready');
      if (block.slack_file ? faults.refuseSlackFileIn.has(place) : !(await this.fetchImage(block.image_url ?? '')))
        throw refusal;
    }
  }

  private async fetchImage(url: string): Promise<boolean> {
    // The stand-in reaches nothing beyond this machine.
    if (!/^http:\/\/(?:127\.0\.0\.1|localhost):\d+\//.test(url)) return false;
    try {
      const { statusCode, headers, body } = await request(url, { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
      const bytes = Buffer.from(await body.arrayBuffer());
      const isImage =
        statusCode === 200 &&
        headers['content-type'] === 'image/png' &&
        bytes.subarray(0, 8).toString('hex') === PNG_SIGNATURE;
      if (isImage) this.images.set(url, bytes);
      return isImage;
    } catch {
      return false;
    }
  }
}
