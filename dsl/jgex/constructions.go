package jgex

// construction says what a step means, in .geo text where $a stands for the parameter a. A $name that is no parameter
// is an object of the step's own.
type construction struct {
	// params has one letter a parameter: θ is an angle, r a number, any other a point. makes lists the new points.
	params, makes string
	// A locus has a curve that its point lies on, or a statement about the point. Other steps have a text.
	curve, where, text string
	// straight loci are lines, so that two of them have one common point.
	straight bool
}

func step(params, makes, text string) construction {
	return construction{params: params, makes: makes, text: text}
}

func point(params, value string) construction { return step(params, "x", "let $x = "+value) }

func line(params, curve string) construction {
	return construction{params: params, makes: "x", curve: curve, straight: true}
}

func circle(params, curve string) construction {
	return construction{params: params, makes: "x", curve: curve}
}

func locus(params, statement string) construction {
	return construction{params: params, makes: "x", where: statement}
}

func shape(params, text string) construction { return step(params, params, text) }

const (
	touchPoints  = "let $x = foot($i, $b, $c); let $y = foot($i, $c, $a); let $z = foot($i, $a, $b)"
	midpoints    = "let $x = midpoint($b, $c); let $y = midpoint($c, $a); let $z = midpoint($a, $b)"
	isosceles    = "points $b, $c; let $a on perpendicular-bisector($b, $c)"
	fourthCorner = "; let $d = translate($a, $b, $c)"
	equalLegs    = "points $a, $b, $c; let $d = reflect($c, perpendicular-bisector($a, $b))"

	// The radii to the ends of a common tangent are parallel, and the tangent is perpendicular to them.
	externalTangent = "let new $x on circle($o, $a) where " +
		"dot($o, $x, $o, $w) = dist($o, $a) * (dist($o, $a) - dist($w, $b)); " +
		"let $y = $w + dist($w, $b) / dist($o, $a) * ($x - $o)"
	internalTangent = "let new $x on circle($o, $a) where " +
		"dot($o, $x, $o, $w) = dist($o, $a) * (dist($o, $a) + dist($w, $b)); " +
		"let $y = $w - dist($w, $b) / dist($o, $a) * ($x - $o)"
	otherTangent = "; let $z = reflect($x, $o, $w); let $i = reflect($y, $o, $w)"

	// As complex numbers, x - p is q - p times the ratio of c - a to b - a, or times its conjugate.
	likeTriangle = "let $x = $p + (dot($a, $b, $a, $c) * ($q - $p) + cross($a, $b, $a, $c) * perp($q - $p)) / dist($a, $b)^2"
	likeMirrored = "let $x = $p + (dot($a, $b, $a, $c) * ($q - $p) - cross($a, $b, $a, $c) * perp($q - $p)) / dist($a, $b)^2"
	equalBase    = "let $q on circle($p, segment($a, $b)); "
)

