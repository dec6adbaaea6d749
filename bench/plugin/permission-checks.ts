import type { Actor } from "../../plugin-src/core/protection/actor.ts";
import { Protection } from "../../plugin-src/core/protection/protection.ts";
import { Authority } from "../../plugin-src/core/roles/authority.ts";
import { StaffBypass } from "../../plugin-src/core/roles/bypass.ts";
import { RIGHTS } from "../../plugin-src/core/roles/right.ts";
import { Roster } from "../../plugin-src/core/roles/roster.ts";

const REALMS = 100;
/** A power of two. */
const QUESTIONS = 1024;

/** A new string at each call, as when one id is read from the database and the other from the server. */
function uuid(kind: number, serial: number): string {
  const scrambled = (Math.imul(serial + 1, 0x9e3779b1) >>> 0).toString(16).padStart(8, "0");
  return `${scrambled}-000${kind}-4000-8000-0000${scrambled}`;
}

/** The check that listeners make; each call asks the next question. Every other asker is a member, and the rest visit. */
function permissionChecks(count: number): () => boolean {
  const rosters = new Map<string, Roster>();
  for (let n = 0; n < REALMS; n++) rosters.set(uuid(0, n), new Roster(uuid(0, n), uuid(1, n)));
  const realmId = uuid(0, REALMS / 2);
  const roster = rosters.get(realmId)!;
  for (let n = 0; n < count; n++) roster.setRole(uuid(2, n), "member");
  roster.overrides.set("visitor", "pickup", true);

  const bypass = new StaffBypass(() => true);
  bypass.set(uuid(4, 0), true);
  const settings = { machinesMayAct: true, messageIntervalSeconds: 3, harmlessBlocks: [], buildCommands: [] };
  const protection = new Protection({
    authority: new Authority(bypass),
    rosterOf: (id) => rosters.get(id),
    settings: () => settings,
    refuse: () => {},
    expel: () => {},
    report: () => {},
  });

  const actors = Array.from({ length: QUESTIONS }, (_, n): Actor => {
    return { id: n % 2 === 0 ? uuid(2, (n * 7) % count) : uuid(3, n), isMachine: false };
  });
  const rights = actors.map((_, n) => RIGHTS[n % RIGHTS.length]);
  let question = 0;
  return () => {
    question = (question + 1) & (QUESTIONS - 1);
    return protection.may(actors[question], realmId, rights[question]);
  };
}

let check = permissionChecks(1);

export function prepare(members: string): void {
  check = permissionChecks(Number(members));
}

export function ask(): boolean {
  return check();
}
