import { crc32, inflateSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { renderFiles, renderHtml, renderPng, renderSvg } from '../src/index.js';
import { charts, figureOf, page } from './samples.js';

afterEach(() => vi.unstubAllEnvs());

test('a PNG is well formed, and holds the colours of its chart', async () => {
  const png = Buffer.from(await renderPng(figureOf([{ kind: 'line', name: 'a', x: [0, 1], y: [0, 1] }])));
  const chunks = new Map();
  for (let start = 8; start < png.length; start += png.readUInt32BE(start) + 12) {
    const end = start + 8 + png.readUInt32BE(start);
    expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(start + 4, end)));
    chunks.set(png.toString('latin1', start + 4, start + 8), png.subarray(start + 8, end));
  }
  expect([...chunks.keys()]).toEqual(['IHDR', 'IDAT', 'IEND']);
  const [width, height] = [0, 4].map((offset) => chunks.get('IHDR').readUInt32BE(offset));
  const rows = inflateSync(chunks.get('IDAT'));
  expect(rows.length).toBe((3 * width + 1) * height);
  expect(rows.includes(Buffer.from('0072b2', 'hex'))).toBe(true);
});

test('Greek letters show in a PNG, bold and plain', async () => {
  // The last has no glyph, so it shows what a missing letter would look like.
  const letters = ['Λ', 'λ', 'Θ', 'ε', '\u{10fffd}'];
  const figures = letters.flatMap((text) =>
    [{ title: text }, { subtitle: text }].map((each) => figureOf([], {}, each)),
  );
  const pictures = await Promise.all(figures.map(renderPng));
  expect(new Set(pictures.map((each) => crc32(each))).size).toBe(figures.length);
});

test('the bytes are the same on each run and in any time zone', async () => {
  const inZone = async (zone) => {
    vi.stubEnv('TZ', zone);
    const utc = { ...charts.dates, x: { label: '', kind: 'date' } };
    return {
      hour: new Date(0).getHours(),
      output: [renderHtml(page), renderSvg(utc), crc32(await renderPng(charts.dates))],
    };
  };
  const [west, east] = [await inZone('America/Los_Angeles'), await inZone('Asia/Tokyo')];
  expect(west.hour).not.toBe(east.hour);
  expect(west.output).toEqual(east.output);
});

test('renderFiles gives each form in order, and draws a chart once', async () => {
  const countingReads = () => {
    const read = vi.fn(() => charts.histogram.panels);
    return [Object.defineProperty({ ...charts.histogram }, 'panels', { get: read }), read];
  };
  const [alone, readAlone] = countingReads();
  const svg = renderSvg(alone);
  const [chart, read] = countingReads();
  const sections = [{ title: 'Section', blocks: [{ kind: 'chart', chart, caption: '' }] }];
  const files = await renderFiles({ 'a.png': chart, 'b/a.svg': chart, 'index.html': { title: 'Page', sections } });
  expect(read.mock.calls.length).toBe(readAlone.mock.calls.length);
  expect(files.map(({ name }) => name)).toEqual(['a.png', 'b/a.svg', 'index.html']);
  expect(crc32(files[0].content)).toBe(crc32(await renderPng(charts.histogram)));
  expect(files[1].content).toBe(svg);
  expect(files[2].content).toContain(svg);
});

test('a name must end in a form that suits its description', async () => {
  await expect(renderFiles({ 'a.png': page })).rejects.toThrow('"a.png" must end in .html');
});
