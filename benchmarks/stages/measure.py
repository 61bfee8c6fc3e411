"""What the stages share: timing a process, and a row of the table."""
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, replace
from pathlib import Path

HERE = Path(__file__).resolve().parent
LAUNCHER = HERE.parent.parent / "bin" / "castwright"
EXAMPLES = HERE.parent.parent / "examples" / "parts"
RUNS = 3


@dataclass
class Cost:
    seconds: float
    megabytes: float
    printed: str

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"

    def taking(self, seconds):
        """The same process, where it timed a part of its own work."""
        return replace(self, seconds=seconds)


@dataclass
class Row:
    work: str
    ours: object
    target: str
    met: bool
    peer: str = ""
    ratio: str = ""

    def __str__(self):
        return f"| {self.work} | {self.ours} | {self.peer} | {self.ratio} | {self.target}{'' if self.met else ', missed'} |"


def beside(work, ours, peer, theirs, least):
    ratio = theirs.seconds / ours.seconds
    return Row(work, ours, f"{least}×", ratio >= least, f"{peer}: {theirs}", f"{ratio:.1f}×")


def within(work, ours, seconds):
    return Row(work, ours, f"{seconds} s", ours.seconds <= seconds)


def process(*command, allowed=(0,), **environment):
    """The time and the peak resident memory of a whole process."""
    with tempfile.TemporaryFile("w+", errors="replace") as out, tempfile.TemporaryFile("w+", errors="replace") as err:
        start = time.perf_counter()
        child = subprocess.Popen([str(word) for word in command], stdout=out, stderr=err,
                                 env={**os.environ, **{name: str(value) for name, value in environment.items()}})
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        if child.returncode not in allowed:
            sys.exit(f"{command[0]} failed: {err.read()[-1000:]}")
        return Cost(seconds, usage.ru_maxrss / 1024, out.read())


def median(costs):
    costs = list(costs)
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs), costs[0].printed)
