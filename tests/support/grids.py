"""NetCDF files as climate and ocean models write them. SciPy alone is used, so QGIS may too."""

import numpy as np
from scipy.io import netcdf_file

LON, LAT = 5 + np.arange(6.0), 50 + np.arange(6.0)
UNEVEN = np.array([0, 0.1, 0.5, 2, 4, 5])
UNITS = {"lon": "degrees_east", "lat": "degrees_north", "time": "days since 2017-01-01"}
# The axes of each file, in the order that it stores them.
LAYOUTS = {
    "plain": {"lat": LAT[:5], "lon": LON},
    "longitude first": {"lon": LON, "lat": LAT[:5]},
    "longitude first, square": {"lon": LON, "lat": LAT},
    "longitude first, descending": {"lon": LON[::-1], "lat": LAT[::-1]},
    "slightly uneven": {"lat": 50 + 0.05 * UNEVEN, "lon": LON},
    "uneven": {"lat": 50 + UNEVEN, "lon": LON},
    "uneven, descending": {"lat": 55 - UNEVEN, "lon": LON},
    "uneven, longitude first": {"lon": 5 + UNEVEN, "lat": 50 + UNEVEN},
}


def tilted(lon, lat):
    return 3 * lon + 10 * lat


def write_grid(path, axes, values=None, units=UNITS, **attributes):
    """One variable, v. By default it is `tilted`."""
    with netcdf_file(path, "w") as file:
        for name, steps in axes.items():
            file.createDimension(name, len(steps))
            axis = file.createVariable(name, "d", (name,))
            axis[:] = steps
            if name in units:
                axis.units = units[name]
        if "calendar" in attributes:
            file.variables["time"].calendar = attributes.pop("calendar")
        at = dict(zip(axes, np.meshgrid(*axes.values(), indexing="ij")))
        if values is None:
            values = tilted(at.get("lon", at.get("x")), at.get("lat", at.get("y")))
        variable = file.createVariable("v", np.asarray(values).dtype.char, tuple(axes))
        variable[:] = values
        for name, value in attributes.items():
            setattr(variable, name, value)
    return path


def places_within(axes, count=40):
    ends = [end([axes["lon"], axes["lat"]][n]) for end in (min, max) for n in (0, 1)]
    return np.random.default_rng(0).uniform(ends[:2], ends[2:], (count, 2))
