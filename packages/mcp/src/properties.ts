// Which fields an agent may give, and under what names.
import type { CommandModel, FieldModel } from 'argclass/extend';
import { LONGEST_NAME, withHash } from './names.js';

/** The SDK drops a property of this name from a call's input. */
const DROPPED_NAME = '__proto__';

/** The properties of a tool's input. */
export interface Properties {
  /** The fields that a call may give, by the names that are listed. */
  readonly properties: ReadonlyMap<string, FieldModel>;
  /** The same fields by their names as the program spells them, which a call may use too. */
  readonly spellings: ReadonlyMap<string, FieldModel>;
}

/** Whether a field is one that an agent may know of. */
export function isPublic({ hidden, secret, asksForText, isForAddOn, takesUnknown, choices }: FieldModel): boolean {
  const hidesEveryChoice = choices?.length === 0;
  return !hidden && !secret && !asksForText && !isForAddOn && !takesUnknown && !hidesEveryChoice;
}

/** Names the fields that are offered, of a command and of those above it. */
export function propertiesOf(commands: readonly CommandModel[], isOffered: (field: FieldModel) => boolean): Properties {
  const spellings = spellingsOf(commands, isOffered);
  const portableNames = [...spellings.keys()].map(portable);
  const listedName = (spelling: string): string => {
    const name = portable(spelling);
    const isAmbiguous = name === DROPPED_NAME || portableNames.indexOf(name) !== portableNames.lastIndexOf(name);
    return name !== spelling && isAmbiguous ? withHash(name, spelling) : name;
  };
  return { spellings, properties: new Map([...spellings].map(([spelling, field]) => [listedName(spelling), field])) };
}

/** A model's API refuses the whole list of tools for one property whose name has any other character. */
function portable(name: string): string {
  const withoutAccents = name.normalize('NFD').replace(/\p{Mark}/gu, '');
  return withoutAccents.replace(/[^\w.-]/gu, '_').slice(0, LONGEST_NAME) || '_';
}

/** Of two fields with one name the deeper keeps it, and the other has its command's name put in front. */
function spellingsOf(
  commands: readonly CommandModel[],
  isOffered: (field: FieldModel) => boolean,
): Map<string, FieldModel> {
  const offered = commands
    .toReversed()
    .flatMap((owner) => owner.fields.filter(isOffered).map((field) => ({ field, owner })));
  const plainNames = new Set(offered.map(({ field }) => field.name));
  const spellings = new Map<string, FieldModel>();
  for (const { field, owner } of offered) {
    const isFree = !spellings.has(field.name) && field.name !== DROPPED_NAME;
    const isTaken = (name: string): boolean => plainNames.has(name) || spellings.has(name);
    spellings.set(isFree ? field.name : firstFree(`${owner.name}-${field.name}`, isTaken), field);
  }
  return spellings;
}

function firstFree(stem: string, isTaken: (name: string) => boolean): string {
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}-${number}`;
  return name;
}
