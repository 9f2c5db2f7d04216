import { createRequire } from 'node:module';
import { type Drawing, FONT_FAMILY } from './svg/drawing.js';

/** Sharp on a slide or a dense screen. Time grows with its square. */
const ZOOM = 1.5;
const FONTS = ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'];

export async function rasterize({ svg }: Drawing): Promise<Uint8Array> {
  const { renderAsync } = await import('@resvg/resvg-js');
  const { resolve } = createRequire(import.meta.url);
  const fontFiles = FONTS.map((file) => resolve(`dejavu-fonts-ttf/ttf/${file}`));
  // The machine's own fonts would make the bytes differ from one machine to the next.
  const font = { loadSystemFonts: false, fontFiles, defaultFontFamily: FONT_FAMILY };
  const image = await renderAsync(svg, {
    font,
    background: '#fff',
    fitTo: { mode: 'zoom', value: ZOOM },
    logLevel: 'off',
  });
  return image.asPng();
}
