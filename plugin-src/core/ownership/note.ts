import type { RoleHolder } from "../people/people-store.ts";
import type { Realm } from "../realm/realm.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { RealmSetting } from "../realm/realm-store.ts";
import type { RightChoice } from "../roles/rights-table.ts";
import { ADJUSTABLE_ROLES } from "../roles/role.ts";

export const NOTE_FILE = "realm.yml";
/** Raise it only for a change that an older release would misread. A new key is not one. */
export const NOTE_FORMAT = 1;

/** What realm.yml holds: enough to make a realm's rows again. */
export interface RealmNote {
  readonly realm: Realm;
  readonly roles: readonly RoleHolder[];
  readonly rights: readonly RightChoice[];
  readonly settings: readonly RealmSetting[];
}

/** The keys that list the holders of each role. */
export const ROLE_SECTIONS = [
  { key: "operators", role: "operator" },
  { key: "members", role: "member" },
  { key: "banned", role: "banned" },
] as const;

/** The same realm always gives the same text, so that the file is written only when something has changed. */
export function noteText(realm: RealmState): string {
  const { origin, profile, roster } = realm;
  const { arrival } = profile;
  const playersOf = (ids: readonly string[]): string[] => ids.map((id) => `${id}: ${quoted(realm.nameOf(id))}`).sort();
  const rights = ADJUSTABLE_ROLES.flatMap((role) => {
    const choices = roster.overrides.choices().filter((choice) => choice.role === role);
    return section(
      role,
      choices.map(({ right, allowed }) => `${right}: ${allowed}`),
    );
  });
  const lines = [
    "# Charming Realm keeps this file current, so that the folder can be recognised. A change made here is overwritten.",
    "# If the database has lost the realm, /realm admin restore <id> makes its record again from this file.",
    `format: ${NOTE_FORMAT}`,
    `id: ${realm.id}`,
    `owner: ${roster.ownerId}`,
    `owner-name: ${quoted(realm.ownerName)}`,
    ...optional("name", profile.name),
    ...optional("description", profile.description),
    ...optional("icon", profile.icon),
    `public: ${roster.isPublic}`,
    `level: ${realm.level}`,
    `created: ${new Date(realm.createdAt).toISOString()}`,
    `preset: ${quoted(origin.preset)}`,
    `terrain: ${quoted(origin.terrain)}`,
    `seed: ${origin.seed}`,
    `environment: ${origin.environment}`,
    `centre: { x: ${origin.centre.x}, z: ${origin.centre.z} }`,
    ...(arrival === undefined
      ? []
      : [
          `arrival: { x: ${arrival.x}, y: ${arrival.y}, z: ${arrival.z}, yaw: ${arrival.yaw}, pitch: ${arrival.pitch} }`,
        ]),
    ...ROLE_SECTIONS.flatMap(({ key, role }) => section(key, playersOf(roster.playersWith(role)))),
    ...section("rights", rights),
    ...section("settings", [...realm.settings].map(([name, value]) => `${quoted(name)}: ${quoted(value)}`).sort()),
  ];
  return `${lines.join("\n")}\n`;
}

function section(key: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`${key}:`, ...lines.map((line) => `  ${line}`)];
}

function optional(key: string, text: string | undefined): string[] {
  return text === undefined ? [] : [`${key}: ${quoted(text)}`];
}

/** JSON's strings are YAML's, but for a few characters that YAML forbids or takes for a line break. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffd-\uffff]/g,
    (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
