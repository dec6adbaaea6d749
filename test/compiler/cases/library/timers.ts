// case: timeouts run by delay
setTimeout(() => console.log("late"), 60);
setTimeout(() => console.log("first"), 0);
setTimeout(() => console.log("second"), 0);
setTimeout(() => console.log("middle"), 30);

// case: microtasks run between timers
setTimeout(() => {
  console.log("a");
  Promise.resolve().then(() => console.log("micro"));
}, 1);
setTimeout(() => console.log("b"), 1);
queueMicrotask(() => console.log("early"));

// case: extra arguments
setTimeout((name: string, n: number) => console.log(name, n), 1, "x", 2);

// case: clearTimeout
const id = setTimeout(() => console.log("never"), 20);
setTimeout(() => clearTimeout(id), 1);
clearTimeout(undefined);
console.log("set");

// case: a timer cancels one that is already due
setTimeout(() => {
  console.log("a");
  clearTimeout(second);
}, 1);
const second: number = setTimeout(() => console.log("b"), 1);

// case: an interval stops itself
let ticks = 0;
const id: number = setInterval(() => {
  console.log(++ticks);
  if (ticks === 3) clearInterval(id);
}, 2);

// case: an immediate comes before the next timeout
setTimeout(() => {
  setTimeout(() => console.log("timeout"), 0);
  setImmediate(() => console.log("immediate"));
}, 1);

// case: clearImmediate
const id = setImmediate(() => console.log("never"));
setImmediate(() => console.log("kept"));
clearImmediate(id);

// case: a timeout really waits
const start = Date.now();
const precise = performance.now();
setTimeout(() => console.log(Date.now() - start >= 25, performance.now() - precise >= 25), 30);

// case: odd delays count as one millisecond
setTimeout(() => console.log("negative"), -5);
setTimeout(() => console.log("NaN"), NaN);
setTimeout(() => console.log("none"));
