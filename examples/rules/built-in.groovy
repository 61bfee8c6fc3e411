// The built-in rules. Copy one to change it: a rule of yours with the same name takes its place.
// Their limits come from the alloy's profile. Rules that ask for the same analysis share one run of it.

// A section within the alloy's usual walls casts sound, and a wall in the upper half of them fills, whatever the rest is like.
def heavy() { Math.min(alloy.maxWall, Math.max(alloy.usualWall, alloy.heavyWalls * part.typicalWall())) }

def uneven() { Math.max(alloy.minWall, alloy.thinWalls * Math.min(alloy.usualWall, part.typicalWall())) }

def walls() { part.thickness(heavy: heavy(), thin: uneven(), die: alloy.minSteel) }

def die() { part.undercuts(halves: 'skip', bestOnly: true) }

// A size as a drawing would give it. What is to be added or taken away is rounded up, so that it is enough.
def drawn(value) { (value as double).round(value < 1 ? 2 : 1).toString() - ~/\.0$/ }

def enough(value) { drawn(Math.ceil(10 * value - 0.01) / 10) }

// Nobody redraws a part that misses a rule of thumb by a hair. It takes a fifth.
def wellOver(value, limit) { value > 1.2 * limit }

// Fine detail on a surface has rules of its own.
def texture = ['marking', 'thread', 'knurl']

rule('Wall range', merge: true, except: texture, consequence: 3, explains: ['Even walls', 'Rib proportions'],
        advice: 'Keep the walls within the range that the alloy fills and freezes well. Add ribs for strength.') {
    def (walls, feathers) = walls().thinRegions.split { it.thickness > alloy.minWall / 10 }
    walls.each {
        flag it, 'This wall may not fill.', value: it.thickness, atLeast: alloy.minWall,
                noun: 'thin wall', remedy: "thicken by ${enough(alloy.minWall - it.thickness)} mm"
    }
    flag feathers, 'The metal runs out to a feather edge, which will be ragged.', severity: 'note',
            noun: 'feather edge', remedy: "end in a flat of ${enough(alloy.minWall)} mm"
    if (wellOver(part.typicalWall(), alloy.usualWall)) {
        flag part, 'The typical wall is thicker than is usual.', value: part.typicalWall(), atMost: alloy.usualWall, severity: 'note',
                remedy: "bring the walls down to ${drawn(alloy.usualWall)} mm, and rib them"
    }
}

rule('Even walls', severity: 'warning', merge: true, except: texture + 'rib',
        advice: 'Thicken the wall, or blend it into its neighbours, and gate so that it fills early.') {
    def least = uneven()
    walls().thinRegions.findAll { it.thickness >= alloy.minWall && wellOver(least, it.thickness) }.each {
        flag it, 'This wall is much thinner than the rest.', value: it.thickness, atLeast: least,
                noun: 'thin wall', remedy: "thicken by ${enough(least - it.thickness)} mm"
    }
}

rule('Heavy sections', merge: true, consequence: 3, explains: ['Rib proportions'],
        advice: 'Core it out to the thickness of the walls, and keep its strength with ribs.') {
    walls().thickRegions.each {
        def words = [value: it.thickness, noun: 'heavy section', remedy: "core out from ${drawn(it.thickness)} mm to ${drawn(heavy())} mm"]
        if (!flag(words + [atMost: alloy.maxWall], it, 'This section is too thick to cast sound.') && wellOver(it.thickness, heavy())) {
            flag words + [atMost: heavy(), severity: 'warning'], it, 'This section freezes after the walls that feed it.'
        }
    }
}

rule('Thin die steel', merge: true, except: texture, consequence: 4,
        explains: ['Deep die steel', 'Draft', 'Sharp inside corners', 'Sharp outside corners'],
        advice: 'Widen the gap or make it shallower, or cut it after casting.') {
    def (gaps, wedges) = walls().thinDieRegions.split { it.thickness > alloy.minSteel / 10 }
    gaps.each {
        flag it, 'The steel in this gap will overheat and break.', value: it.thickness, atLeast: alloy.minSteel,
                noun: 'gap', remedy: "widen by ${enough(alloy.minSteel - it.thickness)} mm"
    }
    wedges.each {
        flag it, 'The steel runs out to a knife edge, which will chip.', severity: 'warning',
                noun: 'wedge', remedy: "fill in up to where it is ${enough(alloy.minSteel)} mm wide"
    }
}

