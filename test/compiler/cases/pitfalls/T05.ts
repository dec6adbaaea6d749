function owner(id: string | null = "nobody"): string {
  return `${id}`;
}
const homes = new Map<string, number>();
const levels: number[] = [1];
console.log(owner(undefined), owner(null), homes.get("x"), levels[3]);
console.log(JSON.stringify({ a: undefined, b: null }));
