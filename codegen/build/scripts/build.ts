import { relative } from "node:path";
import { Command } from "commander";
import { exitStatusOf } from "../exit-status.ts";
import { buildRelease } from "../plugin-jar.ts";
import { writeEditorTypings } from "../java-environment.ts";

process.exitCode = await exitStatusOf(() => {
  const options = new Command("npm run build --")
    .option("--api-jar <JAR>", "compile against a real spigot-api jar instead of the stubs")
    .option("--java-lines", "show Java lines in stack traces instead of TypeScript lines")
    .exitOverride()
    .parse()
    .opts<{ apiJar?: string; javaLines?: boolean }>();
  writeEditorTypings();
  const files = buildRelease({ ...options, progress: (step) => console.error(step) });
  for (const file of files) console.log(`Wrote ${relative(process.cwd(), file)}`);
  return 0;
});
