import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { crc32, deflate } from 'node:zlib';
import { type Drawing, FONT_FAMILY } from './svg/drawing.js';

const FONTS = ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'];
const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const EIGHT_BIT_RGB = [8, 2, 0, 0, 0];

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Opaque RGBA to PNG's rows: a zero for "no filter", then RGB. In place, as a picture takes megabytes. */
function toRows(pixels: Buffer, width: number, height: number): Buffer {
  const view = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  let end = 0;
  for (let y = 0; y < height; y++) {
    const start = end++;
    for (let i = 4 * width * y, last = i + 4 * width; i < last; i += 4, end += 3) {
      const rgba = view.getUint32(i);
      view.setUint16(end, rgba >>> 16);
      view.setUint8(end + 2, rgba >>> 8);
    }
    view.setUint8(start, 0);
  }
  return pixels.subarray(0, end);
}

/** resvg's own encoder blocks the main thread, takes over twice as long, and makes larger files of flat colour. */
async function encode(pixels: Buffer, width: number, height: number): Promise<Uint8Array> {
  const rows = toRows(pixels, width, height);
  const header = Buffer.from([...Array(8).fill(0), ...EIGHT_BIT_RGB]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const data = await promisify(deflate)(rows, { level: 3, chunkSize: 1 << 19 });
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', data), chunk('IEND', Buffer.alloc(0))]);
}

export type PngOptions = Readonly<{
  /** Pixels for each of the SVG's. The default of 1.5 is sharp on a slide. Time grows with its square. */
  scale?: number;
}>;

export async function rasterize({ svg }: Drawing, { scale = 1.5 }: PngOptions): Promise<Uint8Array> {
  if (!(scale >= 0.1 && scale <= 12)) throw new RangeError(`the scale must be from 0.1 to 12, but is ${scale}`);
  const { renderAsync } = await import('@resvg/resvg-js');
  const { resolve } = createRequire(import.meta.url);
  const fontFiles = FONTS.map((file) => resolve(`dejavu-fonts-ttf/ttf/${file}`));
  const { pixels, width, height } = await renderAsync(svg, {
    // The machine's own fonts would make the picture differ from one machine to the next.
    font: { loadSystemFonts: false, fontFiles, defaultFontFamily: FONT_FAMILY },
    background: '#fff',
    fitTo: { mode: 'zoom', value: scale },
    logLevel: 'off',
  });
  return encode(pixels, width, height);
}
