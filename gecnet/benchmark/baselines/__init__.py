"""The classic systems, as parts that plug into gecnet's own pipeline."""
