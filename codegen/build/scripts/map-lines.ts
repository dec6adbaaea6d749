// Gradle runs this between javac and the jar.
import { readFileSync } from "node:fs";
import type { LineMap } from "../class-lines.ts";
import { mapClassLines } from "../java-program.ts";

const [mapFile, classDirectory] = process.argv.slice(2);
mapClassLines(JSON.parse(readFileSync(mapFile, "utf8")) as LineMap[], classDirectory);
