package rule

import (
	"math"
	"math/big"
)

// The rules about lines.
var (
	Collinear = define("collinear points", "ABC", 0.3).headed(OnLine).
			has(Angles, "{A}, {B}, {C} are collinear", "ABC = 0", "BCA = 0", "CAB = 0").by("", "0 1 2")

	Between = define("parts of a segment", "ABC", 0.3).
		has(Angles, "", "ABC = 0").has(Lengths, "{B} lies between {A} and {C}", "AC = AB + BC").
		byIf("{B} lies between {A} and {C}", "0", Ordered, "ABBC").by("equality in the triangle inequality", "1")

	Midpoint = define("midpoint", "MAB", 0.2).apart("AB").
			has(Angles, "", "AMB = 0").has(Ratios, "", "MA = MB", "AB = 2 * MA", "AB = 2 * MB").has(Lengths, "", "AB = 2MA", "AB = 2MB").
			by("{M} is the midpoint of {AB}", "01")

	Division = define("segments divided alike", "ABCDEF", 1.5).
			has(Angles, "", "ABC = 0", "DEF = 0").has(Ratios, "", "AB / BC = DE / EF", "AB / AC = DE / DF", "BC / AC = EF / DF").
			byIf(dividedAlike, "012", Ordered, "ABC DEF").byIf(dividedAlike, "013", Ordered, "BAC EDF").
			byIf(dividedAlike, "014", Ordered, "ACB DFE")

	Intercept = define("intercept theorem", "ABCDE", 1.2).proper("BAD").
			has(Angles, "", "BAC = 0", "DAE = 0", "BDCE = 0").
			has(Ratios, "", "AB / AC = AD / AE", "AB / BC = AD / DE", "AC / BC = AE / DE", "BD / CE = AB / AC", "BD / CE = AD / AE").
			by("intercept theorem", "012").byIf(interceptConverse, "013", Ordered, "BAC DAE").
			byIf(interceptConverse, "014", Ordered, "ABC ADE").byIf(interceptConverse, "015", Ordered, "ACB AED")

	Parallels = define("three parallels", "ABCDEF", 1.5).proper("BAD").
			has(Angles, "", "ABC = 0", "DEF = 0", "ADBE = 0", "BECF = 0", "ADCF = 0").
			has(Ratios, "", "AB / BC = DE / EF", "AB / AC = DE / DF", "BC / AC = EF / DF").
			by("parallels cut equal ratios", "0123").only(5, 6, 7).byIf(interceptConverse, "0125 0135 0145", Ordered, "ABC DEF")

	Menelaus = define("Menelaus's theorem", "ABCDEF", 2.5).proper("ABC").
			has(Angles, "", "BDC = 0", "CEA = 0", "AFB = 0", "DEF = 0").has(Ratios, "", "BD / DC * CE / EA = FB / AF").
			by("Menelaus's theorem for triangle {ABC} and line {DE}", "0123").
			byIf("converse of Menelaus's theorem for triangle {ABC}", "0124", Ordered, "BDC CEA AFB")

	Ceva = define("Ceva's theorem", "ABCDEFP", 2).proper("ABC").
		has(Angles, "", "BDC = 0", "CEA = 0", "AFB = 0", "APD = 0", "BPE = 0", "CPF = 0").
		has(Ratios, "", "BD / DC * CE / EA = FB / AF").by("Ceva's theorem for triangle {ABC} and point {P}", "012345").
		byIf("converse of Ceva's theorem for triangle {ABC}", "012346 012356 012456", Ordered, "BDDC CEA AFB")
)

const (
	dividedAlike      = "{A}, {B}, {C} and {D}, {E}, {F} divide their lines alike"
	interceptConverse = "converse of the intercept theorem"
)

