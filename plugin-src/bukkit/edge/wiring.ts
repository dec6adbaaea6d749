import { listen } from "charming-realm/kit";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";
import { patrol } from "../patrol.ts";
import { BuildListener } from "./build-listener.ts";
import { MoveListener } from "./move-listener.ts";
import { Returns } from "./returns.ts";
import { SpreadListener } from "./spread-listener.ts";

const SWEEP_TICKS = 10;

export function enforceEdge(host: Host, services: Services): void {
  const { plugin } = host;
  const { edge } = services.rules;
  const returns = new Returns(plugin, services);
  listen(plugin, new MoveListener(edge, returns), new BuildListener(edge), new SpreadListener(edge));
  patrol(host, services, SWEEP_TICKS, "look for players outside a border", () => returns.sweep());
}
