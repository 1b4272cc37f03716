<?xml version="1.0" encoding="utf-8"?>
<!-- right result: false: 30 is not 210 -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<command name="Rotate"><input a0="B" a1="210°" a2="A"/><output a0="D"/></command>
<element type="point" label="D"><coords x="-5.196152422706632" y="-3" z="1"/></element>
<command name="Angle"><input a0="B" a1="A" a2="D"/><output a0="α"/></command>
<element type="angle" label="α"><angleStyle val="0"/><value val="3.665191429188092"/></element>
<command name="Prove"><input a0="α ≟ 30°"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
