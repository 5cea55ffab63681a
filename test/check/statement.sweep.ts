import { write } from "./scripts.ts";
import { weekly } from "./support.ts";

const page = write(
  "task.md",
  `## Task 1: Spread
Return the largest value less the smallest.

    Input: @ints = (4, 1, 7)
    Output: 6

    Input: @ints = (12, 30)
    Output: 18

    Input: @ints = (5, 5, 2, 9)
    Output: 7

    Input: @ints = (1, 2
    Output: 1

## Task 2: Evens
Return the even values, in any order.

    Input: @ints = (1, 2, 6, 3)
    Output: (2, 6)

    Input: @ints = (8, 5)
    Output: (8)
`,
);
const solution = (name, body) => write(name, `export function solve(ints) { ${body} }\n`);
const SPREAD = "return Math.max(...ints) - Math.min(...ints);";
const right = solution("ch-1.mjs", SPREAD);
const twin = solution("twin.mjs", "ints.sort((a, b) => a - b); return ints.at(-1) - ints[0];");
const sortsAsText = solution("text.mjs", "ints.sort(); return ints.at(-1) - ints[0];");

const check = (...words) => weekly("check", "--statement", page, "--timeout", "60", ...words);
async function verdictOf(...words) {
  const { stdout, code } = await check("--format", "json", ...words);
  return { ...JSON.parse(stdout.split("\n")[0]), code };
}

test("alone, it runs the examples and says that it ran no more", async () => {
  const { stdout, code } = await check(right);
  expect(code).toBe(0);
  expect(stdout).toMatch(/3 examples of task 1, Spread\.\nNothing else was checked/);
  expect(stdout).toContain("on lines 4, 7, 10, with the field ints");
  expect(stdout).toContain("Skipped the example on line 13");
});

test("a failed example is a finding", async () => {
  const wrong = solution("wrong.mjs", `if (ints.length > 3) return 0; ${SPREAD}`);
  expect(await verdictOf(wrong, "--task", "1")).toMatchObject({
    code: 1,
    verdict: "finding",
    evidence: { input: { ints: [5, 5, 2, 9] }, expected: 7, got: 0 },
  });
});

test("an example that two solutions fail in the same way may be wrong", async () => {
  const examples = ["(4, 1)\nOutput: 3", "(2, 9, 5)\nOutput: 7", "(8, 6)\nOutput: 2"];
  const text = [...examples, "(10, 7)\nOutput: 4"].map((one) => `Input: @ints = ${one}\n`).join("");
  const words = ["--statement", write("slip.md", text), right, "--format", "json"];
  const { stdout } = await weekly("check", ...words, "--against", twin, "--against", sortsAsText);
  const { verdict, notes } = JSON.parse(stdout);
  expect([verdict, notes.slice(1)]).toEqual([
    "finding",
    [expect.stringMatching(/twin.mjs gives the same answer. If the example is wrong/)],
  ]);
});

test("two right solutions agree", async () => {
  const verdict = await verdictOf(right, "--against", twin);
  expect(verdict).toMatchObject({ code: 0, verdict: "agrees", generated: 200, against: [twin] });
});

test("a difference is shrunk, shows the majority, and can be repeated", async () => {
  const against = ["--against", sortsAsText, "--against", twin];
  const { code, verdict, evidence } = await verdictOf(right, ...against);
  expect([code, verdict, evidence.majority]).toEqual([1, "differs", [right, twin]]);
  expect(evidence.input.ints).toHaveLength(2);
  const { stdout } = await check(right, ...against, "--input", '{"ints":[10,2]}');
  expect(stdout).toMatch(/ch-1\.mjs +8\n.*text\.mjs +-8\n.*twin\.mjs +8\n.*2 of 3 agree/);
});

test("an input that all reject is no difference, and one that only some reject is", async () => {
  const strict = (name) =>
    solution(name, `if (ints.includes(3)) throw Error("${name}"); ${SPREAD}`);
  const [a, b] = [strict("a.mjs"), strict("b.mjs")];
  expect((await verdictOf(a, "--task", "1", "--against", b)).verdict).toBe("agrees");
  expect((await verdictOf(right, "--against", b)).evidence.answers[1].detail).toContain("b.mjs");
});

test("--ignore-order compares lists as sets with repeats", async () => {
  const evens = "return ints.filter((int) => int % 2 === 0)";
  const words = [solution("ch-2.mjs", evens), "--against", solution("s.mjs", `${evens}.sort()`)];
  expect(await verdictOf(...words)).toMatchObject({
    verdict: "differs",
    notes: expect.arrayContaining([
      expect.stringMatching(/Only the order differs.*--ignore-order/),
    ]),
  });
  expect((await verdictOf(...words, "--ignore-order")).verdict).toBe("agrees");
});

test("a hang on a small input is a difference only in the user's own solution", async () => {
  const hangs = solution("hangs.mjs", `while (ints.includes(3)); ${SPREAD}`);
  const words = ["--task", "1", "--timeout", "1"];
  const own = await verdictOf(hangs, "--against", right, ...words);
  expect([own.verdict, own.evidence.input.ints]).toEqual(["differs", expect.arrayContaining([3])]);
  const other = await verdictOf(right, "--against", hangs, ...words);
  expect([other.verdict, other.notes.at(-1)]).toEqual([
    "agrees",
    expect.stringContaining("ran out of time"),
  ]);
});

test("an agreement says what was guessed, and when the inputs ran out", async () => {
  const examples = "Input: @ints = (3, 1)\nOutput: 2\nInput: @ints = (2, 3)\nOutput: 1";
  const narrow = write("narrow.md", `The values are distinct.\n${examples}`);
  const { stdout, code } = await weekly("check", "--statement", narrow, right, "--against", twin);
  expect(code).toBe(0);
  expect(stdout).toContain("the items of ints have no repeats. No more inputs");
});

test("a command can be the solution", async () => {
  const program = write(
    "command.mjs",
    `import { readFileSync } from "node:fs";
const { ints } = JSON.parse(readFileSync(0, "utf8"));
console.log(ints.sort().at(-1) - ints[0]);
`,
  );
  const verdict = await verdictOf("--task", "1", "--against", right, "--", "node", program);
  expect(verdict).toMatchObject({ code: 1, verdict: "differs", command: ["node", program] });
});

test("it does not say that they agree when the other solution cannot be called", async () => {
  const verdict = await verdictOf(right, "--against", write("empty.mjs", ""));
  expect(verdict).toMatchObject({ code: 2, verdict: "unchecked" });
});

test.each([
  [["--statement", page, twin], /holds task 1, Spread; task 2, Evens\. Choose one with --task/],
  [["--statement", right, right], /found no example/],
  [["--statement", write("bad.md", "Input: (1\nOutput: 2"), right], /could be read\.\n.*line 1/],
  [["205.1", right, "--against", twin], /need --statement/],
  [[write("challenge-999/ch-1.mjs", "")], /not in the collection.*--statement/s],
])("explains %j", async (words, message) => {
  const { code, stdout, stderr } = await weekly("check", ...words);
  expect([code, stdout + stderr]).toEqual([2, expect.stringMatching(message)]);
});
