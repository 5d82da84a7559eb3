"""Runs the commands of the pages for newcomers, and compares their output with what is shown."""

import gzip
import os
import random
import re
import shutil
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).parents[1]
INTERPRETERS = {"bash": ["bash", "-euo", "pipefail", "-c"], "python": [sys.executable, "-c"]}
GENOME = "ecoli.fna.gz"


def examples(page):
    """Return the language and the code of each block, with the output that is shown after it."""
    found = []
    text = (CHECKOUT / page).read_text("utf-8")
    for language, body in re.findall(r"^```(\w*)\n(.*?)^```", text, re.DOTALL | re.MULTILINE):
        if language == "text":
            found[-1] = (*found[-1][:2], body)
        else:
            found.append((language, body, "...\n"))
    return found


def lines_of(output):
    """Leave out the line that depends on the machine, and the widths of columns."""
    return [
        " ".join(line.split()) for line in output.splitlines() if " replications in " not in line
    ]


def matches(shown, printed):
    """Tell whether the outputs agree, where a line of three dots stands for any lines."""
    pattern = "".join(
        r"(.*\n)*" if line == "..." else re.escape(line) + r"\n" for line in lines_of(shown)
    )
    return bool(re.fullmatch(pattern, "".join(line + "\n" for line in lines_of(printed))))


def provide_genome(folder):
    """Stand in for the download, and tell whether the genome is the real one."""
    if data := os.environ.get("REPLISOME_TEST_DATA"):
        shutil.copy(Path(data) / GENOME, folder)
        return True
    letters = "".join(random.Random(1).choices("ACGT", k=100_000))
    (folder / GENOME).write_bytes(gzip.compress(f">invented\n{letters}\n".encode()))
    return False


def check(blocks, folder, compared=lambda code: True):
    (folder / "replisome").symlink_to(CHECKOUT / "replisome")
    assert blocks
    for language, code, shown in blocks:
        ended = subprocess.run(
            [*INTERPRETERS[language], code], cwd=folder, capture_output=True, text=True
        )
        assert ended.returncode == 0, f"{code}\n{ended.stderr}"
        if compared(code):
            assert matches(shown, ended.stdout), f"{code}\nprinted\n{ended.stdout}\nnot\n{shown}"


def test_the_tutorial_prints_what_it_shows(tmp_path):
    real = provide_genome(tmp_path)
    download = f"curl -fo {GENOME} "
    blocks = [block for block in examples("docs/tutorial.md") if not block[1].startswith(download)]
    check(blocks, tmp_path, compared=lambda code: real or "ecoli" not in code)


def test_the_readmes_commands_work_as_written(tmp_path):
    check(examples("README.md"), tmp_path)


def test_the_commands_for_users_of_slim_print_what_is_shown(tmp_path):
    check([block for block in examples("docs/slim.md") if block[0] == "bash"], tmp_path)


def test_a_changed_digit_or_a_missing_line_is_caught():
    printed = "first\n  share   0.33\nlast\n"
    assert matches("...\nshare 0.33\n...\n", printed)
    assert not matches("...\nshare 0.34\n...\n", printed)
    assert not matches("first\nlast\n", printed)
