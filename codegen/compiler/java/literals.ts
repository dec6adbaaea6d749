const ESCAPES = new Map([
  ['"', '\\"'],
  ["\\", "\\\\"],
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
]);

export function stringLiteral(text: string): string {
  const escapeUnits = (character: string): string =>
    character
      .split("")
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
      .join("");
  return `"${text.replace(/["\\\p{C}\p{Zl}\p{Zp}]/gu, (character) => ESCAPES.get(character) ?? escapeUnits(character))}"`;
}

export function charLiteral(unit: string): string {
  return unit === "'" ? "'\\''" : `'${stringLiteral(unit).slice(1, -1)}'`;
}

export function doubleLiteral(value: number): string {
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** javac reads `\u` as an escape even in a comment. */
export function commentLines(doc: string): string[] {
  const lines = doc.replaceAll("\\u", "&#92;u").replaceAll("*/", "*&#47;").split("\n");
  return lines.length === 1 ? [`/** ${lines[0]} */`] : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}
