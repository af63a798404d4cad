/** What a parse is for. Whether the person asked for help is another matter, and is the parse's `request`. */
export interface Mode {
  /** Whether the user's types and validators run. Without them, a binding holds the texts that it was given. */
  readonly converts: boolean;
  /** Whether the command line is all there, so that a default command is entered and the rules apply. */
  readonly isWhole: boolean;
  /** Whether it passes over every mistake. */
  readonly isTolerant: boolean;
  readonly usesAddOns: boolean;
}

/** For a command line that is to be run. */
export const RUN: Mode = { converts: true, isWhole: true, isTolerant: false, usesAddOns: true };

/** For an unfinished command line, on Tab. */
export const COMPLETE: Mode = { converts: false, isWhole: false, isTolerant: true, usesAddOns: false };

/** For checking that words which were written for an instance give it back. */
export const VERIFY: Mode = { converts: true, isWhole: true, isTolerant: false, usesAddOns: false };

/** The same for the words of one subcommand, which cannot meet its parents' rules. */
export const VERIFY_PART: Mode = { ...VERIFY, isWhole: false };

/** For learning which field each word goes to. */
export const TRACE: Mode = { ...VERIFY_PART, converts: false };
