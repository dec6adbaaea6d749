import type { Feature } from "../feature.ts";
import type { Services } from "../services.ts";
import { Allowance } from "./allowance.ts";

export class Ownership implements Feature {
  readonly allowance: Allowance;

  constructor(services: Services) {
    this.allowance = new Allowance(services);
  }

  async start(): Promise<void> {}
}
