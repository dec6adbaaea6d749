import type { Services } from "../services.ts";

/** Carries into a loaded world what was changed by another server, or by a commit whose answer was lost. */
export function followRenewals(services: Services): void {
  const { cache, lifecycle, ports } = services;
  cache.onRenewed(async (realm, formerLevel, exists) => {
    const { border, loaded, network, rules, travel } = services;
    if (!ports.worlds.isLoaded(realm.id)) return;
    if (!exists || !network.isHere(realm.placement?.host)) {
      await loaded.unload(realm);
      return;
    }
    travel.moveOutIntruders(realm);
    if (realm.level !== formerLevel) border.resized(realm, border.sizeOf(realm, formerLevel));
    rules.applySettings(realm);
  });
  lifecycle.onRecovered("read the realms again", async () => {
    await Promise.all(cache.all().map(({ id }) => cache.refresh(id)));
  });
}
