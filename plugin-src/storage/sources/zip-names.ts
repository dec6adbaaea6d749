import { ByteBuffer } from "java:java.nio";
import { CharacterCodingException, Charset, StandardCharsets } from "java:java.nio.charset";
import type { JavaArray } from "java:realmc";

export interface RawName {
  readonly bytes: JavaArray<number>;
  readonly isUtf8: boolean;
}

/** macOS writes UTF-8 without saying so, and Windows the code page of its language. The last two take any bytes. */
const CHARSETS: readonly string[] = ["UTF-8", "GBK", "IBM437", "ISO-8859-1"];

/** One charset serves all the names that state none. A wrong guess garbles only names that the game never reads. */
export function decodeNames(names: readonly RawName[]): string[] {
  let first: string[] | undefined;
  for (const charset of CHARSETS.filter((name) => Charset.isSupported(name))) {
    const decoded = decodeAll(names, Charset.forName(charset));
    // GBK would swallow the backslash of a Western `Café\level.dat`, so the guess that finds a world wins.
    if (decoded?.some((name) => /(^|[/\\])level\.dat$/i.test(name))) return decoded;
    first ??= decoded;
  }
  return first ?? [];
}

function decodeAll(names: readonly RawName[], charset: Charset): string[] | undefined {
  try {
    return names.map(({ bytes, isUtf8 }) => {
      const buffer = ByteBuffer.wrap(bytes);
      return (isUtf8 ? StandardCharsets.UTF_8.decode(buffer) : charset.newDecoder().decode(buffer)).toString();
    });
  } catch (error) {
    if (error instanceof CharacterCodingException) return undefined;
    throw error;
  }
}
