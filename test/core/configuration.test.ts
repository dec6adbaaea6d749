import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { packageRoot } from "../../codegen/paths.ts";
import { Fields } from "../../plugin-src/core/config/fields.ts";
import { repairYaml } from "../../plugin-src/core/config/repair.ts";
import { readSettings } from "../../plugin-src/core/config/settings.ts";
import { FakeServer } from "./fake-server.ts";
import { shippedText, yamlFile } from "./settings-files.ts";

const RELOADED = "The settings and messages are reloaded.";
let server: FakeServer;
beforeEach(() => void (server = new FakeServer().start()));

const settings = () => server.realms.services.configuration.settings;

test("the shipped config.yml has every key, each with its default", async () => {
  const defaults = settings();
  expect(await server.configure(shippedText("config.yml"))).toBe(RELOADED);
  expect(settings()).toEqual(defaults);

  const fields = new Fields(yamlFile("config.yml", shippedText("config.yml")));
  readSettings(fields, { languageTags: ["en"], materials: [], presets: ["flat"] });
  // A level has a size or an increment, and a limit is named by its owner.
  const isFixed = (path: string) => !/^(border\.levels|limits)\./.test(path);
  expect(fields.paths.filter(isFixed).sort()).toEqual([...new Set(fields["knownPaths"].filter(isFixed))].sort());
});

test("the docs list every key, and the defaults that they give are true", async () => {
  const defaults = settings();
  const { paths } = new Fields(yamlFile("config.yml", shippedText("config.yml")));
  const sections = new Set(paths.map((path) => path.split(".")[0]));
  const folder = join(packageRoot(), "docs");
  const rows = readdirSync(folder)
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) => [
      ...readFileSync(join(folder, page), "utf8").matchAll(/^\| `([\w-]+\.[\w.-]+)` \| (?:`(.*?)`)?/gm),
    ])
    .filter(([, key]) => sections.has(key.split(".")[0]));
  // A row may stand for all the keys below it, such as each level's.
  const covers = (key: string, path: string) => path === key || path.startsWith(`${key}.`);
  expect(paths.filter((path) => !rows.some(([, key]) => covers(key, path)))).toEqual([]);
  expect(rows.map(([, key]) => key).filter((key) => !paths.some((path) => covers(key, path)))).toEqual([]);
  const lines = rows.flatMap(([, key, value]) => (value === undefined ? [] : [`${key}: ${value}`]));
  expect(await server.configure(lines.join("\n"))).toBe(RELOADED);
  expect(settings()).toEqual(defaults);
});

test.each([
  ["creation:\n  public: yes", { creation: { isPublic: true } }],
  ["creation:\n  public: 'ON'", { creation: { isPublic: true } }],
  ["language:\n  follow-client: Off", { language: { followClient: false } }],
  ["Language:\n  follow_client: no", { language: { followClient: false } }],
  ["language.followClient: 否", { language: { followClient: false } }],
  ['members:\n  limit: "12"', { members: { limit: 12 } }],
  ["members:\n  limit: 010", { members: { limit: 10 } }],
  ["members:\n  limit: 12,0", { members: { limit: 12 } }],
  ["members:\n  limit: 1 200", { members: { limit: 1200 } }],
  ["members:\n  limit:12", { members: { limit: 12 } }],
  ["members：\n\u3000limit：１２\u3000＃ 人数", { members: { limit: 12 } }],
  ["members:\r\n\t\r\n\t# tabs\r\n\u00a0\u00a0limit:\t“12”\t\r\n", { members: { limit: 12 } }],
  ["invitations:\n  expire-after: 1,5h", { invitations: { expireAfter: 5_400_000 } }],
  ["invitations:\n  expire-after: 1 Day 12 hours", { invitations: { expireAfter: 129_600_000 } }],
  ["invitations:\n  expire-after: １。５分钟", { invitations: { expireAfter: 90_000 } }],
  ["protection:\n  message-interval: 0", { protection: { messageIntervalSeconds: 0 } }],
  ["roles:\n  VISITOR: [Interact, BUILD]", { roles: { visitor: ["interact", "build"] } }],
  ["roles:\n  visitor：［interact，drop］", { roles: { visitor: ["interact", "drop"] } }],
  ["roles:\n  visitor: interact、drop", { roles: { visitor: ["interact", "drop"] } }],
  ["roles:\n  visitor:\n  － drop\n  - “pickup”", { roles: { visitor: ["drop", "pickup"] } }],
  [
    "protection:\n  harmless-blocks:\n    - Oak Door\n    - minecraft:bell",
    { protection: { harmlessBlocks: ["OAK_DOOR", "BELL"] } },
  ],
])("%j means what a clean file would", async (text, expected) => {
  expect(await server.configure(text)).toBe(RELOADED);
  expect(settings()).toMatchObject(expected);
});

