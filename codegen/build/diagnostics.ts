import type { CompileResult } from "../compiler/api.ts";
import { formatDiagnostics } from "../compiler/index.ts";

/** Prints any diagnostics to standard error, and returns whether there were none. */
export function isAccepted({ diagnostics }: CompileResult): boolean {
  if (diagnostics.length === 0) return true;
  process.stderr.write(formatDiagnostics(diagnostics, { color: process.stderr.isTTY && process.stderr.hasColors() }));
  return false;
}
