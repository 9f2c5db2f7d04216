// What one would write without a library: split the lines, parse the dates, sort the events and integrate.
import { readFileSync } from 'node:fs';

const events: { time: number; change: number }[] = [];
for (const line of readFileSync(process.argv[2]!, 'utf8').split('\n').slice(1)) {
  const [, start, end] = line.split(',');
  if (start) events.push({ time: Date.parse(start), change: 1 });
  if (end) events.push({ time: Date.parse(end), change: -1 });
}
events.sort((a, b) => a.time - b.time);

const first = events[0]!.time;
let [present, arrivals, area, last] = [0, 0, 0, first];
for (const { time, change } of events) {
  area += present * (time - last);
  present += change;
  if (change > 0) arrivals++;
  last = time;
}
console.log(JSON.stringify({ final: { L: area / (last - first), w: area / arrivals / 1000 } }));
