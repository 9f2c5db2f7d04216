#!/usr/bin/env node
import { main } from '@x/cli';
import manifest from '../package.json' with { type: 'json' };

void main(process.argv.slice(2), { version: manifest.version });
