"""Builds the package for pip (PEP 517) with CMake.

It needs only the standard library. The usual backends are fetched from an index for each build,
which rules out installing without a network.
"""

import base64
import hashlib
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
VERSION = re.findall(r"project\(restow VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
STEM = f"{PROJECT['name']}-{VERSION}"
SOURCES = "CMakeLists.txt README.md pyproject.toml cmake docs include python src tools".split()


def _metadata() -> bytes:
    lines = [
        "Metadata-Version: 2.1",
        f"Name: {PROJECT['name']}",
        f"Version: {VERSION}",
        f"Summary: {PROJECT['description']}",
        f"Requires-Python: {PROJECT['requires-python']}",
    ]
    for extra, needs in PROJECT["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f'Requires-Dist: {need}; extra == "{extra}"' for need in needs]
    return "".join(line + "\n" for line in lines).encode()


def _compile() -> Path:
    """Returns the module. The build folder is kept, so that the next build is quick."""
    folder = ROOT / "build-python" / str(sysconfig.get_config_var("SOABI"))
    off = [f"-DRESTOW_{part}=OFF" for part in ("PROGRAM", "TESTS", "BENCHMARKS")]
    configure = ["cmake", "-S", str(ROOT), "-B", str(folder), "-DRESTOW_PYTHON=ON", *off]
    configure.append(f"-DPython_EXECUTABLE={os.path.realpath(sys.executable)}")
    configure.append("-DCMAKE_BUILD_TYPE=Release")
    configure += shlex.split(os.environ.get("CMAKE_ARGS", ""))
    if not shutil.which("cmake") or subprocess.run(configure).returncode != 0:
        raise SystemExit(
            "restow needs CMake and its libraries; on Debian, run tools/python-packages"
        )
    cores = str(len(os.sched_getaffinity(0)))
    subprocess.run(["cmake", "--build", str(folder), "--parallel", cores], check=True)
    return folder / "python" / "restow" / f"_core{sysconfig.get_config_var('EXT_SUFFIX')}"


def _record(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """Makes a wheel for this Python and this system's libraries, and returns its name."""
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    parts = [_compile(), *sorted((ROOT / "python" / "restow").glob("*.*"))]
    files = {f"restow/{part.name}": part.read_bytes() for part in parts}
    info = f"{STEM}.dist-info"
    files[f"{info}/METADATA"] = _metadata()
    wheel_text = f"Wheel-Version: 1.0\nGenerator: restow\nRoot-Is-Purelib: false\nTag: {tag}\n"
    files[f"{info}/WHEEL"] = wheel_text.encode()
    records = "".join(_record(name, data) for name, data in files.items())
    files[f"{info}/RECORD"] = f"{records}{info}/RECORD,,\n".encode()

    wheel = Path(wheel_directory) / f"{STEM}-{tag}.whl"
    with zipfile.ZipFile(wheel, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """Packs what build_wheel needs, and returns the archive's name."""
    sdist = Path(sdist_directory) / f"{STEM}.tar.gz"
    with tarfile.open(sdist, "w:gz", format=tarfile.PAX_FORMAT) as archive:
        for name in SOURCES:
            archive.add(ROOT / name, f"{STEM}/{name}")
        entry = tarfile.TarInfo(f"{STEM}/PKG-INFO")
        entry.size = len(_metadata())
        archive.addfile(entry, io.BytesIO(_metadata()))
    return sdist.name
