import { Sources } from "#infra/cli/run/sources.ts";
import { UsageError } from "#infra/cli/usage-error.ts";
import type { Fitted } from "./calling/fit-solution.ts";
import { checkSolution } from "./check-solution.ts";
import { compare } from "./compare/compare.ts";
import { drawAlike } from "./compare/draw-alike.ts";
import type { CheckOptions } from "./options.ts";
import { sourceOf } from "./spec/given-input.ts";
import type { TaskSpec } from "./spec/task-spec.ts";
import { adviceOn, doubtsOnExample, failsAnExample } from "./statement/advice.ts";
import { openStatement, type OpenStatement } from "./statement/open-statement.ts";
import type { Verdict } from "./verdict.ts";

type Target = Verdict["solution"];

/** The statement's spec with inputs to compare on: the one of `--input`, or generated ones. */
async function comparingSpec(
  statement: OpenStatement,
  { input, encoding }: CheckOptions,
): Promise<TaskSpec> {
  const { spec, fields } = statement;
  if (input === undefined) return { ...spec, draw: drawAlike(statement) };
  const written = await new Sources(process, { encoding }).json(
    sourceOf(input),
    spec.schemas.input,
  );
  if (Object.keys(written).sort().join() !== fields.toSorted().join()) {
    const got = Object.keys(written).join(", ") || "none";
    throw new UsageError(`--input: expected the fields ${fields.join(", ")}, got ${got}.`);
  }
  return { ...spec, draw: () => [{ written, smaller: () => [] }] };
}

function assertUsage({ against = [], input, hard }: CheckOptions): void {
  if (input !== undefined && against.length === 0) {
    throw new UsageError("--input: the statement has no answer for it. Add --against.");
  }
  if (hard) throw new UsageError("--hard needs one of our tasks, not --statement.");
}

/**
 * Checks each solution on the statement's examples, and then compares those that pass. The first
 * verdict is on `target`; one of `--against` gets a verdict only if it could not take part.
 */
export async function checkStatement(
  file: string,
  target: Target,
  options: CheckOptions,
  onProgress: (doing: string) => void,
): Promise<Verdict[]> {
  assertUsage(options);
  const { against = [] } = options;
  const statement = await openStatement(file, [target].flat(), options);
  const spec = await comparingSpec(statement, options);
  const open: Fitted[] = [];
  const onExamples = (solution: Target, own: Partial<CheckOptions>): Promise<Verdict> =>
    checkSolution(solution, statement.spec, {
      options: { ...options, input: undefined, ...own },
      onProgress,
      keepOpen: (fitted) => open.push(fitted),
    });
  const noted = (verdict: Verdict, ...more: (string[] | undefined)[]): Verdict => ({
    ...verdict,
    notes: [statement.notes, ...more, adviceOn(verdict, statement, options)].flatMap(
      (notes) => notes ?? [],
    ),
  });

  try {
    const own = await onExamples(target, {});
    const leftOut: Verdict[] = [];
    for (const other of own.kind === "agrees" || failsAnExample(own) ? against : []) {
      const verdict = await onExamples(other, { function: undefined, args: false });
      if (verdict.kind !== "agrees") leftOut.push(verdict);
    }
    if (own.kind !== "agrees" || against.length === 0) {
      return [noted(own, own.notes, doubtsOnExample(own, leftOut))];
    }
    if (open.length === 1) {
      const reason =
        "It agrees with the examples, but no other solution does, so none was compared.";
      return [noted({ ...own, kind: "unchecked", cause: "unsure", reason }, own.notes), ...leftOut];
    }
    const compared = await compare(spec, open, { ...options, onProgress });
    const others = open.slice(1).map(({ solution }) => solution.target);
    return [noted({ ...own, ...compared, against: others }, own.notes, compared.notes), ...leftOut];
  } finally {
    for (const { solution } of open) solution.end();
  }
}
