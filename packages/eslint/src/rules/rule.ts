// What the rules have in common: each looks at one class at a time.
import type { TSESTree } from '@typescript-eslint/types';
import type { Context } from '../host.js';
import { classAndBases, type Class } from '../read/classes.js';
import { fieldsOf, type Field } from '../read/fields.js';

/** What ESLint is told of a rule, less what is the same for all. */
interface About {
  readonly docs: { readonly description: string };
  readonly messages: Record<string, string>;
  readonly fixable?: 'code';
  readonly hasSuggestions?: boolean;
}

/** A rule, as ESLint takes it. */
export interface Rule {
  readonly meta: About & { readonly type: 'problem'; readonly schema: [] };
  create(context: Context): Record<string, (node?: TSESTree.Node) => void>;
}

/** Makes a rule from a check of one class and its fields. */
export function classRule(about: About, check: (context: Context, fields: Field[], owner: Class) => void): Rule {
  return {
    meta: { ...about, type: 'problem', schema: [] },
    create(context) {
      const source = context.sourceCode;
      const classes: Class[] = [];
      return {
        'ClassDeclaration, ClassExpression': (node) => void classes.push(node as Class),
        // A class is judged once its subclasses are known.
        'Program:exit'() {
          const derived = classes.map((node) => ({ node, bases: classAndBases(source, node).slice(1) }));
          for (const owner of classes) {
            const subclasses = derived.filter(({ bases }) => bases.includes(owner)).map(({ node }) => node);
            check(context, fieldsOf(source, owner, subclasses), owner);
          }
        },
      };
    },
  };
}
