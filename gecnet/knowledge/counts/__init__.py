"""What native text does: its words, its counts, and sentences to show a learner."""
