// Package analog describes the light that a sensor sees, and its flaws. docs/analog.md has the laws.
package analog

// Conditions is a change to the light or to a sensor's flaws. What is nil or
// empty stays as it was.
type Conditions struct {
	// Lux is the light level. The default, 800, suits each sensor's reset values.
	Lux *int `yaml:"lux"`
	// Illuminant is neutral (the default), daylight, tungsten or fluorescent.
	Illuminant string `yaml:"illuminant"`
	// Flicker is the mains frequency, 50 or 60, or 0 (the default) for steady light.
	Flicker *int `yaml:"flicker"`
	// Noise is in percent of the usual. The default is 100.
	Noise *int `yaml:"noise"`
	// BadPixels is how many of the array's pixels are dead or hot. The default is 0.
	BadPixels *int `yaml:"bad_pixels"`
	// Shading is the percent of light that the array's corners lose. The default is 0.
	Shading *int `yaml:"shading"`
}
