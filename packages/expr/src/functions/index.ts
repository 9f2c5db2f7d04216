import { ARITHMETIC } from './arithmetic.js';
import { DATE_FUNCTIONS } from './dates.js';
import type { Definition } from './definition.js';
import { LIST_FUNCTIONS } from './lists.js';
import { LOGIC } from './logic.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { TEXT_FUNCTIONS } from './text.js';

/** A map, not an object, so that a user's `constructor(…)` finds nothing. */
export const DEFINITIONS: ReadonlyMap<string, Definition> = new Map(
  [ARITHMETIC, LOGIC, NUMBER_FUNCTIONS, TEXT_FUNCTIONS, DATE_FUNCTIONS, LIST_FUNCTIONS].flatMap(Object.entries),
);
