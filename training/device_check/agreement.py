"""The share of a model's edits, at each precision on the device, that equal the CPU's."""

from pathlib import Path

import gecnet
from training.device_check.inputs import essays, model_folder
from training.device_check.plan import Check, Failed, Figures

# Of the edits in fp32 on the CPU. Rounding moves only those that lie near a threshold, so a share
# below these means a fault.
_LEAST = {"fp32": 0.995, "fp16": 0.97, "bf16": 0.9}

Edits = set[tuple[int, int, int, str | None]]


def compare(check: Check, folder: Path, model: str) -> Figures:
    found = model_folder(check, model)
    texts = essays(check, check.words_for(model, check.size.compared), repeat=False)

    def edits(device: str, precision: str) -> Edits:
        corrector = gecnet.load(found, device=device, precision=precision)
        results = enumerate(corrector.pipe(texts, feedback="correction"))
        return {(n, e.start, e.end, e.replacement) for n, result in results for e in result.edits}

    usual, exact = edits("cpu", "int8"), edits("cpu", "fp32")
    own = {
        precision: edits(check.device, precision)
        for precision in _LEAST
        if (check.device, precision) != ("cpu", "fp32")
    }
    return judged(usual, exact, {"fp32": exact} | own)


def judged(usual: Edits, exact: Edits, by_precision: dict[str, Edits]) -> Figures:
    if not (usual and exact):
        raise Failed("the CPU makes no edit in this text, so there is nothing to compare")
    figures: Figures = {"edits_on_cpu": len(usual)}
    for precision, own in by_precision.items():
        shares = {"equal_to_cpu_int8": _share(own, usual), "equal_to_cpu_fp32": _share(own, exact)}
        figures[precision] = {"edits": len(own), **shares}
    for precision, own in by_precision.items():
        # In a short text, one edit at a threshold is already a large share.
        if _share(own, exact) < _LEAST[precision] and (len(own ^ exact) > 1 or not own):
            raise Failed(f"more edits differ in {precision} than rounding explains", figures)
    return figures


def _share(own: Edits, others: Edits) -> float:
    """Of the edits that either makes."""
    return round(len(own & others) / len(own | others), 4)
