import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packageRoot } from "../../codegen/paths.ts";
import { Fields } from "../../plugin-src/core/config/fields.ts";
import { SHIPPED_MENUS } from "../../plugin-src/core/menus/files/menu-files.ts";
import { SETTINGS } from "../../plugin-src/core/rules/catalogue.ts";
import { LOCALE_FILES, shippedText, yamlFile } from "./settings-files.ts";

/** Each key with its placeholders. */
function outline(name: string) {
  const fields = new Fields(yamlFile(name, shippedText(name)));
  expect(fields.findings).toEqual([]);
  return fields.paths.map((key) => [key, [...new Set(fields.text(key)!.match(/\{[\w-]+\}/g))].sort()] as const);
}

const english = outline("locales/en.yml");

test.each(LOCALE_FILES.slice(1))("%s has every key and every placeholder of the English, and no other", (name) => {
  expect(outline(name)).toEqual(english);
});

test("the type of message keys is that of the English file", async () => {
  const source = [
    "/** The keys of resources/locales/en.yml. After changing those, run `npx vitest run test/core -u`. */",
    "export type MessageKey =",
    ...english.map(([key]) => `  | "${key}"`),
  ];
  await expect(`${source.join("\n")};\n`).toMatchFileSnapshot("../../plugin-src/core/messages/keys.ts");
});

test("every message is used", () => {
  const source = readdirSync(join(packageRoot(), "plugin-src"), { recursive: true, withFileTypes: true })
    .filter(({ name }) => name.endsWith(".ts") && name !== "keys.ts")
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name), "utf8"))
    .join();
  const menus = SHIPPED_MENUS.map((menu) => shippedText(`menus/${menu}.yml`)).join();
  const presets = Object.keys(parse(shippedText("presets.yml")));
  const labelled = [...SETTINGS.flatMap(({ name, type }) => [name, ...type.words]), ...presets].map(
    (word) => `label.${word}`,
  );
  expect(english.map(([key]) => key)).toEqual(expect.arrayContaining(labelled.filter((key) => !/\d/.test(key))));
  const isUsed = (key: string) =>
    labelled.includes(key) ||
    menus.includes(`: ${key}\n`) ||
    source.includes(`"${key}"`) ||
    (source.includes(`\`${key.split(".")[0]}.\${`) && source.includes(`"${key.split(".")[1]}"`));
  expect(english.map(([key]) => key).filter((key) => !isUsed(key))).toEqual([]);
});
