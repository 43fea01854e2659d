const recommended = require("@eslint/js").configs.recommended.rules;

module.exports = [
  {
    // Chat apps bring old browsers. Names are checked by tsc.
    languageOptions: { ecmaVersion: 2019, sourceType: "script" },
    rules: { ...recommended, "no-undef": "off", "no-unused-vars": ["error", { caughtErrors: "none" }], eqeqeq: "error" },
  },
];
