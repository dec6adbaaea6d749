import { message, type Phrase } from "../messages/message.ts";
import { shown } from "./fault.ts";
import type { LevelInfo } from "./ports.ts";

/** Such as "Minecraft 1.20, data version 3463". */
export function versionOf({ dataVersion, versionName }: LevelInfo): Phrase {
  if (dataVersion <= 0) return message("template.version-old");
  const number = `${dataVersion}`;
  if (versionName === "") return message("template.version-number", { number });
  return message("template.version", { name: shown(versionName), number });
}
