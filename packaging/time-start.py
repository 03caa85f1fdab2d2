#!/usr/bin/env python3
"""Times the start of several copies of Tempoblock in turn, and prints the medians beside the first copy's.
Each round fits with another seed, since the length of a search depends on it.

Usage: xvfb-run -a packaging/time-start.py PATH/TO/ht2009_contact_list.dat.gz "COMMAND" "COMMAND" ...
"""
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time

ROUNDS = 9
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def finish(command):
    start = time.monotonic()
    subprocess.run(command, check=True, **QUIET)
    return time.monotonic() - start


def first_window(command):
    start = time.monotonic()
    program = subprocess.Popen(command, **QUIET)
    try:
        while subprocess.run(["xdotool", "search", "--onlyvisible", "--name", "^Tempoblock$"], **QUIET).returncode:
            if program.poll() is not None:
                sys.exit(f"{shlex.join(command)} opened no window.")
            time.sleep(0.02)
        return time.monotonic() - start
    finally:
        program.kill()
        program.wait()


def main(hypertext, copies, scratch):
    os.environ["XDG_DATA_HOME"] = scratch
    fit = ["fit", hypertext, "--delta", "15m", "--out"]
    works = {
        "--version": lambda copy, _: finish(copy + ["--version"]),
        "Hypertext, 15 min": lambda copy, seed: finish(copy + fit + [tempfile.mkdtemp(dir=scratch), "--seed", str(seed)]),
        "Launch to first window": lambda copy, _: first_window(copy),
    }
    for title, work in works.items():
        rounds = [[work(shlex.split(copy), seed) for copy in copies] for seed in range(1, ROUNDS + 1)]
        medians = [statistics.median(seconds) for seconds in zip(*rounds)]
        print("|", title, "|", " | ".join(f"{one:.2f} s, {medians[0] / one:.1f}×" for one in medians), "|", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1], sys.argv[2:], folder)
