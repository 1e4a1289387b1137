import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/vendor/", "**/bin/", "**/obj/", "artifacts/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      curly: "error",
      eqeqeq: "error",
      "max-len": ["error", { code: 150 }],
      "max-lines": ["error", { max: 300 }],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
