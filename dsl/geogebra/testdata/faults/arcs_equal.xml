<?xml version="1.0" encoding="utf-8"?>
<!-- right result: false: an arc of 60 degrees and one of 90 -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<command name="Rotate"><input a0="B" a1="60°" a2="A"/><output a0="D"/></command>
<element type="point" label="D"><coords x="3" y="5.196152422706632" z="1"/></element>
<command name="Rotate"><input a0="B" a1="90°" a2="A"/><output a0="E"/></command>
<element type="point" label="E"><coords x="0" y="6" z="1"/></element>
<command name="CircleArc"><input a0="A" a1="B" a2="D"/><output a0="c"/></command>
<element type="conicpart" label="c"><matrix A0="1" A1="1" A2="-36" A3="0" A4="0" A5="0"/></element>
<command name="CircleArc"><input a0="A" a1="B" a2="E"/><output a0="d"/></command>
<element type="conicpart" label="d"><matrix A0="1" A1="1" A2="-36" A3="0" A4="0" A5="0"/></element>
<command name="Prove"><input a0="c ≟ d"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
