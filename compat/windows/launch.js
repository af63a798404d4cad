// Runs in Windows: starts a program with Windows pipes, and prints how it ended as JSON.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const { words, line, cwd, env, closesPipe } = JSON.parse(process.argv[2]);
const settings = { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] };
const child = line ? spawn(line, { ...settings, shell: true }) : spawn(process.execPath, words, settings);

const output = { stdout: '', stderr: '' };
for (const name of Object.keys(output)) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
if (closesPipe) child.stdout.once('data', () => child.stdout.destroy());

const [status] = await once(child, 'close');
console.log(JSON.stringify({ status, ...output }));
