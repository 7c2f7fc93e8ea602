package topic

import (
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// prose is a question that is being written in a tradition. Its figures have no more decimals than they need.
type prose struct {
	tradition working.Tradition
	sentences []string
}

func (p *prose) add(sentence phrase.Phrase) {
	p.sentences = append(p.sentences, sentence.In(p.tradition.Language()))
}

func (p *prose) String() string { return strings.Join(p.sentences, " ") }

// ask adds the last sentence.
func (p *prose) ask(names ...phrase.Phrase) {
	list := names[len(names)-1]
	for i, name := range slices.Backward(names[:len(names)-1]) {
		if i == len(names)-2 {
			list = phrase.New("%s and the %s", name, list)
		} else {
			list = phrase.New("%s, the %s", name, list)
		}
	}
	p.add(phrase.New("Find the %s.", list))
}

// figure writes up to two decimals.
func (p *prose) figure(x float64) string {
	return p.tradition.Figures(notation.FormatPlain(math.Round(100*x) / 100))
}

func (p *prose) knots(x float64) string { return p.figure(x) + " kn" }

func (p *prose) miles(x float64) string { return p.figure(x) + " " + p.tradition.Names().Mile }

func (p *prose) position(at notation.Position) string {
	return p.tradition.Figures(notation.FormatPosition(at))
}

// direction writes 075°.
func (p *prose) direction(x float64) string { return p.figure(1000 + x)[1:] + "°" }

// course writes a direction with what it is reckoned by: 075° by compass, 075° psc, 075°(C), MgK 075°.
func (p *prose) course(q helm.Quantity, x float64) string {
	switch {
	case p.tradition == working.DE:
		return p.tradition.HelmSymbol(q) + " " + p.direction(x)
	case p.tradition != working.Book:
		return p.direction(x) + p.tradition.CourseMark(q)
	case q == helm.Compass:
		return p.direction(x) + " by compass"
	case q == helm.Gyro:
		return p.direction(x) + " by gyro"
	case q == helm.Magnetic:
		return p.direction(x) + " magnetic"
	}
	return p.direction(x) + " true"
}

// correction writes 2.5°W. Germans sign their corrections.
func (p *prose) correction(x float64) string {
	size := p.figure(math.Abs(x)) + "°"
	switch {
	case x == 0:
		return size
	case p.tradition == working.DE && x < 0:
		return "−" + size
	case p.tradition == working.DE:
		return "+" + size
	case x < 0:
		return size + "W"
	}
	return size + "E"
}

// windPoints are the sixteen points of the compass.
var windPoints = strings.Fields("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW")

const degreesInWindPoint = 22.5

// wind names a wind by its point, if it lies on one.
func (p *prose) wind(from float64) string {
	if math.Mod(from, degreesInWindPoint) == 0 {
		return windPoints[int(from/degreesInWindPoint)%len(windPoints)]
	}
	return p.direction(from)
}

// leeway tells the leeway by its wind or, without one, by its side.
func (p *prose) leeway(given *helm.Values) {
	leeway := given[helm.Leeway].X
	size := p.figure(math.Abs(leeway)) + "°"
	switch {
	case given.Has(helm.Wind, helm.Leeway):
		p.add(phrase.New("The wind is %s, and causes %s of leeway.", p.wind(given[helm.Wind].X), size))
	case given.Has(helm.Wind):
		p.add(phrase.New("The wind is %s.", p.wind(given[helm.Wind].X)))
	case leeway < 0:
		p.add(phrase.New("The leeway is %s to port.", size))
	case given.Has(helm.Leeway):
		p.add(phrase.New("The leeway is %s to starboard.", size))
	}
}

// corrections tells those of variation, deviation and gyro error that are given.
func (p *prose) corrections(given *helm.Values) {
	variation, deviation := p.correction(given[helm.Variation].X), p.correction(given[helm.Deviation].X)
	switch {
	case given.Has(helm.Variation, helm.Deviation):
		p.add(phrase.New("The variation is %s and the deviation %s.", variation, deviation))
	case given.Has(helm.Variation):
		p.add(phrase.New("The variation is %s.", variation))
	case given.Has(helm.Deviation):
		p.add(phrase.New("The deviation is %s.", deviation))
	}
	if given.Has(helm.GyroError) {
		p.add(phrase.New("The gyro error is %s.", p.gyroError(given[helm.GyroError].X)))
	}
}

// gyroError is high or low in Britain.
func (p *prose) gyroError(x float64) string {
	switch {
	case p.tradition != working.UK || x == 0:
		return p.correction(x)
	case x < 0:
		return p.figure(-x) + "° high"
	}
	return p.figure(x) + "° low"
}

// current tells those of set and drift that are given.
func (p *prose) current(given *helm.Values) {
	set, drift := p.direction(given[helm.Set].X)+p.tradition.CourseMark(helm.Track), p.knots(given[helm.Drift].X)
	switch {
	case given.Has(helm.Set, helm.Drift):
		p.add(phrase.New("The current sets %s at %s.", set, drift))
	case given.Has(helm.Set):
		p.add(phrase.New("The current sets %s.", set))
	case given.Has(helm.Drift):
		p.add(phrase.New("The current runs at %s.", drift))
	}
}
