package routefile

import (
	"slices"
	"strings"
)

// This file gives what was read, from GPX 1.0 too, the shape that GPX 1.1 demands.

const (
	gpx10Namespace = "http://www.topografix.com/GPX/1/0"
	gpx11Namespace = "http://www.topografix.com/GPX/1/1"
)

// The children that the schema allows, in its order.
var (
	gpxRootOrder     = strings.Fields("metadata wpt rte trk extensions")
	gpxMetadataOrder = strings.Fields("name desc author copyright link time keywords bounds extensions")
	gpxLineOrder     = strings.Fields("name cmt desc src link number type extensions rtept trkseg")
	gpxSegmentOrder  = strings.Fields("trkpt extensions")
	gpxPointOrder    = strings.Fields("ele time magvar geoidheight name cmt desc src link sym type fix sat hdop vdop pdop ageofdgpsdata dgpsid extensions")

	gpxOrders = map[string][]string{
		"gpx": gpxRootOrder, "metadata": gpxMetadataOrder, "rte": gpxLineOrder, "trk": gpxLineOrder,
		"trkseg": gpxSegmentOrder, "wpt": gpxPointOrder, "rtept": gpxPointOrder, "trkpt": gpxPointOrder,
	}
)

// conformGPX sorts a node's children, and moves those that have no place into its extensions.
func conformGPX(n *node) *node {
	order, known := gpxOrders[n.name]
	if !known {
		return n
	}
	if n.has("lon") && isDecimalFor(n.get("lon"), 180) {
		n.set("lon", "-180")
	}
	n.text = ""
	makeLink(n, n)
	strays := n.remove(func(kid *node) bool { return kid.prefix != "" || !slices.Contains(order, kid.name) })
	for _, stray := range strays {
		if stray.name != "" {
			n.ensure("extensions").add(stray)
		}
	}
	for _, e := range n.child("extensions").children() {
		if e.prefix == "" && !e.has("xmlns") { // an extension must be of another namespace
			e.set("xmlns", gpx10Namespace)
		}
	}
	n.prune("extensions")
	n.sortKids(order)
	for _, kid := range n.kids {
		conformGPX(kid)
	}
	return n
}

// makeLink turns the url and urlname of GPX 1.0 into a link.
func makeLink(from, to *node) {
	if url := from.take("url"); url != nil {
		to.add(newNode("link", "href", url.value())).putText("text", from.take("urlname").value())
	}
}

// gatherMetadata moves what GPX 1.0 says of the file into the metadata.
func gatherMetadata(root *node) {
	metadata := root.ensure("metadata")
	makeLink(root, metadata)
	if author := root.take("author"); author != nil {
		metadata.ensure("author").putText("name", author.value())
	}
	if id, domain, is := strings.Cut(root.child("email").value(), "@"); is {
		root.take("email")
		metadata.ensure("author").add(newNode("email", "id", id, "domain", domain))
	}
	metadata.kids = append(metadata.kids, root.remove(func(kid *node) bool {
		return kid.prefix == "" && kid.name != "extensions" && slices.Contains(gpxMetadataOrder, kid.name)
	})...)
	root.prune("metadata")
}
