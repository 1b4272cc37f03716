<?xml version="1.0" encoding="utf-8"?>
<!-- right result: false -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<element type="point" label="C"><coords x="0" y="6" z="1"/></element>
<command name="Circle"><input a0="A" a1="B"/><output a0="c"/></command>
<element type="conic" label="c"><matrix A0="1" A1="1" A2="-36" A3="0" A4="0" A5="0"/></element>
<command name="Tangent"><input a0="C" a1="c"/><output a0="t" a1="u"/></command>
<element type="line" label="t"><coords x="0" y="1" z="-6"/></element>
<element type="line" label="u"><coords x="0" y="1" z="-6"/></element>
<command name="Prove"><input a0="t ⊥ Line[A, C]"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
