package main

import (
	"fmt"
	"strings"
)

// equations are a system in the notation that both programs read.
type equations struct{ parameters, variables, polynomials string }

func (e equations) geo() string {
	text := "variables " + e.variables + "\n" + strings.ReplaceAll(e.polynomials, ",", "\n") + "\n"
	if e.parameters != "" {
		text = "parameters " + e.parameters + "\n" + text
	}
	return text
}

// singular declares the ring with an order, and the ideal i.
func (e equations) singular(order string) string {
	field := strings.TrimSuffix("0,"+e.parameters, ",")
	return fmt.Sprintf("ring r = (%s),(%s),%s; ideal i = %s;\n", field, e.variables, order, e.polynomials)
}

func (e equations) example(name, command, order, script string) algebraExample {
	return algebraExample{name, command, []string{e.geo()}, e.singular(order) + script}
}

func idealExamples() []algebraExample {
	const basis, primary = "std(i);", `LIB "primdec.lib"; primdecGTZ(i);`
	space := func(polynomials string) equations { return equations{"", "x,y,z", polynomials} }
	plane := func(polynomials string) equations { return equations{"", "x,y", polynomials} }
	cubic := space("z-x^3, y-x^2")
	apollonius := equations{"", "y1,y2,y3,y4,y5,y6,y7,y8,y9,y10", "2*y3-y1, 2*y4-y1, 2*y5-y2, 2*y6-y2," +
		"(y7-y3)^2+y8^2-(y7-y4)^2-(y8-y5)^2, (y7-y3)^2+y8^2-(y8-y6)^2-y7^2, (y9-y1)*y2+y1*y10, -y1*y9+y2*y10"}
	return []algebraExample{
		space("x^2*y+z, x*z+y").example("basis, grlex", "groebner --order grlex", "Dp", basis),
		cubic.example("basis of the twisted cubic", "groebner --order lex", "lp", basis),
		cubic.example("its dimension", "dimension", "dp", "dim(std(i));"),
		cubic.example("its degree", "degree", "dp", "mult(std(i));"),
		space("x^2-y, x*y-z, y^2-x*z").example("its syzygies", "syzygies", "dp", "syz(i);"),
		plane("x^3-2*x*y, x^2*y-2*y^2+x").example("basis, lex", "groebner --order lex", "lp", basis),
		equations{"", "x", "x^3-3*x+2, x^4-1, x^6-1"}.example("gcd", "groebner", "dp", basis),
		plane("x+x*y^2-1, x^2*y+y-1, x^2+y^2-1").example("no solution", "solve", "dp", basis),
		space("x^2+y+z-1, x+y^2+z-1, x+y+z^2-1").example("solve three quadrics", "solve", "dp", solveInSingular),
		space("x^2+y^2+z^2-1, x^2+y^2+z^2-2*x, 2*x-3*y-z").example("solve two spheres", "solve", "dp", solveInSingular),
		{"intersect", "intersect", []string{plane("x^2*y").geo(), plane("x*y^2").geo()},
			plane("x^2*y").singular("dp") + "intersect(i, ideal(x*y^2));"},
		space("x^2+y^2-9, x^2+y^2+z^2-25").example("decompose: two circles", "decompose", "dp", primary),
		space("x^2+y^2-9, x^2+y^2+z^2-9").example("decompose: double circle", "decompose", "dp", primary),
		space("x^2+y^2-25, x^2+y^2+z^2-9").example("decompose: no real point", "decompose", "dp", primary),
		apollonius.example("Apollonius: radical", "radical", "dp", `LIB "primdec.lib"; radical(i);`),
		apollonius.example("Apollonius: components", "decompose", "dp", primary),
	}
}

const solveInSingular = `LIB "solve.lib"; def s = solve(i, 10, "nodisplay"); setring s; SOL;`

