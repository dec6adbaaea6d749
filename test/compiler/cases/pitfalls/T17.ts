const registry: string[] = [];
function enable(name: string): number {
  registry.push(name);
  return registry.length;
}
console.log(enable("realm"), registry.join(","));
