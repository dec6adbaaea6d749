export interface BorderPorts {
  readonly store: BorderStore;
  /** Moves the border that a realm's world has of its own out of reach, and makes it harmless. */
  clearWorldBorder(realmId: string): void;
  isWorldBorderClear(realmId: string): boolean;
  /** A text that changes whenever the main world's border does. */
  mainWorldBorder(): string;
  /** `undefined` for a player who is offline or dead. */
  positionOf(playerId: string): Position | undefined;
  hurt(playerId: string, damage: number): void;
}

export interface Position {
  readonly x: number;
  readonly z: number;
}

export interface BorderStore {
  /** Sets the level and marks the payment as delivered, both or neither. Rejects if the realm is not at level `from`. */
  changeLevel(realmId: string, from: number, to: number, paymentId: string | undefined): Promise<void>;
  hidesBorder(playerId: string): Promise<boolean>;
  setHidesBorder(playerId: string, hides: boolean): Promise<void>;
}
