#!/usr/bin/env python3
"""Times reading and meshing STEP files in one process, by Castwright and by Open CASCADE.

usage: benchmarks/step.py FILE...

Needs Debian's occt-draw and libocct-draw-dev, in which each file gets `stepread` and `incmesh` at 0.1 mm.
Both are timed as whole processes, taking turns. Exits 1 if Castwright's median is more than half the other.
"""
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from turns import LAUNCHER, compare, timed

# The names reach Tcl through the environment, so that none can be read as code.
OCCT_SCRIPT = """pload MODELING XSDRAW
foreach file [split $env(STEP_FILES) "\\n"] {
    stepread $file part *
    foreach root [directory part_*] { incmesh $root 0.1; unset $root }
    puts MESHED
}
"""


def main(files):
    def run(*command, **options):
        return subprocess.run(command, capture_output=True, text=True, errors="replace", check=True, **options).stdout

    def castwright():
        return sum(json.loads(line)["triangles"] for line in run(LAUNCHER, "info", "--json", *files).splitlines())

    def open_cascade():
        printed = run("occt-draw", "-b", "-f", script, env={**os.environ, "STEP_FILES": "\n".join(files)})
        assert printed.count("MESHED") == len(files), printed[-500:]

    print(f"{len(files)} files, {castwright():,} triangles from Castwright")
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "mesh.tcl")
        script.write_text(OCCT_SCRIPT)
        return compare({"Open CASCADE": timed(open_cascade), "Castwright": timed(castwright)})


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]) if sys.argv[1:] else __doc__)
