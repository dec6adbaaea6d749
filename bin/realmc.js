#!/usr/bin/env node
import { importBundled } from "./bundle.js";

const { main } = await importBundled("codegen/cli/main.ts");
process.exitCode = await main(process.argv.slice(2), importBundled);
