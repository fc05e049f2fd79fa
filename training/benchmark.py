"""Compare gecnet with the baselines and the peers: python -m training.benchmark DATA WORK

The report is WORK/benchmark/report.html.
"""

import argparse
from pathlib import Path

from gecnet.cli.main import main as gecnet
from training.rebuild import lay_out

CONFIG = Path(__file__).with_suffix(".yaml")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="also has conll2013/ and peer-outputs/")
    parser.add_argument("work", type=Path, help="the one given to training.rebuild saves parsing")
    args = parser.parse_args()
    paths = ("--data", lay_out(args.data, args.work), "--work", args.work)
    gecnet(["benchmark", *map(str, (CONFIG, *paths, "--out", args.work / "benchmark"))])


if __name__ == "__main__":
    main()
