"""One file for each rule, with its pattern, its message and its model-written test sentences."""
