# The words that the scripts of the example parts share. Lengths are millimetres.

pload MODELING XSDRAW

# A block on the rectangle x0..x1, y0..y1 at z0, whose sides lean outwards by `lean` per mm of height.
proc block {name x0 x1 y0 y1 z0 z1 lean} {
    global $name
    set dx [expr {$x1 - $x0}]
    set dy [expr {$y1 - $y0}]
    set grow [expr {$lean * ($z1 - $z0)}]
    wedge $name $dx [expr {$z1 - $z0}] $dy [expr {-$grow}] [expr {-$grow}] [expr {$dx + $grow}] [expr {$dy + $grow}]
    trotate $name 0 0 0 1 0 0 90
    ttranslate $name $x0 $y1 $z0
}

# A cone about the vertical through x, y, with the given radius at z0.
proc post {name x y radius z0 z1 lean} {
    global $name
    pcone $name $radius [expr {$radius + $lean * ($z1 - $z0)}] [expr {$z1 - $z0}]
    ttranslate $name $x $y $z0
}

# Rounds the edges for which `test` holds. It sees the edge's box as x0 y0 z0 x1 y1 z1.
proc fillet {name radius test} {
    global $name
    set chosen {}
    foreach edge [uplevel #0 explode $name e] {
        lassign [uplevel #0 bounding $edge -optimal -noTriangulation] x0 y0 z0 x1 y1 z1
        if $test { lappend chosen $radius $edge }
    }
    uplevel #0 blend $name $name $chosen
}

# These work on the solid that is called `part`.
proc add {name} { uplevel #0 bfuse part part $name }
proc remove {name} { uplevel #0 bcut part part $name }

# Rounds the part's edges that lie wholly in a box, and pass a test.
proc round {radius left right front back bottom top {test 1}} {
    fillet part $radius "\$x0 > $left && \$x1 < $right && \$y0 > $front && \$y1 < $back && \$z0 > $bottom && \$z1 < $top && ($test)"
}

proc finish {file} {
    global part
    unifysamedom part part
    puts "$file: [checkshape part]"
    newmodel
    stepwrite a part $file
}
