import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ts } from "ts-morph";
import { packageRoot } from "../codegen/paths.ts";
import { PROGRAM_SIZES } from "./programs.ts";

const LIBRARY_NAMES = new Set([
  ...[Array, String, Map, Error].flatMap((each) => Object.getOwnPropertyNames(each.prototype)),
  "value",
]);

const read = (path: string): string => readFileSync(join(packageRoot(), "bench", path), "utf8");

/**
 * Writes a program of at least `lines` lines, and gives its entry file and its true size. Each folder has a service and
 * three of the benchmark programs. All share one base class, and the folders import each other in a tree.
 */
export function writeProgram(directory: string, lines: number): { entry: string; lines: number } {
  let written = 0;
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
    written += text.split("\n").length - 1;
  };
  const [framework, random] = [read("templates/framework.ts"), read("programs/random.ts")];
  write("framework.ts", framework);
  write("random.ts", random);
  const programs = Object.keys(PROGRAM_SIZES);
  const usePlugin = (path: string): string => `import type { Plugin } from "${path}/framework.ts";`;
  let count = 0;
  for (; written < lines; count++) {
    const copy = (path: string, name: string): void =>
      write(`part${count}/${name}.ts`, renamed(read(path), count, framework + random).replace('"./', '"../'));
    const chosen = [0, 1, 2].map((offset) => programs[(count * 3 + offset) % programs.length]);
    copy("templates/service.ts", "service");
    for (const name of chosen) copy(`programs/${name}.ts`, name);
    const index = [
      usePlugin(".."),
      `import { start } from "./service.ts";`,
      ...chosen.map((name) => `import { run as ${name} } from "./${name}.ts";`),
      ...(count > 0 ? [`import { report as parent } from "../part${count >> 1}/index.ts";`] : []),
      `export async function report(plugins: Plugin[], size: number): Promise<string[]> {`,
      `  await start(plugins);`,
      `  const own = [${chosen.map((name) => `${name}(size)`).join(", ")}];`,
      `  return ${count > 0 ? "own.concat(await parent(plugins, size - 1))" : "own"};`,
      `}\n`,
    ];
    write(`part${count}/index.ts`, index.join("\n"));
  }
  const parts = Array.from({ length: count }, (_, index) => `part${index}`);
  const main = [
    usePlugin("."),
    ...parts.map((part) => `import { report as ${part} } from "./${part}/index.ts";`),
    "const plugins: Plugin[] = [];",
    `for (const report of [${parts.join(", ")}]) report(plugins, 1).then((lines) => console.log(lines));`,
    "for (const plugin of plugins) console.log(plugin.title, plugin.describe());\n",
  ];
  write("main.ts", main.join("\n"));
  return { entry: join(directory, "main.ts"), lines: written };
}

/** Numbers every type and two members in three, so that shapes differ and yet some names recur all over. */
function renamed(text: string, copy: number, shared: string): string {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const isType = ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
    const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
    const name = isType || isMember ? (node.name as ts.Identifier | undefined)?.text : undefined;
    const isFree = name && !LIBRARY_NAMES.has(name) && !new RegExp(`\\b${name}\\b`).test(shared);
    if (isFree && (isType || (name.length + copy) % 3 > 0)) names.add(name);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("copy.ts", text, ts.ScriptTarget.Latest));
  return text.replaceAll(/\w+/g, (word) => (names.has(word) ? `${word}${copy}` : word));
}
