import type { Edge, Endpoint, RandomVariable, Scenario, ScenarioEvent, Server } from './types.js';

/** RAM is counted in millionths of an MB, so that fractions are taken and given back without rounding. */
export const RAM_UNITS_PER_MB = 1e6;

export const durationOf = ({ simSettings }: Scenario): number => simSettings?.totalSimulationTime ?? 3600;
export const warmupOf = ({ simSettings }: Scenario): number => simSettings?.warmup ?? 0;
export const coresOf = ({ serverResources }: Server): number => serverResources?.cpuCores ?? 1;
export const ramMbOf = ({ serverResources }: Server): number => serverResources?.ramMb ?? 1024;
export const lossOf = ({ dropoutRate }: Edge): number => dropoutRate ?? 0.01;
export const weightOf = ({ probability }: Endpoint): number => probability ?? 1;
export const sdOf = ({ sd, variance, mean }: RandomVariable): number => sd ?? variance ?? Math.abs(mean);
export const isOutage = ({ start }: ScenarioEvent): boolean => start.kind === 'server_down';

/** The size of the pool, if the server has one that is enforced. */
export const poolOf = ({ serverResources }: Server): number | undefined =>
  serverResources?.enforceDbPool ? serverResources.dbConnectionPool : undefined;

/** All of an endpoint's RAM steps, which are reserved together before its first step. */
export const ramUnitsOf = ({ steps }: Endpoint): number =>
  steps.reduce(
    (sum, step) =>
      sum + (step.kind === 'ram' ? Math.max(1, Math.round(step.stepOperation.necessaryRam * RAM_UNITS_PER_MB)) : 0),
    0,
  );
