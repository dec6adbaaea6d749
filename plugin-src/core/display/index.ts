import type { Feature } from "../feature.ts";
import type { Services } from "../services.ts";

/** Chooses the adapters. */
export class Display implements Feature {
  constructor(private readonly services: Services) {}

  async start(): Promise<void> {
    const { configuration, ports } = this.services;
    ports.display.chooseAdapters(configuration.settings.display.adapter);
    configuration.onChange(({ display }) => ports.display.chooseAdapters(display.adapter));
  }
}
