"""Files and data frames, for the command and for Python. `files.py` hands them to the jobs."""
