import type { NodePath } from '@babel/traverse';
import type { CallExpression, Class } from '@babel/types';
import { keyName } from './imports.js';

/** Text to add at an offset of a module. It never holds a line break, so every line keeps its number. */
export interface Insertion {
  readonly at: number;
  readonly text: string;
}

/** The keys of a spec that a comment gives. */
export type Texts = { readonly help?: string; readonly discussion?: string };

/** Adds the texts to a decorator's spec. They go before what is written there, which therefore wins. */
export function intoCall(call: CallExpression, texts: Texts): Insertion[] {
  const [spec] = call.arguments;
  const close = call.end! - 1;
  if (!spec) return [{ at: close, text: `{ ${properties(texts)} }` }];

  if (spec.type === 'ObjectExpression') {
    const written = spec.properties.map((each) => ('key' in each ? keyName(each.key, each.computed) : undefined));
    const missing = properties(texts, written);
    return missing ? [{ at: spec.start! + 1, text: ` ${missing},` }] : [];
  }

  const wrap = (before: string, after: string): Insertion[] => [
    { at: (spec.extra?.parenStart as number | undefined) ?? spec.start!, text: before },
    { at: close, text: after },
  ];
  if (spec.type === 'StringLiteral' || spec.type === 'TemplateLiteral') {
    const missing = properties(texts, ['help']);
    return missing ? wrap(`{ ${missing}, help: `, ' }') : [];
  }
  // Only the running program can tell whether this is a help string or an object.
  return wrap(`((spec) => ({ ${properties(texts)}, ...(typeof spec === "string" ? { help: spec } : spec) }))(`, ')');
}

/** Puts a decorator on a class. It goes last and so runs first: any other that describes the class replaces it. */
export function ontoClass({ node, parent }: NodePath<Class>, decorator: string, texts: Texts): Insertion {
  const text = `@${decorator}({ ${properties(texts)} })`;
  const last = node.decorators?.at(-1);
  if (last) return { at: last.end!, text: ` ${text}` };
  // Before `export` is the one place that every compiler takes in both modes.
  return { at: (parent.type.startsWith('Export') ? parent : node).start!, text: `${text} ` };
}

function properties(texts: Texts, except: readonly (string | undefined)[] = []): string {
  return Object.entries(texts)
    .filter(([key, text]) => text && !except.includes(key))
    .map(([key, text]) => `${key}: ${JSON.stringify(text)}`)
    .join(', ');
}
