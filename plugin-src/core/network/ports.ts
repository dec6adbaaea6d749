import type { HandoverStore, Snapshot } from "./handover-store.ts";
import type { HostStore } from "./host-store.ts";
import type { RequestKind, RequestStore } from "./request-store.ts";
import type { ServerStore } from "./server-store.ts";

export interface NetworkPorts {
  readonly servers: ServerStore;
  readonly requests: RequestStore;
  readonly hosts: HostStore;
  readonly handovers: HandoverStore;
  readonly snapshots: SnapshotFiles;
  readonly proxy: ProxyChannel;
  readonly dataVersion: number;
  tps(): number;
  /** The ids among the names in a folder of the world container. */
  idsIn(folder: string): Promise<string[]>;
}

/** Whatever is sent may be lost, late or repeated. */
export interface ProxyChannel {
  /** `onNudge` runs for each message that is signed with the secret, fresh, and not seen before. */
  open(secret: string, onNudge: () => void): void;
  /** False while the player's connection does not carry the channel yet. */
  connect(playerId: string, server: string): boolean;
  /** Asks a server to look at the database now. It takes a player on each of the two. */
  nudge(server: string, kind: RequestKind, id: string): void;
}

/** Both work on the realm's own folder, and a fault is a `Problem`. */
export interface SnapshotFiles {
  /** The world must not be loaded. Gives the checksum. */
  upload(realmId: string, snapshotId: string): Promise<string>;
  /** Makes the folder whole and verified, or not at all. */
  download(snapshot: Snapshot, realmId: string): Promise<void>;
}
