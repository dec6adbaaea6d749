import { BufferedInputStream } from "java:java.io";
import { StandardCharsets } from "java:java.nio.charset";
import { Files, LinkOption, Path } from "java:java.nio.file";
import { BasicFileAttributes } from "java:java.nio.file.attribute";
import { UUID } from "java:java.util";
import { Fault, shown } from "../../core/templates/fault.ts";
import { PLAYER_FOLDER } from "../../core/templates/layout.ts";
import { children, nameOf } from "../folders.ts";
import { BUFFER_BYTES, reading, type SourceFile } from "./source-file.ts";

interface FolderFile extends SourceFile {
  readonly location: Path;
}

/** The files at any depth, but for players' data, of which a server's world may hold a great deal. None is opened. */
export function listFolder(top: Path, maxFiles: number): FolderFile[] {
  const files: FolderFile[] = [];
  let count = 0;
  const visit = (folder: Path, prefix: string): void => {
    for (const location of reading(prefix || nameOf(top), () => children(folder))) {
      if (++count > maxFiles) throw new Fault("fault.too-many-files", { limit: `${maxFiles}` });
      const path = prefix + nameOf(location);
      const attributes = plainAttributes(location, path);
      if (!attributes.isDirectory()) files.push(folderFile(location, path, attributes.size()));
      else if (!holdsPlayers(location, prefix)) visit(location, `${path}/`);
    }
  };
  visit(top, "");
  return files;
}

/** A text that changes whenever the file does, or any file in the folder. */
export function stampOf(source: Path, maxFiles: number): string {
  const isFolder = Files.isDirectory(source);
  const paths = isFolder ? listFolder(source, maxFiles).map(({ location }) => location) : [source];
  // An upload can keep a file's time of change, but not its ctime.
  const hasCtime = source.getFileSystem().supportedFileAttributeViews().contains("unix");
  const wanted = hasCtime ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime";
  const facts = paths.map((path) => `${path} ${Files.readAttributes(path, wanted, LinkOption.NOFOLLOW_LINKS)}`);
  const text = `${Files.isSymbolicLink(source)} ${facts.join()}`;
  return UUID.nameUUIDFromBytes(StandardCharsets.UTF_8.encode(text).array()).toString();
}

/** One file, known by its name alone. */
export function fileAt(location: Path): SourceFile {
  const path = nameOf(location);
  return folderFile(
    location,
    path,
    reading(path, () => Files.size(location)),
  );
}

/** Refuses all but ordinary files and folders. A pipe would hang its reader, and a link may lead anywhere. */
export function plainAttributes(location: Path, path: string): BasicFileAttributes {
  const attributes = reading(path, () =>
    Files.readAttributes(location, BasicFileAttributes, LinkOption.NOFOLLOW_LINKS),
  );
  // A junction of Windows is both a folder and "other".
  const isLink = attributes.isSymbolicLink() || (attributes.isDirectory() && attributes.isOther());
  if (isLink) throw new Fault("fault.link", { file: shown(path) });
  if (attributes.isOther()) throw new Fault("fault.special-file", { file: shown(path) });
  return attributes;
}

/** A world may itself be named `players`. */
function holdsPlayers(folder: Path, prefix: string): boolean {
  const isNearTop = prefix.split("/").length <= 2;
  return isNearTop && PLAYER_FOLDER.test(nameOf(folder)) && !Files.exists(folder.resolve("level.dat"));
}

function folderFile(location: Path, path: string, size: number): FolderFile {
  return {
    path,
    size,
    location,
    checksum: undefined,
    open: () => new BufferedInputStream(Files.newInputStream(location), BUFFER_BYTES),
  };
}
