const loaded = new Map<string, number>([
  ["zeta", 0],
  ["alpha", 2],
  ["mid", 0],
]);
const seen: string[] = [];
for (const [name, players] of loaded) {
  seen.push(name);
  if (players === 0) loaded.delete(name);
  else loaded.set("late", 0);
}
const icons: Record<string, string> = { b: "x", "10": "y", "2": "z" };
console.log(seen.join(","), loaded.size, Object.keys(icons).join(","));
