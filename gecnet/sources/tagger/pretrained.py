from gecnet.neural.pretrained import PretrainedEncoder, load_pretrained  # noqa: F401
