/** The words of a command line, in lower case, without its first slash and without a `plugin:` before its label. */
export function commandWords(line: string): string[] {
  const words = line.trim().toLowerCase().replace(/^\//, "").split(/\s+/);
  return [words[0].slice(words[0].indexOf(":") + 1), ...words.slice(1)];
}

/** An entry of several words, such as `home set`, matches the lines that start with them. */
export function isListedCommand(words: readonly string[], entries: readonly string[]): boolean {
  return entries.some((entry) => commandWords(entry).every((word, index) => word === words.at(index)));
}
