# Makes a finished part of any STEP casting: two sides faced, and two holes drilled right through.
#     CASTING=part.step FINISHED=finished.step occt-draw -b -f benchmarks/machined-copy.tcl

pload MODELING XSDRAW
testreadstep $env(CASTING) casting
explode casting so
if {[isdraw casting_1]} { copy casting_1 casting }
lassign [bounding casting -optimal] x0 y0 z0 x1 y1 z1
set dx [expr {$x1 - $x0}]
set dy [expr {$y1 - $y0}]
set dz [expr {$z1 - $z0}]

box top [expr {$x0 - 1}] [expr {$y0 - 1}] [expr {$z1 - 0.5}] [expr {$dx + 2}] [expr {$dy + 2}] 3
box front [expr {$x0 - 1}] [expr {$y0 - 1}] [expr {$z0 - 1}] [expr {$dx + 2}] 1.7 [expr {$dz + 2}]
pcylinder down [expr {$dx / 17}] [expr {$dz + 2}]
ttranslate down [expr {$x0 + 0.37 * $dx}] [expr {$y0 + 0.43 * $dy}] [expr {$z0 - 1}]
pcylinder across [expr {$dz / 13}] [expr {$dx + 2}]
trotate across 0 0 0 0 1 0 90
ttranslate across [expr {$x0 - 1}] [expr {$y0 + 0.71 * $dy}] [expr {$z0 + 0.33 * $dz}]

copy casting finished
foreach tool {top front down across} { bcut finished finished $tool }
regexp {Mass : *(\S+)} [vprops casting 1e-7 -full] line before
regexp {Mass : *(\S+)} [vprops finished 1e-7 -full] line after
puts "Open CASCADE removed [expr {$before - $after}] mm3"
stepwrite a finished $env(FINISHED)
