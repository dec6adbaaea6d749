import type { PresetsPorts } from "../../core/presets/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function presetsPorts(_host: Host): PresetsPorts {
  return {};
}

export function connectPresets(_host: Host, _services: Services): void {}
