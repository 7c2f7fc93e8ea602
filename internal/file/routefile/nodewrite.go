package routefile

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

// nodeWriter writes nodes. Its buffer keeps the first error.
type nodeWriter struct{ *bufio.Writer }

func writeDocument(w io.Writer, root *node) error {
	out := nodeWriter{bufio.NewWriter(w)}
	out.put(xml.Header)
	out.node(root, "\n")
	out.put("\n")
	return out.Flush()
}

func (out nodeWriter) put(texts ...string) {
	for _, text := range texts {
		_, _ = out.WriteString(text) // Flush returns the error
	}
}

// oneLine names the elements that are written on a line each.
var oneLine = []string{"rtept", "trkpt", "wpt", "waypoint"}

// node writes an element. The margin begins a line at its depth, and is "" within a line.
func (out nodeWriter) node(n *node, margin string) {
	if n.name == "" {
		out.escaped(n.text, false)
		return
	}
	name := joinName(n.prefix, n.name)
	out.put("<", name)
	for _, a := range n.attrs {
		out.put(" ", joinName(a.Name.Space, a.Name.Local), `="`)
		out.escaped(a.Value, true)
		out.put(`"`)
	}
	if len(n.kids) == 0 && n.many == nil {
		if n.text == "" {
			out.put("/>")
			return
		}
		out.put(">")
		out.escaped(n.text, false)
		out.put("</", name, ">")
		return
	}
	inner := margin + "  "
	if margin == "" || slices.Contains(oneLine, n.name) || n.child("") != nil {
		margin, inner = "", ""
	}
	out.put(">")
	for kid := range n.all {
		out.put(inner)
		out.node(kid, inner)
	}
	out.put(margin, "</", name, ">")
}

// all yields the children in the order in which they are written.
func (n *node) all(yield func(*node) bool) {
	for _, kid := range n.kids[:n.few] {
		if !yield(kid) {
			return
		}
	}
	if n.many != nil {
		for kid := range n.many {
			if !yield(kid) {
				return
			}
		}
	}
	slices.Values(n.kids[n.few:])(yield)
}

// escaped writes text so that it is read back the same, and does nothing to a terminal.
func (out nodeWriter) escaped(text string, inAttribute bool) {
	for _, r := range text {
		switch {
		case strings.ContainsRune(`&<>"`, r):
			out.put(xmlEscapes.Replace(string(r)))
		case r >= ' ' && r < 0x7f, r == '\n' && !inAttribute, usertext.Clean(string(r)) == string(r):
			_, _ = out.WriteRune(r) // Flush returns the error
		default:
			out.put(fmt.Sprintf("&#%d;", r))
		}
	}
}

// putPosition sets lat and lon, and reports whether that has moved the node. Figures that are right stay as they are.
func (n *node) putPosition(at mercator.Position) (moved bool) {
	if at.Lon == 180 { // the schemas want it as -180
		at.Lon = -180
	}
	movedNorth, movedEast := n.putNumber("lat", float64(at.Lat)), n.putNumber("lon", float64(at.Lon))
	return movedNorth || movedEast
}

// putNumber sets an attribute unless it says that number already, and reports whether it said another.
func (n *node) putNumber(attribute string, x float64) (changed bool) {
	old := n.get(attribute)
	if isDecimalFor(old, x) {
		return false
	}
	n.set(attribute, decimal(x))
	return old != ""
}

// plainDecimal reads a number as the schemas allow it.
func plainDecimal(text string) (float64, bool) {
	x, isNumber := notation.Plain(text, '.')
	return x, isNumber && len(text) <= 20 && !strings.ContainsAny(text, "eE")
}

func isDecimalFor(text string, x float64) bool {
	old, isNumber := plainDecimal(text)
	return isNumber && old == x
}

// putModel writes what kurs's own element says of a plan.
func (n *node) putModel(p *voyage.Plan) {
	n.set("earth", p.Model.Earth)
	n.set("method", p.Model.Method)
	n.unset("zone", "departure")
	if !p.Departure.IsZero() {
		n.set("zone", notation.ZoneName(p.Departure))
	}
}
