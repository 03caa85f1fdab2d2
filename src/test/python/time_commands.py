#!/usr/bin/env python3
"""Time whole fit commands, each in a new Java process. Any other jars take turns with this build's.

    ./mvnw -q -DskipTests package
    src/test/python/time_commands.py FOLDER_OF_PUBLIC_FILES [OTHER_JAR...]
"""

import sys
import tempfile
from pathlib import Path

from fits import JAR, fit, run

SCHOOL = "primaryschool.csv.gz"
GALLERY = "sciencegallery_infectious_contacts.tgz"
WORK = [
    ("Hypertext, 15 min", "ht2009_contact_list.dat.gz", "--delta 15m"),
    ("Primary school, 15 min", SCHOOL, "--delta 15m"),
    ("The same, Social groups", SCHOOL, "--delta 15m --preset groups"),
    ("The same, with checks", SCHOOL, "--delta 15m --preset groups --shuffles 19 --sweep 5m,15m,1h"),
    ("High school 2013, 1 h", "HighSchool2013_proximity_net.csv.gz", "--delta 1h"),
    ("Science Gallery, 1 day", GALLERY, "--delta 1d"),
    ("The same, Social groups", GALLERY, "--delta 1d --preset groups"),
]
PLANTED = "planted --people 2000 --intervals 1000 --groups 8 --time-clusters 5 --records 10000000"


def measure(title: str, jars: list[Path], file: Path, options: str, out: Path) -> None:
    for jar in jars:
        cost, summary, _ = fit(jar, file, options, 1, out)
        cells = [
            title if jar == JAR else f"… by {jar}",
            f"{summary['nodes']:,} × {summary['intervals']:,}",
            f"{cost.seconds:.1f}",
            f"{summary['searchSeconds']:.1f}",
            f"{cost.processor_seconds:.1f}",
            f"{cost.megabytes:,.0f}",
            f"{summary['icl']:,.0f}",
        ]
        print(f"| {' | '.join(cells)} |", flush=True)


def main(folder: Path, jars: list[Path], scratch: Path) -> None:
    print("| Work | People × intervals | Seconds | Of those, search | Processor seconds | Peak memory, MB | ICL |")
    print("|---|---|---|---|---|---|---|")
    for title, file, options in WORK:
        measure(title, jars, folder / file, options, scratch / "fit")
    run(JAR, "simulate", *PLANTED.split(), "--out", scratch)
    measure("Ten million rows, simulated", jars, scratch / "planted.csv", "--delta 1", scratch / "fit")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch_folder:
        main(Path(sys.argv[1]), [JAR, *map(Path, sys.argv[2:])], Path(scratch_folder))
