import { Workers } from "charming-realm/kit";
import { Bukkit } from "java:org.bukkit";

function announce(): void {
  Bukkit.broadcastMessage("Saved"); // error RC3001 the job (RC3001.ts:7) → `announce` (RC3001.ts:4)
}
export const save = (workers: Workers) => workers.run(() => announce());