// The rules about triangles and quadrilaterals.
var (
	Isosceles = define("isosceles triangle", "OAB", 0.7).plain().proper("OAB").
			has(Ratios, "", "OA = OB").has(Angles, "", "OAB = ABO").
			by("base angles of an isosceles triangle", "0").by("equal base angles in triangle {OAB}", "1")

	Equilateral = define("equilateral triangle", "ABC", 0.7).plain().proper("ABC").
			has(Ratios, "", "AB = AC", "BA = BC", "CA = CB").has(Angles, "", "BAC = 60", "CBA = 60", "ACB = 60").
			by("triangle {ABC} is equilateral", "34 35 45").
			byIf("triangle {ABC} is equilateral", "01 02 12 03 14 25", Turning, "BAC")

	Similar       = similar("DEF", "EFD", "FDE")
	Mirrored      = similar("FED", "DFE", "EDF")
	Congruent     = congruent("DEF", "EFD", "FDE")
	Reflected     = congruent("FED", "DFE", "EDF")
	RightSimilar  = rightAngled("EFD", "FDE")
	RightMirrored = rightAngled("DFE", "EDF")

	Midline = define("midline", "ABCMN", 0.8).proper("ABC").
		has(Angles, "", "AMB = 0", "ANC = 0").has(Ratios, "", "MA = MB", "NA = NC").
		has(Angles, "", "MNBC = 0").has(Ratios, "", "BC = 2 * MN").
		by("{MN} is a midline of triangle {ABC}", "0123").by("converse of the midline theorem in triangle {ABC}", "0124 0134")

	Parallelogram = define("parallelogram", "ABCD", 0.9).proper("ABC").
			has(Angles, "", "ABDC = 0", "ADBC = 0").has(Ratios, "", "AB = DC", "AD = BC").
			by("{ABCD} is a parallelogram", "01").byIf("{ABCD} is a parallelogram", "02", Ordered, "ABDC").
			byIf("{ABCD} is a parallelogram", "13", Ordered, "ADBC").byIf("{ABCD} is a parallelogram", "23", Turning, "ABC CDA")

	Diagonals = define("diagonals of a parallelogram", "ABCDM", 0.9).proper("ABC").apart("BD").
			has(Angles, "", "AMC = 0", "BMD = 0").has(Ratios, "", "MA = MC", "MB = MD").
			has(Angles, "", "ABDC = 0", "ADBC = 0").has(Ratios, "", "AB = DC", "AD = BC").
			by("the diagonals of {ABCD} bisect each other, so it is a parallelogram", "0123").
			by("the diagonals of the parallelogram {ABCD} bisect each other", "0145 0245 1345")

	Kite = define("perpendicular bisector", "PQAB", 0.9).plain().apart("PQ AB").
		has(Ratios, "", "PA = PB", "QA = QB").has(Angles, "", "PQAB = 90", "APQ = QPB", "AQP = PQB", "PAQ = QBP").
		by("{PQ} is the perpendicular bisector of {AB}", "01 02 12").
		byIf("the bisector {PQ} of the isosceles triangle {PAB} is its axis", "03", Crossing, "PQAB").
		byIf("the bisector {PQ} of the isosceles triangle {QAB} is its axis", "14", Crossing, "PQAB")

	Orthocentre = define("orthocentre", "ABCH", 1).proper("ABC").
			has(Angles, "", "AHBC = 90", "BHCA = 90", "CHAB = 90").by("{H} is the orthocentre of triangle {ABC}", "01 02 12")

	Incentre = define("three bisectors", "ABCI", 1).proper("ABC AIB BIC CIA").
			has(Angles, "", "BAI = IAC", "CBI = IBA", "ACI = ICB", "BIC = 90 + BAI", "CIA = 90 + CBI", "AIB = 90 + ACI").
			by("the bisectors of triangle {ABC} meet in {I}", "01 02 12")

	TwoBisectors = define("inner and outer bisector", "ABCDE", 0.8).proper("BAC DAE").
			has(Angles, "", "BAD = DAC", "BAE = EAC", "DAE = 90").
			by("the two bisectors of an angle are perpendicular", "01").by("the perpendicular to a bisector is the other bisector", "02 12")

	Bisector = define("angle bisector theorem", "ABCD", 1.2).proper("ABC").
			has(Angles, "", "BDC = 0", "BAD = DAC").has(Ratios, "", "DB / DC = AB / AC").
			by("angle bisector theorem in triangle {ABC}", "01").by("converse of the angle bisector theorem in triangle {ABC}", "02")

	Pythagoras = define("Pythagoras's theorem", "ABC", 1.5).
			has(Angles, "", "ACB = 90").has(Squares, "", "AB = AC + BC").
			by("Pythagoras's theorem in triangle {ABC}", "0").by("converse of Pythagoras's theorem", "1")

	Orthodiagonal = define("perpendicular lines", "ABCD", 2.5).
			has(Angles, "", "ABCD = 90").has(Squares, "", "AC - AD = BC - BD").
			by("Pythagoras's theorem at the crossing of {AB} ⊥ {CD}", "0").by("equal differences of squares make lines perpendicular", "1")

	Median = define("length of a median", "MABC", 2.5).apart("AB").
		has(Angles, "", "AMB = 0").has(Ratios, "", "MA = MB").has(Squares, "", "4CM = 2CA + 2CB - AB").
		by("length of the median {CM} of triangle {ABC}", "01")
)