rule('Deep die steel', severity: 'warning', merge: true, except: texture + 'hole', consequence: 2,
        advice: 'Make the gap wider or shallower. A slender blade of steel cannot be cooled, and bends under the shot.') {
    // The walls on both sides heat a blade through if it is thinner than the two of them.
    def widest = 2 * Math.min(alloy.usualWall, part.typicalWall())
    part.steelBlades().findAll { it.width >= alloy.minSteel && it.width < widest && wellOver(it.depth, alloy.steelDepth * it.width) }.each {
        flag it, 'The steel in this gap is too deep for its width.', value: it.depth, atMost: alloy.steelDepth * it.width,
                noun: 'gap', remedy: "widen the gap of ${drawn(it.width)} mm to ${enough(it.depth / alloy.steelDepth)} mm"
    }
}

rule('Draft', merge: true, except: texture + 'machined', consequence: 4,
        advice: 'Lean the wall away from the way in which its tool leaves, or machine it afterwards.') {
    // The guides' tables of draft start at a depth of a tenth of an inch. A step that is lower comes away as the die cracks open.
    def lacking = counted die().draft.findAll { it.depth >= 2.5 && wellOver(it.limit, it.draftDegrees) }
    def share = lacking.sum(0) { it.area } / Math.max(die().wallArea, 1)
    lacking.each {
        def (upright, hole) = [it.draftDegrees < 0.05, it.wall == 'hole']
        flag it, upright ? "This ${hole ? 'hole' : 'wall'} has no draft, and will drag." : 'This wall has too little draft.',
                value: upright ? 0 : it.draftDegrees, atLeast: it.limit, unit: '°', severity: upright && !hole ? 'error' : 'warning',
                noun: 'wall', place: share > 0.5 && lacking.size() > 8 ? 'most of the walls' : '',
                remedy: "add ${enough(it.limit - it.draftDegrees)}° of draft${hole ? ', or drill' : ''}"
    }
}

rule('Sharp inside corners', severity: 'warning', merge: true, except: texture + ['hole', 'machined'], consequence: 2,
        advice: 'Round it. A sharp corner cracks the casting and wears the die.') {
    def sharp = counted part.edges().findAll { it.convexity == 'concave' && it.angle > 32 && it.length > alloy.minRadius }
    def fillets = counted part.faces().findAll { it.concave && it.blend == 'fillet' }
    def (tight, round) = fillets.split { it.blendSize < 0.999 * alloy.minRadius }
    def length = { faces -> faces.sum(0) { 2 * it.area / (Math.PI * it.blendSize) } }
    def place = sharp.sum(0) { it.length } + length(tight) > length(round) && sharp.size() + tight.size() > 8 ? 'most of the inside corners' : ''
    def good = Math.max(alloy.minRadius, alloy.radiusWalls * Math.min(alloy.usualWall, part.typicalWall()))
    def words = [atLeast: alloy.minRadius, noun: 'corner', place: place, remedy: "add a fillet of ${enough(alloy.minRadius)} to ${enough(good)} mm"]
    sharp.each { flag words + [value: 0], it, 'This corner has too small a radius.' }
    tight.each { flag words + [value: it.blendSize], it, 'This corner has too small a radius.' }
}

rule('Sharp outside corners', severity: 'note', merge: true, except: texture + ['hole', 'machined'],
        advice: 'Round it, unless it is cut afterwards. It is a sharp corner in the steel, from which heat checks start.') {
    def sharp = counted part.sharpCorners().findAll { it.length > 2 * part.typicalWall() }
    flag sharp, 'This corner is sharp, and is not on the parting line.', value: 0, atLeast: alloy.minRadius, noun: 'corner',
            place: sharp.size() > 8 ? 'corners all over the part' : '',
            remedy: "add a radius of ${enough(alloy.minRadius)} mm or more"
}

