"""The transformer token classifier that proposes most corrections."""

import os

# ONNX Runtime otherwise keeps a device id and reports to Microsoft. It reads this on import.
os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
