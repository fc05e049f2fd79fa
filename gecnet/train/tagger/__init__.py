"""Training the tagger: labels for each correction, batches, and the loop."""
