import type { Block, Page, Tone } from '@x/figures';
import type { Channel } from '../context.js';
import { printable } from './printable.js';
import type { Paint, Style } from './style.js';
import { renderTable } from './table.js';
import { hanging, widthOf, wrap } from './text.js';

type Screen = Pick<Channel, 'columns' | 'style'>;

const MARKS: Readonly<Record<Tone, string>> = { normal: '•', good: '✓', warning: '!', bad: '✗' };

const paintFor = (tone: Tone, { green, yellow, red, cyan }: Style): Paint =>
  ({ normal: cyan, good: green, warning: yellow, bad: red })[tone];

function renderBlock(block: Block, screen: Screen): string[] {
  const { columns, style } = screen;
  switch (block.kind) {
    case 'heading':
      return wrap(printable(block.text), columns).map(style.bold);
    case 'paragraph':
      return wrap(printable(block.text), columns);
    case 'list':
      return block.items.flatMap((item) => hanging('•', item, columns));
    case 'keyFigures': {
      const [labels, values] = [
        block.items.map(({ label }) => printable(label)),
        block.items.map(({ value }) => printable(value)),
      ];
      const padding = (text: string, all: readonly string[]): string =>
        ' '.repeat(Math.max(...all.map(widthOf)) - widthOf(text));
      return block.items.map(({ detail = '' }, i) =>
        `${labels[i]}${padding(labels[i]!, labels)}  ${padding(values[i]!, values)}${style.bold(values[i]!)}  ${style.dim(printable(detail))}`.trimEnd(),
      );
    }
    case 'table': {
      const heads = block.columns.map(({ label, isNumeric }) =>
        isNumeric ? ({ title: label, align: 'right' } as const) : { title: label, wraps: true },
      );
      const caption = block.caption === undefined ? [] : wrap(printable(block.caption), columns).map(style.dim);
      return [...renderTable(heads, block.rows, columns, style), ...caption];
    }
    case 'chart':
    case 'download':
      return [];
  }
}

function renderVerdict({ verdict }: Page, screen: Screen): string[] {
  if (verdict === undefined) return [];
  const { tone, headline, details } = verdict;
  const paint = paintFor(tone, screen.style);
  return [
    ...hanging(MARKS[tone], headline, screen.columns).map((line) => screen.style.bold(paint(line))),
    ...details.flatMap((detail) => hanging(' ', detail, screen.columns)),
  ];
}

/** A report page without its charts. The verdict comes last, where the eye rests when the command ends. */
export function renderPage(page: Page, screen: Screen): string[] {
  const { columns, style } = screen;
  const heading = [
    style.bold(printable(page.title)),
    ...(page.subtitle === undefined ? [] : wrap(printable(page.subtitle), columns).map(style.dim)),
  ];
  const sections = page.sections.flatMap(({ title, blocks }) => {
    const parts = blocks.map((block) => renderBlock(block, screen)).filter((lines) => lines.length > 0);
    return parts.flatMap((lines, i) => ['', ...(i === 0 ? [style.cyan(printable(title))] : []), ...lines]);
  });
  return [...heading, ...sections, '', ...renderVerdict(page, screen)];
}
