import type { Drawn } from "#shared/cases/draw.ts";
import type { TaskSpec } from "../spec/task-spec.ts";
import type { Value } from "../statement/notation.ts";
import type { OpenStatement } from "../statement/open-statement.ts";
import { smallerInputs, weightOf } from "./edits.ts";
import { guessesFrom } from "./guesses.ts";
import { inputLikeness, type Likeness } from "./likeness.ts";
import { admitted, walk } from "./walk.ts";

const SAMPLE_SIZE = 200;

const rowsOf = ({ fields, examples }: OpenStatement): Value[][] =>
  examples.map(({ input }) => fields.map((name) => input[name] as Value));

function likenessWithGuesses(statement: OpenStatement): Likeness {
  const rows = rowsOf(statement);
  return inputLikeness(rows, guessesFrom(statement.fields, rows, statement.prose));
}

/** Whether fewer than `count` inputs like the examples can be found. */
export const runsOut = (statement: OpenStatement, seed: number, count: number): boolean =>
  [...walk(likenessWithGuesses(statement), seed, count)].length < count;

/** The guesses that rule out inputs which would otherwise be generated, in words. */
export function guessesInEffect(statement: OpenStatement): string[] {
  const rows = rowsOf(statement);
  const sample = [...walk(inputLikeness(rows, []), 0, SAMPLE_SIZE)];
  const guesses = guessesFrom(statement.fields, rows, statement.prose);
  return [...new Set(guesses.filter(({ holds }) => !sample.every(holds)).map(({ says }) => says))];
}

/** Inputs that keep all that the statement's examples have in common, also while they shrink. */
export function drawAlike(statement: OpenStatement): TaskSpec["draw"] {
  const { fields } = statement;
  const likeness = likenessWithGuesses(statement);

  const toDrawn = (row: Value[]): Drawn => ({
    written: Object.fromEntries(fields.map((name, at) => [name, row[at]])),
    *smaller() {
      for (const candidate of smallerInputs(row)) {
        const smaller = admitted(candidate, likeness);
        // A repair can undo the edit, and shrinking must end.
        if (smaller && weightOf(smaller) < weightOf(row)) yield toDrawn(smaller);
      }
    },
  });

  return function* (_palette, seed, count) {
    for (const row of walk(likeness, seed, count)) yield toDrawn(row);
  };
}
