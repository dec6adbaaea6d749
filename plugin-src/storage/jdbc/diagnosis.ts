import type { Throwable } from "java:java.lang";
import type { MessageKey } from "../../core/messages/keys.ts";
import { message, type Phrase } from "../../core/messages/message.ts";

/** The first that fits names the setting to change. */
const ADVICE: readonly (readonly [RegExp, MessageKey])[] = [
  [/Public Key Retrieval/i, "database.advice-public-key"],
  [/PKIX|certificat|trust anchors/i, "database.advice-certificate"],
  [/\bSSL|\bTLS|insecure transport|secure connection/i, "database.advice-ssl"],
  [/Unknown database|denied .* to database/i, "database.advice-name"],
  [/Access denied|not allowed to connect/i, "database.advice-login"],
  [/Too many connections|max_user_connections/i, "database.advice-pool"],
  [/connection property/i, "database.advice-properties"],
];

/** Why the database cannot be reached, in the driver's words and then in ours. */
export function diagnosisOf(error: Throwable): Phrase {
  const causes: string[] = [];
  for (let cause: Throwable | null = error; cause !== null && causes.length < 10; cause = cause.getCause()) {
    causes.push((cause.getMessage() ?? cause.getClass().getSimpleName()).split("\n")[0]);
  }
  const advice = ADVICE.find(([pattern]) => causes.some((cause) => pattern.test(cause)));
  const reason = causes.findLast((cause) => advice?.[0].test(cause) ?? true) ?? "";
  return message("database.diagnosis", { reason, advice: message(advice?.[1] ?? "database.advice-address") });
}
