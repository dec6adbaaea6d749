/** `org/bukkit/World$Environment` is in `org.bukkit`. */
export function packageOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("/"), 0)).replaceAll("/", ".");
}

/** The class that a nested class is declared in. */
export function outerOf(name: string): string | undefined {
  return /^(.*[^/$])\$[^/$]+$/.exec(name)?.[1];
}

export function simpleNameOf(name: string): string {
  return name.slice((outerOf(name)?.length ?? name.lastIndexOf("/")) + 1);
}

/** Maps each class to those directly nested in it. */
export function groupByOuter(names: Iterable<string>): Map<string, string[]> {
  const nested = new Map<string, string[]>();
  for (const name of names) {
    const outer = outerOf(name);
    if (outer) nested.set(outer, [...(nested.get(outer) ?? []), name]);
  }
  return nested;
}
