import type { Level } from "../border/levels.ts";
import { message } from "../messages/message.ts";
import { LONGEST_DESCRIPTION, LONGEST_NAME } from "../ownership/profiles.ts";
import type { GivenRole } from "../people/people-store.ts";
import { LEAST_SIZE } from "../realm/realm-state.ts";
import type { RealmSetting } from "../realm/realm-store.ts";
import type { Arrival, Profile } from "../realm/realm.ts";
import type { RightChoice } from "../roles/rights-table.ts";
import { ADJUSTABLE_ROLES } from "../roles/role.ts";
import { TIME_OF_DAY, WEATHER } from "../rules/catalogue.ts";
import { clockAt, TICKS_A_DAY } from "../rules/time-of-day.ts";
import { shown } from "../templates/fault.ts";
import { isPlayerName, type OldRecord, type OldValues } from "./old-record.ts";

const OLD_WIDTH = 64;
const OLD_INCREMENT = 50;
const WIDEST = 1_000_000;
const WORLD_EDGE = 30_000_000;
/** A ban comes first, since the old plugin kept a banned member out. */
const ROLE_LISTS: readonly (readonly [string, GivenRole])[] = [
  ["denys", "banned"],
  ["op", "operator"],
  ["members", "member"],
];

export interface NamedRole {
  readonly name: string;
  readonly role: GivenRole;
}

/** What an old record means here. Making one adds to the record's remarks what could not be taken. */
export class Conversion {
  readonly people: NamedRole[] = [];
  readonly rights: RightChoice[];
  readonly settings: RealmSetting[] = [];
  readonly level: number;
  readonly profile: Profile;
  readonly flowers: number;
  readonly popularity: number;

  /** `isKnown` vouches for a name that does not look like one. */
  constructor(
    readonly record: OldRecord,
    levels: readonly Level[],
    items: readonly string[],
    isKnown: (name: string) => boolean,
  ) {
    const { values, config, remarks } = record;
    for (const [key, role] of ROLE_LISTS) for (const name of values.list(key)) this.addPerson(name, role, isKnown);
    this.rights = [
      // The old plugin let visitors use nothing, so what was safe then must stay so.
      { role: "visitor", right: "interact", allowed: false },
      { role: "visitor", right: "pickup", allowed: values.isOn("pickup") },
      { role: "visitor", right: "drop", allowed: values.isOn("drop") },
      ...ADJUSTABLE_ROLES.map((role): RightChoice => ({ role, right: "pvp", allowed: values.isOn("pvp") })),
    ];

    // Where the level is lost, the widest that it could have been takes nothing from anyone.
    const oldLevel = Math.max(1, this.count("level", config.whole("maxlevel") ?? 10));
    const grown =
      (config.whole("worldboard") ?? OLD_WIDTH) + (oldLevel - 1) * (config.whole("updateradius") ?? OLD_INCREMENT);
    const width = Math.min(WIDEST, grown + (grown % 2));
    this.level = Math.max(1, levels.filter(({ size }) => size <= width).length);
    this.settings.push({ name: LEAST_SIZE, value: `${width}` });
    if (values.isOn("locktime"))
      this.settings.push({ name: TIME_OF_DAY.name, value: clockAt(this.count("time", 0) % TICKS_A_DAY) });
    if (values.isOn("lockweather")) this.settings.push({ name: WEATHER.name, value: "clear" });

    const icon = values.text("icon").split(":")[0].toUpperCase();
    if (icon !== "" && !items.includes(icon)) remarks.push(message("import.icon", { icon: shown(icon) }));
    if (values.list("limitblock").length > 0)
      remarks.push(message("import.limits", { limits: shown(values.list("limitblock").join(", ")) }));
    this.profile = {
      name: plainText(values.text("saves.display-name"), LONGEST_NAME),
      description: plainText(values.list("advertisement").join(" "), LONGEST_DESCRIPTION),
      icon: items.includes(icon) ? icon : undefined,
      arrival: arrivalOf(values),
    };
    this.flowers = this.count("flowers", 0);
    this.popularity = this.count("popularity", 0);
  }

  private addPerson(name: string, role: GivenRole, isKnown: (name: string) => boolean): void {
    const { remarks } = this.record;
    const isSame = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
    const earlier = this.people.find((person) => isSame(person.name));
    if (isSame(this.record.name) || earlier?.role === role) return;
    if (earlier !== undefined)
      remarks.push(message("import.several-roles", { name, role: message(`role.${earlier.role}`) }));
    else if (name === "*") remarks.push(message("import.everyone"));
    else if (isPlayerName(name) || isKnown(name)) this.people.push({ name, role });
    else remarks.push(message("import.no-name", { name: shown(name) }));
  }

  private count(key: string, ifGarbled: number): number {
    const { values, remarks } = this.record;
    const [text, count] = [values.text(key), values.whole(key)];
    if (text === "" || count !== undefined) return count ?? 0;
    remarks.push(message("import.no-number", { key, text: shown(text), used: `${ifGarbled}` }));
    return ifGarbled;
  }
}

/** Without colour codes, and cut to what a player could type. */
function plainText(text: string, longest: number): string | undefined {
  const plain = text
    .replace(/§.?/g, "")
    .replace(/[\s\p{Cc}\u2028-\u202e\u2066-\u2069]+/gu, " ")
    .trim();
  return plain === "" ? undefined : [...plain].slice(0, longest).join("");
}

/** The old plugin took a coordinate of 0 to mean the world's spawn. */
function arrivalOf(values: OldValues): Arrival | undefined {
  const point = ["x", "y", "z"].map((key) => Number(values.text(key)));
  if (!point.every((value) => value !== 0 && Math.abs(value) < WORLD_EDGE)) return undefined;
  const [x, y, z] = point.map(Math.floor);
  return { x, y, z, yaw: 0, pitch: 0 };
}
