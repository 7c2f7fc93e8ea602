package phrase

// germanClock has the words of speed, time and distance.
var germanClock = []entry{
	{"Departs", "Abfahrt"},
	{"Arrives", "Ankunft"},
	{"Speed", "Fahrt"},
	{"Steaming time", "Fahrzeit"},
	{"Stops", "Liegezeit"},
	{"Time between", "Reisedauer"},
	{"Time with stops", "Reisedauer"},
	{"%s, reversed", "%s, umgekehrt"},
	{"%s = %s + %s, which is positive in the west.", "%s = %s + %s; dieser ist im Westen positiv."},

	{"give two of distance, speed and time; departure and arrival together stand for the time",
		"zwei von Distanz, Fahrt und Zeit sind nötig; Abfahrt und Ankunft zusammen ersetzen die Zeit"},
	{"the passage takes more than 100,000 hours", "die Reise dauert länger als 100 000 Stunden"},
	{"distance and speed take %s, but the time given is %s: leave one of them out",
		"Distanz und Fahrt ergeben %s, gegeben sind aber %s: eine der Angaben muss entfallen"},
	{"the arrival, %s, is not after the departure, %s", "die Ankunft, %s, liegt nicht nach der Abfahrt, %s"},
	{"the stops take all of the %s between departure and arrival", "die Liegezeit füllt die ganzen %s zwischen Abfahrt und Ankunft"},
	{"departure and arrival leave %s under way, but the time given is %s: leave one of them out",
		"Abfahrt und Ankunft ergeben %s Fahrzeit, gegeben sind aber %s: eine der Angaben muss entfallen"},
	{"--zone needs --depart or --arrive", "--zone braucht --depart oder --arrive"},
	{"--steps is text, and cannot go into %s", "--steps ist Text und passt nicht in %s"},
}
