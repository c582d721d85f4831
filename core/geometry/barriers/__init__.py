"""Shores and walls on the plane, and the paths that go round them."""
