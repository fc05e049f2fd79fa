from gecnet.neural.adapters import RATE_FACTOR, adapters, is_adapter  # noqa: F401
