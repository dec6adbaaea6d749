const buttons: (() => number)[] = [];
let clicks = 0;
for (let slot = 0; slot < 5; slot++) {
  buttons.push(() => {
    clicks++;
    return slot;
  });
  if (slot === 1) slot++;
}
console.log(buttons.map((b) => b()).join(","), clicks);
