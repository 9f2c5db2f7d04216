export type * from './description.js';
export { formatCount, formatNumber, formatSeconds, formatShare } from './numbers.js';
