import { expandHome, readTextFile } from '@argclass/files';
import { usageError, type CommandLine, type Secrecy, type UsageError } from '@argclass/parser';
import { MASK } from '@argclass/text';
import { placed, shownPath } from '../fault.js';
import { MAX_BYTES, MAX_FILE_DEPTH, MAX_REPEATS } from '../limits.js';
import { wordingIn, type Wording } from '../wording.js';
import type { ResponseFile, Words } from './words.js';

/** A response file that is being read. */
interface OpenFile extends Pick<Words, 'words' | 'lines' | 'commentsAfter'> {
  readonly file: string;
  /** Its real path, which is the same under every name. A pipe has none. */
  readonly real: string | undefined;
  next: number;
}

/** Where a word was written: at a place in argv, or on a line of a file that the word at that place led to. */
export interface Origin {
  readonly index: number;
  readonly file: string | undefined;
  readonly line: number | undefined;
}

/** The words of one parse. Only the parser knows where an option could stand, so they are made as it asks. */
export class Expansion {
  readonly argv: readonly string[];
  readonly wording: Wording;
  readonly words: string[] = [];
  /** The places in argv of the `@file` words that were expanded. */
  readonly expanded = new Set<number>();
  /** The last file that could not be expanded: its error, and where it was named. */
  failure: { readonly error: unknown; readonly origin: Origin; readonly isSecret: boolean } | undefined;

  // The origin of each word, in three arrays since there may be millions.
  private readonly indexes: number[] = [];
  private readonly files: (string | undefined)[] = [];
  private readonly lines: (number | undefined)[] = [];

  private readonly open: OpenFile[] = [];
  private readonly seen = new Set<string>();
  private repeats = 0;
  private repeatedSize = 0;
  /** The place in argv of the last word that was taken from it. */
  private index = -1;

  constructor(
    private readonly commandLine: CommandLine,
    readonly secrecy: Secrecy,
    private readonly split: (source: ResponseFile) => Words,
    private readonly warn: (message: string) => void,
  ) {
    this.argv = commandLine.argv;
    this.wording = wordingIn(commandLine.schema.catalogue);
  }

  /** Adds one word, if there is one left. */
  feed(expand: boolean): void {
    if (!expand) this.warnOfCommentAsValue();
    for (;;) {
      const from = this.open.at(-1);
      if (from && from.next === from.words.length) {
        this.open.pop();
        continue;
      }
      if (!from && this.index + 1 === this.argv.length) return;
      const line = from?.lines[from.next];
      const word = from ? from.words[from.next++]! : this.argv[++this.index]!;
      const special = expand && word.length > 1 && word[0] === '@';
      if (special && word[1] !== '@') {
        this.enter(word.slice(1), from, line);
        continue;
      }
      this.words.push(special ? word.slice(1) : word);
      this.indexes.push(this.index);
      this.files.push(from?.file);
      this.lines.push(line);
      return;
    }
  }

  /** Where the word at a place in `words` was written. */
  originOf(place: number): Origin {
    return { index: this.indexes[place]!, file: this.files[place], line: this.lines[place] };
  }

  /** The parser wants a value. In `--title #fff` that is lost to a comment, and some later word takes its place. */
  private warnOfCommentAsValue(): void {
    const from = this.open.at(-1);
    const line = from?.commentsAfter.get(from.next - 1);
    if (!from || !line) return;
    // One warning is enough for a file.
    from.commentsAfter.clear();
    this.warn(placed({ file: from.file, wording: this.wording }, line, this.wording.commentAsValue));
  }

  private enter(name: string, from: OpenFile | undefined, line: number | undefined): void {
    try {
      this.open.push(this.read(this.locate(name, from), from, line));
      this.expanded.add(this.index);
    } catch (error) {
      this.failure = {
        error,
        origin: { index: this.index, file: from?.file, line },
        isSecret: this.secrecy.nextMayBeSecret(),
      };
      // A request for help waives the error, and the parser must not then go on through an endless tree of files.
      this.open.length = 0;
      throw error;
    }
  }

  /** A file's own `@file` words start at its folder, so that it means the same from wherever it is used. */
  private locate(name: string, from: OpenFile | undefined): string {
    const { dirname, isAbsolute, join } = process.getBuiltinModule('node:path');
    const file = expandHome(name, this.commandLine.env);
    return from?.real && !isAbsolute(file) ? join(dirname(from.file), file) : file;
  }

  private read(file: string, from: OpenFile | undefined, line: number | undefined): OpenFile {
    const { wording } = this;
    const here = (problem: string): string => (from ? placed({ file: from.file, wording }, line, problem) : problem);
    const excess = (problem: string): UsageError => usageError('limit', here(problem));
    const real = realPathOf(file);
    if (real && this.open.some((each) => each.real === real)) throw excess(wording.fileCycle(shownPath(file)));
    if (this.open.length === MAX_FILE_DEPTH) throw excess(wording.filesTooDeep(MAX_FILE_DEPTH));

    const { catalogue } = this.commandLine.schema;
    const text = readTextFile(
      file,
      { catalogue },
      {
        onFault: ({ kind, reason }) => {
          if (kind !== 'missing' && kind !== 'unreadable') return;
          const message = wording.cannotReadResponse(this.secrecy.nextMayBeSecret() ? MASK : shownPath(file), reason);
          throw usageError('config', here(message), { hint: kind === 'missing' ? wording.escapeAt : undefined });
        },
      },
    );
    if (this.seen.has(real ?? file)) {
      this.repeatedSize += text.length;
      if (++this.repeats > MAX_REPEATS || this.repeatedSize > MAX_BYTES)
        throw excess(wording.tooManyRepeats(MAX_REPEATS));
    }
    this.seen.add(real ?? file);
    const { words, lines, commentsAfter } = this.split({ file, text, wording });
    return { file, real, next: 0, words, lines, commentsAfter };
  }
}

function realPathOf(file: string): string | undefined {
  const fs = process.getBuiltinModule('node:fs');
  try {
    return fs.statSync(file).isFile() ? fs.realpathSync.native(file) : undefined;
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}
