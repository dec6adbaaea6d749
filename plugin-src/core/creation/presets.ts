import { listOf, message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";
import type { WorldFiles } from "../ports.ts";
import type { Terrain } from "../realm/realm.ts";
import { closest, didYouMean, plain } from "../spelling.ts";

export interface Preset {
  readonly name: string;
  /** Whether a realm starts as a copy of the template of this name. */
  readonly hasTemplate: boolean;
  readonly terrain: Terrain;
}

const BUILT_IN: readonly Preset[] = [{ name: "flat", hasTemplate: false, terrain: "flat" }];
const RELIST_AFTER_MILLIS = 5000;

export function presetPermission(name: string): string {
  return `charmingrealm.preset.${name.toLowerCase()}`;
}

/** The built-in presets and the owner's templates, which may come and go while the server runs. */
export class Presets {
  private templateNames: readonly string[] = [];
  private listedAt = 0;

  constructor(private readonly files: WorldFiles) {}

  async find(typed: string): Promise<Preset> {
    await this.list();
    return findPreset(typed, this.templateNames);
  }

  /** As last listed, since completion cannot wait for the disk. A stale list is renewed for the next keystroke. */
  names(): string[] {
    if (Date.now() - this.listedAt > RELIST_AFTER_MILLIS) void this.currentNames();
    return namesWith(this.templateNames);
  }

  async currentNames(): Promise<string[]> {
    // A folder that cannot be listed is reported when a player asks for a preset.
    await this.list().catch(() => {});
    return namesWith(this.templateNames);
  }

  private async list(): Promise<void> {
    this.listedAt = Date.now();
    this.templateNames = await this.files.templateNames();
  }
}

/** Picks from the templates that exist, so what a player types never becomes a path. A template hides a built-in. */
export function findPreset(typed: string, templateNames: readonly string[]): Preset {
  const templates = templateNames.map((name): Preset => ({ name, hasTemplate: true, terrain: "void" }));
  const presets = [...templates, ...BUILT_IN];
  const preset =
    templates.find(({ name }) => name === typed) ?? presets.find(({ name }) => plain(name) === plain(typed));
  if (preset !== undefined) return preset;
  const names = namesWith(templateNames);
  const hint = didYouMean(closest(typed, names));
  throw new Problem(message("template.missing", { name: typed, presets: listOf(names), hint }));
}

function namesWith(templateNames: readonly string[]): string[] {
  return [...new Set([...templateNames, ...BUILT_IN.map(({ name }) => name)])].sort();
}
