package topic

import "github.com/kurs-nav/kurs/internal/text/phrase"

// Slip is why an answer is not right.
type Slip string

// NoSlip is the verdict on a right answer.
const NoSlip Slip = ""

// The slips that are found by working the problem again.
const (
	Quadrant          Slip = "quadrant"
	DLatForParts      Slip = "dlat-for-parts"
	PartsForDLat      Slip = "parts-for-dlat"
	TangentInverted   Slip = "tangent-inverted"
	Equator           Slip = "equator"
	LongWay           Slip = "long-way"
	Greenwich         Slip = "greenwich"
	SineForCosine     Slip = "sine-for-cosine"
	MinutesAsDecimals Slip = "minutes-as-decimals"
	OtherEarth        Slip = "other-earth"
	OtherMethod       Slip = "other-method"

	Hemisphere          Slip = "hemisphere"
	CosineForSecant     Slip = "cosine-for-secant"
	WholeDegree         Slip = "whole-degree"
	GreatCircleForRhumb Slip = "great-circle"
)

// The other verdicts.
const (
	MissingSolution Slip = "missing-solution"
	FalseSolution   Slip = "false-solution"
	Incomplete      Slip = "incomplete"
	Unknown         Slip = "unknown"
	Blank           Slip = "blank"
	Unreadable      Slip = "unreadable"
	FaultyProblem   Slip = "faulty-problem"
)

// descriptions have in words the slips that belong to no one topic.
var descriptions = map[Slip]Description{
	Quadrant: {
		phrase.New("wrong quadrant"),
		phrase.New("The angle is right but the quadrant is not: name the course after Δφ and Δλ, and sketch it."),
	},
	DLatForParts: {
		phrase.New("Δφ for ΔM"),
		phrase.New("The chart's stretching is left out: tan {C} is Δλ over ΔM, not over Δφ, and a minute of longitude is less than a mile."),
	},
	PartsForDLat: {
		phrase.New("ΔM for Δφ"),
		phrase.New("ΔM stands where Δφ belongs: the distance is Δφ·sec {C}, as only minutes of latitude are miles."),
	},
	TangentInverted: {
		phrase.New("tangent inverted"),
		phrase.New("The tangent is upside down: the course is counted from the meridian, so tan {C} = Δλ/ΔM."),
	},
	Equator: {
		phrase.New("equator overlooked"),
		phrase.New("The two ends lie on opposite sides of the equator: add their latitudes and their parts, do not subtract them."),
	},
	LongWay: {
		phrase.New("long way round"),
		phrase.New("This goes the long way round: take a longitude or a Δλ over 180° from 360°, and change its name."),
	},
	Greenwich: {
		phrase.New("Greenwich overlooked"),
		phrase.New("The longitudes have different names: add them for Δλ, and change the name on passing Greenwich."),
	},
	SineForCosine: {
		phrase.New("sine for cosine"),
		phrase.New("Sine and cosine are exchanged: Δφ = {D}·cos {C}."),
	},
	MinutesAsDecimals: {
		phrase.New("minutes as decimals"),
		phrase.New("Minutes and decimals of a degree are mixed up: 30′ is 0.5°, not 0.30°."),
	},
	OtherEarth: {
		phrase.New("another earth"),
		phrase.New("The answer fits another figure of the Earth, or on a short leg the middle latitude: use the parts of the earth that is named."),
	},
	OtherMethod: {
		phrase.New("another method"),
		phrase.New("The answer is right for another method: use the one that is named."),
	},
	Hemisphere: {
		phrase.New("wrong hemisphere"),
		phrase.New("The figures are right, but N, S, E or W is wrong or missing: name every latitude and longitude."),
	},
	CosineForSecant: {
		phrase.New("cosine for secant"),
		phrase.New("Cosine and secant are exchanged: the secant is 1 over the cosine, and the distance is never less than Δφ."),
	},
	WholeDegree: {
		phrase.New("whole degree"),
		phrase.New("The course is rounded to the whole degree: give it to a tenth, and work on with all its figures."),
	},
	GreatCircleForRhumb: {
		phrase.New("great circle for rhumb line"),
		phrase.New("This is the great circle, but the rhumb line is asked for: one course all the way."),
	},
	FalseSolution: {
		phrase.New("false solution"),
		phrase.New("One solution is right, but another does not fit what is given: check each against the question."),
	},
	MissingSolution: {
		phrase.New("solution missing"),
		phrase.New("Right so far, but there is another solution: look on the other side too."),
	},
	Incomplete: {
		phrase.New("incomplete"),
		phrase.New("Right so far, but part of the answer is missing."),
	},
	Unknown: {
		phrase.New("no known slip"),
		phrase.New("No known slip gives this answer: compare the working step by step."),
	},
	Blank: {
		phrase.New("no answer"),
		phrase.New("No answer is given."),
	},
	Unreadable: {
		phrase.New("unreadable"),
		phrase.New("The answer cannot be read."),
	},
	FaultyProblem: {
		phrase.New("faulty problem"),
		phrase.New("The problem itself is faulty, so the row is not marked."),
	},
}
