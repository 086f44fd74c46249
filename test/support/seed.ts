import fc from 'fast-check';

// A fixed seed keeps failures reproducible; SEED and RUNS explore further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_261_221), numRuns: Number(process.env.RUNS ?? 300) });
