/** `asked` waits for the host, and `offered` and `forced` for the target. These names are stored. */
export const STAGES = ["asked", "offered", "forced", "failed"] as const;
export type Stage = (typeof STAGES)[number];
export type Opening = "asked" | "forced";

/** A realm has at most one. */
export interface Handover {
  readonly realmId: string;
  readonly source: string;
  /** Empty for whichever server is least loaded when its turn comes. */
  readonly target: string;
  readonly epoch: number;
  readonly stage: Stage;
  /** Empty until it is offered. */
  readonly snapshotId: string;
  /** An encoded message, once it has failed. */
  readonly reason: string | undefined;
  readonly expiresAt: number;
}

export interface Snapshot {
  readonly id: string;
  readonly checksum: string;
  readonly dataVersion: number;
  readonly madeAt: number;
}

/** A step that is given a handover changes nothing, and gives false, unless that is still just as it was read. */
export interface HandoverStore {
  /** False if the realm has another host, or is moving and this is not forced. */
  begin(realmId: string, source: string, target: string, stage: Opening, lifetime: number): Promise<boolean>;
  /** For each realm of the source, which also gets no new ones until it restarts. Gives how many it has. */
  beginAll(source: string, target: string, stage: Opening, lifetime: number): Promise<number>;
  find(realmId: string): Promise<Handover | undefined>;
  offer(handover: Handover, target: string, snapshotId: string, lifetime: number): Promise<boolean>;
  /** Makes this server the host, in the next epoch, and notes the source's copy as a leftover. */
  complete(handover: Handover): Promise<boolean>;
  fail(handover: Handover, reason: string): Promise<void>;
  beginSnapshot(realmId: string, snapshotId: string, dataVersion: number): Promise<void>;
  /** Makes it the realm's only one, if this server is still the host of that epoch. */
  finishSnapshot(realmId: string, epoch: number, snapshotId: string, checksum: string): Promise<boolean>;
  snapshotOf(realmId: string): Promise<Snapshot | undefined>;
}
