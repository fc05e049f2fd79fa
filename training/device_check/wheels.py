"""Download the wheels that an offline machine lacks: python -m training.device_check.wheels

Run it on a machine with a network. It takes the packages from pyproject.toml.
"""

import argparse
import os
import re
import subprocess
import sys
import tomllib
from collections.abc import Iterable
from importlib.metadata import distributions
from pathlib import Path
from tempfile import TemporaryDirectory

from training.device_check.plan import ROOT

FOLDER = ROOT / ".whl"

_PRESENT = Path(__file__).with_name("present.txt")
_FOR_THE_TESTS = ["hypothesis", "pytest", "pytest-xdist"]
_GLIBC = range(17, 29)  # pip takes each platform's tag literally
_PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]


def install_missing(folder: Path, target: Path) -> None:
    """Make them importable here and in child processes, and leave the environment as it is."""
    present = _names(distribution.name or "" for distribution in distributions())
    missing = [path for path in sorted(folder.glob("*.whl")) if _wheels_name(path) not in present]
    if missing:
        print(f"Installing {len(missing)} wheels from {folder}", flush=True)
        options = [
            "--no-index",
            "--no-deps",
            "--no-compile",
            "--no-cache-dir",
            f"--target={target}",
        ]
        # After a failure, each part says what it lacks.
        subprocess.run([*_PIP, "install", "--root-user-action=ignore", *options, *missing])
        sys.path.append(str(target))
        paths = [os.environ.get("PYTHONPATH"), str(target)]
        os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, paths))


def wanted(present: set[str]) -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    needed = [*project["dependencies"], *project["optional-dependencies"]["train"], *_FOR_THE_TESTS]
    return [requirement for requirement in needed if not _names([requirement]) <= present]


def _names(requirements: Iterable[str]) -> set[str]:
    found = (re.match(r"[\w.-]+", line.strip()) for line in requirements)
    return {re.sub(r"[-_.]+", "-", match[0]).lower() for match in found if match}


def _wheels_name(path: Path) -> str:
    return _names([path.name.partition("-")[0]]).pop()


def main() -> None:
    parser = argparse.ArgumentParser("python -m training.device_check.wheels", description=__doc__)
    parser.add_argument("--out", type=Path, default=FOLDER, help="[default: .whl]")
    parser.add_argument("--python", default="3.12", help="the other machine's [default: 3.12]")
    parser.add_argument("--machine", default="x86_64", help="its processor [default: x86_64]")
    parser.add_argument("--present", type=Path, default=_PRESENT, help="its `pip freeze`")
    args = parser.parse_args()
    if not args.present.is_file():
        parser.error(f"{args.present}: no such file")
    present = _names(args.present.read_text("utf-8-sig").splitlines())
    tags = ["manylinux2014", *(f"manylinux_2_{minor}" for minor in _GLIBC)]
    options = [f"--platform={tag}_{args.machine}" for tag in tags]
    options += ["--only-binary=:all:", "--implementation=cp", f"--python-version={args.python}"]
    args.out.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=args.out) as fetched:
        requirements = wanted(present)
        command = [*_PIP, "download", *options, "--dest", fetched, *requirements]
        if requirements and subprocess.run(command).returncode:
            sys.exit("pip could not download the wheels")
        kept = {_wheels_name(path): path for path in Path(fetched).glob("*.whl")}
        for earlier in args.out.glob("*.whl"):  # two versions of one package would not install
            if _wheels_name(earlier) in kept:
                earlier.unlink()
        paths = [p.rename(args.out / p.name) for name, p in kept.items() if name not in present]
    size = sum(path.stat().st_size for path in paths) / 2**20
    print(f"{len(paths)} wheels, {size:.1f} MiB, are in {args.out}")


if __name__ == "__main__":
    main()
