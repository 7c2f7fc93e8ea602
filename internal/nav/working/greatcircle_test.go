package working_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
)

var trigonometric = regexp.MustCompile(`(sin|cos|tan|cot) \(?(-?[\d.]+)°`)

// calculate does what a student's calculator does with a step's figures.
func calculate(figures string) float64 {
	figures = regexp.MustCompile(`\((-[\d.]+°)\)`).ReplaceAllString(strings.NewReplacer(",", ".", "×", "*", "−", "-").Replace(figures), "$1")
	figures = trigonometric.ReplaceAllStringFunc(figures, func(call string) string {
		m := trigonometric.FindStringSubmatch(call)
		sin, cos := math.Sincos(reference.Must(strconv.ParseFloat(m[2], 64)) * math.Pi / 180)
		value := map[string]float64{"sin": sin, "cos": cos, "tan": sin / cos, "cot": cos / sin}[m[1]]
		return "(0+" + strconv.FormatFloat(max(value, 0), 'g', -1, 64) + "-" + strconv.FormatFloat(max(-value, 0), 'g', -1, 64) + ")"
	})
	return evaluate(reference.Must(parser.ParseExpr(figures)))
}

func evaluate(e ast.Expr) float64 {
	switch e := e.(type) {
	case *ast.ParenExpr:
		return evaluate(e.X)
	case *ast.BinaryExpr:
		x, y := evaluate(e.X), evaluate(e.Y)
		return map[token.Token]float64{token.ADD: x + y, token.SUB: x - y, token.MUL: x * y, token.QUO: x / y}[e.Op]
	}
	return reference.Must(strconv.ParseFloat(e.(*ast.BasicLit).Value, 64))
}

func TestTheFiguresOfASphericalFormulaGiveItsResult(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	within := func(size float64) loxodrome.Degrees { return loxodrome.Degrees(size * (2*random.Float64() - 1)) }
	solver := loxodrome.New(nil, loxodrome.Table)
	checked, composites := 0, 0
	for i := range 200 {
		p := sailing.GreatCircle{Problem: loxodrome.Problem{
			Given: loxodrome.GivenArrival, From: loxodrome.Position{Lat: within(60), Lon: within(180)}, To: loxodrome.Position{Lat: within(60), Lon: within(180)},
		}}
		if limit := loxodrome.Degrees(math.Copysign(61, float64(p.From.Lat))); i%2 == 0 {
			p.Limit = &limit
		}
		track := reference.Must(p.Solve(solver))
		if track.Composite != nil {
			composites++
		}
		given := []loxodrome.Given{loxodrome.GivenArrival, loxodrome.GivenCourseDistance, loxodrome.GivenDLonCourse}[i%3]
		for tradition := range working.DE + 1 {
			for _, step := range working.OfGreatCircle(given, track, tradition).Steps {
				if !trigonometric.MatchString(strings.ReplaceAll(step.Figures, ",", ".")) || strings.Contains(step.Figures, "′") {
					continue
				}
				checked++
				want := reference.Must(strconv.ParseFloat(strings.ReplaceAll(step.Result, ",", "."), 64))
				if got := calculate(step.Figures); !(math.Abs(got-want) < 1e-4) {
					t.Errorf("%s: %s, but the figures give %v", tradition, step, got)
				}
			}
		}
	}
	if checked < 4000 || composites < 5 {
		t.Errorf("only %d steps and %d composite tracks are checked", checked, composites)
	}
}
