package analog

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/suggest"
)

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

const defaultLux = 800

// illuminants holds the red, green and blue of white, in thousandths.
var illuminants = map[string][3]int64{
	"neutral":     {1000, 1000, 1000},
	"daylight":    {820, 1000, 1220},
	"tungsten":    {1300, 1000, 650},
	"fluorescent": {880, 1000, 780},
}

// Check refuses values outside their limits.
func (c Conditions) Check() error {
	if names := slices.Sorted(maps.Keys(illuminants)); c.Illuminant != "" && !slices.Contains(names, strings.ToLower(c.Illuminant)) {
		return fmt.Errorf("there is no illuminant %q; %s", c.Illuminant, suggest.Hint(c.Illuminant, names))
	}
	if c.Flicker != nil && !slices.Contains([]int{0, 50, 60}, *c.Flicker) {
		return fmt.Errorf("flicker is %d, but must be 0, 50 or 60: the frequency of the mains", *c.Flicker)
	}
	for _, limit := range []struct {
		name  string
		value *int
		most  int
	}{{"lux", c.Lux, 200_000}, {"noise", c.Noise, 2000}, {"bad_pixels", c.BadPixels, 100_000}, {"shading", c.Shading, 100}} {
		if v := limit.value; v != nil && (*v < 0 || *v > limit.most) {
			return fmt.Errorf("%s is %d, but must be from 0 to %d", limit.name, *v, limit.most)
		}
	}
	return nil
}

// Set applies conditions that have passed [Conditions.Check], from the next frame on.
func (c *Core) Set(to Conditions) {
	take := func(value *int64, from *int) {
		if from != nil {
			*value = int64(*from)
		}
	}
	take(&c.lux, to.Lux)
	take(&c.mains, to.Flicker)
	take(&c.shading, to.Shading)
	if to.Shading != nil {
		c.field = nil
	}
	if to.Illuminant != "" {
		c.white = illuminants[strings.ToLower(to.Illuminant)]
	}
	if to.Noise != nil {
		c.setNoise(int64(*to.Noise))
	}
	if to.BadPixels != nil {
		c.plant(*to.BadPixels)
	}
}
