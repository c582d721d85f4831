"""Parameters that algorithms share. Their names and the order of their choices are frozen."""
