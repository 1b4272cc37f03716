<?xml version="1.0" encoding="utf-8"?>
<!-- right result: false: AreEqual compares the ends of segments -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<command name="Midpoint"><input a0="A" a1="B"/><output a0="M"/></command>
<element type="point" label="M"><coords x="3" y="0" z="1"/></element>
<command name="Segment"><input a0="A" a1="M"/><output a0="f"/></command>
<element type="segment" label="f"><coords x="0" y="3" z="0"/></element>
<command name="Segment"><input a0="M" a1="B"/><output a0="g"/></command>
<element type="segment" label="g"><coords x="0" y="3" z="0"/></element>
<command name="Prove"><input a0="AreEqual[f, g]"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
