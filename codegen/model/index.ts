export { classDirectoryModel, readClassFile } from "./class-file.ts";
export type * from "./java-class.ts";
export { combineModels } from "./lazy-model.ts";
export { formatType, parseMethodSignature, parseType } from "./signature.ts";
