import { counted } from "#shared/wording/preview.ts";
import { growthLines, growthSummary } from "../growth/describe-growth.ts";
import type { CheckOptions } from "../options.ts";
import type { Finding } from "../search/trial.ts";
import { hasFailed, type Verdict } from "../verdict.ts";
import { comparisonRows, solutionName, statementAgreement } from "./comparison.ts";
import { evidenceRows } from "./evidence.ts";
import { repeatRows } from "./repeat.ts";
import { shortened, visible } from "./safe-text.ts";

const HEADINGS: Record<Finding["problem"]["kind"], string> = {
  wrong: "Wrong answer",
  unreadable: "Unreadable output",
  crash: "Crash",
  hang: "Timeout",
  flood: "Too much output",
};

function agreement(
  name: string,
  { examples = 0, generated = 0, large = 0 }: Verdict,
  options: CheckOptions,
): string[] {
  const { seed, hard, runs, input } = options;
  if (input !== undefined) return [`The answers agree for ${name}.`];
  const tried = `${counted(examples, "example")} and ${counted(generated, "generated input")}`;
  return [
    `All agree for ${name}: ${tried} (seed ${seed}).`,
    ...(large > 0 ? [`So ${large === 1 ? "does" : "do"} ${counted(large, "larger input")}.`] : []),
    ...(generated < runs ? ["No input is run twice, and there were no more to give."] : []),
    ...(hard ? [] : ["Inputs stayed within what the challenge allows; --hard goes beyond it."]),
  ];
}

function opening(verdict: Verdict, options: CheckOptions): string[] {
  const name = verdict.spec?.name ?? "";
  switch (verdict.kind) {
    case "agrees":
      return options.statement === undefined
        ? agreement(name, verdict, options)
        : statementAgreement(verdict, options);
    case "differs":
      return [
        `The solutions differ for ${name}. The statement must decide which is right, and whether this input is valid.`,
      ];
    case "other-reading":
      return [
        `No finding for ${name}. It reads the task so that ${verdict.reading}.`,
        "The challenge allows that. We read it differently, as this input shows:",
      ];
    case "unchecked":
      return [`Not checked${name && ` for ${name}`}. ${verdict.reason}`, verdict.advice ?? []]
        .flat()
        .map(shortened);
    case "finding": {
      const { problem } = verdict.finding;
      const detail =
        problem.kind === "wrong" ? "" : `: ${shortened(problem.detail.replace(/\.$/, ""))}`;
      return [`${HEADINGS[problem.kind]} for ${name}${detail}.`];
    }
  }
}

/** One verdict in full. */
export async function describe(verdict: Verdict, options: CheckOptions): Promise<string> {
  const { spec, convention, solution } = verdict;
  const lines = opening(verdict, options);
  if (convention) {
    lines.push(visible(`Called ${convention.call}; the answer is ${convention.answer}.`));
  }
  if (verdict.slowExamples) {
    lines.push(
      `Skipped ${counted(verdict.slowExamples, "slow example")}; a longer --timeout may help.`,
    );
  }
  lines.push(...(verdict.notes ?? []).map((note) => `Note: ${note}`));
  if (verdict.kind === "differs") {
    const repeat = repeatRows("", verdict.difference, solution, options);
    lines.push("", ...comparisonRows(verdict.difference), "", "To repeat", ...repeat);
  } else if (spec && verdict.kind !== "agrees" && verdict.finding) {
    lines.push("", ...(await evidenceRows(spec, verdict.finding, options.input !== undefined)));
  }
  if (verdict.growth) lines.push("", ...growthLines(verdict.growth));
  if (spec && verdict.kind === "finding") {
    // With --statement, a finding is on an example, which needs no other solution.
    const alone = { ...options, against: undefined };
    lines.push("", "To repeat", ...repeatRows(spec.name, verdict.finding, solution, alone));
  }
  return lines.join("\n");
}

function inShort(verdict: Verdict): string {
  if (verdict.kind === "finding") return HEADINGS[verdict.finding.problem.kind].toUpperCase();
  if (verdict.kind === "differs") return "DIFFERS";
  if (verdict.kind === "other-reading") return `reads the task so that ${verdict.reading}`;
  if (verdict.kind === "agrees") {
    const call = verdict.convention ? `, as ${verdict.convention.call}` : "";
    return [`agrees${call}`, ...(verdict.notes ?? [])].join(". ");
  }
  return `not checked. ${verdict.reason} ${verdict.advice ?? ""}`.trim();
}

/** One verdict in full. Of several, a line for each, then the findings in full. */
export async function describeAll(verdicts: Verdict[], options: CheckOptions): Promise<string> {
  if (verdicts.length === 1) return describe(verdicts[0], options);
  const cells = verdicts.map((verdict) => [
    solutionName(verdict.solution),
    verdict.spec?.name ?? "-",
  ]);
  const widths = [0, 1].map((at) => cells.reduce((most, row) => Math.max(most, row[at].length), 0));
  const lines = verdicts.map((verdict, at) =>
    [
      ...cells[at].map((cell, column) => cell.padEnd(widths[column])),
      shortened(inShort(verdict)),
      ...(verdict.growth ? [growthSummary(verdict.growth)] : []),
    ].join("  "),
  );
  const findings = verdicts.filter(hasFailed);
  const unchecked = verdicts.filter(({ kind }) => kind === "unchecked").length;
  const sound = verdicts.length - findings.length - unchecked;
  const details = await Promise.all(
    findings.map(
      async (verdict) => `${solutionName(verdict.solution)}\n${await describe(verdict, options)}`,
    ),
  );
  const total = `${sound} with no finding, ${findings.length} with a finding, ${unchecked} not checked.`;
  return [lines.join("\n"), ...details, total].join("\n\n");
}
