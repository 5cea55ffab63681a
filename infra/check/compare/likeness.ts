import { extent } from "#shared/algorithms/lists/extent.ts";
import { decimalsOf, type Value } from "../statement/notation.ts";
import type { Guess } from "./guesses.ts";
import { TEXT_TRAITS } from "./text-traits.ts";
import { hasArea, itemsOf, kindsOf, LIST_TRAITS, PAIR_TRAITS } from "./traits.ts";

/** What the examples hold in one place of the input, such as a field or that field's items. */
export interface Likeness {
  samples: Value[];
  /** Whether a value has everything that the samples have in common. */
  admits(value: Value): boolean;
  /** The likeness of the item at an index, for lists and texts. */
  item(index: number): Likeness;
}

type Check = (value: Value) => boolean;

const EXTRA_ITEMS = 2;

const typeOf = (value: Value): string =>
  value === null ? "null" : Array.isArray(value) ? "list" : typeof value;

function numberChecks(numbers: number[]): Check[] {
  const { least, most } = extent(numbers);
  const decimals = extent(numbers.map(decimalsOf)).most;
  return [
    (value) =>
      typeof value !== "number" ||
      (value >= least && value <= most && decimalsOf(value) <= decimals),
  ];
}

/** Every three neighbouring kinds of character, with the text's start and end. */
function neighbours(text: string): string[] {
  const kinds = [...`\n${kindsOf(text)}\n`];
  return kinds.slice(2).map((_, at) => kinds.slice(at, at + 3).join(""));
}

const countOf = (text: string, mark: string): number => text.split(mark).length - 1;

function textChecks(texts: string[]): Check[] {
  const seen = new Set(texts.flatMap(neighbours));
  const layouts = [kindsOf, (text: string): string => kindsOf(text).replace(/(\w)\1+/g, "$1")];
  const isFixed = texts.length > 2 && new Set(texts.map(({ length }) => length)).size === 1;
  const marks = isFixed ? [...texts[0].matchAll(/[^\p{L}\d]/gu)] : [];
  const checks = [
    ...marks
      .map(
        ({ 0: mark, index }) =>
          (text: string) =>
            text.startsWith(mark, index),
      )
      .filter((holds) => texts.every(holds)),
    ...[...new Set(texts.join("").match(/[^\p{L}\d]/gu))]
      .map((mark) => (text: string) => countOf(text, mark) % 2 === 0)
      .filter((isPaired) => texts.every(isPaired)),
    ...TEXT_TRAITS.filter((holds) => texts.every(holds)),
    (text: string): boolean => neighbours(text).every((kinds) => seen.has(kinds)),
    ...layouts
      .filter((layout) => texts.length > 1 && new Set(texts.map(layout)).size === 1)
      .map((layout) => (text: string) => layout(text) === layout(texts[0])),
  ];
  return [(value) => typeof value !== "string" || checks.every((holds) => holds(value))];
}

function listChecks(lists: Value[][]): Check[] {
  const { least, most } = extent(lists.map(({ length }) => length));
  const longest = least === most && lists.length > 1 ? most : most + EXTRA_ITEMS;
  const traits = LIST_TRAITS.filter(
    ({ evidence, holds }) => most >= evidence && lists.every(holds),
  ).map(({ holds }) => holds);
  return [
    (value) => {
      const items = itemsOf(value);
      if (!items) return true;
      return (
        items.length >= least && items.length <= longest && traits.every((holds) => holds(items))
      );
    },
  ];
}

/** Lists of one length whose columns differ in type, such as a name and a score, are records. */
function areRecords(lists: Value[][]): boolean {
  const types = lists.map((items) => items.map(typeOf));
  return new Set(types.map(String)).size === 1 && new Set(types[0]).size > 1;
}

function likenessOf(samples: Value[], isCharacter = false): Likeness {
  const lists = isCharacter ? [] : samples.map(itemsOf).filter((items) => items !== undefined);
  const texts = samples.filter((value) => typeof value === "string");
  const numbers = samples.filter((value) => typeof value === "number");
  const types = new Set(samples.map(typeOf));
  const columns = areRecords(lists)
    ? lists[0].map((_, at) => lists.map((items) => items[at]))
    : [lists.flat()];
  const isText = !types.has("list");
  const inner = lists.length > 0 ? columns.map((items) => likenessOf(items, isText)) : [];
  const item = (index: number): Likeness => inner[Math.min(index, inner.length - 1)];
  const checks: Check[] = isCharacter
    ? [(value) => samples.includes(value)]
    : [
        (value) => types.has(typeOf(value)),
        ...numberChecks(numbers),
        ...textChecks(texts),
        ...listChecks(lists),
        (value) => (itemsOf(value) ?? []).every((one, at) => item(at).admits(one)),
      ];
  return { samples, item, admits: (value) => checks.every((check) => check(value)) };
}

/** The likeness of a whole input, as the list of its fields. */
export function inputLikeness(examples: Value[][], guesses: Guess[]): Likeness {
  const fields = examples[0].map((_, at) => likenessOf(examples.map((row) => row[at])));
  const pairs = fields.flatMap((_, a) => fields.flatMap((_, b) => (a === b ? [] : [[a, b]])));
  const relations = pairs
    .flatMap(([a, b]) => [
      ...PAIR_TRAITS.map((holds) => (row: Value[]) => holds(row[a], row[b])),
      ...fields.map((_, c) => (row: Value[]) => hasArea(row[c], row[a], row[b])),
    ])
    .filter((holds) => examples.every(holds));
  return {
    samples: examples,
    item: (index) => fields[index],
    admits: (row) =>
      Array.isArray(row) &&
      fields.every((field, at) => field.admits(row[at])) &&
      relations.every((holds) => holds(row)) &&
      guesses.every(({ holds }) => holds(row)),
  };
}
