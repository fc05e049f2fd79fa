from gecnet.neural.int8_layers import Int8Linear, round_to_int8  # noqa: F401
