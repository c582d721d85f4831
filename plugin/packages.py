"""What to tell a user whose QGIS lacks NumPy or SciPy. The plugin installs nothing."""

from __future__ import annotations

from ..core.runtime.optional import require


def require_packages() -> None:
    """Raise an InputError that says how to get whichever is missing."""
    require("numpy", "numpy", "python3-numpy")
    require("scipy.spatial", "scipy", "python3-scipy")
