import { isAbsolute, relative } from "node:path";
import type { Diagnostic } from "../api.ts";

const FRAME_WIDTH = 140;

export function formatDiagnostics(diagnostics: readonly Diagnostic[], options: { color: boolean }): string {
  const paint = (style: number, text: string): string => (options.color ? `\u001b[${style}m${text}\u001b[0m` : text);
  const blocks = diagnostics.map((diagnostic) => {
    const { line, column, code, message, suggestion } = diagnostic;
    const gutter = " ".repeat(String(line).length);
    const from = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
    const shown = diagnostic.lineText.slice(from, from + FRAME_WIDTH + 20);
    const indent = shown.slice(0, column - 1 - from).replace(/[^\t]/g, " ");
    const underline = "^".repeat(Math.max(1, Math.min(diagnostic.length, shown.length - indent.length)));
    return [
      `${displayPath(diagnostic.file)}:${line}:${column}: ${paint(31, `error ${code}`)}: ${message}`,
      `  ${line} | ${shown}`,
      `  ${gutter} | ${indent}${paint(31, underline)}`,
      ...(suggestion ? [`  ${gutter} = ${paint(36, suggestion)}`] : []),
    ].join("\n");
  });
  return `${blocks.join("\n\n")}\n\n${diagnostics.length} ${diagnostics.length === 1 ? "error" : "errors"}\n`;
}

function displayPath(file: string): string {
  const nearby = relative(process.cwd(), file);
  return nearby.startsWith("..") || isAbsolute(nearby) ? file : nearby;
}
