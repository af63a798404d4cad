import { printable } from '@argclass/text';
import { refuseFile } from '../fault.js';
import { isSingleExecutable, runningScript } from './running-program.js';
import { checkSize, Literal, type Input, type Value } from './tree.js';

/** What V8 says of an ES module that is loaded as CommonJS. */
const NOT_COMMONJS = /^(Unexpected token 'export'|Cannot use import statement outside a module)/;

/**
 * Whether a file that was found is the program, and not its settings: the running script, or the source or a copy of
 * it, which imports this entry. Running it would start the program again, and that would wait for itself.
 */
export function isTheProgram(file: string): boolean {
  try {
    const text = process.getBuiltinModule('node:fs').readFileSync(file, 'utf8');
    return isRunningScript(file) || (/["']argclass\/config["']/.test(text) && text.includes('configFile'));
  } catch {
    return false;
  }
}

function isRunningScript(file: string): boolean {
  const script = runningScript();
  const { native: realPath } = process.getBuiltinModule('node:fs').realpathSync;
  return !!script && realPath(script) === realPath(file);
}

/** Runs a file, and reads its default export. */
export async function runCode(input: Input): Promise<Value> {
  if (isRunningScript(input.file)) refuseFile(input, input.wording.isTheProgram);
  const { href } = process.getBuiltinModule('node:url').pathToFileURL(input.file);
  let exported: unknown;
  try {
    const module = (await import(href)) as { default?: { __esModule?: boolean; default?: unknown } };
    // This is how a default export arrives once it has been compiled to CommonJS.
    exported = await (module.default?.__esModule ? module.default.default : module.default);
  } catch (error) {
    refuseRun(input, error);
  }
  if (!isPlainObject(exported)) refuseFile(input, input.wording.noDefaultExport);
  return toValue(input, exported);
}

function toValue(input: Input, whole: unknown): Value {
  let tables = 0;
  // An object that holds itself ends at the limit of nesting.
  const convert = (data: unknown, level: number): Value => {
    if (data == null) return null;
    if (typeof data === 'string') return data;
    const isList = Array.isArray(data) || data instanceof Set;
    if (!isList && !isPlainObject(data) && !(data instanceof Map)) return new Literal(textOfData(data), () => data);
    checkSize(input, level, isList ? tables : ++tables);
    if (isList) return Array.from(data, (item) => convert(item, level + 1));
    const entries = (data instanceof Map ? [...data] : Object.entries(data)).filter(([, each]) => each !== undefined);
    return new Map(entries.map(([key, each]) => [String(key), convert(each, level + 1)]));
  };
  return convert(whole, 1);
}

/** A function or an instance of a user's class has no text, and so suits only a field that takes data. */
function textOfData(data: unknown): string {
  if (data instanceof Date) return String(data.toJSON());
  const hasText = typeof data !== 'function' && typeof data !== 'symbol' && !String(data).startsWith('[object ');
  return hasText ? String(data) : '';
}

function isPlainObject(data: unknown): data is object {
  if (typeof data !== 'object' || data === null) return false;
  const prototype: unknown = Object.getPrototypeOf(data);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function refuseRun(input: Input, error: unknown): never {
  const { file, wording, guarded } = input;
  const { name = 'Error', message = String(error), code, stack } = Object(error) as Partial<NodeJS.ErrnoException>;
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION' && /\.[cm]?ts$/i.test(file)) refuseFile(input, wording.needsTypeScript);
  if (code === 'ERR_UNKNOWN_BUILTIN_MODULE' && isSingleExecutable()) refuseFile(input, wording.cannotImport);
  // Node reads code as UTF-8 alone.
  if (name === 'SyntaxError' && process.getBuiltinModule('node:fs').readFileSync(file).includes(0)) {
    refuseFile(input, wording.notText('UTF-8'), { hint: wording.saveAsUtf8 });
  }
  const place = String(stack).split(process.getBuiltinModule('node:path').basename(file) + ':')[1];
  // A message may quote the code, and so a secret.
  const reason = guarded ? (code ?? name) : `${name}: ${String(message).split('\n', 1)[0]}`;
  const isMisnamed = name === 'SyntaxError' && NOT_COMMONJS.test(message) && !/\.m[jt]s$/i.test(file);
  refuseFile(input, wording.cannotRun(printable(String(reason), 300)), {
    line: parseInt(place ?? '') || undefined,
    hint: isMisnamed ? wording.renameModule(/ts$/i.test(file) ? '.mts' : '.mjs') : undefined,
  });
}
