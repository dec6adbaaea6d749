import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { strToU8, zipSync } from "fflate";
import { afterAll } from "vitest";
import { listFiles } from "../../codegen/build/files.ts";
import { javac } from "../../codegen/build/jdk.ts";
import { jdkModel, writeStubs } from "../../codegen/model/index.ts";
import { killServers, type TestServer } from "../support/server.ts";

const SOURCES = join(import.meta.dirname, "probe");

/** A folder for the importing test file, removed after its servers have ended. */
export const scratch = mkdtempSync(join(tmpdir(), "sandbox-test-"));
afterAll(async () => {
  await killServers();
  rmSync(scratch, { recursive: true, force: true });
});

let classes: Record<string, Uint8Array> | undefined;

/** Packs the probe plugin, with its plugin.yml passed through `edit`. */
export function probeJar(edit = (pluginYml: string) => pluginYml): string {
  const pluginYml = edit(readFileSync(join(SOURCES, "plugin.yml"), "utf8"));
  const jar = join(mkdtempSync(join(scratch, "jar-")), "probe.jar");
  classes ??= compile();
  writeFileSync(jar, zipSync({ ...classes, "plugin.yml": strToU8(pluginYml), "texts/a.txt": strToU8("packed") }));
  return jar;
}

/** Runs one of the probe's trials from the console, and returns its outcome. */
export async function probe(server: TestServer, words: string): Promise<string> {
  const marker = `: ${words.split(" ")[0]} -> `;
  const line = await server.command(`probe ${words}`, marker);
  return line.slice(line.indexOf(marker) + marker.length);
}

/** The events that the probe hears during `act`. */
export async function eventsDuring(server: TestServer, act: () => Promise<unknown>): Promise<string[]> {
  const from = server.log.lines.length;
  await act();
  // Its answer comes after all that was logged before.
  await probe(server, "loaded world");
  return server.log.lines.slice(from).flatMap((line) => /\[Probe\] event (.*)/.exec(line)?.slice(1) ?? []);
}

function compile(): Record<string, Uint8Array> {
  const outputDirectory = join(scratch, "classes");
  const classPath = [writeStubs(jdkModel(), "spigot-1.20.1", scratch)];
  javac({ files: listFiles(SOURCES, ".java"), outputDirectory, classPath, flags: ["-Xlint:all", "-Werror"] });
  const files = listFiles(outputDirectory).filter((file) => !file.endsWith("$Absent.class"));
  return Object.fromEntries(
    files.map((file) => [relative(outputDirectory, file).replaceAll("\\", "/"), readFileSync(file)]),
  );
}
