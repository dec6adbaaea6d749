import { Throwable } from "java:java.lang";
import {
  AccessDeniedException,
  Files,
  FileSystemException,
  LinkOption,
  NoSuchFileException,
  Path,
} from "java:java.nio.file";

/** Sorted. */
export function childNames(folder: Path): string[] {
  const children = Files.newDirectoryStream(folder);
  try {
    const names: string[] = [];
    for (const child of children) names.push(child.toFile().getName());
    return names.sort();
  } finally {
    children.close();
  }
}

export function ensureFolder(folder: Path): void {
  // Not when it is a link to a folder, which Java 8 would refuse.
  if (!Files.isDirectory(folder)) Files.createDirectories(folder);
}

/** Removes links, never what they point to. */
export function deleteTree(path: Path): void {
  if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
    for (const name of childNames(path)) deleteTree(path.resolve(name));
  }
  if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) Files.delete(path);
}

/** Copies the bytes alone: a copy by path would pass a read-only template's permissions on to the realm. */
export function copyContents(source: Path, target: Path): void {
  const folder = target.getParent();
  if (folder !== null) Files.createDirectories(folder);
  const input = Files.newInputStream(source);
  try {
    Files.copy(input, target);
  } finally {
    input.close();
  }
}

/** Why a file operation failed, without the server's paths, which Java puts in its messages. */
export function reasonOf(error: unknown): string {
  if (error instanceof AccessDeniedException) return "permission denied";
  if (error instanceof NoSuchFileException) return "no such file";
  if (error instanceof FileSystemException) return error.getReason() ?? error.getClass().getSimpleName();
  if (error instanceof Error) return error.message;
  if (error instanceof Throwable) return error.getMessage() ?? error.getClass().getSimpleName();
  return String(error);
}
