import { RehearseError } from '@x/config';

/** For flags that do not go together, or that the input makes meaningless. */
export const usageError = (cause: string, fix: string): RehearseError =>
  new RehearseError({ code: 'usage', cause, fix });
