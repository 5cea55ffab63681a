// The lists that can be seen in a field: its items, a matrix's columns, the numbers in a text.
import type { Value } from "../statement/notation.ts";
import { itemsOf, kindsOf } from "./traits.ts";

export type Part =
  | "values"
  | "items"
  | "characters"
  | "kinds of character"
  | "words"
  | "numbers"
  | "cells"
  | "diagonal cells"
  | "first cells";

export interface View {
  part: Part;
  /** A field's name, or "each item of" one. */
  whole: string;
  listsIn(row: Value[]): Value[][];
}

type Parts = [Part, (value: Value) => Value[]][];

const listOf = (value: Value): Value[] => itemsOf(value) ?? [];

const matches = (text: Value, pattern: RegExp): string[] => String(text).match(pattern) ?? [];

const TEXT_PARTS: Parts = [
  ["values", (text) => [text]],
  ["characters", listOf],
  ["kinds of character", (text) => [...kindsOf(String(text).toLowerCase())]],
  ["words", (text) => matches(text, /\p{L}+/gu)],
  ["numbers", (text) => matches(text, /\d+/g).map(Number)],
];

const MATRIX_PARTS: Parts = [
  ["cells", (rows) => listOf(rows).flat()],
  ["diagonal cells", (rows) => listOf(rows).map((row, at) => listOf(row)[at] ?? null)],
  ["first cells", (rows) => listOf(rows).map((row) => listOf(row)[0] ?? null)],
];

/** The views of the values that `valuesIn` finds in an input, and of the values inside those. */
export function viewsOf(
  whole: string,
  valuesIn: (row: Value[]) => Value[],
  examples: Value[][],
): View[] {
  const samples = examples.flatMap(valuesIn);
  const toViews = (parts: Parts): View[] =>
    parts.map(([part, of]) => ({ part, whole, listsIn: (row) => valuesIn(row).map(of) }));
  if (samples.length === 0) return [];
  if (samples.every((value) => typeof value === "string")) return toViews(TEXT_PARTS);
  if (!samples.every(Array.isArray)) return [];
  return [
    ...toViews([["items", listOf], ...(samples.flat().every(Array.isArray) ? MATRIX_PARTS : [])]),
    ...viewsOf(`each item of ${whole}`, (row) => valuesIn(row).flatMap(listOf), examples),
  ];
}
