"""Fitting the ensemble and choosing its thresholds, on essays that nothing else has seen."""
