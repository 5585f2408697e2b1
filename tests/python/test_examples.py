"""The examples, the manual's own snippets, and the stubs."""

import os
import re
import subprocess
import sys
from pathlib import Path

import restow


def output_of(*arguments, **options):
    done = subprocess.run(
        [sys.executable, "-B", *arguments], capture_output=True, text=True, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_experiment_ranks_the_methods_and_draws_them(tmp_path):
    table = output_of("examples/python/compare_methods.py", tmp_path / "methods.png")
    ports, auto, hr1, hr2 = map(float, table.splitlines()[-1].split())
    assert ports == 12 and auto < hr2 <= hr1
    assert (tmp_path / "methods.png").read_bytes().startswith(b"\x89PNG")


def test_highs_beats_hr1_and_confirms_auto():
    _, hr1, auto = output_of("examples/python/upper_bound.py").splitlines()
    best = int(auto.split()[2])
    assert best > 0 and f"{best} lifts, the fewest possible" in hr1
    assert auto.endswith("no plan has fewer.")


def test_the_manuals_snippets_run(tmp_path):
    snippets = re.findall(r"```python\n(.*?)```", Path("docs/python.md").read_text(), re.DOTALL)
    for folder in ("data", "docs"):
        (tmp_path / folder).symlink_to(Path(folder).resolve())
    assert output_of("-c", "\n".join(snippets), cwd=tmp_path).startswith("0 0 True")


def test_the_stubs_match_the_module(tmp_path):
    # pybind11 gives every class a metaclass and a constructor of its own.
    (tmp_path / "allowed").write_text(r"restow\._core\.[A-Z]\w+(\.__init__)?")
    environment = {**os.environ, "MYPYPATH": str(Path(restow.__file__).parents[1])}
    arguments = "-m mypy.stubtest restow._core --allowlist allowed".split()
    assert "Success" in output_of(*arguments, cwd=tmp_path, env=environment)
