import { say, type HelpField, type HelpModel, type HelpRow } from '@argclass/schema';
import { HEADING, LITERAL, paint } from './color.js';
import { displayWidth, padTo } from './width.js';
import { wrap } from './wrap.js';

/** The layout that help has unless another is chosen. */
export function defaultLayout(model: HelpModel): string {
  const { width, color } = model;
  const sections = new Map<string, HelpRow[]>(
    [say.positionals, say.requiredOptions, say.optionalOptions].map((title) => [title, []]),
  );
  const add = (title: string, row: HelpRow): unknown => sections.set(title, [...(sections.get(title) ?? []), row]);
  // Long names line up whether or not they have a short one.
  const indent = model.options.some((option) => option.short) ? '    ' : '';
  const aligned = (row: HelpRow): HelpRow => ({
    ...row,
    label: (row.label.startsWith('--') ? indent : '') + row.label,
  });
  const titleOf = (field: HelpField): string =>
    field.section?.replace(/:$/, '') ??
    (field.kind === 'free' ? say.positionals : field.required ? say.requiredOptions : say.optionalOptions);
  for (const field of [...model.positionals, ...model.options]) add(titleOf(field), aligned(field));
  for (const row of model.rows) add(say.optionalOptions, aligned(row));

  const column = columnFor([...sections.values()].flat(), width);
  const section = (title: string, lines: string): string => lines && `${paint(color, HEADING, title + ':')}\n${lines}`;
  const paragraph = (text = ''): string => wrap(text, width).join('\n');
  const margin = say.usage.length + 1;
  const examples = model.examples.flatMap(({ command, help }) => [
    '  ' + paint(color, LITERAL, command),
    ...(help ? wrap(help, width - 6).map((line) => '      ' + line) : []),
  ]);
  return [
    `${paint(color, HEADING, say.usage)} ${wrap(model.synopsis, width - margin).join('\n' + ' '.repeat(margin))}`,
    paragraph(model.help),
    paragraph(model.discussion),
    ...[...sections].map(([title, rows]) => section(title, table(rows, model, column))),
    paragraph(model.rules.join('\n')),
    section(say.examples, examples.join('\n')),
    section(say.commands, table(model.commands, model)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Rows with their help in a column. A label that reaches the column has its help on the next line. */
export function table(rows: readonly HelpRow[], { width, color }: HelpModel, column = columnFor(rows, width)): string {
  const margin = '\n' + ' '.repeat(column);
  return rows
    .map(({ label, help, notes }) => {
      // A short note is held together by no-break spaces while the text is wrapped.
      const held = notes.map((note) => `(${note.length < (width - column) / 2 ? note.replaceAll(' ', '\xa0') : note})`);
      const text = [help, ...held].join(' ').trim();
      const start = '  ' + label.replace(/\S.*/, (name) => paint(color, LITERAL, name));
      if (!text) return start;
      const lines = wrap(text, width - column)
        .join(margin)
        .replaceAll('\xa0', ' ');
      return ((displayWidth(start) + 2 > column ? start + margin : padTo(start, column)) + lines).replace(/ +$/gm, '');
    })
    .join('\n');
}

/** Two columns past the widest label that leaves help more than half of the line. */
function columnFor(rows: readonly HelpRow[], width: number): number {
  return rows.reduce((column, { label }) => {
    const needed = displayWidth(label) + 4;
    return needed > column && needed <= width * 0.45 ? needed : column;
  }, 6);
}
