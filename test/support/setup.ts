import fc from 'fast-check'

// Seeded, so that a failure repeats. To explore: SEED=7 RUNS=2000 npm test
fc.configureGlobal({ seed: Number(process.env['SEED'] ?? 1), numRuns: Number(process.env['RUNS'] ?? 100) })
