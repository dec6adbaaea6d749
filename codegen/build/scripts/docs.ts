import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../paths.ts";
import { generatedDocs } from "../generated-docs.ts";

for (const [path, text] of Object.entries(generatedDocs())) {
  writeFileSync(join(packageRoot(), path), text);
  console.log(`Wrote ${path}`);
}
