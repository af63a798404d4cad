/** A shell that there is a completion script for. `completionScript` also takes `'elvish'`. */
export type Shell = 'bash' | 'zsh' | 'fish' | 'nushell' | 'powershell';

/** Every shell. `Shell` cannot grow, since users' records and switches over it must keep compiling. */
export type AnyShell = Shell | 'elvish';

/** The names of the shells. */
export const SHELLS: readonly AnyShell[] = ['bash', 'zsh', 'fish', 'nushell', 'powershell', 'elvish'];

/** The one word that a script gives the program. Without the add-on it is an unknown option, so nothing runs. */
export const REQUEST = '--argclass-complete=1';
