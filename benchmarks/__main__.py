"""Races crng against its peers, and prints a Markdown table. Run ``python -m benchmarks``."""

import argparse
import os
import re

for variable in "MKL_NUM_THREADS", "OPENBLAS_NUM_THREADS":  # before the libraries read them
    os.environ[variable] = "1"

import crng  # noqa: E402

from . import races, textbook  # noqa: E402

GROUPS = {
    "core": races.bulk,
    "bulk": races.bulk,
    "scalar": races.scalar,
    "cimport": races.cimport,
    "own": races.own,
    "threads": races.threads,
    "textbook": textbook.textbook,
}


def line_for(race):
    """One row of the table."""

    def time_of(name):
        if name not in race.times:
            return ""
        time = race.times[name]
        return f"{time:.{2 if time < 10 else 1 if time < 100 else 0}f}" + " us" * (
            race.unit == "us"
        )

    peer, ratio = race.fastest_peer(), race.ratio()
    verdict = (
        "" if race.goal is None else f"{race.goal:g}, {'met' if ratio >= race.goal else 'missed'}"
    )
    cells = [race.group, race.name, time_of("crng"), time_of("NumPy")]
    cells += [f"{peer} {time_of(peer)}", f"{ratio:.2f}", verdict] if peer else [""] * 3
    return f"| {' | '.join(cells)} |"


def main():
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"of {', '.join(GROUPS)}; default: all")
    parser.add_argument("--only", default="", metavar="REGEX", help="rows whose name matches")
    parser.add_argument("--size", type=float, default=1e6, help="values per call; default: 1e6")
    parser.add_argument("--rounds", type=int, default=15, help="default: 15")
    parser.add_argument("--threads", type=int, default=1, help="for crng alone; default: 1")
    options = parser.parse_args()
    if unknown := set(options.groups) - set(GROUPS):
        parser.error(f"no such group: {', '.join(unknown)}")

    ours = crng.default_rng(1, threads=options.threads)
    print(f"crng {crng.__version__} on {crng.backend()}, {options.size:g} values, ns per value\n")
    print("| Group | Row | crng | NumPy | Fastest peer | Ratio | Goal |\n" + "|---" * 7 + "|")
    for group in options.groups or GROUPS:
        for race in GROUPS[group](ours):
            if race.group == group and re.search(options.only, race.name):
                race.run(int(options.size), options.rounds)
                print(line_for(race), flush=True)


main()
