import { isTemporal, type ValueType } from '@x/expr';
import type { NumberStyle, Vector } from './vector.js';
import type { Workspace } from './workspace.js';

function holdsTimes(type: ValueType): boolean {
  if (type.kind === 'list') return holdsTimes(type.of);
  return type.kind === 'object' ? [...type.fields.values()].some(holdsTimes) : isTemporal(type.kind);
}

function nullsOf(values: readonly unknown[], workspace: Workspace): Uint8Array | undefined {
  if (!values.includes(null)) return undefined;
  const nulls = workspace.flags(values.length);
  for (let i = 0; i < values.length; i++) nulls[i] = Number(values[i] === null);
  return nulls;
}

/** Values in the form that expressions use, as a vector. `style` says how to show them if they are numbers. */
export function vectorOf(
  values: readonly unknown[],
  type: ValueType,
  workspace: Workspace,
  style?: NumberStyle,
): Vector {
  const { kind } = type;
  if (
    (kind === 'int' || kind === 'float' || isTemporal(kind)) &&
    values.every((value) => value === null || typeof value === 'number')
  ) {
    const numbers = workspace.floats(values.length);
    for (let i = 0; i < values.length; i++) numbers[i] = (values[i] as number | null) ?? 0;
    return { form: 'numbers', numbers, style: style ?? { kind }, nulls: nullsOf(values, workspace) };
  }
  if (type.kind === 'list' && holdsTimes(type)) {
    const lists = values.map((list) => (list ?? []) as unknown[]);
    const ends = workspace.floats(values.length);
    for (let i = 0; i < lists.length; i++) ends[i] = (ends[i - 1] ?? 0) + lists[i]!.length;
    return { form: 'list', ends, items: vectorOf(lists.flat(), type.of, workspace), nulls: nullsOf(values, workspace) };
  }
  if (type.kind === 'object' && holdsTimes(type)) {
    const objects = values as readonly (Record<string, unknown> | null)[];
    const fields = [...type.fields].map(([name, of]) =>
      vectorOf(
        objects.map((object) => object?.[name] ?? null),
        of,
        workspace,
      ),
    );
    return { form: 'object', names: [...type.fields.keys()], fields, nulls: nullsOf(values, workspace) };
  }
  return { form: 'values', values };
}
