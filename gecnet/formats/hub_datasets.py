"""Rows of a `datasets` dataset, from a folder or from the hub."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from gecnet.errors import GecnetError, first_line


def dataset_rows(
    name: str, split: str | None, config: str | None = None
) -> Iterator[dict[str, Any]]:
    try:
        import datasets
    except ImportError:
        raise GecnetError(f"{name}: this needs datasets: install gecnet[train]") from None
    try:
        if any(Path(name, marker).is_file() for marker in ("state.json", "dataset_dict.json")):
            dataset = datasets.load_from_disk(name)
        else:
            dataset = datasets.load_dataset(name, config, streaming=True)
        if isinstance(dataset, Mapping):
            wanted = split or ("train" if len(dataset) > 1 else next(iter(dataset)))
            if wanted not in dataset:
                raise GecnetError(f"{name}: no split {wanted!r}; it has {', '.join(dataset)}")
            dataset = dataset[wanted]
        yield from dataset
    except (OSError, ValueError, RuntimeError) as error:
        raise GecnetError(f"{name}: cannot load this dataset: {first_line(error)}") from None
