import type { JavaClass, ListedModel } from "./java-class.ts";

/** A model that builds its index on first use, and each class once. */
export function lazyModel<Source>(
  buildIndex: () => ReadonlyMap<string, Source>,
  read: (source: Source, name: string) => JavaClass | undefined,
): ListedModel {
  const classes = new Map<string, JavaClass | undefined>();
  let index: ReadonlyMap<string, Source> | undefined;
  return {
    classNames: () => [...(index ??= buildIndex()).keys()].sort(),
    find(name) {
      if (!classes.has(name)) {
        const source = (index ??= buildIndex()).get(name);
        classes.set(name, source === undefined ? undefined : read(source, name));
      }
      return classes.get(name);
    },
  };
}

/** As on a class path, the first model that has a class wins. */
export function combineModels(models: readonly ListedModel[]): ListedModel {
  return {
    classNames: () => [...new Set(models.flatMap((model) => model.classNames()))].sort(),
    find(name) {
      for (const model of models) {
        const found = model.find(name);
        if (found) return found;
      }
      return undefined;
    },
  };
}
