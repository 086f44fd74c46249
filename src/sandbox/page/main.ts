import type { PageState } from '../protocol.js';
import { button, byId } from './dom.js';
import { drawConversation, HOME } from './messages.js';
import { drawModal } from './modal.js';
import { act, showStatus, uploadFrom } from './server.js';

const composer = byId('composer', HTMLFormElement);
const text = byId('text', HTMLTextAreaElement);
const file = byId('file', HTMLInputElement);
const tabs = byId('tabs', HTMLElement);

let state: PageState | undefined;
let conversation = '';

function draw(): void {
  if (!state) return;
  for (const tab of tabs.querySelectorAll('button')) tab.ariaCurrent = String(tab.value === conversation);
  composer.style.display = conversation === HOME ? 'none' : '';
  byId('examples', HTMLElement).hidden = conversation === HOME;
  drawConversation(state, conversation);
  drawModal(state);
}

function setUp({ conversations, examples }: PageState): void {
  conversation = conversations[0]?.id ?? '';
  for (const { id, name } of [...conversations, { id: HOME, name: 'App Home' }]) {
    const tab = button(name, () => {
      conversation = id;
      if (id === HOME) void act({ type: 'home' });
      draw();
    });
    tabs.append(Object.assign(tab, { value: id }));
  }
  byId('example-list', HTMLElement).append(
    ...examples.map((example) =>
      button(example, () => act({ type: 'say', channel: conversation, text: example }), 'example'),
    ),
  );
  text.focus();
}

composer.onsubmit = async (event) => {
  event.preventDefault();
  const [typed, upload] = [text.value, await uploadFrom(file)];
  if (!typed.trim() && !upload) return;
  text.value = '';
  if (await act({ type: 'say', channel: conversation, text: typed, upload })) file.value = '';
  else text.value ||= typed;
};

text.onkeydown = (event) => {
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  composer.requestSubmit();
};

const updates = new EventSource('/state');
updates.onopen = () => showStatus('');
updates.onerror = () => showStatus('The sandbox is not running. Start it again with npm start.');
updates.onmessage = ({ data }) => {
  const received: PageState = JSON.parse(data);
  if (!state) setUp(received);
  state = received;
  draw();
};
