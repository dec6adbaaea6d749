type Listener<A extends unknown[]> = (...args: A) => void;
class Emitter<Events extends { [K in keyof Events]: unknown[] }> {
  private listeners: { [K in keyof Events]?: Listener<Events[K]>[] } = {};
  on<K extends keyof Events>(event: K, listener: Listener<Events[K]>): () => void {
    (this.listeners[event] ??= []).push(listener);
    return () => this.off(event, listener);
  }
  off<K extends keyof Events>(event: K, listener: Listener<Events[K]>): void {
    this.listeners[event] = this.listeners[event]?.filter((l) => l !== listener);
  }
  once<K extends keyof Events>(event: K, listener: Listener<Events[K]>): void {
    const stop = this.on(event, (...args) => {
      stop();
      listener(...args);
    });
  }
  next<K extends keyof Events>(event: K): Promise<Events[K]> {
    return new Promise((resolve) => this.once(event, (...args) => resolve(args)));
  }
  protected emit<K extends keyof Events>(event: K, ...args: Events[K]): boolean {
    const list = this.listeners[event] ?? [];
    list.slice().forEach((l) => l(...args));
    return list.length > 0;
  }
  eventNames() {
    return Object.keys(this.listeners) as (keyof Events)[];
  }
}
interface User {
  id: number;
  name: string;
}
interface RoomEvents {
  join: [user: User];
  message: [from: User, text: string, urgent?: boolean];
  close: [];
  error: [Error];
}
class ChatRoom extends Emitter<RoomEvents> {
  private static nextId = 1;
  readonly members = new Set<User>();
  join(name: string): User {
    const user = { id: ChatRoom.nextId++, name };
    this.members.add(user);
    this.emit("join", user);
    return user;
  }
  say(user: User, text: string) {
    if (!this.members.has(user)) return void this.emit("error", new Error(`${user.name} is not here`));
    if (text.endsWith("!")) this.emit("message", user, text, true);
    else this.emit("message", user, text);
  }
  close = () => {
    this.members.clear();
    console.log("heard:", this.emit("close"));
  };
}
class Transcript {
  lines: string[] = [];
  constructor(room: ChatRoom) {
    room.on("message", this.record.bind(this));
  }
  record(from: User, text: string, urgent = false) {
    this.lines.push(`${from.name}: ${urgent ? text.toUpperCase() : text}`);
  }
}
async function main() {
  const room = new ChatRoom();
  const transcript = new Transcript(room);
  room.once("join", (u) => console.log("first in:", u));
  const mute = room.on("message", ({ name }, text, urgent) => console.log(name, text, urgent));
  room.on("error", (e) => console.log("error:", e.message));
  const ann = room.join("Ann"),
    bob = room.join("Bob");
  room.say(ann, "hello");
  mute();
  setTimeout(() => room.say(bob, "late!"), 5);
  const [who, what] = await room.next("message");
  console.log(who.id, what);
  setTimeout(room.close, 0);
  console.log(await room.next("close"));
  room.say(ann, "anyone?");
  console.log(transcript.lines, room.eventNames());
}
main();
