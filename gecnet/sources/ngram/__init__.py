"""The KenLM n-gram model: building one, and scoring changes with it."""
