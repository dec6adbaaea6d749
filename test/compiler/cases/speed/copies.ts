// case: a copy with updates keeps keys, order and extra properties
{
  interface Ball {
    x: number;
    y: number;
    label?: string;
  }
  const moved = (ball: Ball): Ball => ({ ...ball, x: ball.x + 1 });
  const named = (ball: Ball): Ball => ({ ...ball, label: "named" });
  const extended: Ball = { x: 1, y: 2 };
  Object.assign(extended, { hidden: true });
  const balls: Ball[] = [{ x: 0, y: 0 }, { y: 1, x: 2, label: "b" }, extended, Object.freeze<Ball>({ x: 5, y: 5 })];
  for (const ball of balls) {
    const copy = moved(ball);
    copy.y = 9;
    Object.assign(copy, { more: 1 });
    console.log(ball, copy, named(ball));
  }
}

// case: a copy is taken before its updates are worked out
{
  interface Pair {
    a: number;
    b: number;
  }
  const pair: Pair = { a: 1, b: 2 };
  const pairs = [pair];
  console.log({ ...pair, a: (pair.b = 2 ** 40) }, pair);
  const fromNothing: Pair = { ...pairs[3], b: 7 };
  console.log(fromNothing, fromNothing.a, Object.keys(fromNothing));
}
