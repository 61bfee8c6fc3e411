// Lights up the concave cylinders under 3 mm in radius: small cores and tight inside fillets.
//     castwright run examples/scripts/small-radii.groovy examples/parts/housing.step

def tight = part.faces().findAll { it.type == 'cylinder' && it.concave && it.radiusMm < 3 }
highlight tight

tight.groupBy { [it.blend, it.radiusMm.round(2)] }.each { kind, faces ->
    println "${faces.size()} of radius ${kind[1]} mm" + (kind[0] == 'fillet' ? ', fillets' : '')
}
