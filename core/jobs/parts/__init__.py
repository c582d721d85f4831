"""Kriging a folder of files that is too large for one process to hold. `job.py` has the steps."""
