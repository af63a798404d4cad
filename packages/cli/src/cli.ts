#!/usr/bin/env node
import { Argclass, TROUBLE } from './argclass.js';

// Node would exit with 1, which from `argclass diff` means a breaking change.
process.on('uncaughtException', (error) => {
  process.stderr.write(`argclass: ${error.message}\n`, () => process.exit(TROUBLE));
});

void Argclass.main();
