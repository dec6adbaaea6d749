import { describeServers } from "../../compiler/analysis/versions/servers.ts";
import { minecraftVersionOf, nmsRevisions, revisionOf, SERVER_TABLES } from "../../model/index.ts";
import { compareVersions } from "../../model/tables.ts";

/** A server that a jar may claim. */
export interface ServerBuild {
  readonly minecraft: string;
  readonly table: string;
  /** Whether it lacks the table's late members. */
  readonly isEarly: boolean;
  readonly revision: string | undefined;
}

/** A set of `SERVER_BUILDS`, with a bit for each. */
export type Builds = number;

const SPIGOT_TABLES = SERVER_TABLES.filter((table) => table.startsWith("spigot-"));

/** The last build of each table, the first of each Spigot table, and a version of each revision that has no table. */
export const SERVER_BUILDS: readonly ServerBuild[] = [
  ...SERVER_TABLES.map((table) => build(minecraftVersionOf(table), table, false)),
  ...SPIGOT_TABLES.map((table) => build(minecraftVersionOf(table), table, true)),
  ...[...nmsRevisions().values()]
    .map((versions) => versions.at(-1)!)
    .filter((minecraft) => !SPIGOT_TABLES.includes(`spigot-${minecraft}`))
    .map((minecraft) => {
      const older = SPIGOT_TABLES.findLast((table) => compareVersions(minecraftVersionOf(table), minecraft) < 0);
      return build(minecraft, older ?? SPIGOT_TABLES[0], older === undefined);
    }),
];

if (SERVER_BUILDS.length > 32) throw new Error("A set of server builds no longer fits into the bits of a number.");

export const EVERY_BUILD: Builds = buildsWhere(() => true);

export function buildsWhere(holds: (server: ServerBuild) => boolean): Builds {
  return SERVER_BUILDS.reduce((builds, server, index) => (holds(server) ? builds | (1 << index) : builds), 0);
}

/** Such as `Spigot 1.20.6 to 1.21.11; early builds of Spigot 1.16.5`. */
export function describeBuilds(builds: Builds): string {
  const listed = SERVER_BUILDS.filter((_, index) => builds & (1 << index));
  const tabled = listed.filter(({ minecraft, table }) => minecraftVersionOf(table) === minecraft);
  const whole = tabled.filter(({ isEarly }) => !isEarly).map(({ table }) => table);
  const early = tabled.filter(({ table }) => !whole.includes(table)).map(({ table }) => table);
  const others = listed.filter(({ table }) => !whole.includes(table) && !early.includes(table));
  return [
    describeServers(whole),
    early.length > 0 ? `early builds of ${describeServers(early)}` : "",
    ...others.map(({ minecraft }) => `Spigot ${minecraft}`),
  ]
    .filter(Boolean)
    .join("; ");
}

function build(minecraft: string, table: string, isEarly: boolean): ServerBuild {
  return { minecraft, table, isEarly, revision: revisionOf(minecraft) };
}
