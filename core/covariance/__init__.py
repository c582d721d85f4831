"""The covariance model, Cov(z) = P B P' + A: its parameters, and its matrices at given points."""
