// Times the freezing order at resolution 200, and says how much of the metal is solid when the heaviest section is.
//     castwright run benchmarks/freeze.groovy PART...

def thickness = part.thickness()
def start = System.nanoTime()
def freezing = part.freeze(probe: thickness.maxThicknessAt, resolution: 200)
def seconds = (System.nanoTime() - start) / 1e9
def heaviest = freezing.probes[0]
printf '| %s | %.1f | %.1f | %.1f | %.1f%% | %s | %.0f |%n', new File(part.file).name, thickness.maxThickness, heaviest.freezingTime,
    freezing.freezingTime, heaviest.frozenPercent, heaviest.frozenPercent >= 95 ? 'yes' : 'no', seconds
