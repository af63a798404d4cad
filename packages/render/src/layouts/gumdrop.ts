import { say, type HelpField, type HelpModel } from '@argclass/schema';
import { displayWidth, padTo } from '../width.js';

interface Row {
  readonly label: string;
  readonly help: string;
}

/** Help as the Rust crate gumdrop prints it: no synopsis, wrapping or colour. */
export function gumdrop(model: HelpModel): string {
  const positionals = model.positionals.map((field) => rowOf(field, field.meta ?? field.name));
  const options = [...model.options.map((field) => rowOf(field, labelOf(field))), ...model.rows];
  const column = columnFor([...positionals, ...options]);
  return [
    model.help,
    section(say.positionals, positionals, column),
    section(say.optionalOptions, options, column),
    section(say.commands, model.commands, columnFor(model.commands)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function labelOf({ short, long, placeholders, bare }: HelpField): string {
  const names = [short && '-' + short, long && '--' + long].filter(Boolean).join(', ');
  const value = placeholders.join(' ');
  return names + (bare ? `[${long ? '=' : ''}${value}]` : value && ' ' + value);
}

function rowOf(field: HelpField, label: string): Row {
  return { label, help: field.help + (field.default?.explicit ? ` (default: ${field.default.text})` : '') };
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
  return lines.length ? [title + ':', ...lines].join('\n') : '';
}
