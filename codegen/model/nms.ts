import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../paths.ts";
import { simpleNameOf } from "./class-names.ts";
import { buildClass, buildField, buildMethod } from "./class-record.ts";
import type { JavaClass, ListedModel } from "./java-class.ts";
import { lazyModel } from "./lazy-model.ts";

/** A line of codegen/api/nms.tsv. */
export interface NmsRow {
  readonly revision: string;
  readonly minecraftVersions: readonly string[];
  /** What the member is for, such as `border.setCenter`. It ends in `.static` for a static one. */
  readonly role: string;
  readonly owner: string;
  readonly ownerKind: JavaClass["kind"];
  /** `M`, `F`, or `-` where the line only names a class. */
  readonly memberKind: string;
  readonly name: string;
  readonly descriptor: string;
}

/** The table has no inheritance. These hold in every revision, by simple name. */
const SUPERTYPES: Readonly<Record<string, string | undefined>> = {
  EntityPlayer: "EntityHuman",
  ContainerPlayer: "Container",
  DedicatedServer: "MinecraftServer",
  PacketPlayOutOpenWindow: "Packet",
  PacketPlayOutWorldBorder: "Packet",
  ClientboundInitializeBorderPacket: "Packet",
};

let rows: NmsRow[] | undefined;

export function nmsTablePath(): string {
  return join(packageRoot(), "codegen", "api", "nms.tsv");
}

export function nmsRows(): readonly NmsRow[] {
  return (rows ??= readFileSync(nmsTablePath(), "utf8").trimEnd().split(/\r?\n/).slice(1).map(parseRow));
}

/** Each revision, oldest first, with its Minecraft versions. */
export function nmsRevisions(): Map<string, readonly string[]> {
  return new Map(nmsRows().map(({ revision, minecraftVersions }) => [revision, minecraftVersions]));
}

export function revisionOf(minecraftVersion: string): string | undefined {
  return nmsRows().find(({ minecraftVersions }) => minecraftVersions.includes(minecraftVersion))?.revision;
}

/** The internals of one revision, as far as the table lists them. */
export function nmsModel(revision: string): ListedModel {
  const listed = nmsRows().filter((row) => row.revision === revision);
  if (listed.length === 0) {
    throw new Error(`There is no revision "${revision}". Choose from: ${[...nmsRevisions().keys()].join(", ")}.`);
  }
  const named = listed.flatMap(({ descriptor }) => descriptor.match(/(?<=L)net\/minecraft\/[^;]+/g) ?? []);
  const names = [...new Set([...listed.map(({ owner }) => owner), ...named])];
  const kindOf = (name: string): JavaClass["kind"] => listed.find(({ owner }) => owner === name)?.ownerKind ?? "class";

  const build = (name: string): JavaClass => {
    const supertype = names.find((other) => simpleNameOf(other) === SUPERTYPES[simpleNameOf(name)]);
    const interfaces = supertype !== undefined && kindOf(supertype) === "interface" ? [supertype] : [];
    const kind = kindOf(name);
    const superclass = kind === "enum" ? "java/lang/Enum" : interfaces.length === 0 ? supertype : undefined;
    const members = (memberKind: string) =>
      listed
        .filter((row) => row.owner === name && row.memberKind === memberKind)
        .map((row) => ({ ...row, flags: row.role.endsWith(".static") ? ["static"] : [] }));
    const unknown = { parameterNames: [], parameterNullness: [], exceptions: [] };
    return buildClass(
      { name, kind, superclass, interfaces, flags: name.includes("$") ? ["static"] : [] },
      members("M").map((method) => buildMethod(name, { ...method, ...unknown })),
      members("F").map((field) => buildField(name, field)),
    );
  };
  return lazyModel(() => new Map(names.map((name) => [name, name])), build);
}

function parseRow(line: string): NmsRow {
  const [revision, versions, role, owner, kind, memberKind, name, descriptor] = line.split("\t");
  const ownerKind = kind as JavaClass["kind"];
  return { revision, minecraftVersions: versions.split(","), role, owner, ownerKind, memberKind, name, descriptor };
}
