package phrase

// germanClass has exercises, sheets, marks and the drill.
var germanClass = []entry{
	{"%s; see --explain", "%s; siehe --explain"},
	// Exercises.
	{"Latitude", "Breite"},
	{"Longitude", "Länge"},
	{"no solution", "keine Lösung"},
	{"or", "oder"},
	{"A ship in %s", "Ein Schiff auf %s"},
	{"A ship leaves %s (%s) and", "Ein Schiff verlässt %s (%s) und"},
	{"Give every solution.", "Alle Lösungen sind anzugeben."},
	{"steers %s T for %s. Find the position reached.", "läuft %[2]s auf rwK %[1]s. Gesucht ist der Bestimmungsort."},
	{
		"steers %s T until her latitude has changed by %s. Find the distance run and the longitude reached.",
		"steuert rwK %s, bis sich die Breite um %s geändert hat. Gesucht sind die Distanz und die erreichte Länge.",
	},
	{
		"runs %s on %s, which changes her latitude by %s. Find the course and the longitude reached.",
		"läuft %s auf %s; die Breite ändert sich um %s. Gesucht sind der Kurs und die erreichte Länge.",
	},
	{
		"is bound for %s. Find the rhumb-line course and the distance.",
		"soll nach %s laufen. Gesucht sind der loxodromische Kurs und die Distanz.",
	},
	{
		"steers %s T until her longitude has changed by %s. Find the distance run and the latitude reached.",
		"steuert rwK %s, bis sich die Länge um %s geändert hat. Gesucht sind die Distanz und die erreichte Breite.",
	},
	{
		"runs %s on %s, which changes her longitude by %s. Find the course and the latitude reached.",
		"läuft %s auf %s; die Länge ändert sich um %s. Gesucht sind der Kurs und die erreichte Breite.",
	},
	{"one course", "gleichbleibendem Kurs"},
	{"one easterly course", "gleichbleibendem östlichem Kurs"},
	{"one westerly course", "gleichbleibendem westlichem Kurs"},
	{"one northerly course", "gleichbleibendem nördlichem Kurs"},
	{"one southerly course", "gleichbleibendem südlichem Kurs"},
	{"no exercise on problem %d fits the seas on the earth %s", "keine Übung zur Grundaufgabe %d passt auf die Meere der Erdfigur %s"},
	{"no exercise on %s fits the seas on the earth %s", "keine Übung zum Thema %s passt auf die Meere der Erdfigur %s"},
	{"there is no topic %s: use %s", "es gibt kein Thema %s: möglich sind %s"},
	{"The six problems", "Die sechs Grundaufgaben"},
	{"yours", "Antwort"},

	// Class lists.
	{"the class has no sheet %d", "die Klasse hat kein Blatt %d"},
	{"the class has more than %d names", "die Klasse hat mehr als %d Namen"},
	{"the class list has no names", "die Klassenliste enthält keine Namen"},

	// Marking.
	{
		"this is no answer sheet: it needs the columns of a table of problems or a topic (%s), and answers such as %s",
		"das ist kein Antwortbogen: er braucht die Spalten einer Aufgabentabelle oder ein Thema (%s), und Antworten wie %s",
	},
	{"the parts of the answer have different numbers of solutions", "die Teile der Antwort haben verschieden viele Lösungen"},

	// Slips, each with its advice.
	{"wrong quadrant", "falscher Quadrant"},
	{
		"The angle is right but the quadrant is not: name the course after Δφ and Δλ, and sketch it.",
		"Der Winkel stimmt, der Quadrant nicht: den Kurs nach Δφ und Δλ benennen und skizzieren.",
	},
	{"Δφ for ΔM", "Δφ statt ΔM"},
	{
		"The chart's stretching is left out: tan {C} is Δλ over ΔM, not over Δφ, and a minute of longitude is less than a mile.",
		"Die Vergrößerung fehlt: tan {C} ist Δλ durch ΔM, nicht durch Δφ, und eine Längenminute ist kürzer als eine Seemeile.",
	},
	{"ΔM for Δφ", "ΔM statt Δφ"},
	{
		"ΔM stands where Δφ belongs: the distance is Δφ·sec {C}, as only minutes of latitude are miles.",
		"ΔM steht, wo Δφ hingehört: die Distanz ist Δφ·sec {C}, denn nur Breitenminuten sind Seemeilen.",
	},
	{"tangent inverted", "Tangens umgekehrt"},
	{
		"The tangent is upside down: the course is counted from the meridian, so tan {C} = Δλ/ΔM.",
		"Der Tangens steht kopf: der Kurs zählt vom Meridian, also ist tan {C} = Δλ/ΔM.",
	},
	{"equator overlooked", "Äquator übersehen"},
	{
		"The two ends lie on opposite sides of the equator: add their latitudes and their parts, do not subtract them.",
		"Die Orte liegen beiderseits des Äquators: Breiten und vergrößerte Breiten addieren, nicht subtrahieren.",
	},
	{"long way round", "langer Weg"},
	{
		"This goes the long way round: take a longitude or a Δλ over 180° from 360°, and change its name.",
		"Das ist der lange Weg: eine Länge oder ein Δλ über 180° von 360° abziehen und umbenennen.",
	},
	{"Greenwich overlooked", "Greenwich übersehen"},
	{
		"The longitudes have different names: add them for Δλ, and change the name on passing Greenwich.",
		"Die Längen sind ungleichnamig: für Δλ addieren, und jenseits von Greenwich umbenennen.",
	},
	{"sine for cosine", "Sinus statt Kosinus"},
	{"Sine and cosine are exchanged: Δφ = {D}·cos {C}.", "Sinus und Kosinus sind vertauscht: Δφ = {D}·cos {C}."},
	{"minutes as decimals", "Minuten dezimal"},
	{
		"Minutes and decimals of a degree are mixed up: 30′ is 0.5°, not 0.30°.",
		"Minuten und Dezimalgrad sind verwechselt: 30′ sind 0,5°, nicht 0,30°.",
	},
	{"another earth", "andere Erdfigur"},
	{
		"The answer fits another figure of the Earth, or on a short leg the middle latitude: use the parts of the earth that is named.",
		"Das Ergebnis passt zu einer anderen Erdfigur, auf kurzer Strecke auch zur Mittelbreite: die genannte Tafel verwenden.",
	},
	{"another method", "anderes Verfahren"},
	{
		"The answer is right for another method: use the one that is named.",
		"Das Ergebnis gehört zu einem anderen Verfahren: das genannte verwenden.",
	},
	{"solution missing", "Lösung fehlt"},
	{
		"Right so far, but there is another solution: look on the other side too.",
		"So weit richtig, aber es gibt eine weitere Lösung: auch die andere Seite prüfen.",
	},
	{"incomplete", "unvollständig"},
	{"Right so far, but part of the answer is missing.", "So weit richtig, aber ein Teil der Antwort fehlt."},
	{"no known slip", "unbekannter Fehler"},
	{
		"No known slip gives this answer: compare the working step by step.",
		"Kein bekannter Fehler führt hierher: Schritt für Schritt vergleichen.",
	},
	{"no answer", "keine Antwort"},
	{"wrong hemisphere", "falsche Halbkugel"},
	{
		"The figures are right, but N, S, E or W is wrong or missing: name every latitude and longitude.",
		"Die Zahlen stimmen, aber N, S, E oder W ist falsch oder fehlt: jede Breite und Länge benennen.",
	},
	{"cosine for secant", "Kosinus statt Sekans"},
	{
		"Cosine and secant are exchanged: the secant is 1 over the cosine, and the distance is never less than Δφ.",
		"Kosinus und Sekans sind vertauscht: Der Sekans ist 1 durch den Kosinus, und die Distanz ist nie kleiner als Δφ.",
	},
	{"whole degree", "ganzer Grad"},
	{
		"The course is rounded to the whole degree: give it to a tenth, and work on with all its figures.",
		"Der Kurs ist auf ganze Grad gerundet: auf ein Zehntel angeben und mit allen Stellen weiterrechnen.",
	},
	{"great circle for rhumb line", "Großkreis statt Loxodrome"},
	{
		"This is the great circle, but the rhumb line is asked for: one course all the way.",
		"Das ist der Großkreis, gefragt ist aber die Loxodrome: ein Kurs für den ganzen Weg.",
	},
	{"false solution", "falsche Lösung"},
	{
		"One solution is right, but another does not fit what is given: check each against the question.",
		"Eine Lösung stimmt, eine andere passt nicht zu den Angaben: jede an der Aufgabe prüfen.",
	},
	{"No answer is given.", "Keine Antwort."},
	{"unreadable", "unlesbar"},
	{"The answer cannot be read.", "Die Antwort ist nicht lesbar."},
	{"faulty problem", "Aufgabe fehlerhaft"},
	{"The problem itself is faulty, so the row is not marked.", "Die Aufgabe selbst ist fehlerhaft und wird nicht gewertet."},

	// Sheets and their key.
	{"the sphere", "die Kugel"},
	{"Use Mercator sailing, with the meridional parts for %s below.", "Zu rechnen ist nach vergrößerter Breite, mit der Tafel für %s."},
	{
		"Work the exact loxodrome, with the meridional parts and meridian arcs for %s below.",
		"Zu rechnen ist die exakte Loxodrome, mit vergrößerten Breiten und Meridianbögen für %s.",
	},
	{"Use mid-latitude sailing.", "Zu rechnen ist nach Mittelbreite."},
	{"Narrow any trials to 10′.", "Versuche auf 10′ eingrenzen."},
	{"Give courses to 0.1°, distances to 0.1 %s and positions to 0.1′.", "Kurse auf 0,1°, Distanzen auf 0,1 %s, Orte auf 0,1′."},
	{"The sailings · sheet %d", "Besteckrechnung · Blatt %d"},
	{"Key to sheet %d", "Lösungen zu Blatt %d"},
	{"Sheet %d", "Blatt %d"},
	{"Meridional parts; interpolate between the columns", "Vergrößerte Breiten; zwischen den Spalten interpolieren"},
	{"Meridian arcs from the equator, in miles", "Meridianbögen vom Äquator, in Seemeilen"},
	{"Plot exercise %d", "Aufgabe %d einzeichnen"},
	{"The sailings", "Besteckrechnung"},
	{
		"Mercator chart. Measure miles on the scale of latitude, level with the leg: 1′ is a mile.",
		"Mercatorkarte. Distanzen am Breitenrand auf Höhe der Strecke abgreifen: 1′ ist eine Seemeile.",
	},
	{"Key", "Lösungen"},
	{"In the style of %s. This is not an official paper.", "Im Stil %s. Dies ist kein amtlicher Prüfungsbogen."},
	{"the US Coast Guard's deck examinations", "der nautischen Prüfungen der US Coast Guard"},
	{"the British examinations for deck officers", "der britischen Prüfungen für nautische Offiziere"},
	{"the examination for the Sportseeschifferschein", "der Prüfung zum Sportseeschifferschein"},
	{
		"no key is written, and the sheets do not have the seed: for the key, run this again with --seed %d --key FILE",
		"es werden keine Lösungen geschrieben, und den Blättern fehlt der Startwert: für die Lösungen mit --seed %d --key DATEI wiederholen",
	},

	// The report.
	{"1 student", "1 Person"},
	{"%s students", "%s Personen"},
	{"%s, %d of %d right", "%s, %d von %d richtig"},
	{"Marks", "Bewertung"},
	{"Commonest slips", "Häufigste Fehler"},
	{"wrote", "Antwort"},
	{"right", "richtig"},
	{"check", "prüfen"},
	{"Scores", "Ergebnisse"},
	{"Slip", "Fehler"},
	{"Times", "Anzahl"},
	{"How to mend it", "Abhilfe"},
	{"%d of %d right", "%d von %d richtig"},
	{"%d of %d points", "%d von %d Punkten"},
	{"%d of 1 point", "%d von 1 Punkt"},
	{"Without a name", "Ohne Namen"},
	{"The class by topic", "Die Klasse nach Themen"},
	{"To look at by hand", "Von Hand nachzusehen"},
	{"Points", "Punkte"},
	{"Commonest slip", "Häufigster Fehler"},
	{"Students", "Personen"},
	{"Exercises right", "Aufgaben richtig"},
	{
		"Each answer that is asked for carries a point. Shaded: less than half the points.",
		"Jede verlangte Antwort zählt einen Punkt. Grau: weniger als die Hälfte der Punkte.",
	},
	{"Every answer is right.", "Alle Antworten sind richtig."},
	{"You wrote", "Ihre Antwort"},
	{"Check: %s.", "Zu prüfen: %s."},
	{"Working", "Rechenweg"},
	{"Working, from the step to mend", "Rechenweg ab dem Fehler"},
	{"Exercise", "Aufgabe"},
	{"Written", "Antwort"},
	{"Right answer", "Richtige Antwort"},

	// The drill.
	{"(seed %d)", "(Startwert %d)"},
	{"Score %d of %d", "%d von %d richtig"},
	{"Right: %s", "Richtig: %s"},
	{"The answer is %s", "Die Lösung ist %s"},
	{"? gives a hint, q ends", "? gibt einen Hinweis, q beendet"},
}
