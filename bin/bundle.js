// Node 20 cannot run TypeScript, so each entry point is bundled on first use and again when its sources change.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cacheDirectory } from "./cache-directory.js";

const root = dirname(dirname(fileURLToPath(import.meta.url)));

// The package may be read-only.
const bundles = join(cacheDirectory(), "bundles", createHash("sha256").update(root).digest("hex").slice(0, 16));

/** Packages are found from here, since none is beside the bundle. */
const externalPackages = {
  name: "external packages",
  setup: (build) =>
    build.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === "entry-point" ? undefined : { path: import.meta.resolve(path), external: true },
    ),
};

/** Imports a TypeScript module, given by its path from the package's root. */
export async function importBundled(entry) {
  const bundle = join(bundles, entry.replaceAll(/[\\/]/g, "-").replace(/\.ts$/, ".js"));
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
    const files = [bundle, ...stamp.packages.map((url) => fileURLToPath(url))];
    return files.every(existsSync) && stamp.fingerprint === fingerprint(stamp.inputs);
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
    plugins: [externalPackages],
    define: { "import.meta.dirname": JSON.stringify(root) },
    platform: "node",
    format: "esm",
    target: "node20",
    metafile: true,
    write: false,
    logLevel: "error",
  }).catch(() => process.exit(1)); // esbuild has printed the errors.
  const inputs = Object.keys(metafile.inputs);
  const imported = Object.values(metafile.outputs)[0].imports.map(({ path }) => path);
  const packages = [...new Set(imported.filter((url) => url.startsWith("file:")))];
  mkdirSync(dirname(bundle), { recursive: true });
  writeAtomically(bundle, outputFiles[0].contents);
  writeAtomically(`${bundle}.json`, JSON.stringify({ inputs, packages, fingerprint: fingerprint(inputs) }));
}

function writeAtomically(path, contents) {
  const temporary = `${path}.${process.pid}`;
  writeFileSync(temporary, contents);
  renameSync(temporary, path);
}
