import { KINDS } from '../../deals/kinds.js';

/**
 * Words that are alike, so that what is learned of one holds for the rest. A class means nothing by itself: training
 * finds what it is worth.
 */
const CLASSES: Record<string, string> = {
  asks: 'what whats wat wats wut how hows find calculate calc compute determine solve estimate evaluate work tell which cpt',
  little:
    'a an the my our your his her their its it i we you he she they me us him them this that these those is are was were be been am im ive id ill of about around roughly approx approximately like just only some say abt ish exactly nearly almost maybe also so s u ur',
  me: 'i we me us my our im ive id ill weve mine',
  borrows:
    'borrow borrowed borrower loan mortgage finance financed financing debt lender heloc emi amortize amortized amortise amortised amortization credit card note overdraft auto',
  lends: 'lend lent lends loaned advance advanced',
  owes: 'owe owed owing outstanding unpaid remaining remain left payoff balance due',
  repays:
    'repay repaid repayment repayable payback clear cleared settle settled discharge retire kill wipe rid gone liquidate',
  pays: 'pay paid payment pmt pymt instalment installment emi premium repayment paying',
  saves:
    'save saved savings stash sock squirrel tuck aside away nps sipp ppf contribute contribution sip sinking recurring rd dca chuck toss throw stick',
  invests:
    'invest invested investment deposit deposited put place placed park parked lock locked stake staked plant outlay lumpsum',
  account:
    'account fund cd fd isa hysa ira roth gic tfsa rrsp super ppf portfolio brokerage etf index bank certificate saver pot',
  draws:
    'withdraw withdrew withdrawn withdrawal draw drawdown drew pull payout swp income stipend allowance spend live burn',
  pension:
    'pension annuity retirement retire retiree nest egg endowment scholarship trust settlement lottery jackpot prize',
  lasts: 'last lasts exhaust exhausted deplete depleted runway dry empty run drain',
  gets: 'get got receive received collect collected fetch return returned back promise promised offer offered bring generate produce inflow',
  earns: 'earn earned yield make made gain gained profit accrue accrued interest intrest',
  needs: 'need want goal target aim hit reach require required wish desire plan hope accumulate build',
  becomes:
    'become became grow grew grown amount amounted mature maturity turn reach total end worth accumulate accumulated finish',
  rises:
    'grow grew growth rise rose risen increase increment appreciate appreciation climb up raise gain expand jump escalate escalator step stepup bump hike inflate swell multiply',
  falls:
    'fall fell fallen drop decline decrease depreciate depreciation lose lost loses loss shrink shrank shrunk down reduce reduction deplete depletion depleting decay diminish dwindle shed churn erode sink sank tank slide slip devalue attrition deflation wear melt evaporate contract bleed',
  buys: 'buy bought purchase purchased acquire acquired cost paid picked grabbed snagged entry',
  sells: 'sell sold resold resale exit flip flipped redeem redeemed cashed auction auctioned valued appraised',
  price: 'price priced cost sticker list listed tag msrp asking cash retail quoted quote trading trade',
  goods:
    'car truck van suv bike motorcycle boat house home condo flat apartment property land tv sofa couch laptop phone fridge furniture machine machinery equipment tractor vehicle painting watch',
  start:
    'start started starting begin began beginning initial initially original originally principal opening already first seed pv',
  ending: 'end ending final finally future eventually maturity closing later fv hence',
  now: 'now today todays currently current present immediately upfront outright presently',
  past: 'ago before was were had back earlier previously since then did',
  will: 'will would shall gonna going ll itll',
  rate: 'rate apr apy aer ear yield return roi cagr irr ytm percent percentage pct interest % growth',
  effective: 'effective apy aer ear cagr xirr eff annualized annualised true real actual actually really',
  nominal: 'nominal stated quoted apr headline advertised',
  simple: 'simple si flat prt ordinary exact',
  compound: 'compound compounded compounding ci reinvest reinvested rests convertible credited reckoned capitalised',
  time: 'long time when term tenure duration period years months weeks days yrs soon till until',
  figure:
    'interest si ci amount balance value worth rate return yield payment instalment installment emi deposit principal principle sum price cost time years months long total charge gain profit apr apy cagr irr npv population pv fv pmt corpus duration proceeds',
  whole: 'total altogether overall all entire lifetime whole cumulative combined life',
  forever: 'forever perpetuity perpetual perpetually indefinitely permanently eternity endless consol preferred',
  early: 'beginning start advance due first upfront immediately',
  extra: 'extra additional overpay overpayment prepay prepayment more another top add added',
  fee: 'fee charge commission origination closing arrangement admin processing setup points expense management',
  down: 'down dp downpayment deposit',
  prices: 'inflation cpi purchasing buying power prices',
  level: 'rent salary wage wages revenue arr mrr sales tuition bill expenses gdp earnings dividend fare subscription',
  things:
    'users people population customers subscribers members followers employees students residents inhabitants bacteria cells visitors downloads town city village trees fish deer birds rabbits cases staff headcount signups herd colony',
  age: 'age aged old im turn turns turning birthday yo born',
  family:
    'kids kid children child son daughter wife husband partner mom mum dad mother father grandma grandpa niece nephew brother sister friends friend',
  measure:
    'miles mile km kg lbs gb tb sq sqft square acres cc kw kwh inch hours hour minutes litres liters gallons feet metres bedroom bed bath bhk tickets seats units items pages',
  numbered:
    'chapter question problem exercise example section page part grade class step option model iphone series form ticket order ref floor room score fico # no version',
  rounding: 'round rounded nearest decimal decimals places cent cents dp tenth hundredth significant',
  other:
    'or vs versus either instead rather compare compared better cheaper best which against alternatively whichever',
  not: 'not no never without dont doesnt didnt isnt wont cant nothing ignore ignoring forget',
  unless:
    'unless except otherwise skip skipping miss missed pause holiday moratorium defer deferred stop stops match matches matching capped variable adjustable floating tracker teaser arm insurance penalty pmi',
  algebra:
    'difference differ exceed exceeds ratio respectively part parts divided split rest remainder fraction third fourth half twice each same equal than between more less',
  trade: 'discount markup markdown sale tip vat gst margin marked wholesale coupon off',
  next: 'then thereafter afterwards after followed next subsequently reverts resets',
  guess: 'think guess thought reckon figured says said claims told heard calculator spreadsheet excel',
};

