import type { Fields } from "#shared/cases/draw.ts";
import { counted } from "#shared/wording/preview.ts";
import type { Fitted } from "../calling/fit-solution.ts";
import { wasStopped } from "../processes/run.ts";
import { briefJson } from "../report/safe-text.ts";
import { search, type SearchOptions } from "../search/search.ts";
import { inputSize, type Tester, type TryInput } from "../search/trial.ts";
import type { TaskSpec } from "../spec/task-spec.ts";
import type { Value } from "../statement/notation.ts";
import type { Conclusion, Coverage } from "../verdict.ts";
import type { Difference, Reply } from "./difference.ts";
import { weightOf } from "./edits.ts";
import { differenceIn, replyOf } from "./replies.ts";

const MAX_TIMEOUTS = 3;

const isNone = (value: unknown): boolean => /^(-1|null|)$/.test(String(value));

const rejects = ({ values }: Reply): boolean => values.length === 0;

/** Runs every solution on each input that the checker's search asks for. */
class Comparison {
  readonly differences = new Map<string, Difference>();
  readonly tooSlow: Fields[] = [];
  /** Whether one solution's rejection of an input that another answers ends the search. */
  countsRejections = false;
  private readonly spec: TaskSpec;
  private readonly solutions: Fitted[];

  constructor(spec: TaskSpec, solutions: Fitted[]) {
    this.spec = spec;
    this.solutions = solutions;
  }

  get tester(): Tester {
    return { tryInput: this.trying("run"), confirm: this.trying("runFresh") };
  }

  /** The user's own solution answered every example in time, so it should answer a smaller input. */
  private isDue(fitted: Fitted, input: Fields): boolean {
    const weight = (fields: Fields): number => weightOf(Object.values(fields) as Value[]);
    const isSmall = this.spec.examples.some((example) => weight(input) <= weight(example.input));
    return fitted === this.solutions[0] && !fitted.convention.slow.length && isSmall;
  }

  /** A brute force may be slow, so an input that times out is skipped, and larger ones with it. */
  private async repliesTo(input: Fields, method: "run" | "runFresh"): Promise<Reply[] | undefined> {
    const isLarger = (slow: Fields): boolean => inputSize(input) >= inputSize(slow);
    if (this.tooSlow.length >= MAX_TIMEOUTS || this.tooSlow.some(isLarger)) return undefined;
    const replies: Reply[] = [];
    for (const fitted of this.solutions) {
      const reply = await replyOf(fitted, input, method);
      if (!reply) return undefined;
      if (wasStopped(reply.run) && !this.isDue(fitted, input)) {
        this.tooSlow.push(input);
        return undefined;
      }
      replies.push(reply);
    }
    return replies;
  }

  /** A -1 or an empty answer, where no example has one, is how some solutions reject an input. */
  private saysNone({ values }: Reply): boolean {
    return isNone(values[0]) && !this.spec.examples.some(({ expected }) => isNone(expected));
  }

  private trying(method: "run" | "runFresh"): TryInput {
    return async (input) => {
      const replies = await this.repliesTo(input, method);
      if (!replies) return undefined;
      const [{ run, values }] = replies;
      if (replies.every((one) => rejects(one) || this.saysNone(one))) {
        if (wasStopped(run)) this.tooSlow.push(input);
        return undefined;
      }
      const trial = { input, expected: undefined, run, answers: [] };
      const difference = differenceIn(this.spec, input, replies);
      if (!difference) return trial;
      this.differences.set(JSON.stringify(input), difference);
      if (wasStopped(run)) return { ...trial, problem: run.failure };
      const answersDiffer = differenceIn(
        this.spec,
        input,
        replies.filter((one) => !rejects(one)),
      );
      if (!answersDiffer && !this.countsRejections) return trial;
      return { ...trial, problem: { kind: "wrong", theirs: values[0] } };
    };
  }
}

/** Searches for the smallest input on which solutions that all fit the examples differ. */
export async function compare(
  spec: TaskSpec,
  solutions: Fitted[],
  options: SearchOptions,
): Promise<Conclusion & Coverage> {
  const comparison = new Comparison(spec, solutions);
  const searchAll = (): ReturnType<typeof search> =>
    search({ ...spec, examples: [] }, comparison.tester, options);
  let { generated, finding } = await searchAll();
  // A rejected input may be outside the task, so two different answers are better evidence.
  if (!finding && comparison.differences.size > 0) {
    comparison.countsRejections = true;
    ({ generated, finding } = await searchAll());
  }
  const difference = finding && comparison.differences.get(JSON.stringify(finding.input));
  if (difference) return { kind: "differs", difference, generated };
  const { tooSlow } = comparison;
  const slow = `A solution ran out of time on ${counted(tooSlow.length, "input")}, such as ${briefJson(tooSlow.at(-1) ?? null)}. Larger inputs were skipped; it may be slow, or never end.`;
  const notes = tooSlow.length > 0 ? [slow] : [];
  if (generated > 0 || options.runs === 0) return { kind: "agrees", generated, notes };
  return {
    kind: "unchecked",
    cause: "unsure",
    reason: "The examples agree, but there was no other input on which to compare the solutions.",
    advice: "Add more varied examples to the statement, or give one input with --input.",
    notes,
  };
}
