"""Values as they really are: skewed, bounded, censored or wrong. `treatment.py` has the steps."""
