import { createLogger, Level, type Sink } from "./logging/index.ts";
import * as formats from "./logging/formats.ts";

const kept: string[] = [];
const memory = (format: keyof typeof formats): Sink => ({
  minimum: Level.Warn,
  write: (record) => kept.push(formats[format](record)),
});
const root = createLogger({
  sinks: [{ write: (r) => console.log(formats.text(r)) }, memory("json")],
  redact: ["password"],
});
const db = root.child({ module: "db" });
db.debug("connecting to %s:%d", "localhost", 5432);
db.child({ user: { name: "kit", password: "secret" }, retry: undefined }).warn(() => "slow login");
root.level = Level.Info;
root.debug(() => {
  throw new Error("never built");
});
try {
  db.timed("query", () => JSON.parse("[1, 2]") as number[]).forEach((n) => db.info("row %d%%", n));
  db.timed("insert", () => {
    throw new RangeError("disk full");
  });
} catch (error) {
  root.error("giving up: %s", error);
}
console.log(kept, Object.keys(formats));
// file: logging/index.ts
export { Level } from "./types.ts";
export type { Sink, LogRecord } from "./types.ts";
export { default as createLogger } from "./logger.ts";
// file: logging/types.ts
export enum Level {
  Debug = 10,
  Info = 20,
  Warn = 30,
  Error = 40,
}
export type Fields = { readonly [key: string]: unknown };
export interface LogRecord extends Fields {
  sequence: number;
  level: Level;
  message: string;
}
export interface Sink {
  minimum?: Level;
  write(record: LogRecord): unknown;
}
// file: logging/formats.ts
import { Level, type LogRecord } from "./types.ts";
export const text = ({ sequence, level, message, ...fields }: LogRecord) =>
  [
    `#${sequence}`,
    Level[level].toUpperCase().padEnd(5),
    message,
    ...Object.entries(fields).map(([k, v]) => `${k}=${typeof v === "object" ? JSON.stringify(v) : v}`),
  ].join(" ");
export function json(record: LogRecord) {
  return JSON.stringify(record, (key, value: unknown) => (key === "level" ? Level[value as Level] : value));
}
// file: logging/logger.ts
import { Level, type Fields, type Sink } from "./types.ts";
type Method = (message: string | (() => string), ...args: unknown[]) => void;
export type Logger = Record<Lowercase<keyof typeof Level>, Method> & {
  level: Level;
  child(fields: Fields): Logger;
  timed<T>(label: string, work: () => T): T;
};
let sequence = 0;
function scrub(value: unknown, keys: string[]): unknown {
  if (typeof value !== "object" || value === null) return value;
  return Object.entries(value).reduce(
    (out, [k, v]) => Object.assign(out, { [k]: keys.includes(k) ? "***" : scrub(v, keys) }),
    {},
  );
}
export default function createLogger(options: { sinks: Sink[]; redact?: string[] }, fields: Fields = {}): Logger {
  const logger = {
    level: Level.Debug,
    child: (more: Fields) => createLogger(options, { ...fields, ...more }),
    timed<T>(label: string, work: () => T): T {
      let outcome = "failed";
      try {
        const result = work();
        outcome = "done";
        return result;
      } finally {
        this.info("%s %s", label, outcome);
      }
    },
  } as Logger;
  for (const name of ["Debug", "Info", "Warn", "Error"] as const) {
    const level = Level[name];
    logger[name.toLowerCase() as Lowercase<typeof name>] = (message, ...args) => {
      if (level < logger.level) return;
      const text = (typeof message === "string" ? message : message()).replace(/%[sd%]/g, (m) =>
        m === "%%" ? "%" : `${args.shift()}`,
      );
      const record = { sequence: ++sequence, level, message: text, ...(scrub(fields, options.redact ?? []) as Fields) };
      for (const sink of options.sinks) level >= (sink.minimum ?? 0) && sink.write(record);
    };
  }
  return logger;
}
