/** Standard output stays free for results. */
export function progress(step: string): void {
  console.error(step);
}
