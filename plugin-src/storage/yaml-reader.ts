import { Files, type Path } from "java:java.nio.file";
import type { Optional } from "java:java.util";
import { LoadSettings } from "java:org.snakeyaml.engine.v2.api";
import { Compose } from "java:org.snakeyaml.engine.v2.api.lowlevel";
import {
  ComposerException,
  type Mark,
  MarkedYamlEngineException,
  ReaderException,
  YamlEngineException,
} from "java:org.snakeyaml.engine.v2.exceptions";
import { MappingNode, type Node, ScalarNode, SequenceNode } from "java:org.snakeyaml.engine.v2.nodes";
import { CoreSchema } from "java:org.snakeyaml.engine.v2.schema";
import type { JavaArray } from "java:realmc";
import { languageOfFile } from "../core/config/locales.ts";
import { repairYaml } from "../core/config/repair.ts";
import type { Finding, YamlEntry, YamlFile, YamlNode } from "../core/config/yaml-file.ts";
import { type Message, message } from "../core/messages/message.ts";
import { reasonOf } from "./folders.ts";
import { decodeText } from "./text-encoding.ts";

const CODE_PAGES: Readonly<Record<string, readonly string[] | undefined>> = {
  "zh-cn": ["GBK"],
  "zh-tw": ["Big5", "GBK"],
};
/** After these faults the parser runs on past the line that caused them. */
const FAULT_AT_START = /quoted scalar|simple key|flow (sequence|mapping)/;
/** The parser gives it for any character that cannot start a value, such as `%` or `@`. */
const INDENTATION_ADVICE = /\. \(Do not use .* for indentation\)/;

/** Whatever is wrong with the bytes becomes a finding. */
export function readYaml(name: string, bytes: JavaArray<number>, codePages: readonly string[] = []): YamlFile {
  const decoded = decodeText(bytes, CODE_PAGES[languageOfFile(name) ?? ""] ?? codePages);
  switch (decoded.kind) {
    case "certain":
      return parseYaml(name, decoded.text, []);
    case "guessed": {
      const text = message("file.guessed-encoding", { encoding: decoded.encoding });
      return parseYaml(name, decoded.text, [{ severity: "warning", file: name, line: decoded.line, text }]);
    }
    case "invalid":
      return unusableFile(name, decoded.line, message("file.wrong-encoding", { encoding: decoded.encoding }));
    case "unsupported":
      return unusableFile(name, 1, message("file.unknown-encoding", { encoding: decoded.encoding }));
  }
}

export function readYamlFile(file: Path, name: string, mostBytes: number, codePages: readonly string[] = []): YamlFile {
  try {
    if (Files.size(file) > mostBytes) return unusableFile(name, 0, message("file.too-large"));
    return readYaml(name, Files.readAllBytes(file), codePages);
  } catch (error) {
    return unusableFile(name, 0, message("file.unreadable", { reason: reasonOf(error) }));
  }
}

export function unusableFile(name: string, line: number, text: Message): YamlFile {
  const findings: Finding[] = [{ severity: "mistake", file: name, line, text }];
  return { name, text: "", root: { kind: "empty", line: 1 }, findings };
}

export function parseYaml(name: string, written: string, findings: readonly Finding[]): YamlFile {
  const { text, tabLine } = repairYaml(written);
  if (tabLine !== undefined) return unusableFile(name, tabLine, message("file.tab"));
  // One buffer for the whole text, since the library fails on an emoji that straddles two.
  const settings = LoadSettings.builder()
    .setSchema(new CoreSchema())
    .setBufferSize(text.length + 1)
    .build();
  try {
    const document = new Compose(settings).composeString(text);
    const root: YamlNode = document.isPresent() ? convert(document.get()) : { kind: "empty", line: 1 };
    return { name, text: written, root, findings };
  } catch (error) {
    if (!(error instanceof YamlEngineException)) throw error;
    const line = faultyLine(error, text);
    const source = (written.split(/\r\n|\r|\n/).at(Math.max(0, line - 1)) ?? "").trim().slice(0, 80);
    return unusableFile(name, line, message("file.syntax", { reason: problemOf(error), source }));
  }
}

function convert(node: Node): YamlNode {
  const line = lineOf(node.getStartMark());
  if (node.isRecursive()) throw new ComposerException("it contains itself", node.getStartMark());
  if (node instanceof SequenceNode) return { kind: "list", line, items: [...node.getValue()].map(convert) };
  if (node instanceof MappingNode) {
    const entries = [...node.getValue()].map((tuple): YamlEntry => {
      const key = tuple.getKeyNode();
      const name = key instanceof ScalarNode ? key.getValue() : "?";
      return { key: name, line: lineOf(key.getStartMark()), value: convert(tuple.getValueNode()) };
    });
    return { kind: "section", line, entries };
  }
  const hasText = node instanceof ScalarNode && !(node.isPlain() && /^(|~|null)$/i.test(node.getValue()));
  return hasText ? { kind: "text", line, text: node.getValue() } : { kind: "empty", line };
}

function problemOf(error: YamlEngineException): string {
  if (!(error instanceof MarkedYamlEngineException)) return (error.getMessage() ?? "").trim();
  const problem = (error.getProblem() ?? "").replace(INDENTATION_ADVICE, "").trim();
  // The library splits some sentences between the context and the problem.
  return problem.startsWith("but ") ? `${error.getContext()} ${problem}` : problem;
}

function faultyLine(error: YamlEngineException, text: string): number {
  if (error instanceof ReaderException) return [...text].slice(0, error.getPosition()).join("").split("\n").length;
  if (!(error instanceof MarkedYamlEngineException)) return 0;
  return lineOf(FAULT_AT_START.test(error.getContext() ?? "") ? error.getContextMark() : error.getProblemMark());
}

function lineOf(mark: Optional<Mark>): number {
  return mark.isPresent() ? mark.get().getLine() + 1 : 0;
}
