import { Presets } from "../creation/presets.ts";
import type { Feature } from "../feature.ts";
import type { Services } from "../services.ts";

export class PresetCatalogue extends Presets implements Feature {
  constructor(private readonly services: Services) {
    super(services.ports.files);
  }

  async start(): Promise<void> {}
}
