import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { builtPlugin } from "../build/built-plugin.ts";
import { LOCALE_FILES, shippedText } from "../core/settings-files.ts";
import { scratchDirectory } from "../model/support.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { killServers, startServer, type TestServer } from "../support/server.ts";
import { spansOf } from "./chat.ts";
import { ServerFolder } from "./realm-server.ts";

const folder = new ServerFolder(scratchDirectory());
let server: TestServer;
let staff: TestClient;

async function start(charset: string) {
  server = await startServer({
    directory: folder.directory,
    plugins: [builtPlugin()],
    jvmFlags: [`-Dfile.encoding=${charset}`],
  });
  staff = await joinServer(server, "Staff");
}

beforeAll(async () => {
  // As on a Chinese Windows.
  await start("GBK");
  await server.command("op Staff", "Staff");
});
afterAll(killServers);

/** Saves a file and reloads. The file must come through untouched. */
async function reloadWith(name: string, content: string | Buffer) {
  writeFileSync(folder.file(name), content);
  const reply = await staff.command("/realm admin reload", /are reloaded|Nothing was reloaded/);
  expect(readFileSync(folder.file(name)).equals(Buffer.from(content))).toBe(true);
  return reply;
}

/** The tests change this one message, and read it back. */
const localeWith = (text: string) => `travel:\n  not-in-realm: ${text}\n`;
const heard = (client = staff) => client.command("/realm leave", /./);

/** Node can only decode code pages, so each character is searched for. */
function encode(text: string, encoding: string) {
  const decoder = new TextDecoder(encoding);
  const bytesOf = (code: number) => (code < 0x100 ? Buffer.of(code) : Buffer.of(code >> 8, code & 0xff));
  const codeOf = (character: string) => {
    for (let code = 0; code < 0xffff; code++) if (decoder.decode(bytesOf(code)) === character) return code;
    throw new Error(`${encoding} lacks ${character}`);
  };
  return Buffer.concat([...text].map((character) => bytesOf(codeOf(character))));
}

test("a first start writes the shipped files as UTF-8, and they reload with nothing to say", async () => {
  expect(await staff.command("/realm admin reload", "reloaded")).toBe(
    "[Realm] The settings and messages are reloaded.",
  );
  for (const name of ["config.yml", ...LOCALE_FILES])
    expect(readFileSync(folder.file(name), "utf8")).toBe(shippedText(name));
  expect(server.problems()).toEqual([]);
});

describe("a file with a key on its first line reads the same", () => {
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  test.each([
    ["with a byte-order mark", (text: string) => `\ufeff${text}`],
    ["with CRLF", (text: string) => text.replaceAll("\n", "\r\n")],
    ["in UTF-16LE", (text: string) => utf16(`\ufeff${text}`)],
    ["in UTF-16BE", (text: string) => utf16(`\ufeff${text}`).swap16()],
    ["in UTF-16 with no mark", utf16],
    ["with full-width punctuation", (text: string) => text.replaceAll(/: ?/g, "：").replace("  ", "\u3000")],
    ["with tabs that indent nothing", (text: string) => `${text.replace(": ", ":\t")}\t\n\t# note`],
  ])("%s", async (form, save) => {
    const text = `${form} é 领域 🏡`;
    expect(await reloadWith("locales/en.yml", save(localeWith(text)))).not.toContain("locales/");
    expect(await heard()).toBe(`[Realm] ${text}`);
  });

  test("with emoji across the parser's buffers", async () => {
    const text = `a${"🏡".repeat(600)}b${"🏡".repeat(600)}`;
    await reloadWith("locales/en.yml", localeWith(text));
    expect(await heard()).toBe(`[Realm] ${text}`);
  });
});

describe("a file in a code page", () => {
  test.each([
    ["GBK", "你不在任何领域中。"],
    ["windows-1252", "Grüße"],
    ["windows-1252", "Déjà vu"],
  ])("is read as %s with a warning: %s", async (encoding, text) => {
    const reply = await reloadWith("locales/en.yml", encode(localeWith(text), encoding));
    expect(reply).toContain(`locales/en.yml, line 2 (warning): The file is not UTF-8, so it was read as ${encoding}.`);
    expect(await heard()).toBe(`[Realm] ${text}`);
  });

  test("is read as Big5 if it is for Taiwan", async () => {
    expect(await reloadWith("locales/zh-TW.yml", encode(localeWith("這裡不是領域"), "big5"))).toContain("read as Big5");
    const client = await joinServer(server, "Mei", { locale: "zh_tw" });
    expect(await heard(client)).toBe("[領域] 這裡不是領域");
    await client.quit();
    rmSync(folder.file("locales/zh-TW.yml"));
  });

  test("is refused if part of it is UTF-8", async () => {
    const mixed = Buffer.concat([Buffer.from(localeWith("Schön")), encode("# café", "windows-1252")]);
    expect(await reloadWith("locales/en.yml", mixed)).toContain("line 3: This line is not valid UTF-8");
  });

  test("is refused if nothing tells which, until its first line does", async () => {
    const russian = encode(localeWith("Вы не дома, нет"), "windows-1251");
    expect(await reloadWith("locales/en.yml", russian)).toContain("line 2: This line is not valid UTF-8");
    await reloadWith("locales/en.yml", Buffer.concat([Buffer.from("# encoding: windows-1251\n"), russian]));
    expect(await heard()).toBe("[Realm] Вы не дома, нет");
  });
});

