import { findTasks } from "#infra/check/statement/find-examples.ts";
import { readStatement } from "#infra/check/statement/read-statement.ts";

const read = (text) => readStatement(findTasks(text)[0]);
const rows = (text) => read(text).examples.map(({ input, expected }) => [input, expected]);

test.each([
  ["Input: @ints = (1, -2), $k = 3\nOutput: 4", { ints: [1, -2], k: 3 }, 4],
  ["Input: @a = (1)\n       @b = ()\nOutput: (1, 2)\n\nSo: (3)", { a: [1], b: [] }, [1, 2]],
  ['Input: $s = "a, b = (c", $t = \'it\'s\'\nOutput: "x"', { s: "a, b = (c", t: "it's" }, "x"],
  [
    "Input: $m = [ [1, 0],\n  [0, 1],\n ]\nOutput: true",
    {
      m: [
        [1, 0],
        [0, 1],
      ],
    },
    true,
  ],
  [
    "Input: $m =\n [ 1 2 ]\n [ 3 4 ]\nOutput:\n [ 4 ]\n [ 5 ]",
    {
      m: [
        [1, 2],
        [3, 4],
      ],
    },
    [[4], [5]],
  ],
  ["Input: @w = qw(ab cd) and $n = 007\nOutput: 2 (ab and cd)", { w: ["ab", "cd"], n: "007" }, 2],
  [
    "Input: $x = 1, @p ([1, 2])\nOutput: [1, 2], [3, 4]",
    { x: 1, p: [[1, 2]] },
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [
    "Input: @m = ([0, 1], # row 0\n [1, 0] # row 1\n);\nOutput: 2",
    {
      m: [
        [0, 1],
        [1, 0],
      ],
    },
    2,
  ],
  ["Input: “ab”\r\nOutput: no such word\r\n", { input: "ab" }, "no such word"],
  ["**Input:** `$n = 1.5` **Output:** `-1`", { n: 1.5 }, -1],
  ["Input: $d = 2024-02-29\nOutput: Steps = 2\n  Last Digit = 3", { d: "2024-02-29" }, [2, 3]],
  ["# Input: @g = (\n#   '#.',\n#   '.#')\n# Output: 2\nprint 1;", { g: ["#.", ".#"] }, 2],
  [" * Input: $n = 99999999999999999999\n * Output: 9\n */", { n: "99999999999999999999" }, 9],
  ['Input: $s = "a long\n            text"\nOutput: 3', { s: "a long text" }, 3],
  ['Input: $s = "ab", $t = "b")\nOutput: 1.5', { s: "ab", t: "b" }, 1.5],
  ['Input: $s = "@{[ exit ]} $(x)"\nOutput: ""', { s: "@{[ exit ]} $(x)" }, ""],
])("reads %j", (text, input, expected) => {
  expect(rows(text)).toEqual([[input, expected]]);
});

test("gives each field one name and one type", () => {
  const text = [
    'Input: @ints = (1, 2), $s = "a"\nOutput: (1)',
    "Input: $s = 12, @ints = 3\nOutput: -1",
    'Input: @int = (4), $s = "b"\nOutput: 4',
  ];
  expect(rows(text.join("\n\n"))).toEqual([
    [{ ints: [1, 2], s: "a" }, [1]],
    [{ ints: [3], s: "12" }, null],
    [{ ints: [4], s: "b" }, [4]],
  ]);
});

test.each([
  ["Print `1` if it is even, otherwise `0`.", true],
  ["Return the last value, otherwise 0.", 1],
])("after %j, an output of 1 is %j", (prose, expected) => {
  expect(rows(`${prose}\nInput: $n = 2_000\nOutput: 1`)).toEqual([[{ n: 2000 }, expected]]);
});

test("reads a lone pair among lists of pairs as a list of one", () => {
  const text = "Input: 1\nOutput: [1, 2], [3, 4]\nInput: 2\nOutput: [5, 6]\nInput: 3\nOutput: ()";
  expect(
    rows(text)
      .slice(1)
      .map(([, expected]) => expected),
  ).toEqual([[[5, 6]], []]);
});

test("reads a list of one empty text as an empty list", () => {
  const text = "Input: 1\nOutput: ('a', 'b')\nInput: 2\nOutput: ('')";
  expect(rows(text).map(([, expected]) => expected)).toEqual([["a", "b"], []]);
});

test("skips an example that it cannot read, with its line", () => {
  const inputs = ["@a = (1)", "@a = (1, 2", "@a = (1, ..., 9)", "@a = (2), $k = 1", "@a = (3)"];
  const text = inputs.map((input) => `Input: ${input}\nOutput: 5\n`).join("") + "Input: @a = ()";
  expect(read(text).skipped).toEqual([
    { line: 3, reason: 'in its input, expected ")", got nothing' },
    { line: 5, reason: 'in its input, expected a value, got "..."' },
    { line: 7, reason: "it has 2 fields, and the others have 1" },
    { line: 11, reason: "it has no Output:" },
  ]);
  expect(read(text).examples.map(({ line }) => line)).toEqual([1, 9]);
});

test.each([
  ["## Task 1: Up {#TASK1}", "## Task 2: Down {#TASK2}"],
  ["TASK #1 › Up", "TASK #2 › Down"],
])("finds the two tasks under %s", (first, second) => {
  const page = `Task #1: Up\nTask #2: Down\n${first}\nInput: 1\nOutput: 2\n${second}\nInput: 3\nOutput: 4`;
  expect(findTasks(page)).toMatchObject([
    { number: 1, title: "Up", examples: [{ line: 4 }] },
    { number: 2, title: "Down", examples: [{ line: 7 }] },
  ]);
});
