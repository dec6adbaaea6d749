import type { PaymentsPorts } from "../../core/payments/ports.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";

export function paymentsPorts(_host: Host): PaymentsPorts {
  return {};
}

export function connectPayments(_host: Host, _services: Services): void {}
