import { Thread } from "java:java.lang";

class Task extends Thread {
  static label = "task";
  static describe(): string {
    return this.label; // error RC1010
  }
}
class Backup extends Task {
  static override label = "backup";
}
console.log(Backup.describe());
