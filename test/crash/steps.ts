import type { DiskCall } from "./disk-gate.ts";

const ID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

/** A call, under a name that is the same in each run of a flow, such as `rename realms/<id> #2`. */
export interface Step extends DiskCall {
  readonly name: string;
}

/** Names the calls of one run. A series of writes to one file is two steps: the file empty, and the file part written. */
export function stepNamer() {
  const counts = new Map<string, number>();
  const series = new Map<string, { key: string; length: number }>();
  return (call: DiskCall): Step | undefined => {
    const key = `${call.call} ${call.path.replace(ID, "<id>")}`;
    const last = series.get(call.thread);
    const length = call.call === "write" && last?.key === key ? last.length + 1 : 1;
    series.set(call.thread, { key, length });
    if (length > (isOfDatabase(call) ? 1 : 2)) return undefined;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return { ...call, name: `${key} #${counts.get(key)}` };
  };
}

export function isOfDatabase({ path }: DiskCall) {
  return path.startsWith("realms.db");
}

/** SQLite commits by removing its journal. Just before that, the whole transaction is in the file and must be rolled back. */
export function isCommit(call: DiskCall) {
  return isOfDatabase(call) && call.call === "remove";
}

/** Whether other realms can go on while this call is held, since it takes only one thread of a pool. */
export function isOnPool(call: DiskCall) {
  return call.thread.startsWith("CharmingRealm") && !isOfDatabase(call);
}
