// Lists each heavy section as a multiple of the typical wall, and looks at the worst one more finely.
//     castwright run examples/scripts/heavy-sections.groovy examples/parts/housing.stl

def walls = part.thickness()
walls.thickRegions.each {
    println "${(it.thicknessMm / walls.typicalWallMm).round(1)} walls thick at ${it.centreMm*.round(1)}"
}

if (walls.thickRegions) {
    def worst = walls.thickRegions.first()
    def farCorner = [worst.minMm, worst.sizeMm].transpose()*.sum()
    def closer = part.thickness(crop: worst.minMm + farCorner)
    println "With ${closer.voxelMm} mm voxels it is ${closer.maxThicknessMm.round(2)} mm"
}
