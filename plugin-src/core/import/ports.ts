import type { YamlFile } from "../config/yaml-file.ts";
import type { MySqlSettings } from "../database/settings.ts";
import type { RealmNote } from "../ownership/note.ts";
import type { TemplateReport } from "../templates/ports.ts";

/** The old plugins' folders, the later one first. */
export const OLD_PLUGINS: readonly string[] = ["CharmRealm", "SelfHomeMain"];

export interface OldFile {
  readonly yaml: YamlFile;
  readonly modifiedAt: number;
}

export interface OldFolder {
  readonly config: YamlFile | undefined;
  readonly realms: readonly OldFile[];
}

/** Its columns by their names in lower case, without those that are NULL. */
export type OldRow = ReadonlyMap<string, string>;

/** The old plugins' data, which is only ever read. */
export interface OldData {
  folders(): Promise<OldFolder[]>;
  /** Of `SelfHomeMain_Users`. None if the database has no such table. */
  rows(database: MySqlSettings): Promise<OldRow[]>;
  /** The server's usercache.json, or empty. */
  userCache(): Promise<string>;
  /** Those of these paths from the world container that are worlds. */
  worldsAmong(folders: readonly string[]): Promise<string[]>;
  isLoaded(folder: string): boolean;
  /** Makes the realm's folder whole or not at all. */
  copyWorld(folder: string, realmId: string): Promise<TemplateReport>;
}

export interface ImportedRealm {
  /** The old record's name, in lower case. */
  readonly key: string;
  readonly note: RealmNote;
  readonly flowers: number;
  readonly popularity: number;
  readonly gifts: readonly UnreadGift[];
}

/** An item as the old plugin stored it, which only a server of the same version can read. */
export interface UnreadGift {
  readonly id: string;
  readonly realmId: string;
  readonly dataVersion: number;
  readonly packet: string;
}

export interface ImportStore {
  importedKeys(): Promise<string[]>;
  /**
   * The id for a name. With `knownId` it is that. Otherwise it is that of the player who has the name, or else
   * `pendingId`, which stands in until someone logs in under it.
   */
  identify(name: string, knownId: string | undefined, pendingId: string): Promise<string>;
  /** It ends the realm's creation too. */
  add(realm: ImportedRealm): Promise<void>;
  unreadGifts(): Promise<UnreadGift[]>;
  deliver(gift: UnreadGift, item: string, senderId: string): Promise<void>;
}

export interface ImportPorts {
  readonly old: OldData;
  readonly store: ImportStore;
  /** Through ProtocolLib, without the line that names its sender. `undefined` if it cannot be read. */
  readGift(packet: string): { readonly item: string; readonly sender: string | undefined } | undefined;
}
