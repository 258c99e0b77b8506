// Makes one-row commits from one handle. Prints their seconds, and how the last quarter compares with the second.
import { DeltaTable } from "@delta-kernel/table";

const [location, count] = [process.argv[2], Number(process.argv[3])];
const rowOf = (id: number): Record<string, bigint | number | string> => ({
  id: BigInt(id),
  price: 1.5,
  name: "a",
  part: 7,
});

const table = await DeltaTable.write(location, [rowOf(0)]);
const times = [performance.now()];
for (let id = 1; id <= count; id++) {
  await table.append([rowOf(id)]);
  times.push(performance.now());
}
const quarter = (index: number): number =>
  times[Math.floor(((index + 1) * count) / 4)] - times[Math.floor((index * count) / 4)];
// The first quarter includes loading and compiling code, which would flatter the ratio.
console.log(JSON.stringify({ seconds: (times[count] - times[0]) / 1000, growth: quarter(3) / quarter(1) }));
