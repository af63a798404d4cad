import type { HelpModel } from '@argclass/text';

/** These layouts follow their originals to the character, so they do not share the default layout's wording. */
const english = {
  usage: 'Usage:',
  gumdropPositionals: 'Positional arguments:',
  gumdropOptions: 'Optional arguments:',
  gumdropCommands: 'Available commands:',
  gumdropSynopsis: '[OPTIONS]',
  gumdropDefault: (text: string) => `(default: ${text})`,
  ctflagOptions: 'OPTIONS:',
  ctflagCommands: 'COMMANDS:',
  ctflagValue: 'VALUE',
  ctflagDefault: (text: string) => `(defaults to ${text})`,
  gnuOptions: 'Options:',
  gnuCommands: 'Commands:',
  gnuSynopsis: '[OPTION]...',
};

/** What the layouts say. */
export type LayoutWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly layouts?: Partial<LayoutWording>;
  }
}

/** The layouts' wording, in a program's language. */
export function wordingOf({ catalogue }: HelpModel): LayoutWording {
  return { ...english, ...catalogue?.layouts };
}
