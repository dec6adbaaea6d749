import type { Fields } from "../config/fields.ts";
import { oneOf } from "../config/value-types.ts";
import { REVISIONS } from "./servers.ts";

export interface DisplaySettings {
  /** `auto`, `none`, or the adapter to try first. */
  readonly adapter: string;
}

const ADAPTER = oneOf(["auto", "api", "protocollib", "arclight", ...REVISIONS.keys(), "none"]);

export function readDisplaySettings(fields: Fields): DisplaySettings {
  return { adapter: fields.value("display.adapter", ADAPTER, "auto") };
}
