/** One row of the report. Its ratio is `value / baselineValue`. */
export type Comparison = Readonly<{
  name: string;
  unit: string;
  value: number;
  /** What it is compared with. */
  baseline: string;
  baselineValue: number;
  /** The bound on the ratio. Without one, the row only informs. */
  target?: Readonly<{ atLeast: number } | { atMost: number }>;
}>;

/**
 * The default export of each file in `suites/`. A suite's other files go in the folder `suites/NAME/`.
 * `scratch` is an empty folder, which is deleted afterwards.
 */
export type Suite = (scratch: string) => Promise<readonly Comparison[]>;
