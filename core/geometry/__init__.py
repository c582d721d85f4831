"""Where points are and how far apart. Only this package knows the plane from the sphere."""
