import { exitStatusOf } from "../exit-status.ts";
import { writeEditorTypings } from "../java-environment.ts";

process.exitCode = await exitStatusOf(() => {
  writeEditorTypings();
  return 0;
});
