import { plain } from "../spelling.ts";
import { isLitter } from "./paths.ts";
import type { TemplateEntry } from "./ports.ts";

/** Not only zips, so that whoever asks for one of the others is told what is wrong with it. */
const ARCHIVE = /\.(zip|mcworld|mctemplate|rar|7z|tar|tgz|tar\.(gz|xz|bz2|zst))$/i;
/** An owner's notes, and uploads that are under way. */
const NO_TEMPLATE = /\.(txt|md|ya?ml|png|jpe?g|url|part|filepart|crdownload|tmp)$/i;

export interface TemplateName {
  readonly name: string;
  readonly fileName: string;
}

export function isArchive(path: string): boolean {
  return ARCHIVE.test(path);
}

/** Sorted. An archive goes by its name without the ending, unless a folder or another archive has that name. */
export function templateNames(entries: readonly TemplateEntry[]): TemplateName[] {
  const rankOf = ({ fileName, isFolder }: TemplateEntry): number => (isFolder ? 0 : /\.zip$/i.test(fileName) ? 1 : 2);
  const taken = new Set<string>();
  return entries
    .filter(isTemplate)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(({ fileName, isFolder }): TemplateName => {
      const short = isFolder ? fileName : fileName.replace(ARCHIVE, "");
      const name = taken.has(plain(short)) ? fileName : short;
      taken.add(plain(name));
      return { name, fileName };
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** By its name or its file's, exactly or else in any letter case. What was typed never becomes a path. */
export function findTemplate(typed: string, templates: readonly TemplateName[]): TemplateName | undefined {
  return (
    templates.find(({ name }) => name === typed) ??
    templates.find(({ name }) => plain(name) === plain(typed)) ??
    templates.find(({ fileName }) => plain(fileName) === plain(typed))
  );
}

function isTemplate({ fileName, isFolder }: TemplateEntry): boolean {
  return !fileName.startsWith(".") && !isLitter(fileName) && (isFolder || !NO_TEMPLATE.test(fileName));
}
