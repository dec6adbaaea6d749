let visits = 0;
async function visit(): Promise<void> {
  await null;
  for (let i = 0; i < 100000; i++) visits++;
}
Promise.all([visit(), visit(), visit(), visit()]).then(() => console.log(visits));
