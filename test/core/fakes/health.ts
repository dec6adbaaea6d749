import type { HealthPorts } from "../../../plugin-src/core/health/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakeHealth implements HealthPorts {
  constructor(private readonly server: FakeServer) {}

  adapters = () => ({ summary: "Running on a fake.", lacksAny: false });
  hooks = () => [];
  freeBytes = async () => 2 ** 40;
  costOf = () => ({ entities: 0, chunks: 0 });
  tickMillis = () => [0];
  pools = () => [];
  recordedIds = async () => this.server.records.map(({ id }) => id);
  realmsByHost = async () => new Map<string, number>();
  writeReport = async () => {};
}
