import type { TemplatesPorts } from "../../../plugin-src/core/templates/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeTemplates implements TemplatesPorts {
  constructor(private readonly server: FakeServer) {}
}
