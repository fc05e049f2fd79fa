import platform

import pytest

# This asks the platform and not `int8_works`, so that broken kernels fail their tests.
needs_int8 = pytest.mark.skipif(
    platform.machine().lower() not in ("x86_64", "amd64"), reason="the 8-bit kernels are for x86"
)
