package phrase

// germanLibrary has the errors and cautions of the public packages. The first format
// that fits a sentence is taken, and a translation keeps the order of the verbs.
var germanLibrary = []entry{
	{"bad input: %s", "ungültige Eingabe: %s"},
	{"no solution: %s", "keine Lösung: %s"},
	{"undetermined: %s", "unbestimmt: %s"},
	{"north", "Nord"},
	{"south", "Süd"},
	{"east", "Ost"},
	{"west", "West"},

	// No solution, or endlessly many.
	{
		"the line reaches the %s pole after %s: give a shorter distance",
		"die Loxodrome erreicht den %spol nach %s: eine kürzere Distanz angeben",
	},
	{
		"due east or west the latitude never changes, so any distance fits: give the distance or the difference of longitude",
		"auf Ost- oder Westkurs bleibt die Breite gleich, also passt jede Distanz: die Distanz oder den Längenunterschied angeben",
	},
	{
		"due north or south the longitude never changes, so any distance fits: give the distance or the difference of latitude",
		"auf Nord- oder Südkurs bleibt die Länge gleich, also passt jede Distanz: die Distanz oder den Breitenunterschied angeben",
	},
	{
		"due %s the latitude never changes: give a %serly course",
		"auf %skurs bleibt die Breite gleich: einen Kurs nach %s angeben",
	},
	{
		"due %s the longitude never changes: give a course to the %s",
		"auf %skurs bleibt die Länge gleich: einen Kurs nach %s angeben",
	},
	{
		"the course runs %s but the difference of latitude is %s: reverse one of them",
		"der Kurs führt nach %s, der Breitenunterschied aber nach %s: einen von beiden umkehren",
	},
	{
		"the course runs %s but the difference of longitude is %s: reverse one of them",
		"der Kurs führt nach %s, der Längenunterschied aber nach %s: einen von beiden umkehren",
	},
	{
		"on the plane chart the line reaches the %s pole first: use the table or exact method",
		"in der Plattkarte erreicht die Linie vorher den %spol: die Methode table oder exact verwenden",
	},
	{
		"a leg to or from a pole runs along the meridian: use course 000° or 180°",
		"der Weg zum oder vom Pol folgt dem Meridian: Kurs 000° oder 180° angeben",
	},
	{
		"a leg to or from a pole runs along the meridian, which is %s long here",
		"der Weg zum oder vom Pol folgt dem Meridian und ist hier %s lang",
	},
	{
		"that parallel is %s away along the meridian: give at least that distance",
		"dieser Breitenparallel ist auf dem Meridian %s entfernt: mindestens diese Distanz angeben",
	},
	{
		"along the meridian the farther pole is %s away: give at most that distance",
		"auf dem Meridian ist der fernere Pol %s entfernt: höchstens diese Distanz angeben",
	},
	{
		"no rhumb line to that meridian is longer than %s: give at most that distance",
		"keine Loxodrome zu diesem Meridian ist länger als %s: höchstens diese Distanz angeben",
	},
	{
		"that meridian is out of reach: give a distance of at least %s",
		"dieser Meridian ist nicht zu erreichen: eine Distanz von mindestens %s angeben",
	},
	{
		"that difference of latitude leads past the %s pole, which is %.6g° away",
		"dieser Breitenunterschied führt über den %spol hinaus, der %.6g° entfernt ist",
	},

	// Bad input.
	{"the problem does not say what is given", "die Aufgabe sagt nicht, was gegeben ist"},
	{"the solver has no method or no earth: make it with New, and its earth with package mercator", "der Solver hat keine Methode oder keine Erde: mit New anlegen, die Erde mit dem Paket mercator"},
	{"latitude %v is not between -90 and 90", "die Breite %v liegt nicht zwischen -90 und 90"},
	{
		"distance %v is negative: give the opposite course instead",
		"die Distanz %v ist negativ: stattdessen den Gegenkurs angeben",
	},
	{"a run of %v NM is not on a leg of %v NM", "ein Weg von %v sm liegt nicht auf einer Strecke von %v sm"},
	{"%v is not a number of at most 1e12", "%v ist keine Zahl bis 1e12"},
	{"unknown method %.40q: use table, exact or midlat", "unbekannte Methode %.40q: table, exact oder midlat angeben"},
	{
		"unknown earth %.40q: use sphere, delambre, wgs84, clarke1880, clarke1866, delambre1810, or A,RF such as 6378137,298.257",
		"unbekannte Erdfigur %.40q: sphere, delambre, wgs84, clarke1880, clarke1866, delambre1810 oder A,RF wie 6378137,298.257 angeben",
	},
	{"radius %v is out of range: give 1 to 1e12 metres", "der Radius %v ist unzulässig: 1 bis 1e12 Meter angeben"},
	{
		"inverse flattening %v is out of range: give 100 or more, or inf for a sphere",
		"der Kehrwert der Abplattung %v ist unzulässig: mindestens 100 angeben, oder inf für eine Kugel",
	},

	// Lines, crossings and meetings.
	{"the line is empty: make it with Solver.Line", "die Linie ist leer: mit Solver.Line anlegen"},
	{"the two lines are one and the same: give lines that cut", "die beiden Linien fallen zusammen: Linien angeben, die sich schneiden"},
	{"the two lines are parallel: give lines that cut", "die beiden Linien sind parallel: Linien angeben, die sich schneiden"},
	{
		"the two lines do not cut short of a pole: give lines that cut at a wider angle",
		"die beiden Linien schneiden sich nicht vor einem Pol: Linien mit größerem Schnittwinkel angeben",
	},
	{"the leg circles the globe too often: give a part of it", "die Strecke umrundet die Erde zu oft: einen Teil davon angeben"},
	{"a speed of %v knots meets no ship: give more than 0", "mit %v Knoten ist kein Schiff zu treffen: mehr als 0 angeben"},
	{
		"the target's speed %v is negative: give the opposite course instead",
		"die Fahrt %v des Ziels ist negativ: stattdessen den Gegenkurs angeben",
	},
	{"%v hours are no time to meet in: give 0 or more", "%v Stunden sind keine Frist für ein Treffen: 0 oder mehr angeben"},
	{
		"the target reaches the %s pole before it can be met: give a higher speed",
		"das Ziel erreicht den %spol, bevor es zu treffen ist: eine höhere Fahrt angeben",
	},
	{
		"the target cannot be met within %v hours: give a higher speed or more time",
		"das Ziel ist nicht binnen %v Stunden zu treffen: eine höhere Fahrt oder mehr Zeit angeben",
	},

	// Cautions.
	{
		"mid-latitude sailing is unreliable across the equator: use the table or exact method",
		"die Rechnung nach Mittelbreite ist über den Äquator hinweg unzuverlässig: die Methode table oder exact verwenden",
	},
	{
		"mid-latitude sailing is unreliable past 600 NM: use the table or exact method",
		"die Rechnung nach Mittelbreite ist über 600 sm unzuverlässig: die Methode table oder exact verwenden",
	},
}