func parametricExamples() []algebraExample {
	const triangular = "stdfglm(i);"
	branches := equations{"a,b,c", "x,y", "a*x-b, b*y-a, c*x^2-y, c*y^2-x"}
	ellipsoid := equations{"a,b,c,A,B,C", "x,y,z,L",
		"(x^2)/(a^2)+(y^2)/(b^2)+(z^2)/(c^2)-1, x-A+L*x/(a^2), y-B+L*y/(b^2), z-C+L*z/(c^2)"}
	arm := equations{"a,b,c,L2,L3", "s3,c3,s2,c2,s1,c1",
		"a+s1*(L2*c2+L3*c3), b-c1*(L2*c2+L3*c3), c-L2*s2-L3*s3, c1^2+s1^2-1, c2^2+s2^2-1, c3^2+s3^2-1"}
	euler := equations{"l1,l2,px,pz", "sp,st,sf,cp,ct,cf,py,s2,s1,c2,c1",
		"c1*c2-cf*ct*cp+sf*sp, s1*c2-sf*ct*cp-cf*sp, s2+st*cp, -c1*s2-cf*ct*sp+sf*cp, -s1*s2+sf*ct*sp-cf*cp," +
			"c2-st*sp, s1-cf*st, -c1-sf*st, ct, l2*c1*c2-px, l2*s1*c2-py, l2*s2+l1-pz," +
			"c1^2+s1^2-1, c2^2+s2^2-1, cf^2+sf^2-1, ct^2+st^2-1, cp^2+sp^2-1"}
	return []algebraExample{
		{"bad specializations", "specializations", []string{equations{"t", "x,y", "x+t*y, x+y"}.geo()},
			equations{"", "x,y,t", "x+t*y, x+y"}.singular("dp") +
				"eliminate(quotient(i, ideal(x)), x*y); eliminate(quotient(i, ideal(y)), x*y);"},
		branches.example("comprehensive system", "cgs", "dp", `LIB "grobcov.lib"; cgsdr(i);`),
		ellipsoid.example("nearest point, symbolic", "solve", "lp", triangular),
		arm.example("arm with three joints", "solve", "lp", triangular),
		euler.example("arm with Euler angles", "solve", "lp", triangular),
	}
}

// rationalMap is three numerators over one denominator.
type rationalMap struct{ variables, numerators, denominator string }

func (m rationalMap) geo() string {
	var text strings.Builder
	text.WriteString("variables " + m.variables + "\n")
	for k, numerator := range strings.Split(m.numerators, ",") {
		fmt.Fprintf(&text, "let %c = (%s)/(%s)\n", 'x'+k, numerator, m.denominator)
	}
	return text.String()
}

func projection(name string, curve, surface rationalMap) algebraExample {
	script := fmt.Sprintf(`ring r = 0,(w,t,u,v),dp; ideal f = %s; poly d = %s; ideal g = %s; poly q = %s;
		poly a, b; int k;
		for (k = 1; k <= 3; k++) {
			a = a + (g[k]*d - f[k]*q) * (diff(g[k], u)*q - g[k]*diff(q, u));
			b = b + (g[k]*d - f[k]*q) * (diff(g[k], v)*q - g[k]*diff(q, v));
		}
		eliminate(ideal(a/gcd(a, q), b/gcd(b, q), w*d*q - 1), w*t);`,
		curve.numerators, curve.denominator, surface.numerators, surface.denominator)
	return algebraExample{name, "project", []string{surface.geo(), curve.geo()}, script}
}

func surfaceExamples() []algebraExample {
	ruled := []string{rationalMap{"s,t", "s*t, s*t^2, s^2", "1"}.geo()}
	circles := equations{"", "x,y", "(x^2+y^2-1)*((x-1)^2+y^2-1)*((x+1)^2+y^2-1)*(x^2+(y-1)^2-1)"}
	torus := equations{"", "x,y,z", "(x^2+y^2+z^2+3)^2-16*(x^2+((3*y+4*z)/5)^2)"}
	return []algebraExample{
		{"implicitize a surface", "implicitize", ruled,
			equations{"", "s,t,x,y,z", "x-s*t, y-s*t^2, z-s^2"}.singular("dp") + "eliminate(i, s*t);"},
		{"implicitize the circle", "implicitize", []string{rationalMap{"s", "1-s^2, 2*s", "1+s^2"}.geo()},
			equations{"", "s,x,y", "(1+s^2)*x-1+s^2, (1+s^2)*y-2*s"}.singular("dp") + "eliminate(i, s);"},
		{"invert at a point", "invert --at 2,2,4", ruled,
			equations{"", "s,t", "s*t-2, s*t^2-2, s^2-4"}.singular("lp") + "std(i);"},
		circles.example("singular points", "singular", "dp", "i = i + jacob(i[1]);"+solveInSingular),
		torus.example("outline of a torus", "outline", "dp", "eliminate(i + diff(i[1], z), z);"),
		projection("projection, degree 7", rationalMap{"t", "t, t^2, t^3", "t+1"},
			rationalMap{"u,v", "2*u, 2*v, u^2+v^2-5", "1"}),
		projection("projection, 59 terms", rationalMap{"t", "t^3, t^2, t", "t+1"},
			rationalMap{"u,v", "u*v, u*v^2, u^2", "u+v"}),
		projection("projection, 128 terms", rationalMap{"t", "t^3, t^2, 1", "t^2"},
			rationalMap{"u,v", "8*u, 8*v, 10*(u^2+v^2)", "(1+u^2)*(1+v^2)"}),
	}
}
