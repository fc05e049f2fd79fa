"""A tagger's pretrained base, with no adapters, as a masked language model."""
