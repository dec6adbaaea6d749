import type { BorderPorts } from "../../../plugin-src/core/border/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeBorder implements BorderPorts {
  constructor(private readonly server: FakeServer) {}
}
