// The built-in rules. Copy one to change it: a rule of yours with the same name takes its place.
// Their limits come from the alloy's profile. Rules that ask for the same analysis share one run of it.

def walls() {
    def wall = part.typicalWall()
    part.thickness(
            heavy: Math.min(alloy.maxWall, alloy.heavyWalls * wall),
            thin: Math.max(alloy.minWall, alloy.thinWalls * wall),
            die: Math.max(alloy.minSteel, Math.min(alloy.usualWall, wall)))
}

def die() { part.undercuts(halves: 'skip', bestOnly: true) }

rule('Wall range', advice: 'Keep the walls within the range that the alloy fills and freezes well. Add ribs for strength.') {
    walls().thinRegions.each { flag it, 'This wall may not fill.', value: it.thickness, atLeast: alloy.minWall }
    flag part, 'The typical wall is thicker than is usual.', value: part.typicalWall(), atMost: alloy.usualWall, severity: 'note'
}

rule('Even walls', severity: 'warning', advice: 'Thicken the wall, or blend it into its neighbours, and gate so that it fills early.') {
    walls().thinRegions.findAll { it.thickness >= alloy.minWall }.each {
        flag it, 'This wall is much thinner than the rest.', value: it.thickness, atLeast: alloy.thinWalls * part.typicalWall()
    }
}

rule('Heavy sections', advice: 'Core it out to the thickness of the walls, and keep its strength with ribs.') {
    walls().thickRegions.each {
        flag(it, 'This section is too thick to cast sound.', value: it.thickness, atMost: alloy.maxWall) ||
                flag(it, 'This section freezes after the walls that feed it.', severity: 'warning',
                        value: it.thickness, atMost: alloy.heavyWalls * part.typicalWall())
    }
}

rule('Thin die steel', advice: 'Widen the gap or make it shallower, or cut it after casting.') {
    walls().thinDieRegions.each {
        flag(it, 'The steel in this gap will overheat and break.', value: it.thickness, atLeast: alloy.minSteel) ||
                flag(it, 'The steel in this gap is thinner than the walls that heat it.', severity: 'warning',
                        value: it.thickness, atLeast: it.limit)
    }
}

rule('Draft', advice: 'Lean the wall away from the way in which its tool leaves, or machine it afterwards.') {
    die().draft.each {
        def upright = it.draftDegrees < 0.05
        flag it, upright ? 'This wall has no draft, and will drag.' : 'This wall has too little draft.',
                value: upright ? 0 : it.draftDegrees, atLeast: it.limit, unit: '°', severity: upright ? 'error' : 'warning'
    }
}

rule('Sharp inside corners', severity: 'warning', advice: 'Round it. A sharp corner cracks the casting and wears the die.') {
    part.edges().findAll { it.convexity == 'concave' && it.angle > 32 && it.length > alloy.minRadius }.sort { -it.length }.each {
        flag it, 'This corner has too small a radius.', value: 0, atLeast: alloy.minRadius
    }
    part.faces().findAll { it.concave && it.blend == 'fillet' }.each {
        flag(it, 'This corner has too small a radius.', value: it.blendSize, atLeast: alloy.minRadius) ||
                flag(it, 'A larger radius would suit the walls.', severity: 'note',
                        value: it.blendSize, atLeast: alloy.radiusWalls * Math.min(alloy.usualWall, part.typicalWall()))
    }
}

// The profile gives the greatest depth at four diameters. It runs straight between them, and in proportion beyond.
def deepestCore(diameter) {
    def table = [[0, 0], [3.2, alloy.coredDepth3], [6.4, alloy.coredDepth6], [12.7, alloy.coredDepth13], [25.4, alloy.coredDepth25]]
    def (low, high) = table.collate(2, 1, false).find { diameter <= it[1][0] } ?: [table.first(), table.last()]
    low[1] + (high[1] - low[1]) * (diameter - low[0]) / (high[0] - low[0])
}

rule('Cored holes', severity: 'warning', advice: 'Drill it after casting, or make it wider or shorter. A slender pin bends and solders.') {
    part.holes().findAll { it.circular }.each {
        flag(it, 'This hole is too small to core.', value: it.diameter, atLeast: alloy.minCoredHole) ||
                flag(it, 'This hole is too deep for its width.', value: it.depth, atMost: deepestCore(it.diameter))
    }
}

rule('Undercuts', advice: 'Open the feature towards the pull, or change the pull. Each side core adds cost and flash.') {
    die().unreleasable.each { flag it, 'No tool can leave this place.', value: it.area, unit: 'mm²' }
    die().features.findAll { it.sideCores }.each { flag it, 'This needs a side core.', value: it.area, unit: 'mm²', severity: 'warning' }
    die().partingUndercuts.each { flag it, 'The parting gives this to the wrong half.', value: it.area, unit: 'mm²', severity: 'note' }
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
