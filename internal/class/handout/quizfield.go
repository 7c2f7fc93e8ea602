package handout

import (
	"math"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/print/moodle"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// answerWeight is what one answer counts in a quiz. Moodle's weights are whole numbers,
// and an answer that takes several fields shares it among them.
const answerWeight = 4

// field is one answer of a quiz, with all that counts as right.
type field struct {
	ask
	right float64
	spans []marking.Span
	zone  *time.Location
	// isLeeway says that a correction is named by the ship's side, and not east or west.
	isLeeway bool
}

func fieldOf(label string, q topic.Question) field {
	f := field{ask: ask{label, q.Kind, q.Decimals}, right: q.Right, zone: q.Zone, isLeeway: q.Key == helm.Leeway.String()}
	for _, right := range append([]float64{q.Right}, q.AlsoRight...) {
		f.spans = append(f.spans, marking.Span{Lo: right - q.Tolerance, Hi: right + q.Tolerance})
	}
	return f
}

// inputs returns the boxes into which the answer is typed, each with its unit.
func (b *Bundle) inputs(f field) moodle.Markup {
	switch f.kind {
	case topic.Direction:
		return f.direction() + "°"
	case topic.Latitude:
		return f.coordinate("N", "S")
	case topic.Longitude:
		return f.coordinate("E", "W")
	case topic.Distance:
		return f.quantity() + moodle.Text(" "+b.Tradition.Names().Mile)
	case topic.Speed:
		return f.quantity() + " kn"
	case topic.Duration:
		return f.duration()
	case topic.Instant:
		return f.instant(b.language())
	case topic.Correction:
		return f.correction(b.language())
	default:
		return f.quantity()
	}
}

func exactly(x float64) moodle.Range { return moodle.Range{Lo: x, Hi: x} }

func (f field) quantity() moodle.Markup {
	ranges := []moodle.Range{exactly(math.Round(10*f.right) / 10)}
	for _, span := range f.spans {
		ranges = append(ranges, moodle.Range(span))
	}
	return moodle.Number(answerWeight, ranges...)
}

// correction asks for one signed number, since Moodle would mark a size and a name each alone.
func (f field) correction(l phrase.Language) moodle.Markup {
	signs := l.Say("a number with its sign: east +, west -")
	if f.isLeeway {
		signs = l.Say("a number with its sign: to starboard +, to port -")
	}
	return f.quantity() + moodle.Text("° ("+signs+")")
}

// direction accepts a span that reaches north on both sides of it.
func (f field) direction() moodle.Markup {
	scale := math.Pow10(f.decimals)
	ranges := []moodle.Range{exactly(degree.Wrap360(math.Round(scale*f.right) / scale))}
	for _, span := range f.spans {
		for _, turn := range [...]float64{0, -360, 360} {
			if lo, hi := max(span.Lo+turn, 0), min(span.Hi+turn, 360); lo <= hi {
				ranges = append(ranges, moodle.Range{Lo: lo, Hi: hi})
			}
		}
	}
	return moodle.Number(answerWeight, ranges...)
}

// boxes writes every accepted value as so many numbers, and returns what each box then accepts. The values
// are counted in steps, so many to the unit. Thus an answer near a whole degree or hour is right on either side of it.
func (f field) boxes(perUnit float64, split func(steps int) []float64) (boxes [][]moodle.Range) {
	const slack, widestStep = 1e-6, 1
	for _, number := range split(int(math.Round(f.right * perUnit))) {
		boxes = append(boxes, []moodle.Range{exactly(number)})
	}
	for _, span := range f.spans {
		first, last := int(math.Ceil(span.Lo*perUnit-slack)), int(math.Floor(span.Hi*perUnit+slack))
		for steps := first; steps <= last; steps++ {
			numbers := split(steps)
			for i, number := range numbers {
				open := &boxes[i][len(boxes[i])-1]
				isMinutes := i == len(numbers)-1
				if isMinutes && steps > first && number >= open.Lo-widestStep && number <= open.Hi+widestStep {
					open.Lo, open.Hi = min(open.Lo, number), max(open.Hi, number)
					continue
				}
				boxes[i] = append(boxes[i], exactly(number))
			}
		}
	}
	return boxes
}

// coordinate asks for degrees, minutes and the hemisphere.
func (f field) coordinate(positive, negative string) moodle.Markup {
	const perDegree = 600
	boxes := f.boxes(perDegree, func(tenths int) []float64 {
		signed := math.Remainder(float64(tenths), 360*perDegree)
		size := int(math.Abs(signed))
		return []float64{math.Copysign(1, signed), float64(size / perDegree), float64(size%perDegree) / 10}
	})
	hemisphere := moodle.Menu(1,
		moodle.Option{Text: positive, IsRight: slices.Contains(boxes[0], exactly(1))},
		moodle.Option{Text: negative, IsRight: slices.Contains(boxes[0], exactly(-1))})
	return moodle.Number(1, boxes[1]...) + "° " + moodle.Number(answerWeight-2, boxes[2]...) + "′ " + hemisphere
}

// duration asks for hours and minutes, and for days if there are any.
func (f field) duration() moodle.Markup {
	if f.right < 24 {
		boxes := f.boxes(60, func(minutes int) []float64 { return []float64{float64(minutes / 60), float64(minutes % 60)} })
		return moodle.Number(answerWeight/2, boxes[0]...) + " h " + moodle.Number(answerWeight/2, boxes[1]...) + " min"
	}
	boxes := f.boxes(60, func(minutes int) []float64 {
		return []float64{float64(minutes / 60 / 24), float64(minutes / 60 % 24), float64(minutes % 60)}
	})
	return moodle.Number(1, boxes[0]...) + " d " + moodle.Number(1, boxes[1]...) + " h " + moodle.Number(answerWeight-2, boxes[2]...) + " min"
}

// instant asks for the day, the month and the time of day.
func (f field) instant(l phrase.Language) (inputs moodle.Markup) {
	boxes := f.boxes(60, func(minutes int) []float64 {
		t := time.Unix(60*int64(minutes), 0).In(f.zone)
		return []float64{float64(t.Day()), float64(t.Month()), float64(t.Hour()), float64(t.Minute())}
	})
	for i, name := range [...]string{l.Say("day"), l.Say("month (1–12)"), l.Say("hour (0–23)"), l.Say("minute")} {
		inputs += moodle.Text(" "+name+" ") + moodle.Number(1, boxes[i]...)
	}
	return inputs
}
