import { Access, CLASS_FILE_MAGIC } from "../access-flags.ts";
import { outerOf, simpleNameOf } from "../class-names.ts";
import { annotationDefault } from "../curated.ts";
import { directSupertypes, isInterface } from "../hierarchy.ts";
import type { ClassModel, JavaClass, JavaField, JavaMethod, TypeParameter } from "../java-class.ts";
import { formatType } from "../signature.ts";
import { counted, PoolWriter, u2, u4 } from "./pool-writer.ts";

const JAVA_8 = 52;
const THROW_NULL = [0x01, 0xbf];

const KIND_ACCESS: Readonly<Record<JavaClass["kind"], number>> = {
  class: 0,
  abstract: Access.abstract,
  final: Access.final,
  enum: Access.enum | Access.final,
  interface: Access.interface | Access.abstract,
  annotation: Access.annotation | Access.interface | Access.abstract,
};

/** A class file that declares `javaClass` and whose method bodies only throw. */
export function writeClassFile(javaClass: JavaClass, nested: readonly JavaClass[], model: ClassModel): Uint8Array {
  return new ClassWriter(model).write(javaClass, nested);
}

class ClassWriter {
  private readonly pool = new PoolWriter();

  constructor(private readonly model: ClassModel) {}

  write(javaClass: JavaClass, nested: readonly JavaClass[]): Uint8Array {
    const supertypes = directSupertypes(javaClass);
    const [superclass, ...interfaces] = supertypes.map(({ name }) => this.pool.className(name));
    const signature = this.typeParameters(javaClass.typeParameters) + supertypes.map(formatType).join("");
    const attributes = this.commonAttributes(javaClass.flags, signature.includes("<") ? signature : undefined);
    const related = outerOf(javaClass.name) ? [javaClass, ...nested] : nested;
    if (related.length > 0) attributes.push(this.innerClasses(related));
    if (javaClass.kind === "annotation") attributes.push(this.runtimeRetention());
    const body = [
      u2(Access.public | KIND_ACCESS[javaClass.kind] | (isInterface(javaClass) ? 0 : Access.super)),
      this.pool.className(javaClass.name),
      superclass,
      counted(interfaces),
      counted(javaClass.fields.map((field) => this.field(field))),
      counted(javaClass.methods.map((method) => this.method(method))),
      counted(attributes),
    ];
    return Buffer.concat(
      [u4(CLASS_FILE_MAGIC), u4(JAVA_8), this.pool.bytes(), ...body].map((part) => Buffer.from(part)),
    );
  }

  private field(field: JavaField): number[] {
    const signature = formatType(field.type);
    const attributes = this.commonAttributes(field.flags, signature === field.descriptor ? undefined : signature);
    if (field.constant !== undefined) {
      attributes.push(this.pool.attribute("ConstantValue", this.pool.constant(field.constant, field.descriptor)));
    }
    return this.member(field, attributes);
  }

  private method(method: JavaMethod): number[] {
    const { pool } = this;
    const parameters = method.parameters.map(({ type }) => formatType(type)).join("");
    const signature = `${this.typeParameters(method.typeParameters)}(${parameters})${formatType(method.result)}`;
    const attributes = this.commonAttributes(method.flags, signature === method.descriptor ? undefined : signature);
    if (!method.flags.has("abstract")) {
      const limits = [...u2(1), ...u2(1 + 2 * method.parameters.length)];
      attributes.push(pool.attribute("Code", [...limits, ...u4(THROW_NULL.length), ...THROW_NULL, ...u2(0), ...u2(0)]));
    }
    if (method.exceptions.length > 0) {
      attributes.push(pool.attribute("Exceptions", counted(method.exceptions.map((name) => pool.className(name)))));
    }
    const value = annotationDefault(method.owner, method.name);
    if (value !== undefined) {
      attributes.push(pool.attribute("AnnotationDefault", this.elementValue(formatType(method.result), String(value))));
    }
    return this.member(method, attributes);
  }

  private member({ flags, name, descriptor }: JavaField | JavaMethod, attributes: readonly number[][]): number[] {
    let access: number = flags.has("protected") ? Access.protected : Access.public;
    for (const flag of ["static", "final", "abstract", "varargs", "enum"] as const) {
      if (flags.has(flag)) access |= Access[flag];
    }
    if (flags.has("bridge")) access |= Access.bridge | Access.synthetic;
    return [...u2(access), ...this.pool.text(name), ...this.pool.text(descriptor), ...counted(attributes)];
  }

  private commonAttributes(flags: ReadonlySet<string>, signature: string | undefined): number[][] {
    return [
      ...(signature ? [this.pool.attribute("Signature", this.pool.text(signature))] : []),
      ...(flags.has("deprecated") ? [this.pool.attribute("Deprecated", [])] : []),
    ];
  }

  private innerClasses(classes: readonly JavaClass[]): number[] {
    const entries = classes.map(({ name, kind, flags }) => [
      ...this.pool.className(name),
      ...this.pool.className(outerOf(name)!),
      ...this.pool.text(simpleNameOf(name)),
      ...u2(Access.public | KIND_ACCESS[kind] | (flags.has("static") ? Access.static : 0)),
    ]);
    return this.pool.attribute("InnerClasses", counted(entries));
  }

  /** Without it, javac would hide `@EventHandler` from the reflection by which the server finds handlers. */
  private runtimeRetention(): number[] {
    const policy = this.elementValue("Ljava/lang/annotation/RetentionPolicy;", "RUNTIME");
    const elements = counted([[...this.pool.text("value"), ...policy]]);
    const retention = [...this.pool.text("Ljava/lang/annotation/Retention;"), ...elements];
    return this.pool.attribute("RuntimeVisibleAnnotations", counted([retention]));
  }

  private elementValue(descriptor: string, value: string): number[] {
    if (descriptor.length === 1) return [descriptor.charCodeAt(0), ...this.pool.constant(value, descriptor)];
    if (descriptor === "Ljava/lang/String;") return ["s".charCodeAt(0), ...this.pool.text(value)];
    return ["e".charCodeAt(0), ...this.pool.text(descriptor), ...this.pool.text(value)];
  }

  private typeParameters(parameters: readonly TypeParameter[]): string {
    const texts = parameters.map(({ name, bounds }) => {
      const first = bounds[0].kind === "class" ? this.model.find(bounds[0].name) : undefined;
      return `${name}${first && isInterface(first) ? "::" : ":"}${bounds.map(formatType).join(":")}`;
    });
    return texts.length > 0 ? `<${texts.join("")}>` : "";
  }
}