describe("a message", () => {
  test("takes & codes, both hex forms and MiniMessage, even without quotes", async () => {
    const text = "&l&nA&cB&#112233C #445566D<gradient:#ff0000:#0000ff>EF</gradient><hover:show_text:'&aG'><i>H";
    await reloadWith("locales/en.yml", localeWith(text));
    await heard();
    const spans = spansOf(staff.components.at(-1)).slice(-7);
    expect(spans).toMatchObject([
      { text: "A", bold: true, underlined: true },
      { text: "B", color: "red", bold: false, underlined: false },
      { text: "C ", color: "#112233" },
      { text: "D", color: "#445566" },
      { text: "E", color: "#FF0000" },
      { text: "F", color: "#0000FF" },
      { text: "H", color: "#445566", italic: true },
    ]);
    expect(JSON.stringify(spans[6].hoverEvent)).toContain('"color":"green"');
  });

  test("with a tag that the server's chat library lacks is still shown", async () => {
    await reloadWith("locales/en.yml", localeWith("Still here<nbt:entity:@s:Health/>"));
    expect(await heard()).toContain("Still here");
  });

  test("with a tag that MiniMessage fails on is shown, with that tag as text", async () => {
    await reloadWith("locales/en.yml", localeWith("&cRed <rainbow:-3>text"));
    expect(await heard()).toBe("[Realm] Red <rainbow:-3>text");
  });

  test("that is empty is not sent", async () => {
    await reloadWith("locales/en.yml", localeWith('""'));
    await staff.command("/realm leave");
    expect(await staff.command("/realm home", /./)).toContain("no realm yet");
  });
});

describe("a broken config.yml", () => {
  const helpPages = async () => (await staff.command("/realm help", "Page 1")).match(/Page 1 of (\d+)/)![1];
  let pages: string;

  beforeAll(async () => {
    const before = await helpPages();
    await reloadWith("config.yml", "commands:\n  lines-per-page: '2'\n");
    pages = await helpPages();
    expect(pages).not.toBe(before);
  });
  afterEach(async () => expect(await helpPages()).toBe(pages));

  test.each([
    ["commands:\n\tlines-per-page: 3\n", ", line 2: The line is indented with a tab."],
    ['# note\nlanguage:\n  default: "en\ncommands:\n  lines-per-page: 3\n', ", line 3: This is not YAML"],
    ["commands:\n  lines-per-page: 3\n    confirm-within: 1m\n", ", line 3: This is not YAML"],
    ["roles:\n  visitor: [interact\ncommands:\n  lines-per-page: 3\n", ", line 2: This is not YAML"],
    ["commands:\n  lines-per-page 3\n  confirm-within: 1m\n", ", line 3: This is not YAML"],
    ["# 🏡🏡\n\ncommands: \x01\n", ", line 3: This is not YAML"],
    ["\ncommands: @all\n", ", line 2: This is not YAML (found character '@' that cannot start any token). Check"],
    ["commands:\n---\nroles:\n", ", line 2: This is not YAML (expected a single document in the stream but found"],
    ["commands: &loop\n  again: *loop\n", ", line 1: This is not YAML (it contains itself)"],
    ["commands:\n  lines-per-page: 3\n  confirm-within: soon\n", ", line 3: commands.confirm-within must be a time"],
    [
      "commands:\n  line-per-page: 3\n",
      ", line 2: There is no key commands.line-per-page. Did you mean commands.lines-",
    ],
    ["", ": It is empty."],
  ])("%j is named with its line, and the last good settings hold", async (text, cause) => {
    const reply = await reloadWith("config.yml", text);
    expect(reply).toContain(`config.yml${cause}`);
    expect(reply).toContain("Nothing was reloaded");
  });

  test("that cannot be read is named too", async () => {
    rmSync(folder.file("config.yml"));
    mkdirSync(folder.file("config.yml"));
    await staff.command("/realm admin reload", "config.yml: It cannot be read");
    rmSync(folder.file("config.yml"), { recursive: true });
  });

  test("at a restart is left alone, and the last good settings hold with no stack trace", async () => {
    const files = { "config.yml": "commands:\n\tlines-per-page: 3\n", "locales/en.yml": localeWith("Déjà 领域") };
    for (const [name, text] of Object.entries(files)) writeFileSync(folder.file(name), text);
    expect(await server.stop()).toBe(0);
    expect(server.log.text).not.toContain("Exception");

    await start("UTF-8");
    expect(await heard()).toBe("[Realm] Déjà 领域");
    expect(server.problems()).toEqual([
      expect.stringContaining("config.yml, line 2: The line is indented with a tab."),
      expect.stringContaining("its last good version is used"),
    ]);
    for (const [name, text] of Object.entries(files)) expect(readFileSync(folder.file(name), "utf8")).toBe(text);
  });
});

test.each([
  ["gbk", "你不在任何领域中。", "read as GBK"],
  ["euc-kr", "영역에 있지 않습니다", "not valid UTF-8"],
  ["windows-1251", "Вы не дома", "not valid UTF-8"],
])("with no code page of the machine's, %s is taken for GBK only if it is", async (encoding, text, reply) => {
  expect(await reloadWith("locales/en.yml", encode(localeWith(text), encoding))).toContain(reply);
});
