// The bookmarks, in a JSON file that one process at a time may have open.
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { CliError, ExitCode } from 'argclass';

export class Store {
  private readonly atStart: string;

  private constructor(
    private readonly file: string,
    /** Each address, with its tags. */
    readonly links: Map<string, string[]>,
  ) {
    this.atStart = this.text();
  }

  static async open(file: string): Promise<Store> {
    const lock = `${file}.lock`;
    await writeFile(lock, '', { flag: 'wx' }).catch((cause: NodeJS.ErrnoException) => {
      if (cause.code !== 'EEXIST') throw new CliError(cause.message, { exitCode: ExitCode.CantCreat, cause });
      throw new CliError(`${file} is in use; if it is not, remove ${lock}`, { exitCode: ExitCode.TempFail });
    });
    try {
      return new Store(file, await readLinks(file));
    } catch (cause) {
      await rm(lock);
      throw new CliError(`cannot read ${file}: ${(cause as Error).message}`, { exitCode: ExitCode.DataErr, cause });
    }
  }

  /** Saves any change, and lets other processes in. */
  async close(): Promise<void> {
    try {
      if (this.text() === this.atStart) return;
      await writeFile(`${this.file}.new`, this.text());
      await rename(`${this.file}.new`, this.file);
    } finally {
      await rm(`${this.file}.lock`);
    }
  }

  private text(): string {
    return JSON.stringify(Object.fromEntries(this.links), null, 2) + '\n';
  }
}

async function readLinks(file: string): Promise<Map<string, string[]>> {
  const text = await readFile(file, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return '{}';
    throw error;
  });
  const data = JSON.parse(text) as Record<string, string[]> | null;
  const isTable = data?.constructor === Object && Object.values(data).every(Array.isArray);
  if (!isTable) throw new Error('expected a list of tags for each address');
  return new Map(Object.entries(data));
}
