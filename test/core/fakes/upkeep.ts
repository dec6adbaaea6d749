import type { UpkeepPorts } from "../../../plugin-src/core/upkeep/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeUpkeep implements UpkeepPorts {
  constructor(private readonly server: FakeServer) {}
}
