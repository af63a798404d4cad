// How to start this same program again, under each runtime.

/** As much of Deno's global as is used. */
interface Deno {
  readonly mainModule: string;
  readonly build: { readonly standalone?: boolean };
  readonly permissions: { querySync(request: object): { readonly state: string; readonly partial?: boolean } };
}

const DENO_PERMISSIONS = ['read', 'write', 'net', 'env', 'sys', 'run', 'ffi', 'import'];

/** Deno's global, under Deno. */
export function deno(): Deno | undefined {
  return (globalThis as { Deno?: Deno }).Deno;
}

/** The arguments for `process.execPath` that come before the program's own. */
export function wordsOfRuntime(): string[] {
  const denoGlobal = deno();
  if (denoGlobal) return wordsOfDeno(denoGlobal);
  const [, script = ''] = process.argv;
  // A second debugger could not have the port, and one that waits would hold the call up for good.
  const options = process.execArgv.filter((word) => word !== '--' && !/^--inspect(-brk|-wait)?(=|$)/.test(word));
  if (process.versions.bun) {
    const isCompiled = /^(\/\$bunfs|[A-Z]:[\\/]~BUN)[\\/]/.test(script);
    // Bun drops a `--` that comes straight after the script, so it is given one to drop.
    return isCompiled ? [] : [...options.filter((word) => word !== '--watch' && word !== '--hot'), script, '--'];
  }
  if (process.getBuiltinModule('node:sea')?.isSea()) return [];
  const evaluates = options.some((word) => /^(-[ep]e?|--eval|--print)(=|$)/.test(word));
  // Up to a `--`, Node takes an `--env-file` for its own even after the script.
  return evaluates ? [...options, '--'] : [...options, '--', script];
}

/** Deno does not tell what options it had, nor the scope of a permission. A child gets those that were given in full. */
function wordsOfDeno({ mainModule, build, permissions }: Deno): string[] {
  if (build.standalone) return [];
  const granted = DENO_PERMISSIONS.filter((name) => {
    const { state, partial } = permissions.querySync({ name });
    return state === 'granted' && !partial;
  });
  const flags = granted.length === DENO_PERMISSIONS.length ? ['all'] : granted;
  return ['run', ...flags.map((name) => `--allow-${name}`), mainModule];
}
