# A two-plate mould base of 250 x 300, drawn along z, with one deliberate fault: a dowel hole that is 0.4 out of line.
# Lengths are millimetres. Besides the model it writes mould-set.json, which lists what was drilled.
#
# With Debian's occt-draw, libocct-draw-dev and libocct-data-exchange-dev, from this folder:
#     occt-draw -b -f mould-set.tcl

pload MODELING OCAF XDE

set plates {}
set holes {}
set groups {}
set ladders 0
set channels {}

proc plate {name x0 x1 z0 z1} {
    global $name plates
    box $name $x0 -150 $z0 [expr {$x1 - $x0}] 300 [expr {$z1 - $z0}]
    lappend plates $name
}

# Notes a hole by the middle of its mouth and its direction.
proc note {name at along width depth through circular} {
    global holes
    set middle [lmap start $at step $along {expr {$start + $step * $depth / 2.0}}]
    lappend holes [format {{"solid": "%s", "middle": [%s], "width": %s, "depth": %s, "through": %s, "circular": %s}} \
        $name [join $middle {, }] $width $depth $through $circular]
}

# Turns a profile of depths and radii about a hole's axis, and cuts it from a plate.
proc turn {name at along profile} {
    global $name
    set points {}
    foreach {depth radius} [list [lindex $profile 0] 0 {*}$profile [lindex $profile end-1] 0] {
        if {[lrange $points end-2 end] ne [list $radius 0 $depth]} { lappend points $radius 0 $depth }
    }
    polyline outline {*}$points {*}[lrange $points 0 2]
    mkplane section outline
    revol tool section 0 0 0 0 0 1 360
    lassign $along x y z
    if {$z < 0} { trotate tool 0 0 0 1 0 0 180 } elseif {$z == 0} { trotate tool 0 0 0 [expr {-$y}] $x 0 90 }
    ttranslate tool {*}$at
    bcut $name $name tool
}

# A round hole. It ends `through`, `flat` or in a drill's `point`, and its mouth may have a chamfer.
proc drill {name at along diameter depth end {chamfer 0}} {
    set radius [expr {$diameter / 2.0}]
    set profile [list 0 [expr {$radius + $chamfer}]]
    if {$chamfer > 0} { lappend profile $chamfer $radius }
    lappend profile $depth $radius
    if {$end eq "point"} { lappend profile [expr {$depth + 0.6 * $radius}] 0 }
    turn $name $at $along $profile
    note $name $at $along $diameter $depth [expr {$end eq "through" ? "true" : "false"}] true
}

# A counterbore, and the hole that goes on from it to a whole depth.
proc stepped {name at along head headDepth diameter depth {end through}} {
    global ladders
    drill $name $at $along $head $headDepth flat
    drill $name [lmap start $at step $along {expr {$start + $step * $headDepth}}] $along $diameter [expr {$depth - $headDepth}] $end
    incr ladders
}

# A pocket with rounded corners, sunk from a height.
proc pocket {name x y top length width depth corner} {
    global $name
    box tool [expr {$x - $length / 2.0}] [expr {$y - $width / 2.0}] [expr {$top - $depth}] $length $width $depth
    set upright {}
    foreach edge [explode tool e] {
        lassign [bounding $edge] x0 y0 z0 x1 y1 z1
        if {$z1 - $z0 > 1} { lappend upright $corner $edge }
    }
    blend tool tool {*}$upright
    bcut $name $name tool
}

set up {0 0 1}
set down {0 0 -1}

plate bottom_clamp -125 125 0 25
plate left_spacer -125 -87 25 105
plate right_spacer 87 125 25 105
plate ejector_plate -85 85 30 50
plate ejector_retainer -85 85 50 65
plate support_plate -125 125 105 140
plate core_plate -125 125 140 190
plate cavity_plate -125 125 190 240
plate top_clamp -125 125 240 265
pcylinder locating_ring 50 15
ttranslate locating_ring 0 0 265
lappend plates locating_ring

# The impression is too large to be a hole.
pocket cavity_plate 0 0 202 130 170 12 15

