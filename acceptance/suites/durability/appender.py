"""The same as appender.mjs, through delta-rs."""

import os
import sys

import pyarrow as pa
from deltalake import CommitProperties, write_deltalake


def main(location: str, writer: str, commits: int) -> None:
    print("ready", flush=True)
    sys.stdin.read()
    patient = CommitProperties(max_commit_retries=1000)
    for n in range(commits):
        row = pa.table({"writer": [writer], "n": pa.array([n], pa.int32())})
        write_deltalake(location, row, mode="append", commit_properties=patient)
        print(n, flush=True)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]))
    # delta-rs can abort while the interpreter shuts down, after all its work is done.
    os._exit(0)
