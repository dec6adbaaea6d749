import type { Fields } from "../config/fields.ts";
import { FLAG, wholeNumber } from "../config/value-types.ts";

export interface CreationSettings {
  readonly defaultPreset: string;
  readonly isPublic: boolean;
  /** The workers for files grow from `threads` to `maxThreads`, which is also how many realms are made at once. */
  readonly threads: number;
  readonly maxThreads: number;
  /** How many requests the queue holds, those that are worked on included. */
  readonly queueLimit: number;
}

const MOST_THREADS = 32;

export function readCreationSettings(fields: Fields, defaultPreset: string): CreationSettings {
  const isPublic = fields.value("creation.public", FLAG, false);
  const threads = fields.value("creation.threads", wholeNumber(1, MOST_THREADS), 3);
  const maxThreads = fields.value("creation.max-threads", wholeNumber(1, MOST_THREADS), 5);
  return {
    defaultPreset,
    isPublic,
    threads: Math.min(threads, maxThreads),
    maxThreads,
    queueLimit: fields.value("creation.queue-limit", wholeNumber(1, 10_000), 200),
  };
}
