import { join, relative } from "node:path";
import { writeJar } from "../build/jar-file.ts";
import { ProjectBuilder } from "../project/builder.ts";
import { readProject } from "../project/project.ts";
import { progress } from "./progress.ts";

export function build(): number {
  const project = readProject(process.cwd());
  const { name, bytes } = new ProjectBuilder(project, progress).build(progress);
  const jar = writeJar(join(project.directory, "dist", `${name}-${project.version}.jar`), bytes);
  console.log(`Wrote ${relative(process.cwd(), jar)}`);
  return 0;
}
