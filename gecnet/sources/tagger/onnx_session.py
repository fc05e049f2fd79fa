"""The settings that every ONNX Runtime session starts from."""

import onnxruntime

_FATAL_ONLY = 4


def quiet_options() -> onnxruntime.SessionOptions:
    """ONNX Runtime would also print each error that it raises."""
    options = onnxruntime.SessionOptions()
    options.log_severity_level = _FATAL_ONLY
    return options
