import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readJar } from "../../codegen/build/jar-file.ts";
import { jdkTool } from "../../codegen/build/jdk.ts";
import { apiJar } from "../../codegen/build/plugin-api.ts";
import { packageRoot } from "../../codegen/paths.ts";
import { builtPlugin } from "../build/built-plugin.ts";
import { run } from "./projects.ts";

const names = [...readJar(apiJar()).keys()];
const classes = names.filter((name) => name.endsWith(".class")).map((name) => name.replace(".class", ""));

function signaturesIn(jar: string) {
  const listing = run(packageRoot(), jdkTool("javap"), "-protected", "-cp", jar, ...classes.toSorted());
  return listing.replace(/^Compiled from.*\n/gm, "").replaceAll("dev.charmingrealm.api.", "");
}

test("the API is as listed; a line of the list may be added, and never changed or removed", async () => {
  await expect(signaturesIn(apiJar())).toMatchFileSnapshot(join(packageRoot(), "plugin-api", "signatures.txt"));
});

test("the plugin has all of it, and the API jar has its sources", () => {
  expect(signaturesIn(builtPlugin())).toBe(readFileSync(join(packageRoot(), "plugin-api", "signatures.txt"), "utf8"));
  expect(names).toEqual(expect.arrayContaining(classes.map((name) => `src/${name}.java`)));
});
