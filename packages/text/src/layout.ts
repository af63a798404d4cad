import type { Catalogue } from './catalogue.js';

/** Turns the help model into text, with no final newline. */
export type Layout = (model: HelpModel) => string;

/** All that help can say about one command. Hidden fields and commands are left out. */
export interface HelpModel {
  /** The program's name and the command path, as in `git remote add`. */
  readonly name: string;
  readonly version: string | undefined;
  readonly help: string | undefined;
  readonly discussion: string | undefined;
  /** What follows `Usage: `. */
  readonly synopsis: string;
  /** The class's own `usage`, if it has one. It is then the synopsis too. */
  readonly usage: string | undefined;
  /** The command's own positionals, then those of its default command. */
  readonly positionals: readonly HelpField[];
  /** Flags and options: the command's own, its default command's, the global ones of its parents, and the built-ins. */
  readonly options: readonly HelpField[];
  /** The class's `helpRows`. */
  readonly rows: readonly HelpRow[];
  readonly commands: readonly HelpRow[];
  /** One sentence for each of the class's `groups`. */
  readonly rules: readonly string[];
  readonly examples: readonly { readonly command: string; readonly help?: string }[];
  /** The display columns to wrap at. */
  readonly width: number;
  /** Whether ANSI colour is wanted. */
  readonly color: boolean;
  /** The program's wording. */
  readonly catalogue?: Catalogue;
  /** Whether the command line asked for this help, as opposed to a call of `usage()`. */
  readonly requested?: boolean;
  /** Where this is the short help, which leaves `details` and the lesser notes out: the option that shows them. */
  readonly fullHelpOption?: string;
}

/** A row of help: what is typed, and what it does. */
export interface HelpRow {
  /** As the default layout shows it: `-o, --out FILE`, `FILES...` or `build`. */
  readonly label: string;
  readonly help: string;
  /** What else a person needs to know, such as `default: 1` and `env: JOBS`. */
  readonly notes: readonly string[];
  /** The heading that its spec asks to be listed under. */
  readonly section?: string | undefined;
}

/** A flag, an option or a positional in help. */
export interface HelpField extends HelpRow {
  readonly kind: 'flag' | 'option' | 'free';
  /** The field's name in kebab case. */
  readonly name: string;
  /** The short name, without its dash. */
  readonly short: string | undefined;
  /** The long name, without its dashes. */
  readonly long: string | undefined;
  /** The spec's own `meta`, if it has one. */
  readonly meta: string | undefined;
  /** A name for each word of the value. A flag has none. */
  readonly placeholders: readonly string[];
  readonly section: string | undefined;
  readonly required: boolean;
  /** Whether it collects values. */
  readonly multi: boolean;
  /** Whether the value may be left off, as in `--color[=WHEN]`. */
  readonly bare: boolean;
  /** Whether it takes what follows `--`. */
  readonly afterDashes?: boolean;
  /** Whether `--no-NAME` is accepted. */
  readonly negatable: boolean;
  /** The default, unless there is none or it is a secret. */
  readonly default: HelpDefault | undefined;
  readonly choices: readonly string[] | undefined;
  /** The name of the variable that it reads. */
  readonly env: string | undefined;
  /** Longer text. The short help has none. */
  readonly details?: string | undefined;
  /** A row for each choice, where the field has `choiceHelp`. */
  readonly choiceRows?: readonly HelpRow[] | undefined;
  /** Whether it is a global option of a parent. */
  readonly inherited?: boolean;
  /** Whether argclass or an add-on brought it, as with `--help`. */
  readonly builtIn?: boolean;
  /** The name of the default command that it belongs to, unless that is hidden. */
  readonly defaultCommand?: string | undefined;
}

/** A field's default in help. */
export interface HelpDefault {
  /** As it would be typed. */
  readonly text: string;
  /** True for the spec's `default`, false for an initialiser. */
  readonly explicit: boolean;
  /** Whether the field's value is a string. */
  readonly isString: boolean;
}
