"""The one decision point: a logistic regression over every candidate's evidence."""
