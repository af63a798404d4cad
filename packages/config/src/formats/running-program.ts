// What the runtime says of the program that it was started with.

/** Where Bun keeps the files of an executable, on Windows too. */
const INSIDE_BUN = /^(\/\$bunfs|B:[/\\]~BUN)[/\\]/;

/** Whether the program is one executable, made by Node or by Bun. */
export function isSingleExecutable(): boolean {
  const sea = process.getBuiltinModule('node:sea') as { isSea?: () => boolean } | undefined;
  return INSIDE_BUN.test(process.argv[1] ?? '') || !!sea?.isSea?.();
}

/** The real path of the script that was started, if it is a file of its own. */
export function runningScript(): string | undefined {
  const script = process.argv[1] ?? '';
  // After `node -e CODE`, that place holds the user's first argument.
  const isEvaluated = process.execArgv.some((word) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(word));
  if (isEvaluated || isSingleExecutable() || !process.getBuiltinModule('node:path').isAbsolute(script))
    return undefined;
  try {
    // `node tool` and `node .` name a script as `require` would.
    const file = process.getBuiltinModule('node:module').createRequire(script).resolve(script);
    return process.getBuiltinModule('node:fs').realpathSync(file);
  } catch {
    return undefined;
  }
}
