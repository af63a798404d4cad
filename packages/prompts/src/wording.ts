import type { Catalogue } from 'argclass';

const english = {
  yesHelp: 'do not ask for confirmation',
  noInputHelp: 'never ask a question',

  chooseCommand: 'Which command?',
  chooseField: 'Which of these will you give?',
  /** The question for a field that has no `prompt` text. */
  askFor: (label: string, help: string) => (help ? `${help} (${label})` : label),
  askForPart: (question: string, placeholder: string) => `${question}: ${placeholder}`,
  orFinish: (question: string) => `${question} (empty to finish)`,
  orSkip: (question: string) => `${question} (optional)`,
  pickSeveral: (question: string) => `${question} (Space to pick, Enter to finish)`,
  /** Under `TERM=dumb`, a list is printed and the choice is typed. */
  typeOne: (question: string) => `${question} (type one)`,
  typeSeveral: (question: string) => `${question} (type any, with spaces between)`,
  notListed: (answer: string) => `'${answer}' is not in the list`,
  noChoice: '(none)',
  /** `keys` is `y/N` or `Y/n`, where the capital is what an empty answer means. */
  askYesOrNo: (question: string, keys: string) => `${question} (${keys})`,
  /** These are accepted as answers, besides `y`, `yes`, `n` and `no`. */
  yes: 'Yes',
  no: 'No',
  needsYesOrNo: (yes: string, no: string) => `the answer must be ${yes} or ${no}`,
  severalLines: 'several lines were pasted, but an answer is one line; none of them was used',
  needsAnswer: 'an answer is needed',
  needsMore: (count: number) => `at least ${count} values are needed`,

  confirmCommand: (command: string) => `'${command}' is destructive. Go ahead?`,
  needsConfirmation: (command: string) => `'${command}' is destructive, and needs --yes`,
  cannotAsk: (question: string) => `cannot ask for confirmation, so --yes is needed: ${question}`,
  refused: 'not confirmed, so nothing was done',
  cancelled: 'cancelled',

  nextTime: 'To do this again without the questions:',
  nextTimeWithSecrets: (mask: string) => `To do this again without the questions, with the secret in place of ${mask}:`,
  secretInVariable: (label: string, variable: string) => `For ${label}, set the environment variable ${variable}.`,
  notInstalled: (name: string) => `asking a question needs the package ${name}; run: npm install ${name}`,
};

/** What `prompts()` and `confirm` say. */
export type PromptWording = Readonly<typeof english>;

declare module 'argclass' {
  interface Catalogue {
    readonly prompts?: Partial<PromptWording>;
  }
}

/** This entry's wording, in a program's language. */
export function wordingIn(catalogue: Catalogue): PromptWording {
  return { ...english, ...catalogue.prompts };
}
