import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { packageRoot } from "../../codegen/paths.ts";

const eslint = new ESLint({ cwd: packageRoot() });

test.each([
  ["core/realm", "java:java.util", false],
  ["core/realm", "charming-realm/kit", false],
  ["core/realm", "../../bukkit/worlds.ts", false],
  ["core", "../storage/sql.ts", false],
  ["core", "../api/events.ts", false],
  ["core/realm", "../ports.ts", true],
  ["storage", "java:org.bukkit", false],
  ["storage", "../core/ports.ts", true],
  ["api", "../bukkit/worlds.ts", false],
  ["bukkit", "../storage/sql.ts", true],
])("%s importing %s is allowed: %s", async (folder, path, isAllowed) => {
  const [{ messages }] = await eslint.lintText(`export * from "${path}";\n`, { filePath: `plugin-src/${folder}/x.ts` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : ["no-restricted-imports"]);
});
