"""Cokriging: how other variables, measured anywhere, go with the main one at each scale."""
