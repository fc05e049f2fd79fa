"""The options that say where a job runs."""

from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from gecnet.cli.terminal import require_extra
from gecnet.errors import GecnetError

if TYPE_CHECKING:
    from gecnet.batch.job import Runner

Workers = Annotated[
    int | None,
    typer.Option(metavar="N", min=1, max=4096, help="Processes. [default: one for each core]"),
]
Gpus = Annotated[
    int, typer.Option(metavar="N", min=0, show_default=False, help="Use the first N GPUs.")
]
Resume = Annotated[bool, typer.Option("--resume", help="Go on with an interrupted run into OUT.")]
Ray = Annotated[bool, typer.Option("--ray", help="Run on a local Ray.")]
RayAddress = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Ray cluster.")]


def runner(
    device: str, gpus: int, workers: int | None, ray: bool, ray_address: str | None
) -> "Runner":
    address = ray_address or ("local" if ray else None)
    if gpus and (address or device not in ("auto", "cuda")):
        raise GecnetError(
            "--gpus takes this machine's first GPUs; give it without --device or --ray"
        )
    if address:
        require_extra("ray", ["ray"])
        from gecnet.batch.on_ray import run_on_ray

        return partial(run_on_ray, address=address, device=device, workers=workers)
    from gecnet.batch.local import run_locally

    return partial(run_locally, device=device, gpus=gpus, workers=workers)