// The rules about circles.
var (
	Concyclic = define("inscribed angles", "ABCD", 1).headed(OnCircle).proper("ABC").
			has(Angles, "inscribed angles in circle {ABCD}", "ACB = ADB", "ABC = ADC", "BAC = BDC").
			by("converse of the inscribed angle theorem", "0 1 2")

	Circle = define("points of a circle", "OABCD", 0.4).proper("ABC").
		has(Ratios, "radii", "OA = OB", "OA = OC", "OA = OD").has(Angles, "", "ACB = ADB", "ABC = ADC", "BAC = BDC").
		by("{A}, {B}, {C}, {D} are equally far from {O}", "012").only(3, 4, 5).
		by("{O} is the centre of circle {ABCD}", "013 023 123").only(0, 1, 2)

	Centre = define("central angle", "OABC", 1).proper("ABC").
		has(Ratios, "", "OA = OB", "OB = OC", "OA = OC").
		has(Angles, "", "OAB = 90 - BCA", "OBC = 90 - CAB", "OCA = 90 - ABC", "OBA = 90 - ACB", "OCB = 90 - BAC", "OAC = 90 - CBA").
		has(Angles, "", "AOB = 2ACB", "BOC = 2BAC", "COA = 2CBA").
		by("central angle theorem in circle {ABC} with centre {O}", "01 02 12").only(3, 4, 5, 6, 7, 8, 9, 10, 11).
		by("converse of the central angle theorem", "03 06 14 17 25 28").only(0, 1, 2)

	Thales = define("Thales's theorem", "OABC", 0.7).proper("ABC").
		has(Angles, "", "AOB = 0").has(Ratios, "", "OA = OB", "OC = OA", "OC = OB").has(Angles, "", "ACB = 90").
		by("Thales's theorem, with diameter {AB}", "012").only(4).by("the midpoint of a hypotenuse is the circumcentre", "014").
		by("a right angle stands on a diameter", "124")

	TangentChord = define("tangent and chord", "OTABX", 0.8).proper("TAB").
			has(Ratios, "", "OT = OA", "OT = OB").has(Angles, "", "OTX = 90", "XTA = TBA", "XTB = TAB").
			by("angle between the tangent {TX} and a chord", "012").by("converse of the tangent-chord theorem", "013 014")

	Tangents = define("two tangents", "POAB", 0.8).plain().proper("PAO").apart("AB").
			has(Angles, "", "OAP = 90", "OBP = 90").has(Ratios, "", "OA = OB", "PA = PB").
			has(Angles, "", "APO = OPB", "AOP = POB", "POAB = 90").
			by("{PA} and {PB} are the tangents from {P} to a circle about {O}", "012").
			by("a point of a bisector is as far from one arm as from the other", "014")

	Chords = define("parallel chords", "ABCD", 1.2).proper("ABC").
		has(Angles, "", "ACB = ADB", "ABCD = 0").has(Ratios, "", "AD = BC", "AC = BD").
		by("parallel chords cut off equal chords", "01").
		byIf("equal chords lie between parallel chords", "02", Crossing, "ACBD").
		byIf("equal chords lie between parallel chords", "03", Crossing, "ADBC")

	ArcMidpoint = define("midpoint of an arc", "ABCM", 1.2).proper("ABC").uneven("ABAC").
			has(Angles, "", "BAM = MAC").has(Ratios, "", "MB = MC").has(Angles, "", "ACB = AMB", "ABC = AMC", "BAC = BMC").
			by("in triangle {ABC} the bisector at {A} meets the perpendicular bisector of {BC} on the circumcircle", "01").
			by("equal inscribed angles stand on equal chords", "02").only(1)

	Power = define("power of a point", "PABCD", 1).proper("APC").apart("AB CD").
		has(Angles, "", "APB = 0", "CPD = 0", "ACB = ADB", "ABC = ADC", "BAC = BDC").has(Ratios, "", "PA * PB = PC * PD").
		by("power of the point {P}", "012 013 014").only(5).byIf("converse of the power of the point {P}", "015", Ordered, "APB CPD")
)

