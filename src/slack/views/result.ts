import { excerpt } from '../../report/problem.js';
import type { Report } from '../../report/report.js';
import { assumedLine, doubtLine, inputsLine, reportText, tableText } from '../../report/text.js';
import {
  ACTIONS,
  type Block,
  type Button,
  button,
  buttonRow,
  chunks,
  code,
  escaped,
  heading,
  type Message,
  type Modal,
  markdown,
  modal,
  paragraph,
  plain,
  smallPrint,
} from './blocks.js';
import { SLACK_LIMITS } from './limits.js';

/** A suggestion, with its ticket written out. */
export interface Offer {
  label: string;
  value: string;
}

/** A report and the ticket that brings it back. */
export interface Result {
  report: Report;
  value: string;
  offers: Offer[];
}

/** `private`: only the asker sees it. `direct`: in their DM with the app. `public`: asked in the open. */
export type Audience = 'private' | 'direct' | 'public' | { sharedBy: string };

export const RESULT_VIEW = 'result';
export const CONVERSATION_INPUT = 'conversation';
/** Marks buttons whose Share must ask where to, because the conversation is only the person and the app. */
export const DIRECT_BUTTONS = 'direct';

/** A phone cuts a button's label at about this length. */
const LONGEST_ON_A_BUTTON = 40;

function areSentences(offers: Offer[]): boolean {
  return offers.some(({ label }) => label.length > LONGEST_ON_A_BUTTON);
}

/** Short offers are buttons in a row. Sentences are `offerRows`, each with its button beside it. */
export function offerButtons(offers: Offer[]): Button[] {
  return areSentences(offers) ? [] : offers.map(({ label, value }, i) => button(`${ACTIONS.ask}_${i}`, label, value));
}

function rowsOf(offers: Offer[]): Block[] {
  return offers.map(({ label, value }, i) => ({
    type: 'section',
    text: plain(excerpt(label, SLACK_LIMITS.sectionText)),
    accessory: button(`${ACTIONS.ask}_${i}`, 'This one', value),
  }));
}

export function offerRows(offers: Offer[]): Block[] {
  return areSentences(offers) ? rowsOf(offers) : [];
}

/** A likely answer has its other readings in plain sight, above the chart. A sure one has them at its foot. */
function reportBlocks(report: Report, offers: Offer[], chart: Block[]): Block[] {
  const fields = report.figures.map(({ label, value }) => markdown(`*${escaped(label)}*\n${escaped(value)}`));
  const inputs = report.table ? report.inputs.map(({ label, value }) => `${label} ${value}`).join('\n') : undefined;
  return [
    ...heading(report.headline),
    ...paragraph(report.summary),
    ...(report.sure ? [] : [...paragraph(doubtLine(offers.length > 0)), ...rowsOf(offers)]),
    ...paragraph(report.warnings.map((warning) => `⚠️ ${warning}`).join('\n')),
    ...chunks(fields, SLACK_LIMITS.fields).map((group): Block => ({ type: 'section', fields: group })),
    ...(report.table ? code(tableText(report.table)) : []),
    ...paragraph(inputs ?? ''),
    ...chart,
    ...smallPrint(
      [...report.formula, inputs ? undefined : inputsLine(report), report.whatIf, assumedLine(report)]
        .filter(Boolean)
        .join('\n'),
    ),
    ...(report.sure ? offerRows(offers) : []),
  ];
}

function toolButtons({ report, value }: Result, offers: Offer[]): Button[] {
  return [
    button(ACTIONS.edit, 'Edit', value),
    button(ACTIONS.copy, 'Copy', value),
    button(ACTIONS.schedule, 'Schedule', value),
    ...(report.sure ? offerButtons(offers) : []),
  ];
}

export function resultMessage(result: Result, audience: Audience, chart: Block[]): Message {
  const { report, value } = result;
  const isShared = typeof audience === 'object';
  const offers = isShared ? [] : result.offers;
  const share = audience === 'private' || audience === 'direct' ? [button(ACTIONS.share, 'Share', value, true)] : [];
  const credit: Block[] = isShared
    ? [{ type: 'context', elements: [markdown(`Shared by <@${escaped(audience.sharedBy)}>`)] }]
    : [];
  return {
    text: escaped(`${report.headline}. ${report.summary}${report.sure ? '' : `. ${doubtLine(false)}`}`),
    blocks: [
      ...credit,
      ...reportBlocks(report, offers, chart),
      ...buttonRow([...share, ...toolButtons(result, offers)], audience === 'direct' ? DIRECT_BUTTONS : undefined),
    ],
  };
}

/** `externalId` lets a late chart find this view, and miss it once the person has moved on. */
export function resultModal(result: Result, chart: Block[], externalId: string): Modal {
  const where: Block = {
    type: 'input',
    block_id: CONVERSATION_INPUT,
    label: plain('Share to'),
    hint: plain('Nobody else sees this until you press Share.'),
    element: {
      type: 'conversations_select',
      action_id: CONVERSATION_INPUT,
      response_url_enabled: true,
      default_to_current_conversation: true,
    },
  };
  return modal(
    'Result',
    [...reportBlocks(result.report, result.offers, chart), ...buttonRow(toolButtons(result, result.offers)), where],
    {
      callback_id: RESULT_VIEW,
      external_id: externalId,
      private_metadata: result.value,
      submit: plain('Share'),
    },
  );
}

/** An app cannot write to the clipboard, so this is text ready to select. */
export function copyMessage(report: Report): Message {
  const ask = report.question ? `\n\n/impliedrate ${report.question}` : '';
  return {
    text: escaped(report.headline),
    blocks: [...smallPrint('Select the text and copy it.'), ...code(reportText(report) + ask)],
  };
}
