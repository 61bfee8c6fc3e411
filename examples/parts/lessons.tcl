# The small parts of the lessons, each made to show one thing. Lengths are millimetres.
#
# With Debian's occt-draw and libocct-draw-dev, from this folder:
#     occt-draw -b -f lessons.tcl

source modelling.tcl
set slope [expr {tan(acos(-1) / 60)}] ;# three degrees of draft

# A lever with a solid hub of 22 mm on a 3.5 mm arm, and the same with its hub cored out and ribbed.
box part 0 -9 0 70 18 3.5
post tool 70 0 9 0 8 -$slope
add tool
post tool 70 0 5 -1 9 $slope
remove tool
post tool 0 0 16 0 22 -$slope
add tool
copy part solid
finish lever.step
copy solid part
post tool 0 0 12.5 -1 18.5 -$slope
remove tool
box tool 13.5 -1.25 1 49.5 2.5 6
add tool
finish lever-cored.step

# A heat sink on a 3 mm base, with one fin of 0.7 mm and one gap of 1 mm.
box part 0 0 0 60 40 3
foreach {x thickness} {3 2.5 11 2.5 19 0.7 26 2.5 34 2.5 37.5 2.5 46 2.5 54 2.5} {
    box tool $x 0 2 $thickness 40 16
    add tool
}
finish heat-sink.step

# A tray 25 mm deep. Three sides lean by three degrees inside and out; the inside of the fourth is upright.
set grow [expr {28 * $slope}]
wedge part 80 28 50 -$grow -$grow [expr {80 + $grow}] [expr {50 + $grow}]
set grow [expr {30 * $slope}]
wedge tool 74 30 44 0 -$grow [expr {74 + $grow}] [expr {44 + $grow}]
ttranslate tool 3 3 3
remove tool
trotate part 0 0 0 1 0 0 90
finish tray.step

# An angle with two holes and a boss on its upright leg. Drawn along z they are undercuts; along x they are not.
box part 0 0 0 40 60 4
box tool 0 0 0 4 60 40
add tool
pcylinder tool 9 10
trotate tool 0 0 0 0 1 0 90
ttranslate tool 0 18 24
add tool
foreach y {18 44} {
    pcylinder tool 5 20
    trotate tool 0 0 0 0 1 0 90
    ttranslate tool -5 $y 24
    remove tool
}
finish angle.step

# A 2.5 mm plate with a window that splits the flow.
box part 0 0 0 160 70 2.5
pcylinder tool 17 5
ttranslate tool 60 35 -1
remove tool
finish plate.step

param write.surfacecurve.mode Off

# A scoop 22 mm deep. Its end at x = 0 is upright inside and out, its other end leans by nine degrees, and its sides by three.
set far [expr {tan(acos(-1) / 20)}]
wedge part 70 24 44 0 [expr {-24 * $slope}] [expr {70 + 24 * $far}] [expr {44 + 24 * $slope}]
wedge tool 65 30 39 0 [expr {-30 * $slope}] [expr {65 + 30 * $far}] [expr {39 + 30 * $slope}]
ttranslate tool 2.5 2.5 2.5
remove tool
trotate part 0 0 0 1 0 0 90
ttranslate part 0 44 0
finish scoop.step

# A junction box with a window in its front, a cable hole in each end, and a catch inside its back.
block part -35 35 -24 24 0 26 $slope
block tool -32.5 32.5 -21.5 21.5 2.5 30 $slope
remove tool
box tool -16 -30 8 32 12 12
remove tool
foreach x {-42 28} {
    pcylinder tool 3.5 14
    trotate tool 0 0 0 0 1 0 90
    ttranslate tool $x 0 14
    remove tool
}
box tool -6 20 13 12 3 3
add tool
finish junction-box.step
