function same<T>(a: T, b: T): boolean {
  return a === b;
}
const role = ["own", "er"].join("");
console.log(role === "owner", same(role, "owner"), same(1000, 999 + 1));
console.log(same(NaN, NaN), same(0, -0), same([1], [1]));
