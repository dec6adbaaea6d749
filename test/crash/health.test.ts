import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { enterRealm, ServerFolder } from "../e2e/realm-server.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { MenuUser } from "../support/menu-user.ts";
import { killServers, type TestServer } from "../support/server.ts";

const folder = new ServerFolder(mkdtempSync(join(tmpdir(), "realm-health-")));
const STRAY = "00000000-0000-4000-8000-00000000000a";
let server: TestServer;
let alex: TestClient;
let id: string;

beforeAll(async () => {
  folder.configure({ database: { password: "hunter2" } });
  server = await folder.start();
  alex = await joinServer(server, "Alex");
  ({ id } = await enterRealm(alex, "/realm create flat"));
});

afterAll(async () => {
  await killServers();
  rmSync(folder.directory, { recursive: true, force: true });
});

test("the doctor tries a realm, leaves none behind, and finds a folder with no record", async () => {
  expect(await server.command("realm admin doctor", "The report is in")).toContain("Nothing is wrong");
  await folder.expectRealms(id);
  mkdirSync(folder.realm(STRAY));
  expect(await server.command("realm admin doctor", "The report is in")).toContain("Findings to mend: 1");
  const report = readFileSync(folder.file("doctor-report.txt"), "utf8");
  expect(report).toContain(STRAY);
  expect(report).toMatch(/created in \d+ ms/);
  expect(report).not.toContain("hunter2");
});

test("the status counts the loaded realm, and the history has who banned whom", async () => {
  await server.command("realm admin status", "Realms: 1 loaded");
  await joinServer(server, "Sam");
  await alex.command("/realm ban Sam", "Sam");
  await server.command("realm admin history Sam", /Alex made Sam .* in Alex's realm/);
});

test("a reload closes the menus, and the realm is still there", async () => {
  await new MenuUser(alex).open("/realm menu", "");
  await server.command("reload confirm", "Reload complete");
  await alex.waitUntil(() => alex.window.current === undefined, "no menu");
  expect((await enterRealm(alex, "/realm home")).id).toBe(id);
  expect(server.problems()).toEqual([]);
});

test("commands past the limit are refused", async () => {
  folder.configure({ "rate-limits": { actions: { burst: 2, "per-minute": 1 } } });
  await server.command("realm admin reload", /reloaded/i);
  for (let count = 0; count < 3; count++) await alex.command("/realm info");
  expect(await alex.chat.waitFor("too fast")).toContain("Wait a moment");
});
