"""Every option, declared once in `table.py`. No NumPy here: front ends import this at start."""
