#!/usr/bin/python3
"""Fit four public data sets with Tempoblock's Social groups preset and with graph-tool, and print ARIs and times.

    ./mvnw -q -DskipTests package
    src/test/python/compare_graph_tool.py FOLDER_OF_PUBLIC_FILES

graph-tool (Debian: python3-graph-tool) gets the presence counts that Tempoblock exports, and fits its
degree-corrected layered block model, one layer an interval. Tempoblock does not depend on it.
"""

import csv
import json
import subprocess
import sys
import tempfile
import time
from collections import Counter
from math import comb
from pathlib import Path
from statistics import median

import graph_tool
import numpy
from graph_tool import inference

JAR = Path(__file__).resolve().parents[3] / "target" / "tempoblock.jar"
SEEDS = range(1, 6)
DATA = [
    ("Primary school", "primaryschool.csv.gz", "15m"),
    ("High school 2013", "HighSchool2013_proximity_net.csv.gz", "1h"),
    ("Workplace 2015", "workplace_InVS15_tij.dat.gz", "1h"),
    ("Hospital", "hospital_lyon_contacts.dat.gz", "1h"),
]

Labels = dict[str, str]
Run = tuple[Labels, float]


def ari(found: Labels, recorded: Labels) -> float:
    """The adjusted Rand index over the people who have a recorded group."""
    both = [(found[person], group) for person, group in recorded.items() if group]
    together, left, right = (
        sum(comb(size, 2) for size in Counter(keys).values()) for keys in (both, *zip(*both))
    )
    chance = left * right / comb(len(both), 2)
    return (together - chance) / ((left + right) / 2 - chance)


def rows(file: Path) -> list[dict[str, str]]:
    with file.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def fit_tempoblock(file: Path, delta: str, seed: int, out: Path) -> Run:
    options = ["--delta", delta, "--preset", "groups", "--seed", str(seed), "--counts", "--out", str(out)]
    done = subprocess.run(["java", "-jar", str(JAR), "fit", str(file), *options], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    seconds = json.loads((out / "summary.json").read_text(encoding="utf-8"))["searchSeconds"]
    return {row["node"]: row["group"] for row in rows(out / "nodes.csv")}, seconds


def fit_graph_tool(counts: list[dict[str, str]], seed: int) -> Run:
    people = sorted({row[end] for row in counts for end in ("source", "target")})
    vertex = {person: number for number, person in enumerate(people)}
    layer_of = {interval: number for number, interval in enumerate(sorted({int(row["interval"]) for row in counts}))}
    graph = graph_tool.Graph(directed=False)
    layers = graph.new_edge_property("int")
    edges = [(vertex[row["source"]], vertex[row["target"]], layer_of[int(row["interval"])]) for row in counts]
    graph.add_edge_list(edges, eprops=[layers])
    numpy.random.seed(seed)
    graph_tool.seed_rng(seed)
    began = time.perf_counter()
    state = inference.minimize_blockmodel_dl(
        graph, state=inference.LayeredBlockState, state_args={"ec": layers, "layers": True, "deg_corr": True}
    )
    seconds = time.perf_counter() - began
    return {person: str(block) for person, block in zip(people, state.get_blocks().a)}, seconds


def report(title: str, tool: str, runs: list[Run], recorded: Labels) -> None:
    scores = [ari(labels, recorded) for labels, _ in runs]
    groups = median(len(set(labels.values())) for labels, _ in runs)
    spread = f"{min(scores):.2f}–{max(scores):.2f}"
    seconds = median(seconds for _, seconds in runs)
    print(f"| {title} | {tool} | {groups} | {median(scores):.2f} | {spread} | {seconds:.1f} |", flush=True)


def main(folder: Path) -> None:
    print(f"graph-tool {graph_tool.__version__.split()[0]}; medians of {len(SEEDS)} seeds\n")
    print("| Data | Tool | Groups | ARI | Its range | Seconds |\n|---|---|---|---|---|---|")
    for title, file, delta in DATA:
        with tempfile.TemporaryDirectory() as scratch:
            out = Path(scratch)
            ours = [fit_tempoblock(folder / file, delta, seed, out) for seed in SEEDS]
            attribute = json.loads((out / "summary.json").read_text(encoding="utf-8"))["attributes"][0]["name"]
            recorded = {row["node"]: row[attribute] for row in rows(out / "nodes.csv")}
            counts = rows(out / "counts.csv")
        report(title, "Tempoblock", ours, recorded)
        report(title, "graph-tool", [fit_graph_tool(counts, seed) for seed in SEEDS], recorded)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
