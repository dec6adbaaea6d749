import { expect, test } from "vitest";
import { Bounds } from "../../plugin-src/core/border/bounds.ts";
import { readBorderSettings } from "../../plugin-src/core/border/settings.ts";
import { Fields } from "../../plugin-src/core/config/fields.ts";
import { decodePrice, encodePrice } from "../../plugin-src/core/payments/price.ts";
import { readPrice } from "../../plugin-src/core/payments/read-price.ts";
import { FakeServer } from "./fake-server.ts";
import { shippedText, yamlFile } from "./settings-files.ts";

const materials = ["DIAMOND", "IRON_INGOT", "EXPERIENCE_BOTTLE", "CREATE_COG"];
const fieldsOf = (text: string) => new Fields(yamlFile("config.yml", text));
const borderOf = (text: string) => readBorderSettings(fieldsOf(text), { materials, languageTags: [], presets: [] });

test.each([
  ["free", ""],
  ["0", ""],
  ["500 money, 10 levels, 16 diamond", "money=500 levels=10 DIAMOND=16"],
  ["[9.99 Money, 1 level]", "money=9.99 levels=1"],
  ["1 500 money; 30 XP levels", "money=1500 levels=30"],
  ["16x Iron Ingot, 4 x minecraft:iron_ingot", "IRON_INGOT=20"],
  ["２００金币，５级", "money=200 levels=5"],
  ["3 experience_bottle, 0 diamond, 2 create:cog", "EXPERIENCE_BOTTLE=3 CREATE_COG=2"],
  ["0.1 money, 0.2 money", "money=0.3"],
  ["1000000000000 money", "money=1000000000000"],
])("the price %j is read and stored", (written, stored) => {
  const fields = fieldsOf(`price: ${written}`);
  const price = readPrice(fields, "price", materials);
  expect([encodePrice(price), price.isFaulty, fields.findings]).toEqual([stored, false, []]);
  expect(decodePrice(stored)).toEqual(price);
});

test.each([
  "500",
  "1,500 money",
  "1.500 money",
  "9,99 money",
  "0,50 money",
  "5 levels, 0,5 money",
  "free, 5 levels",
  "1.500.00 money",
  "-5 money",
  "1e3 money",
  "5k money",
  "$500",
  "diamond",
  "1.5 diamond",
  "3000 diamond",
  "100 xp",
  "DIAMOND,16",
  "10 levels 16 diamond",
  "{ money: 500 }",
])("the price %j is a mistake, and sells nothing", (written) => {
  const fields = fieldsOf(`price: ${written}`);
  expect(readPrice(fields, "price", materials).isFaulty).toBe(true);
  fields.reportUnknownKeys("mistake");
  expect(fields.findings.map(({ severity }) => severity)).toContain("mistake");
});

test("the shipped levels are the defaults, and need no other plugin", () => {
  const shipped = borderOf(shippedText("config.yml"));
  expect(shipped).toEqual(borderOf(""));
  expect(shipped.levels.map(({ size }) => size)).toEqual([64, 96, 128, 160, 192, 224, 256]);
  expect(shipped.levels.filter(({ price }) => price.money > 0)).toEqual([]);
});

test.each([
  ["increment: 10", [64, 74, 84, 94, 104, 114, 124]],
  ["levels: { 1: { size: 500 } }", [500]],
  ["levels: { 3: { increment: 2, price: 0 }, 2: { size: 100, price: 0 }, 4: { price: 0 } }", [64, 100, 102, 134]],
])("%s gives the sizes %j", (text, sizes) => {
  expect(borderOf(`border: { ${text} }`).levels.map(({ size }) => size)).toEqual(sizes);
});

test.each([
  ["1: { size: 65 }", "size must be an even number"],
  ["2: { size: 64, price: free }", "from 66 to"],
  ["2: { size: 80, increment: 16, price: free }", "both a size and an increment"],
  ["3: { price: free }", "Level 3 is there, but level 2 is not"],
  ["2: { size: 80 }", "Level 2 has no price"],
  ["2: { price: }", "Level 2 has no price"],
  ["2: 128", "must be a section"],
  ["0: { size: 32 }", "There is no key border.levels.0.size"],
  ["1: { price: 5 levels }", "There is no key border.levels.1.price"],
])("the levels { %s } are refused", async (text, reason) => {
  const reply = await new FakeServer().start().configure(`border: { levels: { ${text} } }`);
  expect(reply).toContain(reason);
  expect(reply).toContain("Nothing was reloaded");
});

test("a misspelt item is a warning, with the likely name", async () => {
  const reply = await new FakeServer().start().configure("border: { levels: { 2: { price: 2 bels } } }");
  expect(reply).toContain("names bels, which this server does not have. Did you mean bell?");
});

test("bounds hold as many blocks as their size", () => {
  const bounds = new Bounds(-1000, 8, 64);
  const inside = Array.from({ length: 200 }, (_, step) => step - 1100).filter((x) => bounds.contains(x, 8));
  expect([inside.length, inside[0], inside.at(-1)]).toEqual([64, -1032, -969]);
  expect([bounds.distanceOutside(-1000, 39.9), bounds.distanceOutside(-1035, 50)]).toEqual([0, 10]);
});
