"""Has tskit and Biopython read the trees that a launcher writes. Usage: read_trees.py LAUNCHER."""

import csv
import json
import math
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import tskit
from Bio import Phylo, SeqIO

DRIFT = "--scheme wright-fisher --landscape neutral --population 200 --steps 2000"

# For each run: its flags, and what its files must hold for the run to test what it is meant to.
RUNS = {
    "lazy rows": (f"{DRIFT} --length 3000 --mu 0.5 --sample-at 1500,1999", {"hit twice"}),
    "clones": (f"{DRIFT} --length 40 --mu 0.05 --sample-at 1990", {"hit twice"}),
    "both strands": (
        "--population 60 --length 12 --mu 2 --k 1.2 --steps 600 --sample-at 598,599",
        {"hit twice", "other strand"},
    ),
    "masters": ("--steps 200 --change 100:population=500", {"several roots"}),
    "transitions": (
        "--replication conservative --population 100 --length 500 --mu 0.5 --s 0.02 "
        "--transition-ratio 4 --dt 0.5 --death 0.05 --steps 3000 --sample-at 2990",
        {"hit twice"},
    ),
}


def records(path):
    return [(record.id, str(record.seq)) for record in SeqIO.parse(path, "fasta")]


def check_genomes(trees, master, sample):
    assert [trees.node(node).metadata["name"] for node in trees.samples()] == [
        name for name, _ in sample
    ]
    genomes = [list(master) for _ in sample]
    for variant in trees.variants(isolated_as_missing=False):
        site = int(variant.site.position)
        assert variant.site.ancestral_state == master[site]
        for genome, allele in zip(genomes, variant.genotypes, strict=True):
            genome[site] = variant.alleles[allele]
    assert ["".join(genome) for genome in genomes] == [letters for _, letters in sample]


def check_newick(trees, path):
    newick = Phylo.read(path, "newick")
    tree = trees.first()
    tips = {tip.name: tip for tip in newick.get_terminals()}
    names = {node: trees.node(node).metadata["name"] for node in trees.samples()}
    assert sorted(tips) == sorted(names.values())
    assert (newick.root.name == "not_coalesced") == (tree.num_roots > 1)
    start = tree.time(tree.roots[0])
    for one in list(names)[::7]:
        for other in list(names)[::5]:
            common = tree.mrca(one, other)
            time = start if common == tskit.NULL else tree.time(common)
            apart = 2 * time - tree.time(one) - tree.time(other)
            assert newick.distance(tips[names[one]], tips[names[other]]) == apart


def check_statistics(trees, folder, master):
    summary = json.loads((folder / "summary.json").read_text())
    ours = {name: value["mean"] for name, value in summary["sample_statistics"].items()}
    assert math.isclose(ours["pi"], trees.diversity(span_normalise=False))
    assert math.isclose(ours["segregating_sites"], trees.segregating_sites(span_normalise=False))
    assert math.isclose(ours["tajimas_d"], trees.Tajimas_D())
    tree = trees.first()
    assert summary["tmrca"]["mean"] == (tree.time(tree.root) if tree.num_roots == 1 else None)
    genomes = [letters for _, letters in records(folder / "sample.fasta")]
    counts = Counter(
        sum(genome[site] != letter for genome in genomes) for site, letter in enumerate(master)
    )
    with (folder / "sfs.csv").open() as table:
        sites = [float(row["sites"]) for row in csv.DictReader(table)]
    assert sites == [counts[count] for count in range(1, len(genomes))]


def features(trees):
    found = {
        "hit twice": any(mutation.parent != tskit.NULL for mutation in trees.mutations()),
        "other strand": any(mutation.metadata for mutation in trees.mutations()),
        "several roots": trees.first().num_roots > 1,
    }
    return {name for name, present in found.items() if present}


def check_run(launcher, flags, wanted, folder):
    common = "--seed 1 --sample 40 --tree --write-master"
    command = [launcher, "run", *f"{flags} {common}".split(), "--out", str(folder)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    [(_, master)] = records(folder / "master.fasta")
    for path in folder.glob("*.trees"):
        trees = tskit.load(path)
        check_genomes(trees, master, records(path.with_suffix(".fasta")))
        check_newick(trees, path.with_suffix(".nwk"))
        tskit.validate_provenance(json.loads(trees.provenance(0).record))
    trees = tskit.load(folder / "sample.trees")
    check_statistics(trees, folder, master)
    assert wanted <= features(trees), features(trees)


def main():
    for name, (flags, wanted) in RUNS.items():
        with tempfile.TemporaryDirectory() as folder:
            check_run(sys.argv[1], flags, wanted, Path(folder))
        print(f"{name}: read")


if __name__ == "__main__":
    main()
