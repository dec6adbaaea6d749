import { join } from "node:path";
import { listFiles } from "../../codegen/build/files.ts";
import { javaEnvironment, stubsJar } from "../../codegen/build/java-environment.ts";
import { javac } from "../../codegen/build/jdk.ts";
import { writePluginJar } from "../build/plugin-files.ts";

const PLUGIN_YML = `{ name: PlaceholderAPI, version: "1", main: me.clip.placeholderapi.PlaceholderAPI,
  api-version: "1.16", commands: { parse: {} } }`;

export function buildPlaceholderApi(directory: string): string {
  const classes = join(directory, "placeholderapi-classes");
  const files = listFiles(join(import.meta.dirname, "placeholderapi"), ".java");
  javac({ files, outputDirectory: classes, classPath: [stubsJar(javaEnvironment())] });
  return writePluginJar(join(directory, "PlaceholderAPI.jar"), PLUGIN_YML, classes);
}
