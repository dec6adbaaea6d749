import { isAccepted } from "../build/diagnostics.ts";
import { writeJavaSources } from "../build/java-program.ts";
import { compileProgram } from "./program.ts";

export function emit(path: string, outDirectory: string): number {
  const program = compileProgram(path);
  if (!isAccepted(program)) return 1;
  writeJavaSources(program.files, outDirectory);
  return 0;
}
