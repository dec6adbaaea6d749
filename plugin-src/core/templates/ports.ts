import type { Phrase } from "../messages/message.ts";
import type { Environment } from "../realm/realm.ts";

/** A file or folder directly in `templates`. */
export interface TemplateEntry {
  readonly fileName: string;
  readonly isFolder: boolean;
}

export interface ImportRules {
  readonly maxBytes: number;
  readonly maxFiles: number;
  /** A chunk is kept if any of it is within this many blocks of the spawn, along both axes. */
  readonly reach: number;
}

/** What level.dat says. */
export interface LevelInfo {
  /** 0 before Minecraft 1.9. */
  readonly dataVersion: number;
  /** Such as `1.20.1`, or empty. */
  readonly versionName: string;
  readonly spawn: { readonly x: number; readonly y: number; readonly z: number };
  readonly seed: bigint;
}

/** A template that has passed. */
export interface TemplateSummary extends LevelInfo {
  readonly environment: Environment;
  /** Of terrain: all that it holds, and those that a realm gets. */
  readonly chunks: number;
  readonly keptChunks: number;
  readonly keptBytes: number;
  /** What its owner should know, though it can be used. */
  readonly warnings: readonly Phrase[];
}

export type Verdict =
  | { readonly kind: "usable"; readonly summary: TemplateSummary }
  /** `failed` is for a cause that may pass while the template stays the same, such as a full disk. */
  | { readonly kind: "refused" | "failed"; readonly reason: Phrase };

export interface TemplateReport {
  /** Each is there if the check came that far. `bytes` counts the world's files, unpacked. */
  readonly bytes: number | undefined;
  readonly level: LevelInfo | undefined;
  readonly verdict: Verdict;
}

export interface TemplatesPorts {
  entries(): Promise<TemplateEntry[]>;
  /** A text that changes whenever the template does. No file is opened for it. */
  stamp(fileName: string, rules: ImportRules): Promise<string>;
  /** Checks the template and, in the same pass, writes the trimmed copy that realms are made from. */
  prepare(fileName: string, rules: ImportRules, copyId: number): Promise<TemplateReport>;
  /** Makes the realm's folder whole or not at all. False if the trimmed copy no longer has its `bytes`. */
  copy(copyId: number, bytes: number, realmId: string): Promise<boolean>;
  discard(copyId: number): Promise<void>;
  /** Removes all trimmed copies, and the half-written folders that a kill left among the realms. */
  sweep(): Promise<void>;
}
