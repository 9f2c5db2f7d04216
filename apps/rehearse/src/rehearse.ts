#!/usr/bin/env node
import { main } from '@x/cli';
import manifest from '../package.json' with { type: 'json' };

await main(process.argv.slice(2), { version: manifest.version });
