import { versionsHaving, versionsHavingClass } from "../availability.ts";
import type { ClassModel, JavaClass, JavaField, JavaMethod } from "../java-class.ts";
import { minecraftVersionOf, SERVER_TABLES } from "../tables.ts";

const SPIGOT = SERVER_TABLES.filter((table) => table.startsWith("spigot-"));
const PAPER = SERVER_TABLES.filter((table) => !SPIGOT.includes(table));

const descriptions = new Map<string, string | undefined>();

export function classComment(model: ClassModel, javaClass: JavaClass): string[] {
  const versions = (includeLate: boolean): string[] => versionsHavingClass(model, javaClass.name, { includeLate });
  return comment(since(versions(false), versions(true)), javaClass.flags);
}

export function memberComment(model: ClassModel, className: string, member: JavaMethod | JavaField): string[] {
  const { name, descriptor, flags, versions, lateIn = [] } = member;
  if (!versions || (versions.length === SERVER_TABLES.length && lateIn.length === 0 && member.owner === className)) {
    return comment(undefined, flags);
  }
  const having = (includeLate: boolean): string[] =>
    versionsHaving(model, className, name, descriptor, { includeLate });
  const sure = having(false);
  return comment(since(sure, sure.length === SERVER_TABLES.length ? sure : having(true)), flags);
}

function comment(sinceText: string | undefined, flags: ReadonlySet<string>): string[] {
  const tags = [...(sinceText ? [`@since ${sinceText}`] : []), ...(flags.has("deprecated") ? ["@deprecated"] : [])];
  return tags.length > 0 ? [`/** ${tags.join(" ")} */`] : [];
}

function since(sure: readonly string[], withLate: readonly string[]): string | undefined {
  const key = `${sure.join()} ${withLate.join()}`;
  if (!descriptions.has(key)) descriptions.set(key, describe(sure, withLate));
  return descriptions.get(key);
}

/** Such as `1.17.1; late builds of 1.16.5; until 1.20.4`. Nothing for what every server has. */
function describe(sure: readonly string[], withLate: readonly string[]): string | undefined {
  if (sure.length === SERVER_TABLES.length || withLate.length === 0) return undefined;
  const names = (tables: readonly string[]): string => tables.map(minecraftVersionOf).join(", ");
  const spigot = SPIGOT.filter((table) => sure.includes(table));
  const late = withLate.filter((table) => !sure.includes(table));
  const paper = PAPER.filter((table) => sure.includes(table));
  if (spigot.length === 0 && late.length === 0) return `Paper ${names(paper)}; not on Spigot`;
  const hasTwin = (table: string): boolean => withLate.includes(`spigot-${minecraftVersionOf(table)}`);
  const last = SPIGOT.findLast((table) => withLate.includes(table))!;
  const notes: [string, readonly string[]][] = [
    ["", spigot.slice(0, 1)],
    ["late builds of ", late],
    ["until ", last === SPIGOT.at(-1) ? [] : [last]],
    ["also Paper ", paper.filter((table) => !hasTwin(table))],
    ["not on Paper ", PAPER.filter((table) => hasTwin(table) && !paper.includes(table))],
  ];
  return notes.flatMap(([label, tables]) => (tables.length > 0 ? label + names(tables) : [])).join("; ");
}
