import { message, type Phrase } from "./message.ts";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Rounded, in the largest unit of which there are at least two. */
export function timeSpan(millis: number): Phrase {
  const countOf = (unit: number): string => `${Math.max(0, Math.round(millis / unit))}`;
  if (millis >= 2 * DAY) return message("time.days", { count: countOf(DAY) });
  if (millis >= 2 * HOUR) return message("time.hours", { count: countOf(HOUR) });
  if (millis >= 2 * MINUTE) return message("time.minutes", { count: countOf(MINUTE) });
  const count = countOf(SECOND);
  return count === "1" ? message("time.second") : message("time.seconds", { count });
}
