"""The small install of gecnet has no PyTorch, so what needs it asks first."""

from importlib.util import find_spec

from gecnet.errors import GecnetError


def has_pytorch() -> bool:
    return bool(find_spec("torch") and find_spec("transformers"))


def require_pytorch(purpose: str) -> None:
    if not has_pytorch():
        raise GecnetError(
            f"{purpose} needs PyTorch and transformers, which the small install leaves out; "
            "in a clone of gecnet, run 'pip install .'"
        )
