"""usage: measure.py OUTPUT COMMAND...  Runs a command and prints its wall time, CPU time and peak memory as JSON."""

import json
import os
import subprocess
import sys
import time


def main(output_path: str, *command: str) -> int:
    # Node would parse these certificates at every start, which would hide our own start-up time.
    os.environ.pop("NODE_EXTRA_CA_CERTS", None)
    with open(output_path, "wb") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    cpu_seconds = usage.ru_utime + usage.ru_stime
    print(json.dumps({"seconds": seconds, "cpuSeconds": cpu_seconds, "mebibytes": peak_bytes / 2**20}))
    return os.waitstatus_to_exitcode(status)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
