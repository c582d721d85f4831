"""Measurements and targets as arrays, with their transform and trend."""
