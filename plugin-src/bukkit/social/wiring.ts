import type { SocialPorts } from "../../core/social/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function socialPorts(_host: Host): SocialPorts {
  return {};
}

export function connectSocial(_host: Host, _services: Services): void {}