// The profile gives the greatest depth at four diameters. It runs straight between them, and in proportion beyond.
def deepestCore(diameter) {
    def table = [[0, 0], [3.2, alloy.coredDepth3], [6.4, alloy.coredDepth6], [12.7, alloy.coredDepth13], [25.4, alloy.coredDepth25]]
    def (low, high) = table.collate(2, 1, false).find { diameter <= it[1][0] } ?: [table.first(), table.last()]
    low[1] + (high[1] - low[1]) * (diameter - low[0]) / (high[0] - low[0])
}

rule('Cored holes', severity: 'warning', merge: true, except: texture, consequence: 3,
        explains: ['Draft', 'Thin die steel', 'Wall range', 'Even walls', 'Undercuts'],
        advice: 'Drill it after casting, or make it wider or shorter. A slender pin bends and solders.') {
    part.holes().findAll { it.circular }.each {
        def deepest = deepestCore(it.diameter)
        flag(it, 'This hole is too small to core.', value: it.diameter, atLeast: alloy.minCoredHole,
                remedy: "drill, or widen by ${enough(alloy.minCoredHole - it.diameter)} mm") ||
                flag(it, 'This hole is too deep for its width.', value: it.depth, atMost: deepest,
                        remedy: "drill, or core only the first ${drawn(deepest)} mm")
    }
}

rule('Rib proportions', severity: 'note', merge: true, advice: 'A thick rib leaves a hot spot at its root, and a tall thin one fills last.') {
    part.ribs().each {
        def thickest = Math.max(alloy.minWall, alloy.ribWalls * it.wall)
        def tallest = alloy.ribHeight * it.thickness
        if (wellOver(it.thickness, thickest)) {
            flag it, 'This rib is thick for its wall.', value: it.thickness, atMost: thickest, remedy: "thin to ${drawn(thickest)} mm"
        } else if (wellOver(it.height, tallest)) {
            flag it, 'This rib is tall for its thickness.', value: it.height, atMost: tallest, remedy: "lower to ${drawn(tallest)} mm"
        }
    }
}

rule('Boss proportions', severity: 'note', merge: true, advice: 'Lower it, or tie it to a wall with ribs, through which it can fill and vent.') {
    part.bosses().each {
        def tallest = alloy.bossHeight * it.diameter
        flag it, 'This boss is tall for its diameter.', value: it.height, atMost: tallest, remedy: "lower to ${drawn(tallest)} mm"
    }
}

rule('Marking', severity: 'note', merge: true, advice: 'Bold, raised marking is the cheapest to cut, and lasts as long as the die.') {
    part.markings().each {
        if (wellOver(alloy.minStroke, it.stroke)) {
            flag it, 'These lines are too fine to cast.', value: it.stroke, atLeast: alloy.minStroke, remedy: "widen the lines to ${enough(alloy.minStroke)} mm"
        } else if (!it.raised) {
            flag it, 'Sunk marking stands on the steel, where the metal wears it away.', remedy: 'raise it, on a sunk panel if need be'
        }
    }
}

rule('Threads', severity: 'warning', merge: true, consequence: 3, explains: ['Undercuts'],
        advice: 'A cast thread must be unscrewed, or split on the parting line. Most are cut.') {
    flag part.threads().findAll { it.internal }, 'A core cannot be pulled from this thread.', remedy: 'cast a plain hole, and tap it'
}

rule('Undercuts', merge: true, consequence: 5, advice: 'Open the feature towards the pull, or change the pull. Each side core adds cost and flash.') {
    def die = die()
    die.unreleasable.each {
        flag it, 'No tool can leave this place.', value: it.area, unit: 'mm²',
                noun: 'undercut', remedy: 'open towards the pull, or cast solid and machine'
    }
    // Opposed side cores that form the same undercuts are one decision.
    die.sideCores.groupBy { it.features }.each { numbers, cores ->
        numbers.collect { die.features[it - 1] }.each {
            flag it, 'This needs a side core.', value: it.area, unit: 'mm²', severity: 'warning',
                    place: "side core${cores.size() > 1 ? 's' : ''} ${cores*.number.join(' and ')}",
                    remedy: 'allow for it, or else machine what it forms or open that towards the pull'
        }
    }
    die.partingUndercuts.each {
        flag it, 'The parting gives this to the wrong half.', value: it.area, unit: 'mm²', severity: 'note',
                noun: 'undercut', remedy: 'lead the parting line round it'
    }
}