# Screws that hold each half together.
foreach x {-105 105} spacer {left_spacer right_spacer} {
    foreach y {-80 0 80} {
        stepped top_clamp "$x $y 265" $down 20 13 13.5 25
        drill cavity_plate "$x $y 240" $down 12 25 point 1
        stepped bottom_clamp "$x $y 0" $up 20 13 13.5 25
        drill $spacer "$x $y 25" $up 13.5 80 through
        drill support_plate "$x $y 105" $up 13.5 35 through
        drill core_plate "$x $y 140" $up 12 25 point 1
        lappend groups 3 5
    }
}

# Dowels. The right one's holes miss each other.
foreach x {-105 105} spacer {left_spacer right_spacer} slip {0 0.4} {
    drill bottom_clamp "$x 40 0" $up 10 25 through
    drill $spacer "$x [expr {40 + $slip}] 25" $up 10 20 point
}
lappend groups 2

foreach sideX {-1 1} {
    foreach sideY {-1 1} {
        # Guide bushes and pillars.
        set at "[expr {100 * $sideX}] [expr {125 * $sideY}]"
        stepped cavity_plate "$at 240" $down 40 8 35 50
        stepped core_plate "$at 140" $up 30 8 25 50
        drill support_plate "$at 140" $down 26 35 through 1.5
        lappend groups 5

        # Return pins. Air lies between the retainer and the support plate, so each pin's holes there are no group.
        set at "[expr {62 * $sideX}] [expr {125 * $sideY}]"
        drill core_plate "$at 140" $up 16 50 through 1
        drill support_plate "$at 105" $up 17 35 through
        stepped ejector_retainer "$at 50" $up 22 7 16.5 15
        lappend groups 2

        # Screws of the ejector plates.
        set at "[expr {70 * $sideX}] [expr {95 * $sideY}]"
        stepped ejector_plate "$at 30" $up 14 9 9 20
        drill ejector_retainer "$at 50" $up 8 15 through
        lappend groups 3
    }
}

# Ejector pins.
foreach x {-50 -18 18 50} {
    foreach y {-60 0 60} {
        drill core_plate "$x $y 140" $up 6 50 through
        drill support_plate "$x $y 105" $up 7 35 through
        stepped ejector_retainer "$x $y 50" $up 12 5 6.5 15
        lappend groups 2
    }
}

# The seat of the sprue bush, with three holes in its floor; the tapered sprue; and the ring's screws.
drill locating_ring "0 0 280" $down 36 15 through 4
drill top_clamp "0 0 265" $down 60 12 flat
drill top_clamp "0 0 253" $down 20 13 through
turn cavity_plate "0 0 240" $down {0 3 38 5}
note cavity_plate "0 0 240" $down 10 38 true true
lappend groups 2 2
foreach side {-1 1} {
    drill top_clamp "0 [expr {21 * $side}] 253" $down 6 8 point
    drill locating_ring "[expr {40 * $side}] 0 280" $down 6.6 15 through
    drill top_clamp "[expr {40 * $side}] 0 265" $down 6 12 point
    lappend groups 2
}

# The knock-out hole, clamping slots, and pockets for name plates.
drill bottom_clamp "0 0 0" $up 40 25 through 2
foreach y {-120 120} {
    pocket bottom_clamp 0 $y 25 50 18 25 8
    note bottom_clamp "0 $y 25" $down 18 25 true false
    pocket top_clamp 0 $y 265 60 24 2 3
    note top_clamp "0 $y 265" $down 24 2 false false
}

# A cooling loop in each half: in and out at the front, joined by a drilling whose mouth gets a plug.
foreach name {cavity_plate core_plate} z {222 172} {
    stepped $name "-34 -150 $z" {0 1 0} 12 10 8 255 point
    stepped $name "34 -150 $z" {0 1 0} 12 10 8 255 point
    stepped $name "125 95 $z" {-1 0 0} 12 10 8 169 point
    lappend channels [format {{"length": %s, "openings": 3}} [expr {255 + 255 + 169}]]
}

XNewDoc model
foreach name $plates {
    unifysamedom $name $name
    puts "$name: [checkshape $name]"
    SetName model [XAddShape model [lindex [explode $name so] 0] 0] $name
}
param write.surfacecurve.mode 0
WriteStep model mould-set.step

set list [open mould-set.json w]
puts $list [format {{"ladders": %s, "nearMissMm": 0.4, "groupSizes": [%s], "channels": [%s], "holes": [%s]}} \
    $ladders [join [lsort -integer $groups] {, }] [join $channels {, }] "\n[join $holes ",\n"]"]
close $list
