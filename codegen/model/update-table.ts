import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { nmsTablePath } from "./nms.ts";
import { tablePath } from "./table-file.ts";
import { mergeTables } from "./table-merge.ts";

const source = process.argv.at(2);
if (source && existsSync(source)) {
  writeFileSync(tablePath(), mergeTables(source));
  writeFileSync(nmsTablePath(), readFileSync(join(source, "..", "nms.tsv")));
  console.log(`Wrote ${tablePath()} and ${nmsTablePath()}`);
} else {
  console.error(`${source ? `${source} does not exist. ` : ""}Name the folder that holds one .tsv table a version.`);
  process.exitCode = 1;
}
