package loxodrome

import "math"

// sample is a value y of a function at x.
type sample struct{ x, y float64 }

// findRoot returns the zero of f between two samples of unlike sign, to full
// precision. It interpolates inversely through the last three samples where they
// allow it and bisects elsewhere (Chandrupatla's rule).
func findRoot(f func(float64) float64, a, b sample) float64 {
	share := a.y / (a.y - b.y)
	for range 200 {
		best := a
		if math.Abs(b.y) < math.Abs(a.y) {
			best = b
		}
		least := (2e-16*math.Abs(best.x) + negligible) / math.Abs(b.x-a.x)
		if best.y == 0 || !(least < 0.5) {
			return best.x
		}
		next := sample{x: a.x + min(max(share, least), 1-least)*(b.x-a.x)}
		next.y = f(next.x)
		c := a
		if (next.y < 0) != (a.y < 0) {
			b, c = a, b
		}
		a, share = next, 0.5
		if xi, phi := (a.x-b.x)/(c.x-b.x), (a.y-b.y)/(c.y-b.y); phi*phi < xi && (1-phi)*(1-phi) < 1-xi {
			share = a.y/(b.y-a.y)*c.y/(b.y-c.y) + (c.x-a.x)/(b.x-a.x)*a.y/(c.y-a.y)*b.y/(c.y-b.y)
		}
	}
	return a.x
}

// findDip returns the lowest sample of f between lo and hi, where f has one
// minimum, or the first sample it meets below enough. It starts at first and
// steps by parabolas, or by golden section where those stall (Brent's rule).
func findDip(f func(float64) float64, lo, first, hi, enough float64) sample {
	const golden = 0.381966011250105
	floor := 1e-9 * (hi - lo)
	best := sample{first, f(first)}
	second, third := best, best
	var step, earlier float64
	for range 200 {
		tolerance, middle := 1e-8*math.Abs(best.x)+floor, (lo+hi)/2
		if best.y < enough || math.Abs(best.x-middle) <= 2*tolerance-(hi-lo)/2 {
			break
		}
		vertex := vertexOffset(best, second, third)
		if x := best.x + vertex; math.Abs(vertex) < math.Abs(earlier)/2 && x > lo+2*tolerance && x < hi-2*tolerance {
			earlier, step = step, vertex
		} else {
			if earlier = lo - best.x; best.x < middle {
				earlier = hi - best.x
			}
			step = golden * earlier
		}
		next := sample{x: best.x + math.Copysign(max(math.Abs(step), tolerance), step)}
		next.y = f(next.x)
		if next.y <= best.y {
			best, next = next, best
		}
		if next.x < best.x {
			lo = next.x
		} else {
			hi = next.x
		}
		if next.y <= second.y || second == best {
			second, third = next, second
		} else if next.y <= third.y || third == second {
			third = next
		}
	}
	return best
}

// findPeak is findDip upside down.
func findPeak(f func(float64) float64, lo, first, hi, enough float64) sample {
	peak := findDip(func(x float64) float64 { return -f(x) }, lo, first, hi, -enough)
	return sample{peak.x, -peak.y}
}

// vertexOffset returns how far from a the parabola through three samples has its
// vertex. It is NaN or infinite if they lie on a line.
func vertexOffset(a, b, c sample) float64 {
	r, q := (a.x-b.x)*(a.y-c.y), (a.x-c.x)*(a.y-b.y)
	return ((a.x-b.x)*r - (a.x-c.x)*q) / (2 * (q - r))
}
