// Node 20 cannot run TypeScript, so each entry point is bundled on first use and again when its sources change.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** Imports a TypeScript module, given by its path from the package's root. */
export async function importBundled(entry) {
  const bundle = join(root, "build", "bundles", entry.replaceAll(/[\\/]/g, "-").replace(/\.ts$/, ".js"));
  if (!isCurrent(bundle)) await writeBundle(entry, bundle);
  return import(pathToFileURL(bundle).href);
}

// By content, since npm and git both change modification times.
function fingerprint(inputs) {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(readFileSync(join(root, input))).update("\0");
  return hash.digest("hex");
}

function isCurrent(bundle) {
  try {
    const stamp = JSON.parse(readFileSync(`${bundle}.json`, "utf8"));
    return existsSync(bundle) && stamp.fingerprint === fingerprint(stamp.inputs);
  } catch {
    return false;
  }
}

async function writeBundle(entry, bundle) {
  const { build } = await import("esbuild").catch(() => {
    console.error(`realmc: its dependencies are not installed. Run "npm ci" in ${root}.`);
    process.exit(1);
  });
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: bundle,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    metafile: true,
    write: false,
    logLevel: "error",
  }).catch(() => process.exit(1)); // esbuild has printed the errors.
  const inputs = Object.keys(metafile.inputs);
  mkdirSync(dirname(bundle), { recursive: true });
  writeAtomically(bundle, outputFiles[0].contents);
  writeAtomically(`${bundle}.json`, JSON.stringify({ inputs, fingerprint: fingerprint(inputs) }));
}

function writeAtomically(path, contents) {
  const temporary = `${path}.${process.pid}`;
  writeFileSync(temporary, contents);
  renameSync(temporary, path);
}
