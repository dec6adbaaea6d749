// case: a callback's parameter has the name of the variable that gets the result
function mean(numbers: number[]): number {
  const sum = numbers.reduce((sum, each) => sum + each, 0);
  const found = numbers.find((each) => {
    const found = each > 1;
    return found;
  });
  const value = numbers.map((value) => value * 2)[0] ?? numbers.filter((chosen) => chosen > 0)?.length;
  return sum / numbers.length + found! + value;
}
console.log(mean([1, 2, 3]));

// case: a constructor returns this
class Board {
  size = 8;
  constructor(isSmall: boolean) {
    if (!isSmall) return this;
    this.size = 4;
  }
}
console.log(new Board(true), new Board(false));
