export class Deadline extends Date {} // error RC1008 `Date`