// constructions is never written to.
var constructions = map[string]construction{
	"free":             shape("a", "points $a"),
	"segment":          shape("ab", "points $a, $b"),
	"triangle":         shape("abc", "points $a, $b, $c"),
	"quadrangle":       shape("abcd", "points $a, $b, $c, $d"),
	"pentagon":         shape("abcde", "points $a, $b, $c, $d, $e"),
	"acute_triangle":   shape("abc", "points $a, $b, $c; assume acute($a, $b, $c)"),
	"between":          shape("xab", "points $a, $b; let $x where between($x, $a, $b)"),
	"iso_triangle":     shape("abc", isosceles),
	"iso_triangle0":    shape("abc", isosceles),
	"r_triangle":       shape("abc", "points $a, $b; let $c on perpendicular($a, $a, $b)"),
	"risos":            shape("abc", "points $a, $b; let new $c on perpendicular($a, $a, $b), circle($a, $b)"),
	"ieq_triangle":     shape("abc", "points $a, $b; let new $c on perpendicular-bisector($a, $b), circle($a, $b)"),
	"triangle12":       shape("abc", "points $a, $b; let $c on circle($a, 2 * dist($a, $b))"),
	"rectangle":        shape("abcd", "points $a, $b; let $c on perpendicular($b, $a, $b)"+fourthCorner),
	"isquare":          shape("abcd", "points $a, $b; let new $c on perpendicular($b, $a, $b), circle($b, $a)"+fourthCorner),
	"trapezoid":        shape("abcd", "points $a, $b, $c; let $d on parallel($c, $a, $b)"),
	"r_trapezoid":      shape("abcd", "points $a, $b, $c; let $d = foot($a, parallel($c, $a, $b))"),
	"eq_trapezoid":     shape("abcd", equalLegs),
	"iso_trapezoid":    shape("abcd", equalLegs),
	"eq_quadrangle":    shape("abcd", "points $a, $b, $c; let $d on circle($a, segment($b, $c))"),
	"eqdia_quadrangle": shape("abcd", "points $a, $b, $c; let $d on circle($b, segment($a, $c))"),

	"on_line":                   line("xab", "segment($a, $b)"),
	"on_pline":                  line("xabc", "parallel($a, $b, $c)"),
	"on_pline0":                 line("xabc", "parallel($a, $b, $c)"),
	"on_tline":                  line("xabc", "perpendicular($a, $b, $c)"),
	"lc_tangent":                line("xao", "perpendicular($a, $a, $o)"),
	"on_bline":                  line("xab", "perpendicular-bisector($a, $b)"),
	"iso_triangle_vertex":       line("xbc", "perpendicular-bisector($b, $c)"),
	"iso_triangle_vertex_angle": line("xbc", "perpendicular-bisector($b, $c)"),
	"angle_bisector":            line("xabc", "bisector($a, $b, $c)"),
	"angle_mirror":              line("xabc", "inclined($b, $b, $c, angle($a, $b, $c))"),
	"on_aline":                  line("xabcde", "inclined($a, $a, $b, angle($e, $d, $c))"),
	"on_aline0":                 line("xabcdefg", "inclined($g, $e, $f, angle($a, $b, $c, $d))"),
	"s_angle":                   line("abxθ", "inclined($b, $b, $a, $θ)"),
	"aconst":                    line("abcxθ", "inclined($c, $a, $b, $θ)"),

	"on_circle":  circle("xoa", "circle($o, $a)"),
	"on_circum":  circle("xabc", "circle($a, $b, $c)"),
	"on_dia":     circle("xab", "diameter-circle($a, $b)"),
	"eqdistance": circle("xabc", "circle($a, segment($b, $c))"),
	"lconst":     circle("xar", "circle($a, $r)"),
	"rconst":     circle("abcxr", "circle($c, dist($a, $b) / $r)"),
	"eqratio":    circle("xabcdefg", "circle($g, dist($e, $f) * dist($c, $d) / dist($a, $b))"),
	"on_aline2":  circle("xabcde", "arc($a, $b, angle($c, $d, $e))"),
	"eqangle3":   circle("xabdef", "arc($a, $b, angle($e, $d, $f))"),

	"between_bound": locus("xab", "between($x, $a, $b)"),
	"on_opline":     locus("xab", "between($a, $x, $b)"),
	"eqangle2":      locus("xabc", "equal-angle($b, $a, $x, $x, $c, $b)"),
	"eqratio6":      locus("xacefgh", "dist($a, $x) * dist($g, $h) = dist($c, $x) * dist($e, $f)"),
	"rconst2":       locus("xabr", "dist($a, $x) = $r * dist($b, $x)"),
	"l2const":       locus("xar", "dist($a, $x)^2 = $r"),
	"r2const":       locus("abcxr", "dist($a, $b)^2 = $r * dist($c, $x)^2"),

	"midpoint":        point("xab", "midpoint($a, $b)"),
	"foot":            point("xabc", "foot($a, $b, $c)"),
	"mirror":          point("xab", "reflect($a, $b)"),
	"reflect":         point("xabc", "reflect($a, $b, $c)"),
	"shift":           point("xbcd", "translate($b, $d, $c)"),
	"parallelogram":   point("abcx", "translate($a, $b, $c)"),
	"psquare":         point("xab", "rotate($b, $a, 90°)"),
	"nsquare":         point("xab", "rotate($b, $a, -90°)"),
	"iso_trapezoid2":  point("xabc", "reflect($c, perpendicular-bisector($a, $b))"),
	"circle":          point("xabc", "circumcenter($a, $b, $c)"),
	"circumcenter":    point("xabc", "circumcenter($a, $b, $c)"),
	"orthocenter":     point("xabc", "orthocenter($a, $b, $c)"),
	"incenter":        point("xabc", "incenter($a, $b, $c)"),
	"excenter":        point("xabc", "excenter($a, $b, $c)"),
	"intersection_ll": point("xabcd", "intersect($a, $b, $c, $d)"),
	"intersection_lp": point("xabcmn", "intersect($a, $b, parallel($c, $m, $n))"),
	"intersection_lt": point("xabcde", "intersect($a, $b, perpendicular($c, $d, $e))"),
	"intersection_pp": point("xabcdef", "intersect(parallel($a, $b, $c), parallel($d, $e, $f))"),
	"intersection_tt": point("xabcdef", "intersect(perpendicular($a, $b, $c), perpendicular($d, $e, $f))"),

	"intersection_lc": step("xaob", "x", "let new $x on $a, $b, circle($o, $b)"),
	"intersection_cc": step("xowa", "x", "let new $x on circle($o, $a), circle($w, $a)"),
	"eq_triangle":     step("xbc", "x", "let new $x on perpendicular-bisector($b, $c), circle($b, $c)"),
	"simtri":          step("xabcpq", "x", likeTriangle),
	"simtrir":         step("xabcpq", "x", likeMirrored),
	"contri":          step("qxabcp", "qx", equalBase+likeTriangle),
	"contrir":         step("qxabcp", "qx", equalBase+likeMirrored),
	"square":          step("abxy", "xy", "let $x = rotate($a, $b, -90°); let $y = rotate($b, $a, 90°)"),
	"trisegment":      step("xyab", "xy", "let $x = divide($a, $b, 1/3); let $y = divide($a, $b, 2/3)"),
	"trisect": step("xyabc", "xy",
		"let $x = intersect(trisector($a, $b, $c), $a, $c); let $y = intersect(trisector($c, $b, $a), $a, $c)"),
	"incenter2":   step("xyziabc", "xyzi", "let $i = incenter($a, $b, $c); "+touchPoints),
	"excenter2":   step("xyziabc", "xyzi", "let $i = excenter($a, $b, $c); "+touchPoints),
	"centroid":    step("xyziabc", "xyzi", midpoints+"; let $i = centroid($a, $b, $c)"),
	"ninepoints":  step("xyziabc", "xyzi", midpoints+"; let $i = circumcenter($x, $y, $z)"),
	"tangent":     step("xyaob", "xy", "let new $x = touch-point($a, circle($o, $b)); let $y = reflect($x, $o, $a)"),
	"cc_tangent0": step("xyoawb", "xy", externalTangent),
	"cc_tangent":  step("xyzioawb", "xyzi", externalTangent+otherTangent),
	"cc_itangent": step("xyzioawb", "xyzi", internalTangent+otherTangent),
	"e5128":       step("xyabcd", "xy", "let $y = midpoint($a, $b); let new $x on $d, $y, circle($c, $b)"),
	"3peq": step("xyzabc", "xyz",
		"let $z on $b, $c; let $x on $a, $b, parallel(reflect($a, $z), $a, $c); let $y = reflect($x, $z)"),
	"2l1c": step("xyziabco", "xyzi",
		"let $inner = mixtilinear($a, $c, $b, circle($o, $a)); let $i = center($inner); "+
			"let $x = foot($i, $c, $a); let $y = foot($i, $c, $b); "+
			"let $z = dilate($i, $o, dist($o, $a) / (dist($o, $a) - radius($inner)))"),
}
