import type { PageState } from '../protocol.js';
import { drawBlocks, drawMarkdown, type Surface } from './blocks.js';
import { button, byId, element } from './dom.js';
import { act } from './server.js';

type Message = PageState['messages'][number];

export const HOME = 'home';

/** Drawn messages by their content, so that an update leaves the others, and the focus in them, alone. */
let drawn = new Map<string, HTMLElement>();

function surfaceFor(id: string, { names }: PageState): Surface {
  return { names, onAction: (actionId, choice) => act({ type: 'click', surface: id, actionId, choice }) };
}

function drawMessage(message: Message, state: PageState): HTMLElement {
  const audience = message.onlyFor
    ? 'Only visible to you'
    : message.channel.startsWith('D')
      ? ''
      : 'Visible to everyone in the channel';
  return element(
    'article',
    { className: `${message.onlyFor ? 'private' : ''} ${message.threadTs ? 'reply' : ''}` },
    element(
      'div',
      { className: 'byline' },
      element('strong', {}, state.names[message.user] ?? message.user),
      element(
        'span',
        { className: 'quiet' },
        [message.threadTs && 'In the thread', audience].filter(Boolean).join(' · '),
      ),
      message.user === state.you &&
        button('Work out this deal', () => act({ type: 'shortcut', ts: message.ts }), 'link'),
    ),
    message.blocks.length > 0
      ? drawBlocks(message.blocks, surfaceFor(message.ts, state))
      : element('p', {}, ...drawMarkdown(message.text, state.names)),
    ...(message.files ?? []).map(({ id, name }) => element('a', { href: `/file?id=${id}`, download: name }, name)),
  );
}

export function drawConversation(state: PageState, conversation: string): void {
  const here = state.messages.filter(({ channel }) => channel === conversation);
  const inOrder = here
    .filter(({ threadTs }) => !threadTs)
    .flatMap((top) => [top, ...here.filter(({ threadTs }) => threadTs === top.ts)]);
  const next = new Map<string, HTMLElement>();
  for (const message of inOrder) {
    const key = JSON.stringify(message);
    next.set(key, drawn.get(key) ?? drawMessage(message, state));
  }
  const { home } = state;
  if (conversation === HOME && home)
    next.set(
      home.id,
      drawn.get(home.id) ?? element('article', {}, drawBlocks(home.view.blocks, surfaceFor(home.id, state))),
    );

  const list = byId('messages', HTMLElement);
  for (const [key, node] of drawn) if (!next.has(key)) node.remove();
  [...next.values()].forEach((node, i) => {
    if (list.children[i] !== node) list.insertBefore(node, list.children[i] ?? null);
  });
  [...next].findLast(([key]) => !drawn.has(key))?.[1].scrollIntoView({ block: 'start' });
  drawn = next;
}
