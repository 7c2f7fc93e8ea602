package projection

// newStereographic returns the conformal view from the centre's antipode, onto the
// tangent plane: r = 2·tan(β/2). The book's plane has half this scale.
func newStereographic(s Spec) (shape, error) {
	return newAzimuthal(s, 1, 120, "it is the centre's antipode, where the eye is"), nil
}
