import { beforeEach, describe, expect, test } from "vitest";
import { toMarkup } from "../../plugin-src/core/messages/markup.ts";
import { listOf, message } from "../../plugin-src/core/messages/message.ts";
import { FakeServer } from "./fake-server.ts";
import { readable } from "./settings-files.ts";

let server: FakeServer;
beforeEach(() => void (server = new FakeServer().start()));

const word = (text) => server.realms.services.configuration.languages.word(text, "en_us");

test.each([
  ["&aA§CB&r", "<green>A<red>B<reset>"],
  ["&#FF8800A #ff8800B &x&f&f&8&8&0&0C", "<#ff8800>A <#ff8800>B <#ff8800>C"],
  ["&l&oA&7B", "<bold><italic>A<gray><!bold><!italic>B"],
  [
    "<gradient:#ff0000:#0000ff>{name}</gradient><#123456>",
    "<gradient:#ff0000:#0000ff><value-name></gradient><#123456>",
  ],
  ["<hover:show_text:'&c{Name}'>A", "<hover:show_text:'<red><value-name>'>A"],
  ["<click:open_url:'https://a.example/?a=1&b=2#abcdef'>", "<click:open_url:'https://a.example/?a=1&b=2#abcdef'>"],
  ["<click:run_command:'/op {name}'>", "<click:run_command:'/op {name}'>"],
  ["R\\&D \\#123456 \\{name} \\<red> & #1 {other}", "R&D #123456 {name} \\<red> & #1 {other}"],
  ["<{name}>\u00a0", "<<value-name>> "],
])("%s is the MiniMessage %s", (written, markup) => {
  expect(toMarkup(written, (name) => name === "name").text).toBe(markup);
});

test("what a player typed never reaches the markup", () => {
  const { markup, values } = word(message("player.unknown", { name: "&k<red>{hint}$&§l\n", hint: "" }));
  expect(markup).toBe("<red>Nobody named <value-name> has been on this server.<value-hint>");
  expect(values.get("value-name")).toBe("&k<red>{hint}$&?l?");
});

test.each(["", "R: "])("a chat line of '%s' still carries its message", async (prefix) => {
  server.settingsFiles.texts["locales/en.yml"] = `chat-line: "${prefix}"`;
  await server.configure("");
  expect(readable(word(message("chat-line", { message: "Hello" })))).toBe(`${prefix}Hello`);
});

test("a very long list is cut", () => {
  expect(readable(word(listOf(Array.from({ length: 5000 }, (_, index) => `${index}`))))).toMatch(
    /38, 39 and 4960 more$/,
  );
});

describe("a player's language", () => {
  const hears = (locale: string, line = "leave") => {
    server.locales.set("alice", locale);
    return server.type("alice", line);
  };

  test.each([
    ["en_us", "You are not in a realm."],
    ["en_gb", "You are not in a realm."],
    ["zh_cn", "你不在任何领域中。"],
    ["zh_TW", "你不在任何領域中。"],
    ["zh_hk", "你不在任何領域中。"],
    ["de_de", "You are not in a realm."],
    ["", "You are not in a realm."],
  ])("follows a client in '%s'", async (locale, text) => {
    expect(await hears(locale)).toBe(text);
  });

  test("is the server's where there is no file for it, or clients are not followed", async () => {
    expect(await server.configure("language: { default: zh_TW }")).toBe("設定和訊息已重新載入。");
    expect([await hears("de_de"), await hears("en_us")]).toEqual(["你不在任何領域中。", "You are not in a realm."]);
    await server.configure("language: { default: zh-CN, follow-client: false }");
    expect(await hears("en_us")).toBe("你不在任何领域中。");
  });

  test("can be added, and what its file lacks comes from the server's", async () => {
    server.settingsFiles.texts["locales/de_DE.yml"] = "travel:\n  not-in-realm: [Du bist, in keinem Reich.]";
    await server.configure("");
    expect(await hears("de_at")).toBe("Du bist\nin keinem Reich.");
    expect(await hears("de_at", "home")).toContain("no realm yet");
  });
});

test.each([
  ["locales/en.yml", "travel:\n  hom: Hi", "line 2 (warning): There is no key travel.hom. Did you mean travel.home?"],
  ["locales/en.yml", "travel:\n  arrived: Hi {ower}", "travel.arrived has no placeholder {ower}. It has: {owner}"],
  ["locales/en.yml", "travel:\n  arrived: <click:run_command:/msg {owner}>", "{owner} is not filled in"],
  ["locales/en.yml", "travel:\n  arrived: {owner}", "line 2: travel.arrived takes a value"],
  ["locales/en - Copy.yml", "a: b", "locales/en - Copy.yml (warning): It is not used."],
  ["config.yml.txt", "a: b", "config.yml.txt (warning): It is not used."],
  ["locales/zh_cn.yml", "", "locales/zh_cn.yml: locales/zh-CN.yml is for the same language."],
])("%s with %j is reported", async (name, text, cause) => {
  Object.assign(server.settingsFiles.texts, { "locales/zh-CN.yml": "", [name]: text });
  expect(await server.configure("")).toContain(cause);
});
