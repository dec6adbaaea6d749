import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Case {
  readonly group: string;
  readonly name: string;
  /** By relative path. The entry is `main.ts`. */
  readonly files: Record<string, string>;
}

/**
 * A file holds many programs, each after a line `// case: name`, or else is one program. Within a program,
 * `// file: name.ts` starts another module.
 */
export function parseCases(group: string, text: string): Case[] {
  const [, ...parts] = text.split(/^\/\/ case: (.*)\r?\n/m);
  if (parts.length === 0) return [{ group, name: "program", files: parseFiles(text) }];
  return parts.flatMap((name, index) =>
    index % 2 === 0 ? [{ group, name, files: parseFiles(parts[index + 1]) }] : [],
  );
}

function parseFiles(text: string): Record<string, string> {
  const [main, ...parts] = text.split(/^\/\/ file: (.*)\r?\n/m);
  const files = { "main.ts": main };
  for (let index = 0; index < parts.length; index += 2) files[parts[index]] = parts[index + 1];
  return files;
}

/** `filter` is a comma-separated list of the starts of group names, such as `library/array`. */
export function readCases(directory: string, filter = ""): Case[] {
  const paths = readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".ts"));
  return paths
    .sort()
    .map((path) => ({ path, group: path.replaceAll("\\", "/").slice(0, -".ts".length) }))
    .filter(({ group }) => filter.split(",").some((start) => group.startsWith(start)))
    .flatMap(({ path, group }) => parseCases(group, readFileSync(join(directory, path), "utf8")));
}
