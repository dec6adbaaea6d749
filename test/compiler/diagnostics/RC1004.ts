declare function fetchScore(name: string): number;
console.log(fetchScore("Alice")); // error RC1004 `fetchScore`
