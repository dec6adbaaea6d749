import type { YamlFile } from "../config/yaml-file.ts";
import type { Arrival } from "../realm/realm.ts";
import type { BinStore } from "./bin-store.ts";

export interface OwnershipPorts {
  readonly store: BinStore;
  readonly folders: RealmFolders;
  readonly players: OwningPlayers;
  readonly items: Items;
}

/** A folder is named by its path from the server's world container, which is made of ids alone. */
export interface RealmFolders {
  exists(folder: string): Promise<boolean>;
  /** Never over another folder. Between two disks a kill can leave both, each whole. */
  move(source: string, target: string): Promise<void>;
  /** The folder loses its name before any of its files, so half a world is never taken for a whole one. */
  discard(folder: string): Promise<void>;
  /** Replaces its realm.yml in one step. It does nothing if the text is the same, or the folder is missing. */
  writeNote(folder: string, text: string): Promise<void>;
  readNote(folder: string): Promise<YamlFile | undefined>;
}

export interface OwningPlayers {
  /** Those that the player has been granted, in lower case. There are none for a player who is offline. */
  permissionsStartingWith(playerId: string, prefix: string): string[];
  /** `undefined` unless the player stands on safe ground with room above it. */
  standingPlace(playerId: string): Arrival | undefined;
  heldItem(playerId: string): string | undefined;
}

export interface Items {
  /** The materials that can be shown as an item, as Bukkit spells them. */
  names(): readonly string[];
}
