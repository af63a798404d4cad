import type { CommandLine, Steps } from '@argclass/parser';
import { offersFor } from './offers.js';
import { narrow, replyText, wordsIn } from './protocol.js';

/** The reply to a script that has asked what could stand under the cursor. */
export function* answerTab(line: CommandLine): Steps<string> {
  return replyText(narrow(yield* offersFor(line, wordsIn(line.env)), line.env));
}
