"""A covariance model conditioned on data. `regions.py` is the way in."""
