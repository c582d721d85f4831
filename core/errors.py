"""The ways a run ends early without being a bug."""


class InputError(ValueError):
    """The input cannot be used. The message names the cause and the fix.

    Examples
    --------
    >>> import taperkrig
    >>> try:
    ...     taperkrig.fit([[0, 0], [1, 1]], [1, 2], sill=-1)
    ... except taperkrig.InputError as error:
    ...     print(error)
    `sill` is -1; it must be a number above 0.
    """


class Cancelled(Exception):
    """The user stopped the run."""


class WorkerLost(RuntimeError):
    """A worker process or the cluster is gone. The message says what to try."""


class KrigingWarning(UserWarning):
    """Something about the data deserves a look, though a result was produced.

    Examples
    --------
    >>> import warnings, taperkrig
    >>> warnings.simplefilter("error", taperkrig.KrigingWarning)  # stop at the first one
    """
