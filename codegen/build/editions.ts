import { revisionOf } from "../model/index.ts";
import type { Entries } from "./jar-file.ts";
import { packageVersion } from "./version.ts";

/** The Minecraft versions that get a jar of their own, beside the universal one. */
export const JAR_VERSIONS: readonly string[] = ["1.16.5", "1.17.1", "1.18.2", "1.19.2", "1.19.3", "1.19.4", "1.20.1"];

export function jarName(minecraft?: string): string {
  return `CharmingRealm-${packageVersion()}${minecraft === undefined ? "" : `-mc${minecraft}`}.jar`;
}

/** The revision whose adapter a class or a file belongs to. */
export function revisionOfEntry(name: string): string | undefined {
  return /^dev\/charmingrealm\/nms\/(v\d+_\d+_R\d+)\//.exec(name)?.[1];
}

/** The universal jar's entries without the adapters of other revisions. */
export function entriesFor(minecraft: string, universal: Entries): Entries {
  const revision = revisionOf(minecraft);
  if (revision === undefined) throw new Error(`No adapter is for Minecraft ${minecraft}.`);
  return new Map([...universal].filter(([name]) => (revisionOfEntry(name) ?? revision) === revision));
}
