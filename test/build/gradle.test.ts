import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { searchForGradle } from "../../codegen/build/gradle.ts";
import { scratchDirectory } from "../model/support.ts";

const scratch = scratchDirectory();
const gradleScript = (version: string) => `#!/bin/sh\necho "Gradle ${version}"\n`;

/** A machine whose PATH holds only these scripts. */
function machine(scripts: Record<string, string>, isDebianRoot = false) {
  const bin = mkdtempSync(join(scratch, "bin "));
  for (const [name, text] of Object.entries(scripts)) writeFileSync(join(bin, name), text, { mode: 0o755 });
  const announced: string[] = [];
  const env: NodeJS.ProcessEnv = { PATH: bin };
  return { bin, announced, env, isDebianRoot, wrapper: join(bin, "wrapper"), announce: (text) => announced.push(text) };
}

describe.skipIf(process.platform === "win32")("the search for Gradle", () => {
  test.each([
    ["4.3", "wrapper"],
    ["4.4.1", "gradle"],
    ["4.10", "gradle"],
    ["8.14.3", "gradle"],
    ["9.0.0", "wrapper"],
  ])("with %s on the PATH takes the %s", (version, chosen) => {
    const host = machine({ gradle: gradleScript(version), wrapper: gradleScript("8.14.3") });
    expect(searchForGradle(host)).toBe(join(host.bin, chosen));
  });

  test("puts GRADLE first, and does not pass over a wrong one", () => {
    const host = machine({ gradle: gradleScript("8.0"), other: gradleScript("7.6") });
    host.env.GRADLE = join(host.bin, "other");
    expect(searchForGradle(host)).toBe(host.env.GRADLE);
    host.env.GRADLE = join(host.bin, "absent");
    expect(() => searchForGradle(host)).toThrow(`GRADLE is set to ${host.env.GRADLE}`);
  });

  test("installs it as root on Debian, and says so", () => {
    const apt = '#!/bin/sh\necho "$*" >> "$PATH/calls"\n[ "$1" = update ] || /bin/cp "$PATH/package" "$PATH/gradle"\n';
    const scripts = { "apt-get": apt, package: gradleScript("4.4.1"), wrapper: gradleScript("8.14.3") };
    const root = machine(scripts, true);
    expect(searchForGradle(root)).toBe(join(root.bin, "gradle"));
    expect(root.announced).toEqual([expect.stringContaining("apt-get install gradle")]);
    expect(readFileSync(join(root.bin, "calls"), "utf8")).toMatch(/^update\n.*install .*gradle\n$/);

    const user = machine(scripts);
    expect(searchForGradle(user)).toBe(user.wrapper);
  });

  test("says what to install when all else fails", () => {
    const host = machine({ "apt-get": "#!/bin/sh\nexit 100\n", wrapper: "#!/bin/sh\nexit 1\n" }, true);
    expect(() => searchForGradle(host)).toThrow("Install Gradle 4.4 to 8.x");
  });
});
