package gclc

import (
	"regexp"
	"strings"
)

// A signature has a letter for each argument of a command that is not translated:
//
//	P, L, N, ?  a label that the command assigns, of that kind
//	x           a label or a number that it reads
//	2           two points, or one line or circle
//	t           text in braces
//	w           any word, or text in braces
//	o           a label or a number, which may be left out
//	*           any number of those, and of texts in braces
//	+           a word; the command assigns labels that begin with it
type signature = string

// signatures is never written to. Its commands only draw, or compute with the coordinates of the drawing, which are no
// part of a theorem.
var signatures = table(map[signature]string{
	"": "double normal ang_drawsystem ang_drawsystem0 ang_drawsystem1 ang_drawsystem_a ang_drawsystem0_a ang_drawsystem1_a",
	"x": "drawpoint fontsize circleprecision bezierprecision linethickness dash dmc mcr mcp ang_unit ang_drawconic " +
		"ang_drawdashconic ang_conicprecision conicprecision ang3d_unit layer hide_layer hide_layers_from hide_layers_to " +
		"prooflevel prooflimit prover_timeout",
	"xx": "drawsegment drawdashsegment drawvector fillrectangle dim ang_origin ang_scale animation_frames",
	"2":  "drawline drawdashline drawcircle drawdashcircle fillcircle ang_drawline ang_drawdashline",
	"xxx": "drawarrow drawarc drawdasharc drawarc_p drawdasharc_p drawellipse drawdashellipse drawbezier3 drawdashbezier3 " +
		"drawpolygon filltriangle fillellipse fillarc fillarc0 color background arrowstyle ang3d_scale",
	"xxxx": "drawellipsearc drawdashellipsearc drawellipsearc1 drawdashellipsearc1 drawbezier4 drawdashbezier4 area dashstyle " +
		"ang_picture ang3d_picture ang3d_origin trace",
	"xxxxx":   "drawellipsearc2 drawdashellipsearc2",
	"xxxx*":   "fillellipsearc fillellipsearc0",
	"xx*":     "ang_drawsystem_p ang3d_drawsystem_p ang_drawline_p ang3d_drawline_p ang3d_axes_drawing_range",
	"t":       "export_to_latex export_to_simple_latex export_to_pstricks export_to_tikz export_to_eps export_to_svg ang_plot_data",
	"w":       "theorem_name",
	"Ntt*":    "ang_draw_parametric_curve ang3d_draw_parametric_curve",
	"NNttt":   "ang3d_draw_parametric_surface",
	"+*":      "drawtree drawgraph_a drawgraph_b array",
	"Nx":      "getx gety ang_getx ang_gety ang3d_getx ang3d_gety ang3d_getz",
	"Nxxx":    "angle angle_o",
	"Pxxx":    "turtle",
	"Pxxxx":   "rotateonellipse",
	"Pxxoo":   "ang_point",
	"Pxxxooo": "ang3d_point",
	"Lxxx":    "ang_line",
	"Lxx":     "ang_tangent",
	"PPxx":    "ang_intersec2",
	"?xxxxxx": "ang_conic",
})

func table(byForm map[signature]string) map[string]signature {
	all := map[string]signature{}
	for form, names := range byForm {
		for name := range strings.FieldsSeq(names) {
			all[name] = form
		}
	}
	return all
}

// labelling matches the commands that write beside a point, on any of its sides.
var labelling = regexp.MustCompile(`^(cmark|mark|printat|printvalueat)(?:_(?:[lr][tb]?|[tb]))?$`)

// drawing matches the further commands of the families that assign nothing. Their arguments end before any word that is
// neither a number nor a label in use, so that they hide no command.
var drawing = regexp.MustCompile(`^((ang_|ang3d_)?draw|fill|export_to_|prover_)[a-z0-9_]+$`)

func signatureOf(name string) (signature, bool) {
	if m := labelling.FindStringSubmatch(name); m != nil {
		return map[string]signature{"cmark": "x", "mark": "x", "printat": "xt", "printvalueat": "xx"}[m[1]], true
	}
	if form, ok := signatures[name]; ok {
		return form, true
	}
	return "*", drawing.MatchString(name)
}

// special lists the commands that have a form of their own.
var special = []string{"prove", "expression", "while", "if_then_else", "procedure", "call", "include"}
