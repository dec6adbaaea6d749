import type { Feature } from "../feature.ts";
import type { Services } from "../services.ts";

export class WBControl implements Feature {
  constructor(private readonly services: Services) {}

  async start(): Promise<void> {}
}
