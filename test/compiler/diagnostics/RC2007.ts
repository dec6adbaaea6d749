import { RuntimeException } from "java:java.lang";
import { EventObject } from "java:java.util";

class Failure extends RuntimeException {} // error RC2007 `Failure`
console.log(new Failure(), new Failure("why"));

export class Notice extends EventObject {} // error RC2007 `Notice`
