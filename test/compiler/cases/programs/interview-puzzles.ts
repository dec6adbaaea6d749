class ListNode {
  val: number;
  next: ListNode | null;
  constructor(val?: number, next?: ListNode | null) {
    this.val = val === undefined ? 0 : val;
    this.next = next === undefined ? null : next;
  }
}
function mergeLists(l1: ListNode | null, l2: ListNode | null): ListNode | null {
  let dummy = new ListNode(),
    cur = dummy;
  while (l1 && l2) {
    if (l1.val > l2.val) [l1, l2] = [l2, l1];
    cur = cur.next = l1;
    l1 = l1.next;
  }
  cur.next = l1 || l2;
  return dummy.next;
}
function twoSum(nums: number[], target: number): number[] {
  const seen: { [key: number]: number } = {};
  for (let i in nums) {
    if (seen[target - nums[i]] !== undefined) return [seen[target - nums[i]], +i];
    seen[nums[i]] = +i;
  }
  return [];
}
const coinChange = function (coins: number[], amount: number): number {
  const dp = new Array(amount + 1).fill(Number.MAX_SAFE_INTEGER);
  dp[0] = 0;
  for (const coin of coins) for (let a = coin; a <= amount; a++) dp[a] = Math.min(dp[a], dp[a - coin] + 1);
  return dp[amount] >= Number.MAX_SAFE_INTEGER ? -1 : dp[amount];
};
function longestCommon(a: string, b: string): string {
  const dp: string[][] = Array.from(Array(a.length + 1), () => new Array(b.length + 1));
  for (let i = 0; i <= a.length; i++)
    for (let j = 0; j <= b.length; j++) {
      if (!i || !j) dp[i][j] = "";
      else if (a[i - 1] == b[j - 1]) dp[i][j] = dp[i - 1][j - 1] + a[i - 1];
      else dp[i][j] = dp[i - 1][j].length > dp[i][j - 1].length ? dp[i - 1][j] : dp[i][j - 1];
    }
  return dp.pop()!.pop()!;
}
function addStrings(a: string, b: string): string {
  let res = "",
    carry = 0;
  for (let i = a.length - 1, j = b.length - 1; i >= 0 || j >= 0 || carry; i--, j--) {
    const sum = (+a[i] || 0) + (+b[j] || 0) + carry;
    res = (sum % 10) + res;
    carry = sum > 9 ? 1 : 0;
  }
  return res;
}
function numIslands(grid: number[][]): number {
  const sink = (r: number, c: number): number => {
    if (!grid[r] || !grid[r][c]) return 0;
    grid[r][c] = 0;
    (sink(r + 1, c), sink(r - 1, c), sink(r, c + 1), sink(r, c - 1));
    return 1;
  };
  return grid.reduce((n, row, r) => n + row.reduce((m, _, c) => m + sink(r, c), 0), 0);
}
function isBalanced(s: string): boolean {
  const pairs = { ")": "(", "]": "[", "}": "{" };
  const stack = [];
  for (const c of s) {
    if (!(c in pairs)) stack.push(c);
    else if (stack.pop() !== pairs[c as keyof typeof pairs]) return false;
  }
  return !stack.length;
}
function nextGreater(nums: number[]) {
  const out = Array<number>(nums.length),
    stack: number[] = [];
  nums.forEach((n, i) => {
    while (nums[stack[stack.length - 1]] < n) out[stack.pop() as number] = n;
    stack.push(i);
  });
  return out;
}
function romanToInt(s: string) {
  const value: Record<string, number> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };
  let total = 0;
  for (let i = 0; i < s.length; i++) total += value[s[i]] < value[s[i + 1]] ? -value[s[i]] : value[s[i]];
  return total;
}
const toList = (xs: number[]) => xs.reduceRight<ListNode | null>((next, x) => new ListNode(x, next), null);
console.log(mergeLists(toList([1, 4]), toList([2, 3, 5])));
console.log(
  twoSum([2, 7, -11, 15], 4),
  coinChange([1, 2, 5], 11),
  coinChange([2], 3),
  longestCommon("AGGTAB", "GXTXAYB"),
);
console.log(
  addStrings("99999999999999999999", "12"),
  numIslands([
    [1, 1, 0],
    [0, 0, 1],
    [1, 0, 1],
  ]),
  ["([]{})", ")", "(("].map(isBalanced),
);
console.log(nextGreater([2, 1, 5, 3, 4]), romanToInt("MCMXCIV"), [10, 9, 1].sort(), Array(3).join("ab"));
