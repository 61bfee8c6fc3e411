// Times the undercut analysis along each axis and with a search, without and with the die's solids.
//     castwright run benchmarks/undercuts.groovy PART

def seconds = { options ->
    def start = System.nanoTime()
    part.undercuts(options)
    (System.nanoTime() - start) / 1e9
}
printf 'The first run, along z, with finding the faces and warming up: %.2f s%n', seconds(pull: 'z', halves: 'skip')
['x', 'y', 'z', 'auto'].each { pull ->
    def medians = ['skip', 'build'].collect { halves -> (1..5).collect { seconds(pull: pull, halves: halves) }.sort()[2] }
    printf 'Pull %-4s %.2f s; with the die %.2f s (medians of 5)%n', pull, *medians
}
