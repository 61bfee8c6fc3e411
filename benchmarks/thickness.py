#!/usr/bin/python3
"""Times `castwright thickness`, as a whole process in a 1.5 GB heap, beside one SciPy distance transform.

usage: benchmarks/thickness.py PART.stl [RESOLUTION]

Needs Debian's python3-scipy and a closed, binary STL. SciPy gets the same part on the same grid, filled
here by ray parity, and only its transform is timed. The runs take turns. Exits 1 if Castwright's median
is more than half of SciPy's.
"""
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.ndimage import distance_transform_edt

from turns import LAUNCHER, compare, timed


def castwright(*arguments):
    done = subprocess.run([LAUNCHER, "thickness", *arguments, "--json"], capture_output=True, text=True, check=True,
                          env={**os.environ, "CASTWRIGHT_JAVA_OPTS": "-Xmx1536m"})
    return json.loads(done.stdout)


def filled(part, voxel, counts):
    record = np.dtype([("normal", "<3f4"), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
    triangles = np.fromfile(part, record, offset=84)["corners"].astype(float)
    centre = (triangles.min((0, 1)) + triangles.max((0, 1))) / 2
    off_the_edges = np.array([1.3e-5, 0.7e-5, 0])
    crossings = np.zeros(counts, np.uint8)
    for a, b, c in (triangles - centre) / voxel + (np.array(counts) - 1) / 2 + off_the_edges:
        area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
        if area:
            low, high = np.ceil(np.min([a, b, c], 0)).astype(int), np.ceil(np.max([a, b, c], 0)).astype(int)
            x, y = np.mgrid[low[0]:high[0], low[1]:high[1]]
            u = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area
            v = ((y - a[1]) * (b[0] - a[0]) - (x - a[0]) * (b[1] - a[1])) / area
            hit = (u >= 0) & (v >= 0) & (u + v <= 1)
            crossings[x[hit], y[hit], np.ceil(a[2] + u[hit] * (b[2] - a[2]) + v[hit] * (c[2] - a[2])).astype(int)] ^= 1
    return np.bitwise_xor.accumulate(crossings, axis=2).astype(bool)


def main(part, resolution="400"):
    command = (part, "--resolution", resolution)
    answer = castwright(*command)
    solid = filled(part, answer["voxelMm"], answer["grid"])
    thickest = (2 * distance_transform_edt(solid).max() - 1) * answer["voxelMm"]
    print(f"{solid.size:,} voxels. Thickest by voxels: SciPy {thickest:.3f} mm,"
          f" Castwright {answer['voxelMaxThicknessMm']:.3f} mm")
    with tempfile.TemporaryDirectory() as folder:
        return compare({
            "SciPy, one transform": timed(lambda: distance_transform_edt(solid)),
            "Castwright": timed(lambda: castwright(*command)),
            "Castwright with --png": timed(lambda: castwright(*command, "--png", Path(folder, "part.png")))})


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if 2 <= len(sys.argv) <= 3 else __doc__)
