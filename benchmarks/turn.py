#!/usr/bin/env python3
"""Saves a turned and shifted copy of each part in a folder, in the part's own format: turn.py FOLDER PART...

The turn is 1.1 radians about (0.3, -0.8, 0.52). The shift is a few times the file's usual coordinate.
"""
import math
import re
import statistics
import struct
import sys
import zipfile
from pathlib import Path

AXIS = [value / math.hypot(0.3, -0.8, 0.52) for value in (0.3, -0.8, 0.52)]
ANGLE = 1.1
SHIFT = (3.11, -1.27, 0.59)
NUMBER = r"\s*([-+]?[\d.]+(?:[eE][-+]?\d+)?)\s*"
STEP_TRIPLE = rf"(CARTESIAN_POINT|DIRECTION)(\s*\(\s*(?:'(?:[^']|'')*'|\$)\s*,\s*\(){NUMBER},{NUMBER},{NUMBER}(?=\))"
STEP_PLACEMENT = r"(AXIS2_PLACEMENT_3D\s*\(\s*(?:'(?:[^']|'')*'|\$)\s*,\s*#\d+\s*),\s*(#\d+|\$)\s*,\s*(#\d+|\$)"


def turned(vector):
    x, y, z = vector
    across = (AXIS[1] * z - AXIS[2] * y, AXIS[2] * x - AXIS[0] * z, AXIS[0] * y - AXIS[1] * x)
    along = sum(a * v for a, v in zip(AXIS, vector)) * (1 - math.cos(ANGLE))
    return [v * math.cos(ANGLE) + c * math.sin(ANGLE) + a * along for v, c, a in zip(vector, across, AXIS)]


def motion(points):
    size = statistics.median(math.hypot(*point) for point in points if any(point))
    return lambda point: [value + size * shift for value, shift in zip(turned(point), SHIFT)]


def triple(match):
    return [float(value) for value in match.groups()[-3:]]


def step(text):
    """Every point and direction moves, and so the placements of an assembly move with its parts."""
    text = with_all_directions(re.sub(r"/\*.*?\*/|[\r\n]", "", text, flags=re.S))
    moved = motion(triple(found) for found in re.finditer(STEP_TRIPLE, text) if found[1] == "CARTESIAN_POINT")
    return re.sub(STEP_TRIPLE, lambda found: found[1] + found[2] + ",".join(
        f"{value:.15E}" for value in (turned if found[1] == "DIRECTION" else moved)(triple(found))), text).replace(";#", ";\n#")


def with_all_directions(text):
    """A direction that a placement leaves to its default would stay behind."""
    first = 1 + max(int(number) for number in re.findall(r"#(\d+)\s*=", text))
    axes = {"#" + found[1]: triple(found) for found in re.finditer(r"#(\d+)\s*=\s*" + STEP_TRIPLE, text)}
    defaults = "".join(f"#{first + at}=DIRECTION('',({axis}));" for at, axis in enumerate(("1.,0.,0.", "0.,1.,0.", "0.,0.,1.")))

    def filled(found):
        along_x = found[2] != "$" and math.hypot(*axes[found[2]][1:]) < 1e-9
        return f"{found[1]},{found[2].replace('$', f'#{first + 2}')},{found[3].replace('$', f'#{first + along_x}')}"

    start, end, rest = re.sub(STEP_PLACEMENT, filled, text).rpartition("ENDSEC")
    return start + defaults + end + rest


def text_mesh(text, word):
    """Text files keep nine digits, as most programs write them."""
    pattern = rf"(?im)^(\s*{word})" + r"[ \t]+(\S+)" * 3
    moved = motion(triple(found) for found in re.finditer(pattern, text))
    return re.sub(pattern, lambda found: found[1] + "".join(f" {value:.9g}" for value in moved(triple(found))), text)


def binary_stl(data):
    records = list(struct.iter_unpack("<12fH", data[84:]))
    moved = motion(record[3:6] for record in records)
    return data[:84] + b"".join(
        struct.pack("<12fH", *turned(record[:3]), *moved(record[3:6]), *moved(record[6:9]), *moved(record[9:12]), record[12])
        for record in records)


def model_3mf(text):
    """Each item of the build gets a further transform."""
    moved = motion(triple(found) for found in re.finditer(r'<vertex x="(.*?)" y="(.*?)" z="(.*?)"', text))

    def placed(item):
        given = re.search(r'\stransform="(.*?)"', item[0])
        rows = [float(value) for value in (given[1] if given else "1 0 0 0 1 0 0 0 1 0 0 0").split()]
        values = turned(rows[0:3]) + turned(rows[3:6]) + turned(rows[6:9]) + moved(rows[9:12])
        return item[0].replace(given[0] if given else "", "").replace("<item", f'<item transform="{" ".join(map(str, values))}"')

    return re.sub(r"<item\s[^>]*>", placed, text)


def save(part, copy):
    data, ending = part.read_bytes(), part.suffix.lower()
    if ending == ".3mf":
        with zipfile.ZipFile(part) as source, zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED) as target:
            for name in source.namelist():
                entry = source.read(name)
                target.writestr(name, model_3mf(entry.decode()) if name.endswith(".model") else entry)
    elif ending == ".stl" and len(data) == 84 + 50 * int.from_bytes(data[80:84], "little"):
        copy.write_bytes(binary_stl(data))
    else:
        text = data.decode("latin-1")
        copy.write_bytes((text_mesh(text, "vertex") if ending == ".stl" else text_mesh(text, "v") if ending == ".obj" else step(text)).encode("latin-1"))


if len(sys.argv) < 3:
    sys.exit(__doc__)
Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
for given in map(Path, sys.argv[2:]):
    save(given, Path(sys.argv[1], given.name))
