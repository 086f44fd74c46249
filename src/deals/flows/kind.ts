import { defineKind } from '../kind.js';
import { ledgerSchedule } from './ledger.js';
import { slots, writeFlows } from './slots.js';
import { solve } from './solve.js';
import { tellDigest } from './tell.js';

/** A few flows are said back, so that those given in words can be checked. More are only counted. */
const MOST_LISTED = 8;

export const flows = defineKind({
  id: 'flows',
  name: 'Cash flows, or a formula',
  guide: 'Uneven cash flows, for their rate of return (IRR, XIRR) or their NPV. Money that you pay has a minus.',
  lead: 'flows',
  names: ['flow', 'cash flows', 'cash flow', 'cashflows', 'irr', 'xirr', 'npv', 'xnpv'],
  slots,
  head: writeFlows,
  solve,
  tell: ({ amounts }, { digest, ledger }, format) => {
    const told = tellDigest(digest, format);
    const listed = amounts.length <= MOST_LISTED && amounts.map((amount) => format.money(amount)).join('; ');
    return {
      ...told,
      inputs: told.inputs?.map((input) => (listed && input.label === 'Flows' ? { ...input, value: listed } : input)),
      digest,
      schedule: () => ledgerSchedule(ledger, format),
    };
  },
  examples: [
    { asks: 'The IRR of cash flows', question: 'flows -1000 300 400 500', says: '8.90% a year', rank: 12 },
    { asks: 'Flows in words', question: 'invest 1000 now, get 300 in year 1 and 900 in year 3', says: '7.66% a year' },
    {
      asks: 'An NPV',
      question: 'npv of paying 11000 now for 3000 a year for 5 years at 10%',
      says: 'An NPV of 372.36 at 10% a year',
    },
  ],
  mustNotAnswer: ['flows pay 1000 get 1200', 'flows 2020 -1000 2021 300 2022 900', 'flows 2020-01-01 -100 2021-01-01'],
});
