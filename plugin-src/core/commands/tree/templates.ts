import { wholeNumber } from "../../config/value-types.ts";
import { lines, type Message, message, type Phrase } from "../../messages/message.ts";
import { sizeText } from "../../templates/byte-size.ts";
import type { NamedReport } from "../../templates/index.ts";
import { versionOf } from "../../templates/version.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { pageOf } from "../pages.ts";

const PAGE_OR_TEMPLATE: Parameter<string> = {
  label: "argument.page-or-template",
  form: "rest",
  read: async (typed) => typed,
  offer: ({ services }) => services.templates.knownNames,
};

export const TEMPLATES_COMMANDS: readonly Command[] = [
  { name: "admin template", help: "help.admin-template", scope: "anyone", optional: [PAGE_OR_TEMPLATE], run: show },
];

async function show(call: Call): Reply {
  const { templates } = call.services;
  const typed = await call.readOptional(PAGE_OR_TEMPLATE);
  const page = typed === undefined ? 1 : /^\d+$/.test(typed) ? wholeNumber(1, 9999).parse(typed) : undefined;
  if (page === undefined) return entryOf(await templates.report(typed ?? ""));

  const count = (await templates.names()).length;
  if (count === 0) return message("template.none");
  // A large world takes a while the first time.
  if (typed === undefined) call.sender.tell(message("template.checking"));
  const reports = await templates.reports();
  const usable = reports.filter(({ report }) => report.verdict.kind === "usable").length;
  const title = message("template.title", { count: `${reports.length}`, usable: `${usable}` });
  return pageOf(call, title, reports.map(entryOf), page);
}

function entryOf({ name, report: { bytes, level, verdict } }: NamedReport): Message {
  const version = level === undefined ? message("template.version-unknown") : versionOf(level);
  const size = bytes === undefined ? message("template.size-unknown") : sizeText(bytes);
  if (verdict.kind !== "usable") return message("template.refused", { name, version, size, reason: verdict.reason });

  const { chunks, keptChunks, keptBytes, warnings } = verdict.summary;
  const kept = { chunks: `${chunks}`, kept: `${keptChunks}`, copy: sizeText(keptBytes) };
  const notes = warnings.map((warning): Phrase => message("template.warning", { warning }));
  return lines([message("template.usable", { name, version, size, ...kept }), ...notes]);
}
