import { resolve } from "node:path";
import { inScratchDirectory } from "../build/files.ts";
import { buildRelease } from "../build/plugin-jar.ts";
import { progress } from "./progress.ts";

export function plugin(outDirectory: string): number {
  const files = inScratchDirectory((workDirectory) =>
    buildRelease({ workDirectory, outDirectory: resolve(outDirectory), progress }),
  );
  for (const file of files) console.log(`Wrote ${file}`);
  return 0;
}
