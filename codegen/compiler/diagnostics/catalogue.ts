export interface DiagnosticKind {
  readonly code: string;
  /** `{0}`, `{1}`… stand for the details of one occurrence. */
  readonly message: string;
  readonly suggestion: string;
}

/** Every refusal. Codes are fixed: a code is never reused or renumbered. */
export const CATALOGUE = {
  explicitAny: {
    code: "RC1001",
    message: "`any` turns off the type checks that compiled code relies on.",
    suggestion: "Write the real type, or `unknown` and narrow it.",
  },
  suppressedError: {
    code: "RC1002",
    message: "`{0}` hides type errors that compiled code relies on.",
    suggestion: "Remove the comment and fix the error, or convert the value with `as`, which is checked when it runs.",
  },
  unsupportedSyntax: {
    code: "RC1003",
    message: "{0} cannot be compiled.",
    suggestion: "Write it with functions, classes and plain data; docs/language.md lists what is supported.",
  },
  ambientValue: {
    code: "RC1004",
    message: "`{0}` is only declared, so there is no code to compile for it.",
    suggestion: "Import its TypeScript source, or a Java class with `java:`.",
  },
  unboundThis: {
    code: "RC1005",
    message: "`this` here depends on how the function is called.",
    suggestion: "Use an arrow function or a method, or pass the object as a parameter.",
  },
  prototypeAccess: {
    code: "RC1006",
    message: "`{0}` reaches into prototypes, which compiled classes do not have.",
    suggestion: "Use a class, `instanceof` or `Object.hasOwn`.",
  },
  unsupportedLibrary: {
    code: "RC1007",
    message: "`{0}` is not in the runtime's library, or not with these arguments.",
    suggestion: "docs/language.md lists the library. In a plugin, a Java class may do the job.",
  },
  unsupportedBaseClass: {
    code: "RC1008",
    message: "A class cannot extend `{0}`.",
    suggestion:
      "Extend a named class, an error class, `Map`, `Set`, `Array` or a Java class, or keep the object in a field.",
  },
  inheritedStatic: {
    code: "RC1010",
    message: "This use of a static member depends on which subclass it is reached through.",
    suggestion: "Name the class that declares the member.",
  },
  methodAssignment: {
    code: "RC1011",
    message: "The method `{0}` cannot be replaced.",
    suggestion: "Declare it as a field that holds an arrow function.",
  },
  imitatedClass: {
    code: "RC1012",
    message: "This value has the members of `{0}` but is not one.",
    suggestion: "Use a real instance, a class that `extends` or `implements` it, or an interface of your own.",
  },
  computedEnumMember: {
    code: "RC1014",
    message: "The value of the enum member `{0}` is not a constant.",
    suggestion: "Give it a literal value, or use an object with `as const`.",
  },
  usedBeforeInitialized: {
    code: "RC1015",
    message: "`{0}` is used{1} before its declaration has run.",
    suggestion: "Move the declaration up or the use down; between modules, break the cycle of imports.",
  },
  tooLarge: {
    code: "RC1016",
    message: "{0} is past what the JVM can hold.",
    suggestion: "Split it into smaller functions, or load large data from a file.",
  },
  tooDeep: {
    code: "RC1017",
    message: "This code is nested too deeply, counting each operator of a chain and each `else if`.",
    suggestion: "Move the inner part into a variable or a function.",
  },
  notUnicode: {
    code: "RC1018",
    message: "This text has bytes that are not UTF-8, so its letters would be lost.",
    suggestion: "Save the file as UTF-8.",
  },
  noJavaOverload: {
    code: "RC2001",
    message: "No form of the Java member `{0}` takes these arguments.",
    suggestion: "Give each argument one definite type; a spread can stand only among varargs.",
  },
  javaMemberAsValue: {
    code: "RC2002",
    message: "The Java member `{0}` cannot be used as a value.",
    suggestion: "Wrap the call in an arrow function.",
  },
  unsupportedDecorator: {
    code: "RC2003",
    message: "A decorator must be a Java annotation on a method, with constant arguments.",
    suggestion: "Call a function instead, or write the arguments as literals and enum constants.",
  },
  codeBeforeJavaSuper: {
    code: "RC2004",
    message: "Java allows nothing but plain arguments before the constructor of `{0}` runs.",
    suggestion: "Call `super(…)` first, and work out its arguments in a function or a static factory.",
  },
  missingOnTarget: {
    code: "RC2005",
    message: "`{0}` is missing on {1}. It is on {2}.",
    suggestion:
      'Use what every target has, or guard it with `hasMember(Class, "name")` or `hasClass(Class)` from "java:realmc". ' +
      "An override or an event handler needs a class of its own, constructed under the guard.",
  },
  kindDiffersOnTarget: {
    code: "RC2006",
    message: "`{0}` is {1} on {2}, and one compiled use cannot link to both a class and an interface.",
    suggestion: "Reach the same thing through another class, or leave those servers out of the targets.",
  },
  constructorNeeded: {
    code: "RC2007",
    message: "`{0}` has no constructor, and its uses do not all fit one constructor of its Java base class.",
    suggestion: "Write a constructor that calls `super(…)`.",
  },
  javaObjectAsShape: {
    code: "RC2008",
    message: "A Java object cannot stand for an object type of the program, even one whose members it has.",
    suggestion: "Use the Java type itself, or wrap the object: `{ getName: () => file.getName() }`.",
  },
  mainThreadOnly: {
    code: "RC3001",
    message: "{0} belongs to the server's main thread, but a worker reaches it: {1}.",
    suggestion:
      "Read what the job needs before it starts, and use its result after `await`. From an asynchronous event, go on in `scheduler.runTask`.",
  },
  sharedMutableState: {
    code: "RC3002",
    message: "`{0}` is changed at {1}, and a worker reaches it: {2}.",
    suggestion: "Give the job a constant copy, return its result, or share it through `Shared<T>`.",
  },
} as const satisfies Record<string, DiagnosticKind>;

export type DiagnosticName = keyof typeof CATALOGUE;
