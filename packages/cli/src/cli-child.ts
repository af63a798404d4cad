// The process in which the `argclass` command imports a user's module. See `generate.ts`.
import { parse } from 'node:path';
import { configSchema } from '@argclass/config-schema';
import { describe } from '@argclass/description';
import { manPageOf, manualOf, markdownOf } from '@argclass/manual';
import { loadFailure } from './failures.js';
import { findClass } from './find-class.js';
import type { Job, Outcome, Request } from './generate.js';

const send = process.send!.bind(process);

process.once('message', ({ job, unwanted }: Request) => {
  for (const name of unwanted) delete process.env[name];
  // Node ends a process that has nothing left to wait for, even in the middle of an `await`.
  process.once('beforeExit', () => answer({ problem: `${job.module} never finished loading` }));
  write(job).then(
    (text) => answer({ text }),
    (error: Error) => answer({ problem: error.message }),
  );
});

async function write({ format, module, exportName }: Job): Promise<string> {
  const target = await findClass(module, exportName);
  // The constructors and the lazy commands are the user's code too.
  const blame = (error: unknown): never => {
    throw loadFailure(module, error);
  };
  if (format === 'json') return JSON.stringify(await describe(target).catch(blame), null, 2);
  if (format === 'schema') return JSON.stringify(await configSchema(target).catch(blame), null, 2);
  const manual = await manualOf(target, parse(module).name).catch(blame);
  return format === 'man' ? manPageOf(manual) : markdownOf(manual);
}

/** The module may have left a timer or a server running, so the process is ended. */
function answer(outcome: Outcome): void {
  send({ argclass: outcome }, () => process.exit());
}
