package phrase

// germanSteering has the words of compass, leeway and current.
var germanSteering = []entry{
	{"is out of range: it is at most 180° east or west", "liegt außerhalb des Bereichs: höchstens 180° Ost oder West"},
	{"is marked as another kind of course than is asked for here", "ist als eine andere Art von Kurs bezeichnet, als hier gefragt ist"},
	{"no heading makes good %s at %s kn against a current of %s kn setting %s: it takes %s kn or more",
		"kein Kurs hält %s über Grund bei %s kn gegen einen Strom von %s kn nach %s: nötig sind %s kn oder mehr"},

	// The deviation card.
	{"the deviation on %s is more than %d°", "die Ablenkung auf %s ist größer als %d°"},
	{"a deviation card needs two headings or more", "eine Ablenkungstabelle braucht mindestens zwei Kurse"},
	{"the card has two deviations on %s", "die Tabelle hat zwei Ablenkungen auf %s"},
	{"from %s to %s by compass the card's magnetic heading does not rise: check those deviations",
		"von MgK %s bis %s wächst der missweisende Kurs der Tabelle nicht: diese Ablenkungen prüfen"},
}
