export interface UpkeepPorts {
  readonly archives: Archives;
  readonly dates: BackupDates;
}

export interface Archive {
  /** Its file's name, without `.zip`. */
  readonly name: string;
  readonly bytes: number;
}

/** The zips of realms' folders. A fault in one, or a full disk, is a `Problem`. */
export interface Archives {
  /** In no order. */
  of(realmId: string): Promise<Archive[]>;
  /** Whole and read back once, or not at all. The world must not be loaded. Gives the size. */
  write(realmId: string, name: string): Promise<number>;
  /** Makes `folder`, a path from the world container, whole or not at all. */
  unpack(realmId: string, name: string, folder: string): Promise<void>;
  remove(realmId: string, name: string): Promise<void>;
  removeAll(realmId: string): Promise<void>;
}

export interface DueBackup {
  readonly realmId: string;
  readonly isRequested: boolean;
}

/** When each realm was last backed up, and whether staff have asked for it since. */
export interface BackupDates {
  /**
   * The realms that were asked for, and those that have been used since a last backup, or a creation, before `olderThan`.
   * With `realmId`, only that one is looked at.
   */
  due(olderThan: number, realmId?: string): Promise<DueBackup[]>;
  /** `undefined` asks for every realm. Gives how many that is. */
  request(realmId: string | undefined): Promise<number>;
  markDone(realmId: string, time: number): Promise<void>;
}
