package topic

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// examine has students work 1,020 exercises from their text. Honest work must be right, and a slip must be
// named unless it is too small to show. Another name will do in one case of 50: two slips can give one answer.
func examine(t *testing.T, topic *Topic, slips []Slip, work func(text string, slip Slip, seed uint64) written) {
	t.Helper()
	named, misnamed := map[Slip]int{}, map[Slip]int{}
	for seed := range uint64(1020) {
		task := drawnTask(t, topic, seed, int(1+seed%3), int(seed/3))
		text := task.Text(working.Book)
		honest := work(text, NoSlip, seed).handIn(task)
		if task.Judge(honest).Slip != NoSlip {
			t.Errorf("%s\nhonest work gives %v, and the key %s", text, honest, task.Answer(working.Book))
		}
		for _, slip := range slips {
			values := work(text, slip, seed).handIn(task)
			switch got := task.Judge(values).Slip; got {
			case slip:
				named[slip]++
			case NoSlip, Blank:
			case Unknown:
				if shows(task, values, honest) {
					t.Errorf("%s\n%s gives %v, which has no name", text, slip, values)
				}
			default:
				misnamed[slip]++
			}
		}
	}
	for _, slip := range slips {
		t.Logf("%s: named %d times, otherwise %d times", slip, named[slip], misnamed[slip])
		if named[slip] < 100 || 50*misnamed[slip] > named[slip] {
			t.Errorf("%s is named %d times, and taken for another slip %d times", slip, named[slip], misnamed[slip])
		}
	}
}

// shows reports whether a slip moves an answer clearly past its tolerance, though both answers are rounded.
func shows(task *Task, slipped, honest []float64) bool {
	for i, q := range task.Questions {
		if !q.IsOptional && q.Off(slipped[i], honest[i]) > 1.5*q.Tolerance {
			return true
		}
	}
	return false
}

func TestAStudentOfGreatCirclesIsMarkedFairly(t *testing.T) {
	slips := []Slip{Quadrant, RhumbForCircle, ContraryNames, Greenwich, LongWay, FinalReversed, WrongSide, CoLatitude, Hemisphere, MinutesAsDecimals}
	examine(t, GreatCircle, slips, func(text string, slip Slip, seed uint64) written {
		return oceanStudent{slip, seed%2 == 0}.work(text)
	})
}

func TestAStudentOfCompositeSailingIsMarkedFairly(t *testing.T) {
	slips := []Slip{Quadrant, RhumbForCircle, LimitIgnored, DLonAsMiles, ParallelFactor, ParallelOmitted, FinalReversed, WrongSide, MinutesAsDecimals}
	examine(t, Composite, slips, func(text string, slip Slip, _ uint64) written { return oceanStudent{slip: slip}.work(text) })
}

// typedRow reads "lat1=22S,lon1=116E".
func typedRow(text string) (givens Givens) {
	for pair := range strings.SplitSeq(text, ",") {
		column, value, _ := strings.Cut(pair, "=")
		givens = append(givens, Given{column, value})
	}
	return givens
}

// markTyped poses a teacher's row, and judges a student's.
func markTyped(t *testing.T, topic *Topic, solver *loxodrome.Solver, givens, answers string) (*Task, Verdict) {
	t.Helper()
	written := slices.DeleteFunc(slices.Clone(topic.Answers), func(a *Answer) bool { return typedRow(answers).Text(a.Key) == "" })
	task, err := topic.PoseFor(topic.Answers, written, typedRow(givens), solver)
	if err != nil {
		t.Fatalf("%s: %v", givens, err)
	}
	values := slices.Repeat([]float64{math.NaN()}, len(task.Questions))
	for _, answer := range typedRow(answers) {
		i := slices.IndexFunc(task.Questions, func(q Question) bool { return q.Key == answer.Column })
		if i < 0 {
			t.Fatalf("%s cannot be answered with %s", givens, answer.Column)
		}
		if values[i], err = task.Questions[i].Parse(answer.Text, notation.MarkOf(answer.Text)); err != nil {
			t.Fatal(err)
		}
	}
	return task, task.Judge(values)
}

