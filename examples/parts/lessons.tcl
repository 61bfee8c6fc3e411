# The small parts of the lessons, each made to show one thing. Lengths are millimetres.
#
# With Debian's occt-draw and libocct-draw-dev, from this folder:
#     occt-draw -b -f lessons.tcl

pload MODELING XSDRAW
set slope [expr {tan(acos(-1) / 60)}] ;# three degrees of draft

proc add {name} { uplevel #0 bfuse part part $name }
proc remove {name} { uplevel #0 bcut part part $name }
proc finish {file} {
    global part
    unifysamedom part part
    puts "$file: [checkshape part]"
    newmodel
    stepwrite a part $file
}

# A cone about the vertical through x, y, with the given radius at z0.
proc post {name x y radius z0 z1 lean} {
    global $name
    pcone $name $radius [expr {$radius + $lean * ($z1 - $z0)}] [expr {$z1 - $z0}]
    ttranslate $name $x $y $z0
}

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
