"""From what a front end has read to a clean sample, with every skipped row counted."""
