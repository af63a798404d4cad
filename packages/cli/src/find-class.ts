import { pathToFileURL } from 'node:url';
import { isDecorated, membersOf, type Class } from '@argclass/schema';
import { loadFailure } from './failures.js';

/** Each copy of `Options` has this property, and a class that extends one inherits it. */
const OPTIONS_MARK = Symbol.for('argclass.internals');

const COMMAND_CLASS = 'a class that extends Options or has argclass decorators';

/** Imports a module, and finds the program's class among its exports. */
export async function findClass(module: string, exportName: string | undefined): Promise<Class> {
  const exported = exportsOf(await importFile(module));
  const classes = new Map([...exported].filter((entry): entry is [string, Class] => isCommand(entry[1])));
  const named = classes.get(exportName ?? 'default');
  if (named) return named;
  if (exportName !== undefined) {
    if (exported.has(exportName)) throw new Error(`the export '${exportName}' of ${module} is not ${COMMAND_CLASS}`);
    const choices = classes.size ? `; choose from ${[...classes.keys()].join(', ')}` : '';
    throw new Error(`${module} has no export '${exportName}'${choices}`);
  }

  const parts = new Set([...classes.values()].flatMap((each) => partsOf(each)));
  const programs = [...classes].filter(([, each]) => !parts.has(each));
  const [[, first] = []] = programs;
  if (!first) throw new Error(`${module} does not export ${COMMAND_CLASS}`);
  if (programs.every(([, each]) => each === first)) return first;
  const names = programs.map(([name]) => name).join(', ');
  throw new Error(`${module} exports more than one program (${names}); choose one with --export`);
}

async function importFile(module: string): Promise<Record<string, unknown>> {
  try {
    return (await import(pathToFileURL(module).href)) as Record<string, unknown>;
  } catch (error) {
    throw loadFailure(module, error);
  }
}

/** The exports of a CommonJS module are the properties of its default export, which Node cannot always list. */
function exportsOf(namespace: Record<string, unknown>): Map<string, unknown> {
  const { default: main } = namespace;
  const properties = typeof main === 'object' && main ? Object.entries(main) : [];
  const own = Object.entries(namespace).filter(([name]) => name !== 'module.exports');
  return new Map(properties.length ? [...properties, ...own.filter(([name]) => name !== 'default')] : own);
}

function isCommand(value: unknown): value is Class {
  if (typeof value !== 'function' || Object.hasOwn(value, OPTIONS_MARK)) return false;
  return OPTIONS_MARK in value || isDecorated(value as Class);
}

/** The subcommands and flattened classes of a class, at any depth. */
function partsOf(owner: Class): Class[] {
  return membersOf(owner)
    .filter((part): part is Class => typeof part === 'function')
    .flatMap((part) => [part, ...partsOf(part)]);
}
