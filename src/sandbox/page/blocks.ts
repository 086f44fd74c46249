import type { SlackBlock, SlackControl, SlackText } from '../stand-in/block-schema.js';
import { button, type Child, element } from './dom.js';

export interface Surface {
  names: Record<string, string>;
  onAction: (actionId: string, choice?: string) => void;
  drawInput?: (block: Extract<SlackBlock, { type: 'input' }>) => Child;
}

function unescaped(text: string): string {
  return text.replace(/&lt;/g, '<').replace(/&gt;/g, '>').replace(/&amp;/g, '&');
}

export function drawMarkdown(text: string, names: Surface['names']): Child[] {
  return text.split(/(\*[^*\n]+\*|`[^`\n]+`|<[^<>]+>)/).map((piece, i) => {
    const inner = unescaped(piece.slice(1, -1));
    if (i % 2 === 0) return unescaped(piece);
    if (!piece.startsWith('<')) return element(piece.startsWith('*') ? 'strong' : 'code', {}, inner);
    return inner.startsWith('@')
      ? element('strong', {}, `@${names[inner.slice(1)] ?? inner.slice(1)}`)
      : inner.split('|').at(-1);
  });
}

function drawText(text: SlackText, { names }: Surface): HTMLElement {
  return element('p', {}, ...(text.type === 'mrkdwn' ? drawMarkdown(text.text, names) : [text.text]));
}

function drawControl(control: SlackControl, { onAction }: Surface): HTMLElement {
  if (control.type === 'button') return button(control.text.text, () => onAction(control.action_id), control.style);
  const options = control.options.map(
    ({ text, value }) => new Option(text.text, value, false, value === control.initial_option?.value),
  );
  const menu = element('select', { ariaLabel: control.placeholder?.text ?? control.action_id }, ...options);
  menu.onchange = () => onAction(control.action_id, menu.value);
  return menu;
}

function drawTable(caption: string, [headings = [], ...rows]: string[][]): HTMLElement {
  const row = (tag: 'th' | 'td', cells: string[]): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  return element(
    'table',
    {},
    element('caption', {}, caption),
    row('th', headings),
    ...rows.map((cells) => row('td', cells)),
  );
}

function drawBlock(block: SlackBlock, surface: Surface): Child {
  switch (block.type) {
    case 'header':
      return element('h3', {}, block.text.text);
    case 'section':
      return element(
        'div',
        { className: 'section' },
        block.text && drawText(block.text, surface),
        block.fields &&
          element('div', { className: 'fields' }, ...block.fields.map((field) => drawText(field, surface))),
        block.accessory && drawControl(block.accessory, surface),
      );
    case 'context':
      return element('div', { className: 'context' }, ...block.elements.map((text) => drawText(text, surface)));
    case 'actions':
      return element(
        'div',
        { className: 'actions' },
        ...block.elements.map((control) => drawControl(control, surface)),
      );
    case 'image':
      return element('img', {
        alt: block.alt_text,
        src: block.slack_file
          ? `/file?id=${block.slack_file.id}`
          : `/image?url=${encodeURIComponent(block.image_url ?? '')}`,
      });
    case 'rich_text':
      return element(
        'pre',
        { tabIndex: 0 },
        ...block.elements.flatMap((part) => part.elements.map(({ text }) => text)),
      );
    case 'input':
      return surface.drawInput?.(block);
    case 'data_visualization': {
      const { series, axis_config: axis } = block.chart;
      const rows = axis.categories.map((label, i) => [label, ...series.map(({ data }) => String(data[i]?.value))]);
      return drawTable(`${block.title} (Slack draws this as a chart)`, [
        [axis.x_label ?? '', ...series.map(({ name }) => name)],
        ...rows,
      ]);
    }
    case 'table':
      return drawTable(
        '',
        block.rows.map((cells) => cells.map(({ text }) => text)),
      );
    case 'markdown':
      return element('p', {}, block.text);
    case 'divider':
      return element('hr');
  }
}

export function drawBlocks(blocks: SlackBlock[], surface: Surface): HTMLElement {
  return element('div', { className: 'blocks' }, ...blocks.map((block) => drawBlock(block, surface)));
}
