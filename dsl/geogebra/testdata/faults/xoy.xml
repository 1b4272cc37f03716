<?xml version="1.0" encoding="utf-8"?>
<!-- right result: true -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<element type="point" label="C"><coords x="1" y="4" z="1"/></element>
<command name="Line"><input a0="A" a1="B"/><output a0="f"/></command>
<element type="line" label="f"><coords x="0" y="6" z="0"/></element>
<command name="OrthogonalLine"><input a0="C" a1="f" a2="xOyPlane"/><output a0="g"/></command>
<element type="line" label="g"><coords x="4" y="0" z="-4"/></element>
<command name="Prove"><input a0="f ⊥ g"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
