// Small changes to an input. They may break what the examples have in common; the caller checks.
import type { Random } from "fast-check";
import { extent } from "#shared/algorithms/lists/extent.ts";
import { sum } from "#shared/algorithms/lists/sum.ts";
import type { Value } from "../statement/notation.ts";
import type { Likeness } from "./likeness.ts";
import { itemsOf } from "./traits.ts";

type Change = (items: Value[]) => Value[];

export const pick = <Item>(random: Random, items: readonly Item[]): Item =>
  items[random.nextInt(0, items.length - 1)];

/** Changes a list's items or a text's characters. Any other value stays as it is. */
function changed(value: Value, change: Change): Value {
  const items = itemsOf(value);
  if (!items) return value;
  return typeof value === "string" ? change(items).join("") : change(items);
}

/** Changes all fields alike, which keeps equal lengths; and their rows too, which keeps a square. */
const everywhere = (fields: Value[], change: Change): Value[][] => [
  fields.map((field) => changed(field, change)),
  ...[change, (rows: Value[]): Value[] => rows].map((outer) =>
    fields.map((field) =>
      Array.isArray(field) ? outer(field).map((row) => changed(row, change)) : field,
    ),
  ),
];

const sorted: Change = (items) =>
  items.toSorted((a, b) => Number((a ?? 0) > (b ?? 0)) - Number((a ?? 0) < (b ?? 0)));

/** Closes the gaps between numbers and separates equal ones, which restores a permutation. */
const renumbered: Change = (items) => {
  if (!items.every((item) => typeof item === "number")) return items;
  const order = [...items.keys()].sort((a, b) => items[a] - items[b]);
  return items.map((_, at) => order.indexOf(at) + Math.min(1, extent(items).least));
};

/** The input itself, then the ways to restore an order or a permutation that an edit broke. */
export function* repairs(fields: Value[]): Generator<Value[]> {
  yield fields;
  for (const repair of [sorted, renumbered]) yield fields.map((field) => changed(field, repair));
}

function editNumber(random: Random, value: number, { samples }: Likeness): Value {
  const { least, most } = extent(samples.filter((sample) => typeof sample === "number"));
  const anywhere = least + Math.floor(random.nextDouble() * (most - least + 1));
  return pick(random, [value - 1, value + 1, anywhere, anywhere, pick(random, samples)]);
}

function editItems(random: Random, items: Value[], likeness: Likeness, isText: boolean): Value[] {
  const [at, other] = [0, 1].map(() => random.nextInt(0, Math.max(items.length - 1, 0)));
  const { samples } = likeness.item(at);
  if (samples.length === 0) return items;
  const fresh = pick(random, samples);
  if (items.length === 0) return [fresh];
  const [start, end] = [Math.min(at, other), Math.max(at, other) + 1];
  const inner = (): Value[] =>
    items.with(at, isText ? fresh : edit(random, items[at], likeness.item(at)));
  return pick(random, [
    inner,
    inner,
    inner,
    () => items.with(at, items[other]),
    () => items.with(at, items[other]).with(other, items[at]),
    () => items.toSpliced(at, 1),
    () => items.toSpliced(start, end - start),
    () => items.toSpliced(at + 1, 0, fresh),
    () => items.toSpliced(at, 0, items[other]),
    () => items.toSpliced(end, 0, ...items.slice(start, end)),
  ])();
}

const isSentence = (value: Value): value is string =>
  typeof value === "string" && value.includes(" ") && /\p{L}/u.test(value);

/** A sentence keeps whole words from the examples, so that words repeat as they do in real text. */
function editWords(random: Random, sentence: string, likeness: Likeness): string {
  const words = {
    ...likeness,
    samples: likeness.samples.flatMap((sample) => String(sample).split(" ")),
  };
  return editItems(random, sentence.split(" "), { ...likeness, item: () => words }, true).join(" ");
}

function edit(random: Random, value: Value, likeness: Likeness): Value {
  if (typeof value === "number") return editNumber(random, value, likeness);
  if (!itemsOf(value) || random.nextInt(0, 15) === 0) return pick(random, likeness.samples);
  if (isSentence(value) && random.nextInt(0, 7) > 0) return editWords(random, value, likeness);
  return changed(value, (items) => editItems(random, items, likeness, typeof value === "string"));
}

/** One random edit to one field, or the same edit to all of them. */
export function editInput(random: Random, fields: Value[], likeness: Likeness): Value[] {
  const field = random.nextInt(0, fields.length - 1);
  if (random.nextInt(0, 4) > 0) {
    return fields.with(field, edit(random, fields[field], likeness.item(field)));
  }
  const at = random.nextInt(0, Math.max((itemsOf(fields[field])?.length ?? 0) - 1, 0));
  const change = pick<Change>(random, [
    (items) => items.toSpliced(at, 1),
    (items) => [...items, ...items.slice(at, at + 1)],
  ]);
  return pick(random, everywhere(fields, change));
}

/** Falls when an item is removed or a number moves toward zero. */
export function weightOf(value: Value): number {
  if (Array.isArray(value)) return 1 + sum(value.map(weightOf));
  return 1 + (typeof value === "number" ? Math.abs(value) : String(value).length);
}

function* smallerValues(value: Value): Generator<Value> {
  if (typeof value === "number" && value !== 0) {
    const nearer = [0, 1, Math.trunc(value / 2), value - Math.sign(value)];
    yield* nearer.filter((other) => Math.abs(other) < Math.abs(value));
  }
  const items = itemsOf(value) ?? [];
  for (const count of new Set([items.length >> 1, 2, 1].filter((count) => count > 0))) {
    for (let at = 0; at + count <= items.length; at++) {
      yield changed(value, (all) => all.toSpliced(at, count));
    }
  }
  if (!Array.isArray(value)) return;
  for (const [at, item] of value.entries()) {
    for (const smaller of smallerValues(item)) yield value.with(at, smaller);
  }
}

/** Inputs with fewer items or with numbers nearer to zero. */
export function* smallerInputs(fields: Value[]): Generator<Value[]> {
  const longest = extent(fields.map((field) => itemsOf(field)?.length ?? 0)).most;
  for (let at = 0; at < longest; at++) yield* everywhere(fields, (items) => items.toSpliced(at, 1));
  for (const [at, field] of fields.entries()) {
    for (const smaller of smallerValues(field)) yield fields.with(at, smaller);
  }
}
