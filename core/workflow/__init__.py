"""The steps of a job that every front end shares. Only NumPy and SciPy may be imported here."""
