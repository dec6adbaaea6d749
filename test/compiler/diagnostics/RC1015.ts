console.log(room());
const LIMIT = 3;

function room(): number {
  return LIMIT; // error RC1015 `LIMIT` is used, through `room`, before
}
