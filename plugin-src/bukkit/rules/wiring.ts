import type { RulesPorts } from "../../core/rules/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function rulesPorts(_host: Host): RulesPorts {
  return {};
}

export function connectRules(_host: Host, _services: Services): void {}
