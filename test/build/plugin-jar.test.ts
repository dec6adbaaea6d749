import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { type Entries, readFolder, readJar } from "../../codegen/build/jar-file.ts";
import { apiJar } from "../../codegen/build/plugin-api.ts";
import { API_JAR_NAME, buildPlugin, buildRelease } from "../../codegen/build/plugin-jar.ts";
import { usedRuntimeClasses } from "../../codegen/build/runtime-pruning.ts";
import { runtimeClasses } from "../../codegen/build/runtime.ts";
import { packageVersion } from "../../codegen/build/version.ts";
import { nmsRevisions } from "../../codegen/model/index.ts";
import { scratchDirectory } from "../model/support.ts";
import { builtPlugin } from "./built-plugin.ts";

const scratch = scratchDirectory();
let entries: Map<string, Buffer>;
let classes: string[];

const modulesOf = (jar: Entries) =>
  [...new Set([...jar.keys()].flatMap((name) => /\/nms\/(\w+)\//.exec(name)?.[1] ?? []))].sort();

beforeAll(() => {
  entries = new Map([...readJar(builtPlugin())].map(([name, bytes]) => [name, Buffer.from(bytes)]));
  classes = [...entries.keys()].filter((name) => name.endsWith(".class"));
});

test("the jar is named after the version, and its plugin.yml names a class in it", () => {
  expect(basename(builtPlugin())).toBe(`CharmingRealm-${packageVersion()}.jar`);
  const plugin = parse(entries.get("plugin.yml")!.toString());
  expect(plugin).toMatchObject({ name: "CharmingRealm", version: packageVersion(), "api-version": "1.16" });
  expect(entries.get(`${plugin.main.replaceAll(".", "/")}.class`)?.includes("CharmingRealm.ts")).toBe(true);
});

test("every class is for Java 8 or older and in our own package, so no stub is inside", () => {
  expect(classes).toContain("dev/charmingrealm/runtime/EventLoop.class");
  expect(classes.filter((name) => !name.startsWith("dev/charmingrealm/"))).toEqual([]);
  expect(Math.max(...classes.map((name) => entries.get(name)!.readUInt16BE(6)))).toBe(52);
});

test.each([
  ["net/kyori", "kyori/adventure/text/minimessage/ParsingException"],
  ["org/snakeyaml", "snakeyaml/v2/exceptions/YamlEngineException"],
])("%s is relocated, and nothing refers to its old name", (oldPackage, movedException) => {
  expect(classes).toContain(`dev/charmingrealm/lib/${movedException}.class`);
  expect(classes.filter((name) => entries.get(name)!.includes(oldPackage))).toEqual([]);
});

test("a class of the runtime goes in if our own classes lead to it, and only then", () => {
  const runtime = readFolder(runtimeClasses());
  const usedBy = (name: string) => [
    ...usedRuntimeClasses(runtime, [entries.get(`dev/charmingrealm/${name}.class`)!]).keys(),
  ];
  expect(usedBy("core/Lifecycle")).toContain("dev/charmingrealm/runtime/JsPromise.class");
  expect(usedBy("nms/Border")).toEqual([]);
});

test("the universal jar has every adapter", () => {
  expect(modulesOf(entries)).toEqual(["arclight", "protocollib", ...nmsRevisions().keys()]);
});

describe("a release, built in another folder and time zone", () => {
  const outDirectory = join(scratch, "out folder");
  const name = (minecraft?: string) => `CharmingRealm-${packageVersion()}${minecraft ? `-mc${minecraft}` : ""}.jar`;
  const editions = [
    ["1.16.5", "v1_16_R3"],
    ["1.17.1", "v1_17_R1"],
    ["1.18.2", "v1_18_R2"],
    ["1.19.2", "v1_19_R1"],
    ["1.19.3", "v1_19_R2"],
    ["1.19.4", "v1_19_R3"],
    ["1.20.1", "v1_20_R1"],
  ];
  const versions = [undefined, ...editions.map(([minecraft]) => minecraft)];
  let expected: Buffer[];

  beforeAll(() => {
    expected = versions.map((minecraft) => readFileSync(builtPlugin(minecraft)));
    vi.stubEnv("TZ", "Pacific/Chatham");
    buildRelease({ workDirectory: join(scratch, "work folder"), outDirectory });
  });

  test("has the same bytes, and at most 3 MB in each jar", () => {
    expect(readdirSync(outDirectory).sort()).toEqual([...versions.map(name), API_JAR_NAME, "SHA256SUMS"].sort());
    const jars = versions.map((minecraft) => readFileSync(join(outDirectory, name(minecraft))));
    expect(jars.map((jar, index) => jar.equals(expected[index]))).toEqual(versions.map(() => true));
    expect(Math.max(...jars.map(({ length }) => length))).toBeLessThanOrEqual(3_000_000);
  });

  test("lists each jar's checksum as sha256sum does", () => {
    const names = [...versions.map(name), API_JAR_NAME];
    const sums = [...expected, readFileSync(apiJar())].map(
      (jar, index) => `${createHash("sha256").update(jar).digest("hex")}  ${names[index]}\n`,
    );
    expect(readFileSync(join(outDirectory, "SHA256SUMS"), "utf8")).toBe(sums.join(""));
  });

  test.each(editions)("has a jar for %s whose only revision is %s", (minecraft, revision) => {
    const jar = readJar(join(outDirectory, name(minecraft)));
    expect(modulesOf(jar)).toEqual(["arclight", "protocollib", revision]);
    expect([...entries.keys()].filter((entry) => !jar.has(entry) && !entry.includes("/nms/v1_"))).toEqual([]);
  });
});

test("a missing API jar is named", () => {
  expect(() => buildPlugin({ apiJar: "no-such.jar" })).toThrow("no-such.jar does not exist.");
});
