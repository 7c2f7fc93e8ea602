package tablein

import (
	"slices"
	"strings"
)

// This file has the one grammar that joins columns into an angle:
//
//	[letter] degrees [minutes [seconds]] [letter]

// groupAngles gives each angle its further columns.
func (a *assignment) groupAngles() {
	fields := a.Shape.Fields
	for i, f := range fields {
		if !f.Type.northSouth() {
			continue
		}
		lat, lon := a.binding(f), a.binding(fields[i+1])
		a.takeNamedParts(lat)
		a.takeNamedParts(lon)
		latParts, lonParts := a.neighbours(lat), a.neighbours(lon)
		a.takeNeighbours(lat, latParts, lonParts, lon != nil)
		a.takeNeighbours(lon, lonParts, latParts, lat != nil)
	}
	for _, b := range a.bindings {
		if b.field.Type == Course {
			a.groupCourse(b)
		}
		if !b.field.Type.isAngle() {
			continue
		}
		if c := a.lettersElsewhere(b); c != nil && b.columns[suffixPart] == nil && !b.column.mostly(looksLat|looksLon) {
			a.give(b, suffixPart, c)
		}
		b.lettered = !b.reversed() && b.countRows(a.rows, "SW") > 0 && b.countRows(a.rows, "-−") == 0
	}
}

// groupCourse gives a course its minutes, and the two letters of a quadrantal one: S | 30 | W.
func (a *assignment) groupCourse(b *binding) {
	a.takeNamedParts(b)
	found := a.neighbours(b)
	if c := found[minutesPart]; c != nil && (c.header == "" || among("min mins", joined(c.words))) {
		a.give(b, minutesPart, c)
	}
	if before := b.column.index - 1; found[suffixPart] != nil && before >= 0 && a.isFree(a.columns[before]) && a.columns[before].mostly(looksNS) {
		b.prefix, a.owners[before] = a.columns[before], b
		a.give(b, suffixPart, found[suffixPart])
	}
}

func (b *binding) letters() look {
	if b.field.Type.northSouth() {
		return looksNS
	}
	return looksEW
}

// takeNamedParts takes the columns whose headers name the angle and a part of it, wherever they stand.
func (a *assignment) takeNamedParts(b *binding) {
	if b == nil {
		return
	}
	if b.field.Type != Course && b.column.mostly(b.letters()) {
		b.columns = [partCount]*column{suffixPart: b.column}
	}
	for _, c := range a.claims {
		if c.field != b.field {
			continue
		}
		p := c.part
		if b.field.Type != Course && c.column.mostly(b.letters()) {
			p = suffixPart
		}
		if c.basis == b.basis && a.isFree(c.column) && b.columns[p] == nil {
			a.give(b, p, c.column)
		}
	}
}

// neighbours returns the free columns beside an angle whose content continues it.
func (a *assignment) neighbours(b *binding) (found [partCount]*column) {
	if b == nil {
		return found
	}
	parts := b.columns
	for _, c := range a.columns[b.column.index+1:] {
		if a.owners[c.index] == b {
			continue
		}
		p := part(slices.Index(append(parts[:suffixPart:suffixPart], nil), nil)) // the first that is missing
		if c.holdsLetters(b) {
			p = suffixPart
		} else if p == suffixPart || !c.continues(parts, p) {
			break
		}
		if !a.isFree(c) || parts[p] != nil {
			break
		}
		if parts[p], found[p] = c, c; p == suffixPart {
			break
		}
	}
	return found
}

func (c *column) holdsLetters(b *binding) bool {
	axis := "ew eorw ow we"
	if b.field.Type.northSouth() {
		axis = "ns nors"
	}
	return c.mostly(b.letters()) || among(axis, joined(c.words))
}

// continues reports whether a column can be the next figure of an angle.
func (c *column) continues(parts [partCount]*column, p part) bool {
	if p == wholePart {
		return c.mostly(looksFigure)
	}
	if named, isPart := c.partNamed(); isPart && named == p {
		return true
	}
	return parts[p-1].mostly(looksWhole) && c.mostly(looksSixtieth)
}

func (c *column) partNamed() (part, bool) {
	if p, isPart := partNamed(joined(c.words)); isPart {
		return p, true
	}
	for _, w := range c.words {
		if p, isPart := partNamed(w.folded); isPart && len(c.words) <= 2 {
			return p, true
		}
	}
	return 0, false
}

// lettersElsewhere returns the free column of an angle's hemispheres that stands just before it, or else the first.
func (a *assignment) lettersElsewhere(b *binding) *column {
	for _, c := range slices.Concat(a.columns[max(b.column.index-1, 0):b.column.index], a.columns) {
		p, _ := c.partNamed()
		isBeside := c.header == "" && c.index == b.column.index-1 || b.field.Lettered && c.index == b.column.index+1
		if a.isFree(c) && c.holdsLetters(b) && (p == suffixPart || isBeside) {
			return c
		}
	}
	return nil
}

// takeNeighbours takes the parts that an angle's twin has too. Figures after only one
// of the two are something else, and so are letters, unless their header says what they are.
func (a *assignment) takeNeighbours(b *binding, own, twins [partCount]*column, hasTwin bool) {
	if b == nil {
		return
	}
	for p, c := range own {
		if c == nil || !a.isFree(c) {
			continue
		}
		_, isPart := c.partNamed()
		headed := isPart || c.header == "" || c.header == b.column.header || b.basis == byFlag
		alike := twins[p] != nil
		switch {
		case alike && !headed:
			a.guess("%s is read as part of the %s beside it", c.label(), b.field.Key)
		case alike, headed && (part(p) == suffixPart || !hasTwin):
		case headed && c.header != "" && c.cells != nil && b.field.Type.northSouth():
			a.guess("%s is not read as part of the %s before it, since the other angle has none such", c.label(), b.field.Key)
			continue
		default:
			continue
		}
		a.give(b, part(p), c)
	}
}

// countRows counts the rows whose angle has any of the characters at its start or its end.
func (b *binding) countRows(rows []Row, characters string) (n int) {
	for i := range rows {
		text := []rune(rows[i].joinedAngle(b))
		if len(text) > 0 && strings.ContainsAny(string(text[0])+string(text[len(text)-1]), characters) {
			n++
		}
	}
	return n
}
