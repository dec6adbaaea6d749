import { Integer } from "java:java.lang";

const pair: [string, number] = ["ff", 16];
console.log(Integer.parseInt(...pair)); // error RC2001 `parseInt`
