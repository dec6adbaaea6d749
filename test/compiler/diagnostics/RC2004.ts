import { Thread } from "java:java.lang";

export class Named extends Thread {
  constructor(name: string) { // error RC2004 `Thread`
    console.log("starting");
    super(name);
  }
}
