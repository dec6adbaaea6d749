import { Runnable } from "java:java.lang";

export const task: Runnable = { run: () => undefined }; // error RC1012 `java.lang.Runnable`
