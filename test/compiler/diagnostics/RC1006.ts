export const child = { __proto__: { size: 1 } }; // error RC1006 `__proto__`
