"""Reading and meshing a folder's STEP files in one process, beside Open CASCADE's `stepread` and `incmesh` at 0.1 mm."""
import json

from .measure import LAUNCHER, RUNS, beside, median, process

# The names reach Tcl through the environment, so that none can be read as code.
OCCT_SCRIPT = """pload MODELING XSDRAW
foreach file [split $env(STEP_FILES) "\\n"] {
    stepread $file part *
    foreach root [directory part_*] { incmesh $root 0.1; unset $root }
    puts MESHED
}
"""


def rows(given, scratch):
    files = sorted(str(file.resolve()) for file in given.folder.iterdir() if file.suffix.lower() in (".step", ".stp"))
    script = scratch / "mesh.tcl"
    script.write_text(OCCT_SCRIPT)
    turns = [(process(LAUNCHER, "info", "--json", *files), process("occt-draw", "-b", "-f", script, STEP_FILES="\n".join(files)))
             for _ in range(RUNS)]
    ours, theirs = map(median, zip(*turns))
    assert theirs.printed.count("MESHED") == len(files), theirs.printed[-500:]
    triangles = sum(json.loads(line)["triangles"] for line in ours.printed.splitlines())
    yield beside(f"Reading {len(files)} STEP files into {triangles:,} triangles", ours, "Open CASCADE", theirs, 3)
