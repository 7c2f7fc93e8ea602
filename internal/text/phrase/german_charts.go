package phrase

// germanCharts has the words on a chart.
var germanCharts = []entry{
	{"Start", "Abfahrt"},
	{"Arrival", "Ankunft"},
	{"land", "Land"},
	{"great circle", "Großkreis"},
	{"%s NM", "%s sm"},
	{"%s deg", "%s Grad"},
	{"%s at %s", "%s auf %s"},
	{"%s to %s · %s", "%s nach %s · %s"},
	{"The world", "Die Erde"},
	{"© OpenStreetMap. Not for navigation.", "© OpenStreetMap. Nicht zur Navigation."},

	// The nets.
	{"Mercator", "Mercator"},
	{"Plane chart", "Plattkarte"},
	{"Stereographic", "Stereografisch"},
	{"Gnomonic", "Gnomonisch"},
	{"Lambert's cylinder", "Lamberts Zylinder"},
	{"Lambert's cone", "Lamberts Kegel"},
	{"Albers", "Albers"},
	{"Bonne", "Bonne"},
	{"Werner", "Werner"},

	// The graphical solution, with the symbols of the German working.
	{"P  C %s", "P  rwK %s"},
	{"q  D %s", "q  d %s"},
	{"Pq = D %s", "Pq = d %s"},
	{"PR = ΔM %s′", "PR = ΔΦ %s′"},
	{"try: %s", "Versuch: %s"},
	{"%s Pr and Pq are taken from the scale of longitude.", "%s Pr und Pq werden am Längenrand abgegriffen."},
	{
		"Lay off C at P, and D along the ray to q. Square across to r: Pr is Δφ, which fixes the parallel RQ.",
		"Den Kurs in P antragen, d auf dem Strahl bis q abtragen. Das Lot fällen nach r: Pr ist Δφ und legt den Breitenkreis RQ fest.",
	},
	{
		"Lay off C at P. The parallel of arrival cuts the ray in Q. Lay off Δφ to r and square across: Pq is D.",
		"Den Kurs in P antragen. Die Ankunftsbreite schneidet den Strahl in Q. Δφ bis r abtragen, dort die Senkrechte errichten: Pq ist d.",
	},
	{
		"Lay off Δφ from P to r. An arc of radius D cuts r's parallel in q. The ray Pq meets the parallel RQ in Q.",
		"Δφ von P bis r abtragen. Ein Bogen mit Radius d schneidet den Breitenkreis von r in q. Der Strahl Pq trifft den Breitenkreis RQ in Q.",
	},
	{
		"Plot Q and join PQ: its angle is C. Lay off Δφ from P to r and square across: Pq is D.",
		"Q eintragen und PQ ziehen: Der Winkel ist der Kurs. Δφ von P bis r abtragen, dort die Senkrechte errichten: Pq ist d.",
	},
	{
		"Lay off C at P. The meridian of arrival cuts the ray in Q. Lay off its Δφ to r and square across: Pq is D.",
		"Den Kurs in P antragen. Der Ankunftsmeridian schneidet den Strahl in Q. Dessen Δφ bis r abtragen, dort die Senkrechte errichten: Pq ist d.",
	},
	{
		"Guess Q on the meridian of arrival, draw both triangles and measure Pq. Move Q until Pq is D.",
		"Q auf dem Ankunftsmeridian schätzen, beide Dreiecke zeichnen und Pq messen. Q verschieben, bis Pq gleich d ist.",
	},
}
