import shutil
import subprocess
import sys
from pathlib import Path


def test_a_program_over_the_released_package_prints_what_it_did(tmp_path: Path) -> None:
    release = Path("tests/release").absolute()
    folder = shutil.copytree(release / "5618499", tmp_path / "files")
    command = [sys.executable, "-B", str(release / "python_program/main.py")]
    printed = subprocess.check_output(command, cwd=folder, text=True)
    assert printed == (folder / "python_program.txt").read_text()
