import type { HelpField, HelpModel } from '@argclass/text';
import { displayWidth, padTo } from '../width.js';
import { wordingOf, type LayoutWording } from './wording.js';

/** Help as the Rust crate ctflag prints it: one table of options, and one of commands if there are any. */
export function ctflag(model: HelpModel): string {
  const wording = wordingOf(model);
  const options = model.options.map((field) => ({ label: ctflagLabel(field, wording), help: helpOf(field, wording) }));
  const commands = model.commands.length ? '\n\n' + table(wording.ctflagCommands, model.commands) : '';
  return table(wording.ctflagOptions, [...options, ...model.rows]) + commands;
}

function ctflagLabel(field: HelpField, wording: LayoutWording): string {
  const { short, long, placeholders } = field;
  const start = short ? `-${short}, ` : '    ';
  const names = long ? `${start}--${long}` : '-' + short;
  if (field.kind === 'flag') return names;
  const value = field.meta ?? placeholders.map(() => wording.ctflagValue).join(' ');
  return `${names} ${field.default || field.required ? value : `[${value}]`}`;
}

function helpOf({ kind, help, default: preset }: HelpField, wording: LayoutWording): string {
  if (kind === 'flag' || !preset) return help;
  return `${help} ${wording.ctflagDefault(preset.isString ? `"${preset.text}"` : preset.text)}`.trimStart();
}

function table(title: string, rows: readonly { label: string; help: string }[]): string {
  const column = Math.max(...rows.map(({ label }) => displayWidth(label))) + 4;
  return [title, ...rows.map(({ label, help }) => '  ' + (help ? padTo(label, column) + help : label))].join('\n');
}
