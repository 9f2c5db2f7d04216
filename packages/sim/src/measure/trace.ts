const HEADER = 'id,start_s,end_s,class,status\n';
const CHUNK_CHARACTERS = 2 ** 16;

const asCell = (text: string): string => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** Writes a line for each request as it ends, so a trace takes no memory either. */
export class Trace {
  private text = HEADER;
  private readonly cells = new Map<string, string>();
  private readonly write: (csv: string) => void;

  constructor(write: (csv: string) => void) {
    this.write = write;
  }

  add(serial: number, start: number, end: number | undefined, label: string, status: string): void {
    if (!this.cells.has(label)) this.cells.set(label, asCell(label));
    this.text += `${serial},${start.toFixed(7)},${end?.toFixed(7) ?? ''},${this.cells.get(label)},${status}\n`;
    if (this.text.length >= CHUNK_CHARACTERS) this.flush();
  }

  flush(): void {
    this.write(this.text);
    this.text = '';
  }
}
