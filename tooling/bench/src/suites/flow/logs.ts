import { closeSync, openSync, writeFileSync } from 'node:fs';

const CLASSES = ['story', 'story', 'story', 'bug', 'task', 'epic'];
const DAY_MS = 86_400_000;
const FIRST_DAY = Date.UTC(2022, 0, 1);
const WINDOW_MS = 700 * DAY_MS;

/** Two years of items in no order, with times to the millisecond. A tenth never end. */
export function writeLog(path: string, items: number): string {
  let state = 1;
  // Park and Miller's generator, so that every run reads the same file.
  function random(): number {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  }
  const file = openSync(path, 'w');
  let text = 'id,start_ts,end_ts,class\n';
  for (let id = 1; id <= items; id++) {
    const start = Math.floor(random() * WINDOW_MS);
    const end = random() < 0.1 ? Infinity : start - 12 * DAY_MS * Math.log(random());
    const cells = [start, end].map((time) => (time > WINDOW_MS ? '' : new Date(FIRST_DAY + time).toISOString()));
    text += `${id},${cells.join(',')},${CLASSES[Math.floor(random() * CLASSES.length)]}\n`;
    if (id % 10_000 !== 0 && id < items) continue;
    writeFileSync(file, text);
    text = '';
  }
  closeSync(file);
  return path;
}
