import type { NodePath } from '@babel/traverse';
import type { CallExpression, Class, ImportDeclaration, Node } from '@babel/types';
import { commandsAmong, memberUses } from './commands.js';
import { paragraphsOf } from './comment-text.js';
import { classComment, fieldComment, type Source } from './find-comment.js';
import { keyName, usesOn } from './imports.js';
import { classesIn, parseModule } from './syntax.js';

/** The keys of a spec that a comment gives. */
export type Texts = { readonly help?: string; readonly discussion?: string };

/** Texts for a decorator's spec. They go before what is written there, which therefore wins. */
export interface SpecChange {
  readonly call: CallExpression;
  /** Which of the call's arguments is the spec. */
  readonly index: number;
  /** How the spec is written. Only the running program can tell whether a `computed` one is a string or an object. */
  readonly form: 'absent' | 'object' | 'string' | 'computed';
  /** Those that the spec is not known to have. There is at least one. */
  readonly texts: Texts;
}

/** Texts for a command that has no class decorator. With these two keys, `@program` and `@subcommand` do the same. */
export interface ClassChange {
  readonly path: NodePath<Class>;
  readonly texts: Texts;
}

/** What to do to a module that uses argclass's decorators. The plugin does it to text, the transformer to a tree. */
export interface Plan {
  readonly specs: readonly SpecChange[];
  readonly classes: readonly ClassChange[];
  /** An import of argclass, beside which `program` can be imported. */
  readonly entry: ImportDeclaration;
  /** A name that the module does not use. */
  readonly freeName: string;
}

/** The files that may need a change: by their paths, and by their text. */
export const FILTER = { id: /\.[cm]?[jt]sx?$/, code: /['"]argclass(\/reflect)?['"]/ };

/** Which argument of each field decorator is its spec. `@command` and `@flatten` take no help. */
const SPEC_INDEXES = new Map([
  ['flag', 0],
  ['option', 0],
  ['free', 0],
  ['switches', 1],
]);
const CLASS_DECORATORS = ['program', 'subcommand'];

/** Works out how a module's doc comments become `help` and `discussion`. One with no argclass decorator has no plan. */
export function planFor(code: string, file: string): Plan | undefined {
  const module = parseModule(code, file);
  const source: Source = { code, comments: module.comments ?? [] };
  const paths = classesIn(module);
  const [firstUse] = paths.flatMap((path) => [...usesOn(path), ...memberUses(path)]);
  // Its compiler may not be set up for decorators, so none can be added.
  if (!firstUse) return undefined;

  const commands = commandsAmong(paths);
  const specs: SpecChange[] = [];
  const classes: ClassChange[] = [];
  for (const path of paths.filter(({ node }) => commands.has(node))) {
    specs.push(...forFields(source, path));
    const texts = classTexts(source, path);
    if (!texts.help) continue;
    const uses = usesOn(path).filter(({ name }) => CLASS_DECORATORS.includes(name));
    specs.push(...uses.flatMap(({ call }) => forSpec(call.node, 0, texts)));
    if (!uses.length && canDescribe(path)) classes.push({ path, texts });
  }
  return { specs, classes, entry: firstUse.declaration, freeName: firstUse.call.scope.generateUid('program') };
}

function forFields(source: Source, path: NodePath<Class>): SpecChange[] {
  const members = path.get('body').get('body');
  return members.flatMap((member) => {
    if (!member.isClassProperty()) return [];
    return usesOn(member).flatMap(({ name, call }) => {
      const index = SPEC_INDEXES.get(name);
      if (index === undefined) return [];
      const help = paragraphsOf(fieldComment(source, member.node) ?? '').join('\n\n');
      return forSpec(call.node, index, { help });
    });
  });
}

function forSpec(call: CallExpression, index: number, given: Texts): SpecChange[] {
  const earlier = call.arguments.slice(0, index);
  const hasKnownPlace = earlier.length === index && earlier.every(({ type }) => type !== 'SpreadElement');
  const { form, keys } = readSpec(call.arguments[index]);
  const missing = Object.entries(given).filter(([key, text]) => text && !keys.includes(key));
  return hasKnownPlace && missing.length ? [{ call, index, form, texts: Object.fromEntries(missing) }] : [];
}

function readSpec(spec: Node | undefined): { form: SpecChange['form']; keys: (string | undefined)[] } {
  if (!spec) return { form: 'absent', keys: [] };
  if (spec.type === 'StringLiteral' || spec.type === 'TemplateLiteral') return { form: 'string', keys: ['help'] };
  if (spec.type !== 'ObjectExpression') return { form: 'computed', keys: [] };
  const keys = spec.properties.map((each) => ('key' in each ? keyName(each.key, each.computed) : undefined));
  return { form: 'object', keys };
}

function classTexts(source: Source, path: NodePath<Class>): Texts {
  const [help, ...later] = paragraphsOf(classComment(source, path) ?? '');
  return later.length ? { help, discussion: later.join('\n\n') } : { help };
}

/** Whether a class with no class decorator should be given one. */
function canDescribe(path: NodePath<Class>): boolean {
  // Legacy mode has no decorators in a class expression, so one that has none may not be able to take any.
  if (path.node.type === 'ClassExpression') return memberUses(path).length > 0;
  // An abstract class is never a command. Its comment is for programmers, and its subclasses would inherit it.
  return !path.node.abstract && !path.node.declare;
}
