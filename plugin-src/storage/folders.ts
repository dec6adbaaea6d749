import { IOException } from "java:java.io";
import { Thread, Throwable } from "java:java.lang";
import { ByteBuffer } from "java:java.nio";
import { FileChannel } from "java:java.nio.channels";
import { StandardCharsets } from "java:java.nio.charset";
import {
  AccessDeniedException,
  AtomicMoveNotSupportedException,
  FileAlreadyExistsException,
  Files,
  FileSystemException,
  LinkOption,
  NoSuchFileException,
  Path,
  StandardCopyOption,
  StandardOpenOption,
} from "java:java.nio.file";

/** On Windows a virus scanner, or a world that was just closed, holds a file for a moment. */
const RETRY_PAUSES_MILLIS: readonly number[] = [50, 200, 750];
const STAGING_NAME = /^\..+\.part$/;

export function nameOf(path: Path): string {
  return path.getFileName()?.toString() ?? "";
}

/** Sorted by name. Unlike a name, a path still works where the server's locale cannot spell it. */
export function children(folder: Path): Path[] {
  const stream = Files.newDirectoryStream(folder);
  try {
    const paths: Path[] = [];
    for (const child of stream) paths.push(child);
    return paths.sort((a, b) => a.compareTo(b));
  } finally {
    stream.close();
  }
}

/** Sorted. */
export function childNames(folder: Path): string[] {
  return children(folder).map(nameOf).sort();
}

export function ensureFolder(folder: Path): void {
  // Not when it is a link to a folder, which Java 8 would refuse.
  if (!Files.isDirectory(folder)) Files.createDirectories(folder);
}

export function ensureParent(path: Path): void {
  const parent = path.getParent();
  if (parent !== null) ensureFolder(parent);
}

export function sizeOfTree(path: Path): number {
  if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) return Files.size(path);
  return children(path).reduce((sum, child) => sum + sizeOfTree(child), 0);
}

/** Removes links, never what they point to. It tries for a second before it gives up. */
export function deleteTree(path: Path): void {
  withRetries(() => deleteNow(path));
}

/** Where `target` is put together. It is beside the target, so that a rename finishes it. */
export function stagingOf(target: Path): Path {
  return target.resolveSibling(`.${nameOf(target)}.part`);
}

/** Removes what a kill left half written in `folder`. Nothing may be writing there. */
export function deleteStaged(folder: Path): void {
  if (!Files.isDirectory(folder)) return;
  for (const child of children(folder)) if (STAGING_NAME.test(nameOf(child))) deleteTree(child);
}

/** Makes a new file or folder whole or not at all. `write` makes it at the path that it is given. */
export function createWhole<T>(target: Path, write: (staging: Path) => T): T {
  return staged(target, (staging) => {
    const result = write(staging);
    requireAbsent(target);
    return result;
  });
}

/** Writes UTF-8. After a failure or a power cut the file has its old text or the new one. */
export function replaceText(file: Path, text: string): void {
  staged(file, (staging) => writeFile(staging, (channel) => writeFully(channel, StandardCharsets.UTF_8.encode(text))));
}

/** Makes a new file, with its folders, and waits until the disk has it. */
export function writeFile(file: Path, write: (channel: FileChannel) => void): void {
  ensureParent(file);
  const channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  try {
    write(channel);
    channel.force(true);
  } finally {
    channel.close();
  }
}

export function writeFully(channel: FileChannel, bytes: ByteBuffer): void {
  while (bytes.hasRemaining()) channel.write(bytes);
}

/** Copies the bytes alone: a copy by path would pass a read-only template's permissions on to the realm. */
export function copyContents(source: Path, target: Path): void {
  const input = FileChannel.open(source, StandardOpenOption.READ);
  try {
    writeFile(target, (output) => {
      for (let done = 0; done < input.size();) done += input.transferTo(done, input.size() - done, output);
    });
  } finally {
    input.close();
  }
}

/** Copies into a new folder all that `keep` accepts. It is given paths such as `region/r.0.0.mca`, and folders too. */
export function copyTree(source: Path, target: Path, keep: (path: string) => boolean, prefix = ""): void {
  ensureFolder(target);
  for (const child of children(source)) {
    const path = prefix + nameOf(child);
    if (!keep(path)) continue;
    const copy = target.resolve(source.relativize(child));
    if (Files.isDirectory(child)) copyTree(child, copy, keep, `${path}/`);
    else copyContents(child, copy);
  }
}

/** `target` must not exist. Between two disks it is a whole copy, and only then is the source deleted. */
export function moveFolder(source: Path, target: Path): void {
  requireAbsent(target);
  ensureParent(target);
  try {
    rename(source, target);
  } catch (error) {
    if (!(error instanceof AtomicMoveNotSupportedException)) throw error;
    createWhole(target, (staging) => copyTree(source, staging, () => true));
    // Renamed first, so that a kill cannot leave half a folder under the old name.
    deleteTree(stagingOf(source));
    rename(source, stagingOf(source));
    deleteTree(stagingOf(source));
  }
}

/** Why a file operation failed, without the server's paths, which Java puts in its messages. */
export function reasonOf(error: unknown): string {
  if (error instanceof AccessDeniedException) return "permission denied";
  if (error instanceof NoSuchFileException) return "no such file";
  if (error instanceof FileAlreadyExistsException) return "a file of that name is in the way";
  if (error instanceof FileSystemException) return error.getReason() ?? error.getClass().getSimpleName();
  if (error instanceof Error) return error.message;
  if (error instanceof Throwable) return error.getMessage() ?? error.getClass().getSimpleName();
  return String(error);
}

function staged<T>(target: Path, write: (staging: Path) => T): T {
  const staging = stagingOf(target);
  ensureParent(target);
  deleteTree(staging);
  try {
    const result = write(staging);
    rename(staging, target);
    return result;
  } finally {
    deleteTree(staging);
  }
}

function rename(source: Path, target: Path): void {
  withRetries(() => Files.move(source, target, StandardCopyOption.ATOMIC_MOVE));
  const folder = target.getParent();
  if (folder !== null) syncFolder(folder);
}

/** Makes a rename outlast a power cut. Windows cannot open a folder, and has no need to. */
function syncFolder(folder: Path): void {
  try {
    const channel = FileChannel.open(folder, StandardOpenOption.READ);
    try {
      channel.force(true);
    } finally {
      channel.close();
    }
  } catch (error) {
    if (!(error instanceof IOException)) throw error;
  }
}

function requireAbsent(path: Path): void {
  if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) throw new FileAlreadyExistsException(path.toString());
}

function deleteNow(path: Path): void {
  if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) for (const child of children(path)) deleteNow(child);
  if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) Files.delete(path);
}

function withRetries(work: () => void): void {
  for (const pause of RETRY_PAUSES_MILLIS) {
    try {
      work();
      return;
    } catch (error) {
      const isLasting = error instanceof NoSuchFileException || error instanceof AtomicMoveNotSupportedException;
      if (isLasting || !(error instanceof FileSystemException)) throw error;
      Thread.sleep(pause);
    }
  }
  work();
}
