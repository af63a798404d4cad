// npm prepares a package from git in two steps: it runs `npm install` in a temporary clone, and then `prepare` again.
// Under `--global` that inner install is global too. It links the clone into the global folder in place of any argclass
// that is there, and the link dies with the clone. This file undoes that, and does nothing in any other install.
import { existsSync, lstatSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Call it at the end of each `prepare`. */
export function undoGlobalLink() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(process.cwd()).startsWith('git-clone')) return;
  const modules = join(prefix, process.platform === 'win32' ? 'node_modules' : 'lib/node_modules');
  const [link, kept] = [join(modules, 'argclass'), join(modules, '.kept-argclass')];
  if (!existsSync(link) || realpathSync(link) !== realpathSync('.')) return;

  const isInnerInstall = Boolean(process.env._PACOTE_NO_PREPARE_);
  if (isInnerInstall) {
    // npm has moved aside what was there, and is about to delete it.
    const displaced = readdirSync(modules).find((name) => /^\.argclass-\w{8}$/.test(name));
    if (displaced && !existsSync(kept)) renameSync(join(modules, displaced), kept);
    return;
  }

  rmSync(link);
  if (lstatSync(kept, { throwIfNoEntry: false })) renameSync(kept, link);
  const command = join(prefix, 'bin/argclass');
  const isDeadLink = !existsSync(command);
  if (isDeadLink) rmSync(command, { force: true });
}
