/**
 * The form in which realms' names are compared, stored for look-up and completed. It is one word, since `from` takes
 * only one, and it ignores letter case and the width of characters.
 */
export function nameKey(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .trim()
    .replace(/[\s_]+/g, "_");
}
