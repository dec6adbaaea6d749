import type { RulesPorts } from "../../../plugin-src/core/rules/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeRules implements RulesPorts {
  constructor(private readonly server: FakeServer) {}
}
