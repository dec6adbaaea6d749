import type { Archive } from "./ports.ts";

export interface Backup extends Archive {
  readonly madeAt: number;
  /** Staff asked for it. */
  readonly isManual: boolean;
}

const NAME_FORM = /^(\d{4}-\d\d-\d\d)_(\d\d)-(\d\d)-(\d\d)(-manual)?$/;

/** Such as `2024-05-01_12-00-00-manual`, in UTC, and with no colon, which Windows forbids. */
export function backupName(time: number, isManual: boolean): string {
  const instant = new Date(time).toISOString().slice(0, 19).replace("T", "_").replaceAll(":", "-");
  return isManual ? `${instant}-manual` : instant;
}

/** Newest first. A zip that the owner has renamed is theirs, and is left out. */
export function backupsAmong(archives: readonly Archive[]): Backup[] {
  const backups = archives.flatMap(({ name, bytes }): Backup[] => {
    const parts = NAME_FORM.exec(name);
    const madeAt = parts === null ? NaN : Date.parse(`${parts[1]}T${parts[2]}:${parts[3]}:${parts[4]}Z`);
    return Number.isNaN(madeAt) ? [] : [{ name, bytes, madeAt, isManual: name.endsWith("-manual") }];
  });
  return backups.sort((one, other) => other.madeAt - one.madeAt);
}
