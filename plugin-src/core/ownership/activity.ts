import { MINUTE } from "../messages/time-span.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";

/** Notes when each realm was last in use, which is whenever its world is loaded or unloaded. */
export function trackActivity({ loaded, ports }: Services): void {
  // Nobody's entry should wait for this write.
  const touch = (realm: RealmState): void => {
    realm.lastActiveAt = Date.now();
    ports.store
      .setLastActive(realm.id, realm.lastActiveAt)
      .catch((error: unknown) => ports.log.error(`Could not note the use of the realm ${realm.id}`, error));
  };
  loaded.onLoaded(async (realm) => {
    if (Date.now() - realm.lastActiveAt > MINUTE) touch(realm);
  });
  loaded.onUnloaded(async (realm) => touch(realm));
}
