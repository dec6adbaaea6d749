import type { Feature } from "../feature.ts";
import { message } from "../messages/message.ts";
import { MissingPermission } from "../messages/refusal.ts";
import type { Origin } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { CENTRE } from "../terrain/landscape.ts";
import { writeRecipe } from "../terrain/recipe.ts";
import { FirstBorderShaped } from "./boundary/FirstBorderShaped.ts";
import { PresetBuilder } from "./builder.ts";
import { findPreset, isReady, type Preset, presetsOf } from "./preset.ts";

const RELIST_AFTER_MILLIS = 5000;

/** The presets of presets.yml and the owner's templates, which may come and go while the server runs. */
export class PresetCatalogue implements Feature {
  readonly boundary: FirstBorderShaped;
  private readonly builder: PresetBuilder;
  private templates: readonly string[] = [];
  private listedAt = 0;

  constructor(private readonly services: Services) {
    this.boundary = new FirstBorderShaped(services);
    this.builder = new PresetBuilder(services);
    services.configuration.useServerNames(services.ports.presets.names);
  }

  start(): Promise<void> {
    return this.builder.dropUnused(this.all());
  }

  async find(typed: string): Promise<Preset> {
    await this.list();
    return findPreset(typed, this.services.configuration.presets, this.templates);
  }

  async choose(playerId: string, typed: string): Promise<Preset> {
    const preset = await this.find(typed);
    if (this.mayUse(playerId, preset)) return preset;
    throw new MissingPermission(message("create.preset-forbidden", { preset: preset.name }), preset.permission);
  }

  mayUse(playerId: string, { isRestricted, permission }: Preset): boolean {
    const { players } = this.services.ports;
    return isRestricted ? players.hasPermission(playerId, permission) : players.isAllowed(playerId, permission);
  }

  /** As last listed, since completion cannot wait for the disk. A stale list is renewed for the next keystroke. */
  all(): Preset[] {
    if (Date.now() - this.listedAt > RELIST_AFTER_MILLIS) void this.currentNames();
    const { templates } = this;
    return presetsOf(this.services.configuration.presets, templates).filter((preset) => isReady(preset, templates));
  }

  names(): string[] {
    return this.all().map(({ name }) => name);
  }

  offeredTo(playerId: string): string[] {
    return this.all()
      .filter((preset) => this.mayUse(playerId, preset))
      .map(({ name }) => name);
  }

  /** Of the templates, which is what the settings are checked against. */
  async currentNames(): Promise<string[]> {
    // A folder that cannot be listed is reported when a player asks for a preset.
    await this.list().catch(() => {});
    return [...this.templates];
  }

  /** Makes the realm's folder, and leaves its world unloaded. After a failure the caller removes both. */
  async fill(preset: Preset, realmId: string, onProgress: (share: number) => void = () => {}): Promise<Origin> {
    const terrain = writeRecipe(preset.recipe);
    const seed = preset.seed ?? BigInt(Math.floor(Math.random() * Number.MAX_SAFE_INTEGER));
    if (preset.template !== undefined) {
      const { spawn, environment } = await this.services.templates.copy(preset.template, realmId);
      return { preset: preset.name, terrain, seed, centre: { x: spawn.x, z: spawn.z }, environment };
    }
    const origin: Origin = {
      preset: preset.name,
      terrain,
      seed,
      centre: { x: CENTRE, z: CENTRE },
      environment: "normal",
    };
    if (preset.seed === undefined) await this.builder.generate(origin, realmId, onProgress);
    else await this.builder.copyOrGenerate(origin, realmId, onProgress);
    return origin;
  }

  private async list(): Promise<void> {
    this.listedAt = Date.now();
    this.templates = await this.services.templates.names();
  }
}
