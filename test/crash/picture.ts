import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import initSqlJs from "sql.js";
import { expect } from "vitest";
import { parse } from "yaml";
import type { ServerFolder } from "../e2e/realm-server.ts";

/** Stands for what a player has built. */
export const BUILD_FILE = "build.txt";
const SECTOR = 4096;
const sqlJs = initSqlJs();

/** The database, while no transaction is running. */
export async function readTables(folder: ServerFolder) {
  const database = new (await sqlJs).Database(readFileSync(folder.database));
  const rows = (table: string, columns = "*") =>
    database
      .exec(`SELECT ${columns} FROM charmingrealm_${table}`)
      .flatMap(({ columns, values }) =>
        values.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]]))),
      );
  expect(database.exec("PRAGMA integrity_check")[0].values).toEqual([["ok"]]);
  const records = "*, CAST(seed AS TEXT) AS seed";
  const tables = {
    realms: rows("realms", records),
    bin: rows("bin", records),
    kept: [...rows("roles"), ...rows("rights"), ...rows("settings").filter(isChosen)],
    unfinished: [...rows("creations"), ...rows("swaps")],
  };
  database.close();
  return tables;
}

/** What the template's game rules were is noted at a realm's first load, whenever that is. */
function isChosen({ setting_name }: Record<string, unknown>) {
  return setting_name !== "template";
}

export type Tables = Awaited<ReturnType<typeof readTables>>;

/** All that an owner has, in the database and on the disk, without the ids and times that differ from owner to owner. */
export function pictureOf(folder: ServerFolder, { realms, bin, kept }: Tables, ownerId: string) {
  const isTheirs = (row) => row.owner_id === ownerId;
  const world = (row, realmId, path) => ({
    record: without(row, "id", "realm_id", "owner_id", "created_at", "last_active_at", "binned_at", "revision"),
    rows: kept.filter((other) => other.realm_id === realmId).map((other) => without(other, "realm_id")),
    files: filesOf(folder.realm(path), realmId),
  });
  return {
    realms: realms.filter(isTheirs).map((row) => world(row, row.id, row.id)),
    bin: bin.filter(isTheirs).map((row) => world(row, row.realm_id, `.bin/${row.id}`)),
  };
}

/** Every folder has its row, every row its folder, and nothing is left half done. */
export function expectNoStrays(folder: ServerFolder, { realms, bin, unfinished }: Tables) {
  const namesIn = (path: string) => (existsSync(folder.realm(path)) ? readdirSync(folder.realm(path)).sort() : []);
  expect(namesIn("").filter((name) => name !== ".bin")).toEqual(realms.map(({ id }) => id).sort());
  expect(namesIn(".bin")).toEqual(bin.map(({ id }) => id).sort());
  expect(unfinished).toEqual([]);
}

function filesOf(world: string, realmId: string) {
  const read = (name: string) => (existsSync(join(world, name)) ? readFileSync(join(world, name)) : undefined);
  const note = parse(read("realm.yml")?.toString() ?? "{}", { schema: "failsafe" });
  const level = read("level.dat") ?? read("level.dat_old");
  const regions = existsSync(join(world, "region")) ? readdirSync(join(world, "region")) : [];
  return {
    build: read(BUILD_FILE)?.toString(),
    note: { isOwn: note.id === realmId, preset: note.preset, terrain: note.terrain, seed: note.seed },
    hasLevel: level !== undefined && gunzipSync(level).includes("DataVersion"),
    chunks: regions.reduce((sum, name) => sum + wholeChunks(readFileSync(join(world, "region", name))), 0),
  };
}

function wholeChunks(region: Buffer) {
  const offsets = Array.from(
    { length: region.length < SECTOR ? 0 : 1024 },
    (_, at) => region.readUIntBE(at * 4, 3) * SECTOR,
  );
  return offsets.filter((at) => at > 0 && at + 4 < region.length && at + region.readUInt32BE(at) < region.length)
    .length;
}

function without(row: object, ...keys: string[]) {
  return Object.fromEntries(Object.entries(row).filter(([key]) => !keys.includes(key)));
}
