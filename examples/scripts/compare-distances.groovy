// For a class: what each distance transform makes of the thickest section, beside the true value.
//     castwright run examples/scripts/compare-distances.groovy examples/parts/housing.stl

for (metric in ['euclidean', 'chamfer', 'city-block']) {
    def walls = part.thickness(metric: metric, resolution: 120)
    printf '%-11s voxels say %.2f mm, the mesh %.2f mm%n', metric, walls.voxelMaxThicknessMm, walls.maxThicknessMm
}
