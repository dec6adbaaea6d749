export interface OwnershipPorts {
  readonly players: OwningPlayers;
}

export interface OwningPlayers {
  /** Those that the player has been granted, in lower case. There are none for a player who is offline. */
  permissionsStartingWith(playerId: string, prefix: string): string[];
}
