import { listen } from "charming-realm/kit";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";
import { BuildListener } from "./build-listener.ts";
import { MoveListener } from "./move-listener.ts";
import { Returns } from "./returns.ts";
import { SpreadListener } from "./spread-listener.ts";

const SWEEP_TICKS = 10;

export function enforceEdge({ plugin, server }: Host, services: Services): void {
  const { edge } = services.rules;
  const returns = new Returns(plugin, services);
  listen(plugin, new MoveListener(edge, returns), new BuildListener(edge), new SpreadListener(edge));
  server.getScheduler().runTaskTimer(plugin, () => returns.sweep(), SWEEP_TICKS, SWEEP_TICKS);
}
