"""Record how the models that a release saves answer.

    python tests/released/record.py

Run it with the release itself installed. It writes a folder named after the release's model
format. Those files stand for users' models: never make them again.
"""

import dataclasses
import json
import warnings
import zipfile
from pathlib import Path

import numpy as np
import shapely

import taperkrig

HERE = Path(__file__).parent


def answers_of(model, targets, covariates, third):
    """What a user can ask of a model at some targets. `third` may hold their `time` or `z`."""
    known = {"covariates": covariates, **third}
    if model.facts().get("classes"):
        return {"probabilities": model.predict(targets, **known).probabilities.tolist()}
    found, parts = model.predict(targets, **known), model.components(targets, **known)
    columns = {
        "prediction": found.prediction,
        "sd": found.sd,
        "surface_sd": model.predict(targets, **known, filter_noise=True).sd,
        "exact": model.predict(targets, **known, exact=True).prediction,
        "quantile": found.quantile(0.9),
        **dataclasses.asdict(parts),
        "left_out": model.validate().prediction[:20],
    }
    return {name: column.tolist() for name, column in columns.items()}


def _surface(points, generator):
    waves = generator.standard_normal((2, 300)) * np.geomspace(3, 90, 300)
    amplitudes = np.linalg.norm(waves, axis=0) ** -0.6
    values = np.cos(points @ waves + 7 * generator.random(300)) @ amplitudes
    return values / values.std()


def _cases():
    """Name, coordinates, values and keywords of `fit`."""
    generator = np.random.default_rng(0)
    many = generator.random((1800, 2)).round(4)
    many = many[np.hypot(*(many - 0.4).T) > 0.12]
    smooth, noise = _surface(many, generator), generator.standard_normal(len(many))
    large = (50 + 10 * smooth + noise).round(2)
    few, small = many[:120], large[:120]
    for method in ("auto", "lasso-em", "taper", "low-rank"):
        yield method, many[:250], large[:250], {"method": method}
    yield "bisquare", few, small, {"method": "low-rank", "basis": "bisquare"}
    for transform in ("log", "box-cox", "normal-score"):
        yield transform, few, ((small / 25) ** 3).round(3), {"transform": transform}
    variogram = {"covariance": "matern", "smoothness": 1.0, "range": 0.1, "sill": 90, "nugget": 2}
    yield "variogram", few, small, {**variogram, "anisotropy": (30, 2), "trend": "none"}
    yield "variogram-split", many[:1100], large[:1100], {**variogram, "trend": "quadratic"}
    yield "lattices", many[:1100], large[:1100], {"trend": "linear", "seed": 3}
    globe = np.column_stack([360 * many[:, 0] - 180, np.degrees(np.arcsin(2 * many[:, 1] - 1))])
    yield "sphere", globe[:1100].round(3), large[:1100], {"crs": 4326, "anisotropy": (90, 1.5)}
    yield "tangent-plane", (few + [179.5, 60]).round(4), small, {"crs": 4326}
    known = {"height": small / 3 + 5 * noise[120:240], "soil": np.where(few[:, 1] > 0.5, "a", "b")}
    yield "covariates", few, small, {"covariates": known}
    again, values = np.vstack([few, few[:30]]), np.r_[small, small[:10], small[10:30] + noise[:20]]
    rocks = np.select([small > 55, few[:, 0] > 0.6], ["granite", "shale"], "sand")
    yield "classes", few, rocks, {"covariates": known}
    yield "repeats", again, values, {}
    yield "errors", again, values, {"error": generator.choice([0.1, 1, 4], 150), "transform": "log"}
    x, y = many.T
    bent = _surface(np.where(x[:, None] < 0.5, many * [4, 1], many * [1, 4]), generator)
    varying = bent * np.exp(2 * y) + noise * np.where(x + y < 0.8, 1.5, 0.02)
    yield "local-fields", many, varying.round(3), {}
    continent, rough = (many * 25 + [170, 30]).round(3), (smooth + noise / 9) * np.exp(3 * y)
    yield "continent", continent[:900], rough[:900].round(3), {"crs": 4326, "transform": "none"}
    sampled = np.where(np.arange(900) < 60, (rough + noise / 3)[:900].round(3), np.nan)
    sensor = {"crs": 4326, "secondary": {"sensor": rough[:900].round(3)}}
    yield "continent-secondary", continent[:900], sampled, sensor
    lake = shapely.box(-0.1, -0.1, 1.1, 1.1).difference(shapely.box(0.45, 0.35, 0.46, 1.2))
    walls = {"within": [lake], "barriers": [shapely.LineString([(0.6, 0.2), (1.2, 0.3)])]}
    yield "barriers", few, small + 40 * (few[:, 0] > 0.45) * few[:, 1], walls
    depth = small * np.tanh(8 * shapely.distance(lake.boundary, shapely.points(few)))
    yield "shore", few, depth.round(2), {"within": [lake], "shore_value": 0}
    own, other = np.where(np.arange(200) < 50, large[:200], np.nan), np.exp(-smooth[:200]).round(3)
    yield "secondary", many[:200], own, {"secondary": {"sensor": other}}
    sites, steps = np.repeat(few[:30], 20, axis=0), np.tile(np.arange(20.0), 30)
    moved = _surface(sites + steps[:, None] / 200, np.random.default_rng(1)) + noise[:600] / 5
    daily = moved + np.repeat(noise[600:630], 20) + np.sin(steps / 2)
    yield "time", sites, daily.round(3), {"time": steps}
    yield "depth", sites, (moved + steps / 8).round(3), {"z": steps / 10}
    hills = {"height": np.repeat(np.exp(noise[:60]), 10).round(3)}
    lapsing = (moved[:600] - np.sqrt(hills["height"]) * (2 + np.sin(steps))).round(3)
    yield "time-covariate", sites, lapsing, {"time": steps, "covariates": hills}
    yield "combined", *_combined(many[:150], smooth[:150], noise[:600].reshape(4, -1), walls)
    sensors = {f"sensor {n}": (smooth[:120] + noise[n::6][:120] / 2).round(3) for n in range(6)}
    yield "merged", few, own[:120], {"secondary": sensors}
    spiked = small + 300 * (np.arange(120) == 8)
    yield "lone-value", few, spiked, {}
    stormy = (moved * np.where(steps % 7 == 3, 5, 1) + noise[:600] * (steps % 7 == 3) * 3).round(3)
    yield "stormy", sites, stormy, {"time": steps, "transform": "none"}
    yield "constant", few, np.full(120, 7.0), {}
    yield "noise", few, noise[:120].round(3), {}


