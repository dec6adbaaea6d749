import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { readFolder } from "../build/jar-file.ts";
import { UserError } from "../build/user-error.ts";
import { packageRoot } from "../paths.ts";
import { ProjectBuilder } from "../project/builder.ts";
import { readProject } from "../project/project.ts";
import { progress } from "./progress.ts";

/** Makes a project from the files of codegen/starter/. */
export function init(path: string, { from = `file:${packageRoot()}` }: { from?: string }): number {
  const directory = resolve(path);
  if (existsSync(directory) && !statSync(directory).isDirectory()) throw new UserError(`${path} is a file.`);
  const words = basename(directory)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .match(/[A-Za-z][A-Za-z0-9]*/g) ?? ["my", "plugin"];
  const name = words.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
  const values: Record<string, string> = {
    name,
    // The prefix keeps it from being one of Java's keywords.
    "java-package": `com.example.plugin_${name.toLowerCase()}`,
    "npm-name": words.join("-").toLowerCase(),
    source: JSON.stringify(from),
  };
  const files = [...readFolder(join(packageRoot(), "codegen", "starter"))].map(([template, bytes]) => ({
    // npm would take a real .gitignore or package.json there for its own.
    file: join(directory, template.replace(/\.template$/, "").replace(/^gitignore$/, ".gitignore")),
    text: Buffer.from(bytes)
      .toString()
      .replace(/\{\{([\w-]+)\}\}/g, (_, key: string) => values[key]),
  }));
  const taken = files.find(({ file }) => existsSync(file));
  if (taken !== undefined) throw new UserError(`${taken.file} exists already, so nothing was written.`);
  for (const { file, text } of files) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  new ProjectBuilder(readProject(directory), progress);
  console.log(
    `Made ${name}. Next:\n  cd ${/^[\w./-]+$/.test(path) ? path : `"${path}"`}\n  npm install\n  npm run dev`,
  );
  return 0;
}
