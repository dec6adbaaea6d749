import type { Feature } from "../feature.ts";
import { MINUTE } from "../messages/time-span.ts";
import type { Services } from "../services.ts";
import { trackActivity } from "./activity.ts";
import { Allowance } from "./allowance.ts";
import { Bin } from "./bin.ts";
import { Notes } from "./notes.ts";
import { Profiles } from "./profiles.ts";
import { Resets } from "./resets.ts";
import { Restorer } from "./restorer.ts";
import { Swaps } from "./swaps.ts";
import { Transfers } from "./transfers.ts";

/** A realm's record, from its owner's allowance to its end in the bin. */
export class Ownership implements Feature {
  readonly allowance: Allowance;
  readonly profiles: Profiles;
  readonly transfers: Transfers;
  readonly notes: Notes;
  readonly bin: Bin;
  readonly resets: Resets;
  readonly restorer: Restorer;
  private readonly swaps: Swaps;

  constructor(services: Services) {
    this.allowance = new Allowance(services);
    this.profiles = new Profiles(services);
    this.transfers = new Transfers(services);
    this.notes = new Notes(services);
    this.swaps = new Swaps(services);
    this.bin = new Bin(services, this.swaps);
    this.resets = new Resets(services, this.swaps);
    this.restorer = new Restorer(services, this.swaps);
    trackActivity(services);
    services.schedule.every(
      () => MINUTE,
      "empty the bin",
      () => this.bin.sweep(),
    );
  }

  start(): Promise<void> {
    return this.swaps.recover();
  }
}
