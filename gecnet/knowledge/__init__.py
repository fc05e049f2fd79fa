"""What both the sources and the feedback read: frames, counts, examples and error types."""
