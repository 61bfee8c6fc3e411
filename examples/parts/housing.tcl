# An aluminium drive housing, drawn along z, with three deliberate faults: a heavy lug, a thin panel
# in the floor, and a narrow slot for a circuit board. Lengths are millimetres.
#
# With Debian's occt-draw and libocct-draw-dev, from this folder:
#     occt-draw -b -f housing.tcl

pload MODELING XSDRAW

set wall 3.0
set height 42.0
set slope [expr {tan(acos(-1) / 90)}] ;# two degrees of draft
set lugThickness 14.0
set panelThickness 1.2
set slotWidth 1.5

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

proc add {name} { uplevel #0 bfuse housing housing $name }
proc remove {name} { uplevel #0 bcut housing housing $name }
set upright {$z1 - $z0 > 1}

# The tub and its flange.
block housing -66 66 -42 42 0 $height $slope
fillet housing 14 $upright
fillet housing 5 {$z1 < 0.1}
block flange -73 73 -49 49 [expr {$height - $wall}] $height $slope
fillet flange 19 $upright
add flange
fillet housing 1.5 {abs($z0 - 39) < 0.1 && abs($z1 - 39) < 0.1 && max(-$x0, $x1) < 69 && max(-$y0, $y1) < 45}

# Screw ears on the flange.
foreach x {-44 44} {
    foreach y {-51 51} {
        post ear $x $y 6.5 [expr {$height - $wall - 0.5}] $height $slope
        add ear
        post hole $x $y 2.6 30 50 $slope
        remove hole
    }
}

# The boss of the side hole.
pcylinder spigot 10 12
trotate spigot 0 0 0 1 0 0 90
ttranslate spigot 22 -38 20
fillet spigot 1 {$y1 < -49.9}
add spigot

# The heavy lug: a mounting foot left solid where it should have been cored out.
block lug 60 90 -14 14 8 [expr {8 + $lugThickness}] $slope
fillet lug 8 {$z1 - $z0 > 1 && $x0 > 80}
fillet lug 1.5 {$z1 - $z0 < 0.1 && $x1 > 70}
add lug
post hole 83 0 2.6 0 30 $slope
remove hole

# The cavity.
set inset [expr {$wall - $slope * $wall}]
block cavity [expr {$inset - 66}] [expr {66 - $inset}] [expr {$inset - 42}] [expr {42 - $inset}] $wall 50 $slope
fillet cavity 11 $upright
fillet cavity 2 {$z1 < 3.1}
remove cavity
pcylinder bore 7 24
trotate bore 0 0 0 1 0 0 90
ttranslate bore 22 -30 20
remove bore

# Ribs from the bearing boss to the walls.
block rib -6 64.5 -1.4 1.4 2 13 -$slope
add rib
block rib -7.4 -4.6 -40.5 40.5 2 13 -$slope
add rib

# The bearing boss, and four cored bosses for a cover plate.
post boss -6 0 15.5 2 18 -$slope
fillet boss 0.8 {$z0 > 17.9}
add boss
post hole -6 0 11.5 -1 20 $slope
remove hole
foreach {x y} {16 24 48 24 16 -22 48 -22} {
    post boss $x $y 4.9 2 13 -$slope
    fillet boss 0.6 {$z0 > 12.9}
    add boss
    post hole $x $y 1.8 $wall 14 $slope
    remove hole
}

# The thin panel.
block panel -54 -28 -28 -6 $panelThickness 4 $slope
fillet panel 4 $upright
remove panel

# The narrow slot, between two guides. It is narrowest at its foot.
block guides -56 -28 15.5 24.5 2 17 -$slope
fillet guides 1.5 $upright
block slot -60 -24 [expr {20 - $slotWidth / 2}] [expr {20 + $slotWidth / 2}] $wall 18 [expr {$slope / 4}]
bcut guides guides slot
add guides

unifysamedom housing housing
puts [checkshape housing]
puts [vprops housing]
stepwrite a housing housing.step
incmesh housing 0.03 -a 20
writestl housing housing.stl
