import type { RealmState } from "../realm/realm-state.ts";
import { ADJUSTABLE_ROLES } from "../roles/role.ts";
import type { Services } from "../services.ts";
import { PVP, type Setting, SETTINGS } from "./catalogue.ts";

/** What `pvp` reads while some roles have that right and others do not. */
export const BY_ROLE = "by-role";
/** Among a realm's stored settings: the preset that the rows `template.<setting>` were read from. */
const TEMPLATE = "template";

/** Which value each setting has in a realm: the server's if it is locked, else the realm's, its template's, the server's. */
export class SettingValues {
  constructor(private readonly services: Services) {
    services.configuration.onChange(({ roles, rules }) => {
      const extra = rules.defaults.get(PVP.name) === "on" ? (["pvp"] as const) : [];
      const { operator, member, visitor } = roles;
      services.authority.setDefaults(
        { operator: [...operator, ...extra], member: [...member, ...extra], visitor: [...visitor, ...extra] },
        this.isLocked(PVP) ? ["pvp"] : [],
      );
    });
  }

  isLocked({ name }: Setting): boolean {
    return this.services.configuration.settings.rules.locked.includes(name);
  }

  of(realm: RealmState, setting: Setting): string {
    if (setting === PVP) return this.pvpOf(realm);
    const { name, type, shipped } = setting;
    const stored = this.isLocked(setting)
      ? undefined
      : (realm.settings.get(name) ?? realm.settings.get(`${TEMPLATE}.${name}`));
    // A later release, or another server of the network, may have stored a value that this one does not know.
    const own = stored === undefined ? undefined : type.parse(stored);
    return own ?? this.services.configuration.settings.rules.defaults.get(name) ?? shipped;
  }

  /** `undefined` takes the realm's own choice back. */
  async choose(realm: RealmState, setting: Setting, value: string | undefined): Promise<void> {
    if (setting !== PVP) return this.store(realm, setting.name, value);
    // It is kept as each role's right alone, so that it never contradicts /realm allow and /realm deny.
    const allowed = value === undefined ? undefined : value === "on";
    for (const role of ADJUSTABLE_ROLES) {
      await this.services.ports.people.setRight(realm.id, role, "pvp", allowed);
      realm.roster.overrides.set(role, "pvp", allowed);
    }
  }

  knowsTemplate(realm: RealmState): boolean {
    return realm.settings.get(TEMPLATE) === realm.origin.preset;
  }

  /** Keeps what the author of a fresh world's template changed, before the defaults overwrite it. */
  async noteTemplate(realm: RealmState, valueInWorld: (setting: Setting) => string | undefined): Promise<void> {
    for (const setting of SETTINGS) {
      const value = valueInWorld(setting);
      await this.store(realm, `${TEMPLATE}.${setting.name}`, value === setting.shipped ? undefined : value);
    }
    await this.store(realm, TEMPLATE, realm.origin.preset);
  }

  private pvpOf({ roster }: RealmState): string {
    const holders = ADJUSTABLE_ROLES.filter((role) => this.services.authority.roleHas(roster, role, "pvp"));
    return holders.length === 0 ? "off" : holders.length === ADJUSTABLE_ROLES.length ? "on" : BY_ROLE;
  }

  private async store(realm: RealmState, name: string, value: string | undefined): Promise<void> {
    if (realm.settings.get(name) === value) return;
    await this.services.ports.store.setSetting(realm.id, name, value);
    if (value === undefined) realm.settings.delete(name);
    else realm.settings.set(name, value);
  }
}
