import { isSame } from "../answers/judge.ts";
import type { TaskSpec } from "../spec/task-spec.ts";
import { schemaOf } from "./infer-schema.ts";
import { decimalsOf, type Value } from "./notation.ts";
import type { Statement } from "./read-statement.ts";

function sorted(value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  const items = value.map(sorted);
  return items.sort((a, b) => Number(String(a) > String(b)) - Number(String(a) < String(b)));
}

export const isSameInAnyOrder = (a: unknown, b: unknown): boolean => isSame(sorted(a), sorted(b));

/** A statement that writes 0.33 has rounded it. */
function roundsTo(answer: unknown, expected: unknown): boolean {
  if (typeof answer !== "number" || typeof expected !== "number") return false;
  const decimals = decimalsOf(expected);
  return decimals >= 2 && Math.abs(answer - expected) <= 0.5000001 * 10 ** -decimals;
}

/** A spec that knows the answers to the statement's examples, and no others. */
export function statementSpec(name: string, statement: Statement, ignoreOrder = false): TaskSpec {
  const { fields, examples } = statement;
  const column = (field: string): Value[] => examples.map(({ input }) => input[field] as Value);
  const properties = Object.fromEntries(fields.map((field) => [field, schemaOf(column(field))]));
  const cases = examples.map(({ input, expected }) => ({ input, expected }));
  return {
    name,
    schemas: {
      input: { type: "object", properties, required: fields },
      result: schemaOf(examples.map(({ expected }) => expected as Value)),
    },
    examples: cases,
    draw: () => [],
    solve: async (input) =>
      cases.find((one) => JSON.stringify(one.input) === JSON.stringify(input)),
    accepts: (answer, { expected }) =>
      roundsTo(answer, expected) || (ignoreOrder && isSameInAnyOrder(answer, expected)),
  };
}
