import type { JavaClass, ListedModel } from "../../codegen/model/index.ts";

/** The flags that decide whether a call links and what may be overridden. */
const LINKING_FLAGS = ["static", "abstract", "final", "protected", "enum"];
/** The sandbox's own classes, and the placeholder for a package-private class that the API names. */
export const HELPERS =
  /dev\/charmingrealm\/sandbox\/|\/(EventProperties|LoadOrder|PluginClassLoader|SectionPathData|StoredStack|Enchantment\$Lure)\b/;

function signatures({ name, kind, superclass, interfaces, methods, fields }: JavaClass): string[] {
  const supertypes = [superclass, ...interfaces].map((type) => (type?.kind === "class" ? type.name : "-"));
  // Every class has these, whether it declares them or not.
  const own = methods.filter((method) => !/^(equals|hashCode|toString)$/.test(method.name));
  const members = [...own, ...fields].map((member) => {
    // The sandbox's enums have no constant with a body of its own, so none of their methods is abstract.
    const flags = LINKING_FLAGS.filter((flag) => member.flags.has(flag) && (kind !== "enum" || flag !== "abstract"));
    return `${name}.${member.name} ${member.descriptor} ${flags.join(" ")}`;
  });
  return [`${kind} ${name} ${supertypes.join(" ")}`, ...members];
}

/** The signatures of `left` that `right` lacks. */
export function difference(
  left: ListedModel,
  right: ListedModel,
  only = (javaClass: JavaClass) => javaClass,
): string[] {
  return left.classNames().flatMap((name) => {
    const [own, other] = [left.find(name), right.find(name)];
    const known = new Set(other === undefined ? [] : signatures(other));
    return own === undefined ? [] : signatures(only(own)).filter((signature) => !known.has(signature));
  });
}
