import { createStyle, type Style } from './terminal/style.js';

/** Standard output or standard error. */
export interface Channel {
  readonly stream: NodeJS.WritableStream;
  readonly isTerminal: boolean;
  /** The width to lay text out for. */
  readonly columns: number;
  readonly style: Style;
  /** Writes `text` and a line end. Pass users' text through `printable` first. */
  print(text?: string): void;
}

/** All that a command takes from the process around it. The engines take none of it themselves. */
export interface Context {
  readonly out: Channel;
  readonly err: Channel;
  /** The date in UTC, for a schema that says `now: today`. */
  readonly today: string;
}

/** 0 is fine, and 1 a check that failed. Other codes come from the error that a command throws. */
export type ExitCode = 0 | 1;

const COLUMNS_WITHOUT_TERMINAL = 120;

function createChannel(stream: NodeJS.WriteStream): Channel {
  const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS } = process.env;
  const isTerminal = stream.isTTY === true;
  const hasColour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal && TERM !== 'dumb');
  return {
    stream,
    isTerminal,
    columns: stream.columns || Number(COLUMNS) || COLUMNS_WITHOUT_TERMINAL,
    style: createStyle(hasColour),
    print(text = '') {
      stream.write(`${text}\n`);
    },
  };
}

export const createContext = (): Context => ({
  out: createChannel(process.stdout),
  err: createChannel(process.stderr),
  today: new Date().toISOString().slice(0, 10),
});
