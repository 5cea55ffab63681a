import type { CheckOptions } from "../options.ts";
import { hasFailed, type Verdict } from "../verdict.ts";
import { solutionName } from "./comparison.ts";
import { describe } from "./report.ts";
import { visible } from "./safe-text.ts";

/** XML cannot hold control characters or lone surrogates, even as references. */
const escaped = (text: string): string =>
  text
    .split("\n")
    .map(visible)
    .join("\n")
    .replace(/[\ufffe\uffff]|\p{Cs}/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function outcomeOf(verdict: Verdict, strict = false): "failure" | "error" | "skipped" | undefined {
  if (verdict.kind === "unchecked") return strict ? "error" : "skipped";
  return hasFailed(verdict) ? "failure" : undefined;
}

async function testCase(verdict: Verdict, options: CheckOptions): Promise<string> {
  const report = escaped(await describe(verdict, options));
  const outcome = outcomeOf(verdict, options.strict);
  const name = escaped(solutionName(verdict.solution));
  const file = typeof verdict.solution === "string" ? ` file="${name}"` : "";
  const body = outcome
    ? `<${outcome} message="${report.split("\n")[0]}">${report}</${outcome}>`
    : `<system-out>${report}</system-out>`;
  const task = escaped(verdict.spec?.name ?? "unknown task");
  return `    <testcase classname="${task}" name="${name}"${file}>\n      ${body}\n    </testcase>`;
}

/** A JUnit XML report, with a test case for each verdict. */
export async function asJunit(verdicts: Verdict[], options: CheckOptions): Promise<string> {
  const count = (outcome: string): number =>
    verdicts.filter((verdict) => outcomeOf(verdict, options.strict) === outcome).length;
  const totals = `name="weekly check" tests="${verdicts.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...(await Promise.all(verdicts.map((verdict) => testCase(verdict, options)))),
    "  </testsuite>",
    "</testsuites>",
  ].join("\n");
}
