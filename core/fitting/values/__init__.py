"""Values as they really are: skewed, bounded, censored or wrong. `steps.py` has the steps."""
