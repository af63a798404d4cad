// Carries out a plan on a module's text.
import type { ClassChange, Plan, SpecChange, Texts } from './plan.js';

/** Text to add at an offset of a module. It never holds a line break, so every line keeps its number. */
export interface Insertion {
  readonly at: number;
  readonly text: string;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The text that a plan adds to its module. */
export function insertionsFor(code: string, plan: Plan | undefined): Insertion[] {
  if (!plan) return [];
  const { specs, classes, entry, freeName } = plan;
  const addedImport = { at: entry.start!, text: `import { program as ${freeName} } from "${entry.source.value}"; ` };
  return [
    ...(classes.length ? [addedImport] : []),
    ...specs.flatMap((change) => intoCall(code, change)),
    ...classes.map((change) => ontoClass(change, freeName)),
  ];
}

function intoCall(code: string, { call, index, form, texts }: SpecChange): Insertion[] {
  const keys = properties(texts);
  const spec = call.arguments[index];
  const close = call.end! - 1;
  if (!spec) {
    const last = call.arguments.at(-1);
    const needsComma = last && !code.slice(last.end!, close).replace(COMMENT, '').includes(',');
    return [{ at: close, text: `${needsComma ? ', ' : ''}{ ${keys} }` }];
  }
  if (form === 'object') return [{ at: spec.start! + 1, text: ` ${keys},` }];

  const wrap = (before: string, after: string): Insertion[] => [
    { at: (spec.extra?.parenStart as number | undefined) ?? spec.start!, text: before },
    { at: close, text: after },
  ];
  if (form === 'string') return wrap(`{ ${keys}, help: `, ' }');
  return wrap(`((spec) => ({ ${keys}, ...(typeof spec === "string" ? { help: spec } : spec) }))(`, ')');
}

/** Puts a decorator on a class. It goes last and so runs first: any other that describes the class replaces it. */
function ontoClass({ path: { node, parent }, texts }: ClassChange, decorator: string): Insertion {
  const text = `@${decorator}({ ${properties(texts)} })`;
  const last = node.decorators?.at(-1);
  if (last) return { at: last.end!, text: ` ${text}` };
  // Before `export` is the one place that every compiler takes in both modes.
  return { at: (parent.type.startsWith('Export') ? parent : node).start!, text: `${text} ` };
}

function properties(texts: Texts): string {
  return Object.entries(texts)
    .map(([key, text]) => `${key}: ${JSON.stringify(text)}`)
    .join(', ');
}
