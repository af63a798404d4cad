import type { NodePath } from '@babel/traverse';
import type { Class, ClassProperty, Comment, Node } from '@babel/types';

/** A module's text and its comments, in order. */
export interface Source {
  readonly code: string;
  readonly comments: readonly Comment[];
}

/** What a comment can stand before, and still be about the class inside. */
const WRAPPERS = /^(Export(Named|Default)Declaration|VariableDeclarat(or|ion)|ObjectProperty)$/;

/** The doc comment of a field: before it, or between its decorators and its name. */
export function fieldComment(source: Source, field: ClassProperty): string | undefined {
  return lastDocComment(source, field, field.start!, field.key.start!);
}

/** The doc comment of a class: before it, or anywhere among its decorators and `export`. */
export function classComment(source: Source, path: NodePath<Class>): string | undefined {
  const { node } = path;
  let outer: NodePath = path;
  // In `const A = class {}, B = class {}`, the statement's comment is the first one's alone.
  while (WRAPPERS.test(outer.parent.type) && (!outer.inList || outer.key === 0)) outer = outer.parentPath!;
  const name = node.id ?? node.typeParameters ?? node.superClass ?? node.body;
  return lastDocComment(source, node, Math.min(outer.node.start!, node.start!), name.start!);
}

function lastDocComment(source: Source, owner: Class | ClassProperty, start: number, end: number): string | undefined {
  const within = (comment: Comment, outer: Pick<Node, 'start' | 'end'>): boolean =>
    comment.start! >= outer.start! && comment.end! <= outer.end!;
  const between = source.comments.filter(
    (comment) => within(comment, { start, end }) && !owner.decorators?.some((each) => within(comment, each)),
  );
  return [...commentsBefore(source, start), ...between].findLast(isDocComment)?.value;
}

/** The run of comments that leads up to a position, less one that only ends an earlier line of code. */
function commentsBefore({ code, comments }: Source, position: number): Comment[] {
  const run: Comment[] = [];
  for (let index = comments.findLastIndex(({ end }) => end! <= position); index >= 0; index--) {
    const comment = comments[index]!;
    const gap = code.slice(comment.end, run[0]?.start ?? position);
    const lead = code.slice(code.lastIndexOf('\n', comment.start) + 1, comment.start);
    if (gap.trim() || (gap.includes('\n') && /[^\s{]\s*$/.test(lead))) break;
    run.unshift(comment);
  }
  return run;
}

/** Exactly two stars open one: more make a banner. */
function isDocComment({ type, value }: Comment): boolean {
  return type === 'CommentBlock' && /^\*(?!\*)/.test(value);
}
