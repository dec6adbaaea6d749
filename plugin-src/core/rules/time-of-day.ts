import type { ValueType } from "../config/value-types.ts";
import { message } from "../messages/message.ts";
import { plain } from "../spelling.ts";

export const TICKS_A_DAY = 24_000;
const TICKS_AN_HOUR = 1000;
/** The game's day starts at six in the morning. */
const FIRST_HOUR = 6;
const FOLLOW = "follow:";
const NAMED_TIMES: ReadonlyMap<string, number> = new Map([
  ["sunrise", 23_000],
  ["day", 1000],
  ["noon", 6000],
  ["sunset", 12_000],
  ["night", 13_000],
  ["midnight", 18_000],
]);

/** `cycle`, a named time, `HH:MM` or `follow:<world>`. It also reads ticks. */
export const TIME: ValueType<string> = {
  expected: message("expected.time-of-day"),
  words: ["cycle", ...NAMED_TIMES.keys()],
  parse: (text) => {
    const follow = /^follow[\s:：]+(\S.{0,99})$/i.exec(text.trim());
    if (follow !== null) return following(follow[1]);
    const word = plain(text);
    if (word === "cycle" || NAMED_TIMES.has(word)) return word;
    const clock = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(word);
    if (clock !== null) return `${clock[1].padStart(2, "0")}:${clock[2]}`;
    const ticks = /^\d{1,5}$/.test(word) ? Number(word) : NaN;
    // Whoever types 12 more likely means the hour, but may not.
    return ticks === 0 || (ticks > 24 && ticks <= TICKS_A_DAY) ? clockAt(ticks) : undefined;
  },
};

export function following(worldName: string): string {
  return FOLLOW + worldName;
}

export function followedWorld(time: string): string | undefined {
  return time.startsWith(FOLLOW) ? time.slice(FOLLOW.length) : undefined;
}

/** `undefined` for a time that moves. */
export function fixedTicks(time: string): number | undefined {
  if (!/^\d\d:\d\d$/.test(time)) return NAMED_TIMES.get(time);
  const hours = Number(time.slice(0, 2)) + Number(time.slice(3)) / 60;
  return Math.round((hours - FIRST_HOUR + 24) * TICKS_AN_HOUR) % TICKS_A_DAY;
}

export function clockAt(ticks: number): string {
  const minutes = Math.round((ticks / TICKS_AN_HOUR + FIRST_HOUR) * 60) % (24 * 60);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, "0")).join(":");
}