/** Classes that answer one question. Of each group, the class of the word nearest to a value is a feature. */
export const GROUPS: Record<string, string[]> = {
  way: ['rises', 'falls', 'earns'],
  when: ['now', 'past', 'will', 'start', 'ending'],
  act: [
    'borrows',
    'lends',
    'owes',
    'repays',
    'pays',
    'saves',
    'invests',
    'draws',
    'gets',
    'earns',
    'needs',
    'becomes',
    'buys',
    'sells',
  ],
};

/** Enough of a word to be the same in all its forms. */
export function stemOf(word: string): string {
  return word.length < 5 ? word.replace(/(?<=...)(?<!s)s$/, '') : word.replace(/(?:ing|ed|es|e|(?<!s)s)$/, '');
}

/** What most misspellings of a long word have in common: its first letter and its consonants. */
function outlineOf(word: string): string {
  return `~${word[0]}${[...word.slice(1).replace(/[aeiouy]|(.)(?=\1)/g, '')].sort().join('')}`;
}

const SHORTEST_OUTLINED = 6;

function listedWords(): [name: string, words: string[]][] {
  return [
    ...Object.entries(CLASSES).map(([name, words]): [string, string[]] => [name, words.split(' ')]),
    ...KINDS.map(({ id, lead, names = [] }): [string, string[]] => [`${id}-name`, [lead, ...names]]),
  ];
}

let index: Map<string, string[]> | undefined;

function buildIndex(): Map<string, string[]> {
  const built = new Map<string, string[]>();
  for (const [name, words] of listedWords()) {
    for (const stem of words.map(stemOf)) {
      for (const key of stem.length < SHORTEST_OUTLINED ? [stem] : [stem, outlineOf(stem)]) {
        const names = built.get(key) ?? [];
        if (!names.includes(name)) built.set(key, [...names, name]);
      }
    }
  }
  return built;
}

export function classesOf(stem: string): string[] {
  index ??= buildIndex();
  return index.get(stem) ?? (stem.length < SHORTEST_OUTLINED ? undefined : index.get(outlineOf(stem))) ?? [];
}
