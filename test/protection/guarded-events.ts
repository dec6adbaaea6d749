import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../codegen/build/files.ts";
import { packageRoot } from "../../codegen/paths.ts";

const FOLDER = join(packageRoot(), "plugin-src", "bukkit", "protection");

/** Each listener that `protect` registers, with the classes of the events on which it can still change the outcome. */
export function guardedEvents(): Map<string, string[]> {
  const registered = readFileSync(join(FOLDER, "protect.ts"), "utf8");
  const listeners = listFiles(join(FOLDER, "listeners"), ".ts").map((file) => {
    const source = readFileSync(file, "utf8");
    const packageOf = (event: string) =>
      new RegExp(`import \\{[^}]*\\b${event}\\b[^}]*\\} from "java:(.*)"`).exec(source)![1].replaceAll(".", "/");
    const handlers = [...source.matchAll(/@EventHandler\((?!.*MONITOR).*\s+\w+\(event: (\w+)\)/g)];
    const events = handlers.map(([, event]) => `${packageOf(event)}/${event}`);
    return [/export class (\w+)/.exec(source)![1], events] as const;
  });
  return new Map(listeners.filter(([name]) => registered.includes(`new ${name}(`)));
}
