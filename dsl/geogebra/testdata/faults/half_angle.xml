<?xml version="1.0" encoding="utf-8"?>
<!-- right result: true -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<element type="point" label="C"><coords x="1" y="4" z="1"/></element>
<command name="Angle"><input a0="B" a1="A" a2="C"/><output a0="α"/></command>
<element type="angle" label="α"><angleStyle val="0"/><value val="1.3258176636680326"/></element>
<command name="Rotate"><input a0="B" a1="α / 2" a2="A"/><output a0="D"/></command>
<element type="point" label="D"><coords x="4.729232628096654" y="3.6924732564158145" z="1"/></element>
<command name="AngularBisector"><input a0="B" a1="A" a2="C"/><output a0="w"/></command>
<element type="line" label="w"></element>
<command name="Prove"><input a0="D ∈ w"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
