import { textOf } from '../batch/read.js';
import type { Vector } from '../batch/vector.js';
import { Workspace } from '../batch/workspace.js';
import { ByteTable, SLACK, viewOf } from '../text/byte-table.js';
import { appendDecimals, appendFloats, appendIntegers } from '../text/numbers.js';
import { copyBytes, type TextRows, writeString } from '../text/text-rows.js';
import { appendTimes } from '../text/times.js';
import { type Escape, jsonEscape } from './escape.js';
import { toJson } from './json-text.js';

const [QUOTE, COMMA, OPEN_LIST, CLOSE_LIST, CLOSE_OBJECT] = [0x22, 0x2c, 0x5b, 0x5d, 0x7d];
const DICTIONARY_PAGE = 512;

type Of<Form> = Extract<Vector, { form: Form }>;

function areWhole(numbers: Float64Array, count: number): boolean {
  for (let i = 0; i < count; i++) if (!Number.isInteger(numbers[i])) return false;
  return true;
}

/** Writes vectors as the cells of one format: JSON values, or with `escape` the fields of a delimited file. */
export class CellWriter {
  private readonly escape: Escape;
  /** For objects and lists, which a delimited file holds as JSON text. */
  private readonly json: CellWriter;
  private readonly dictionaries = new WeakMap<readonly unknown[], ByteTable>();
  private readonly keys = new WeakMap<readonly string[], ByteTable[]>();

  constructor(delimitedEscape?: Escape) {
    this.escape = delimitedEscape ?? jsonEscape;
    this.json = delimitedEscape === undefined ? this : new CellWriter();
  }

  append(rows: TextRows, vector: Vector, workspace: Workspace): void {
    const { nulls } = vector;
    if (nulls === undefined) {
      this.appendPresent(rows, vector, workspace);
      return;
    }
    // Writing every row and then taking back the null ones keeps a test for null out of every other loop.
    const lengths = workspace.floats(rows.count);
    for (let i = 0; i < rows.count; i++) lengths[i] = rows.lengthAt(i);
    this.appendPresent(rows, vector, workspace);
    const nullText = this.json === this ? 'null' : '';
    rows.reserve(nullText.length);
    for (let i = 0; i < rows.count; i++) {
      if (nulls[i] === 1) rows.ends[i] = writeString(nullText, rows.bytes, i * rows.stride + lengths[i]!);
    }
  }

  private appendPresent(rows: TextRows, vector: Vector, workspace: Workspace): void {
    if (vector.form === 'codes') rows.appendEntries(this.encoded(vector.dictionary), vector.codes);
    else if (vector.form === 'numbers') this.appendNumbers(rows, vector, workspace);
    else if (vector.form === 'values') this.appendValues(rows, vector, workspace);
    else if (vector.form === 'text' && vector.isPlain) this.asText(rows, () => rows.appendRows(vector.text));
    else if (vector.form === 'text') this.escape(rows, vector.text);
    else if (this.json !== this)
      this.appendEscaped(rows, workspace, (text) => this.json.appendPresent(text, vector, workspace));
    else if (vector.form === 'object') this.appendObjects(rows, vector, workspace);
    else this.appendLists(rows, vector, workspace);
  }

  /** For text that needs no escaping. */
  private asText(rows: TextRows, append: () => void): void {
    if (this.json === this) rows.appendByte(QUOTE);
    append();
    if (this.json === this) rows.appendByte(QUOTE);
  }

  private appendEscaped(rows: TextRows, workspace: Workspace, append: (text: TextRows) => void): void {
    const text = workspace.text(rows.count);
    append(text);
    this.escape(rows, text);
  }

