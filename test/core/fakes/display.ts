import type { DisplayPorts } from "../../../plugin-src/core/display/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeDisplay implements DisplayPorts {
  constructor(private readonly server: FakeServer) {}
}
