import { File } from "java:java.io";

export const named: { getName(): string } = new File("a"); // error RC2008
