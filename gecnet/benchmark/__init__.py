"""Score several systems on several test sets, and report the differences."""
