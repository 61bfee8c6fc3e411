"""The distance transform beside that of edt, and thinning beside scikit-image's, all on the same voxels."""
import json
import math
import statistics
import sys

from .measure import HERE, LAUNCHER, RUNS, beside, process

PEER = """
import json, os, sys, time, numpy
work, file, shape, runs = json.loads(sys.argv[1])
solid = numpy.fromfile(file, bool).reshape(shape)
if work == "distance":
    import edt
    transform = lambda solid: edt.sdf(solid, parallel=len(os.sched_getaffinity(0)))
else:
    from skimage.morphology import skeletonize_3d as transform
seconds = []
for _ in range(runs):
    start = time.perf_counter()
    greatest = transform(solid).max()
    seconds.append(time.perf_counter() - start)
print(json.dumps({"seconds": seconds, "greatest": float(greatest)}))
"""


def rows(given, scratch):
    file = scratch / "solid.raw"
    ours = process(LAUNCHER, "run", HERE / "voxels.groovy", given.part, RESOLUTION=given.resolution, VOXELS=file)
    answer = json.loads(ours.printed)
    size = f"{math.prod(answer['shape']) / 1e6:.1f} million voxels"
    for work, title, peer, python, least in (("distance", "Distance transform", "edt", given.edt_python, 2),
                                             ("thinning", "Thinning", "scikit-image", sys.executable, 10)):
        theirs = process(python, "-c", PEER, json.dumps([work, str(file), answer["shape"], RUNS]))
        reply = json.loads(theirs.printed)
        assert work != "distance" or math.isclose(reply["greatest"], answer["greatest"], rel_tol=1e-6), "the depths differ"
        yield beside(f"{title}, {size}", ours.taking(statistics.median(answer[work])), peer,
                     theirs.taking(statistics.median(reply["seconds"])), least)
