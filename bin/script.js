// Runs one of the project's TypeScript scripts: node bin/script.js bench/run.ts [arguments]
import { importBundled } from "./bundle.js";

const [entry] = process.argv.splice(2, 1);
await importBundled(entry);
