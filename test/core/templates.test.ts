import { describe, expect, test } from "vitest";
import { message } from "../../plugin-src/core/messages/message.ts";
import { byteSize, GB, MB, sizeText } from "../../plugin-src/core/templates/byte-size.ts";
import { findTemplate, templateNames } from "../../plugin-src/core/templates/names.ts";
import { entryPath } from "../../plugin-src/core/templates/paths.ts";
import { ChunkReach } from "../../plugin-src/core/templates/reach.ts";
import { FakeServer } from "./fake-server.ts";

async function started() {
  const server = new FakeServer().start();
  await server.type("console", "help");
  const copy = (realmId: string, name = "island") => server.realms.services.templates.copy(name, realmId);
  return { server, disk: server.features.templates, copy };
}

describe("reading once", () => {
  test("a hundred realms, at once or one by one, come from one reading", async () => {
    const { disk, copy } = await started();
    await Promise.all(Array.from({ length: 50 }, (_, index) => copy(`together-${index}`)));
    for (let index = 0; index < 50; index++) await copy(`later-${index}`);
    expect(disk.sources.size).toBe(100);
    expect(disk.readings).toHaveLength(1);
  });

  test("a changed template is read again, and its old copy outlasts the realms that are being made from it", async () => {
    const { server, disk, copy } = await started();
    let finish = () => {};
    server.before.copy = () => new Promise<void>((resolve) => (finish = resolve));
    const slow = copy("slow");
    await expect.poll(() => server.steps).toContain("copy");
    server.before.copy = undefined;
    disk.stamps.set("island", "second");
    const next = copy("next");
    await new Promise(setImmediate);
    finish();
    await Promise.all([slow, next]);
    expect(Object.fromEntries(disk.sources)).toEqual({ slow: "first", next: "second" });
    expect([...disk.copies.values()]).toEqual(["second"]);
  });

  test("a template that changes while it is read is never used in that state", async () => {
    const { disk, copy } = await started();
    disk.duringReading = () => disk.stamps.set("island", "second");
    await copy("settled");
    expect(disk.sources.get("settled")).toBe("second");

    disk.stamps.set("island", "uploading");
    disk.duringReading = () => disk.stamps.set("island", `${disk.readings.length}`);
    await expect(copy("restless")).rejects.toMatchObject({ reason: { values: { reason: { key: "fault.changing" } } } });
    disk.duringReading = undefined;
    await copy("at-rest");
    expect([...disk.sources.keys()]).toEqual(["settled", "at-rest"]);
    expect(disk.copies.size).toBe(1);
  });

  test.each([
    ["refused", 1],
    ["failed", 2],
  ] as const)("a template that was %s is read %i times for two requests", async (kind, readings) => {
    const { disk, copy } = await started();
    disk.verdicts.set("island", { kind, reason: message("fault.bedrock") });
    for (const id of ["a", "b"]) await expect(copy(id)).rejects.toThrow("template.unusable");
    expect(disk.readings).toHaveLength(readings);
  });

  test("other limits have it read again, and a template that is taken away frees its copy", async () => {
    const { server, disk, copy } = await started();
    await copy("a");
    await server.configure("templates: { margin: 74, max-size: 1.5 GB }");
    await copy("b");
    const [first, second] = disk.readings.map(({ rules }) => rules);
    expect(second).toEqual({ maxBytes: 1.5 * GB, maxFiles: 20_000, reach: first.reach + 10 });
    server.templates = [];
    expect(await server.type("console", "admin template")).toContain("There are no templates");
    await expect.poll(() => disk.copies.size).toBe(0);
  });
});

test("admin template gives each template's version, size and problem", async () => {
  const { server, disk } = await started();
  server.templates = ["island", "pocket.zip", "notes.txt"];
  disk.verdicts.set("pocket.zip", { kind: "refused", reason: message("fault.zip-password") });
  expect((await server.type("console", "admin template")).split("\n").slice(1)).toEqual([
    "Templates: 1 of 2 can be used",
    "island (Minecraft 1.20, data version 3463; 6.1 MB): ready. A realm gets 81 of its 650 chunks, 4 KB.",
    "pocket (Minecraft 1.20, data version 3463; 6.1 MB): refused: the zip has a password.",
  ]);
  expect(await server.type("console", "admin template POCKET.zip")).toMatch(/^pocket .*password\.$/);
  expect(await server.type("console", "admin template islnad")).toContain("Did you mean island?");
  expect(await server.type("alice", "admin template")).not.toContain("island");
});

test("an archive goes by its short name unless that is taken", () => {
  const files = [
    "Sky.zip",
    "sky.rar",
    "farm.ZIP",
    "v1.2.tar.gz",
    ".hidden",
    "README.md",
    "big.zip.filepart",
    "Thumbs.db",
  ];
  const folders = ["farm", "__MACOSX", "notes.txt"];
  const names = templateNames(
    [...files, ...folders].map((fileName) => ({ fileName, isFolder: folders.includes(fileName) })),
  );
  expect(names.map(({ name }) => name)).toEqual(["Sky", "farm", "farm.ZIP", "notes.txt", "sky.rar", "v1.2"]);
  const found = ["SKY", "sky.zip", "farm.zip", "../farm"].map((typed) => findTemplate(typed, names)?.fileName);
  expect(found).toEqual(["Sky.zip", "Sky.zip", "farm.ZIP", undefined]);
});

test.each([
  "..",
  "a/../b",
  "a\\..\\..\\b",
  "/etc/x",
  "\\\\host\\share",
  "C:\\x",
  "w/c:x",
  "w/.. /x",
  "w/.../x",
  "a\0b",
])("the entry %j could leave its folder", (name) => expect(() => entryPath(name)).toThrow("fault.leaves-folder"));

test("other entries are given with slashes", () => {
  expect(["./w//region\\r.0.0.mca", "/", "..a/b..", "w/"].map(entryPath)).toEqual([
    "w/region/r.0.0.mca",
    "",
    "..a/b..",
    "w",
  ]);
});

test("a chunk is in reach if one of its blocks is", () => {
  const row = (reach: ChunkReach) => [-4, -3, -2, -1, 0, 1, 2].filter((x) => reach.includes(x, 0));
  expect(row(new ChunkReach(0, 0, 16))).toEqual([-1, 0, 1]);
  expect(row(new ChunkReach(-17, 0, 16))).toEqual([-3, -2, -1]);
  expect(row(new ChunkReach(0, 32, 16))).toEqual([]);
});

test("sizes are read as people write them, but never guessed", () => {
  const { parse } = byteSize(MB, 4 * GB);
  expect(["500MB", "1,5 gb", "2G", "64 MiB", "１ＧＢ"].map(parse)).toEqual([500 * MB, 1.5 * GB, 2 * GB, 64 * MB, GB]);
  for (const text of ["500", "1,000 MB", "1.000MB", "-1GB", "5GB", "1KB", "big"]) expect(parse(text)).toBeUndefined();
  expect([0, 1023, 1536, GB].map(sizeText)).toEqual(["0 B", "1023 B", "1.5 KB", "1 GB"]);
});
