"""Rebuild a shipped model from the data folder: python -m training.rebuild DATA WORK [MODEL]

WORK keeps the parsed text and each stage's state, so give each model its own. Run the command
again to resume.
"""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

from gecnet import checkpoint
from gecnet.checkpoint.names import PACKAGED
from gecnet.train.recipe import load_recipe
from training.encoders import installed_encoder
from training.realec import split_realec
from training.sharing import as_variant, borrow_from_large
from training.small import assemble_small
from training.split import split_write_and_improve
from training.teacher_text import write_teacher_text

ROOT = Path(__file__).resolve().parent.parent

RECIPES = {
    "small": ROOT / "configs" / "default.yaml",
    "student": ROOT / "training" / "student.yaml",
    "default": ROOT / "training" / "default.yaml",
    "large": ROOT / "training" / "large.yaml",
    "large-lm": ROOT / "training" / "large-lm.yaml",
    "xl": ROOT / "training" / "xl.yaml",
    "open": ROOT / "training" / "open.yaml",
}
_CORPORA = ("fce", "native", "wi-locness", "realec", "ellipse", "conll2013", "peer-outputs")
_PACKAGING = "pyproject.toml"


def lay_out(data: Path, work: Path) -> Path:
    """Return a folder in which the recipe's paths are right."""
    folder = work / "data"
    folder.mkdir(parents=True, exist_ok=True)
    for name, split in (("wi-locness", split_write_and_improve), ("realec", split_realec)):
        if (data / name).is_dir():
            split(data, folder / "splits")
    for name in _CORPORA:
        if (folder / name).resolve() != (data / name).resolve():
            (folder / name).unlink(missing_ok=True)
            (folder / name).symlink_to((data / name).resolve())
    return folder


def train(model: str, args: argparse.Namespace, out: Path) -> None:
    config, command = args.config or RECIPES[model], [sys.executable, "-m"]
    data = lay_out(args.data, args.work)
    options: dict[str, object] = {"--data": data, "--work": args.work, "--out": out}
    if model in ("student", "large", "xl") and not (data / "small").exists():
        if args.small:
            shutil.copytree(args.small, data / "small")
        else:
            assemble_small(data / "small")
    if model == "default":
        write_teacher_text(data / "native", data / "splits")
    if model in ("student", "default") and not load_recipe(config).encoder:
        options["--from"] = data / "small" if model == "student" else _student(args, data)
    elif model == "large-lm":
        options["--from"] = ROOT / "checkpoints" / "large"
    elif name := load_recipe(config).encoder:
        options["--encoder"] = args.encoder or installed_encoder(name, args.work) or name
    if args.processes > 1:
        command += ["torch.distributed.run", "--standalone", f"--nproc-per-node={args.processes}"]
        command += ["-m"]
    command += ["gecnet", "train", "--config", str(config), "--resume"]
    command += [str(part) for option in options.items() for part in option]
    if status := subprocess.run(command).returncode:
        sys.exit(status)


def _student(args: argparse.Namespace, data: Path) -> Path:
    """Return the default model's parent, which is trained first unless a folder is given."""
    folder: Path = args.student or data / "student"
    if not (args.student or folder.exists()):
        own = vars(args) | {"config": None, "work": args.work / "student"}
        train("student", argparse.Namespace(**own), folder)
    return folder


def _place(model: str, work: Path) -> Path:
    if model in PACKAGED:
        return ROOT.joinpath("checkpoints", *PACKAGED[model])
    return ROOT / "checkpoints" / "default" if model == "default" else work / model


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="has native/, and fce/ and wi-locness/ or realec/")
    parser.add_argument("work", type=Path, help="a folder outside the repository")
    parser.add_argument("model", nargs="?", default="default", choices=RECIPES)
    parser.add_argument("--config", help="a recipe in place of the model's own")
    parser.add_argument("--encoder", help="a folder that holds the recipe's encoder")
    parser.add_argument("--small", type=Path, help="a rebuilt small, in place of the shipped one")
    parser.add_argument("--student", type=Path, help="the parent of default, to save training it")
    parser.add_argument("--processes", type=int, default=1, help="one for each core or GPU")
    parser.add_argument("--out", type=Path, help="in place of the model's own folder")
    args = parser.parse_args()
    out = args.out or _place(args.model, args.work)
    needed = ("realec", "native") if args.model == "open" else ("fce", "wi-locness", "native")
    if missing := [name for name in needed if not (args.data / name).is_dir()]:
        parser.error(f"{args.data} has no folder {missing[0]}")
    if args.out and out.exists() and not (out / checkpoint.MANIFEST).exists():
        parser.error(f"{out} exists and is not a checkpoint, so it will not be replaced")

    built = args.work / "checkpoint"
    shutil.rmtree(built, ignore_errors=True)
    train(args.model, args, built)
    if (out / _PACKAGING).exists():
        shutil.copyfile(out / _PACKAGING, built / _PACKAGING)
    shutil.rmtree(out, ignore_errors=True)
    shutil.move(built, out)
    if args.model == "large-lm" and not args.out:
        as_variant(out)
    if args.model == "xl":
        borrow_from_large(out)


if __name__ == "__main__":
    main()
