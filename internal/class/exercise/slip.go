package exercise

import "github.com/kurs-nav/kurs/internal/nav/working"

// Slip is why an answer is not right. The empty Slip is a right answer.
type Slip string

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
)

// The other verdicts.
const (
	MissingSolution Slip = "missing-solution"
	Incomplete      Slip = "incomplete"
	Unknown         Slip = "unknown"
	Blank           Slip = "blank"
	Unreadable      Slip = "unreadable"
	FaultyProblem   Slip = "faulty-problem"
)

var advice = map[Slip][2]string{
	Quadrant: {"The angle is right but the quadrant is not: name the course after Δφ and Δλ, and sketch it.",
		"Der Winkel stimmt, der Quadrant nicht: den Kurs nach Δφ und Δλ benennen und skizzieren."},
	DLatForParts: {"The chart's stretching is left out: tan C is Δλ over ΔM, not over Δφ, and a minute of longitude is less than a mile.",
		"Die Vergrößerung fehlt: tan α ist Δλ durch ΔΦ, nicht durch Δφ, und eine Längenminute ist kürzer als eine Seemeile."},
	PartsForDLat: {"ΔM stands where Δφ belongs: the distance is Δφ·sec C, as only minutes of latitude are miles.",
		"ΔΦ steht, wo Δφ hingehört: die Distanz ist Δφ·sec α, denn nur Breitenminuten sind Seemeilen."},
	TangentInverted: {"The tangent is upside down: the course is counted from the meridian, so tan C = Δλ/ΔM.",
		"Der Tangens steht kopf: der Kurs zählt vom Meridian, also ist tan α = Δλ/ΔΦ."},
	Equator: {"The two ends lie on opposite sides of the equator: add their latitudes and their parts, do not subtract them.",
		"Die Orte liegen beiderseits des Äquators: Breiten und vergrößerte Breiten addieren, nicht subtrahieren."},
	LongWay: {"This goes the long way round: take a longitude or a Δλ over 180° from 360°, and change its name.",
		"Das ist der lange Weg: eine Länge oder ein Δλ über 180° von 360° abziehen und umbenennen."},
	Greenwich: {"The longitudes have different names: add them for Δλ, and change the name on passing Greenwich.",
		"Die Längen sind ungleichnamig: für Δλ addieren, und jenseits von Greenwich umbenennen."},
	SineForCosine: {"Sine and cosine are exchanged: Δφ = D·cos C.", "Sinus und Kosinus sind vertauscht: Δφ = d·cos α."},
	MinutesAsDecimals: {"Minutes and decimals of a degree are mixed up: 30′ is 0.5°, not 0.30°.",
		"Minuten und Dezimalgrad sind verwechselt: 30′ sind 0,5°, nicht 0,30°."},
	OtherEarth: {"The answer fits another figure of the Earth, or on a short leg the middle latitude: use the parts of the earth that is named.",
		"Das Ergebnis passt zu einer anderen Erdfigur, auf kurzer Strecke auch zur Mittelbreite: die genannte Tafel verwenden."},
	OtherMethod: {"The answer is right for another method: use the one that is named.",
		"Das Ergebnis gehört zu einem anderen Verfahren: das genannte verwenden."},
	MissingSolution: {"Right so far, but there is another solution: look on the other side too.",
		"So weit richtig, aber es gibt eine weitere Lösung: auch die andere Seite prüfen."},
	Incomplete:    {"Right so far, but part of the answer is missing.", "So weit richtig, aber ein Teil der Antwort fehlt."},
	Unknown:       {"No known slip gives this answer: compare the working step by step.", "Kein bekannter Fehler führt hierher: Schritt für Schritt vergleichen."},
	Blank:         {"No answer is given.", "Keine Antwort."},
	Unreadable:    {"The answer cannot be read.", "Die Antwort ist nicht lesbar."},
	FaultyProblem: {"The problem itself is faulty, so the row is not marked.", "Die Aufgabe selbst ist fehlerhaft und wird nicht gewertet."},
}

var germanNames = map[Slip]string{
	Quadrant: "Quadrant", DLatForParts: "Δφ statt ΔΦ", PartsForDLat: "ΔΦ statt Δφ", TangentInverted: "Tangens umgekehrt",
	Equator: "Äquator", LongWay: "langer Weg", Greenwich: "Greenwich", SineForCosine: "Sinus statt Kosinus",
	MinutesAsDecimals: "Minuten dezimal", OtherEarth: "andere Erdfigur", OtherMethod: "anderes Verfahren",
	MissingSolution: "Lösung fehlt", Incomplete: "unvollständig", Unknown: "unbekannt", Blank: "leer", Unreadable: "unlesbar",
	FaultyProblem: "Aufgabe fehlerhaft",
}

// Name names the slip for people. Records have the slip itself, in any tradition.
func (s Slip) Name(t working.Tradition) string { return t.Say(string(s), germanNames[s]) }

// Advice says in a sentence what went wrong and how to mend it.
func (s Slip) Advice(t working.Tradition) string { return t.Say(advice[s][0], advice[s][1]) }
