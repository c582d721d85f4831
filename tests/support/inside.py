"""The one way in which tests reach behind a `Model`'s public methods."""


def predictor_of(model):
    return model._predictor


def fitted_of(model):
    return predictor_of(model).fitted


def covariance_of(model):
    return fitted_of(model).covariance
