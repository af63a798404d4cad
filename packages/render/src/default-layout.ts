import { english, type Catalogue, type HelpField, type HelpModel, type HelpRow } from '@argclass/text';
import { HEADING, LITERAL, NOTE, paint } from './color.js';
import { displayWidth, padTo } from './width.js';
import { wrap } from './wrap.js';

type Row = HelpRow & Partial<Pick<HelpField, 'name' | 'details' | 'choiceRows'>>;

/** A label of up to this width always has its help beside it, if the line is long enough. */
const SHORT_LABEL = 24;

/** The layout that help has unless another is chosen. */
export function defaultLayout(model: HelpModel): string {
  const { width, color, fullHelpOption } = model;
  const { help } = model.catalogue ?? english;
  const sections = sectionsOf(model, help);
  const column = columnFor([...sections.values()].flat(), width);
  const commandColumn = columnFor(model.commands, width);
  const commands = groupRows([help.commands], model.commands, ({ section }) => section ?? help.commands);

  const section = (title: string, lines: string): string => lines && `${paint(color, HEADING, title + ':')}\n${lines}`;
  const paragraph = (text = ''): string => wrap(text, width).join('\n');
  const margin = displayWidth(help.usage) + 1;
  const examples = model.examples.flatMap((example) => [
    '  ' + paint(color, LITERAL, example.command),
    ...(example.help ? wrap(example.help, width - 6).map((line) => '      ' + line) : []),
  ]);
  return [
    `${paint(color, HEADING, help.usage)} ${wrap(model.synopsis, width - margin).join('\n' + ' '.repeat(margin))}`,
    paragraph(model.help),
    paragraph(model.discussion),
    ...[...sections].map(([title, rows]) => section(title, table(rows, model, column))),
    paragraph(model.rules.join('\n')),
    section(help.examples, examples.join('\n')),
    ...[...commands].map(([title, rows]) => section(title, table(rows, model, commandColumn))),
    fullHelpOption && paragraph(help.shortHelp(fullHelpOption)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Rows with their help in a column. A label that reaches the column has its help on the next line. */
export function table(rows: readonly Row[], { width, color }: HelpModel, column = columnFor(rows, width)): string {
  const margin = '\n' + ' '.repeat(column);
  const texts = rows.map((row) => {
    const start = '  ' + row.label.replace(/\S.*/, (name) => paint(color, LITERAL, name));
    const lines = linesOf(row, width - column, color);
    if (!lines.length) return start;
    const text = (displayWidth(start) + 2 > column ? start + margin : padTo(start, column)) + lines.join(margin);
    return text.replace(/ +$/gm, '');
  });
  // The rows of a field with details stand apart, so that those cannot be taken for a neighbour's.
  const detailed = new Set(rows.filter(({ details }) => details).map(({ name }) => name));
  const standsApart = (place: number): boolean => {
    const [above, name] = [rows[place - 1]?.name, rows[place]?.name];
    return place > 0 && above !== name && (detailed.has(above) || detailed.has(name));
  };
  return texts.map((text, place) => (standsApart(place) ? '\n' + text : text)).join('\n');
}

/** The rows of fields, by heading. */
function sectionsOf({ positionals, options, rows }: HelpModel, help: Catalogue['help']): Map<string, Row[]> {
  const titleOf = ({ section, defaultCommand, inherited, kind, required }: Partial<HelpField>): string => {
    if (inherited) return help.globalOptions;
    if (section !== undefined) return section;
    if (defaultCommand) return help.ofDefaultCommand(defaultCommand);
    if (kind === 'free') return help.positionals;
    return required ? help.requiredOptions : help.optionalOptions;
  };
  // Long names line up whether or not they have a short one.
  const indent = options.some((option) => option.short) ? '    ' : '';
  const aligned = (row: HelpRow): HelpRow => (row.label.startsWith('--') ? { ...row, label: indent + row.label } : row);
  const own = options.filter(({ inherited }) => !inherited);
  const all = [...positionals, ...[...own, ...rows, ...options.filter(({ inherited }) => inherited)].map(aligned)];
  return groupRows([help.positionals, help.requiredOptions, help.optionalOptions], all, titleOf);
}

/** Rows by heading: the `first` headings, and then the others as they appear. */
function groupRows(
  first: readonly string[],
  rows: readonly HelpRow[],
  titleOf: (row: HelpRow) => string,
): Map<string, Row[]> {
  const groups = new Map<string, Row[]>(first.map((title) => [title, []]));
  for (const row of rows) {
    const title = titleOf(row).replace(/:$/, '');
    groups.set(title, [...(groups.get(title) ?? []), row]);
  }
  return groups;
}

function linesOf({ help, notes, choiceRows = [], details }: Row, width: number, color: boolean): string[] {
  const bracketed = notes.map((note) => paint(color, NOTE, `(${note})`));
  const choiceColumn = Math.max(0, ...choiceRows.map(({ label }) => displayWidth(label))) + 4;
  const choices = choiceRows.flatMap((choice) =>
    wrap(choice.help, width - choiceColumn).map(
      (line, place) => padTo(place ? '' : '  ' + choice.label, choiceColumn) + line,
    ),
  );
  const summary = help.trim() || notes.length ? wrap(help.trim(), width, bracketed) : [];
  return [...summary, ...choices, ...(details ? wrap(details.trim(), width) : [])];
}

/** Two columns past the widest label, but for those that stand out from the rest or leave help too little room. */
function columnFor(rows: readonly HelpRow[], width: number): number {
  const widths = rows.map(({ label }) => displayWidth(label)).sort((a, b) => b - a);
  // A quarter of the rows, and at least one, may have their help on the next line.
  const usual = widths[Math.max(1, Math.floor(widths.length / 4))] ?? Infinity;
  const limit = Math.min(Math.max(SHORT_LABEL, usual + 2), width * 0.45 - 4);
  return (widths.find((each) => each <= limit) ?? 2) + 4;
}
