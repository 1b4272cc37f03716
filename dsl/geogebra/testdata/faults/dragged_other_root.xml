<?xml version="1.0" encoding="utf-8"?>
<!-- right result: true -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<element type="point" label="C"><coords x="0" y="6" z="1"/></element>
<command name="Circle"><input a0="A" a1="B"/><output a0="c"/></command>
<element type="conic" label="c"><matrix A0="1" A1="1" A2="-36" A3="0" A4="0" A5="0"/></element>
<command name="OrthogonalLine"><input a0="A" a1="Line[A, B]"/><output a0="f"/></command>
<element type="line" label="f"><coords x="-1" y="0" z="0"/></element>
<command name="Intersect"><input a0="c" a1="f" a2="1"/><output a0="D"/></command>
<element type="point" label="D"><coords x="0" y="-6" z="1"/></element>
<command name="Prove"><input a0="D ≟ Rotate[B, -90°, A]"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
