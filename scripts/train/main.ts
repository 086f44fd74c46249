// Fits the reader's weights to corpus/. With --check it writes nothing, and fails if the committed weights differ.
// With --misses it lists the sentences that were misread when their batch was left out.
import { readFileSync, writeFileSync } from 'node:fs';
import { rank } from '../../src/read/prose/rank.js';
import { readCorpus } from './corpus.js';
import { label } from './examples.js';
import { fitReadings } from './fit-readings.js';
import { fitTo, listLeftOut, listStressed } from './folds.js';
import { chooseThresholds, missesOf, reportOf, type Tried } from './report.js';
import { weightsOf, writeWeights } from './write.js';

const FILE = 'src/read/prose/weights.txt';

const corpus = readCorpus().map(label);
// Whole readings are weighed on sentences that the words' weights never saw, as they will be in use.
const listed = listLeftOut(corpus);
const tried = [0, 1].flatMap((half): Tried[] => {
  const weights = weightsOf(fitReadings(listed.filter(({ fold }) => fold % 2 !== half)));
  return listed
    .filter(({ fold }) => fold % 2 === half)
    .map((each) => ({ line: each.line, ranked: rank(each, weights) }));
});
const thresholds = chooseThresholds(tried);
const ofWords = fitTo(corpus);
const ofReadings = fitReadings([...listed, ...listStressed(corpus, weightsOf(ofWords))]);
const text = writeWeights([...ofWords, ...ofReadings, ...thresholds]);

const weights = weightsOf(thresholds);
console.log(reportOf(tried, weights));
if (process.argv.includes('--misses')) console.log(missesOf(tried, weights));
if (!process.argv.includes('--check')) writeFileSync(FILE, text);
else if (readFileSync(FILE, 'utf8') !== text) {
  console.error(`${FILE} is stale. Run npm run train, and commit it.`);
  process.exitCode = 1;
}
