import type { TemplatesPorts } from "../../core/templates/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function templatesPorts(_host: Host): TemplatesPorts {
  return {};
}

export function connectTemplates(_host: Host, _services: Services): void {}
