"""The transformer token classifier that proposes most corrections."""
