export { jarModel } from "./archive-model.ts";
export {
  type AvailabilityOptions,
  mayBeAbsent,
  resolveMember,
  versionsHaving,
  versionsHavingClass,
  versionsWhereInterface,
  viewOnServer,
} from "./availability.ts";
export { classDirectoryModel, readClassFile } from "./class-file.ts";
export { type EnvironmentOptions, loadJavaEnvironment } from "./environment.ts";
export { ancestry, isInterface, isSubclass } from "./hierarchy.ts";
export type * from "./java-class.ts";
export { findJdkSymbolFile, jdkModel } from "./jdk.ts";
export { combineModels } from "./lazy-model.ts";
export { mergedModel } from "./merged-model.ts";
export { nmsModel, nmsRevisions, type NmsRow, nmsRows, revisionOf } from "./nms.ts";
export { formatType, parseMethodSignature, parseType } from "./signature.ts";
export { type StubOptions, writeNmsStubs, writeStubs } from "./stubs/write-stubs.ts";
export { DEFAULT_TARGETS, minecraftVersionOf, oldestTarget, SERVER_TABLES } from "./tables.ts";
export { modelOfServer, modelOfVersion } from "./version-model.ts";
