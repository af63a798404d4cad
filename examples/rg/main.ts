// It searches nothing: it prints how it has understood the command line.
import { plainForm, Ripgrep } from './cli.js';

console.log(plainForm(Ripgrep.parseOrExit()).join(' '));
