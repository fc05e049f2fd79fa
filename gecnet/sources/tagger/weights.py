from gecnet.neural.weights import (  # noqa: F401
    is_stored_in_int8,
    load_weights,
    save_weights,
    weight_files,
)
