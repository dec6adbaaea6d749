// Seeded random input for the readers of the core. test/templates/ does the same for regions and zips.
import { expect, test } from "vitest";
import { COMMANDS } from "../../plugin-src/core/commands/tree/index.ts";
import { Conversion } from "../../plugin-src/core/import/conversion.ts";
import { OldValues } from "../../plugin-src/core/import/old-record.ts";
import { clickable, lines, message } from "../../plugin-src/core/messages/message.ts";
import { decodeMessage, encodeMessage } from "../../plugin-src/core/network/message-codec.ts";
import { LONGEST_NAME } from "../../plugin-src/core/ownership/profiles.ts";
import { Random } from "../compiler/fuzz/random.ts";
import { MenuServer } from "./menu-server.ts";

const WORDS = [
  "",
  "0",
  "-1",
  "7",
  "1e999",
  "NaN",
  "999999999999999",
  "1,5",
  "true",
  "alice",
  "bob",
  "alice:",
  "alice:9",
  "*",
  "../..",
];
const MARKUP = [
  "{",
  "{realm}",
  "%s",
  "<red>",
  "§",
  "&c",
  "'",
  '"',
  "\\",
  "\u0000",
  "😀",
  "\ud83d",
  "世界",
  "__proto__",
  "constructor",
  "x".repeat(300),
];

const repeat = <T>(count: number, make: () => T) => Array.from({ length: count }, make);
const wordOf = (random: Random) =>
  repeat(1 + random.below(2), () => random.pick(random.percent(60) ? WORDS : MARKUP)).join("");

test("a command with any words is done or refused, and never fails", async () => {
  const random = new Random(1);
  const server = await MenuServer.withRealm();
  for (let round = 0; round < 3000; round++) {
    const sender = random.pick(["alice", "bob", "console"]);
    const line = [random.pick(COMMANDS).name, ...repeat(random.below(4), () => wordOf(random))].join(" ");
    expect(await server.type(sender, line), line).not.toContain("Something went wrong");
    server.complete(sender, line);
  }
});

test("a menu's matrix is shown, or its mistake is named with a line", async () => {
  const random = new Random(2);
  const server = new MenuServer().start();
  const outcomes = new Set<boolean>();
  for (let round = 0; round < 60; round++) {
    const cell = () => random.pick(random.percent(98) ? ["A", ".", " "] : ["", "AA", "?", "😀", "\t", "世"]);
    const layout = JSON.stringify(repeat(random.below(8), () => repeat(9, cell).join("")));
    const reply = await server.writeMenu(
      "main",
      `title: Round ${round}\nlayout: ${layout}\nbuttons: { A: { item: stone } }`,
    );
    const isTaken = reply.includes("are reloaded");
    outcomes.add(isTaken);
    if (!isTaken) expect(reply, layout).toMatch(/menus\/main\.yml, line \d/);
    await server.type("alice", "");
    expect(server.title("alice") === `Round ${round}`, layout).toBe(isTaken);
  }
  expect(outcomes.size).toBe(2);
});

test("a message from another server arrives whole, and a damaged one is a message or nothing", () => {
  const random = new Random(3);
  for (let round = 0; round < 3000; round++) {
    const phrase = message("history.entry", { time: wordOf(random), text: message("role.member") });
    const sent = lines([clickable(phrase, "run", "home"), phrase]);
    const body = encodeMessage(sent);
    expect(decodeMessage(body, () => true)).toEqual(sent);
    const at = random.below(body.length);
    const damaged =
      body.slice(0, at) +
      random.pick(["", "[", "]", "null,", "{},", "[],", wordOf(random)]) +
      body.slice(at + random.below(12));
    expect([undefined, "term", "series", "phrase"], damaged).toContain(decodeMessage(damaged, () => true)?.kind);
  }
  expect(decodeMessage(`${'["series","",'.repeat(100_000)}""${"]".repeat(100_000)}`, () => true)).toBeUndefined();
});

test("an old plugin's row with any values gives a realm that could have been made here", async () => {
  const random = new Random(4);
  const { levels } = new MenuServer().start().realms.services.configuration.settings.border;
  const rowOf = (columns: string) =>
    OldValues.ofRow(new Map(columns.split(" ").map((column) => [column, wordOf(random)])));
  for (let round = 0; round < 3000; round++) {
    const values = rowOf("members op denys level locktime time x y z flowers popularity icon saves.display-name");
    const record = {
      name: "Old",
      values,
      config: rowOf("maxlevel worldboard updateradius"),
      lastVisitAt: 0,
      isRow: true,
      remarks: [],
    };
    const { level, flowers, popularity, people, profile, settings } = new Conversion(record, levels, [], () => false);
    expect(levels[level - 1]).toBeDefined();
    expect([flowers, popularity].every((count) => Number.isSafeInteger(count) && count >= 0)).toBe(true);
    expect(new Set(people.map(({ name }) => name.toLowerCase())).size).toBe(people.length);
    expect([...(profile.name ?? "")].length).toBeLessThanOrEqual(LONGEST_NAME);
    expect(Object.values(profile.arrival ?? {}).every(Number.isInteger)).toBe(true);
    for (const { value } of settings) expect(value).toMatch(/^(\d{1,7}|\d\d:\d\d)$/);
  }
});
