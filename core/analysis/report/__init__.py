"""One self-contained HTML page on a model, drawn without a plotting library."""