// The circle from 0° 0° on 045° has its vertex in 45°N 90°E, 5,400 miles on. In 45°E its latitude is arctan(sin 45°).
func TestATeachersOwnGreatCircles(t *testing.T) {
	const indian, quarter = "lat1=22S,lon1=116E,lat2=20S,lon2=31E", "from=0N 0E,to=45N 90E"
	for _, c := range []struct {
		givens, answers string
		slip            Slip
		points, of      int
	}{
		{indian, "course=253.0,dist=4693.5", NoSlip, 2, 2},
		{indian, "course=287.0,dist=4693.5", Quadrant, 1, 2},
		{"from=0N 0E,to=44 30N 90E", "course=046,dist=5400", WholeDegree, 1, 2},
		{indian, "course=253.0", Incomplete, 1, 2},
		{indian + ",limit=40S", "course=253.0,dist=4693.5", NoSlip, 2, 2},
		{quarter, "course=045,dist=5400,final_course=090,vertex_lat=45N,vertex_lon=90E", NoSlip, 5, 5},
		{quarter, "course=045,dist=5400,final_course=270", FinalReversed, 2, 3},
		{quarter + ",ask=vertex_lat vertex_lon", "vertex_lat=45S,vertex_lon=90W", NoSlip, 2, 2},
		{quarter + ",ask=vertex_lat vertex_lon", "vertex_lat=45S,vertex_lon=90E", Hemisphere, 1, 2},
		{quarter + ",ask=vertex_lat vertex_lon,choose=north", "vertex_lat=45S,vertex_lon=90W", Unknown, 0, 2},
		{quarter + ",ask=vertex_lat vertex_lon,choose=south", "vertex_lat=45S,vertex_lon=90W", NoSlip, 2, 2},
		{quarter + ",ask=vertex_lat,course=044", "vertex_lat=46N", NoSlip, 1, 1},
		{"from=0N 0E,dlat=45N,dlon=90E", "course=045,dist=5400", NoSlip, 2, 2},
		{"from=0N 0E,course=045", "vertex_lat=45N,vertex_lon=90E", NoSlip, 2, 2},
		{"from=0N 0E,course=045,dist=5400", "lat2=45N,lon2=90E", NoSlip, 2, 2},
		{"from=0N 0E,course=045,dlon=45E", "lat2=35 15.9N,dist=3284.1", NoSlip, 2, 2},
		{"from=0N 0E,course=045,lon2=45E", "lat2=35 15.9N,dist=3284.1", NoSlip, 2, 2},
		{"from=10N 20W,to=40N 20W", "course=000,dist=1800", NoSlip, 2, 2},
		{"from=0N 20W,to=0N 50W", "course=270,dist=1800", NoSlip, 2, 2},
	} {
		if _, v := markTyped(t, GreatCircle, textbook, c.givens, c.answers); v.Slip != c.slip || v.Points != c.points || v.PointsOf != c.of {
			t.Errorf("%s with %s: %q, %d of %d, want %q, %d of %d", c.givens, c.answers, v.Slip, v.Points, v.PointsOf, c.slip, c.points, c.of)
		}
	}
}

func TestTheExactMethodAcceptsTheGeodesicBesideTheSphere(t *testing.T) {
	exact := loxodrome.New(mercator.WGS84(), loxodrome.Exact)
	const row = "from=0N 0E,to=0N 90E,ask=dist" // a quarter of the equator has 10,018,754 m
	for answer, want := range map[string]Slip{"dist=5400": NoSlip, "dist=5409.7": NoSlip, "dist=5405": Unknown} {
		if _, v := markTyped(t, GreatCircle, exact, row, answer); v.Slip != want {
			t.Errorf("%s: %q, want %q", answer, v.Slip, want)
		}
	}
}

func TestAFaultyRowSaysWhatIsWrong(t *testing.T) {
	for _, c := range []struct {
		topic        *Topic
		givens, want string
	}{
		{GreatCircle, "lat2=20S,lon2=31E", "the start is missing"},
		{GreatCircle, "from=22S 116E,dist=500", "needs an arrival position"},
		{GreatCircle, "from=22S 116E,to=22S 116E", "the same place"},
		{GreatCircle, "from=22S 116E,to=22N 64W", "antipodes"},
		{GreatCircle, "from=22S 116E,lat2=20E,lon2=31E", "lat2: "},
		{GreatCircle, "from=22S 116E,dlat=80S,dlon=5E", "beyond the pole"},
		{GreatCircle, "from=22S 116E,to=20S 31E,ask=reach_lon", "use course dist final_course vertex_lat vertex_lon"},
		{GreatCircle, "from=22S 116E,to=20S 31E,choose=east", "north or south"},
		{Composite, "from=22S 116E,to=20S 31E", "needs the limiting latitude"},
		{Composite, "from=22S 116E,to=20S 31E,limit=21S", "lies beyond the limiting latitude"},
		{Fix, "mark1=50N 5W,bearing1=040", "two or more marks"},
		{Fix, "mark=50N 5W,bearing=040;350,course=085", "both course and dist"},
		{Fix, "mark1=50N 5W,bearing1=040,mark2=50N 4W,bearing2=400", "bearing2: "},
	} {
		if _, err := c.topic.Pose(typedRow(c.givens), textbook); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %v, want %q in it", c.givens, err, c.want)
		}
	}
}

func TestASlipOnAnOceanPointsToItsStep(t *testing.T) {
	const circle, composite = "from=0N 0E,to=45N 90E", "from=30S 30E,to=30S 150E,limit=45S"
	for _, c := range []struct {
		givens, answers string
		tradition       working.Tradition
		want            string
	}{
		{circle, "course=135,dist=5400", working.Book, "Initial course"},
		{circle, "final_course=270", working.UK, "Final course = 180° − B"},
		{circle, "vertex_lat=45N,vertex_lon=90W", working.US, "λv"},
		{"from=0N 0E,course=030", "vertex_lat=30N", working.UK, "Lat V = 90° ~ PV"},
		{"from=0N 0E,course=030,dist=5400", "lat2=30N", working.DE, "φB"},
		{composite, "dist=5400", working.Book, "D = D₁ + Dp + D₂"},
		{composite, "dist=6031.7", working.Book, "Dp = Δλp·cos φv"},
	} {
		task, v := markTyped(t, GreatCircle, textbook, c.givens, c.answers)
		if v.Mistake == nil {
			t.Errorf("%s with %s is %q", c.givens, c.answers, v.Slip)
		} else if got := task.Working(c.tradition).Steps[v.Mistake.Step(c.tradition)].Formula; got != c.want {
			t.Errorf("%s with %s: %s is at %q, want %q", c.givens, c.answers, v.Slip, got, c.want)
		}
	}
}
