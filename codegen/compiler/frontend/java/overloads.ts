import { TYPED_ARRAYS } from "../../../model/curated.ts";
import { erase, isSubclass } from "../../../model/hierarchy.ts";
import type { JavaMethod, TypeSignature } from "../../../model/java-class.ts";
import { formatType, OBJECT } from "../../../model/signature.ts";
import { classOf } from "../../analysis/plausibility.ts";
import type { Expression } from "../../ir/nodes.ts";
import { extendsError } from "../../ir/program.ts";
import { isArray, isTypedArray, presentMembers, type FunctionType, type Type } from "../../ir/types.ts";
import type { JavaBindings } from "./bindings.ts";

/** Best first. `double` wins unless the argument came from Java as something else or is a whole literal. */
const NUMBER_TARGETS = ["double", "float", "long", "int", "short", "byte"];
const INTEGER_TARGETS = ["int", "long", "double", "float", "short", "byte"];
const BOXES = new Map([
  ["java/lang/Double", "double"],
  ["java/lang/Float", "float"],
  ["java/lang/Long", "long"],
  ["java/lang/Integer", "int"],
  ["java/lang/Short", "short"],
  ["java/lang/Byte", "byte"],
  ["java/lang/Boolean", "boolean"],
  ["java/lang/Character", "char"],
]);
const COLLECTIONS = ["java/util/List", "java/util/Collection", "java/lang/Iterable", "java/util/Set"];
const AS_OBJECT = 40;
const AS_VARARGS = 100;
/** Outweighs the choice among kinds of number, so that a newer overload does not capture a call that the old one fits. */
const NOT_EVERYWHERE = 7;

export interface Overload {
  readonly method: JavaMethod;
  readonly expandsVarargs: boolean;
}

/** The type of the parameter that argument `index` goes to, with its type arguments. */
export function parameterType({ method, expandsVarargs }: Overload, index: number): TypeSignature {
  const last = method.parameters.length - 1;
  const { type } = method.parameters[Math.min(index, last)];
  return expandsVarargs && index >= last && type.kind === "array" ? type.element : type;
}

/** The choice rests on declared types alone, so no optimisation can change it. */
export function chooseOverload(
  java: JavaBindings,
  methods: readonly JavaMethod[],
  args: readonly Expression[],
): Overload | undefined {
  const forms = methods.flatMap((method): Overload[] => [
    ...(method.parameters.length === args.length ? [{ method, expandsVarargs: false }] : []),
    ...(method.flags.has("varargs") && args.length >= method.parameters.length - 1
      ? [{ method, expandsVarargs: true }]
      : []),
  ]);
  let best: Overload | undefined;
  let lowest = Infinity;
  for (const form of forms) {
    const costs = args.map((value, index) =>
      costOf(
        java,
        value.type,
        java.originOf(value),
        erase(parameterType(form, index), form.method.typeParameters),
        value,
      ),
    );
    const cost =
      costs.reduce((sum, each) => sum + each, form.expandsVarargs ? AS_VARARGS : 0) +
      (form.method.flags.has("deprecated") ? 0.1 : 0) +
      (forms.length > 1 && !java.isOnEveryTarget(form.method) ? NOT_EVERYWHERE : 0);
    if (cost < lowest) [best, lowest] = [form, cost];
  }
  return best;
}

export function costOf(
  java: JavaBindings,
  type: Type,
  origin: TypeSignature | undefined,
  wanted: TypeSignature,
  value?: Expression,
): number {
  if (wanted.kind === "class" && wanted.name === "java/lang/Class" && value?.kind === "classValue") return 0;
  const members = presentMembers(type);
  if (members.length === 0) return wanted.kind === "primitive" ? Infinity : 1;
  return Math.max(...members.map((member) => costOfMember(java, member, origin, wanted)));
}

function costOfMember(
  java: JavaBindings,
  type: Type,
  origin: TypeSignature | undefined,
  wanted: TypeSignature,
): number {
  const className = wanted.kind === "class" ? wanted.name : "";
  if (className === OBJECT) return type.kind === "unknown" ? 0 : AS_OBJECT;
  const primitive = wanted.kind === "primitive" ? wanted.name : BOXES.get(className);
  const boxing = wanted.kind === "primitive" ? 0 : 10;
  switch (type.kind) {
    case "number": {
      const own = origin?.kind === "primitive" ? origin.name : "double";
      const order = [own, ...(own === "double" || own === "float" ? NUMBER_TARGETS : INTEGER_TARGETS)];
      return className === "java/lang/Number" ? 20 : rank(order, primitive) + boxing;
    }
    case "bigint":
      return className === "java/math/BigInteger" ? 1 : rank(["long"], primitive) + boxing;
    case "boolean":
      return rank(["boolean"], primitive) + boxing;
    case "string":
      return primitive === "char"
        ? (origin?.kind === "primitive" ? 15 : AS_OBJECT + 5) + boxing
        : distance(java, ["java/lang/String"], className);
    case "function":
      return lambdaCost(java, type, className);
    case "unknown":
      return AS_OBJECT;
    case "protocol":
      if (wanted.kind !== "array") return rank(COLLECTIONS, className) + 20;
      if (origin?.kind === "array" && formatType(erase(origin, [])) === formatType(wanted)) return 0;
      return elementCost(java, type, wanted.element) + (formatType(wanted) === "[B" ? -5 : 1) + 6;
    case "builtin":
      if (wanted.kind === "array" && isTypedArray(type))
        return rank(TYPED_ARRAYS.get(formatType(wanted)) ?? [], type.runtimeClass.slice(2));
      if (wanted.kind === "array") return isArray(type) ? 1 + elementCost(java, type, wanted.element) : Infinity;
      return isArray(type) || type.runtimeClass === "JsSet"
        ? rank(COLLECTIONS, className) + 2
        : distance(java, ["java/lang/RuntimeException"], type.runtimeClass.endsWith("Error") ? className : "");
    default: {
      const definition = classOf(type);
      const asError = definition && extendsError(definition) ? ["java/lang/RuntimeException"] : [];
      return distance(java, [...java.classesOf(type), ...asError], className);
    }
  }
}

function elementCost(java: JavaBindings, { args }: { readonly args: readonly Type[] }, wanted: TypeSignature): number {
  return args.length === 0 ? 1 : costOf(java, args[0], undefined, wanted);
}

function rank(order: readonly string[], name: string | undefined): number {
  return name !== undefined && order.includes(name) ? order.indexOf(name) : Infinity;
}

/** Smaller for a nearer supertype. A subtype is last: only the checker may know that the value is one. */
function distance(java: JavaBindings, own: readonly string[], wanted: string): number {
  if (wanted === "") return Infinity;
  if (own.includes(wanted)) return 0;
  if (own.some((name) => isSubclass(java.model, name, wanted))) {
    return 1 + 8 / java.methodsOf(wanted).length;
  }
  const couldBe = (name: string): boolean =>
    isSubclass(java.model, wanted, name) || [name, wanted].every((each) => java.model.find(each)?.kind === "interface");
  return own.some(couldBe) && !own.includes("java/lang/String") ? AS_OBJECT + 20 : Infinity;
}

function lambdaCost(java: JavaBindings, type: FunctionType, className: string): number {
  const method = java.functionalMethod(className);
  if (!method) return Infinity;
  const returnsValue = presentMembers(type.result).length > 0;
  const wantsValue = formatType(method.result) !== "V";
  const surplus = method.parameters.length - type.parameters.length;
  return (surplus < 0 ? 20 : surplus * 2) + (returnsValue === wantsValue ? 0 : 1);
}
