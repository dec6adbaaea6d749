import type { Feature } from "../feature.ts";
import type { Services } from "../services.ts";

export class Social implements Feature {
  constructor(private readonly services: Services) {}

  async start(): Promise<void> {}
}
