import { seededRandom } from "#shared/cases/draw.ts";
import type { Value } from "../statement/notation.ts";
import { editInput, pick, repairs } from "./edits.ts";
import type { Likeness } from "./likeness.ts";

const MAX_EDITS = 12;
const TRIES_FOR_EACH_INPUT = 100;

/** The input, or a repair of it, if that is like the examples. */
export function admitted(row: Value[], likeness: Likeness): Value[] | undefined {
  for (const repaired of repairs(row)) if (likeness.admits(repaired)) return repaired;
  return undefined;
}

/** Up to `count` new inputs. Each is a series of random edits to an example or an earlier input. */
export function* walk(likeness: Likeness, seed: number, count: number): Generator<Value[]> {
  const random = seededRandom(seed);
  const examples = likeness.samples as Value[][];
  const known = [...examples];
  const seen = new Set(examples.map((row) => JSON.stringify(row)));
  for (let misses = 0; known.length < examples.length + count && misses < TRIES_FOR_EACH_INPUT;) {
    let row = pick(random, random.nextBoolean() ? examples : known);
    for (let edits = random.nextInt(1, MAX_EDITS); edits > 0; edits--) {
      const once = editInput(random, row, likeness);
      // Some traits, such as an even length, survive only two edits at once.
      row =
        admitted(once, likeness) ?? admitted(editInput(random, once, likeness), likeness) ?? row;
    }
    const key = JSON.stringify(row);
    misses = seen.has(key) ? misses + 1 : 0;
    if (seen.has(key)) continue;
    seen.add(key);
    known.push(row);
    yield row;
  }
}
