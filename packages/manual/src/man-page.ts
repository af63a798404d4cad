import { printable } from '@argclass/text';
import type { Chapter, Item, Manual } from './manual.js';
import { linesOf, oneLine, paragraphsOf } from './plain-text.js';
import { between, filled, prose, quoted, syntax, verbatim } from './roff.js';
import type { ManualWording } from './wording.js';

/** The manual as one page of section 1. */
export function manPageOf({ wording, version, program, commands, environment, exitStatus }: Manual): string {
  const { name, help, discussion } = program;
  const summary = paragraphsOf(help)[0]?.join(' ') ?? wording.summary(name);
  const source = version ? `${name} ${version}` : name;
  const lines = [
    `.TH ${quoted(name.toUpperCase())} 1 ${pageDate()} ${quoted(source)} ${quoted(wording.volume)}`,
    // Hyphens and stretched spaces would be taken for parts of an option's name.
    '.nh',
    '.ad l',
    ...section(wording.name, filled(`${name} - ${oneLine(summary)}`)),
    ...section(wording.synopsis, synopsis(program)),
    ...section(wording.description, paragraphs(prose(help, '.PP'), prose(discussion, '.PP'))),
    ...section(wording.arguments, list(program.arguments)),
    ...section(wording.options, [
      ...paragraphs(list(program.options), prose(program.rules, '.PP')),
      ...[...program.sections].flatMap(([title, items]) => [`.SS ${quoted(title)}`, ...list(items)]),
    ]),
    ...section(wording.commands, [
      ...paragraphs(
        list(program.subcommands, literal),
        prose(program.otherCommands, '.PP'),
        ...commandSections(program),
      ),
      ...commands.flatMap((command) => subsection(command, wording)),
    ]),
    ...section(wording.environment, list(environment, literal)),
    ...section(wording.exitStatus, list(exitStatus, literal)),
    ...section(wording.examples, examples(program)),
  ];
  return lines.join('\n') + '\n';
}

function section(title: string, body: readonly string[]): string[] {
  return body.length ? [`.SH ${quoted(title.toUpperCase())}`, ...body] : [];
}

function titled(title: string, body: readonly string[]): string[] {
  return body.length ? [...filled(oneLine(title) + ':'), ...body] : [];
}

function commandSections({ commandSections }: Chapter): string[][] {
  return [...commandSections].map(([title, items]) => titled(title, list(items, literal)));
}

function subsection(command: Chapter, wording: ManualWording): string[] {
  const { name, help, discussion, inherited, sections, rules, subcommands } = command;
  const shown = examples(command);
  return [
    `.SS ${quoted(name)}`,
    ...paragraphs(
      synopsis(command),
      prose(help, '.PP'),
      prose(discussion, '.PP'),
      titled(wording.arguments, list(command.arguments)),
      titled(wording.options, list(command.options)),
      ...[...sections].map(([title, items]) => titled(title, list(items))),
      inherited.length ? [...filled(oneLine(wording.alsoAccepts)), ...syntax(inherited.join('; ') + '.')] : [],
      prose(rules, '.PP'),
      titled(wording.commands, list(subcommands, literal)),
      prose(command.otherCommands, '.PP'),
      ...commandSections(command),
      titled(wording.examples, shown.length ? ['.PP', ...shown] : []),
    ),
  ];
}

function synopsis({ name, synopsis }: Chapter): string[] {
  const forms = linesOf(synopsis).filter(Boolean);
  return between(
    forms.map((form) => syntax(form, name)),
    '.br',
  );
}

function list(items: readonly Item[], style: (label: string) => string[] = syntax): string[] {
  return items.flatMap(({ label, text, choices = [], details = '' }) => {
    const summary = [...prose(text, '.IP'), ...(choices.length ? ['.RS', ...list(choices, literal), '.RE'] : [])];
    // A tag is one line of source, and a backslash at the end of a line carries it on.
    return ['.TP', style(label).join(' \\\n'), ...between([summary, prose(details, '.IP')], '.IP')];
  });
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
  return new Date(Number(seconds) * 1000).toISOString().slice(0, 10);
}
