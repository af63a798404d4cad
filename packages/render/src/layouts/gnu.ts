import type { HelpField, HelpModel } from '@argclass/text';
import { displayWidth, padTo } from '../width.js';
import { wrap } from '../wrap.js';
import { wordingOf } from './wording.js';

const COLUMN = 28;

/** Help as the GNU tools print it. */
export function gnu(model: HelpModel): string {
  const { width, commands } = model;
  const wording = wordingOf(model);
  const paragraph = (text = ''): string => wrap(text, width).join('\n');
  const options = [
    ...model.options.map((field) => ({
      label: gnuLabel(field),
      help: [field.help, field.details].filter(Boolean).join('\n'),
    })),
    ...model.rows,
  ];
  return [
    [`${wording.usage} ${model.usage ?? synopsisOf(model, wording.gnuSynopsis)}`, paragraph(model.help)]
      .filter(Boolean)
      .join('\n'),
    section(wording.gnuOptions, options, width),
    section(wording.gnuCommands, commands, width),
    paragraph(model.discussion),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function synopsisOf({ name, options, positionals, commands, synopsis }: HelpModel, anyOptions: string): string {
  const words = positionals
    .filter(({ defaultCommand }) => !defaultCommand)
    .map(({ placeholders, required, multi, afterDashes }) => {
      const value = placeholders.join(' ');
      if (afterDashes) return required ? `-- ${value}...` : `[-- ${value}...]`;
      return (required ? value : `[${value}]`) + (multi ? '...' : '');
    });
  // The synopsis ends with `COMMAND` or `[COMMAND]`.
  const command = commands.length > 0 && synopsis.split(' ').pop();
  return [name, options.length > 0 && anyOptions, ...words, command].filter(Boolean).join(' ');
}

function gnuLabel({ short, long, placeholders, bare, negatable }: HelpField): string {
  const names = long ? `${short ? `-${short}, ` : '    '}--${negatable ? '[no-]' : ''}${long}` : '-' + short;
  const value = placeholders.join(' ');
  if (bare) return `${names}[${long ? '=' : ''}${value}]`;
  return names + (value && (long ? '=' : ' ') + value);
}

function section(title: string, rows: readonly { label: string; help: string }[], width: number): string {
  const margin = '\n' + ' '.repeat(COLUMN);
  const lines = rows.map(({ label, help }) => {
    const start = '  ' + label;
    if (!help) return start;
    return (
      (displayWidth(start) < COLUMN ? padTo(start, COLUMN) : start + margin) + wrap(help, width - COLUMN).join(margin)
    );
  });
  return lines.length ? [title, ...lines].join('\n') : '';
}
