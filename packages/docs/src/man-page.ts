import { printable } from '@argclass/text';
import type { Chapter, Item, Manual } from './manual.js';
import { linesOf, oneLine, paragraphsOf } from './plain-text.js';
import { between, filled, prose, quoted, syntax, verbatim } from './roff.js';

/** The manual as one page of section 1. */
export function manPageOf({ version, program, commands, environment, exitStatus }: Manual): string {
  const { name, help, discussion } = program;
  const summary = paragraphsOf(help)[0]?.join(' ') ?? `the ${name} command`;
  const source = version ? `${name} ${version}` : name;
  const lines = [
    `.TH ${quoted(name.toUpperCase())} 1 ${pageDate()} ${quoted(source)} "User Commands"`,
    // Hyphens and stretched spaces would be taken for parts of an option's name.
    '.nh',
    '.ad l',
    ...section('NAME', filled(`${name} - ${oneLine(summary)}`)),
    ...section('SYNOPSIS', synopsis(program)),
    ...section('DESCRIPTION', paragraphs(prose(help, '.PP'), prose(discussion, '.PP'))),
    ...section('ARGUMENTS', list(program.arguments)),
    ...section('OPTIONS', [
      ...paragraphs(list(program.options), prose(program.rules, '.PP')),
      ...[...program.sections].flatMap(([title, items]) => [`.SS ${quoted(title)}`, ...list(items)]),
    ]),
    ...section('COMMANDS', [...list(program.subcommands, literal), ...commands.flatMap(subsection)]),
    ...section('ENVIRONMENT', list(environment, literal)),
    ...section('EXIT STATUS', list(exitStatus, literal)),
    ...section('EXAMPLES', examples(program)),
  ];
  return lines.join('\n') + '\n';
}

function section(title: string, body: readonly string[]): string[] {
  return body.length ? [`.SH ${title}`, ...body] : [];
}

function subsection(command: Chapter): string[] {
  const { name, help, discussion, inherited, sections, rules, subcommands } = command;
  const titled = (title: string, body: string[]): string[] =>
    body.length ? [...filled(oneLine(title) + ':'), ...body] : [];
  const shown = examples(command);
  return [
    `.SS ${quoted(name)}`,
    ...paragraphs(
      synopsis(command),
      prose(help, '.PP'),
      prose(discussion, '.PP'),
      titled('Arguments', list(command.arguments)),
      titled('Options', list(command.options)),
      ...[...sections].map(([title, items]) => titled(title, list(items))),
      inherited.length ? ['Also accepts', ...syntax(inherited.join('; ') + '.')] : [],
      prose(rules, '.PP'),
      titled('Commands', list(subcommands, literal)),
      titled('Examples', shown.length ? ['.PP', ...shown] : []),
    ),
  ];
}

function synopsis({ name, synopsis }: Chapter): string[] {
  const forms = linesOf(synopsis).filter(Boolean);
  return between(
    forms.map((form) => syntax(form, name.split(' ').length)),
    '.br',
  );
}

function list(items: readonly Item[], style: (label: string) => string[] = syntax): string[] {
  // A tag is one line of source, and a backslash at the end of a line carries it on.
  return items.flatMap(({ label, text }) => ['.TP', style(label).join(' \\\n'), ...prose(text, '.IP')]);
}

function literal(label: string): string[] {
  return [`.B ${quoted(label)}`];
}

function examples({ examples }: Chapter): string[] {
  return paragraphs(
    ...examples.map(({ command, help = '' }) => {
      const text = prose(help, '.PP');
      return [...verbatim(command), ...(text.length ? ['.RS', ...text, '.RE'] : [])];
    }),
  );
}

function paragraphs(...blocks: (readonly string[])[]): string[] {
  return between(blocks, '.PP');
}

/** The day of `SOURCE_DATE_EPOCH`, which reproducible builds set, else today. */
function pageDate(): string {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return new Date().toISOString().slice(0, 10);
  if (!/^\d{1,11}$/.test(seconds)) {
    throw new RangeError(`SOURCE_DATE_EPOCH must be a count of seconds since 1970, not '${printable(seconds)}'`);
  }
  return new Date(+seconds * 1000).toISOString().slice(0, 10);
}
