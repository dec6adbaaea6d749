import type { PaymentsPorts } from "../../../plugin-src/core/payments/ports.ts";
import type { FakeServer } from "../fake-server.ts";

export class FakePayments implements PaymentsPorts {
  constructor(private readonly server: FakeServer) {}
}
