"""The way from an essay to its edits. Start reading at `corrector.py`."""