  private appendNumbers(rows: TextRows, { numbers, style }: Of<'numbers'>, workspace: Workspace): void {
    const { kind } = style;
    if (kind === 'int') appendIntegers(rows, numbers);
    else if (kind === 'float') appendFloats(rows, numbers);
    else if (kind === 'decimal') appendDecimals(rows, numbers, style.decimals);
    else if (kind !== 'duration' && !('format' in style && style.format) && areWhole(numbers, rows.count)) {
      this.asText(rows, () => appendTimes(rows, kind, numbers));
    } else {
      const texts = Array.from(numbers.subarray(0, rows.count), textOf(style)!);
      this.appendEscaped(rows, workspace, (text) => text.appendStrings(texts));
    }
  }

  private appendValues(rows: TextRows, { values, areDecimals }: Of<'values'>, workspace: Workspace): void {
    if (areDecimals) rows.appendStrings(values as string[]);
    else if (this.json === this) rows.appendStrings(values.map(toJson));
    else {
      // Text is escaped; a number is not, or a spreadsheet-safe -5 would turn into text.
      const isBare = (value: unknown): boolean =>
        value === null || (typeof value !== 'string' && typeof value !== 'object');
      const texts = values.map((value) => (isBare(value) ? '' : typeof value === 'string' ? value : toJson(value)));
      const nulls = workspace.flags(rows.count);
      for (let i = 0; i < rows.count; i++) nulls[i] = Number(isBare(values[i]));
      const text = workspace.text(rows.count);
      text.appendStrings(texts);
      this.append(rows, { form: 'text', text, isPlain: false, nulls }, workspace);
      if (values.some(isBare)) rows.appendStrings(values.map((value) => (isBare(value) ? String(value ?? '') : '')));
    }
  }

  private appendObjects(rows: TextRows, { names, fields }: Of<'object'>, workspace: Workspace): void {
    if (!this.keys.has(names))
      this.keys.set(
        names,
        names.map((name, i) => ByteTable.of([`${i === 0 ? '{' : ','}${JSON.stringify(name)}:`])),
      );
    for (const [i, key] of this.keys.get(names)!.entries()) {
      rows.appendFirst(key);
      this.append(rows, fields[i]!, workspace);
    }
    rows.appendByte(CLOSE_OBJECT);
  }

  private appendLists(rows: TextRows, { ends: listEnds, items }: Of<'list'>, workspace: Workspace): void {
    const text = workspace.text(rows.count === 0 ? 0 : listEnds[rows.count - 1]!);
    this.append(text, items, workspace);
    let longest = 0;
    for (let i = 0, item = 0; i < rows.count; i++) {
      let length = 2;
      while (item < listEnds[i]!) length += text.lengthAt(item++) + 1;
      longest = Math.max(longest, length);
    }
    rows.reserve(longest);
    const { bytes, ends, view } = rows;
    for (let i = 0, item = 0; i < rows.count; i++) {
      let at = ends[i]!;
      bytes[at++] = OPEN_LIST;
      for (const first = item; item < listEnds[i]!; item++) {
        if (item > first) bytes[at++] = COMMA;
        copyBytes(text.view, item * text.stride, text.lengthAt(item), view, at);
        at += text.lengthAt(item);
      }
      bytes[at++] = CLOSE_LIST;
      ends[i] = at;
    }
  }

  /** Each entry as a finished cell, so that a row costs one copy. */
  private encoded(dictionary: readonly unknown[]): ByteTable {
    if (!this.dictionaries.has(dictionary)) {
      const workspace = new Workspace();
      const lengths: number[] = [];
      const pages: Uint8Array[] = [];
      for (let first = 0; first < dictionary.length; first += DICTIONARY_PAGE) {
        workspace.rewind();
        const values = dictionary.slice(first, first + DICTIONARY_PAGE);
        const rows = workspace.text(values.length);
        this.appendValues(rows, { form: 'values', values }, workspace);
        const page = new Uint8Array(rows.count * rows.width + SLACK);
        pages.push(page.slice(0, rows.pack(viewOf(page), 0)));
        for (let i = 0; i < rows.count; i++) lengths.push(rows.lengthAt(i));
      }
      this.dictionaries.set(dictionary, new ByteTable(Buffer.concat(pages), lengths));
    }
    return this.dictionaries.get(dictionary)!;
  }
}
