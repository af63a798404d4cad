// Seeded `.env` files, and what other programs read in them. The tests and the compatibility checks share them.
const { execFileSync } = require('node:child_process');
const dotenv = require('dotenv');
const fc = require('fast-check');

const NAMES = ['A', 'B', 'C_1'];

// Bash runs these files, so no piece names a command, redirects or expands.
const PIECES = [...'xyz1é😀=:/,{} \t#', ' #', '\\', '\\n', '\\"', '\\\\', '"', "'", '\n', '\nB='];
const pieces = (list) => fc.string({ unit: fc.constantFrom(...list), maxLength: 5 });
const blanks = fc.constantFrom('', '', '', '', '', '', ' ', '\t');
const value = fc.oneof(
  pieces([...'xyz1é=:/,']),
  pieces(PIECES),
  pieces(PIECES).map((text) => `"${text}"`),
  pieces(PIECES).map((text) => `'${text}'`),
);
const assignment = fc
  .tuple(
    blanks,
    fc.constantFrom('', '', 'export '),
    fc.constantFrom(...NAMES, 'OTHER'),
    fc.constant('='),
    blanks,
    value,
    fc.constantFrom('', '', '', ' ', ' # x', '\t# "x"', " # x'y"),
  )
  .map((parts) => parts.join(''));
const otherLine = fc.constantFrom('', '  ', '# x', '  # A="x', "# x'y", '[x]', '=====');
const file = fc
  .array(fc.oneof({ arbitrary: assignment, weight: 4 }, otherLine), { minLength: 1, maxLength: 4 })
  .map((lines) => lines.join('\n') + '\n');

/** That many files. */
const samples = (numRuns, seed = 1) => fc.sample(file, { seed, numRuns });

/** The value of each of the names in each file, as bash reads it. It is empty if the name is not set. */
function readByBash(texts) {
  const script = `PATH=/nowhere; set -f +B
    while IFS= read -r -d '' text; do
      (eval "$text" </dev/null &>/dev/null; printf '%s\\0' ${NAMES.map((name) => `"$${name}"`).join(' ')})
    done`;
  const options = { input: texts.join('\0') + '\0', env: { PATH: process.env.PATH }, encoding: 'utf8' };
  const values = execFileSync('bash', ['--norc', '-c', script], options).split('\0');
  if (values.length !== texts.length * NAMES.length + 1) throw new Error('bash did not answer for every file');
  return texts.map((_, place) => values.slice(place * NAMES.length, (place + 1) * NAMES.length));
}

/** The same, as the dotenv package reads it. */
const readByDotenv = (texts) => texts.map((text) => NAMES.map((name) => dotenv.parse(text)[name] ?? ''));

/** The values on which all the readings agree, each with its file and the place of both. */
function agreed(texts, [first, ...others]) {
  return texts.flatMap((text, file) =>
    NAMES.map((name, place) => ({ text, name, value: first[file][place], file, place })).filter(({ value, place }) =>
      others.every((reading) => reading[file][place] === value),
    ),
  );
}

module.exports = { agreed, NAMES, readByBash, readByDotenv, samples };
