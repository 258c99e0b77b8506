import { DeltaTable } from "@delta-kernel/table";
import { seededRandom } from "@delta-kernel/testkit";
import { tableFromArrays } from "apache-arrow";

const CITIES = { NO: "Oslo", DE: "Köln", JP: "Kyōto", BR: "São Paulo", KE: "Nairobi", CA: "Montréal" };
const PRODUCTS = ["kettle", "lamp", "teapot", "blanket", "radio", "easel"];
const SCHEMA = `order_id BIGINT NOT NULL, placed_at TIMESTAMP, country STRING, status STRING, total DECIMAL(9,2) COMMENT 'with tax, in euros',
  customer STRUCT<id: INT, city: STRING>, items ARRAY<STRUCT<product: STRING, qty: INT>>`;

/** The orders with ids from 1 to 12,000 that are not deleted. */
export const LIVE_ORDERS = 10_500;

/** Made-up orders, with nested values, deletion vectors, a renamed column and 16 versions. */
export async function writeOrders(location: string): Promise<void> {
  const properties = { "delta.enableDeletionVectors": "true", "delta.columnMapping.mode": "name" };
  const table = await DeltaTable.create(location, { schema: SCHEMA, partitionBy: ["country"], properties });
  const random = seededRandom(7);
  for (let day = 0; day < 12; day++)
    await table.append(Array.from({ length: 1000 }, (_, index) => order(day * 1000 + index + 1, random)));
  await table.delete({ where: "order_id % 8 = 0" });
  await table.update({ set: { status: "'refunded'" }, where: "order_id = 11001" });
  await table.alter("RENAME COLUMN total TO amount");
}

function order(id: number, random: () => number) {
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() ** 2 * items.length)];
  const [country, city] = pick(Object.entries(CITIES));
  return {
    order_id: id,
    placed_at: new Date(Date.UTC(2026, 2, 1) + id * 86_000),
    country,
    status: pick(["delivered", "shipped", "paid", null]),
    total: (5 + random() ** 3 * 900).toFixed(2),
    customer: { id: 1000 + Math.floor(random() * 9000), city },
    items: Array.from({ length: pick([1, 2, 3]) }, () => ({ product: pick(PRODUCTS), qty: pick([1, 2, 3, 4]) })),
  };
}

/** 1,000,000 rows in four files. Row `n` has `id` n and `square` n². */
export async function writeMillion(location: string): Promise<void> {
  for (let first = 1; first < 1_000_000; first += 250_000) {
    const id = Int32Array.from({ length: 250_000 }, (_, index) => first + index);
    await DeltaTable.write(location, tableFromArrays({ id, square: BigInt64Array.from(id, (n) => BigInt(n * n)) }));
  }
}
