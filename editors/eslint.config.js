// The rules for all of the project's TypeScript and JavaScript. Paths start at the top of the checkout.
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  // The test data has programs in Source, with mistakes made on purpose.
  { ignores: ["editors/vscode/dist", "editors/test/testdata"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error", "no-shadow": "error" } },
  { ignores: ["interp/trace/picture/**"], languageOptions: { globals: globals.node } },
  // Tests pass functions to a browser.
  { files: ["interp/trace/picture/**", "editors/test/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["editors/vscode/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreVoidReturningFunctions: true, ignoreArrowShorthand: true }],
    },
  },
);
