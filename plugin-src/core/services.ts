import { WBControl } from "./border/index.ts";
import type { Command } from "./commands/command.ts";
import { COMMANDS } from "./commands/tree/index.ts";
import type { Configuration } from "./config/configuration.ts";
import { RealmGeneratorManager } from "./creation/RealmGeneratorManager.ts";
import { DatabaseKeeper } from "./database/index.ts";
import { Display } from "./display/index.ts";
import type { Feature } from "./feature.ts";
import { Gifts } from "./gifts/index.ts";
import { Doctor } from "./health/doctor.ts";
import { History } from "./history/index.ts";
import { Importer } from "./import/index.ts";
import { Lifecycle } from "./lifecycle.ts";
import { Unloader } from "./loading/unloader.ts";
import { CharmGUIHandler } from "./menus/CharmGUIHandler.ts";
import { SECOND } from "./messages/time-span.ts";
import { Network } from "./network/index.ts";
import { Ownership } from "./ownership/index.ts";
import { Budget } from "./pacing/budget.ts";
import { Schedule } from "./pacing/schedule.ts";
import { Throttle } from "./pacing/throttle.ts";
import { Payments } from "./payments/index.ts";
import { Access } from "./people/access.ts";
import { Invitations } from "./people/invitations.ts";
import { Logins } from "./people/logins.ts";
import { Membership } from "./people/membership.ts";
import { Staff } from "./people/staff.ts";
import type { Ports } from "./ports.ts";
import { PresetCatalogue } from "./presets/index.ts";
import { LoadedRealms } from "./realm/loaded-realms.ts";
import { RealmCache } from "./realm/realm-cache.ts";
import { followRenewals } from "./realm/renewals.ts";
import { Authority } from "./roles/authority.ts";
import { BYPASS_PERMISSION, StaffBypass } from "./roles/bypass.ts";
import { RealmRules } from "./rules/index.ts";
import { Social } from "./social/index.ts";
import { Templates } from "./templates/index.ts";
import { Travel } from "./travel/travel.ts";
import { Upkeep } from "./upkeep/index.ts";

/** The features, put together. Commands call these, and hold no rules of their own. */
export class Services {
  readonly lifecycle: Lifecycle;
  readonly budget: Budget;
  readonly schedule: Schedule;
  readonly authority: Authority;
  readonly database: DatabaseKeeper;
  readonly network: Network;
  readonly cache: RealmCache;
  readonly loaded: LoadedRealms;
  readonly unloader: Unloader;
  readonly display: Display;
  readonly templates: Templates;
  readonly presets: PresetCatalogue;
  readonly payments: Payments;
  readonly border: WBControl;
  readonly rules: RealmRules;
  readonly ownership: Ownership;
  readonly upkeep: Upkeep;
  readonly social: Social;
  readonly gifts: Gifts;
  readonly importer: Importer;
  readonly history: History;
  readonly doctor: Doctor;
  readonly throttle: Throttle;
  /** Add-ons add theirs. */
  readonly commands: Command[] = [...COMMANDS];
  readonly menus: CharmGUIHandler;
  readonly generator: RealmGeneratorManager;
  readonly travel: Travel;
  readonly membership: Membership;
  readonly invitations: Invitations;
  readonly access: Access;
  readonly logins: Logins;
  readonly staff: Staff;
  /** In the order in which they start. */
  readonly features: readonly Feature[];

  constructor(
    readonly ports: Ports,
    readonly configuration: Configuration,
  ) {
    this.lifecycle = new Lifecycle(ports.log);
    this.budget = new Budget(ports.ticks);
    this.schedule = new Schedule(this.lifecycle, this.budget);
    const authority = new Authority(new StaffBypass((id) => ports.players.hasPermission(id, BYPASS_PERMISSION)));
    configuration.onChange(({ roles }) => authority.setDefaults(roles));
    this.authority = authority;
    this.history = new History(this);
    this.doctor = new Doctor(this);
    this.throttle = new Throttle(this);
    this.database = new DatabaseKeeper(this);
    this.network = new Network(this);
    this.cache = new RealmCache(ports);
    followRenewals(this);
    this.loaded = new LoadedRealms(this);
    this.unloader = new Unloader(this);
    this.display = new Display(this);
    this.templates = new Templates(this);
    this.presets = new PresetCatalogue(this);
    this.payments = new Payments(this);
    this.generator = new RealmGeneratorManager(this);
    this.travel = new Travel(this);
    this.membership = new Membership(ports, configuration, authority, this.travel, this.network.post, this.history);
    this.invitations = new Invitations(ports, configuration, authority, this.membership, this.network.post);
    this.access = new Access(ports.people, this.travel);
    this.logins = new Logins(ports, this.cache);
    this.staff = new Staff(ports, authority.bypass, this.cache, this.travel);
    this.schedule.every(
      () => SECOND,
      "check the staff's bypasses",
      async () => this.staff.endLapsedBypasses(),
    );
    this.border = new WBControl(this);
    this.rules = new RealmRules(this);
    this.ownership = new Ownership(this);
    this.upkeep = new Upkeep(this);
    this.social = new Social(this);
    this.gifts = new Gifts(this);
    this.importer = new Importer(this);
    this.menus = new CharmGUIHandler(this);
    this.features = [
      this.display,
      this.templates,
      this.presets,
      this.payments,
      this.border,
      this.rules,
      this.ownership,
      this.social,
      this.menus,
    ];
  }
}
