// What a verdict from a statement may owe to the examples, rather than to the solution.
import { isSame } from "../answers/judge.ts";
import { guessesInEffect, runsOut } from "../compare/draw-alike.ts";
import type { CheckOptions } from "../options.ts";
import { solutionName } from "../report/comparison.ts";
import { visible } from "../report/safe-text.ts";
import type { Verdict } from "../verdict.ts";
import type { OpenStatement } from "./open-statement.ts";
import { isSameInAnyOrder } from "./statement-spec.ts";

interface WrongAnswer {
  /** As JSON, which compares exactly. */
  input: string;
  expected: unknown;
  theirs: unknown;
}

/** The example that a solution failed, and its answer. */
function wrongAnswerIn(verdict: Verdict): WrongAnswer | undefined {
  const finding = "finding" in verdict ? verdict.finding : undefined;
  if (finding?.problem.kind !== "wrong") return undefined;
  const { input, expected, problem } = finding;
  return { input: JSON.stringify(input), expected, theirs: problem.theirs };
}

/** The answers that were compared. */
function answersIn(verdict: Verdict): unknown[] {
  if (verdict.kind === "differs") return verdict.difference.replies.map(({ values }) => values[0]);
  const wrong = wrongAnswerIn(verdict);
  return wrong ? [wrong.theirs, wrong.expected] : [];
}

function limitsOfAgreement(
  { generated = 0 }: Verdict,
  statement: OpenStatement,
  { seed, runs }: CheckOptions,
): string[] {
  const guesses = guessesInEffect(statement);
  // The count also falls short when inputs are skipped, so only the generator can tell.
  const isExhausted = generated < runs && runsOut(statement, seed, runs);
  const limits = [
    ...(guesses.length > 0 ? [`As in every example, ${guesses.join(", and ")}.`] : []),
    ...(isExhausted ? ["No more inputs like the examples were found."] : []),
  ];
  const widen = "To try other inputs, add an example that has one, or use --input.";
  return limits.length > 0 ? [visible([...limits, widen].join(" "))] : [];
}

export function adviceOn(
  verdict: Verdict,
  statement: OpenStatement,
  options: CheckOptions,
): string[] {
  if (verdict.kind === "agrees") {
    const wasGenerated = verdict.against && options.input === undefined;
    return wasGenerated ? limitsOfAgreement(verdict, statement, options) : [];
  }
  const [first, ...others] = answersIn(verdict);
  return Array.isArray(first) && others.every((other) => isSameInAnyOrder(first, other))
    ? ["Only the order differs. If the task allows any order, add --ignore-order."]
    : [];
}

export const failsAnExample = (verdict: Verdict): boolean => wrongAnswerIn(verdict) !== undefined;

/** A new statement may have a mistake, which shows when solutions fail an example in the same way. */
export function doubtsOnExample(own: Verdict, others: Verdict[]): string[] {
  return others
    .filter((other) => failsAnExample(other) && isSame(wrongAnswerIn(other), wrongAnswerIn(own)))
    .map(
      ({ solution }) =>
        `${solutionName(solution)} gives the same answer. If the example is wrong, correct it in your copy of the statement.`,
    );
}
