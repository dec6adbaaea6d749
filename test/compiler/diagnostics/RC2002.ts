import { ArrayList } from "java:java.util";

const names = new ArrayList<string>();
export const isEmpty = names.isEmpty; // error RC2002 `isEmpty`
