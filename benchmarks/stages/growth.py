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


RING_GATE = "--gate=72,0,0,8,3"
HOUSING_GATE = "--gate=0,49,40,60,2"

# Each is given the part. The grids are fixed, so that only the triangles or the faces grow.
COMMANDS = [["info"], ["faces"], ["features"], ["holes"], ["thickness", "--resolution=150"], ["undercuts"], ["die"], ["shot"], ["check"], ["machining"]]
GATED_COMMANDS = [["gates", "--candidates=10"], ["fill", RING_GATE, "--voxel=2"], ["freeze", RING_GATE, "--voxel=3"],
                  ["flow", RING_GATE, "--voxel=4"], ["design", "--quick"]]

# A solver's number of steps goes as this power of the cells along a side.
SOLVERS = [(["fill"], 0.75, 0), (["gates", "--candidates=10"], 1.5, 0), (["freeze"], 1.6, 2), (["flow", "--ideal"], 2.6, 1)]


def castwright(*arguments):
    cost = process(LAUNCHER, *arguments, "--json", allowed=(0, 1), CASTWRIGHT_JAVA_OPTS="-Xmx8g")
    return cost, json.loads(cost.printed)


def compared(work, unit, sizes, costs, more_steps=1):
    time, memory = costs[1].seconds / costs[0].seconds / more_steps, costs[1].megabytes / costs[0].megabytes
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


def cells():
    finer = 10 ** (1 / 3)
    for command, voxel, power in SOLVERS:
        gate = [] if command[0] == "gates" else [HOUSING_GATE]
        sides = voxel, voxel / finer
        costs = [castwright(*command, *gate, EXAMPLES / "housing.step", f"--voxel={side}")[0] for side in sides]
        yield compared(f"`{command[0]}`" + (", for each step" if power else ""), "µm cells", [round(1000 * side) for side in sides], costs, finer ** power)


def each_command(commands, unit, sizes, parts):
    for command in commands:
        costs = [castwright(*command, part, *([part] if command[0] == "machining" else []))[0] for part in parts]
        yield compared(f"`{command[0]}`", unit, sizes, costs)


def triangles(scratch):
    rings = [scratch / f"{name}.stl" for name in ("small", "middling", "large", "largest")]
    # In a process of its own, since a child's peak memory starts from its parent's.
    with ProcessPoolExecutor(1) as apart:
        sizes = list(apart.map(write_ring, rings, (5_000, 50_000, 500_000, 5_000_000)))
    yield from each_command(COMMANDS + GATED_COMMANDS, "triangles", sizes[:2], rings[:2])
    yield from each_command([["thickness"]], "triangles", sizes[2:], rings[2:])


def faces(scratch):
    plates = [scratch / "small.step", scratch / "large.step"]
    (scratch / "plate.tcl").write_text(PLATE_SCRIPT)
    for plate, across in zip(plates, (16, 51)):
        process("occt-draw", "-b", "-f", scratch / "plate.tcl", ACROSS=across, PLATE=plate)
    yield from each_command(COMMANDS, "faces", [len(castwright("faces", plate)[1]["faces"]) for plate in plates], plates)


def rows(given, scratch):
    yield voxels()
    yield from cells()
    yield from triangles(scratch)
    yield from faces(scratch)
