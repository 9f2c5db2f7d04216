import { Command, type ParseOptionsResult } from 'commander';

/** A prefix that was unambiguous in samplepath keeps its meaning, whatever flags stand beside these here. */
const SAMPLEPATH_FLAGS = `delimiter start-column end-column date-format day-first completed incomplete classes
  outlier-hours outlier-pctl outlier-iqr outlier-iqr-two-sided lambda-pctl lambda-lower-pctl lambda-warmup epsilon
  horizon-days output-dir scenario save-input clean sampling-frequency anchor export-data no-export-data export-only
  chart-format chart-dpi grid-lines no-grid-lines with-event-marks show-derivations help`
  .split(/\s+/)
  .map((name) => `--${name}`);

/** Takes flags as samplepath does: cut to any unambiguous prefix, and in the spellings of its earlier versions. */
export class AnySpellingCommand extends Command {
  private fullName(typed: string): string {
    const name = typed.replaceAll('_', '-').replace(/^--dayf/, '--day-f');
    const known = [...this.options.map(({ long }) => long!), '--help'];
    if (known.includes(name)) return name;
    const startingSo = (flags: readonly string[]): string[] => flags.filter((flag) => flag.startsWith(name));
    const [original, all] = [startingSo(SAMPLEPATH_FLAGS), startingSo(known)];
    if (original.length === 1) return original[0]!;
    if (all.length > 1) this.error(`error: option '${typed}' could be ${all.join(' or ')}`);
    return all[0] ?? typed;
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const spelt = [...args];
    for (let i = 0; i < spelt.length && spelt[i] !== '--'; i++) {
      spelt[i] = spelt[i]!.replace(/^--[^=]+/, (typed) => this.fullName(typed));
      // The word after a flag that takes a value is that value, whatever it looks like.
      if (this.options.some(({ long, short, required }) => required && (long === spelt[i] || short === spelt[i]))) i++;
    }
    return super.parseOptions(spelt);
  }
}
