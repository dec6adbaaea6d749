import { oneOf } from "../../config/value-types.ts";
import { button, type Message, message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import { timeSpan } from "../../messages/time-span.ts";
import { type Payment, shortId } from "../../payments/payment.ts";
import { FREE } from "../../payments/price.ts";
import { plain } from "../../spelling.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { pageOf } from "../pages.ts";
import { PAGE, valueParameter } from "../parameters.ts";

const SHORTEST_ID = 4;
const VERDICTS = ["refund", "dismiss"] as const;
const VERDICT = valueParameter("argument.verdict", oneOf(VERDICTS));

/** By the start of its id. */
const PAYMENT: Parameter<Payment> = {
  label: "argument.payment",
  form: "word",
  read: async (typed, { services }) => {
    const found = (await services.payments.settlement.unsettled()).filter(({ id }) => id.startsWith(plain(typed)));
    if (found.length !== 1 || typed.length < SHORTEST_ID) throw new Refusal(message("ledger.unknown", { id: typed }));
    return found[0];
  },
  offer: () => [],
};

export const PAYMENTS_COMMANDS: readonly Command[] = [
  { name: "admin payments", help: "help.admin-payments", scope: "anyone", optional: [PAGE], run: list },
  { name: "admin settle", help: "help.admin-settle", scope: "anyone", required: [PAYMENT, VERDICT], run: settle },
];

async function list(call: Call): Reply {
  const payments = await call.services.payments.settlement.unsettled();
  if (payments.length === 0) return message("ledger.empty");
  const entries = await Promise.all(payments.map((payment) => describe(call, payment)));
  return pageOf(call, message("ledger.title"), entries, (await call.readOptional(PAGE)) ?? 1);
}

async function describe(call: Call, payment: Payment): Reply {
  const { id, money } = payment;
  const key = money === "paid" ? "ledger.owed" : money === "charging" ? "ledger.charging" : "ledger.refunding";
  const isConsole = call.sender.playerId === undefined;
  return message("ledger.entry", {
    id: shortId(payment),
    time: timeSpan(Date.now() - payment.createdAt),
    state: message(key, { player: await payerOf(call, payment), price: moneyOf(call, payment) }),
    refund: isConsole ? "" : button("button.refund", `admin settle ${id} refund`),
    dismiss: isConsole ? "" : button("button.dismiss", `admin settle ${id} dismiss`),
  });
}

async function settle(call: Call): Reply {
  const verdict = await call.read(VERDICT);
  const payment = await call.read(PAYMENT);
  const values = { id: shortId(payment), player: await payerOf(call, payment), price: moneyOf(call, payment) };
  const money = await call.services.payments.settlement.decide(payment.id, verdict);
  call.services.ports.log.info(`${call.sender.name} chose to ${verdict} the payment ${payment.id}.`);
  if (money === "dismissed") return message("ledger.dismissed", values);
  return message(money === "refunded" ? "ledger.refunded" : "ledger.not-refunded", values);
}

async function payerOf({ services }: Call, { playerId }: Payment): Promise<string> {
  return (await services.ports.people.findPlayer(playerId))?.name ?? playerId;
}

function moneyOf({ services }: Call, { price }: Payment): Message {
  return services.payments.describe({ ...FREE, money: price.money });
}
