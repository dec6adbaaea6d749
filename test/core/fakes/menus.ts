import type { MenusPorts } from "../../../plugin-src/core/menus/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeMenus implements MenusPorts {
  constructor(private readonly server: FakeServer) {}
}
