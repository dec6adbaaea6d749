/** What tells one server from another. */
export interface ServerIdentity {
  /** Such as `CraftBukkit`, `Paper` or `Arclight`. */
  readonly name: string;
  /** Such as `1.20.1`. */
  readonly version: string;
  readonly hasProtocolLib: boolean;
}

/** The Minecraft versions that share one set of internals. */
export const REVISIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["v1_16_R2", ["1.16.2", "1.16.3"]],
  ["v1_16_R3", ["1.16.4", "1.16.5"]],
  ["v1_17_R1", ["1.17", "1.17.1"]],
  ["v1_18_R1", ["1.18", "1.18.1"]],
  ["v1_18_R2", ["1.18.2"]],
  ["v1_19_R1", ["1.19", "1.19.1", "1.19.2"]],
  ["v1_19_R2", ["1.19.3"]],
  ["v1_19_R3", ["1.19.4"]],
  ["v1_20_R1", ["1.20", "1.20.1"]],
]);

export function revisionOf(version: string): string | undefined {
  return [...REVISIONS].find(([, versions]) => versions.includes(version))?.[0];
}

/** The adapters to probe, best first. `preferred` is `auto`, `none` or an adapter's name. */
export function candidatesFor({ name, version, hasProtocolLib }: ServerIdentity, preferred: string): string[] {
  if (preferred === "none") return [];
  const candidates = ["api"];
  const revision = revisionOf(version);
  if (revision !== undefined && name === "Arclight") candidates.unshift("arclight");
  else if (revision !== undefined) candidates.push(revision);
  if (hasProtocolLib) candidates.push("protocollib");
  return preferred === "auto" ? candidates : [preferred, ...candidates.filter((other) => other !== preferred)];
}

/** What a client divides a border's centre by in a nether. From 1.21.9 each dimension has a border of its own. */
export function netherScale(version: string): number {
  const parts = version.split(".").map(Number);
  const isBefore = parts[0] === 1 && (parts[1] < 21 || (parts[1] === 21 && (parts.at(2) ?? 0) < 9));
  return isBefore ? 8 : 1;
}
