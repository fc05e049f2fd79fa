"""Building a checkpoint's language model, counts, frames and usage examples."""
