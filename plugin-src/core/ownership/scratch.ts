import { undoCreation } from "../creation/RealmCreateTask.ts";
import type { Ports } from "../ports.ts";

/**
 * Lets `work` make the folder `realms/<scratchId>` and swap it in. It is noted as a creation, so after a failure or a
 * crash it is removed like one.
 */
export async function withScratch<T>(ports: Ports, scratchId: string, work: () => Promise<T>): Promise<T> {
  await ports.store.beginCreation(scratchId);
  try {
    return await work();
  } catch (error) {
    await undoCreation(ports, scratchId);
    throw error;
  }
}
