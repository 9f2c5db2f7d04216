import { RehearseError } from '@x/config';

/** The problem has no place: the host knows where the expression stands, and adds it. */
export const expressionError = (cause: string, fix: string): RehearseError =>
  new RehearseError({ code: 'bad-expression', cause, fix });
