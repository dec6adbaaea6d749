import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** Refuses imports whose path matches any of the regular expressions. */
function forbidImports(files, message, ...expressions) {
  const patterns = expressions.map((regex) => ({ regex, message }));
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["build/", "dist/", "run/", "sandbox/build/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["**/*.js"], languageOptions: { globals: { console: "readonly", process: "readonly" } } },
  {
    files: ["codegen/**/*.ts", "plugin-src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },

  forbidImports(
    ["plugin-src/core/**"],
    "The core reaches Java and the other layers only through its own ports.",
    "^[^.]",
    "(^|/)\\.\\./(bukkit|storage|api|codegen)/",
  ),
  forbidImports(["plugin-src/storage/**"], "Storage runs off the server's thread.", "bukkit", "\\.\\./api/"),
  forbidImports(["plugin-src/api/**"], "The API depends on the core alone.", "\\.\\./(bukkit|storage)/"),
  forbidImports(["codegen/**"], "The tools and the kit serve any plugin.", "/plugin-src/"),

  {
    // These programs try the compiler on odd code, which is what most rules exist to refuse.
    files: ["test/compiler/cases/**", "test/compiler/diagnostics/**", "test/safety/fixtures/**"],
    rules: Object.fromEntries(
      [js.configs.recommended, ...typescript.configs.recommended, { rules: { eqeqeq: "off" } }]
        .flatMap((config) => Object.keys(config.rules ?? {}))
        .filter((rule) => !["no-debugger", "no-dupe-else-if", "no-irregular-whitespace"].includes(rule))
        .map((rule) => [rule, "off"]),
    ),
  },
);
