"""The ways a run ends early without being a bug."""


class InputError(ValueError):
    """The input cannot be used. The message names the cause and the fix."""


class Cancelled(Exception):
    """The user stopped the run."""


class WorkerLost(RuntimeError):
    """A worker process or the cluster is gone. The message says what to try."""
