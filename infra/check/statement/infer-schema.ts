import { extent } from "#shared/algorithms/lists/extent.ts";
import type { JsonSchema } from "#shared/fields/json-schema.ts";
import type { Value } from "./notation.ts";

const depthOf = (value: Value): number =>
  Array.isArray(value) ? 1 + extent(value.map(depthOf)).most : 0;

/** The narrowest schema that all of the values fit. */
export function schemaOf(values: Value[]): JsonSchema {
  const present = values.filter((value) => value !== null);
  if (present.length > 0 && present.length < values.length) {
    return { anyOf: [schemaOf(present), { type: "null" }] };
  }
  if (present.length > 0 && present.every(Array.isArray)) {
    return { type: "array", items: schemaOf(present.flat()) };
  }
  const types = new Set(present.map((value) => typeof value));
  if (types.size !== 1) return { "x-kind": "scalar" };
  if (types.has("number")) return { type: present.every(Number.isInteger) ? "integer" : "number" };
  return { type: types.has("string") ? "string" : "boolean" };
}

/** Gives one field's values one type: `3` is `(3)` among lists, and `101` is text among texts. */
export function unified(values: Value[]): Value[] {
  const depth = extent(values.map(depthOf)).most;
  const nested = (value: Value): Value =>
    value === null || String(value) === "" || depthOf(value) === depth ? value : nested([value]);
  if (depth > 0) return values.map((value) => (value === "" ? [] : nested(value)));
  const isText = values.some((value) => typeof value === "string");
  return values.map((value) => (isText && value !== null ? String(value) : value));
}

const ASKS_YES_OR_NO = /\b(true|false|whether|1\W+(if|when)|(find out|check|determine) if)\b/i;

/** Like `unified`, with the challenge's ways to write a boolean and "no answer". */
export function unifiedResults(results: Value[], prose: string): Value[] {
  const isBit = (value: Value): boolean => value === 0 || value === 1;
  const isWord = (value: Value): boolean => /^(true|false)$/i.test(String(value));
  if (results.every((value) => !Array.isArray(value) && (isWord(value) || isBit(value)))) {
    const isYesOrNo = results.some(isWord) || ASKS_YES_OR_NO.test(prose);
    if (isYesOrNo) return results.map((value) => /^(true|1)$/i.test(String(value)));
  }
  const hasLists = results.some(Array.isArray);
  const isNone = (value: Value): boolean =>
    value === -1
      ? hasLists || results.some((one) => typeof one === "string")
      : hasLists && value === 0;
  const isEmptyList = (value: Value): boolean => JSON.stringify(value) === '[""]';
  return unified(results.map((value) => (isNone(value) ? null : isEmptyList(value) ? [] : value)));
}
