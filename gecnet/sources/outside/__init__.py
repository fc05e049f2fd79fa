"""Other people's correctors, whose edits the ensemble weighs like any other candidates."""
