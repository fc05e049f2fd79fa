"""A report on the errors of each student or class."""
