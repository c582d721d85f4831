"""A covariance conditioned on data. `predictor.py` is the way in."""
