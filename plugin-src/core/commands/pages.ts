import { button, lines, type Message, message } from "../messages/message.ts";
import type { Call } from "./call.ts";

/** One page of `entries` under `title`, with buttons that run the same command, and its `id`, for the pages beside it. */
export function pageOf(call: Call, title: Message, entries: readonly Message[], wanted: number, id = ""): Message {
  const start = `${call.command.name} ${id}`.trim();
  const size = call.services.configuration.settings.commands.linesPerPage;
  // A console scrolls, and has nothing to click with.
  if (entries.length <= size || call.sender.playerId === undefined) return lines([title, ...entries]);
  const pages = Math.ceil(entries.length / size);
  const page = Math.min(wanted, pages);
  const footer = message("page.footer", {
    page: `${page}`,
    pages: `${pages}`,
    previous: page > 1 ? button("button.previous", `${start} ${page - 1}`) : "",
    next: page < pages ? button("button.next", `${start} ${page + 1}`) : "",
  });
  return lines([title, ...entries.slice((page - 1) * size, page * size), footer]);
}
