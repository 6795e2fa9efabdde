import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build/", ".deps/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": ["error", { ignoreReadBeforeAssign: true }], "no-shadow": "error" } },
  { files: ["shell/**"], languageOptions: { globals: { ...globals.browser, SITE_FILES: "readonly" } } },
  {
    files: ["shell/page/bridge-imports.js"],
    languageOptions: { globals: { addToLibrary: "readonly", Module: "readonly", HEAPU8: "readonly" } },
  },
  { files: ["tools/**"], languageOptions: { globals: globals.node } },
  // Tests hand functions to the browser to run.
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
