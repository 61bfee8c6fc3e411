"""How time and memory grow with ten times the voxels, triangles or faces. Each run is a whole process in an 8 GB heap."""
import json
import math
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from .measure import EXAMPLES, LAUNCHER, Row, process

MOST_GROWTH = 12

# Blind holes in one plate, so that one face has them all for neighbours.
PLATE_SCRIPT = """pload MODELING XSDRAW
set across $env(ACROSS)
box plate 0 0 0 [expr {10 * $across}] [expr {10 * $across}] 8
compound pins
for {set at 0} {$at < $across * $across} {incr at} {
    pcylinder pin 2 6
    ttranslate pin [expr {5 + 10 * ($at % $across)}] [expr {5 + 10 * ($at / $across)}] 3
    add pin pins
}
bcut plate plate pins
stepwrite a plate $env(PLATE)
"""


def castwright(*arguments):
    cost = process(LAUNCHER, *arguments, "--json", CASTWRIGHT_JAVA_OPTS="-Xmx8g")
    return cost, json.loads(cost.printed)


def compared(work, unit, sizes, costs):
    time, memory = costs[1].seconds / costs[0].seconds, costs[1].megabytes / costs[0].megabytes
    return Row(f"{work}, {sizes[1]:,} {unit}", costs[1], f"{MOST_GROWTH}×", max(time, memory) <= MOST_GROWTH,
               f"{sizes[0]:,} {unit}: {costs[0]}", f"{time:.1f}×, {memory:.1f}×")


def voxels():
    housing = EXAMPLES / "housing.step"
    _, coarse = castwright("thickness", housing, "--voxel", 0.5)
    volume = math.prod(0.5 * (count - 4) for count in coarse["grid"])
    runs = [castwright("thickness", housing, "--voxel", (volume / wanted) ** (1 / 3)) for wanted in (49.3e6, 500e6)]
    return compared("`thickness`", "voxels", [math.prod(answer["grid"]) for _, answer in runs], [cost for cost, _ in runs])


def write_ring(file, triangles):
    """A torus whose tube swells five times round it."""
    across = round(math.sqrt(triangles / 8))
    u, v = np.meshgrid(np.linspace(0, 2 * np.pi, 4 * across, endpoint=False), np.linspace(0, 2 * np.pi, across, endpoint=False))
    tube = 12 + 4 * np.sin(5 * u)
    a = np.stack([(60 + tube * np.cos(v)) * np.cos(u), (60 + tube * np.cos(v)) * np.sin(u), tube * np.sin(v)], -1)
    b, c, d = np.roll(a, -1, 1), np.roll(a, (-1, -1), (0, 1)), np.roll(a, -1, 0)
    records = np.zeros(2 * u.size, [("normal", "<3f4"), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
    records["corners"] = np.stack([a, b, c, a, c, d], -2).reshape(-1, 3, 3)
    file.write_bytes(bytes(80) + np.uint32(len(records)).tobytes() + records.tobytes())
    return len(records)


def rows(given, scratch):
    yield voxels()
    rings = [scratch / "small.stl", scratch / "large.stl"]
    # In a process of its own, since a child's peak memory starts from its parent's.
    with ProcessPoolExecutor(1) as apart:
        sizes = list(apart.map(write_ring, rings, (500_000, 5_000_000)))
    yield compared("`thickness`", "triangles", sizes, [castwright("thickness", ring)[0] for ring in rings])
    plates = [scratch / "small.step", scratch / "large.step"]
    (scratch / "plate.tcl").write_text(PLATE_SCRIPT)
    for plate, across in zip(plates, (16, 51)):
        process("occt-draw", "-b", "-f", scratch / "plate.tcl", ACROSS=across, PLATE=plate)
    sizes = [len(castwright("faces", plate)[1]["faces"]) for plate in plates]
    for command in ["holes"], ["undercuts", "--pull", "0,0,1"]:
        yield compared(f"`{command[0]}`", "faces", sizes, [castwright(*command, plate)[0] for plate in plates])
