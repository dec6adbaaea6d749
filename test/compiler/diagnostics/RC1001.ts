export function size(value: any): number { // error RC1001
  return value.length;
}
