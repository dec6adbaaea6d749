import type { OwnershipPorts } from "../../../plugin-src/core/ownership/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeOwnership implements OwnershipPorts {
  /** By player. */
  readonly permissions: Record<string, string[]> = {};
  readonly players = {
    permissionsStartingWith: (id, prefix) =>
      this.server.online.has(id) ? (this.permissions[id] ?? []).filter((node) => node.startsWith(prefix)) : [],
  };

  constructor(private readonly server: FakeServer) {}
}
