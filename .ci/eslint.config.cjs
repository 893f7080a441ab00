const js = require("@eslint/js");

module.exports = [
  js.configs.recommended,
  {
    // The page joins its scripts into one, and `tsc` checks the names that they share.
    languageOptions: { sourceType: "script" },
    rules: {
      "no-undef": "off",
      eqeqeq: "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "The user's text must stay text.",
        })),
      ],
    },
  },
];
