import type { Workspace } from "./case.js";

/** The queries, with TPC-H's validation parameters. */
export const QUERIES = {
  1: `SELECT l_returnflag, l_linestatus, sum(l_quantity) AS sum_qty, sum(l_extendedprice) AS sum_base_price,
        sum(l_extendedprice * (1 - l_discount)) AS sum_disc_price, sum(l_extendedprice * (1 - l_discount) * (1 + l_tax)) AS sum_charge,
        avg(l_quantity) AS avg_qty, avg(l_extendedprice) AS avg_price, avg(l_discount) AS avg_disc, count(*) AS count_order
      FROM lineitem WHERE l_shipdate <= DATE '1998-12-01' - INTERVAL 90 DAY
      GROUP BY l_returnflag, l_linestatus ORDER BY l_returnflag, l_linestatus`,
  3: `SELECT l_orderkey, sum(l_extendedprice * (1 - l_discount)) AS revenue, o_orderdate, o_shippriority
      FROM customer, orders, lineitem
      WHERE c_mktsegment = 'BUILDING' AND c_custkey = o_custkey AND l_orderkey = o_orderkey
        AND o_orderdate < DATE '1995-03-15' AND l_shipdate > DATE '1995-03-15'
      GROUP BY l_orderkey, o_orderdate, o_shippriority ORDER BY revenue DESC, o_orderdate LIMIT 10`,
  6: `SELECT sum(l_extendedprice * l_discount) AS revenue FROM lineitem
      WHERE l_shipdate >= DATE '1994-01-01' AND l_shipdate < DATE '1995-01-01' AND l_discount BETWEEN 0.05 AND 0.07 AND l_quantity < 24`,
} as const;

/** The tables' names, which are also their folders. */
export const TABLES = ["customer", "orders", "lineitem"] as const;

/** TPC-H's shapes and ranges, drawn from hashes. An order has one to seven items, four on average. */
function generatingScript(orders: number): string {
  const customers = Math.ceil(orders / 10);
  return `
    CREATE MACRO pick(seed, salt, choices) AS CAST(hash(seed * 16 + salt) % choices AS INT);
    CREATE TABLE delta.\`customer\` AS SELECT i AS c_custkey, 'Customer#' || i AS c_name, pick(i, 0, 25) AS c_nationkey,
      ['AUTOMOBILE', 'BUILDING', 'FURNITURE', 'HOUSEHOLD', 'MACHINERY'][pick(i, 1, 5) + 1] AS c_mktsegment
    FROM range(${customers}) r(i);
    CREATE TEMPORARY VIEW made AS SELECT i AS o_orderkey, CAST(pick(i, 2, ${customers}) AS BIGINT) AS o_custkey,
      DATE '1992-01-01' + pick(i, 3, 2406) AS o_orderdate, 0 AS o_shippriority, 'Clerk#' || pick(i, 4, 1000) AS o_clerk
    FROM range(${orders}) r(i);
    CREATE TABLE delta.\`orders\` AS FROM made;
    CREATE TABLE delta.\`lineitem\` TBLPROPERTIES (delta.targetFileSize = '32mb') AS
    SELECT o_orderkey AS l_orderkey, CAST(pick(item, 5, 200000) AS BIGINT) AS l_partkey, line AS l_linenumber,
      CAST(pick(item, 6, 50) + 1 AS DECIMAL(15, 2)) AS l_quantity,
      CAST(l_quantity * (900 + l_partkey % 120000 * 0.01) AS DECIMAL(15, 2)) AS l_extendedprice,
      CAST(pick(item, 7, 11) * 0.01 AS DECIMAL(15, 2)) AS l_discount, CAST(pick(item, 8, 9) * 0.01 AS DECIMAL(15, 2)) AS l_tax,
      o_orderdate + pick(item, 9, 121) + 1 AS l_shipdate, l_shipdate + pick(item, 10, 30) + 1 AS l_receiptdate,
      CASE WHEN l_receiptdate > DATE '1995-06-17' THEN 'N' WHEN pick(item, 11, 2) = 0 THEN 'R' ELSE 'A' END AS l_returnflag,
      CASE WHEN l_shipdate > DATE '1995-06-17' THEN 'O' ELSE 'F' END AS l_linestatus,
      ['AIR', 'FOB', 'MAIL', 'RAIL', 'REG AIR', 'SHIP', 'TRUCK'][pick(item, 12, 7) + 1] AS l_shipmode, hex(hash(item)) AS l_comment
    FROM (SELECT *, o_orderkey * 8 + line AS item
          FROM (SELECT *, CAST(unnest(range(1, pick(o_orderkey, 13, 7) + 2)) AS INT) AS line FROM made))`;
}

async function runScript(directory: string, script: string): Promise<void> {
  const { SqlSession } = await import("@delta-kernel/sql");
  const session = await SqlSession.open({ directory, catalog: `${directory}/catalog` });
  await session.execute(script);
  await session.close();
}

/** A folder with the three tables, of about 6,000,000 line items. With `deletes`, 1% of each is deleted by deletion vectors. */
export async function tpchTables(workspace: Workspace, deletes: boolean): Promise<string> {
  const whole = await workspace.input("tpch", (directory) =>
    runScript(directory, generatingScript(Math.round(1_500_000 * workspace.scale))),
  );
  if (!deletes) return whole;
  return workspace.input("tpch-deleted", async (directory) => {
    const keys = { customer: "c_custkey", orders: "o_orderkey", lineitem: "l_partkey" };
    for (const name of TABLES) {
      await workspace.copy(`${whole}/${name}`, `${directory}/${name}`);
      const table = `delta.\`${name}\``;
      await runScript(
        directory,
        `ALTER TABLE ${table} SET TBLPROPERTIES (delta.enableDeletionVectors = true); DELETE FROM ${table} WHERE ${keys[name]} % 100 = 7`,
      );
    }
  });
}
