import type { Source } from '../batch/batch.js';
import { codeVector, lookUp } from '../batch/vector.js';
import type { Column } from '../fields/column.js';
import type { Choice, Draws, Slot } from '../fields/draws.js';
import { lazy } from '../lazy.js';

/** Each row's index into some texts. */
export type Coded = Readonly<{ codes: Source<Float64Array>; texts: readonly string[] }>;

/** One property of a listed item, such as the state of a place. It has a text for each item. */
export type View = Coded &
  Readonly<{
    /** The same with each text once, which costs a look-up for each row. */
    distinct(): Coded;
    /** Lets a key choose the property, and leaves chance to choose among the items that have it. */
    slot(): Slot;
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
    const texts = this.items.map(textOf);
    const groups = lazy(() => {
      const itemsWith = new Map<string, number[]>();
      for (const [item, text] of texts.entries())
        (itemsWith.get(text) ?? itemsWith.set(text, []).get(text)!).push(item);
      return [...itemsWith.values()];
    });
    const distinct = lazy(() => {
      const codeOfItem = new Float64Array(texts.length);
      for (const [code, items] of groups().entries()) for (const item of items) codeOfItem[item] = code;
      return { codes: lookUp(this.choice.indices, codeOfItem), texts: groups().map(([item]) => texts[item!]!) };
    });
    const assign = (codes: Source<Float64Array>): void =>
      this.choice.assign((batch) => {
        const [assigned, out, lists] = [batch.get(codes), this.within(batch), groups()];
        for (let i = 0; i < batch.count; i++) {
          const list = lists[assigned[i]!]!;
          out[i] = list[Math.floor(out[i]! * list.length)]!;
        }
        return out;
      });
    const slot = lazy(() => ({ id: `${this.choice.id}/${name}`, size: groups().length, owner: this.choice, assign }));
    return { codes: this.choice.indices, texts, distinct, slot };
  }
}

export const viewColumn = ({ codes, texts, slot }: View): Column => ({
  values: codeVector(codes, texts),
  identity: () => [slot()],
});
