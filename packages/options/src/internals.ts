import {
  addText,
  bindFrees,
  missingValue,
  newParse,
  open,
  readWords,
  unexpectedValue,
  usageError,
} from '@argclass/parser';
import { schemaOf, subschemaOf } from '@argclass/schema';
import { modelOf } from './help.js';
import { identityOf } from './identity.js';
import { runIn } from './run.js';

/** What the other entry points need of the main one. See `core.ts`. */
export const internals = {
  addText,
  bindFrees,
  identityOf,
  missingValue,
  modelOf,
  newParse,
  open,
  readWords,
  runIn,
  schemaOf,
  subschemaOf,
  unexpectedValue,
  usageError,
};