// similar takes the angles of the second triangle that equal those at B, C and A.
func similar(b, c, a string) *Rule {
	return define("similar triangles", "ABCDEF", 2.2).headed(Alike).plain().proper("ABC DEF").
		has(Angles, "△{ABC} ∼ △{DEF}", "ABC = "+b, "BCA = "+c, "CAB = "+a).
		has(Ratios, "△{ABC} ∼ △{DEF}", "BA / BC = ED / EF", "CB / CA = FE / FD", "AC / AB = DF / DE").
		by("two equal angles (AA)", "01 02 12").
		byIf("an equal angle between proportional sides (SAS)", "03 14 25", Turning, "ABC "+b).
		byIf("proportional sides (SSS)", "34 35 45", Turning, "ABC "+b)
}

func congruent(b, c, a string) *Rule {
	return define("congruent triangles", "ABCDEF", 1.6).headed(Identical).plain().proper("ABC DEF").
		has(Angles, "△{ABC} ≅ △{DEF}", "ABC = "+b, "BCA = "+c, "CAB = "+a).
		has(Ratios, "△{ABC} ≅ △{DEF}", "AC = DF", "AB = DE", "BC = EF").
		by("two angles and the side between them (ASA)", "015 024 123").
		by("two angles and a side (AAS)", "013 014 023 025 124 125").
		byIf("two sides and the angle between them (SAS)", "045 135 234", Turning, "ABC "+b).
		byIf("three sides (SSS)", "345", Turning, "ABC "+b)
}

// rightAngled takes the angles of the second triangle that equal those at C and A.
func rightAngled(c, a string) *Rule {
	return define("similar right triangles", "ABCDEF", 2.2).headed(Alike).plain().proper("ABC DEF").
		has(Angles, "△{ABC} ∼ △{DEF}", "ABC = 90", "DEF = 90", "BCA = "+c, "CAB = "+a).
		has(Ratios, "△{ABC} ∼ △{DEF}", "BA / BC = ED / EF", "CB / CA = FE / FD", "AC / AB = DF / DE").
		byIf("right triangles with proportional hypotenuse and leg", "015 016", Turning, "BCA "+c)
}

// Proportion returns the rule that AB² : CD² = over : under reads the same in each table of lengths that can hold it.
func Proportion(over, under int64) *Rule {
	r := define("proportional lengths", "ABCD", 0.1).headed(Restated)
	add := func(table Table, left, right int64, constant *big.Rat) {
		terms := []Term{{left, Segment{0, 1}}, {-right, Segment{2, 3}}}
		r.Ways = append(r.Ways, Way{From: 1 << len(r.Rows)})
		r.Rows, r.Why = append(r.Rows, Row{table, terms, 1, constant}), append(r.Why, "")
	}
	add(Ratios, 1, 1, big.NewRat(over, under))
	add(Squares, under, over, nil)
	if p, q := int64(math.Sqrt(float64(over))), int64(math.Sqrt(float64(under))); p*p == over && q*q == under {
		add(Lengths, q, p, nil)
	}
	return r
}

// All lists the rules, with two proportions for all of those.
func All() []*Rule {
	return []*Rule{
		Collinear, Between, Midpoint, Division, Intercept, Parallels, Menelaus, Ceva, Isosceles, Equilateral, Similar, Mirrored,
		Congruent, Reflected, RightSimilar, RightMirrored, Midline, Parallelogram, Diagonals, Kite, Orthocentre, Incentre, Bisector,
		TwoBisectors, Pythagoras, Orthodiagonal, Median, Concyclic, Circle, Centre, Thales, TangentChord, Tangents, Chords, ArcMidpoint, Power,
		Proportion(9, 4), Proportion(2, 1),
	}
}
