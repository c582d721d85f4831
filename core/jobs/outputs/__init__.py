"""From a fitted model to rasters and tables, which appear only when they are complete."""
