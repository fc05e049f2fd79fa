"""Tell a device's failure from any other, without importing PyTorch."""

import re

from gecnet.errors import GecnetError, first_line

# Most of these come as a plain RuntimeError, from PyTorch's CUDA, MPS and CPU allocators.
_OUT_OF_MEMORY = re.compile(
    r"OutOfMemoryError|out of memory|_ALLOC_FAILED|(can't allocate|not enough) memory"
)
_DEVICE_FAILED = re.compile(
    r"AcceleratorError|(CUDA|CUDA driver|HIP|cuDNN|cuDNN Frontend|NCCL) error"
    r"|CUDA(Runtime|Driver)Error|(CUBLAS|CUDNN|HIPBLAS)_STATUS_"
)


class DeviceError(GecnetError):
    """A network could not run, and the text that it was reading is not to blame."""

    @classmethod
    def caused_by(cls, error: Exception) -> "DeviceError":
        if is_out_of_memory(error):
            return cls("the device's memory is full; free some of it, or use a smaller model")
        return cls(f"the device failed: {first_line(error)}")


def is_out_of_memory(error: Exception) -> bool:
    return _says(_OUT_OF_MEMORY, error)


def is_device_failure(error: Exception) -> bool:
    return is_out_of_memory(error) or _says(_DEVICE_FAILED, error)


def _says(pattern: re.Pattern[str], error: Exception) -> bool:
    """A KeyError or a ValueError may quote an essay, which may be about anything."""
    is_from_a_library = isinstance(error, RuntimeError | MemoryError)
    return is_from_a_library and bool(pattern.search(f"{type(error).__name__}: {error}"))
