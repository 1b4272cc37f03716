<?xml version="1.0" encoding="utf-8"?>
<!-- right result: true -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<command name="Midpoint"><input a0="A" a1="B"/><output a0="M"/></command>
<element type="point" label="M"><coords x="3" y="0" z="1"/></element>
<command name="Segment"><input a0="A" a1="B"/><output a0="s"/></command>
<element type="segment" label="s"><coords x="0" y="6" z="0"/></element>
<command name="Prove"><input a0="(pi * s) ≟ ((2 * pi) * Distance[A, M])"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
