"""A recipe's corpora: checked, parsed once and kept on disk."""
