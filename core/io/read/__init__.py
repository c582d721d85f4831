"""Readers, one format a file. `formats.py` chooses among them."""
