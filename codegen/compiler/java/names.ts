const KEYWORDS = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try var void
  volatile while yield`.split(/\s+/),
);

export function isKeyword(name: string): boolean {
  return KEYWORDS.has(name);
}

/** A legal Java identifier that is as close to `name` as can be. */
export function identifier(name: string): string {
  const bare = name.replace(/^#(.*?)(#\d+)?$/, "$1").replace(/^@@\uffff?([^@]*).*/, "$1");
  const legal = bare.replace(/[^\p{L}\p{Nd}_]|[^\0-\uffff]/gu, "_").replace(/^(?=\p{Nd}|$)/u, "_");
  return KEYWORDS.has(legal) ? `${legal}_` : legal;
}

/** Class and package names become file names, which a JVM in the POSIX locale can only open if they are ASCII. */
export function asciiIdentifier(name: string): string {
  const escaped = identifier(name).replace(/[^\0-\x7f]/g, (letter) => `u${letter.charCodeAt(0).toString(16)}`);
  return escaped.slice(0, 100);
}

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function pascalCase(name: string): string {
  return name
    .split(/[^\p{L}\p{Nd}]+/u)
    .map(capitalize)
    .join("");
}

/** Hands out names that differ from each other and from those of the tables around it. */
export class NameTable {
  private readonly taken = new Set<string>();
  private readonly suffixes = new Map<string, number>();

  constructor(
    private readonly outer?: { has(name: string): boolean },
    private readonly fold: (name: string) => string = (name) => name,
  ) {}

  has(name: string): boolean {
    return this.taken.has(this.fold(name)) || (this.outer?.has(name) ?? false);
  }

  reserve(name: string): void {
    this.taken.add(this.fold(name));
  }

  claim(wanted: string): string {
    let name = wanted;
    let suffix = this.suffixes.get(wanted) ?? 1;
    while (this.has(name)) name = `${wanted}${++suffix}`;
    this.suffixes.set(wanted, suffix);
    this.reserve(name);
    return name;
  }
}
