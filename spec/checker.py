#!/usr/bin/python3
"""A second checker of nullcert certificates, written from README.md. Its parts are in the folder second.

usage: checker.py FILE...

Prints FILE, outcome and reason for each file, with tabs between. Exits 0 if all are verified, 1 if any is
malformed or wrong, and otherwise 3; but 2 for wrong usage or a file that cannot be read.
It limits itself to 4 GiB of memory, and does not limit its time.
"""

import os
import resource
import sys
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from functools import cache
from pathlib import Path

from second.claims import Certificate
from second.encoding import Reader, decompress
from second.outcomes import Fault

MEMORY = 4 * 2**30


def outcome(path: str) -> tuple[str, str]:
    """The outcome for a file, and the reason. Raises OSError if the file cannot be read."""
    reader = Reader(b"")
    try:
        reader = Reader(decompress(Path(path).read_bytes()))
        certificate = Certificate(reader)
        certificate.check()
        return "verified", certificate.claim
    except Fault as fault:
        name, reason = fault.args
    except MemoryError:
        name, reason = "limit", "out of memory"
    return name, f"record {reader.records}: {reason}" if reader.records else reason


def limit_memory() -> None:
    soft, hard = resource.getrlimit(resource.RLIMIT_AS)
    if soft == resource.RLIM_INFINITY or soft > MEMORY:
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, hard))


@cache
def worker() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, initializer=limit_memory)


def outcome_within_limits(path: str) -> tuple[str, str]:
    """The outcome, found in another process, since Python itself can crash when memory runs out."""
    try:
        return worker().submit(outcome, path).result()
    except (BrokenExecutor, MemoryError):
        worker.cache_clear()
        return "limit", "the check died, most likely for lack of memory"


def main(paths: list[str]) -> int:
    if not paths or any(path.startswith("-") for path in paths):
        print(__doc__, file=sys.stderr)
        return 2
    outcomes = set()
    for path in paths:
        try:
            name, reason = outcome_within_limits(path)
            os.write(sys.stdout.fileno(), os.fsencode(f"{path}\t{name}\t{reason}\n"))
        except OSError as error:
            name = "unreadable"
            print(f"error: {path}: {error.strerror}", file=sys.stderr)
        outcomes.add(name)
    if "unreadable" in outcomes:
        return 2
    return 0 if outcomes == {"verified"} else 1 if outcomes & {"malformed", "wrong"} else 3


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
