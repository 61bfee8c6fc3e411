// Prints what the die needs for a pull along each axis.
//     castwright run compare-pulls.groovy PART

['x', 'y', 'z'].each { axis ->
    def die = part.undercuts(pull: axis, halves: 'skip')
    println "Along $axis: ${Math.round(die.undercutAreaMm2)} mm2 undercut, ${die.sideCores.size()} side cores, " +
            "${die.unreleasable.size()} unreleasable"
}