test.each([
  [
    "members:\n\n  limit: many",
    'line 3: members.limit must be a whole number from 0 to 100000 (digits only), but it is "many".',
  ],
  ["members:\n  limit: 1,000", "line 2: members.limit must be a whole number"],
  ["members:\n  limit: 1.000", "line 2: members.limit must be a whole number"],
  ["members:\n  limit: 2.5", "line 2: members.limit must be a whole number"],
  ["members:\n  limit: -1", "line 2: members.limit must be a whole number"],
  ["members:\n  limit: [1]", "but it is a list."],
  ["invitations:\n  expire-after: 60", "must be a time from 1 second to 365 days with its unit"],
  ["invitations:\n  expire-after: 1h30", "must be a time"],
  ["invitations:\n  expire-after: 2 months", "must be a time"],
  ["creation:\n  public: ture", 'must be true or false, but it is "ture". Did you mean true?'],
  ["language:\n  default: chinese", "must be one of en, zh-cn, zh-tw"],
  ["roles:\n  member:\n    - build\n    - contaners", "line 4: roles.member must be one of interact, build"],
  ["members:\n  limt: 3", "line 2: There is no key members.limt. Did you mean members.limit?"],
  ["invitation:\n  limit: 3", "Did you mean invitations.limit?"],
  ["language:\nfollow-client: no", "line 2: There is no key follow-client. Did you mean language.follow-client?"],
  ["language: en", "language must be a section that holds language.default, language.follow-client"],
  ["members:\n  limit:\n    most: 3", "line 3: members.limit takes a value"],
  ["members:\n  limit: 1\n  Limit: 2", "line 3: members.Limit is already set on line 2."],
  ["just words", "line 1: The file must be made of lines"],
])("%j is a mistake", async (text, cause) => {
  const reply = await server.configure(text);
  expect(reply).toMatch(/^config\.yml, line \d+: .*\nNothing was reloaded/);
  expect(reply).toContain(cause);
});

test.each([
  ["protection:\n  harmless-blocks: [bel]", "names BEL, which this server does not have. Did you mean BELL?"],
  ["creation:\n  default-preset: iland", "names iland, which this server does not have. Did you mean island?"],
  ["members:\n  limit:", "members.limit has no value, so its default is used."],
])("%j is a warning", async (text, cause) => {
  expect(await server.configure(text)).toMatch(new RegExp(`^config.yml, line 2 \\(warning\\): .*\n${RELOADED}$`));
  expect(server.chat.at(-1)).toContain(cause);
});

test.each([
  ["a: &cRed # note", "&cRed"],
  ["a: #ff0000 It's red", "#ff0000 It's red"],
  ["a: It is #FF0000red", "It is #FF0000red"],
  ["a: “hi” he said “there”", "“hi” he said “there”"],
  ["a: &a same\nb: *a", "same"],
  ["a: |-\n  b：c\n  # d\n  \te", "b：c\n# d\n\te"],
  ["a: 你好：世界，再见", "你好：世界，再见"],
])("the text of %j is kept", (written, text) => {
  expect(new Fields(yamlFile("any.yml", written)).text("a")).toBe(text);
});

test("a tab that indents a key is found", () => {
  expect(repairYaml("a:\n  b: 1\n\tc: 2\n\td: 3").tabLine).toBe(3);
});

test("new realms follow the settings", async () => {
  await server.configure("creation: { default-preset: ISLAND, public: true }");
  await server.type("alice", "create");
  expect(server.records).toMatchObject([{ preset: "island", isPublic: true }]);
});

describe("a mistake in one file", () => {
  beforeEach(async () => {
    await server.configure("members: { limit: 7 }");
    server.settingsFiles.texts["locales/en.yml"] = "travel: { no-realm: Homeless }";
    server.settingsFiles.texts["config.yml"] =
      "members: { limit: 8 }\ninvitations: { limit: x }\nroles: { member: fly }";
  });

  test("keeps a reload from changing anything, and every mistake is named", async () => {
    expect((await server.type("console", "admin reload")).match(/line \d/g)).toEqual(["line 2", "line 3"]);
    expect(settings().members.limit).toBe(7);
    expect(await server.type("alice", "home")).toContain("no realm yet");
  });

  test("at a start brings back that file's last good version", async () => {
    await server.restart();
    expect(await server.type("alice", "home")).toBe("Homeless");
    expect(settings().members.limit).toBe(7);
    expect(server.console.at(-1)).toBe("Until config.yml is mended and reloaded, its last good version is used.");
  });

  test("at a first start leaves what can be read in force", async () => {
    await server.settingsFiles.keepAsLastGood([]);
    await (await server.restart()).type("alice", "home");
    expect(settings()).toMatchObject({ members: { limit: 8 }, invitations: { limit: 20 } });
  });
});
