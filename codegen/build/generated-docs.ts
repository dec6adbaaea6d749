import { CATALOGUE, type DiagnosticKind } from "../compiler/diagnostics/catalogue.ts";

const SECTIONS = { RC1: "The language", RC2: "Java and the server", RC3: "Threads" };

/** The text of each generated page, by its path from the package's root. */
export function generatedDocs(): Record<string, string> {
  return { "docs/diagnostics.md": diagnosticsPage() };
}

function diagnosticsPage(): string {
  const sections = Object.entries(SECTIONS).flatMap(([prefix, title]) => [
    `## ${title}`,
    "",
    "| Code | Error | What to do |",
    "|---|---|---|",
    ...Object.values(CATALOGUE)
      .filter(({ code }) => code.startsWith(prefix))
      .map(row),
    "",
  ]);
  return [
    "<!-- Generated from codegen/compiler/diagnostics/catalogue.ts by `npm run docs`. Do not edit. -->",
    "",
    "# Diagnostics",
    "",
    "A refusal has a fixed code, which here links to a program that causes it. A run shows all of its errors together.",
    "TypeScript's own keep their `TS` codes; while there is one, only the refusals that the syntax shows are looked for.",
    "",
    ...sections,
  ].join("\n");
}

function row({ code, message, suggestion }: DiagnosticKind): string {
  const cells = [
    `[${code}](../test/compiler/diagnostics/${code}.ts)`,
    message.replace(/(?<=\w)\{\d\}/g, "").replace(/\{\d\}/g, "…"),
    suggestion,
  ];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}
