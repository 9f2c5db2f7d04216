import type { Block, Page, Tone } from '@x/figures';

const SIGNS: Readonly<Record<Tone, string>> = { normal: '', good: '✅ ', warning: '⚠️ ', bad: '❌ ' };

/** Text that makes no markup. A zero-width space keeps `@name` and `#12` from notifying anyone on a code host. */
const plain = (text: string): string =>
  text
    .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
    .trim()
    .replace(/[\\`*[\]<>|&~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, '\\$&')
    .replace(/(?<!\w)@(?=\w)|#(?=\d)/g, '$&&#8203;');

const list = (items: readonly string[]): string => items.map((item) => `- ${item}`).join('\n');

const tableRow = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

function partsOf(block: Block): string[] {
  switch (block.kind) {
    case 'heading':
      return [`#### ${plain(block.text)}`];
    case 'paragraph':
      return [plain(block.text)];
    case 'list':
      return [list(block.items.map(plain))];
    case 'keyFigures':
      return [list(block.items.map(({ label, value, detail = '' }) => plain(`${label}: ${value} ${detail}`)))];
    case 'table': {
      const { caption = '', columns, rows, tones = [] } = block;
      const body = rows.map((row, i) =>
        row.map((cell, column) => (column === 0 ? SIGNS[tones[i] ?? 'normal'] : '') + plain(cell)),
      );
      const head = [
        columns.map(({ label }) => plain(label)),
        columns.map(({ isNumeric }) => (isNumeric ? '--:' : '---')),
      ];
      return [plain(caption), [...head, ...body].map(tableRow).join('\n')];
    }
    case 'chart':
    case 'download':
      return [];
  }
}

/** GitHub-flavoured Markdown, as for a pull request. It leaves out charts and downloads. */
export function renderMarkdown({ title, subtitle = '', verdict, sections }: Page): string {
  const opening = verdict
    ? [`${SIGNS[verdict.tone]}**${plain(verdict.headline)}**`, list(verdict.details.map(plain))]
    : [];
  const bodies = sections.flatMap((section) => {
    const parts = section.blocks.flatMap(partsOf);
    return parts.length === 0 ? [] : [`### ${plain(section.title)}`, ...parts];
  });
  return `${[`## ${plain(title)}`, plain(subtitle), ...opening, ...bodies].filter(Boolean).join('\n\n')}\n`;
}
