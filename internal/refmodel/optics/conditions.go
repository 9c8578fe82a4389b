package optics

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/suggest"
	"github.com/pixelproof/pixelproof/refmodel/analog"
)

const defaultLux = 800

// illuminants holds the red, green and blue of white, in thousandths.
var illuminants = map[string][3]int64{
	"neutral":     {1000, 1000, 1000},
	"daylight":    {820, 1000, 1220},
	"tungsten":    {1300, 1000, 650},
	"fluorescent": {880, 1000, 780},
}

// Check refuses values outside their limits.
func Check(c analog.Conditions) error {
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

// Set applies conditions that have passed [Check], from the next frame on.
func (c *Core) Set(to analog.Conditions) {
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
