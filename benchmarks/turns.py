"""What the comparisons with peers share: timing in turns, and the table."""
import statistics
import time
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "bin" / "castwright"
RUNS = 5


def timed(work):
    def seconds():
        start = time.perf_counter()
        work()
        return time.perf_counter() - start
    return seconds


def compare(contenders):
    """Prints each one's median beside the first's. Returns whether the second took more than half as long."""
    rounds = [[seconds() for seconds in contenders.values()] for _ in range(RUNS)]
    columns = list(zip(*rounds))
    medians = [statistics.median(times) for times in columns]
    for name, times, median in zip(contenders, columns, medians):
        print(f"{name:24}{median:6.2f} s ({min(times):.2f} to {max(times):.2f})  {median / medians[0]:.2f}")
    return medians[1] > medians[0] / 2
