// Questions for a terminal that knows no escape sequences: each is printed once, and answered with a line.
import { isText, KEYS } from './keys.js';
import { interpreted, shown, type Choice, type Question, type Questions } from './questions.js';
import type { PromptWording } from './wording.js';

const BACKSPACE = ['\x7f', '\b'];

/** The questions for `TERM=dumb`. */
export function plainQuestions(screen: NodeJS.WritableStream, wording: PromptWording): Questions {
  const askForLine = (...lines: string[]): Question<string> => lineQuestion(screen, lines.join('\n'), true);
  return {
    text: (question, notes) => askForLine(notes ? `${question} [${notes}]` : question),
    secret: (question) => lineQuestion(screen, question, false),
    pickOne(question, choices, initial) {
      const preset = choices.filter(({ value }) => value === initial);
      return interpreted(askForLine(wording.typeOne(question), ...rowsOf(choices, preset)), (line) => {
        const choice = line ? choiceFor(line, choices) : preset[0];
        return choice ? { answer: choice.value } : { refusal: line ? wording.notListed(line) : wording.needsAnswer };
      });
    },
    pickSeveral(question, choices, initial) {
      const preset = choices.filter(({ value }) => initial.includes(value));
      return interpreted(askForLine(wording.typeSeveral(question), ...rowsOf(choices, preset)), (line) => {
        if (!line) return { answer: [...initial] };
        const picked = new Set<string>();
        for (const word of choiceFor(line, choices) ? [line] : (line.match(/[^\s,]+/g) ?? [])) {
          const choice = choiceFor(word, choices);
          if (!choice) return { refusal: wording.notListed(word) };
          picked.add(choice.value);
        }
        return { answer: [...picked] };
      });
    },
    refuse: (reason) => void screen.write(shown(reason) + '\n'),
  };
}

/** A star marks what an empty answer picks. */
function rowsOf<Value>(choices: readonly Choice<Value>[], preset: readonly Choice<Value>[]): string[] {
  const isNumbered = canBeNumbered(choices);
  return choices.map((choice, index) => {
    const number = isNumbered ? `${index + 1}) ` : '';
    return `${preset.includes(choice) ? '*' : ' '} ${number}${choice.label}${choice.help ? ` (${choice.help})` : ''}`;
  });
}

function choiceFor<Value>(word: string, choices: readonly Choice<Value>[]): Choice<Value> | undefined {
  const isNumber = canBeNumbered(choices) && /^\d+$/.test(word);
  return isNumber ? choices[Number(word) - 1] : choices.find(({ label }) => label === word);
}

/** Among the choices 2, 4 and 8, the answer 2 must have one meaning. */
function canBeNumbered(choices: readonly Choice<unknown>[]): boolean {
  return !choices.some(({ label }) => /^\d+$/.test(label));
}

/** The terminal's own line editing is not used, since it would show a secret, and cut a long line short in silence. */
function lineQuestion(screen: NodeJS.WritableStream, question: string, isEchoed: boolean): Question<string> {
  return (keyboard, signal) =>
    new Promise((resolve) => {
      const characters: string[] = [];
      const echo = (text: string): unknown => isEchoed && screen.write(text);
      const erase = (count: number): unknown => echo('\b \b'.repeat(shown(characters.splice(-count).join('')).length));
      const finish = (outcome?: { answer: string }): void => {
        screen.write('\n');
        resolve(outcome);
      };

      screen.write(`${shown(question)}\n> `);
      signal.addEventListener('abort', () => finish());
      keyboard.listen((key) => {
        if (key === KEYS.enter) finish({ answer: characters.join('') });
        else if (key === KEYS.ctrlU) erase(characters.length);
        else if (BACKSPACE.includes(key)) erase(1);
        else if (isText(key)) {
          for (const character of key) characters.push(character);
          echo(shown(key));
        }
      });
    });
}
