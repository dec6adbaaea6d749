import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import nbt from "prismarine-nbt";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { killServers, type TestServer } from "../support/server.ts";
import { enterRealm, MAIN_WORLD, ServerFolder } from "./realm-server.ts";

const folder = new ServerFolder(scratchDirectory());
let server: TestServer;
let alice: TestClient;

beforeAll(async () => {
  server = await folder.start();
  alice = await joinServer(server, "Alice");
});
afterAll(killServers);

const levelDat = (dataVersion: number) =>
  gzipSync(nbt.writeUncompressed(nbt.comp({ Data: nbt.comp({ DataVersion: nbt.int(dataVersion) }) }, "")));
const region = { "region/r.0.0.mca": Buffer.alloc(3 * 4096) };

function files(contents: Record<string, string | Buffer>) {
  return (template: string) => {
    mkdirSync(template);
    for (const [name, content] of Object.entries(contents)) {
      mkdirSync(dirname(join(template, name)), { recursive: true });
      writeFileSync(join(template, name), content);
    }
  };
}

test.each([
  ["missing", () => {}, "does not exist. The presets are: flat."],
  ["empty", files({}), "is an empty folder."],
  ["no-level", files({ "uid.dat": "x", ...region }), "has no level.dat"],
  ["no-chunks", files({ "level.dat": levelDat(2586), "region/r.0.0.mca": "" }), "is empty: its region folder holds no"],
  ["archive.zip", (path: string) => writeFileSync(path, "PK"), "is not a folder."],
  ["corrupt", files({ "level.dat": "not gzip", ...region }), "is unreadable: level.dat: it is corrupt"],
  [
    "cut",
    files({ "level.dat": levelDat(2586).subarray(0, 20), ...region }),
    "is unreadable: level.dat: it is cut off.",
  ],
  ["zero", files({ "level.dat": "", ...region }), "is unreadable: level.dat: it is cut off."],
  ["not-nbt", files({ "level.dat": gzipSync("hello"), ...region }), "is unreadable: level.dat: "],
  ["folder", files({ "level.dat/inside": "", ...region }), "is unreadable: level.dat: "],
  [
    "newer",
    files({ "level.dat": levelDat(9999), ...region }),
    "is from a newer Minecraft than this server (data version 9999",
  ],
  [
    "linked",
    (path: string) => {
      files({ "level.dat": levelDat(2586), ...region })(path);
      symlinkSync("gone", join(path, "region", "r.1.0.mca"));
    },
    "is unreadable: region/r.1.0.mca: it is a link.",
  ],
])("the template %s is refused with its cause, and leaves nothing", async (name, make, cause) => {
  make(folder.template(name));
  const text = `The template ${name} ${cause}`;
  const reply = await alice.command(`/realm create ${name}`, `The template ${name} `);
  expect(reply).toContain(text);
  expect(reply).not.toContain(folder.directory);
  expect(await server.log.waitFor(text)).toContain("WARN");
  expect(alice.world).toBe(MAIN_WORLD);
  await folder.expectRealms();
});

test("the player can still create a realm afterwards", async () => {
  await folder.expectRealms((await enterRealm(alice, "/realm create")).id);
  expect(await server.stop()).toBe(0);
  expect(server.problems().filter((line) => !line.includes("The template"))).toEqual([]);
});
