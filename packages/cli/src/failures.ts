// Says in plain words why a user's file could not be used.

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission denied',
};

const PASS_ENV = 'if it needs an environment variable, pass --env NAME';
const COMPILE = "name the compiled JavaScript, or set NODE_OPTIONS='--import tsx'";

/** Why a file could not be read. */
export function whyUnreadable(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** The error to report for what was thrown as a module, a constructor or a lazy command ran. */
export function loadFailure(module: string, error: unknown): Error {
  const { code = '', name, message = String(error) } = Object(error) as Partial<NodeJS.ErrnoException>;
  if (name === 'SchemaError') return error as Error;
  const isTypeScript = /\.[cm]?tsx?$/.test(module);
  // Node either does not know the extension, or strips the types and stops at a decorator.
  const needsCompiler = name === 'SyntaxError' || /UNKNOWN_FILE_EXTENSION|TYPESCRIPT|TYPE_STRIPPING/.test(code);
  if (isTypeScript && needsCompiler) return new Error(`Node cannot run the TypeScript in ${module}; ${COMPILE}`);
  const hint = needsCompiler || /MODULE_NOT_FOUND/.test(code) ? isTypeScript && COMPILE : PASS_ENV;
  const reason = message.split('\nRequire stack:')[0]!.replace(/\s*\n\s*/g, ' ');
  return new Error(`cannot load ${module}: ${reason}${hint ? ` (${hint})` : ''}`);
}

/** What to say of a module that ended its process. A program that parses as it loads prints help and exits with 0. */
export function earlyExit(module: string, exitCode: number | null): string {
  return exitCode === 0
    ? `${module} ended the process as it was imported; export the class from a module that does not parse`
    : `${module} failed as it was imported (${PASS_ENV})`;
}
