// Run tries this rule on the open part. "Add to my rules" keeps it for every check.

rule('Short blind holes', severity: 'warning', advice: 'Drill it after casting.') {
    part.holes().findAll { it.blind }.each {
        flag it, 'This hole is deep for its width.', value: it.depth, atMost: 2 * it.diameter
    }
}
