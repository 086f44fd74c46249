import { Formatter } from '../../report/format.js';
import { defineKind } from '../kind.js';
import { atRates } from '../shared/rate-path.js';
import { shortTerm } from '../shared/term.js';
import { rate, term } from '../slots/common.js';
import { flag, NUMBER } from '../slots/types.js';
import { asSum } from '../sum/as-sum.js';
import { slots as sumSlots } from '../sum/slots.js';

/** An exchange rate moves in its fourth decimal. */
class QuoteFormatter extends Formatter {
  override get decimals(): number {
    return 4;
  }
}

export const futures = defineKind({
  id: 'futures',
  name: 'Spot against futures or forward',
  guide: 'A spot price, a futures or forward price and the time between them. I find the rate that they imply.',
  lead: 'spot',
  slots: {
    pv: { type: NUMBER, label: 'Spot price', short: 'Spot', placeholder: '68' },
    fv: {
      type: NUMBER,
      label: 'Futures or forward price',
      short: 'Forward',
      word: 'forward',
      synonyms: ['futures'],
      placeholder: '71',
    },
    term,
    rate,
    compounding: sumSlots.compounding,
    isCurrency: {
      type: flag(['currency', 'Exchange rates'], ['asset', 'Prices of an asset']),
      label: 'They are',
      placeholder: 'Prices of an asset',
    },
  },
  solve: ({ kind: _, isCurrency, ...sum }, format) =>
    asSum(sum, isCurrency ? new QuoteFormatter(format.style) : format),
  tell: (deal, { pv, fv, years, unknown, told }, format) => {
    const sum = told();
    const [spot, forward] = [format.plain(pv), format.plain(fv)];
    const meaning = deal.isCurrency
      ? ". The rate is the gap between the two currencies' interest rates, not either one of them"
      : '';
    const headlines: Record<string, string> = {
      pv: `A spot price of ${spot}`,
      fv: `A forward price of ${forward}`,
      rate: sum.headline.replace(' a year', ' a year, implied'),
    };
    return {
      ...sum,
      headline: headlines[unknown] ?? sum.headline,
      summary: `${spot} now, against ${forward} for delivery in ${shortTerm(deal.term, years, format)}${atRates(deal, format)}${meaning}`,
      figures: [
        { label: fv < pv ? 'Discount to spot' : 'Premium to spot', value: format.plain(Math.abs(fv - pv)) },
        ...sum.figures.filter(({ label }) => label.includes('annual')),
      ],
      assumptions: [
        ...sum.assumptions,
        ...(deal.isCurrency ? [] : ['Storage costs and dividends are part of the rate']),
      ],
      drawing: { ...sum.drawing, marks: sum.drawing.marks.map((mark) => ({ ...mark, label: format.plain(mark.y) })) },
    };
  },
  examples: [
    { asks: 'The rate in a futures price', question: 'spot 68 futures 71 1 year', says: '4.41% a year, implied' },
  ],
  mustNotAnswer: ['spot 68 futures 71'],
});
