import type { Denial } from "../roles/denial.ts";
import { message, type Phrase } from "./message.ts";

/** Ends a command, and tells its player why. */
export class Refusal extends Error {
  constructor(readonly reason: Phrase) {
    super(reason.key);
  }
}

/** A refusal whose cause the server's owner may have to mend, so the console shows it too. */
export class Problem extends Refusal {}

export class MissingPermission extends Refusal {
  constructor(
    reason: Phrase,
    readonly permission: string,
  ) {
    super(reason);
  }
}

export function denialMessage({ reason, right }: Denial): Phrase {
  switch (reason) {
    case "lacksRight":
    case "rightWithdrawn":
      return message(`denied.${right ?? "interact"}`);
    case "ownerOnly":
      return message("denied.owner-only");
    case "victimProtected":
      return message("denied.victim-protected");
    case "unknownRealm":
      return message("denied.unknown-realm");
    default:
      return message(`denied.${reason}`);
  }
}

export function refuseIfDenied(denial: Denial | undefined): void {
  if (denial !== undefined) throw new Refusal(denialMessage(denial));
}
