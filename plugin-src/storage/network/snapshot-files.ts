import type { Workers } from "charming-realm/kit";
import { BigInteger } from "java:java.math";
import { ByteBuffer } from "java:java.nio";
import { FileChannel } from "java:java.nio.channels";
import { type Path, StandardOpenOption } from "java:java.nio.file";
import { MessageDigest } from "java:java.security";
import type { JavaArray } from "java:realmc";
import { message } from "../../core/messages/message.ts";
import { Problem } from "../../core/messages/refusal.ts";
import type { Snapshot } from "../../core/network/handover-store.ts";
import type { SnapshotFiles } from "../../core/network/ports.ts";
import { worldNameOf } from "../../core/realm/realm.ts";
import { explained } from "../backups/disk-archives.ts";
import { packWorld, unpackWorld } from "../backups/world-zip.ts";
import { deleteTree, stagingOf, writeFile, writeFully } from "../folders.ts";
import type { JdbcLink } from "../jdbc/jdbc-link.ts";
import { readAt } from "../sources/zip-directory.ts";
import type { Sql } from "../sql.ts";

/** It fits the smallest packet that a host is likely to allow, and keeps each transaction short. */
const PART_BYTES = 256 * 1024;

/** A world's zip, as rows of the database. */
export class SqlSnapshotFiles implements SnapshotFiles {
  constructor(
    private readonly workers: Workers,
    private readonly link: JdbcLink,
    private readonly worldContainer: Path,
    private readonly serverDataVersion: number,
  ) {}

  upload(realmId: string, snapshotId: string): Promise<string> {
    const { link } = this;
    const world = this.worldContainer.resolve(worldNameOf(realmId));
    return this.withZip(snapshotId, (zip) => {
      packWorld(world, zip);
      const digest = MessageDigest.getInstance("SHA-256");
      const channel = FileChannel.open(zip, StandardOpenOption.READ);
      try {
        for (let part = 0; part * PART_BYTES < channel.size(); part++) {
          const start = part * PART_BYTES;
          const bytes = readAt(channel, start, Math.min(PART_BYTES, channel.size() - start)).array();
          digest.update(bytes);
          link.run((sql) => insertPart(sql, snapshotId, part, bytes));
        }
      } finally {
        channel.close();
      }
      return hexOf(digest);
    });
  }

  download({ id, checksum }: Snapshot, realmId: string): Promise<void> {
    const { link, serverDataVersion } = this;
    const world = this.worldContainer.resolve(worldNameOf(realmId));
    const select = "SELECT bytes FROM charmingrealm_snapshot_parts WHERE snapshot_id = ? AND part_number = ?";
    return this.withZip(id, (zip) => {
      const digest = MessageDigest.getInstance("SHA-256");
      writeFile(zip, (channel) => {
        for (let part = 0; ; part++) {
          const bytes = link.run((sql) => sql.query(select, (row) => row.getBytes(1)!, id, part).at(0));
          if (bytes === undefined) return;
          digest.update(bytes);
          writeFully(channel, ByteBuffer.wrap(bytes));
        }
      });
      if (hexOf(digest) !== checksum) throw new Problem(message("move.checksum"));
      unpackWorld(zip, world, serverDataVersion);
    });
  }

  /** The zip has the name of something half written, so the next start removes what a kill leaves. */
  private withZip<T>(snapshotId: string, work: (zip: Path) => T): Promise<T> {
    const zip = stagingOf(this.worldContainer.resolve(worldNameOf(snapshotId)));
    return this.workers.run(() => {
      try {
        deleteTree(zip);
        return work(zip);
      } catch (error) {
        throw explained("move.snapshot-failed", snapshotId, error);
      } finally {
        deleteTree(zip);
      }
    });
  }
}

function insertPart(sql: Sql, snapshotId: string, part: number, bytes: JavaArray<number>): void {
  const insert = sql.prepare(
    "INSERT INTO charmingrealm_snapshot_parts (snapshot_id, part_number, bytes) VALUES (?, ?, ?)",
  );
  try {
    insert.setString(1, snapshotId);
    insert.setInt(2, part);
    insert.setBytes(3, bytes);
    insert.executeUpdate();
  } finally {
    insert.close();
  }
}

function hexOf(digest: MessageDigest): string {
  return new BigInteger(1, digest.digest()).toString(16).padStart(64, "0");
}
