// The JVM copies a `finally` block to each way out of its `try`, so these double the code at each level.
export function count(): number { // error RC1016 The function `count`
  let n = 0;
  try { n++; } finally { try { n++; } finally { try { n++; } finally { try { n++; } finally {
  try { n++; } finally { try { n++; } finally { try { n++; } finally { try { n++; } finally {
  try { n++; } finally { try { n++; } finally { try { n++; } finally { try { n++; } finally {
  try { n++; } finally { try { n++; } finally { try { n++; } finally { try { n++; } finally {
  }}}}}}}}}}}}}}}}
  return n;
}
