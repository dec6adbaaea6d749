class Counter {
  count = 0;
  add(): void {
    this.count++;
  }
}
[1, 2].forEach(new Counter().add); // error RC1005
