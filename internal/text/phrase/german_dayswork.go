package phrase

// germanDaysWork has the exercises on compass, current, time and traverse.
var germanDaysWork = []entry{
	{"Find the %s.", "Gesucht: %s."},
	{"%s and the %s", "%s und %s"},
	{"%s, the %s", "%s, %s"},
	{"a position needs both", "zu einem Ort gehören beide"},
	{"the givens leave nothing to find", "nach diesen Angaben bleibt nichts zu suchen"},

	// Compass and leeway.
	{"Compass error and leeway", "Kursbeschickung"},
	{"You are steering %s.", "Sie steuern %s."},
	{"You wish to steer %s.", "Sie wollen %s steuern."},
	{"Heading %s, you read %s.", "Auf %s lesen Sie %s ab."},
	{"Your track through the water is %s.", "Sie laufen %s."},
	{"Your speed through the water is %s.", "Die Fahrt durchs Wasser beträgt %s."},
	{"The variation is %s and the deviation %s.", "Die Missweisung beträgt %s, die Ablenkung %s."},
	{"The variation is %s.", "Die Missweisung beträgt %s."},
	{"The deviation is %s.", "Die Ablenkung beträgt %s."},
	{"The gyro error is %s.", "Die Kreiselfehlweisung beträgt %s."},
	{"The wind is %s, and causes %s of leeway.", "Der Wind weht aus %s und bewirkt %s Abdrift."},
	{"The wind is %s.", "Der Wind weht aus %s."},
	{"The leeway is %s to port.", "Die Abdrift beträgt %s nach Backbord."},
	{"The leeway is %s to starboard.", "Die Abdrift beträgt %s nach Steuerbord."},
	{"an exercise has no deviation card: give the deviation as dev", "eine Aufgabe hat keine Ablenkungstabelle: die Ablenkung als dev angeben"},
	{"correction the wrong way", "Vorzeichen verkehrt"},
	{
		"A correction is applied the wrong way: from compass to true add east and subtract west, and from true to compass do the reverse.",
		"Eine Beschickung ist verkehrt angebracht: vom Kompass zur Karte gilt ihr Vorzeichen, von der Karte zum Kompass das umgekehrte.",
	},
	{"correction left out", "Beschickung vergessen"},
	{
		"A correction is left out: a magnetic compass needs both deviation and variation, and a gyro its error.",
		"Eine Beschickung fehlt: zum Magnetkompass gehören Ablenkung und Missweisung, zum Kreisel seine Fehlweisung.",
	},
	{"variation on a gyro", "Missweisung am Kreisel"},
	{
		"Variation is applied to a gyro course: a gyro seeks true north, and has only its own error.",
		"Die Missweisung ist am Kreiselkurs angebracht: der Kreisel sucht rechtweisend Nord und hat nur seine eigene Fehlweisung.",
	},
	{"leeway to the wrong side", "Abdrift zur falschen Seite"},
	{
		"The leeway is applied to the wrong side: the ship slides away from the wind, so her head lies to windward of her track.",
		"Die Abdrift ist zur falschen Seite angebracht: das Schiff treibt nach Lee, der rwK liegt also in Luv des KdW.",
	},
	{"leeway left out", "Abdrift vergessen"},
	{
		"The leeway is left out: it lies between the heading and the track through the water.",
		"Die Beschickung für Wind fehlt: sie liegt zwischen rwK und KdW.",
	},

	// The current.
	{"The current triangle", "Das Stromdreieck"},
	{"The current sets %s at %s.", "Der Strom setzt nach %s mit %s."},
	{"There is no current.", "Es setzt kein Strom."},
	{"The current sets %s.", "Der Strom setzt nach %s."},
	{"The current runs at %s.", "Der Strom setzt mit %s."},
	{"You are in %s, and must be in %s in %s.", "Sie stehen auf %[1]s und sollen in %[3]s auf %[2]s stehen."},
	{"A fix puts you in %s, and another, %s later, in %s.", "Ihr beobachteter Ort ist %s, und %s später %s."},
	{"Your track leads from %s to %s.", "Ihr Weg führt von %s nach %s."},
	{"%s at %s over the ground", "%s bei %s über Grund"},
	{"%s over the ground", "%s über Grund"},
	{"You wish to make good %s.", "Sie wollen %s laufen."},
	{"Fixes show that you are making good %s.", "Nach Ihren beobachteten Orten laufen Sie %s."},
	{"current reversed", "Strom verkehrt"},
	{
		"The current is laid off backwards: it is named for where it sets to, and leads from the end of the water track to the end of the ground track.",
		"Der Strom ist verkehrt angetragen: er heißt nach der Richtung, in die er setzt, und führt vom Ende des Wegs durchs Wasser zum Ende des Wegs über Grund.",
	},
	{"wrong triangle", "falsches Dreieck"},
	{
		"The ship's speed is laid off along the track: lay off the current first, and from its end cut the track with the speed through the water.",
		"Die FdW ist auf dem KüG abgetragen: zuerst den Strom antragen, dann um sein Ende mit der FdW einen Bogen auf den KüG schlagen.",
	},
	{"miles for knots", "Meilen statt Knoten"},
	{
		"This is how far the current has set the ship in all: divide it by the hours between the fixes.",
		"Das ist die ganze Besteckversetzung: sie ist noch durch die Stunden zwischen den beiden Orten zu teilen.",
	},
}
