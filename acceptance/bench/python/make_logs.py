"""Makes tables that are all log and no data: `large DIRECTORY FILES` or `long DIRECTORY COMMITS`."""

import json
import random
import sys
import uuid
from collections.abc import Iterable
from pathlib import Path

from deltalake import DeltaTable

PARTITIONS = 1000
ROWS_PER_FILE = 1000
FILES_PER_COMMIT = 10
FILES_PER_BULK_COMMIT = 100_000
COMMITS_AFTER_CHECKPOINT = 50
TIME = 1_700_000_000_000
COLUMNS = {"id": "long", "price": "double", "name": "string", "part": "integer"}

Action = dict[str, object]


def compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def path_of(number: int) -> str:
    name = uuid.UUID(int=number * 0x9E3779B97F4A7C15F39CC0605CEDC835 % 2**128)
    return f"part={number % PARTITIONS}/part-00000-{name}-c000.snappy.parquet"


def add(number: int) -> Action:
    first = number * ROWS_PER_FILE
    statistics = {
        "numRecords": ROWS_PER_FILE,
        "minValues": {"id": first, "price": round(random.uniform(0, 50), 2), "name": f"a{random.getrandbits(32):08x}"},
        "maxValues": {
            "id": first + ROWS_PER_FILE - 1,
            "price": round(random.uniform(50, 100), 2),
            "name": f"z{random.getrandbits(32):08x}",
        },
        "nullCount": {"id": 0, "price": random.randrange(10), "name": 0},
    }
    return {
        "add": {
            "path": path_of(number),
            "partitionValues": {"part": str(number % PARTITIONS)},
            "size": random.randrange(20_000, 40_000),
            "modificationTime": TIME + number,
            "dataChange": True,
            "stats": compact(statistics),
        }
    }


def remove(number: int) -> Action:
    return {"remove": {"path": path_of(number), "deletionTimestamp": TIME, "dataChange": True}}


def definition() -> list[Action]:
    fields = [{"name": name, "type": kind, "nullable": True, "metadata": {}} for name, kind in COLUMNS.items()]
    metadata = {
        "id": str(uuid.UUID(int=1)),
        "format": {"provider": "parquet", "options": {}},
        "schemaString": compact({"type": "struct", "fields": fields}),
        "partitionColumns": ["part"],
        "configuration": {},
        "createdTime": TIME,
    }
    return [{"protocol": {"minReaderVersion": 1, "minWriterVersion": 2}}, {"metaData": metadata}]


class Log:
    def __init__(self, table: Path) -> None:
        self.directory = table / "_delta_log"
        self.directory.mkdir(parents=True)
        self.versions = 0

    def commit(self, actions: Iterable[Action]) -> None:
        first: list[Action] = [{"commitInfo": {"timestamp": TIME + self.versions, "operation": "WRITE"}}]
        lines = [*first, *(definition() if self.versions == 0 else []), *actions]
        (self.directory / f"{self.versions:020}.json").write_text("".join(f"{compact(line)}\n" for line in lines))
        self.versions += 1


def make_large(table: Path, files: int) -> None:
    """A checkpoint that delta-rs writes, and then commits that each add ten files and remove one."""
    log = Log(table)
    # With this commit the log ends on a multiple of ten, so that no checkpoint is due after one more.
    log.commit([])
    for start in range(0, files, FILES_PER_BULK_COMMIT):
        log.commit(map(add, range(start, min(files, start + FILES_PER_BULK_COMMIT))))
    DeltaTable(table).create_checkpoint()
    for later in range(COMMITS_AFTER_CHECKPOINT):
        start = files + later * FILES_PER_COMMIT
        log.commit([remove(files - 1 - later * 997), *map(add, range(start, start + FILES_PER_COMMIT))])


def make_long(table: Path, commits: int) -> None:
    log = Log(table)
    for start in range(0, commits * FILES_PER_COMMIT, FILES_PER_COMMIT):
        log.commit(map(add, range(start, start + FILES_PER_COMMIT)))


if __name__ == "__main__":
    random.seed(1)
    {"large": make_large, "long": make_long}[sys.argv[1]](Path(sys.argv[2]), int(sys.argv[3]))
