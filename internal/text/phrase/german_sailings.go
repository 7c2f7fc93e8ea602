package phrase

// germanSailings has great-circle, composite and plane sailing.
var germanSailings = []entry{
	{"Great-circle sailing", "Großkreissegeln"},
	{"Composite sailing", "Mischsegeln"},
	{"Plane sailing · %s and %s given", "Besteckrechnung · %s und %s gegeben"},
	{"Initial course", "Anfangskurs"},
	{"Final course", "Endkurs"},
	{"Vertex", "Scheitel"},
	{"on the track", "auf dem Weg"},
	{"astern of the start", "achteraus vom Abfahrtsort"},
	{"beyond the arrival", "jenseits des Bestimmungsorts"},
	{"Start to vertex", "Bis zum Scheitel"},
	{"Equator", "Äquator"},
	{"at %s, on course %s", "bei %s, mit Kurs %s"},
	{"Reach the limit", "Grenze erreicht"},
	{"Leave the limit", "Grenze verlassen"},
	{"To the limit", "Bis zur Grenze"},
	{"Along the limit", "Auf der Grenze"},
	{"From the limit", "Ab der Grenze"},
	{"rhumb line", "Loxodrome"},
	{"The great circle alone has %s, but goes to %s.", "Der Großkreis allein hat %s, führt aber bis %s."},
	{
		"The great circle does not pass the limiting latitude %s, so it is sailed all the way.",
		"Der Großkreis überschreitet die Grenzbreite %s nicht und wird daher ganz gesegelt.",
	},

	// The working.
	{
		"A geodesic has no working by hand. This is the great circle on the sphere, whose figures differ a little:",
		"Für die Geodäte gibt es keine Handrechnung. Hier steht der Großkreis auf der Kugel, dessen Zahlen etwas abweichen:",
	},
	{
		"In the triangle PAB, P is the north pole, A the start and B the arrival.",
		"Im Dreieck PAB ist P der Nordpol, A der Abfahrtsort und B der Bestimmungsort.",
	},
	{
		"In the triangle PAB, P is the south pole, A the start and B the arrival.",
		"Im Dreieck PAB ist P der Südpol, A der Abfahrtsort und B der Bestimmungsort.",
	},
	{
		"North latitudes are positive, and course angles are counted from north.",
		"Nordbreiten sind positiv; Kurswinkel zählen von Nord.",
	},
	{"South latitudes are positive, and course angles are counted from south.", "Südbreiten sind positiv; Kurswinkel zählen von Süd."},
	{"The equator has no vertex.", "Der Äquator hat keinen Scheitel."},
	{"The vertex of a meridian is the pole.", "Der Scheitel eines Meridians ist der Pol."},
	{
		"The angle at the vertex V is a right angle, so Napier's rules apply.",
		"Am Scheitel V liegt ein rechter Winkel; es gilt die Nepersche Regel.",
	},
	{
		"Of the circle's two vertices, that of the other hemisphere is the nearer to the track.",
		"Von den beiden Scheiteln liegt der auf der anderen Halbkugel dem Weg näher.",
	},
	{
		"The track reaches the limit at V and leaves it at W. The angles there are right angles, so Napier's rules apply.",
		"Der Weg erreicht die Grenzbreite in V und verlässt sie in W. Dort liegen rechte Winkel; es gilt die Nepersche Regel.",
	},
	{"%s, at the antipode", "%s, am Gegenpunkt"},
	{"Longitude at the equator", "Länge am Äquator"},
	{"Course angle there", "Kurswinkel dort"},
	{"Course at the equator", "Kurs am Äquator"},
	{"%s, the limit", "%s, die Grenzbreite"},
	{"This end lies on the limit: %s", "Dieser Ort liegt auf der Grenzbreite: %s"},

	// Findings.
	{"the great circle", "der Großkreis"},
	{"the composite track", "der Weg"},
	{
		"the ends are nearly antipodes: a few miles at either end change the course greatly",
		"die Orte sind fast Gegenpunkte: wenige Meilen an einem Ende ändern den Kurs stark",
	},
	{
		"the ends are 180° apart: a track as long goes round the other way",
		"die Orte liegen 180° auseinander: ein ebenso langer Weg führt andersherum",
	},
	{
		"the great circle is reckoned on the sphere; the exact method gives the geodesic on %s",
		"der Großkreis ist auf der Kugel gerechnet; das exakte Verfahren gibt die Geodäte auf %s",
	},

	// Problems without an answer.
	{"no solution: %s", "keine Lösung: %s"},
	{"undetermined: %s", "unbestimmt: %s"},
	{
		"the ends are antipodes, so no one great circle joins them: give a course and a distance",
		"die Orte sind Gegenpunkte, die kein einzelner Großkreis verbindet: Kurs und Distanz angeben",
	},
	{"from this pole the only course is %s", "von diesem Pol führt nur der Kurs %s"},
	{
		"a great circle is followed only half way round the earth, for %s NM",
		"ein Großkreis wird nur halb um die Erde verfolgt, %s sm weit",
	},
	{
		"along a meridian the longitude fixes no point: give the distance",
		"auf einem Meridian legt die Länge keinen Ort fest: die Distanz angeben",
	},
	{
		"one of the course and the difference of longitude runs east and the other west: reverse one of them",
		"von Kurs und Längenunterschied weist einer nach Ost, der andere nach West: einen umkehren",
	},
	{"that meridian lies more than half way round the earth", "dieser Meridian liegt weiter als halb um die Erde"},
	{"%s lies beyond the limiting latitude %s", "%s liegt jenseits der Grenzbreite %s"},
	{
		"along a meridian any distance fits: give the distance or the difference of latitude",
		"auf einem Meridian passt jede Distanz: die Distanz oder den Breitenunterschied angeben",
	},
	{"along a meridian a ship makes no departure", "auf einem Meridian entsteht keine Abweitung"},
	{
		"one of the course and the departure runs east and the other west: reverse one of them",
		"von Kurs und Abweitung weist eines nach Ost, das andere nach West: eines umkehren",
	},
	{
		"the distance is less than the departure: give at least %s NM",
		"die Distanz ist kleiner als die Abweitung: mindestens %s sm angeben",
	},

	// The call.
	{"composite sailing needs an arrival position", "Mischsegeln braucht einen Bestimmungsort"},
	{
		"a great circle needs an arrival position, or a course with dist or dlon",
		"ein Großkreis braucht einen Bestimmungsort oder einen Kurs mit dist oder dlon",
	},
	{"the equator cannot be a limiting latitude", "der Äquator kann keine Grenzbreite sein"},
	{
		"the limiting latitude %s is not in the hemisphere of either end: did you mean %s?",
		"die Grenzbreite %s liegt auf der Halbkugel keines der beiden Orte: ist %s gemeint?",
	},
	{"a departure needs exactly one of dlat, course and dist beside it", "zur Abweitung gehört genau eines von dlat, course und dist"},
	{
		"departure %s is not a distance east or west, such as 203E, 203W or -203",
		"Abweitung %s ist keine Distanz nach Ost oder West wie 203E, 203W oder -203",
	},
	{
		"--sailing: unknown sailing %s: use rhumb, great-circle or composite",
		"--sailing: %s ist unbekannt: rhumb, great-circle oder composite angeben",
	},
	{"composite sailing needs the limiting latitude, such as --limit 45S", "Mischsegeln braucht die Grenzbreite, etwa --limit 45S"},
	{"--limit needs --sailing composite", "--limit braucht --sailing composite"},
	{
		"--dep belongs to a rhumb line: leave it out, or leave out --sailing",
		"--dep gehört zur Loxodrome: --dep oder --sailing weglassen",
	},
	{
		"--dep needs the start with --from, and one of --dlat, --course and --dist",
		"--dep braucht den Abfahrtsort mit --from und eines von --dlat, --course und --dist",
	},
}
