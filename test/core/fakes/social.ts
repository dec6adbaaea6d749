import type { SocialPorts } from "../../../plugin-src/core/social/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeSocial implements SocialPorts {
  constructor(private readonly server: FakeServer) {}
}