rule('Flow length', advice: 'Move the gate nearer, add one, or thicken the way to it.') {
    def fill = part.fill()
    fill.unreachedRegions.each { flag it, 'No gate reaches this metal.', value: it.volume, unit: 'mm³' }
    fill.farthestRegions.each {
        flag it, 'The metal may freeze before it gets here.', value: it.flowDistance, atMost: alloy.flowWalls * part.typicalWall()
    }
}

rule('Feeding', severity: 'warning', advice: 'Gate into the heavy place, thicken the way to it, cool it, or core it out.') {
    if (!gates) skip 'there are no gates'
    def freezing = part.freeze(resolution: 100)
    freezing.pools.each {
        flag it, 'This freezes long after it is cut off from the gates.', value: it.freezingTime, unit: 's',
            atMost: 2 * Math.max(it.cutOffTime, freezing.halfSolidTime)
    }
}

rule('Gate position', severity: 'note', advice: 'Run the gate search, and adopt one of its layouts.') {
    if (!gates || gates.size() > 4) skip gates ? 'there are over four gates' : 'there are no gates'
    def layouts = []
    try {
        layouts = part.gates(count: gates.size(), candidates: 24).layouts
    } catch (dev.castwright.geometry.InputException noRoom) {
        skip noRoom.message
    }
    layouts.take(1).each {
        flag it, 'A gate here would cut the flow by over a quarter.', value: part.fill().maxFlowDistance, atMost: it.flowLength / 0.75
    }
}

rule('Shot', severity: 'warning', advice: 'Resize the gates as the shot sheet says, or use a larger machine.') {
    if (!gates) skip 'there are no gates'
    def shot = part.shot()
    shot.gateSpeeds.each { flag part, it.title + '.', value: it.speed, limit: it.limit, unit: 'm/s' }
    shot.findings.findAll { it.kind == 'slow' }.each { flag part, 'The machine cannot fill it in time.', value: it.time, atMost: it.limit, unit: 'ms', severity: 'error' }
    shot.findings.findAll { it.kind == 'clamp' }.each { flag part, 'The machine cannot hold the die shut.', value: it.force, atMost: it.limit, unit: 'kN', severity: 'error' }
}

rule('Die temperature', severity: 'warning', advice: 'Move or add cooling lines, change the coolant or the spray, or even out the walls.') {
    if (!designed) skip 'the die has not been designed'
    def die = part.design()
    die.hotSpots.each { flag it, 'The metal may solder to the die here.', value: it.temperatureC, atMost: alloy.maxDieFace, unit: '°C' }
    die.coldSpots.each { flag it, 'The metal may misrun here.', value: it.temperatureC, atLeast: alloy.minDieFace, unit: '°C' }
}

rule('Shrinkage pores', advice: 'Core the heavy place out, gate into it, or keep the cut away from it.') {
    if (!designed) skip 'the die has not been designed'
    part.design().findings.findAll { it.kind == 'pore' && it.opened }.each {
        flag it, 'Machining is likely to open these shrinkage pores.', value: it.volume, unit: 'mm³'
    }
}

rule('Machining stock', severity: 'warning', advice: 'Change the casting so that each cut cleans up and stays within the dense skin.') {
    def cuts = part.machining(leastStock: alloy.minStock, mostStock: alloy.maxStock, heavy: alloy.heavyWalls * part.typicalWall())
    if (cuts.mismatches && !cuts.aligned) {
        return flag(part, 'The finished part does not fit the casting.', severity: 'error')
    }
    cuts.outside.each { flag it, 'The casting lacks this metal.', value: it.volume, unit: 'mm³', severity: 'error' }
    cuts.openedSections.each { flag it, 'This cut opens a heavy section, which may leak.', value: it.thickness, atMost: it.limit }
    cuts.tooLittleStock.each { flag it, 'This face may not clean up.', value: it.stock, atLeast: alloy.minStock }
    cuts.tooMuchStock.each { flag it, 'This cut goes through the dense skin.', value: it.stock, atMost: alloy.maxStock, severity: 'note' }
}
