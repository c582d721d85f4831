"""A fitted model, and kriging with it in the user's coordinates and units."""
