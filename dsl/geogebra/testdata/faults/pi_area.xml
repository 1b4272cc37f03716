<?xml version="1.0" encoding="utf-8"?>
<!-- right result: false: the disc of radius 2 has not the area of the disc of radius 1 -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<command name="Circle"><input a0="A" a1="1"/><output a0="c"/></command>
<element type="conic" label="c"><matrix A0="1" A1="1" A2="-1" A3="0" A4="0" A5="0"/></element>
<command name="Circle"><input a0="A" a1="2"/><output a0="d"/></command>
<element type="conic" label="d"><matrix A0="1" A1="1" A2="-4" A3="0" A4="0" A5="0"/></element>
<command name="Prove"><input a0="(pi * 2^(2)) ≟ (pi * 1^(2))"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
