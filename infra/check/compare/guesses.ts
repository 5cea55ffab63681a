// Guesses at what a statement promises in its prose. A few examples share much by chance, such as
// having no repeats, and keeping that would hide bugs. So each guess needs evidence of its own.
import { extent } from "#shared/algorithms/lists/extent.ts";
import { sum } from "#shared/algorithms/lists/sum.ts";
import { tally } from "#shared/algorithms/lists/tally.ts";
import type { Value } from "../statement/notation.ts";
import { isDistinct, isIncreasing, isPermutation, keysOf } from "./traits.ts";
import { viewsOf, type Part } from "./views.ts";

export interface Guess {
  /** Such as "the cells of matrix have no repeats". */
  says: string;
  holds(row: Value[]): boolean;
}

type Claim = [says: string, holds: (items: Value[]) => boolean];

interface Rule {
  parts: Part[];
  /** Whether the examples' lists, or the prose, are reason enough to keep the claims. */
  hasEvidence(lists: Value[][], prose: string): boolean;
  /** Given all the items of the examples' lists. A claim that an example breaks is dropped. */
  claims(seen: Value[]): Claim[];
}

/** So many lists with no repeats, such as the edges of a graph, are no coincidence. */
const MANY_LISTS = 6;
const MANY_REPEATS = 8;
const SEVERAL = 3;

const singlesIn = (items: Value[]): number =>
  [...tally(keysOf(items)).values()].filter((count) => count === 1).length;

const hasLongList = (lists: Value[][]): boolean => lists.some(({ length }) => length >= SEVERAL);

/** How many equal pairs the lists would have, were their items drawn at random from them all. */
const expectedRepeats = (lists: Value[][]): number =>
  sum(lists.map(({ length }) => (length * (length - 1)) / 2)) / new Set(keysOf(lists.flat())).size;

/** Where few values occur only once, few are still unseen (the Good-Turing estimate). */
const isClosedSet = (items: Value[]): boolean =>
  items.length > SEVERAL && singlesIn(items) <= items.length / 5;

/** A list of names is more often a set than a list of numbers is. */
const isName = (item: Value): boolean => typeof item === "string" && /\p{L}/u.test(item);

/** Such as the values of coins: a few numbers that recur often, and leave out most of their range. */
function areDenominations(items: Value[]): boolean {
  const { least, most } = extent(items.map(Number));
  const { size } = new Set(items);
  return items.length > SEVERAL * size && most - least > SEVERAL * size;
}

const proseHas =
  (words: RegExp): Rule["hasEvidence"] =>
  (_lists, prose) =>
    words.test(prose);

const noRepeats = (): Claim[] => [["have no repeats", isDistinct]];

const nothingNew = (seen: Value[]): Claim[] => [
  ["are those of the examples", (items) => items.every((item) => seen.includes(item))],
];

const including = (symbol: Value, name = JSON.stringify(symbol)): Claim => [
  `include ${name}`,
  (items) => items.includes(symbol),
];

const RULES: Rule[] = [
  {
    parts: ["items", "characters", "cells"],
    hasEvidence: (lists, prose) =>
      /\b(distinct|unique|different)\b/i.test(prose) || expectedRepeats(lists) >= MANY_REPEATS,
    claims: noRepeats,
  },
  {
    parts: ["items"],
    hasEvidence: (lists) => lists.length >= MANY_LISTS || lists.flat().every(isName),
    claims: noRepeats,
  },
  {
    parts: ["items", "characters"],
    hasEvidence: proseHas(/\b(once|one time|single)\b/i),
    claims: () => [["all repeat but one", (items) => singlesIn(items) === 1]],
  },
  {
    parts: ["items"],
    hasEvidence: proseHas(/\b(positive|non-?zero)\b/i),
    claims: () => [["are not 0", (items) => !items.includes(0)]],
  },
  {
    parts: ["items", "characters"],
    hasEvidence: proseHas(/\bat least one\b/i),
    claims: (seen) => {
      const symbols = [...new Set(seen)];
      return symbols.length <= SEVERAL ? symbols.map((symbol) => including(symbol)) : [];
    },
  },
  {
    parts: ["items", "characters"],
    hasEvidence: proseHas(/\bend(s|ing)? (with|in)\b/i),
    claims: (seen) => [
      [`end with ${JSON.stringify(seen.at(-1))}`, (items) => items.at(-1) === seen.at(-1)],
    ],
  },
  {
    parts: ["kinds of character"],
    hasEvidence: ({ length }) => length >= SEVERAL,
    claims: (seen) =>
      [...new Set(seen)]
        .filter((kind) => kind !== "a" && kind !== " ")
        .map((kind) => including(kind, kind === "0" ? "digits" : undefined)),
  },
  { parts: ["first cells"], hasEvidence: hasLongList, claims: () => [["increase", isIncreasing]] },
  {
    parts: ["diagonal cells"],
    hasEvidence: (lists) => lists.length >= SEVERAL && hasLongList(lists),
    claims: () => [["are 0", (items) => items.every((item) => item === 0)]],
  },
  {
    parts: ["numbers"],
    hasEvidence: hasLongList,
    claims: (seen) => {
      const { most } = extent(seen.map(Number));
      return [
        ["are a permutation", (items) => isPermutation(items, 1)],
        [`are at most ${most}`, (items) => items.every((item) => Number(item) <= most)],
      ];
    },
  },
  {
    parts: ["values", "words"],
    hasEvidence: (lists) => isClosedSet(lists.flat()),
    claims: nothingNew,
  },
  {
    parts: ["items"],
    hasEvidence: (lists) => areDenominations(lists.flat()),
    claims: nothingNew,
  },
];

/** The guesses that hold for every example. An example is the list of its fields' values. */
export function guessesFrom(fields: string[], examples: Value[][], prose: string): Guess[] {
  return fields
    .flatMap((name, at) => viewsOf(name, (row) => [row[at]], examples))
    .flatMap(({ part, whole, listsIn }) => {
      const lists = examples.flatMap(listsIn);
      return RULES.filter((rule) => rule.parts.includes(part) && rule.hasEvidence(lists, prose))
        .flatMap(({ claims }) => claims(lists.flat()))
        .filter(([, holds]) => lists.every(holds))
        .map(([says, holds]) => ({
          says: `the ${part} of ${whole} ${says}`,
          holds: (row: Value[]) => listsIn(row).every(holds),
        }));
    });
}
