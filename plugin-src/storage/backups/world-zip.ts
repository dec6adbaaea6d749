import { BufferedOutputStream } from "java:java.io";
import { Channels } from "java:java.nio.channels";
import { Files, Path } from "java:java.nio.file";
import { ZipEntry, ZipOutputStream } from "java:java.util.zip";
import { checkRealmFolder } from "../disk-world-files.ts";
import { children, createWhole, nameOf, writeFile } from "../folders.ts";
import { BUFFER_BYTES, copySource, readSource } from "../sources/source-file.ts";
import { listZip } from "../sources/zip-source.ts";

const MOST_FILES = 1_000_000;

/** Packs a world that is not loaded, and reads the zip back. */
export function packWorld(folder: Path, zip: Path): void {
  writeFile(zip, (channel) => {
    const output = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES));
    // Chunks are compressed already, so only the gaps between them shrink.
    output.setLevel(1);
    addFolder(output, folder, "");
    output.finish();
    output.flush();
  });
  for (const file of listZip(zip, MOST_FILES)) readSource(file, () => {});
}

/** Makes `folder` whole or not at all. A fault in the zip, or a world that this server cannot load, is thrown. */
export function unpackWorld(zip: Path, folder: Path, serverDataVersion: number): void {
  createWhole(folder, (staging) => {
    for (const file of listZip(zip, MOST_FILES)) copySource(file, staging.resolve(file.path));
    checkRealmFolder(nameOf(zip), staging, serverDataVersion);
  });
}

function addFolder(output: ZipOutputStream, folder: Path, prefix: string): void {
  for (const child of children(folder)) {
    const path = prefix + nameOf(child);
    if (Files.isDirectory(child)) {
      addFolder(output, child, `${path}/`);
    } else if (path !== "session.lock") {
      output.putNextEntry(new ZipEntry(path));
      Files.copy(child, output);
      output.closeEntry();
    }
  }
}
