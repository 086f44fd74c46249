import type { PageState, Values } from '../protocol.js';
import type { SlackBlock, SlackInput } from '../stand-in/block-schema.js';
import { drawBlocks } from './blocks.js';
import { button, byId, element } from './dom.js';
import { act, uploadFrom } from './server.js';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
type OpenView = NonNullable<PageState['modal']>;

let shown = '';
/** By block id and action id. As in Slack, a control keeps what was typed while its ids stay the same. */
let controls = new Map<string, Control>();

function createControl(input: SlackInput, state: PageState): Control {
  if (input.type === 'file_input') return element('input', { type: 'file' });
  const placeholder = input.placeholder?.text ?? '';
  if (input.type === 'plain_text_input')
    return input.multiline
      ? element('textarea', { placeholder, rows: 4 })
      : element('input', { placeholder, autocomplete: 'off' });
  const options =
    input.type === 'static_select'
      ? input.options.map(({ text, value }) => new Option(text.text, value))
      : state.conversations.map(({ id, name }) => new Option(name, id));
  return element('select', {}, new Option(placeholder, ''), ...options);
}

function drawInput(
  block: Extract<SlackBlock, { type: 'input' }>,
  open: OpenView,
  state: PageState,
  earlier: Map<string, Control>,
): HTMLElement {
  const key = `${block.block_id}/${block.element.action_id}`;
  const control = earlier.get(key) ?? createControl(block.element, state);
  if (!earlier.has(key) && block.element.type !== 'file_input') control.value = open.values[key] ?? '';
  const error = open.errors[block.block_id ?? ''];
  const { action_id: name } = block.element;
  Object.assign(control, { id: `input-${name}`, name, ariaInvalid: String(error !== undefined) });
  control.setAttribute('aria-describedby', `note-${name}`);
  controls.set(key, control);
  return element(
    'div',
    { className: 'input' },
    element('label', { htmlFor: control.id }, block.label.text),
    control,
    element('p', { id: `note-${name}`, className: error ? 'error' : 'quiet' }, error ?? block.hint?.text),
  );
}

async function typedValues(): Promise<Values> {
  const entries = [...controls.values()].map(async (control): Promise<[string, Values[string]]> => {
    const isFile = control instanceof HTMLInputElement && control.type === 'file';
    return [control.name, isFile ? ((await uploadFrom(control)) ?? '') : control.value];
  });
  return Object.fromEntries(await Promise.all(entries));
}

export function drawModal(state: PageState): void {
  const dialog = byId('modal', HTMLDialogElement);
  const open = state.modal;
  const key = JSON.stringify([open?.id, open?.view, open?.errors]);
  if (key === shown) return;
  shown = key;
  const earlier = controls;
  const focused = dialog.contains(document.activeElement) ? document.activeElement?.textContent : undefined;
  controls = new Map();
  if (!open) {
    dialog.close();
    return;
  }

  const close = (): void => void act({ type: 'close' });
  const blocks = drawBlocks(open.view.blocks, {
    names: state.names,
    onAction: async (actionId, choice) =>
      act({ type: 'click', surface: open.id, actionId, choice, values: await typedValues() }),
    drawInput: (block) => drawInput(block, open, state, earlier),
  });
  const submit = open.view.submit && element('button', { type: 'submit', className: 'primary' }, open.view.submit.text);
  const title = element('h2', { id: 'modal-title', tabIndex: -1 }, open.view.title?.text);
  const form = element(
    'form',
    {},
    title,
    blocks,
    element('footer', { className: 'actions' }, button(open.view.close?.text ?? 'Close', close), submit),
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    await act({ type: 'submit', values: await typedValues() });
  };
  dialog.oncancel = (event) => {
    event.preventDefault();
    close();
  };
  dialog.replaceChildren(form);
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
  const sameAsBefore = [...form.querySelectorAll<HTMLElement>('button, select')].find(
    (each) => focused && each.textContent === focused,
  );
  (
    form.querySelector<HTMLElement>('[aria-invalid="true"]') ??
    sameAsBefore ??
    form.querySelector<HTMLElement>('input, textarea') ??
    title
  ).focus();
}
