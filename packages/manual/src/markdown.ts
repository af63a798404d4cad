import type { Chapter, CommandItem, Item, Manual } from './manual.js';
import { linesOf, oneLine, paragraphsOf } from './plain-text.js';
import type { ManualWording } from './wording.js';

/** The manual as one page of CommonMark, which GitHub shows the same way. */
export function markdownOf({ wording, program, commands, environment, exitStatus }: Manual): string {
  const anchors = anchorsOf([program, ...commands]);
  const blocks = [
    ...chapter(program, '#', anchors, wording),
    ...commands.flatMap((command) => chapter(command, '##', anchors, wording)),
    ...section('##', wording.environment, list(environment)),
    ...section('##', wording.exitStatus, list(exitStatus)),
  ];
  return blocks.join('\n\n') + '\n';
}

function chapter(
  command: Chapter,
  level: string,
  anchors: ReadonlyMap<string, string>,
  wording: ManualWording,
): string[] {
  const { name, synopsis, help, discussion, inherited, rules, sections, subcommands, examples } = command;
  const below = level + '#';
  const links = (items: readonly CommandItem[]): string[] =>
    list(items, ({ label, chapter }) => `[${code(label)}](#${anchors.get(chapter)})`);
  return [
    heading(level, name),
    ...prose(help),
    fenced('text', synopsis),
    ...prose(discussion),
    ...section(below, wording.arguments, list(command.arguments)),
    ...section(below, wording.options, [
      ...list(command.options),
      ...(inherited.length ? [`${escape(oneLine(wording.alsoAccepts))} ${inherited.map(code).join(', ')}.`] : []),
      ...prose(rules),
    ]),
    ...[...sections].flatMap(([title, items]) => section(below, title, list(items))),
    ...section(below, wording.commands, [...links(subcommands), ...prose(command.otherCommands)]),
    ...[...command.commandSections].flatMap(([title, items]) => section(below, title, links(items))),
    ...section(
      below,
      wording.examples,
      examples.flatMap(({ command, help = '' }) => [...prose(help), fenced('sh', command)]),
    ),
  ];
}

function section(level: string, title: string, blocks: readonly string[]): string[] {
  return blocks.length ? [heading(level, title), ...blocks] : [];
}

function heading(level: string, title: string): string {
  return `${level} ${escape(oneLine(title))}`;
}

function list<Entry extends Item>(
  items: readonly Entry[],
  writeLabel = ({ label }: Entry): string => code(label),
): string[] {
  return items.length ? [items.map((item) => bullet(writeLabel(item), item)).join('\n')] : [];
}

function bullet(label: string, { text, choices = [], details = '' }: Item): string {
  const summary = prose(text).join('\n\n');
  const top = [summary ? `${label}: ${summary}` : label, ...list(choices)].join('\n');
  return '- ' + [top, ...prose(details)].join('\n\n').replace(/\n(?!\n)/g, '\n  ');
}

/** A text's paragraphs, with its own line breaks. */
function prose(text: string): string[] {
  return paragraphsOf(text).map((lines) => lines.map(escape).join('\\\n'));
}

function escape(line: string): string {
  return (
    line
      // Markup anywhere in a line, with that of common extensions: tables, strike-through, maths and templates.
      .replace(/[\\`*_[\]<>&~|$#{}]/g, '\\$&')
      // A bare address would become a link, which shows the backslashes inside it. `:name:` would become an emoji.
      .replace(/:(?=\/\/|[-+\w\\]+:)|(?<=www)\./gi, '\\$&')
      // Markup at the start of a line: lists, rules and underlined headings.
      .replace(/^[-+=:]|(?<=^\d+)[.)]/, '\\$&')
      .replace(/^ +/, (indent) => '&nbsp;'.repeat(indent.length))
  );
}

function code(text: string): string {
  const line = oneLine(text);
  const ticks = ticksAround(line, 1);
  const padding = /^`|`$|^$/.test(line) ? ' ' : '';
  return ticks + padding + line + padding + ticks;
}

function fenced(language: string, text: string): string {
  const fence = ticksAround(text, 3);
  return [fence + language, ...linesOf(text), fence].join('\n');
}

/** More backticks than any run of them in the text. */
function ticksAround(text: string, fewest: number): string {
  const runs = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((count, run) => Math.max(count, run.length + 1), fewest));
}

/** The anchor that GitHub gives each command's heading. A repeated one gets a number. */
function anchorsOf(chapters: readonly Chapter[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    chapters.map(({ name }) => {
      const stem = oneLine(name)
        .toLowerCase()
        .replace(/[^-_ \p{L}\p{M}\p{N}]/gu, '')
        .replaceAll(' ', '-');
      let anchor = stem;
      for (let count = 1; taken.has(anchor); count++) anchor = `${stem}-${count}`;
      taken.add(anchor);
      return [name, anchor];
    }),
  );
}
