package projection

// newGnomonic returns the view from the Earth's centre, on which every great
// circle is straight: r = tan β.
func newGnomonic(s Spec) (shape, error) {
	return newAzimuthal(s, 0, 70, "it lies 90° or more from the centre"), nil
}
