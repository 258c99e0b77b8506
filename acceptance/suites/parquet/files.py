"""`make DIRECTORY COUNT` writes large Parquet files in seeded random layouts, beside their rows as Arrow.
`check DIRECTORY` compares the copies that we wrote of them with those rows, as pyarrow and DuckDB read them."""

import random
import sys
from decimal import Decimal
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

ROWS = 150_000
DISTINCT_ROWS = 2_000

POINT = pa.struct([pa.field("x", pa.int32(), nullable=False), ("tags", pa.list_(pa.string()))])
TYPES = {
    "flag": pa.bool_(),
    "text": pa.string(),
    "price": pa.decimal128(25, 3),
    "instant": pa.timestamp("us", "UTC"),
    "point": POINT,
    "points": pa.list_(POINT),
    "matrix": pa.list_(pa.list_(pa.float64())),
    "lookup": pa.map_(pa.int32(), POINT),
}


def random_value(chance: random.Random, kind: pa.DataType, nullable: bool = True) -> object:
    if nullable and chance.random() < 0.2:
        return None
    if pa.types.is_struct(kind):
        return {field.name: random_value(chance, field.type, field.nullable) for field in kind}
    if pa.types.is_map(kind):
        return [(key, random_value(chance, kind.item_type)) for key in range(chance.randrange(3))]
    if pa.types.is_list(kind):
        return [random_value(chance, kind.value_type) for _ in range(chance.randrange(4))]
    if pa.types.is_decimal(kind):
        return Decimal(chance.randrange(-(10**24), 10**24)).scaleb(-3)
    if pa.types.is_timestamp(kind):
        return chance.randrange(-(2**52), 2**52)
    if pa.types.is_string(kind):
        return "é" * chance.randrange(4) + str(chance.randrange(1000))
    return chance.random() < 0.5 if pa.types.is_boolean(kind) else chance.randrange(-1000, 1000)


def random_table(chance: random.Random, names: list[str]) -> pa.Table:
    columns = {"id": pa.array(range(ROWS), pa.int64())}
    for name in names:
        pool = pa.array([random_value(chance, TYPES[name]) for _ in range(DISTINCT_ROWS)], TYPES[name])
        columns[name] = pool.take(chance.choices(range(DISTINCT_ROWS), k=ROWS))
    return pa.table(columns)


def make(directory: str, count: str) -> None:
    for seed in range(int(count)):
        chance = random.Random(seed)
        table = random_table(chance, chance.sample(list(TYPES), 4))
        with pa.ipc.new_stream(f"{directory}/{seed}.arrows", table.schema) as stream:
            stream.write_table(table)
        pq.write_table(
            table,
            f"{directory}/{seed}.parquet",
            data_page_version="2.0" if seed & 1 else "1.0",
            write_page_index=bool(seed & 2),
            use_dictionary=bool(seed & 4),
            dictionary_pagesize_limit=chance.choice([1000, 2**20]),
            row_group_size=chance.choice([777, 60_000, ROWS, ROWS]),
            data_page_size=chance.choice([2000, 50_000, 2**24]),
            write_batch_size=chance.choice([333, 1024]),
            compression=chance.choice(["snappy", "zstd", "lz4", "none"]),
            use_deprecated_int96_timestamps=chance.random() < 0.5,
            write_page_checksum=chance.random() < 0.5,
        )


def check(directory: str) -> None:
    for path in sorted(Path(directory).glob("*.ours")):
        expected = pa.ipc.open_stream(path.with_suffix(".arrows")).read_all()
        by_pyarrow = pq.read_table(path, page_checksum_verification=True)
        wanted = "WHERE id BETWEEN 70000 AND 70999"
        query = f"SELECT count(*) FROM (FROM read_parquet($path) {wanted} INTERSECT FROM expected {wanted})"
        [(agreeing,)] = duckdb.execute(query, {"path": str(path)}).fetchall()
        print(path.stem, by_pyarrow.equals(expected.cast(by_pyarrow.schema)), agreeing)


if __name__ == "__main__":
    {"make": make, "check": check}[sys.argv[1]](*sys.argv[2:])
