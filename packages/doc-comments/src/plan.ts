import type { NodePath } from '@babel/traverse';
import type { Class } from '@babel/types';
import { commandsAmong, memberUses } from './commands.js';
import { paragraphsOf } from './comment-text.js';
import { classComment, fieldComment, type Source } from './find-comment.js';
import { usesOn, type Use } from './imports.js';
import { intoCall, ontoClass, type Insertion, type Texts } from './insertions.js';
import { classesIn, parseModule } from './syntax.js';

/** What to do to a module. */
export interface Plan {
  /** Whether the module uses any of argclass's decorators. */
  readonly decorated: boolean;
  readonly insertions: readonly Insertion[];
}

// `@command` and `@flatten` take no help.
const FIELD_DECORATORS = ['flag', 'option', 'free'];
const CLASS_DECORATORS = ['program', 'subcommand'];

/** Works out the insertions that turn a module's doc comments into `help` and `discussion`. */
export function planFor(code: string, file: string): Plan {
  const module = parseModule(code, file);
  const source: Source = { code, comments: module.comments ?? [] };
  const classes = classesIn(module);
  const [firstUse] = classes.flatMap((path) => [...usesOn(path), ...memberUses(path)]);
  // Its compiler may not be set up for decorators, so none can be added.
  if (!firstUse) return { decorated: false, insertions: [] };

  const commands = commandsAmong(classes);
  const insertions: Insertion[] = [];
  let addedImport: string | undefined;
  for (const path of classes.filter(({ node }) => commands.has(node))) {
    insertions.push(...forFields(source, path));
    const texts = classTexts(source, path);
    if (!texts.help) continue;
    const uses = usesOn(path).filter(({ name }) => CLASS_DECORATORS.includes(name));
    insertions.push(...uses.flatMap(({ call }) => intoCall(call.node, texts)));
    if (uses.length || !canDescribe(path)) continue;
    addedImport ??= path.scope.generateUid('program');
    // With these two keys, `@program` and `@subcommand` do the same.
    insertions.push(ontoClass(path, addedImport, texts));
  }
  if (addedImport) insertions.unshift(importBeside(firstUse, addedImport));
  return { decorated: true, insertions };
}

function forFields(source: Source, path: NodePath<Class>): Insertion[] {
  const members = path.get('body').get('body');
  return members.flatMap((member) => {
    if (!member.isClassProperty()) return [];
    const uses = usesOn(member).filter(({ name }) => FIELD_DECORATORS.includes(name));
    const comment = uses.length ? fieldComment(source, member.node) : undefined;
    const help = comment && paragraphsOf(comment).join('\n\n');
    return help ? uses.flatMap(({ call }) => intoCall(call.node, { help })) : [];
  });
}

function classTexts(source: Source, path: NodePath<Class>): Texts {
  const [help, ...later] = paragraphsOf(classComment(source, path) ?? '');
  return { help, discussion: later.join('\n\n') };
}

/** Whether a class with no class decorator should be given one. */
function canDescribe(path: NodePath<Class>): boolean {
  // Legacy mode has no decorators in a class expression, so one that has none may not be able to take any.
  if (path.node.type === 'ClassExpression') return memberUses(path).length > 0;
  // An abstract class is never a command. Its comment is for programmers, and its subclasses would inherit it.
  return !path.node.abstract && !path.node.declare;
}

function importBeside({ declaration }: Use, name: string): Insertion {
  return { at: declaration.start!, text: `import { program as ${name} } from "${declaration.source.value}"; ` };
}
