import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkPluginYml, readYaml, YamlFile } from "../../codegen/build/yaml-checks.ts";
import { scratchDirectory } from "../model/support.ts";

const path = join(scratchDirectory(), "plugin.yml");
const good = 'name: Demo\nversion: "1.0"\nmain: demo.Main\napi-version: "1.16"\n';

function read(bytes: Buffer) {
  writeFileSync(path, bytes);
  return readYaml(path, "plugin.yml");
}

test("the project's own plugin.yml passes, and reads the same however an editor saved it", () => {
  const text = `${readFileSync(new URL("../../plugin.yml", import.meta.url), "utf8").replaceAll("\r", "")}# 世界\n`;
  checkPluginYml(text, "dev.charmingrealm.bukkit.CharmingRealm");
  const variants = [`\uFEFF${text}`, text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r")];
  for (const variant of variants) expect(read(Buffer.from(variant))).toBe(text);
  expect(read(Buffer.from(`\uFEFF${text}`, "utf16le"))).toBe(text);
});

test("a file in a legacy code page is refused at its line", () => {
  expect(() => read(Buffer.from(`${good}author: José\n`, "latin1"))).toThrow("plugin.yml:5: this line is not UTF-8");
});

test.each([
  ["", "1:1: expected a mapping"],
  [good.replace("demo.Main", "demo.Other"), "3:7: main must be demo.Main"],
  [good.replace('"1.16"', "1.20"), "4:14: api-version must be a quoted version"],
  [good.replace('"1.16"', '"1.16.5"'), "4:14: api-version must be a quoted version without a patch number"],
  [good.replace('"1.0"', "1.10"), "2:10: version must be a string"],
  [good.replace("Demo", "My/Demo"), "1:7: name must be"],
  [`${good}name: Again\n`, "5:1: Map keys must be unique"],
  [`${good}comands: {}\n`, '5:10: servers do not know the key "comands"'],
  [`${good}commands: [a]\n`, "5:11: commands must be a mapping"],
  [`${good}commands:\n  "a:b": {}\n`, '6:10: the command "a:b" has a colon'],
  [`${good}permissions:\n  a.b:\n    default: maybe\n`, "7:14: default must be"],
])("plugin.yml: %#", (text, error) => {
  expect(() => checkPluginYml(text, "demo.Main")).toThrow(`plugin.yml:${error}`);
});

test("a plugin needs a main class", () => {
  expect(() => checkPluginYml(good, undefined)).toThrow("no class extends JavaPlugin");
});

test("a shipped file's syntax error names its line", () => {
  expect(() => new YamlFile("config.yml", "a:\n\tb: 1\n")).toThrow(/^config\.yml:2:1: Tabs/);
});
