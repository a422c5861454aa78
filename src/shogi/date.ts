const MONTHS = "january february march april may june july august september october november december".split(" ");
const MONTH = `(?<month>${MONTHS.join("|")})`;
const ORDINAL = "(?:-?(?:st|nd|rd|th))?";
const DAYS = `(?<day>\\d\\d?)${ORDINAL}(?: ?(?:and|&|-|/) ?\\d\\d?${ORDINAL})?`;

const DATE_SHAPES = [
  "(?<year>\\d{4})[-/.年](?<month>\\d\\d?)[-/.月](?<day>\\d\\d?)日?",
  "(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)",
  `${MONTH} ${DAYS},? (?<year>\\d{4})`,
  `${DAYS} ${MONTH},? (?<year>\\d{4})`,
  // 01/02/2013 could be either month, so only a day above 12 tells the order.
  "(?<day>1[3-9]|[23]\\d)[-/.](?<month>\\d\\d?)[-/.](?<year>\\d{4})",
  "(?<month>\\d\\d?)/(?<day>1[3-9]|[23]\\d)/(?<year>\\d{4})",
];

/** Finds a date in the free text of a tag. `day` is its first day, as YYYY/MM/DD. */
export function findDate(value: string): { text: string; day: string } | undefined {
  if (value === "") return undefined;
  for (const shape of DATE_SHAPES) {
    const match = new RegExp(`(?<![a-z0-9])${shape}(?!\\d)`, "i").exec(value);
    if (!match?.groups) continue;
    const { year, month, day } = match.groups;
    const monthIndex = (Number(month) || MONTHS.indexOf(month.toLowerCase()) + 1) - 1;
    const date = new Date(Date.UTC(Number(year), monthIndex, Number(day)));
    if (date.getUTCMonth() !== monthIndex || date.getUTCFullYear() !== Number(year)) continue;
    return { text: match[0], day: date.toISOString().slice(0, 10).replaceAll("-", "/") };
  }
  return undefined;
}
