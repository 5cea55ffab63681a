// Reads values in the challenge's Perl-like notation. Nothing is evaluated.
import { preview } from "#shared/wording/preview.ts";

export type Value = number | string | boolean | null | Value[];

export interface Assignment {
  name?: string;
  value: Value;
}

export const decimalsOf = (value: number): number => String(value).split(".").at(1)?.length ?? 0;

const CLOSING: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };
const NAME = /(?:[$@%]([a-z_]\w*)\s*(?:=>?|:|(?=[([]))|([a-z_]\w*)\s*=(?![>=]))\s*/iy;
const LABEL = /[$@%]?[a-z][\w ]{0,40}=(?![>=])\s*/iy;
/** A long text may go on in indented lines. */
const QUOTED = /["“”]((?:[^"“”\\\n]|\\.|\n(?= ))*)["“”]|['‘’]([^\n]*?)['‘’](?!\p{L})/uy;
const WORDS = /qw\s*[(/[{<]([^)/\]}>]*)./y;
const BARE_ITEM = /(?:(?!=>)[^\s,()[\]{}])+/y;
const BARE_VALUE = /.*?(?=,?\s+(?:and\s+)?[$@%]\w+\s*=|,\s*(?:[$@%][a-z]|\w+\s*=)|\n|$)/y;
/** A comment may follow a row, but a `#` before a bracket is a cell of a grid. */
const BETWEEN_ITEMS = /(?:[\s,;]|=>|(?<=[)\]],? +)# .*)*/y;
const BETWEEN_VALUES = /(?:[\s,;]|\band\b)*/y;
/** A full stop, or a bracket that closes nothing. */
const STRAY_ENDING = /\s*[.)\]]$/y;
const NUMBER = /^[-+]?(0|[1-9]\d*)(\.\d+)?$/;
const MAX_DEPTH = 20;

/** A numeral with leading zeros, or too many digits, stays text. */
function atom(word: string): Value {
  const numeral = word.replace("−", "-").replace(/(?<=\d)_(?=\d{3})/g, "");
  if (NUMBER.test(numeral) && Math.abs(Number(numeral)) <= Number.MAX_SAFE_INTEGER) {
    return Number(numeral);
  }
  if (/^(true|false)$/i.test(word)) return /^t/i.test(word);
  return /^(undef|null|nil|none)$/i.test(word) ? null : word;
}

/** Text without quotes: one value, or numbers with commas or spaces between them. */
function bareValue(text: string): Value {
  const items = text.split(/\s*,\s*|\s+/).map(atom);
  const isList = items.length > 1 && items.every((item) => typeof item === "number");
  return isList ? items : atom(text);
}

class Reader {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text.trim().replace(/^`([^`]*)`/, "$1");
  }

  get rest(): string {
    return this.text.slice(this.at);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  name(): string | undefined {
    const match = this.take(NAME);
    return match ? (match[1] ?? match[2]) : undefined;
  }

  /** A quoted text or a list, if one starts here. */
  delimited(depth = 0): Value | undefined {
    const quoted = this.take(QUOTED);
    if (quoted)
      return quoted[2] ?? quoted[1].replace(/ *\n +/g, " ").replace(/\\(["\\nt])/g, unescaped);
    const words = this.take(WORDS);
    if (words) return (words[1].match(/\S+/g) ?? []).map(atom);
    const closing = CLOSING[this.text[this.at]];
    if (closing === undefined) return undefined;
    if (depth === MAX_DEPTH) throw new SyntaxError("its lists are nested too deeply");
    const items: Value[] = [];
    for (this.at++, this.take(BETWEEN_ITEMS); this.text[this.at] !== closing;) {
      items.push(this.item(closing, depth + 1));
      this.take(BETWEEN_ITEMS);
    }
    this.at++;
    return items;
  }

  private item(closing: string, depth: number): Value {
    const value = this.delimited(depth);
    if (value !== undefined) return value;
    const word = this.take(BARE_ITEM)?.[0];
    if (word === undefined) {
      throw new SyntaxError(`expected "${closing}", got ${preview(this.rest || undefined)}`);
    }
    if (/^(\.\.\.?|…)$|^["“]|["”]$/.test(word)) {
      throw new SyntaxError(`expected a value, got ${preview(word)}`);
    }
    return atom(word);
  }

  bare(): Value {
    const text = this.take(BARE_VALUE)?.[0].trim().replace(/[,;]$/, "");
    if (!text || /^["“]/.test(text)) {
      throw new SyntaxError(`expected a value, got ${preview(text || undefined)}`);
    }
    return bareValue(text);
  }
}

const unescaped = (_: string, letter: string): string => ({ n: "\n", t: "\t" })[letter] ?? letter;

const oneOrList = (values: Value[]): Value => (values.length === 1 ? values[0] : values);

/** Values that follow one another with no name between them are the rows or items of one list. */
export function readAssignments(text: string): Assignment[] {
  const reader = new Reader(text);
  const read: { name?: string; values: Value[] }[] = [];
  while (reader.rest !== "") {
    const name = reader.name();
    if (name !== undefined || read.length === 0) read.push({ name, values: [] });
    const { values } = read[read.length - 1];
    const value = reader.delimited();
    if (value === undefined && values.length > 0 && !/^-?\d/.test(reader.rest)) {
      throw new SyntaxError(`expected another field, got ${preview(reader.rest)}`);
    }
    values.push(value === undefined ? reader.bare() : value);
    reader.take(STRAY_ENDING);
    reader.take(BETWEEN_VALUES);
  }
  if (read.length === 0) throw new SyntaxError("expected a value, got nothing");
  return read.map(({ name, values }) => ({ name, value: oneOrList(values) }));
}

/** A number or a boolean, where a remark follows it. */
const BEFORE_REMARK =
  /^(-?\d+(?:\.\d+)?|true|false)(?:\.$|[.,]?\s+(?:[(#]|=>|as\b|because\b|since\b))/i;

/** An output may be followed by a remark, which is left out. */
export function readResult(text: string): Value {
  const first = BEFORE_REMARK.exec(text.trim())?.[1];
  if (first !== undefined) return atom(first);
  const reader = new Reader(text);
  const values: Value[] = [];
  while (reader.rest !== "") {
    const isLabelled = reader.take(LABEL) !== null;
    const value = reader.delimited();
    if (
      value === undefined &&
      values.length > 0 &&
      !isLabelled &&
      !/^-?[\d\s,.-]+(\n|$)/.test(reader.rest)
    )
      break;
    values.push(value === undefined ? reader.bare() : value);
    reader.take(BETWEEN_VALUES);
  }
  if (/^or\b/i.test(reader.rest)) throw new SyntaxError("it gives more than one answer");
  if (values.length === 0) throw new SyntaxError("expected a value, got nothing");
  return oneOrList(values);
}
