import type { OwnershipPorts } from "../../../plugin-src/core/ownership/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeOwnership implements OwnershipPorts {
  constructor(private readonly server: FakeServer) {}
}
