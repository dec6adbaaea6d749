export const later = () => import("./RC1003.ts"); // error RC1003 `import(…)`
