<?xml version="1.0" encoding="utf-8"?>
<!-- Right result: discover prints the locus, the circle with the diameter UV. Seen: the LocusEquation command is ignored. -->
<geogebra format="5.0"><construction>
<element type="point" label="U"><coords x="0" y="0" z="1"/></element>
<element type="point" label="V"><coords x="4" y="0" z="1"/></element>
<element type="point" label="W"><coords x="1" y="3" z="1"/></element>
<command name="Line"><input a0="U" a1="W"/><output a0="m"/></command>
<element type="line" label="m"><coords x="-3" y="1" z="0"/></element>
<command name="Line"><input a0="V" a1="W"/><output a0="n"/></command>
<element type="line" label="n"><coords x="-3" y="-3" z="12"/></element>
<command name="LocusEquation"><input a0="m ⊥ n" a1="W"/><output a0="k"/></command>
</construction></geogebra>
