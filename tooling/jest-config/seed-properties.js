// Properties repeat exactly from run to run. FC_SEED explores other cases.
require('fast-check').configureGlobal({ seed: Number(process.env.FC_SEED ?? 1) })
