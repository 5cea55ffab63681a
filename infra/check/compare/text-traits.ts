// What the texts of a statement's examples may have in common, such as holding real dates.
import { dateFault } from "#shared/algorithms/dates/calendar.ts";
import { isoDate, MONTH_NAMES } from "#shared/algorithms/dates/months.ts";

/** Whether a text has a part of this form, and every such part is valid. */
const hasOnlyValid =
  (form: RegExp, isValid: (part: string) => boolean) =>
  (text: string): boolean =>
    text.match(form)?.every(isValid) ?? false;

/** Such as "2nd Jan 2025" or "2 January 2025". */
function isWrittenDate(date: string): boolean {
  const [day, year] = (date.match(/\d+/g) ?? []).map(Number);
  const [suffix, name] = date.toLowerCase().replace(/\d/g, "").split(" ");
  const month = 1 + MONTH_NAMES.findIndex((full) => [full, full.slice(0, 3)].includes(name));
  const ordinal = (day < 11 || day > 13 ? ["th", "st", "nd", "rd"][day % 10] : undefined) ?? "th";
  return day <= 31 && ["", ordinal].includes(suffix) && !dateFault(isoDate(year, month, day));
}

export const TEXT_TRAITS: ((text: string) => boolean)[] = [
  (text) => text.trim() !== "",
  hasOnlyValid(/\d+\p{L}* \p{L}+ \d+/gu, isWrittenDate),
  hasOnlyValid(
    /\d+([-/])\d+\1\d+/g,
    (date) => /^\d{4}.\d\d.\d\d$/.test(date) && !dateFault(date.replaceAll("/", "-")),
  ),
  hasOnlyValid(/\d{4,}/g, (year) => /^(19|20)\d\d$/.test(year)),
  // A question mark stands for any digit.
  hasOnlyValid(/[\d?]+(:[\d?]+)+/g, (time) =>
    /^([01]?\d|2[0-3])(:[0-5]\d){1,2}$/.test(time.replaceAll("?", "0")),
  ),
  (text) => !/(?<![\d.])0\d/.test(text),
  // An address or a version has no leading zero after a dot either, unlike a fraction.
  hasOnlyValid(/\d+(\.\d+){2,}/g, (dotted) => !/\b0\d/.test(dotted)),
];
