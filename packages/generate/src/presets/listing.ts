import type { Source } from '../batch/batch.js';
import { codeVector, lookUp } from '../batch/vector.js';
import { type Column, lazy } from '../fields/column.js';
import type { Choice, Draws, Slot } from '../fields/draws.js';

/** One property of a listed item, such as the state of a place. */
export type View = Readonly<{
  /** Each row's index into `texts`, which has no repeats. */
  codes: Source<Float64Array>;
  texts: readonly string[];
  /** Lets a key choose the property, and leaves chance to choose among the items that have it. */
  slot: Slot;
}>;

/** One item of a country's list for each row: a given name, a family name, a place. */
export class Listing<Item> {
  readonly items: readonly Item[];
  readonly choice: Choice;
  private readonly within: Source<Float64Array>;
  private readonly views = new Map<string, View>();

  constructor(draws: Draws, label: string, items: readonly Item[], weights?: ArrayLike<number>) {
    this.items = items;
    this.choice = weights === undefined ? draws.choice(label, items.length) : draws.weighted(label, weights);
    this.within = draws.uniforms(`${label} within`);
  }

  /** Calls with the same name share one view. */
  view(name: string, textOf: (item: Item) => string): View {
    if (!this.views.has(name)) this.views.set(name, this.createView(name, textOf));
    return this.views.get(name)!;
  }

  numbers(numberOf: (item: Item) => number): Source<Float64Array> {
    return lookUp(this.choice.indices, Float64Array.from(this.items, numberOf));
  }

  private createView(name: string, textOf: (item: Item) => string): View {
    const codeOfText = new Map<string, number>();
    const codeOfItem = new Float64Array(this.items.length);
    for (let i = 0; i < codeOfItem.length; i++) {
      const text = textOf(this.items[i]!);
      if (!codeOfText.has(text)) codeOfText.set(text, codeOfText.size);
      codeOfItem[i] = codeOfText.get(text)!;
    }
    const members = lazy(() => {
      const lists = Array.from(codeOfText, (): number[] => []);
      for (const [item, code] of codeOfItem.entries()) lists[code]!.push(item);
      return lists;
    });
    const assign = (codes: Source<Float64Array>): void =>
      this.choice.assign((batch) => {
        const [assigned, out, lists] = [batch.get(codes), this.within(batch), members()];
        for (let i = 0; i < batch.count; i++) {
          const list = lists[assigned[i]!]!;
          out[i] = list[Math.floor(out[i]! * list.length)]!;
        }
        return out;
      });
    const slot = { id: `${this.choice.id}/${name}`, size: codeOfText.size, owner: this.choice, assign };
    return { codes: lookUp(this.choice.indices, codeOfItem), texts: [...codeOfText.keys()], slot };
  }
}

export const viewColumn = ({ codes, texts, slot }: View): Column => ({
  values: codeVector(codes, texts),
  identity: () => [slot],
});
