package phrase

// germanTraverse has the words of a traverse table.
var germanTraverse = []entry{
	{"Traverse: %s", "Koppeltafel: %s"},
	{"current", "Strom"},
	{"Totals", "Summen"},
	{"Course made good", "Gesamtkurs"},
	{"Distance made good", "Gesamtdistanz"},
	{"Leg by leg and unrounded (%s), the voyage ends at %s.", "Strecke für Strecke und ungerundet (%s) endet die Reise auf %s."},
	{"a traverse cannot be worked to or from a pole", "zu einem Pol oder von einem Pol aus lässt sich nicht koppeln"},
	{"a traverse has only rhumb lines; --cut turns great circles into those", "gekoppelt werden nur Loxodromen; --cut zerlegt Großkreise in solche"},
}
