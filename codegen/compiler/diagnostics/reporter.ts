import type { Diagnostic } from "../api.ts";
import { lineOf, type Span } from "../ir/program.ts";
import { CATALOGUE, type DiagnosticName } from "./catalogue.ts";

/** Collects a run's diagnostics, so that all are shown together. */
export class Reporter {
  private readonly found = new Map<string, Diagnostic>();

  report(name: DiagnosticName, span: Span, ...details: string[]): void {
    const { code, message, suggestion } = CATALOGUE[name];
    const text = message.replace(/\{(\d)\}/g, (_, index: string) => details[Number(index)]);
    this.add(code, text, span, suggestion);
  }

  add(code: string, message: string, span: Span, suggestion?: string): void {
    const { path, text, lineStarts } = span.source;
    const line = lineOf(span);
    const lineText = text.slice(lineStarts[line - 1], lineStarts[line]).replace(/[\r\n]+$/, "");
    const column = span.start - lineStarts[line - 1] + 1;
    const length = Math.max(1, Math.min(span.end - span.start, lineText.length - column + 1));
    const diagnostic = { code, message, suggestion, file: path, line, column, length, lineText };
    this.found.set(`${path}:${span.start}:${code}`, diagnostic);
  }

  /** Gives a function that takes back all that is reported from now on. */
  checkpoint(): () => void {
    const kept = new Set(this.found.keys());
    return () => this.found.forEach((_, key) => kept.has(key) || this.found.delete(key));
  }

  get isClean(): boolean {
    return this.found.size === 0;
  }

  get diagnostics(): Diagnostic[] {
    return [...this.found.values()].sort(
      (a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line || a.column - b.column,
    );
  }
}
