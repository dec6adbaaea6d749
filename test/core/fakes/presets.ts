import type { PresetsPorts } from "../../../plugin-src/core/presets/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakePresets implements PresetsPorts {
  constructor(private readonly server: FakeServer) {}
}
