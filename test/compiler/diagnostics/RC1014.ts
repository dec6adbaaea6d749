export enum Size {
  Small = "abc".length, // error RC1014 `Small`
}
