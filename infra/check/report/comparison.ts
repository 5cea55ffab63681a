import { counted } from "#shared/wording/preview.ts";
import { shellLine } from "#shared/wording/shell-word.ts";
import type { Difference, Reply } from "../compare/difference.ts";
import type { CheckOptions } from "../options.ts";
import type { Verdict } from "../verdict.ts";
import { exactJson, row, shortened, visible } from "./safe-text.ts";

export const solutionName = (solution: Verdict["solution"]): string =>
  visible(typeof solution === "string" ? solution : shellLine(solution));

const whyNone = ({ run }: Reply): string => run.failure?.detail ?? "its output cannot be read";

/** What agreement means when the task came from `--statement`. */
export function statementAgreement(verdict: Verdict, { seed, input }: CheckOptions): string[] {
  const { spec, examples = 0, generated = 0, against } = verdict;
  const fits = `It agrees with ${counted(examples, "example")} of ${spec?.name}.`;
  if (!against) {
    return [
      fits,
      "Nothing else was checked. To try other inputs, add --against and another solution.",
    ];
  }
  const tried = input ? "that input" : `${counted(generated, "generated input")} (seed ${seed})`;
  return [
    fits,
    `It also gives the same answers as ${against.map(solutionName).join(" and ")} on ${tried}.`,
  ];
}

export function comparisonRows({ input, replies, majority }: Difference): string[] {
  const width = Math.max(...replies.map(({ solution }) => solutionName(solution).length));
  const answers = replies.map((reply) => {
    const answer =
      reply.values.length > 0 ? exactJson(reply.values[0]) : `no answer: ${whyNone(reply)}`;
    return `${solutionName(reply.solution).padEnd(width)}  ${shortened(answer)}`;
  });
  const most = majority
    ? `${majority.length} of ${replies.length} agree: ${majority.map(({ solution }) => solutionName(solution)).join(", ")}`
    : "none";
  return [
    ...row("input", [exactJson(input)]),
    ...row("answers", answers),
    ...row("majority", replies.length > 2 ? [most] : []),
  ];
}

export const comparisonEvidence = ({ input, replies, majority }: Difference): object => ({
  kind: "differs",
  input,
  answers: replies.map((reply) => ({
    [typeof reply.solution === "string" ? "file" : "command"]: reply.solution,
    ...(reply.values.length > 0 ? { got: reply.values[0] } : { detail: whyNone(reply) }),
  })),
  majority: majority?.map(({ solution }) => solution),
});
