package topic

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// The slips of composite sailing, beside those of the great circle.
const (
	LimitIgnored    Slip = "limit-ignored"
	DLonAsMiles     Slip = "dlon-as-miles"
	ParallelFactor  Slip = "parallel-factor"
	ParallelOmitted Slip = "parallel-omitted"
)

// Composite has the shortest track that keeps a limiting latitude.
var Composite = signed(&Topic{
	Key: "composite", Title: phrase.New("Composite sailing"),
	Columns: oceanColumns, Answers: plainAnswers(trackAnswers()),
	Draw: drawComposite, Pose: poseComposite,
	Slips: map[Slip]Description{
		LimitIgnored: {
			phrase.New("limit ignored"),
			phrase.New("This is the plain great circle, which passes the limit: sail two great circles that have their vertices on it."),
		},
		DLonAsMiles: {
			phrase.New("Δλ taken for miles"),
			phrase.New("Along the limit a minute of longitude is less than a mile: multiply Δλ by the cosine of the latitude."),
		},
		ParallelFactor: {
			phrase.New("wrong function on the parallel"),
			phrase.New("The run along the limit is Δλ times the cosine of the latitude, not its sine or its secant."),
		},
		ParallelOmitted: {
			phrase.New("parallel left out"),
			phrase.New("The distance has three parts: add the run along the limit to the two great circles."),
		},
	},
})

var (
	reachLonAnswer  = answerNamed("reach_lon", Longitude, phrase.New("Reach the limit"))
	leaveLonAnswer  = answerNamed("leave_lon", Longitude, phrase.New("Leave the limit"))
	toLimitAnswer   = answerNamed("dist_to_limit", Distance, phrase.New("To the limit"))
	onLimitAnswer   = answerNamed("dist_on_limit", Distance, phrase.New("Along the limit"))
	fromLimitAnswer = answerNamed("dist_from_limit", Distance, phrase.New("From the limit"))
)

var limitAnswers = []trackAnswer{
	{reachLonAnswer, phrase.New("longitude in which she reaches the limit"), trackVertexTolerance, working.StageToLimit},
	{leaveLonAnswer, phrase.New("longitude in which she leaves the limit"), trackVertexTolerance, working.StageFromLimit},
	{toLimitAnswer, phrase.New("distance to the limit"), trackDistTolerance, working.StageToLimit},
	{onLimitAnswer, phrase.New("distance along the limit"), trackDistTolerance, working.StageDistance},
	{fromLimitAnswer, phrase.New("distance from the limit to the arrival"), trackDistTolerance, working.StageFromLimit},
}

// compositeForms are the questions that take turns. Each level begins one further on.
var compositeForms = [][]*Answer{
	{initialCourseAnswer, trackDistAnswer},
	{trackDistAnswer, reachLonAnswer, leaveLonAnswer},
	{initialCourseAnswer, trackDistAnswer, finalCourseAnswer},
	{initialCourseAnswer, reachLonAnswer, onLimitAnswer},
}

func poseComposite(givens Givens, solver *loxodrome.Solver) (*Task, error) {
	if givens.Text("limit") == "" {
		return nil, phrase.New("composite sailing needs the limiting latitude, in a column limit")
	}
	return poseTrack(givens, solver)
}

func limitOutcome(c *sailing.Composite) outcome {
	return outcome{
		reachLonAnswer: float64(c.First.To.Lon), leaveLonAnswer: float64(c.Last.From.Lon),
		toLimitAnswer: float64(c.First.Distance), onLimitAnswer: float64(c.Parallel.Distance), fromLimitAnswer: float64(c.Last.Distance),
	}
}

// drawComposite sets a limit of whole degrees, and at level 3 of half degrees. From level 2 the track crosses Greenwich or 180°.
func drawComposite(dice Dice, _ *loxodrome.Solver, level, turn int) (Givens, bool) {
	arc := dice.oceanPassage(level)
	vertex, passed := arc.Vertex()
	lowest := int(max(size(arc.From.Lat)+3, size(arc.To.Lat)+3, 35)) + 1
	highest := int(min(size(vertex.Lat)-3, 58))
	if !passed || lowest > highest || !isOceanPassage(arc) || (arc.From.Lon*arc.To.Lon < 0) != (level > 1) {
		return nil, false
	}
	limit := loxodrome.Degrees(dice.Between(lowest, highest))
	if level == 3 {
		limit += loxodrome.Degrees(dice.Between(0, 1)) / 2
	}
	limit = loxodrome.Degrees(math.Copysign(float64(limit), float64(vertex.Lat)))
	ends := loxodrome.Problem{Given: loxodrome.GivenArrival, From: arc.From, To: arc.To}
	track, err := sailing.GreatCircle{Problem: ends, Limit: &limit}.Solve(onSphere)
	if err != nil || track.Composite == nil || !isWorthSetting(track) {
		return nil, false
	}
	rest := Givens{{"limit", asTyped(notation.FormatLat(limit))}, asking(compositeForms[(turn+level-1)%len(compositeForms)]...)}
	return slices.Concat(positionCells("1", arc.From), positionCells("2", arc.To), rest, dice.needlessSpeed(level, 12, 22)), true
}

// isWorthSetting reports whether the limit shows in the distance, and the track stays at sea.
func isWorthSetting(track sailing.Track) bool {
	c := track.Composite
	return track.Distance-track.Circle.Distance >= 5 &&
		arcIsAtSea(c.First) && arcIsAtSea(c.Last) && !voyage.TrackOf(onSphere, c.Parallel).MeetsAtlasLand()
}

func (o *oceanTrack) suspectComposite(task *Task) {
	c := o.track.Composite
	o.suspectGivens(task, LimitIgnored, nil, func(p *sailing.GreatCircle) { p.Limit = nil })

	arcs, minutes := float64(c.First.Distance+c.Last.Distance), 60*float64(size(c.Parallel.DLon))
	along := func(slip Slip, miles float64) {
		task.suspect(slip, o.stepOf(working.StageDistance, 1), outcome{onLimitAnswer: miles, trackDistAnswer: arcs + miles})
	}
	sin, cos := degree.Sincos(float64(size(*o.Limit)))
	along(DLonAsMiles, minutes)
	along(ParallelFactor, minutes*sin)
	along(ParallelFactor, minutes/cos)
	task.suspect(ParallelOmitted, o.stepOf(working.StageDistance, 0), outcome{trackDistAnswer: arcs})

	reach, leave := float64(o.From.Lon-c.First.DLon), float64(o.To.Lon+c.Last.DLon)
	task.suspect(WrongSide, o.stepOf(working.StageFromLimit, 0), outcome{leaveLonAnswer: leave})
	task.suspect(WrongSide, o.stepOf(working.StageToLimit, 0), outcome{reachLonAnswer: reach})
	task.suspect(WrongSide, o.stepOf(working.StageToLimit, 0), outcome{reachLonAnswer: reach, leaveLonAnswer: leave})
	task.suspect(Hemisphere, o.stepOf(working.StageToLimit, 0), outcome{reachLonAnswer: -float64(c.First.To.Lon)})
	task.suspect(Hemisphere, o.stepOf(working.StageFromLimit, 0), outcome{leaveLonAnswer: -float64(c.Last.From.Lon)})
}