def _combined(places, smooth, noises, walls):
    """Time, a shore and a wall, tracks, a covariate and a secondary variable in one model."""
    rows = np.arange(len(places))
    days, trips, height = rows % 3.0, rows % 9, noises[0].round(2)
    water = smooth + np.sin(days) + 4 * (places[:, 0] > 0.45) * places[:, 1]
    values = water + height + noises[1][trips] / 2 + noises[2] / 5
    keywords = {
        "time": days,
        "track": trips,
        "covariates": {"height": height},
        "secondary": {"sensor": (water + noises[3] / 5).round(3)},
    }
    return places, np.where(rows < 70, values.round(3), np.nan), {**keywords, **walls}


def record_models():
    for name, coordinates, values, keywords in _cases():
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", taperkrig.KrigingWarning)
            model = taperkrig.fit(coordinates, values, **keywords)
        draft = HERE / f"{name}.tkm"
        model.save(draft)
        with zipfile.ZipFile(draft) as archive:
            folder = HERE / f"v{json.loads(archive.read('model.json'))['version']}"
        folder.mkdir(exist_ok=True)
        model = taperkrig.load(draft.rename(folder / draft.name))
        low, high = coordinates.min(axis=0), coordinates.max(axis=0)
        inside = low + (high - low) * np.random.default_rng(9).random((15, 2))
        targets = np.vstack([inside.round(4), coordinates[8:13]])
        covariates = {k: v[:20].tolist() for k, v in keywords.get("covariates", {}).items()}
        third = {k: keywords[k][:20].tolist() for k in ("time", "z") if k in keywords}
        record = {
            "targets": targets.tolist(),
            "covariates": covariates,
            "third": third,
            "facts": model.facts(),
            "warnings": model.warnings,
            **answers_of(model, targets, covariates, third),
        }
        write_lines(folder / f"{name}.json", record)


def write_lines(path, record):
    """JSON with a line for each key."""
    lines = (f" {json.dumps(key)}: {json.dumps(value)}" for key, value in record.items())
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    record_models()
