package phrase

// germanSolving has the six problems, their working and what can be wrong with them.
var germanSolving = []entry{
	// The problem and its solutions.
	{"Problem %d · %s and %s given", "Grundaufgabe %d · %s und %s gegeben"},
	{"Sphere", "Kugel"},
	{"table", "vergrößerte Breite"},
	{"exact", "exakt"},
	{"midlat", "Mittelbreite"},
	{"Solution %d of %d", "Lösung %d von %d"},
	{"From", "Von"},
	{"To", "Nach"},
	{"Course", "Kurs"},
	{"Distance", "Distanz"},
	{"none", "keiner"},
	{"%s NM", "%s sm"},
	{
		"The great circle saves %s; its initial course is %s. See kurs plan.",
		"Der Großkreis spart %s; sein Anfangskurs ist %s.",
	},

	// The working.
	{"%s, along the meridian", "%s, auf dem Meridian"},
	{"%s, along the parallel", "%s, auf dem Breitenparallel"},
	{"%s, across the equator", "%s, über den Äquator"},
	{"%s, by trial", "%s, durch Probieren"},
	{"%s, read back from the parts", "%s, rückwärts aus der Tafel"},
	{"%s, closing in", "%s, durch Interpolieren"},
	{"1′ of this parallel", "1′ dieses Breitenparallels"},
	{"Try %s: %s", "Versuch %s: %s"},
	{"Δs = meridian arc of %s", "Δs = Meridianbogen von %s"},
	{"%s of that meridian arc", "%s dieses Meridianbogens"},
	{"The ends are the same place, so there is no course.", "Beide Orte fallen zusammen; es gibt keinen Kurs."},
	{
		"Due east or west the table method changes to parallel sailing, Δλ·cos φ, which takes the earth for a sphere: " +
			"%s, but %s just off the parallel. The exact method has no such jump.",
		"Auf Ost- oder Westkurs geht das Tafelverfahren zum Segeln auf dem Breitenparallel über, Δλ·cos φ, und rechnet mit der Kugel: " +
			"%s, knapp daneben aber %s. Das exakte Verfahren hat keinen solchen Sprung.",
	},
	{
		"Both are measured on the sphere, where the rhumb line has %s and the great circle %s.",
		"Beide sind auf der Kugel gemessen: die Loxodrome hat dort %s, der Großkreis %s.",
	},
	{
		"Due east or west the latitude does not change: this is parallel sailing.",
		"Auf Ost- oder Westkurs bleibt die Breite gleich: Segeln auf dem Breitenparallel.",
	},
	{
		"The course is too near east or west to be rounded before its secant is taken.",
		"Der Kurs liegt zu nahe an Ost oder West, um vor dem Sekans gerundet zu werden.",
	},
	{"With %s first rounded to %.1f°, %s = %s.", "Mit vorher auf %.1[2]f° gerundetem %[1]s ist %[3]s = %[4]s."},
	{"Answer: course %s (T), distance %s, arriving at %s.", "Ergebnis: rwK %s, Distanz %s, Ankunft auf %s."},
	{
		"The formulas take magnitudes; the signs give the quadrant.",
		"In den Formeln stehen Beträge; die Vorzeichen geben den Quadranten.",
	},

	// Findings.
	{"warning: %s", "Warnung: %s"},
	{"the rhumb line", "die Loxodrome"},
	{"the way from the ship to the next waypoint", "der Weg vom Schiff zum nächsten Wegpunkt"},
	{"solution %d: %s", "Lösung %d: %s"},
	{"solution %d", "Lösung %d"},
	{"%s crosses land near %s, after %s NM", "%s führt bei %s über Land, nach %s sm"},
	{"%s starts on land, at %s", "%s beginnt an Land, bei %s"},
	{"%s, and meets land in 1 more place", "%s, und trifft an einer weiteren Stelle auf Land"},
	{"%s, and meets land in %d more places", "%s, und trifft an %d weiteren Stellen auf Land"},
	{"%s; try plan --by-sea", "%s; Ausweg: plan --by-sea"},
	{"Coasts © OpenStreetMap contributors (ODbL), Natural Earth. Not for navigation.", "Küsten © OpenStreetMap-Mitwirkende (ODbL), Natural Earth. Nicht zur Navigation."},
	{
		"the ends are 180° apart: this line goes east, and one as long goes west",
		"die Orte liegen 180° auseinander: diese Loxodrome führt nach Osten, eine ebenso lange nach Westen",
	},
	{"%s is %s degrees; minutes are written %s'", "%s beträgt %s Grad; Minuten schreibt man %s'"},

	// Places.
	{"%s is taken as %s; if you mean the much nearer place, write %s", "%s gilt als %s; für den viel näheren Ort %s schreiben"},
	{"%s is taken as %s; for another, write %s", "%s gilt als %s; für einen anderen Ort %s schreiben"},
	{"%s is not listed in %s: kurs knows %s", "%s ist in %s nicht verzeichnet: kurs kennt %s"},
	{"%s is an inland port, which kurs does not list: give a position", "%s ist ein Binnenhafen, den kurs nicht verzeichnet: eine Position angeben"},
	{"%s (approximate)", "%s (ungefähr)"},
	{"%s, own mark", "%s, eigene Marke"},
	{"%s is %s", "%s liegt auf %s"},
	{"%s or %s", "%s oder %s"},
	{"%s can be %s", "%s kann %s sein"},
	{"no place is called %s; did you mean %s?", "kein Ort heißt %s; ist %s gemeint?"},
	{
		"no place is called %s: give a position, or see kurs ports",
		"kein Ort heißt %s: eine Position angeben oder unter kurs ports nachsehen",
	},
	{"a mark needs a name", "eine Marke braucht einen Namen"},

	// The call.
	{
		"give the start with --from, and --to or two of --dlat, --dlon, --course and --dist",
		"den Abfahrtsort mit --from angeben, dazu --to oder zwei von --dlat, --dlon, --course und --dist",
	},
	{
		"--to settles the leg already: leave out --dlat, --dlon, --course and --dist",
		"--to legt den Weg schon fest: --dlat, --dlon, --course und --dist weglassen",
	},
	{
		"give --to, or exactly two of --dlat, --dlon, --course and --dist",
		"--to angeben oder genau zwei von --dlat, --dlon, --course und --dist",
	},
	{"--steps and --chart are text, and cannot go into %s", "--steps und --chart sind Text und passen nicht in %s"},
	{"KURS_EARTH or KURS_METHOD: %w", "KURS_EARTH oder KURS_METHOD: %w"},
	{
		"give an arrival position or two of dlat, dlon, course and dist",
		"einen Bestimmungsort angeben oder zwei von dlat, dlon, course und dist",
	},
	{"%w; none is given", "%w; nichts davon ist gegeben"},
	{"%w; only %s is given", "%w; nur %s ist gegeben"},
	{"%w; %s are given", "%w; gegeben sind %s"},

	// A value that is read, but in doubt.
	{
		"the O in %s is read as east (Ost): for ouest or oeste write W",
		"das O in %s gilt als Ost: für ouest oder oeste W schreiben",
	},
	{"%s runs on past 180°, so it is read as %s", "%s reicht über 180° hinaus und gilt daher als %s"},
	{
		"%s is read as winter time, but clocks show summer time then: for that write %s or %s",
		"%s gilt als Winterzeit, doch die Uhren zeigen dann Sommerzeit: dafür %s oder %s schreiben",
	},
	{
		"%s is read as summer time, but clocks show winter time then: for that write %s or %s",
		"%s gilt als Sommerzeit, doch die Uhren zeigen dann Winterzeit: dafür %s oder %s schreiben",
	},
	{
		"the %s in %s is read as the zone letter of UTC%s: leave it out if it means hours or local time",
		"das %s in %s gilt als Zonenbuchstabe von UTC%s: weglassen, wenn es Uhr oder Ortszeit bedeutet",
	},

	// A value that is refused: its name, then its text in quotes, then the cause.
	{"position", "Position"},
	{"latitude", "Breite"},
	{"longitude", "Länge"},
	{"difference of latitude", "Breitenunterschied"},
	{"difference of longitude", "Längenunterschied"},
	{"course", "Kurs"},
	{"distance", "Distanz"},
	{"speed", "Fahrt"},
	{"duration", "Dauer"},
	{"stay", "Liegezeit"},
	{"is empty", "ist leer"},
	{"is too long", "ist zu lang"},
	{"has two decimal points in one number", "hat zwei Dezimalzeichen in einer Zahl"},
	{"has the stray character %q", "enthält das überzählige Zeichen %q"},
	{"has %q, which is neither a figure nor N, S, E or W", "enthält %q, das weder eine Zahl noch N, S, E oder W ist"},
	{"is not one angle in degrees, minutes and seconds", "ist kein einzelner Winkel in Grad, Minuten und Sekunden"},
	{
		"can have tenths of a minute or seconds after its ′: write 41.5′ or 41′05″",
		"kann nach dem ′ Zehntelminuten oder Sekunden haben: 41,5′ oder 41′05″ schreiben",
	},
	{
		"has both a sign and a hemisphere: give one of them",
		"hat ein Vorzeichen und eine Himmelsrichtung: nur eines davon angeben",
	},
	{"has a figure that is not a number", "enthält eine unlesbare Zahl"},
	{
		"has decimals before its last part: only that may have them",
		"hat Nachkommastellen vor dem letzten Teil: nur dieser darf welche haben",
	},
	{"has %s minutes: they must be below 60", "hat %s Minuten: es müssen weniger als 60 sein"},
	{"has %s seconds: they must be below 60", "hat %s Sekunden: es müssen weniger als 60 sein"},
	{
		"has too many digits for degrees: packed degrees and minutes need N, S, E or W",
		"hat zu viele Ziffern für Grad: zusammengeschriebene Grad und Minuten brauchen N, S, E oder W",
	},
	{"has the letter O: write 0 for zero or E for east", "enthält den Buchstaben O: 0 für null oder E für Ost schreiben"},
	{
		"has a longitude's letter; are latitude and longitude swapped?",
		"hat den Buchstaben einer Länge; sind Breite und Länge vertauscht?",
	},
	{
		"has a latitude's letter; are latitude and longitude swapped?",
		"hat den Buchstaben einer Breite; sind Breite und Länge vertauscht?",
	},
	{"lies beyond the pole: a latitude is at most 90°", "liegt jenseits des Pols: eine Breite beträgt höchstens 90°"},
	{
		"is out of range: a longitude is at most 180° east or west",
		"ist unzulässig: eine Länge beträgt höchstens 180° Ost oder West",
	},
	{"is named east or west: name it N or S", "ist mit Ost oder West benannt: N oder S angeben"},
	{"is named north or south: name it E or W", "ist mit Nord oder Süd benannt: E oder W angeben"},
	{
		"can be read as decimals or as thousands: leave out the comma or use a point",
		"kann Nachkommastellen oder Tausender meinen: das Komma weglassen oder einen Punkt setzen",
	},
	{"is not a size with its side, such as 5 port", "ist kein Betrag mit Seite, wie etwa 5 Bb"},
	{"takes no hemisphere", "darf keine Himmelsrichtung haben"},
	{
		"is not a latitude and a longitude, such as 38°41.5′N 9°25.1′W or 38.69,-9.42",
		"besteht nicht aus Breite und Länge wie 38°41,5′N 9°25,1′W oder 38.69,-9.42",
	},
	{"has two longitudes and no latitude", "hat zwei Längen und keine Breite"},
	{"has two latitudes and no longitude", "hat zwei Breiten und keine Länge"},
	{"does not say whether the longitude is E or W", "sagt nicht, ob die Länge E oder W ist"},
	{"does not say whether the latitude is N or S", "sagt nicht, ob die Breite N oder S ist"},
	{"can be %s or %s: add N or S and E or W", "kann %s oder %s sein: N oder S und E oder W hinzufügen"},
	{
		"is magnetic or by compass: give the true course",
		"ist missweisend oder ein Kompasskurs: den rechtweisenden Kurs angeben",
	},
	{"is not a course such as 284.3, S61W or SSW", "ist kein Kurs wie 284,3 oder S61W oder SSW"},
	{"is out of range: a course runs from 000° to 360°", "ist unzulässig: ein Kurs liegt zwischen 000° und 360°"},
	{"is out of range: a quadrantal course is at most 90°", "ist unzulässig: ein Viertelkreiskurs beträgt höchstens 90°"},
	{"is not a figure such as %s", "ist keine Angabe wie %s"},
	{"has an unknown unit: write it as %s", "hat eine unbekannte Einheit: möglich sind etwa %s"},
	{"120, 120 NM or 250km", "120, 120 sm oder 250km"},
	{"12, 6.5 kn or 20 km/h", "12 oder 6,5 kn oder 20 km/h"},
	{"1.5, 2 d, 45 min or 1:30", "1,5 oder 2 d, 45 min oder 1:30"},
	{
		"is not a duration such as 1:30, 1h 30m, 2 d 12:00 or PT2H30M",
		"ist keine Dauer wie 1:30, 1 Std 30 Min, 2 Tage 12:00 oder PT2H30M",
	},
	{
		"can have s for seconds or for south: add N, S, E or W",
		"kann mit s Sekunden oder Süd meinen: N, S, E oder W hinzufügen",
	},
	{
		"can have E for east or for an exponent: write 9°30′E or 9e30",
		"kann mit E Ost oder einen Exponenten meinen: 9°30′E oder 9e30 schreiben",
	},
	{"is negative", "ist negativ"},
	{"is zero: give a speed above 0", "ist null: eine Fahrt über 0 angeben"},
	{"is more than 100,000 hours", "beträgt mehr als 100000 Stunden"},
	{"is not a number of at most 1e12", "ist keine Zahl bis 1e12"},
	{
		"can have decimals or thousands: --decimal point or --decimal comma settles it",
		"kann Nachkommastellen oder Tausender meinen: --decimal point oder --decimal comma entscheidet",
	},
	{"can be %s or %s: write one of these", "ist mehrdeutig: für Tausender %s schreiben, für Dezimalstellen %s mit Punkt"},
}
