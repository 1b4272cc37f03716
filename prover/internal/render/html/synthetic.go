package html

import (
	_ "embed" // for the template
	"encoding/json"
	"html/template"
	"strings"
	"sync"

	"github.com/geoprove/geoprove/prover"
	"github.com/geoprove/geoprove/prover/internal/proof"
	"github.com/geoprove/geoprove/prover/internal/render/prose"
)

//go:embed synthetic.html
var syntheticSource string

var syntheticTemplate = sync.OnceValue(func() *template.Template {
	functions := template.FuncMap{"objects": objects, "join": strings.Join}
	return template.Must(template.New("synthetic").Funcs(functions).Parse(syntheticSource))
})

// Proofs returns the synthetic proof of a result if one was recorded, and the sections of its explanation that are not the text of
// that proof.
func Proofs(r prover.Result) (*proof.Synthetic, []prover.Section) {
	if r.Proof() == nil || r.Proof().Synthetic == nil {
		return nil, r.Explanation
	}
	return r.Proof().Synthetic, r.Explanation[min(1, len(r.Explanation)):]
}

// Synthetic returns the HTML of a recorded synthetic proof, or nothing. Each part names its objects for the script's Spotlight.
func Synthetic(r prover.Result) (template.HTML, error) {
	s, _ := Proofs(r)
	if s == nil {
		return "", nil
	}
	var out strings.Builder
	err := syntheticTemplate().Execute(&out, prose.LayOut(s))
	return template.HTML(out.String()), err
}

var shapeNames = map[proof.Shape]string{
	proof.PointShape: "point", proof.SegmentShape: "segment", proof.LineShape: "line", proof.CircleShape: "circle",
	proof.AngleShape: "angle", proof.PolygonShape: "polygon",
}

// objects returns JSON with a list for each object: its shape, and then its points.
func objects(all []proof.Object) (string, error) {
	lists := make([][]string, len(all))
	for i, o := range all {
		lists[i] = append([]string{shapeNames[o.Shape]}, o.Points...)
	}
	text, err := json.Marshal(lists)
	return string(text), err
}
