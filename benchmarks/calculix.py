#!/usr/bin/python3
"""Solves the die block of DieBlockTest with CalculiX, and prints the temperatures that the test expects.

It needs Debian's calculix-ccx and python3-scipy. The block is 80 mm wide and 60 high, with a groove of 20 by 15 in its top, and a water line of 10 mm.
The groove is filled with hot metal for 4 s, stands for 5, is sprayed for 1, and stands for 10, twice over. Units are mm, s, J and degrees Celsius.
"""
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from scipy.spatial import Delaunay

LINE, RADIUS = np.array([55.0, 25.0]), 5.0
PROBES = [(30, 42), (17, 52), (43, 52), (30, 30), (55, 34), (70, 10)]
PHASES = [(4, 550, 0.01), (5, 30, 0), (1, 30, 0.01), (10, 30, 0)] * 2

lattice = [(x, y) for x in range(81) for y in range(61) if not (20 < x < 40 and y > 45) and np.hypot(*(np.array([x, y]) - LINE)) > RADIUS + 0.5]
turns = np.arange(40) * np.pi / 20
points = np.vstack([lattice, LINE + RADIUS * np.column_stack([np.cos(turns), np.sin(turns)])])
triangles = Delaunay(points).simplices
x, y = points[triangles].mean(1).T
triangles = triangles[~((20 < x) & (x < 40) & (y > 45)) & (np.hypot(x - LINE[0], y - LINE[1]) > RADIUS * 0.999)]
on_groove = (points[:, 0] >= 20) & (points[:, 0] <= 40) & (points[:, 1] >= 45)
on_line = np.arange(len(points)) >= len(lattice)


def films(marked, temperature, coefficient):
    """A wedge's side faces are its third to fifth."""
    for element, corners in enumerate(triangles, 1):
        for side in range(3):
            ends = corners[[side, (side + 1) % 3]]
            diagonal = marked is on_groove and np.ptp(points[ends], axis=0).min() > 0
            if marked[ends].all() and not diagonal and coefficient > 0:
                yield f"{element},F{side + 3},{temperature},{coefficient}"


count = len(points)
probed = [lattice.index(probe) + 1 for probe in PROBES]
deck = ["*NODE,NSET=ALL", *(f"{at + 1 + layer * count},{px:.6f},{py:.6f},{layer}" for layer in (0, 1) for at, (px, py) in enumerate(points)),
        "*ELEMENT,TYPE=C3D6,ELSET=STEEL", *(",".join(map(str, [at, *(corners + 1), *(corners + 1 + count)])) for at, corners in enumerate(triangles, 1)),
        "*NSET,NSET=PROBES", ",".join(map(str, probed)),
        "*MATERIAL,NAME=H13", "*CONDUCTIVITY", "0.025", "*DENSITY", "7.8e-6", "*SPECIFIC HEAT", "460",
        "*SOLID SECTION,ELSET=STEEL,MATERIAL=H13", "*INITIAL CONDITIONS,TYPE=TEMPERATURE", "ALL,200"]
for seconds, temperature, coefficient in PHASES:
    deck += ["*STEP,INC=1000", "*HEAT TRANSFER,DIRECT", f"{seconds / 25},{seconds}", "*FILM,OP=NEW", *films(on_line, 40, 0.01), *films(on_groove, temperature, coefficient),
             "*NODE PRINT,NSET=PROBES,FREQUENCY=1000", "NT", "*END STEP"]
with tempfile.TemporaryDirectory() as folder:
    Path(folder, "block.inp").write_text("\n".join(deck) + "\n")
    subprocess.run(["ccx", "block"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    tables = Path(folder, "block.dat").read_text().split("temperatures")[1:]
for table in tables:
    found = {int(row.split()[0]): float(row.split()[1]) for row in table.splitlines()[1:] if row.strip()}
    print(table.splitlines()[0].split()[-1], ", ".join(f"{found[node]:.1f}" for node in probed))
