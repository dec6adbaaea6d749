import { Workers } from "charming-realm/kit";

const names: string[] = [];
export const add = (name: string) => names.push(name);
export const save = (workers: Workers) => workers.run(() => names.join()); // error RC3002 `names` is changed at RC3002.ts:4
