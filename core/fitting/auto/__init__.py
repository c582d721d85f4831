"""The default method: every scale fitted by likelihood, with nothing to tune."""
