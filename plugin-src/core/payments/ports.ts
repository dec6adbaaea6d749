export interface PaymentsPorts {}
