// case: callbacks in loops skip holes as the methods do
{
  for (let round = 0; round < 1; round++) {
    const holey = [1, , 3] as number[];
    const names = new Array<string>(4);
    names[1] = "b";
    holey.forEach((n, i) => console.log(n, i));
    console.log(
      holey.map((n) => n * 2),
      holey.filter((n) => n !== 1),
      holey.reduce((sum, n) => sum + n, 0),
    );
    console.log(
      holey.find((n) => !n),
      holey.findIndex((n) => !n),
      holey.some((n) => !n),
      holey.every((n) => n > 0),
    );
    console.log(
      names.map((name, i) => name + i),
      names.filter(() => true),
      names.map((_, i) => holey[i]),
    );
  }
}

// case: a callback changes the array that it is called on
{
  for (let round = 0; round < 1; round++) {
    let items = [1, 2, 3, 4];
    console.log(
      items.map((n) => items.push(n)),
      items,
    );
    console.log(
      items.map((n) => n + items.pop()!),
      items,
    );
    items.forEach((n) => {
      items = [];
      console.log(n);
    });
    const words = ["a", "b", "c"];
    console.log(
      words.filter((word, i) => (words[i] = "z") && word !== "b"),
      words.find((_, i) => (words[i] = "y")),
    );
    console.log(words.findIndex((word) => (words.length = 1) && !word));
    const queue = Array.from({ length: 100 }, (_, i) => i);
    console.log(queue.filter((n) => queue.shift()! % 9 === 0 && n > 0));
  }
}

// case: returns, closures and parameters of an inlined callback
{
  const double = (n: number) => n * 2;
  const label = (n: number, i: number) => `${i}:${n}`;
  for (const limit of [2, 3]) {
    const later: (() => number)[] = [];
    [1, 2, 3, 4].forEach((n, i) => {
      if (n === limit) return;
      for (let k = 0; k < 3; k++) if (k === n) return console.log("inner", k);
      later.push(() => n++ * 10 + i);
    });
    const sizes = [1, 2, 3].map((n) => {
      switch (n) {
        case limit:
          return "limit";
      }
      n += 0.5;
      return n > 2 ? "large" : undefined;
    });
    console.log(
      later.map((f) => f() + f()),
      sizes,
      [1, 2].map(double).map(label),
      [3, 4].filter((n) => (n = limit)),
    );
    console.log(
      [[1, 2], [3]].map((row) => row.reduce((sum, n, i) => sum + n * i, limit)),
      ["a", "b"].reduce((all, s) => all + s, ""),
    );
    console.log(
      [1, 2].reduce((all, n) => (all.push(() => all.length + n), all), [] as (() => number)[]).map((f) => f()),
    );
    console.log(
      limit > 2 && [1, 2, 3].some((n) => n === limit),
      [true, false].find((flag) => !flag),
      [0].find((n) => n > 0),
    );
  }
}

// case: Array.from takes any length
{
  for (const length of [0, 2.9, -1, NaN, 3])
    console.log(
      Array.from({ length }, (_, i) => i * i),
      Array.from({ length }, () => [length]),
    );
  for (const length of [2 ** 40]) {
    try {
      Array.from({ length }, () => 0);
    } catch (error) {
      console.log(error instanceof RangeError);
    }
  }
}

// case: a loop over a map's pairs sees changes
{
  const map = new Map<number, string | undefined>([
    [1, "a"],
    [-0, undefined],
    [NaN, "c"],
  ]);
  for (const [key, value] of map) {
    if (key === 1) map.set(5, "e").delete(NaN);
    map.delete(key);
    console.log(key, value);
  }
  const other = new Map([
    ["x", { n: 1 }],
    ["y", { n: 2 }],
  ]);
  for (const [, { n }] of other.entries()) console.log(n);
  for (const [key] of other) console.log(key);
  for (const pair of other) console.log(pair[0], pair);
}

// case: tags tell variants apart
{
  type Step =
    | { op: "add" | "subtract"; by: number }
    | { op: "reset" }
    | { op: "repeat"; times: number; step: Step }
    | { op: "print"; label: string };
  function apply(step: Step, total: number): number {
    switch (step.op) {
      case "add":
        return total + step.by;
      case "reset":
      case "print":
        if (step.op === "print") {
          console.log(step.label, total);
          break;
        }
        total = 0;
        break;
      case "repeat": {
        for (let i = 0; i < step.times; i++) total = apply(step.step, total);
        break;
      }
      default:
        total -= step.by;
    }
    return total;
  }
  const steps: Step[] = [
    { op: "repeat", times: 3, step: { op: "add", by: 2 } },
    { op: "subtract", by: 1 },
    { op: "print", label: "now" },
    { op: "reset" },
  ];
  console.log(steps.reduce((total, step) => apply(step, total), 0));
  try {
    apply(steps[9], 0);
  } catch (error) {
    console.log(error instanceof TypeError);
  }
}

// case: a tag that is assigned or copied is read as it is now
{
  type Light = { state: "on" | "off"; watts: number } | { state: "broken" };
  type Door = { mode: "open" | "shut"; width: number } | { mode: "gone" };
  const lamp = { state: "on" as "on" | "off", watts: 5 };
  const door = { mode: "open" as const, width: 1 };
  lamp.state = "off";
  for (const light of [lamp, { state: "broken" }] as Light[]) console.log(light.state === "on", light.state === "off");
  for (const each of [door, { ...door, mode: "shut" }, { mode: "gone" }] as Door[])
    console.log(each.mode === "open", each.mode === "shut");
}

// case: inlined callbacks inside one another and inside operands
{
  let total = 0;
  const count = (rows: number[][]) => rows.flat().length;
  for (let n = 1; n < 3; n++) {
    total += count(Array.from({ length: n }, () => Array.from({ length: 2 }, () => total++)));
    total += n > 1 ? count([[1], [2]].map((row) => (row.length ? row.map((value) => value + total++) : []))) : 0;
  }
  console.log(total);
}

// case: a chain of callbacks keeps its order where that shows
{
  class Item {
    constructor(readonly price: number) {}
    get loud(): number {
      console.log("read", this.price);
      return this.price;
    }
  }
  const items = [new Item(1), , new Item(2), new Item(3)] as Item[];
  for (const least of [1, 5]) {
    let seen = 0;
    console.log(
      items
        .filter((item) => item.price > least)
        .map(({ price }) => price * 2)
        .reduce((sum, n) => sum + n, 0),
    );
    console.log(
      items
        .map((item) => item.price)
        .filter((n) => n !== least)
        .reduce((text, n) => (n > 2 ? text : "x"), ""),
    );
    console.log(
      items
        .filter((item) => item.loud > least)
        .map((item) => item.loud)
        .reduce((sum, n) => sum + n, 0),
    );
    console.log(
      items.map(() => seen).reduce((sum, n) => sum + n + seen++, 0),
      items.map((item) => item.price + seen).reduce((sum, n) => (seen = sum + n), 0),
    );
    console.log(
      items.map((item) => item.price > least).reduce((all, flag) => all && flag, true),
      items.filter((item) => item.price > 1).reduce((sum, _, i) => sum + i, 0),
    );
  }
}

// case: numbers in a map come back as they went in
{
  const byName = new Map<string, number>();
  const byNumber = new Map<number, number | string>();
  for (const value of [0, -0, 1, 1.5, 1023, 1024, -1, NaN, [1][1]]) {
    console.log(byName.set("n", value), byNumber.set(value, value).set(7, "seven").get(value));
  }
}
