// What passes between an installed script and the program. Scripts outlive releases, so version 1 must be answered
// for good. `docs/completions.md` describes it, and `tests/fixtures/completions` keeps scripts that speak it.
import type { Env } from '@argclass/schema';
import { escapeControls } from '@argclass/text';

/** A candidate for the word under the cursor. */
export interface Offer {
  readonly text: string;
  readonly help?: string | undefined;
  /** More is likely to follow in the same word, so no space is added. */
  readonly partial?: boolean;
}

/** The answer to one Tab. */
export interface Reply {
  /** The start of the word that stays as it is, such as `--color=`. Offers and paths replace the rest. */
  readonly keep?: string;
  readonly offers: readonly Offer[];
  readonly paths?: 'files' | 'directories' | undefined;
}

/** The words after the program's name. The last is the one under the cursor, and may be empty. */
export function wordsIn(env: Env): string[] {
  return (scriptVariable(env, 'ARGCLASS_WORDS') ?? '').split('\x1f');
}

/** Keeps the offers that start with what has been typed, unless the script says that its shell does the matching. */
export function narrow(reply: Reply, env: Env): Reply {
  if (scriptVariable(env, 'ARGCLASS_UNFILTERED') === '1') return reply;
  const { keep = '', offers } = reply;
  const word = wordsIn(env).at(-1) ?? '';
  return { ...reply, offers: offers.filter(({ text }) => (keep + text).startsWith(word)) };
}

/** The lines for a script to read. The first is empty, in case the program has already printed part of one. */
export function replyText({ keep = '', offers, paths }: Reply): string {
  if (!isPrintable(keep)) return '';
  const lines = new Map<string, string>();
  for (const { text, help = '', partial } of offers) {
    if (!text || !isPrintable(text) || lines.has(text)) continue;
    lines.set(text, `${partial ? ':part' : ':word'}\t${text}\t${summaryOf(help)}`);
  }
  return ['', ...(keep ? [':keep\t' + keep] : []), ...lines.values(), ...(paths ? [':' + paths] : [])].join('\n');
}

/** A program may parse with variables of its own, and the script's are not among those. */
function scriptVariable(env: Env, name: string): string | undefined {
  return env[name] ?? globalThis.process?.env[name];
}

/** Whether a text can be put on a command line or in a menu as it stands. */
function isPrintable(text: string): boolean {
  return escapeControls(text) === text;
}

function summaryOf(help: string): string {
  const [firstLine = ''] = help.trim().split('\n', 1);
  return Array.from(firstLine, (character) => (isPrintable(character) ? character : ' '))
    .join('')
    .trim();
}
