import type { GiftsPorts } from "../../../plugin-src/core/gifts/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeGifts implements GiftsPorts {
  constructor(private readonly server: FakeServer) {}
}
