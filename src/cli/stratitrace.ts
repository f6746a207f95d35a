#!/usr/bin/env node
import { main } from './main';
import { tuneCompiler } from './tuneCompiler';

const args = process.argv.slice(2);
tuneCompiler(args[0]);
process.exitCode = await main(args);
