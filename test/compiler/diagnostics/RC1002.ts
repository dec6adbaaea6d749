// @ts-ignore // error RC1002 `@ts-ignore`
export const count: number = "one";
