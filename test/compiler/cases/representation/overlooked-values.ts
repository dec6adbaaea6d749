// case: a missing element reaches a nullable parameter
function show(name: string | null): void {
  console.log(name, name === null, name === undefined);
}
const names: string[] = ["a"];
show(names[0]);
show(null);
show(names[3]);

// case: a missing element reaches a boolean parameter and field
class Lamp {
  constructor(public isOn: boolean) {}
}
const flags = new Array<boolean>(2);
const lamp = new Lamp(flags[1]);
console.log(lamp, lamp.isOn ? "on" : "off");

// case: a missing element is stored in a nullable field
interface Link {
  value: number;
  next: Link | null;
}
const links: Link[] = [1, 2].map((value) => ({ value, next: null }));
links.forEach((link, i) => (link.next = links[i + 1]));
console.log(links[1], links[1].next === null);
for (let link: Link | null = links[0]; link; link = link.next) console.log(link.value);

// case: null gets past an assertion
class Item {
  next: Item = null!;
  count: number = null as unknown as number;
}
function describe(item: Item): string {
  return `${item}`;
}
const maybe = [null, new Item()][0];
console.log(new Item(), describe(maybe!));

// case: a method that ignores this is one function
class Greeter {
  greet(name: string): string {
    return `hello ${name}`;
  }
}
const handlers = new Set([new Greeter().greet, new Greeter().greet]);
console.log(handlers.size, ["a"].map(new Greeter().greet));

// case: a class inside main uses its variables
function main(): void {
  const prefix = "id-";
  let made = 0;
  const label = (): string => prefix + made;
  class Thing {
    readonly id = (made++, label());
  }
  console.log(new Thing(), new Thing(), made);
}
main();
