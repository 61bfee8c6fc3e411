# An aluminium drive housing, drawn along z, with three deliberate faults: a heavy lug, a thin panel
# in the floor, and a narrow slot for a circuit board. Lengths are millimetres.
#
# With Debian's occt-draw and libocct-draw-dev, from this folder:
#     occt-draw -b -f housing.tcl

source modelling.tcl

set wall 3.0
set height 42.0
set slope [expr {tan(acos(-1) / 90)}] ;# two degrees of draft
set steep [expr {2 * $slope}] ;# about four, since a short wall needs more
set lugThickness 14.0
set panelThickness 0.8
set slotWidth 0.9
set upright {$z1 - $z0 > 1}

# The tub.
block part -66 66 -42 42 0 $height $slope
fillet part 14 $upright
fillet part 5 {$z1 < 0.1}

# The pad of the side hole runs up into the flange, so that only the hole needs a side core.
block pad 12 32 -43.52 -38 9 $height $slope
fillet pad 8 {$z1 < 9.1 && $x1 - $x0 < 1}
fillet pad 0.55 {$y1 < -43.2 && $z0 < 41}
add pad
round 0.55 10 34 -43.6 -42 8 42.1 {$z0 < 41}

# The heavy lug: a mounting foot left solid where it should have been cored out.
block lug 60 92 -14 14 [expr {$height - $lugThickness}] $height $slope
fillet lug 8 {$z1 - $z0 > 1 && $x0 > 80}
fillet lug 3 {$z1 < 29 && $x1 > 70}
add lug
round 2 66 68 -15 15 27 42.1 {$z0 < 41}

# The flange, with four ears for screws.
block flange -73 73 -49 49 39 $height $steep
fillet flange 19 $upright
foreach x {-44 44} {
    foreach y {-51 51} {
        post ear $x $y 6.5 39 $height $steep
        trotate ear $x $y 0 0 0 1 [expr {$y > 0 ? -90 : 90}]
        bfuse flange flange ear
    }
}
unifysamedom flange flange
fillet flange 3 {$z1 - $z0 > 1 && abs(abs($y0) - 49.1) < 0.3 && abs(abs($x0) - 44) < 7}
fillet flange 1 {$z1 < 39.1}
add flange
unifysamedom part part
round 0.51 -69 69 -46 45 38.9 39.1

# The cavity.
set inset [expr {$wall - $slope * $wall}]
block cavity [expr {$inset - 66}] [expr {66 - $inset}] [expr {$inset - 42}] [expr {42 - $inset}] $wall 50 $slope
fillet cavity 11 $upright
fillet cavity 2 {$z1 < 3.1}
remove cavity
round 0.8 -66 66 -42 42 41.9 42.1
pcone bore 5.9 7.3 24
trotate bore 0 0 0 1 0 0 90
ttranslate bore 22 -30 20
remove bore

# The holes for the screws.
foreach {x y} {-44 -51 -44 51 44 -51 44 51 86 0} {
    post hole $x $y 2.6 27 50 [expr {$x > 80 ? $steep : 1.2 * $steep}]
    remove hole
}

# The bearing boss, and four cored bosses for a cover plate.
post boss -6 0 15.2 2 18 [expr {-1.2 * $slope}]
fillet boss 0.8 {$z0 > 17.9}
add boss
round 1 -23 11 -17 17 2.9 3.1
post hole -6 0 11.5 -1 20 $slope
remove hole
foreach {x y} {16 24 48 24 16 -22 48 -22} {
    post boss $x $y 4.9 2 13 -$steep
    fillet boss 0.6 {$z0 > 12.9}
    add boss
    round 1 [expr {$x - 6}] [expr {$x + 6}] [expr {$y - 6}] [expr {$y + 6}] 2.9 3.1
    post hole $x $y 1.8 $wall 14 [expr {1.3 * $slope}]
    remove hole
}

# Ribs that stiffen the floor round the bearing.
foreach {left right front back} {14 58 -1.33 1.33  -7.33 -4.67 20 34  -7.33 -4.67 -34 -20} {
    block rib $left $right $front $back 2 6 [expr {-1.2 * $steep}]
    fillet rib 0.7 {$z1 > 5}
    add rib
    round 1 [expr {$left - 1}] [expr {$right + 1}] [expr {$front - 1}] [expr {$back + 1}] 2.9 3.1
}

# The thin panel.
block panel -54 -28 -28 -6 $panelThickness 4 [expr {3 * $slope}]
fillet panel 4 $upright
fillet panel 1 {$z1 < 1}
remove panel
round 0.8 -55 -27 -29 -5 2.9 3.1

# The narrow slot, between two guides. It is narrowest at its foot.
block guides -56 -28 16.97 23.03 2 10 -$steep
fillet guides 1.5 $upright
fillet guides 0.6 {$z0 > 9.9}
add guides
round 1 -57 -27 15 25 2.9 3.1
block slot -60 -24 [expr {20 - $slotWidth / 2}] [expr {20 + $slotWidth / 2}] $wall 18 [expr {$slope / 4}]
remove slot

unifysamedom part part
puts [checkshape part]
puts [vprops part]
param write.surfacecurve.mode Off
copy part housing
stepwrite a housing housing.step
incmesh part 0.03 -a 20
writestl part housing.stl
