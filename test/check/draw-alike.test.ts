import { drawAlike, guessesInEffect } from "#infra/check/compare/draw-alike.ts";
import { findTasks } from "#infra/check/statement/find-examples.ts";
import { readStatement } from "#infra/check/statement/read-statement.ts";

const COUNT = 30;

function statementOf(inputs, prose = "") {
  const text = inputs.map((input) => `Input: ${input}\nOutput: 5`).join("\n");
  return { ...readStatement(findTasks(text)[0]), prose };
}

function generatedAndShrunk(statement) {
  const drawn = [...drawAlike(statement)(undefined, 1, COUNT)];
  expect(new Set(drawn.map(({ written }) => JSON.stringify(written))).size).toBe(COUNT);
  return drawn.flatMap((one) => [one, ...one.smaller()]).map(({ written }) => written);
}

const hasNoRepeats = (items) => new Set(items).size === items.length;

const isSorted = (ints) => ints.every((int, at) => at === 0 || ints[at - 1] <= int);

test.each([
  [
    "order and range",
    ["@a = (1, 4, 4, 9)", "@a = (2, 3)"],
    ({ a }) => isSorted(a) && a[0] >= 1 && a.at(-1) <= 9,
  ],
  [
    "equal lengths",
    ["@a = (3, 1), $b = 'xy'", "@a = (2, 5, 1), $b = 'zzx'"],
    ({ a, b }) => a.length === b.length && /^[xyz]+$/.test(b),
  ],
  [
    "a square",
    ["$m = [[1, 0], [0, 0]]", "$m = [[0, 1, 1], [1, 0, 1], [0, 0, 1]]"],
    ({ m }) => m.every((row) => row.length === m.length),
  ],
  [
    "a permutation",
    ["@a = (2, 0, 1)", "@a = (0, 3, 1, 2, 4)"],
    ({ a }) => a.every((_, at) => a.includes(at)),
  ],
  [
    "an index",
    ["@a = (7, 5, 9), $i = 2", "@a = (8, 6, 5, 9, 7), $i = 4"],
    ({ a, i }) => i < a.length,
  ],
  [
    "real dates",
    ["$d = '2024-02-29'", "$d = '1999-12-31'"],
    ({ d }) => new Date(d).toISOString().startsWith(d),
  ],
  [
    "single spaces",
    ["$s = 'red tea'", "$s = 'a big cup'"],
    ({ s }) => /^[a-z]+( [a-z]+)*$/.test(s),
  ],
  [
    "a date and a time inside a text",
    ["$s = '2024/02/29 23:59'", "$s = '1999/12/31 08:15'"],
    ({ s }) =>
      new Date(`${s} UTC`).toISOString().startsWith(s.replaceAll("/", "-").replace(" ", "T")),
  ],
  [
    "a date in words",
    ["$s = '3rd Mar 1987'", "$s = '12th Feb 2024'", "$s = '30th Jun 1996'", "$s = '21st May 2005'"],
    ({ s }) =>
      /^([23]?1st|2?2nd|2?3rd|([12]?[4-9]|[123]0|1[123])th) (Mar|Feb|Jun|May) /.test(s) &&
      new Date(s.replace(/[a-z]+/, "")).getDate() === parseInt(s),
  ],
  ["a word among spaces", ["$s = '   a  b'", "$s = 'b   '", "$s = ' ab'"], ({ s }) => /\S/.test(s)],
  [
    "a time with unknown digits",
    ["$s = '?3:59'", "$s = '18:?7'", "$s = '2?:46'"],
    ({ s }) => /^([01?][\d?]|2[0-3?]):[0-5?][\d?]$/.test(s),
  ],
  [
    "a text within its width",
    ["$s = 'abcde', $width = 9", "$s = 'fg', $width = 3"],
    ({ s, width }) => s.length <= width,
  ],
  ["a set of names", ["@w = ('ab', 'b', 'aa')", "@w = ('a', 'bb')"], ({ w }) => hasNoRepeats(w)],
  [
    "the values of coins",
    ["@a = (5, 5, 20, 10, 5)", "@a = (10, 5, 5, 20, 10, 5)"],
    ({ a }) => a.every((coin) => [5, 10, 20].includes(coin)),
  ],
  [
    "a small vocabulary",
    ["@w = ('up', 'down', 'up')", "@w = ('down', 'stay', 'up', 'stay', 'down')"],
    ({ w }) => w.every((word) => ["up", "down", "stay"].includes(word)),
  ],
  [
    "a diagonal of zeros",
    ["$m = [[0, 1], [2, 0]]", "$m = [[0, 2], [0, 0]]", "$m = [[0, 1, 1], [2, 0, 1], [0, 0, 0]]"],
    ({ m }) => m.every((row, at) => row[at] === 0),
  ],
  [
    "an increasing first column",
    ["$m = [[1, 7], [4, 2], [9, 3]]", "$m = [[2, 2], [6, 1]]"],
    ({ m }) => m.every(([first], at) => at === 0 || m[at - 1][0] < first),
  ],
  [
    "the numbering of words",
    ["$s = 'to2 go1 bed3'", "$s = 'be2 do1'"],
    ({ s }) => (s.match(/\d+/g) ?? []).sort().every((number, at) => Number(number) === at + 1),
  ],
])("generated and shrunk inputs keep %s", (_, inputs, holds) => {
  expect(generatedAndShrunk(statementOf(inputs)).filter((input) => !holds(input))).toEqual([]);
});

test.each([
  ["The values are distinct.", ["(7, 3, 9)", "(4, 8, 2)"], "have no repeats", hasNoRepeats],
  ["The values are non-zero.", ["(2, -1, 2)", "(-2, 1)"], "are not 0", (a) => !a.includes(0)],
  [
    "One value occurs once.",
    ["(7, 3, 7)", "(4, 8, 2, 8, 4)"],
    "all repeat but one",
    (a) => a.filter((one) => a.indexOf(one) === a.lastIndexOf(one)).length === 1,
  ],
  ["It has at least one 1.", ["(0, 1, 0, 0, 0)", "(1)"], "include 1", (a) => a.includes(1)],
  ["It ends with 3.", ["(1, 4, 3)", "(5, 3)"], "end with 3", (a) => a.at(-1) === 3],
])(
  "keeps what the examples share if the prose says %j, and says so",
  (prose, lists, says, holds) => {
    const inputs = lists.map((list) => `@a = ${list}`);
    const breaking = (statement) => generatedAndShrunk(statement).filter(({ a }) => !holds(a));
    expect(breaking(statementOf(inputs, prose))).toEqual([]);
    expect(guessesInEffect(statementOf(inputs, prose))).toEqual([`the items of a ${says}`]);
    expect(breaking(statementOf(inputs))).not.toEqual([]);
    expect(guessesInEffect(statementOf(inputs))).toEqual([]);
  },
);

test("an example outweighs the prose", () => {
  const statement = statementOf(["@a = (7, 3, 7)", "@a = (4, 8)"], "Count the distinct values.");
  expect(generatedAndShrunk(statement).filter(({ a }) => !hasNoRepeats(a))).not.toEqual([]);
});
