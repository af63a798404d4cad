import type { HelpField, HelpModel } from '@argclass/schema';
import { displayWidth, padTo } from '../width.js';

/** Help as the Rust crate ctflag prints it: one table of options, and one of commands if there are any. */
export function ctflag(model: HelpModel): string {
  const options = model.options.map((field) => ({ label: labelOf(field), help: helpOf(field) }));
  const commands = model.commands.length ? '\n\n' + table('COMMANDS:', model.commands) : '';
  return table('OPTIONS:', [...options, ...model.rows]) + commands;
}

function labelOf(field: HelpField): string {
  const { short, long, placeholders } = field;
  const names = long ? `${short ? `-${short}, ` : '    '}--${long}` : '-' + short;
  if (field.kind === 'flag') return names;
  const value = field.meta ?? placeholders.map(() => 'VALUE').join(' ');
  return `${names} ${field.default || field.required ? value : `[${value}]`}`;
}

function helpOf({ kind, help, default: preset }: HelpField): string {
  if (kind === 'flag' || !preset) return help;
  return `${help} (defaults to ${preset.isString ? `"${preset.text}"` : preset.text})`.trimStart();
}

function table(title: string, rows: readonly { label: string; help: string }[]): string {
  const column = Math.max(...rows.map(({ label }) => displayWidth(label))) + 4;
  return [title, ...rows.map(({ label, help }) => '  ' + (help ? padTo(label, column) + help : label))].join('\n');
}
