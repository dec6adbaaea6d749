import type { Services } from "../services.ts";
import { Backups } from "./backups.ts";
import { Purge } from "./purge.ts";

/** What keeps realms safe, and their number down, while nobody looks. */
export class Upkeep {
  readonly backups: Backups;
  readonly purge: Purge;

  constructor(services: Services) {
    this.backups = new Backups(services);
    this.purge = new Purge(services);
  }
}
