import type { HelpField, HelpModel } from '@argclass/text';
import { displayWidth, padTo } from '../width.js';
import { wordingOf } from './wording.js';

interface Row {
  readonly label: string;
  readonly help: string;
}

/** Help as the Rust crate gumdrop prints it: no wrapping or colour, and a synopsis only where the command line asked. */
export function gumdrop(model: HelpModel): string {
  const wording = wordingOf(model);
  const rowOf = ({ help, default: preset }: HelpField, label: string): Row => ({
    label,
    help: preset?.explicit ? `${help} ${wording.gumdropDefault(preset.text)}` : help,
  });
  const positionals = model.positionals.map((field) => rowOf(field, field.meta ?? field.name));
  const options = [...model.options.map((field) => rowOf(field, gumdropLabel(field))), ...model.rows];
  const column = columnFor([...positionals, ...options]);
  return [
    model.requested && `${wording.usage} ${model.name} ${wording.gumdropSynopsis}`,
    model.help,
    section(wording.gumdropPositionals, positionals, column),
    section(wording.gumdropOptions, options, column),
    section(wording.gumdropCommands, model.commands, columnFor(model.commands)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function gumdropLabel({ short, long, placeholders, bare }: HelpField): string {
  const names = [short && '-' + short, long && '--' + long].filter(Boolean).join(', ');
  const value = placeholders.join(' ');
  return names + (bare ? `[${long ? '=' : ''}${value}]` : value && ' ' + value);
}

function columnFor(rows: readonly Row[]): number {
  return Math.max(8, ...rows.map(({ label }) => displayWidth(label) + 4).filter((column) => column <= 30));
}

function section(title: string, rows: readonly Row[], column: number): string {
  const lines = rows.map(({ label, help }) => {
    const start = '  ' + label;
    if (!help) return start;
    return (displayWidth(start) < column ? padTo(start, column) : `${start}\n${' '.repeat(column)}`) + help;
  });
  return lines.length ? [title, ...lines].join('\n') : '';
}
