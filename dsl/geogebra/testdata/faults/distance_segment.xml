<?xml version="1.0" encoding="utf-8"?>
<!-- right result: false: D lies beyond B, so its distance to the segment is |AB| -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<command name="Segment"><input a0="A" a1="B"/><output a0="s"/></command>
<element type="segment" label="s"><coords x="0" y="6" z="0"/></element>
<command name="Mirror"><input a0="A" a1="B"/><output a0="D"/></command>
<element type="point" label="D"><coords x="12" y="0" z="1"/></element>
<command name="Prove"><input a0="Distance[D, s] ≟ 0"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
