"""The choice of an executor, from what the work is worth and what the run allows."""

from __future__ import annotations

from .cluster import Cluster
from .executor import Executor, Threads, thread_count
from .memory import affordable_forks
from .processes import Forks, Processes, can_fork
from .run import Run


def executor_for(
    run: Run, *, forks: int = 0, result_bytes: float = 0, processes: int | None = None
) -> Executor:
    """The first that applies of the run's cluster, forks, new processes and threads.

    The work is worth so many `forks`, whose results take `result_bytes`. Setting `processes` says
    that its tasks can be sent away, and how many new processes it is worth and has memory for.
    """
    if processes is not None and run.client is not None:
        return Cluster(run)
    cores = thread_count(run)
    if forks and can_fork(run):
        count = min(cores, forks, affordable_forks(run, result_bytes))
        return Forks(count, run) if count > 1 else Threads(cores, run)
    count = min(cores, processes or 0)
    return Processes(count, run) if run.processes and count > 1 else Threads(cores, run)
