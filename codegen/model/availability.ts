import { ancestry, isInterface } from "./hierarchy.ts";
import type { ClassModel, JavaClass, JavaField, JavaMethod } from "./java-class.ts";
import { isInherited } from "./merged-members.ts";
import { PLUGIN_TABLES, SERVER_TABLES } from "./tables.ts";
import { modelOfServer, modelOfVersion } from "./version-model.ts";

export interface AvailabilityOptions {
  /** Counts what only the later builds of a version have. By default it is lacking. */
  readonly includeLate?: boolean;
}

/** `model` with the server's classes as one server has them. */
export function viewOnServer(model: ClassModel, server: string): ClassModel {
  const exact = modelOfServer(server);
  return {
    find(name) {
      const found = model.find(name);
      return found?.versions ? exact.find(name) : found;
    },
  };
}

/** The field or method that the JVM would link a reference to, declared or inherited. */
export function resolveMember(
  model: ClassModel,
  className: string,
  memberName: string,
  descriptor: string,
  accepts: (member: JavaMethod | JavaField) => boolean = () => true,
): JavaMethod | JavaField | undefined {
  const matches = (member: JavaMethod | JavaField): boolean =>
    member.name === memberName && member.descriptor === descriptor && accepts(member);
  for (const owner of ancestry(model, className)) {
    const found = descriptor.startsWith("(")
      ? owner.methods.find((method) => matches(method) && (owner.name === className || isInherited(method, owner)))
      : fieldsByName(owner).get(memberName);
    if (found && matches(found)) return found;
  }
  return undefined;
}

/**
 * The server tables on which a reference to a member of `className` links. Supertypes are walked as each server has
 * them. A member of the JDK or of a library is on all of them.
 */
export function versionsHaving(
  model: ClassModel,
  className: string,
  memberName: string,
  descriptor: string,
  { includeLate = false }: AvailabilityOptions = {},
): string[] {
  const links = (server: string, accepts?: (member: JavaMethod | JavaField) => boolean): boolean =>
    resolveMember(viewOnServer(model, server), className, memberName, descriptor, accepts) !== undefined;
  return versionsHavingClass(model, className, { includeLate }).filter((server) => {
    if (links(server, (member) => includeLate || !member.lateIn?.includes(server))) return true;
    // What the version before had too was only moved to a supertype, so the early builds have it in its old place.
    const previous = SERVER_TABLES[SERVER_TABLES.indexOf(server) - 1];
    return previous !== undefined && links(server) && links(previous);
  });
}

export function versionsHavingClass(
  model: ClassModel,
  className: string,
  { includeLate = false }: AvailabilityOptions = {},
): string[] {
  const found = model.find(className);
  if (!found) return [];
  return (found.versions ?? SERVER_TABLES).filter((server) => includeLate || !found.lateIn?.includes(server));
}

/** Whether a target may lack a class: one that came late or was removed, or one of another plugin. */
export function mayBeAbsent(model: ClassModel, className: string, targets: readonly string[]): boolean {
  const found = model.find(className);
  if (!found) return false;
  if (!found.versions) return PLUGIN_TABLES.some((table) => modelOfVersion(table).find(className));
  return targets.some((server) => !found.versions!.includes(server) || found.lateIn?.includes(server));
}

/** The server tables on which `className` is an interface. A call compiled for the other kind does not link. */
export function versionsWhereInterface(model: ClassModel, className: string): string[] {
  return SERVER_TABLES.filter((server) => {
    const found = viewOnServer(model, server).find(className);
    return found && isInterface(found);
  });
}

const fieldIndexes = new WeakMap<JavaClass, Map<string, JavaField>>();

/** Indexed because `Material` and `Sound` have thousands. */
function fieldsByName(owner: JavaClass): Map<string, JavaField> {
  let index = fieldIndexes.get(owner);
  if (!index) fieldIndexes.set(owner, (index = new Map(owner.fields.map((field) => [field.name, field]))));
  return index;
}
