class Task {
  wait(): string {
    return "w";
  }
  notify(): string {
    return "n";
  }
  getClass(): string {
    return "c";
  }
}
const final = 1,
  native = 2,
  int = 3,
  java = 4,
  _ = 5;
function sum(n: number): number {
  let total = n;
  {
    const n = 10;
    total += n;
  }
  return total;
}
const t = new Task();
console.log(t.wait() + t.notify() + t.getClass(), final + native + int + java + _, sum(1));
