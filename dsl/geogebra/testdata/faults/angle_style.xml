<?xml version="1.0" encoding="utf-8"?>
<!-- right result: true: both base angles are shown as 53.13 degrees (angleStyle 1); GeoGebra saves the raw value -->
<geogebra format="5.0"><construction title="">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<element type="point" label="B"><coords x="6" y="0" z="1"/></element>
<command name="LineBisector"><input a0="A" a1="B"/><output a0="m"/></command>
<element type="line" label="m"><coords x="-4" y="0" z="12"/></element>
<command name="Point"><input a0="m"/><output a0="C"/></command>
<element type="point" label="C"><coords x="3" y="4" z="1"/></element>
<command name="Angle"><input a0="B" a1="A" a2="C"/><output a0="α"/></command>
<element type="angle" label="α"><angleStyle val="1"/><value val="0.9272952180016122"/></element>
<command name="Angle"><input a0="A" a1="B" a2="C"/><output a0="β"/></command>
<element type="angle" label="β"><angleStyle val="1"/><value val="5.355890089177974"/></element>
<command name="Prove"><input a0="AreCongruent[α, β]"/><output a0="ans"/></command>
<element type="boolean" label="ans"></element>
</construction></geogebra>
