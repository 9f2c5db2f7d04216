import type { Block, Chart, KeyFigure, Page, Tone, Verdict } from '@x/figures';
import type { Drawing } from '../svg/drawing.js';
import { element } from '../svg/elements.js';
import { escapeText } from '../svg/text.js';
import { STYLE } from './style.js';

export type Draw = (chart: Chart) => Drawing;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
const FEWEST_SECTIONS_FOR_LINKS = 4;

/** So that a tone doesn't rest on colour alone. */
const SIGNS = { good: ['✓', 'Good'], warning: ['△', 'Warning'], bad: ['▲', 'Problem'] } as const;

const text = (name: string, content: string | undefined, className?: string): string =>
  content === undefined ? '' : element(name, { class: className }, escapeText(content));

const list = (items: readonly string[]): string =>
  items.length === 0 ? '' : `<ul>${items.map((item) => text('li', item)).join('')}</ul>`;

function sign(tone: Tone = 'normal'): string {
  if (tone === 'normal') return '';
  const [mark, name] = SIGNS[tone];
  return `${element('span', { class: 'sign', role: 'img', 'aria-label': name }, mark)} `;
}

const keyFigure = ({ label, value, detail, tone }: KeyFigure): string =>
  element(
    'div',
    { class: tone },
    `<dt>${sign(tone)}${escapeText(label)}</dt>${text('dd', value)}${text('dd', detail)}`,
  );

/** A wide table or a very long diagram scrolls in here, and leaves the page its width. The keyboard can reach it. */
const frame = (label: string, content: string, style?: string): string =>
  element('div', { class: 'frame', role: 'group', 'aria-label': label, tabindex: 0, style }, content);

function table({ caption, columns, rows, tones = [] }: Extract<Block, { kind: 'table' }>): string {
  const classOf = (column: number): string | undefined => (columns[column]?.isNumeric ? 'number' : undefined);
  const head = columns.map(({ label }, i) => element('th', { scope: 'col', class: classOf(i) }, escapeText(label)));
  const body = rows.map((row, index) => {
    const tone = tones[index];
    const cells = row.map((cell, i) =>
      element('td', { class: classOf(i) }, (i === 0 ? sign(tone) : '') + escapeText(cell)),
    );
    return element('tr', { class: tone }, cells.join(''));
  });
  const content = `${text('caption', caption)}<thead><tr>${head.join('')}</tr></thead><tbody>${body.join('\n')}</tbody>`;
  return frame(caption ?? 'Table', `<table>${content}</table>`);
}

function blockHtml(block: Block, draw: Draw): string {
  switch (block.kind) {
    case 'heading':
      return text('h3', block.text);
    case 'paragraph':
      return text('p', block.text);
    case 'list':
      return list(block.items);
    case 'keyFigures':
      return `<dl class="figures">${block.items.map(keyFigure).join('')}</dl>`;
    case 'table':
      return table(block);
    case 'download': {
      const href = `data:application/octet-stream;base64,${Buffer.from(block.text).toString('base64')}`;
      return `<p>${element('a', { href, download: block.name }, escapeText(block.label))}</p>`;
    }
    case 'chart': {
      const { svg, width } = draw(block.chart);
      return `<figure>${frame(block.chart.title, svg, `--width: ${width}px`)}${text('figcaption', block.caption)}</figure>`;
    }
  }
}

const verdictHtml = ({ tone, headline, details }: Verdict): string =>
  element('section', { class: `verdict ${tone}` }, `<h2>${sign(tone)}${escapeText(headline)}</h2>${list(details)}`);

export function pageHtml({ title, subtitle, verdict, sections }: Page, draw: Draw): string {
  const links = sections.map((section, i) => element('a', { href: `#section-${i + 1}` }, escapeText(section.title)));
  const bodies = sections.map((section, i) => {
    const parts = [text('h2', section.title), ...section.blocks.map((block) => blockHtml(block, draw))];
    return element('section', { id: `section-${i + 1}` }, parts.join('\n'));
  });
  // The empty icon stops a browser from asking the server for one.
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
${text('title', title)}
<style>${STYLE}</style>
</head>
<body>
<header>${text('h1', title)}${text('p', subtitle)}</header>
<main>
${verdict ? verdictHtml(verdict) : ''}
${links.length >= FEWEST_SECTIONS_FOR_LINKS ? `<nav aria-label="Sections">${links.join('')}</nav>` : ''}
${bodies.join('\n')}
</main>
</body>
</html>
`;
}
