import { main } from '../dist/index.js';

await main(process.argv.slice(2), { version: '0.0.0' });
