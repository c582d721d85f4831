"""From data to a covariance. `fit.py` hands the work to `auto/` or to a method of `paper/`."""
