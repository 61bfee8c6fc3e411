"""What a user sees of the real window, read from the frame buffer of a display that has no GPU."""
import math
import mmap
import os
import statistics
import subprocess
import sys
import time
from contextlib import contextmanager

import numpy as np

from .measure import EXAMPLES, Row

WIDTH, HEIGHT = 1920, 1200
# The window whose 3D view is 1000 x 800, and a point in that view.
WINDOW = 1574, 1086
MIDDLE = 800, 480
RUNS = 5
PATIENCE_SECONDS = 90


class Screen:
    def __init__(self, number, file):
        self.environment = {**os.environ, "DISPLAY": f":{number}"}
        with open(file, "rb") as opened:
            buffer = mmap.mmap(opened.fileno(), 0, prot=mmap.PROT_READ)
        self.pixels = np.frombuffer(buffer, np.uint8)[-4 * WIDTH * HEIGHT:].reshape(HEIGHT, WIDTH, 4)

    def do(self, *words):
        subprocess.run(["xdotool", *map(str, words)], env=self.environment, check=True)

    def green(self, x, y):
        """A few rows round a point: little enough to watch without slowing the program."""
        return self.pixels[y - 100:y + 100:20, x - 200:x + 200, 1].copy()

    def await_part(self):
        """A part is darker than the view and the panels, and lighter than the bare display."""
        start = time.perf_counter()
        while (abs(self.green(WIDTH // 2, HEIGHT // 2 - 50) - 130.0) < 65).mean() < 0.4:
            if time.perf_counter() - start > PATIENCE_SECONDS:
                sys.exit("The window showed no part")
            time.sleep(0.01)

    def changes(self, seconds):
        """The times at which the view changed. A frame reaches the display in strips, so only one row is watched."""
        row = self.pixels[MIDDLE[1], MIDDLE[0] - 200:MIDDLE[0] + 200, 1]
        start, before, times = time.perf_counter(), row.copy(), []
        while (now := time.perf_counter() - start) < seconds:
            seen = row.copy()
            if (seen != before).any():
                times.append(now)
            before = seen
            time.sleep(0.004)
        return times


@contextmanager
def running(*command, **options):
    child = subprocess.Popen([str(word) for word in command], stderr=subprocess.DEVNULL, **options)
    try:
        yield child
    finally:
        child.terminate()
        child.wait()


@contextmanager
def display(scratch):
    with running("Xvfb", "-displayfd", 1, "-screen", 0, f"{WIDTH}x{HEIGHT}x24", "-fbdir", scratch, stdout=subprocess.PIPE) as server:
        screen = Screen(int(server.stdout.readline()), scratch / "Xvfb_screen0")
        screen.environment["JAVA_TOOL_OPTIONS"] = f"-Duser.home={scratch}"
        yield screen


def peak(child):
    with open(f"/proc/{child.pid}/status") as status:
        return next(f"{int(line.split()[1]) / 1024:,.0f} MB" for line in status if line.startswith("VmHWM"))


def start(given, scratch):
    seconds = []
    with display(scratch) as screen:
        for _ in range(RUNS):
            begun = time.perf_counter()
            with running(given.program, EXAMPLES / "housing.step", env=screen.environment) as program:
                screen.await_part()
                seconds.append(time.perf_counter() - begun)
                memory = peak(program)
            time.sleep(1)
    usual = statistics.median(seconds)
    yield Row("Start to the example's first picture", f"{usual:.2f} s, {memory}", "2 s", usual <= 2)


def drag(given, scratch):
    with display(scratch) as screen, running(given.program, given.part, env=screen.environment) as program:
        screen.await_part()
        screen.do("search", "--onlyvisible", "--name", "Castwright", "windowmove", 0, 0, "windowsize", *WINDOW)
        while screen.changes(10):
            pass
        rates, rests = zip(*(one_drag(screen) for _ in range(RUNS)))
        rate, rest = statistics.median(rates), statistics.median(rests)
        yield Row("Dragging the volume view at 1000 × 800", f"{rate:.0f} frames a second, {peak(program)}", "20", rate >= 20)
        yield Row("Its last change after the drag", f"{rest:.2f} s", "0.3 s", rest <= 0.3)


def one_drag(screen):
    moves = [word for step in range(250)
             for word in ("mousemove", MIDDLE[0] - 250 + 2 * step, MIDDLE[1] + round(40 * math.sin(step / 40)), "sleep", 0.012)]
    screen.do("mousemove", MIDDLE[0] - 250, MIDDLE[1], "mousedown", 1)
    with running("xdotool", *moves, "mouseup", 1, env=screen.environment) as pointer:
        frames = screen.changes(2.5)
        pointer.wait()
    return len(frames) / 2.5, max(screen.changes(1.5), default=0)
