import type { Wish } from "./balance.ts";

/** These names are stored and sent. */
export const REQUEST_KINDS = ["waitDelayToHome", "waitToCommand", "waitToLoad"] as const;
export type RequestKind = (typeof REQUEST_KINDS)[number];

/** What one server asks of another. */
export interface Request {
  readonly id: string;
  readonly kind: RequestKind;
  readonly playerId: string | undefined;
  readonly realmId: string | undefined;
  /** For `waitToCommand`, what follows `/realm`. */
  readonly words: string;
}

/** A new request for a player ends their earlier ones. */
export interface RequestStore {
  add(request: Request, host: string, lifetime: number): Promise<void>;
  /**
   * Adds it for the least loaded server and gives that one's name. It counts as load until it expires, but is done
   * already unless it takes a player to another server.
   */
  place(request: Request, wish: Wish, lifetime: number): Promise<string | undefined>;
  /** Of all who ask before it expires, one gets true. */
  take(requestId: string): Promise<boolean>;
}
