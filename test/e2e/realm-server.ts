import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import initSqlJs from "sql.js";
import { expect, type TestContext } from "vitest";
import { stringify } from "yaml";
import { packageRoot } from "../../codegen/paths.ts";
import { builtPlugin } from "../build/built-plugin.ts";
import type { TestClient } from "../support/client.ts";
import { startServer } from "../support/server.ts";

export const REALM_WORLD = /^minecraft:realms\//;
export const MAIN_WORLD = "minecraft:overworld";

/** A server's folder, and what the plugin keeps in it. */
export class ServerFolder {
  constructor(readonly directory: string) {}

  start(...otherPlugins: string[]) {
    return startServer({ directory: this.directory, plugins: [builtPlugin(), ...otherPlugins] });
  }

  /** A path in the plugin's own folder. */
  file(name: string) {
    return join(this.directory, "plugins", "CharmingRealm", name);
  }

  get database() {
    return this.file("realms.db");
  }

  template(name: string) {
    return this.file(join("templates", name));
  }

  configure(settings: object) {
    mkdirSync(this.file(""), { recursive: true });
    writeFileSync(this.file("config.yml"), stringify(settings));
  }

  addTemplate(name: string, source: string) {
    copyWorld(source, this.template(name));
  }

  realm(id: string) {
    return join(this.directory, "realms", id);
  }

  realmFolders() {
    return existsSync(this.realm(""))
      ? readdirSync(this.realm(""))
          .filter((name) => name !== ".bin" && name !== ".aside")
          .sort()
      : [];
  }

  /** The first column of each row. */
  async query(sql: string) {
    const database = new (await initSqlJs()).Database(readFileSync(this.database));
    return database.exec(sql).flatMap(({ values }) => values.map(([value]) => value));
  }

  /** Only while the server is stopped. It makes the database if there is none. */
  async execute(sql: string) {
    const bytes = existsSync(this.database) ? readFileSync(this.database) : undefined;
    mkdirSync(this.file(""), { recursive: true });
    writeFileSync(this.database, new (await initSqlJs()).Database(bytes).run(sql).export());
  }

  /** These realms have a folder and a record, and there is no other folder, record or unfinished creation. */
  async expectRealms(...ids: string[]) {
    expect(this.realmFolders()).toEqual(ids.toSorted());
    expect(await this.query("SELECT id FROM charmingrealm_realms ORDER BY id")).toEqual(ids.toSorted());
    expect(await this.query("SELECT realm_id FROM charmingrealm_creations")).toEqual([]);
  }
}

/** Its files keep their permissions, which may be read-only; its folders can be cleaned up. */
export function copyWorld(source: string, target: string) {
  mkdirSync(target, { recursive: true });
  cpSync(source, target, { recursive: true });
  for (const entry of readdirSync(target, { recursive: true, withFileTypes: true })) {
    if (entry.isDirectory()) chmodSync(join(entry.parentPath, entry.name), 0o755);
  }
}

/** Types a command that leads into the player's realm, and gives the realm's id and the block underfoot. */
export async function enterRealm(client: TestClient, command: string) {
  await client.command(command, "Welcome to your realm");
  const world = await client.waitForWorld(REALM_WORLD);
  return { id: world.replace(REALM_WORLD, ""), ground: await client.waitForGround() };
}

export async function leaveRealm(client: TestClient) {
  await client.command("/realm leave", "You have left");
  await client.waitForWorld(MAIN_WORLD);
}

/** A path below ../shared/worlds. Without it the test is skipped, or fails under `REALM_REQUIRE_ALL=1`. */
export function sharedWorld(path: string, context: TestContext) {
  const world = join(packageRoot(), "..", "shared", "worlds", path);
  if (existsSync(world)) return world;
  if (process.env.REALM_REQUIRE_ALL === "1") throw new Error(`${world} is missing`);
  return context.skip(`${world} is missing`);
}
