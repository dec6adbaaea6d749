import { existsSync, writeFileSync } from "node:fs";
import { tablePath } from "./table-file.ts";
import { mergeTables } from "./table-merge.ts";

const source = process.argv.at(2);
if (source && existsSync(source)) {
  writeFileSync(tablePath(), mergeTables(source));
  console.log(`Wrote ${tablePath()}`);
} else {
  console.error(`${source ? `${source} does not exist. ` : ""}Name the folder that holds one .tsv table a version.`);
  process.exitCode = 1;
}
