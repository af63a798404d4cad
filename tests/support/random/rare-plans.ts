// Keys that matter only together, and that chance alone too seldom brings together. A test grows programs from these.
import { emptyPlan, type FieldPlan, type Plan, type Spec } from './plan.js';

/** A command of fields whose keys are `r` and their places, which no drawn field has. */
function commandOf(fields: [FieldPlan['kind'], Spec][], rest: Partial<Plan> = {}, first = 0): Plan {
  return { ...emptyPlan(), fields: fields.map(([kind, spec], at) => ({ kind, key: `r${first + at}`, spec })), ...rest };
}

const above = (go: Plan) => ({ commands: { go }, commandSpec: { default: 'go' } });
const standalone = commandOf([], { spec: { standalone: true } });

export const RARE_PLANS: Record<string, Plan> = {
  'a greedy option that may be given once': commandOf([['option', { multi: true, greedy: true, once: true }]]),
  'a negatable count that is implied': commandOf(
    [
      ['flag', { count: true, negatable: true }],
      ['flag', { implies: { r0: 2 } }],
    ],
    { spec: { syntax: 'gnu' } },
  ),
  'a standalone default command': commandOf(
    [['free', { required: true }]],
    above(commandOf([['flag', { required: true }]], above(standalone), 1)),
  ),
  'a list with a separator among positionals': commandOf([
    ['free', {}],
    ['free', { separator: ',' }],
    ['free', { required: true }],
  ]),
  'a list with a default before positionals': commandOf([
    ['free', { default: ['x'] }],
    ['free', {}],
    ['free', {}],
  ]),
};
