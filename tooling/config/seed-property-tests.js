import fc from 'fast-check';

// The same cases on every run, so that a failure can be repeated. Set PROPERTY_SEED to try others.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1) });
