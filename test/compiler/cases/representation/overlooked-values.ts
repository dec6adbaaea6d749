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

// case: literals with different keys are called on at once
interface Doc {
  id: number;
  tags?: string[];
}
const show = (doc: Doc) => `${doc.id} ${doc.tags}`;
console.log([{ id: 1, tags: ["a"] }, { id: 2 }].map(show), [[{ id: 3 }, { id: 4, tags: [] }]].flat().map(show));
console.log(
  { list: [{ id: 5 }, { id: 6, tags: ["b"] }] }.list.map(show),
  [...[{ id: 7 }], { id: 8, tags: ["c"] }].filter((d) => d.tags),
);
for (const doc of [{ id: 9 }, { id: 10, tags: ["d"] }]) console.log(show(doc), doc);
const pick = (flag: boolean) => (flag ? { id: 11 } : { id: 12, tags: ["e"] });
console.log(
  show(pick(true)),
  show(pick(false)),
  Object.values({ a: { id: 13 }, b: { id: 14, tags: ["f"] } }).map(show),
);
const [first, second] = [{ id: 15 }, { id: 16, tags: ["g"] }].reverse();
console.log(
  show(first),
  show(second),
  new Map([
    [1, { id: 17 }],
    [2, { id: 18, tags: ["h"] }],
  ] as [number, Doc][]).get(1),
);
console.log(
  [{ id: 19 }, { id: 20, tags: ["i"] }][0],
  (Math.PI > 3 ? [{ id: 21 }] : [{ id: 22, tags: ["j"] }]).map(show),
);
console.log([{ doc: { id: 23 } }, { doc: { id: 24, tags: ["k"] } }].map(({ doc }) => show(doc)));
async function later() {
  return [{ id: 25 }, { id: 26, tags: ["l"] }];
}
console.log((await later()).map(show), (await Promise.all([{ id: 27 }, { id: 28, tags: ["m"] }])).map(show));
function* docs() {
  yield { id: 29 };
  yield { id: 30, tags: ["n"] };
}
console.log([...docs()].map(show), [1, 2].map((id) => (id > 1 ? { id } : { id, tags: ["o"] })).map(show));
