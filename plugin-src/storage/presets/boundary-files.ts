import { Workers } from "charming-realm/kit";
import { Files, Path } from "java:java.nio.file";
import type { BoundaryRecord, WallBlock } from "../../core/presets/boundary/wall.ts";
import type { BoundaryFiles } from "../../core/presets/ports.ts";
import { worldNameOf } from "../../core/realm/realm.ts";
import { replaceText } from "../folders.ts";

const FILE = "boundary.json";

/** Its blocks are rows of x, y, z and material. */
interface Stored {
  readonly plan: string;
  readonly blocks: readonly (readonly [number, number, number, string])[];
}

export class DiskBoundaryFiles implements BoundaryFiles {
  constructor(
    private readonly workers: Workers,
    private readonly worldContainer: Path,
  ) {}

  read(realmId: string): Promise<BoundaryRecord | undefined> {
    const file = this.worldContainer.resolve(worldNameOf(realmId)).resolve(FILE);
    return this.workers.run((): BoundaryRecord | undefined => {
      if (!Files.exists(file)) return undefined;
      const { plan, blocks } = JSON.parse([...Files.readAllLines(file)].join("\n")) as Stored;
      return { plan, blocks: blocks.map(([x, y, z, block]): WallBlock => ({ x, y, z, block })) };
    });
  }

  write(realmId: string, { plan, blocks }: BoundaryRecord): Promise<void> {
    const folder = this.worldContainer.resolve(worldNameOf(realmId));
    const copy: readonly WallBlock[] = [...blocks];
    return this.workers.run(() => {
      // The realm's creation may have been undone meanwhile.
      if (!Files.isDirectory(folder)) return;
      const stored: Stored = { plan, blocks: copy.map(({ x, y, z, block }) => [x, y, z, block]) };
      replaceText(folder.resolve(FILE), JSON.stringify(stored));
    });
  }
}
