const steps: string[] = [];
async function copy(n: number): Promise<void> {
  await null;
  if (n === 1) throw new Error("disk");
}
async function create(): Promise<string> {
  for (let n = 0; n < 4; n++)
    try {
      await copy(n);
      if (n === 2) return "made";
    } catch {
      steps.push("refund");
      continue;
    } finally {
      steps.push("unlock" + n);
    }
  return "gave up";
}
create().then((r) => console.log(steps.join(","), r));
steps.push("caller");
