package meridian

import "github.com/kurs-nav/kurs/internal/numeric/degree"

// A series turns one kind of latitude x into another, x + Σ c[k]·sin 2(k+1)x,
// all in degrees.
type series [6]float64

// expansion holds a series' coefficients as polynomials in the third flattening
// n: row k lists the factors of n, n², … n⁶. They are the classical expansions,
// as tabulated in C. F. F. Karney, "On auxiliary latitudes" (2023).
type expansion [6][6]float64

var (
	geodeticToRectifying = expansion{
		{-3.0 / 2, 0, 9.0 / 16, 0, -3.0 / 32},
		{1: 15.0 / 16, 3: -15.0 / 32, 5: 135.0 / 2048},
		{2: -35.0 / 48, 4: 105.0 / 256},
		{3: 315.0 / 512, 5: -189.0 / 512},
		{4: -693.0 / 1280},
		{5: 1001.0 / 2048},
	}
	rectifyingToGeodetic = expansion{
		{3.0 / 2, 0, -27.0 / 32, 0, 269.0 / 512},
		{1: 21.0 / 16, 3: -55.0 / 32, 5: 6759.0 / 4096},
		{2: 151.0 / 96, 4: -417.0 / 128},
		{3: 1097.0 / 512, 5: -15543.0 / 2560},
		{4: 8011.0 / 2560},
		{5: 293393.0 / 61440},
	}
	geodeticToConformal = expansion{
		{-2, 2.0 / 3, 4.0 / 3, -82.0 / 45, 32.0 / 45, 4642.0 / 4725},
		{1: 5.0 / 3, -16.0 / 15, -13.0 / 9, 904.0 / 315, -1522.0 / 945},
		{2: -26.0 / 15, 34.0 / 21, 8.0 / 5, -12686.0 / 2835},
		{3: 1237.0 / 630, -12.0 / 5, -24832.0 / 14175},
		{4: -734.0 / 315, 109598.0 / 31185},
		{5: 444337.0 / 155925},
	}
	conformalToGeodetic = expansion{
		{2, -2.0 / 3, -2, 116.0 / 45, 26.0 / 45, -2854.0 / 675},
		{1: 7.0 / 3, -8.0 / 5, -227.0 / 45, 2704.0 / 315, 2323.0 / 945},
		{2: 56.0 / 15, -136.0 / 35, -1262.0 / 105, 73814.0 / 2835},
		{3: 4279.0 / 630, -332.0 / 35, -399572.0 / 14175},
		{4: 4174.0 / 315, -144838.0 / 6237},
		{5: 601676.0 / 22275},
	}
)

func (e *expansion) at(n float64) series {
	var c series
	for k, row := range e {
		for i := len(row) - 1; i >= 0; i-- {
			c[k] = (c[k] + row[i]) * n
		}
		c[k] *= degree.PerRadian
	}
	return c
}

// offset returns Σ c[k]·sin 2(k+1)x by Clenshaw's recurrence.
func (c *series) offset(x float64) float64 {
	sin, cos := degree.Sincos(2 * x)
	y := 2 * cos
	b4 := c[4] + y*c[5]
	b3 := (c[3] - c[5]) + y*b4
	b2 := (c[2] - b4) + y*b3
	b1 := (c[1] - b3) + y*b2
	return sin * ((c[0] - b2) + y*b1)
}

// change returns offset(m+h) − offset(m−h) without subtracting, as
// Σ 2c[k]·cos 2km·sin 2kh, from cos 2m and the sine and cosine of 2h.
func (c *series) change(cos2m, sin2h, cos2h float64) float64 {
	x, y := 2*cos2m, 2*cos2h
	// t[k] is 2·cos 2km and u[k] is sin 2kh / sin 2h.
	t2 := x*x - 2
	t3, t4 := x*(t2-1), t2*t2-2
	t5, t6 := t2*t3-x, t3*t3-2
	v2 := y*y - 2
	u3, u4 := v2+1, y*v2
	u5, u6 := v2*u3-1, y*u3*(v2-1)
	return sin2h * ((c[0]*x + c[1]*t2*y) + (c[2]*t3*u3 + c[3]*t4*u4) + (c[4]*t5*u5 + c[5]*t6*u6))
}

// step returns how far the series' value moves when x moves by dx.
func (c *series) step(x, dx float64) float64 { return dx + c.changeOver(x, dx) }

// changeOver returns offset(x+dx) − offset(x).
func (c *series) changeOver(x, dx float64) float64 {
	sin2h, cos2h := degree.Sincos(dx)
	return c.change(degree.Cos(2*x+dx), sin2h, cos2h)
}
