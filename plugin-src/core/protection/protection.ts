import type { Authority } from "../roles/authority.ts";
import type { Denial } from "../roles/denial.ts";
import type { Right } from "../roles/right.ts";
import type { Roster } from "../roles/roster.ts";
import type { Actor, Manner } from "./actor.ts";
import { Notices } from "./notices.ts";
import type { ProtectionSettings } from "./settings.ts";

export interface ProtectionPorts {
  readonly authority: Authority;
  /** From memory. */
  readonly rosterOf: (realmId: string) => Roster | undefined;
  readonly settings: () => ProtectionSettings;
  /** Tells a player, who may be offline, why they were refused. */
  readonly refuse: (playerId: string, denial: Denial) => void;
  /** Takes a player out of the realm that they are in, if need be by disconnecting them. */
  readonly expel: (playerId: string) => void;
  readonly report: (error: unknown) => void;
}

/** Something that an actor tries in a realm. */
export interface Attempt {
  readonly actor: Actor;
  readonly realmId: string;
  readonly manner: Manner;
  /** For staff to read. A function, so that an allowed act builds no text. */
  readonly describe: () => string;
}

/** Puts what listeners see to the `Authority`, and tells players of its refusals. */
export class Protection {
  private readonly authority: Authority;
  private readonly notices = new Notices();

  constructor(private readonly ports: ProtectionPorts) {
    this.authority = ports.authority;
  }

  may(actor: Actor, realmId: string, right: Right): boolean {
    const roster = this.ports.rosterOf(realmId);
    if (roster === undefined) return this.authority.bypass.isOn(actor.id);
    if (!actor.isMachine) return this.authority.may(actor.id, roster, right);
    // Only someone who could build can have put the machine there.
    return this.ports.settings().machinesMayAct && this.authority.roleHas(roster, "member", right);
  }

  refuses(attempt: Attempt, right: Right): boolean {
    const { actor, realmId, manner } = attempt;
    if (this.may(actor, realmId, right)) return false;
    if (actor.isMachine || manner === "unaware") return true;
    return this.refusesBy(attempt, (roster, act) => this.authority.check(actor.id, roster, right, act));
  }

  refusesFight(attempt: Attempt, victimId: string): boolean {
    const { actor, realmId, manner } = attempt;
    if (actor.id === victimId) return false;
    if (this.refuses(attempt, "pvp")) return true;
    const roster = this.ports.rosterOf(realmId);
    if (roster === undefined || this.authority.mayHurt(actor.id, roster, victimId)) return false;
    if (actor.isMachine || manner === "unaware") return true;
    return this.refusesBy(attempt, (known, act) => this.authority.checkFight(actor.id, known, victimId, act));
  }

  refusesEntry(attempt: Attempt): boolean {
    const { actor } = attempt;
    if (actor.isMachine) return !this.ports.settings().machinesMayAct;
    return this.refusesBy(attempt, (roster, act) => this.authority.checkEntry(actor.id, roster, act));
  }

  private refusesBy(attempt: Attempt, check: (roster: Roster, act: string) => Denial | undefined): boolean {
    const { actor, realmId, manner } = attempt;
    const roster = this.ports.rosterOf(realmId);
    const act = attempt.describe();
    const denial = roster === undefined ? this.authority.checkUnknown(actor.id, realmId, act) : check(roster, act);
    if (denial === undefined) return false;
    const intervalMillis = this.ports.settings().messageIntervalSeconds * 1000;
    if (this.notices.isDue(actor.id, `${realmId} ${denial.reason} ${denial.right}`, manner, intervalMillis)) {
      // The listener has yet to stop the act, so nothing may be thrown at it.
      try {
        this.ports.refuse(actor.id, denial);
      } catch (error) {
        this.ports.report(error);
      }
    }
    return true;
  }
}
