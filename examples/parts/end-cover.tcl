# The end cover of a small electric motor, drawn along z, in two revisions. Lengths are millimetres.
# Revision A is drawn as if for machining: it has upright walls, a solid hub, thin ribs, sharp corners and a cable hole in its side.
# Revision B does the same job, and can be die cast.
#
# With Debian's occt-draw and libocct-draw-dev, from this folder:
#     occt-draw -b -f end-cover.tcl

source modelling.tcl
param write.surfacecurve.mode Off

set wall 2.6
set height 20.0

proc cover {lean rib sound} {
    global part tool ear flange wall height

    # The shell, whose seams are turned out of the way of the ears and the ribs.
    set top [expr {$height - 3}]
    if $sound {
        post part 0 0 34 0 $height $lean
        fillet part 4.5 {$z1 < 0.1}
        post flange 0 0 39.5 $top $height [expr {2 * $lean}]
    } else {
        pcylinder part 35 $height
        pcylinder flange 39.5 3
        ttranslate flange 0 0 $top
    }
    trotate part 0 0 0 0 0 1 20
    trotate flange 0 0 0 0 0 1 20

    # Four ears for the screws.
    foreach turn {45 135 225 315} {
        if $sound { post ear 41.5 0 6 $top $height [expr {2 * $lean}] } else { pcylinder ear 6 3; ttranslate ear 41.5 0 $top }
        trotate ear 41.5 0 0 0 0 1 180
        trotate ear 0 0 0 0 0 1 $turn
        bfuse flange flange ear
    }
    unifysamedom flange flange
    if $sound { fillet flange 3 {$z1 - $z0 > 1 && abs(hypot($x0, $y0) - 39.7) < 0.8 && abs(abs($x0) - abs($y0)) < 12} }
    add flange
    unifysamedom part part
    if $sound {
        round 1 -36 36 -36 36 [expr {$top - 0.1}] [expr {$top + 0.1}]
        post tool 0 0 [expr {34 - $wall + $lean * $wall}] $wall 30 $lean
        fillet tool 2 {$z1 < 3}
    } else {
        pcylinder tool [expr {35 - $wall}] 30
        ttranslate tool 0 0 $wall
    }
    trotate tool 0 0 0 0 0 1 20
    remove tool

    # The hub for a bearing of 22 mm. It is bored from solid in A, and cored with stock for boring in B.
    if $sound { post tool 0 0 14.2 1 12 -$lean } else { pcylinder tool 14 15; ttranslate tool 0 0 1 }
    trotate tool 0 0 0 0 0 1 20
    add tool
    if $sound {
        round 1 -15 15 -15 15 2.5 2.7
        post tool 0 0 10 $wall 20 $lean
        fillet tool 1 {$z1 < 3}
        remove tool
    }

    # Four ribs from the hub to the shell.
    foreach turn {45 135 225 315} {
        block tool 12.5 33 [expr {-$rib / 2}] [expr {$rib / 2}] 2 [expr {$sound ? 6.5 : 13}] [expr {-1.5 * $lean}]
        trotate tool 0 0 0 0 0 1 $turn
        add tool
        if $sound { post tool 42.5 0 2.6 10 30 [expr {1.5 * $lean}] } else { pcylinder tool 3 30; ttranslate tool 42.5 0 10 }
        trotate tool 0 0 0 0 0 1 $turn
        remove tool
    }

    # The way in for the cable: through the side in A, and through the floor in B.
    if $sound {
        post tool 0 -23 3.5 -1 5 [expr {2 * $lean}]
    } else {
        pcylinder tool 4 12
        trotate tool 0 0 0 1 0 0 90
        ttranslate tool 0 -28 10
    }
    remove tool
}

cover 0 0.7 0
finish end-cover-a.step
cover [expr {tan(acos(-1) / 55)}] 2.1 1
finish end-cover-b.step
