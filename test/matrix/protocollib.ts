import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { strToU8, zipSync } from "fflate";
import { listFiles } from "../../codegen/build/files.ts";
import { javac } from "../../codegen/build/jdk.ts";
import { stubsOf } from "../../codegen/sandbox/build.ts";
import { cachedStep } from "../../codegen/sandbox/cache.ts";

const SOURCES = join(import.meta.dirname, "protocollib");
const LATER_PART = /\/\/ From ([\d.]+):[^]*?\/\/ End\./g;

/** The stand-in for one release of ProtocolLib, without the members that came later. */
export function protocolLib(release: string): string {
  const sources = listFiles(SOURCES, ".java");
  const stubs = stubsOf("spigot-1.16.5");
  const folder = cachedStep(`protocollib-${release}`, [...sources, import.meta.filename], [stubs], (staging) => {
    const files = sources.map((source) => {
      const file = join(staging, "src", relative(SOURCES, source));
      const text = readFileSync(source, "utf8").replaceAll(LATER_PART, (part, from) => (release < from ? "" : part));
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
      return file;
    });
    const outputDirectory = join(staging, "classes");
    javac({ files, outputDirectory, classPath: [stubs] });
    const entries = listFiles(outputDirectory).map((file) => [
      relative(outputDirectory, file).replaceAll("\\", "/"),
      readFileSync(file),
    ]);
    const description = { name: "ProtocolLib", version: release, main: "com.comphenix.protocol.ProtocolLib" };
    const pluginYml = strToU8(JSON.stringify({ ...description, load: "STARTUP", "api-version": "1.13" }));
    writeFileSync(
      join(staging, "ProtocolLib.jar"),
      zipSync({ ...Object.fromEntries(entries), "plugin.yml": pluginYml }),
    );
  });
  return join(folder, "ProtocolLib.jar");
}
