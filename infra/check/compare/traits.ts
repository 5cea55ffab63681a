// What a value or a pair of fields may have in common in all of a statement's examples.
import { tally } from "#shared/algorithms/lists/tally.ts";
import type { Value } from "../statement/notation.ts";

/** A list's items or a text's characters. */
export const itemsOf = (value: Value): Value[] | undefined =>
  typeof value === "string" ? [...value] : Array.isArray(value) ? value : undefined;

const lengthOf = (value: Value): number => itemsOf(value)?.length ?? NaN;

const inOrder = (items: Value[], isBefore: (a: number, b: number) => boolean): boolean =>
  items.every((item, at) => at === 0 || isBefore(items[at - 1] as number, item as number));

export const keysOf = (items: Value[]): string[] => items.map((item) => JSON.stringify(item));

export const isDistinct = (items: Value[]): boolean => new Set(keysOf(items)).size === items.length;

const areWithin = (items: Value[], min: number, max: number): boolean =>
  items.every((item) => typeof item === "number" && item >= min && item <= max);

export const isIncreasing = (items: Value[]): boolean => inOrder(items, (a, b) => a < b);

export const isPermutation = (items: Value[], first: number): boolean =>
  areWithin(items, first, first + items.length - 1) && isDistinct(items);

function isBalanced(items: Value[]): boolean {
  const open: number[] = [];
  for (const item of items) {
    const kind = ["(", "[", "{", ")", "]", "}"].indexOf(item as string);
    if (kind >= 3 && open.pop() !== kind - 3) return false;
    if (kind >= 0 && kind < 3) open.push(kind);
  }
  return open.length === 0;
}

/** A trait is kept if every example has it, and one has at least `evidence` items. */
export const LIST_TRAITS: { evidence: number; holds(items: Value[]): boolean }[] = [
  { evidence: 2, holds: (items) => inOrder(items, (a, b) => a <= b) },
  { evidence: 2, holds: isIncreasing },
  { evidence: 2, holds: (items) => inOrder(items, (a, b) => a >= b) },
  { evidence: 0, holds: (items) => items.length % 2 === 0 },
  { evidence: 8, holds: (items) => Number.isInteger(Math.log2(items.length)) },
  { evidence: 0, holds: isBalanced },
  { evidence: 0, holds: (items) => items.every((row) => lengthOf(row) === lengthOf(items[0])) },
  { evidence: 0, holds: (items) => items.every((row) => lengthOf(row) === items.length) },
  { evidence: 0, holds: (items) => areWithin(items, 0, items.length - 1) },
  { evidence: 0, holds: (items) => isPermutation(items, 0) },
  { evidence: 0, holds: (items) => isPermutation(items, 1) },
];

/** Each character as its kind: `a`, `A`, `0`, or itself for a mark or a space. */
export const kindsOf = (text: string): string =>
  text
    .replace(/\p{Ll}/gu, "a")
    .replace(/\p{Lu}/gu, "A")
    .replace(/\d/g, "0");

const asNumber = (value: Value): number => (typeof value === "number" ? value : NaN);

/** The parts of a value that another field may name: a list's items, or else a text's words. */
const membersOf = (value: Value): string[] =>
  keysOf(
    typeof value === "string" && value.includes(" ") ? value.split(/\W+/) : (itemsOf(value) ?? []),
  );

/** Whether the whole holds enough of each of the part's items. */
function isPartOf(
  part: Value,
  whole: Value,
  isEnough: (needed: number, held: number) => boolean,
): boolean {
  const [needed, held] = [part, whole].map((value) => tally(keysOf(itemsOf(value) ?? [])));
  return (
    needed.size > 0 && [...needed].every(([key, count]) => isEnough(count, held.get(key) ?? 0))
  );
}

export const hasArea = (list: Value, rows: Value, columns: Value): boolean =>
  lengthOf(list) === asNumber(rows) * asNumber(columns);

/** Whether a column of the rows holds indices below `size`. */
const indexesWith =
  (column: number) =>
  (rows: Value, size: Value): boolean =>
    Array.isArray(rows) &&
    areWithin(
      rows.map((row) => itemsOf(row)?.[column] ?? null),
      0,
      asNumber(size) - 1,
    );

export const PAIR_TRAITS: ((a: Value, b: Value) => boolean)[] = [
  indexesWith(0),
  indexesWith(1),
  (a, b) => lengthOf(a) <= lengthOf(b),
  (a, b) => lengthOf(a) + 1 === lengthOf(b),
  (a, b) => asNumber(a) <= asNumber(b),
  (a, b) => asNumber(a) < asNumber(b),
  (a, b) => asNumber(a) <= lengthOf(b),
  (a, b) => asNumber(a) < lengthOf(b),
  (a, b) => lengthOf(a) <= asNumber(b),
  (a, b) => lengthOf(b) % asNumber(a) === 0,
  (a, b) => membersOf(b).includes(JSON.stringify(a)),
  (a, b) => Array.isArray(a) && areWithin(a.flat(), 0, (lengthOf(b) || asNumber(b)) - 1),
  (a, b) => isPartOf(a, b, (_needed, held) => held > 0),
  (a, b) => isPartOf(a, b, (needed, held) => held >= needed),
];
