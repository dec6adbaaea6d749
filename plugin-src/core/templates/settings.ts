import type { Fields } from "../config/fields.ts";
import { wholeNumber } from "../config/value-types.ts";
import { byteSize, GB, MB } from "./byte-size.ts";

export interface TemplatesSettings {
  /** Of the files that are read, unpacked. */
  readonly maxBytes: number;
  readonly maxFiles: number;
  /** The blocks beyond the largest border that are copied too, as scenery. */
  readonly margin: number;
}

export function readTemplatesSettings(fields: Fields): TemplatesSettings {
  return {
    maxBytes: fields.value("templates.max-size", byteSize(MB, 1024 * GB), GB),
    maxFiles: fields.value("templates.max-files", wholeNumber(10, 1_000_000), 20_000),
    margin: fields.value("templates.margin", wholeNumber(0, 100_000), 64),
  };
}
