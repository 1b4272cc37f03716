<?xml version="1.0" encoding="utf-8"?>
<!-- right result: true -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<element type="angle" label="α"><value val="0.7"/><slider min="0" max="6.28"/></element>
<command name="Rotate"><input a0="B" a1="α" a2="A"/><output a0="D"/></command>
<element type="point" label="D"><coords x="4.589053123706931" y="3.865306123426146" z="1"/></element>
<command name="Prove"><input a0="Distance[A, D] ≟ Distance[A, B]"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
