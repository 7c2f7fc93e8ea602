// Pack makes the graph that package sea embeds, from the coast and the passages. It takes some minutes.
package main

import (
	"log"
	"os"
)

func main() {
	candidates := standOffEverywhere()
	log.Print(len(candidates), " spots off the shore")
	b := newBuilder()
	b.addChannels()
	b.addCapes(candidates)
	b.addOceans()
	b.span(12)
	b.report("capes, canals and oceans")
	for range 2 { // a spot that was of no use may join those that came after it
		b.addNarrows(candidates, 0.6)
		b.report("narrow waters")
	}
	breaks := b.atBreaks(candidates)
	b.addNarrows(breaks, 0.1)
	b.addNarrows(breaks, 0.1)
	b.report("breaks")
	for miles := 16.0; miles <= 1024; miles *= 2 {
		b.span(miles)
	}
	b.report("long edges")
	stored, err := b.stored()
	if err != nil {
		log.Fatal(err)
	}
	data, err := stored.Encode()
	if err == nil {
		log.Print(len(stored.X), " nodes and ", len(stored.Steps), " edges are joined to the ocean, in ", len(data), " bytes")
		err = os.WriteFile("graph.bin", data, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}
