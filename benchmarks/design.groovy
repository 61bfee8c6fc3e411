// Designs a part's whole die, and prints its time, its air, how evenly it is cooled, and how soon a moved line is answered.
//     bin/castwright run benchmarks/design.groovy PART...
def timed = { work -> def start = System.nanoTime(); [work(), (System.nanoTime() - start) / 1e9] }

def (die, seconds) = timed { part.design() }
printf '%s: %.0f s, %.0f%% of the air left, a cycle of %.1f s, %d lines, %s at %.0f C in the core and %s at %.0f C in the cavity, %d cycles followed%n', new File(part.file).name, seconds,
    100 * die.airAfter / die.airBefore, die.cycleTime, die.coolingLines.size(), die.coreCoolant, die.coreCoolantC, die.cavityCoolant, die.cavityCoolantC, die.cyclesFollowed

def lines = die.coolingLines*.pointsMm
def moves = [1, 2, 3].collect { shift ->
    timed { part.design(quick: true, line: [lines[0].collect { it + point(shift, shift, 0) }] + lines.drop(1)) }[1]
}
printf '  a moved line: %.1f s%n', moves.sort()[1]

// As many straight lines in rows, half in each half, 25 mm over and under a part whose pull is z.
if (die.pull == point(0, 0, 1)) {
    int each = Math.ceil(lines.size() / 2)
    def even = [part.min.z - 25, part.min.z + part.size.z + 25].collectMany { z ->
        (1..each).collect { row -> [-150, 150].collect { [part.min.x + part.size.x / 2 + it, part.min.y + part.size.y * (row - 0.5) / each, z] } }
    }
    printf '  spread of the die face: %.1f K, and %.1f K with %d evenly spaced lines%n', die.dieFaceSpreadK, part.design(quick: true, line: even).dieFaceSpreadK, even.size()
}
