package scene

import (
	"errors"
	"fmt"
	"image"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// description is what a capture's name and --raw say of it.
type description struct {
	size    image.Point
	depth   int
	pattern string
}

// parts find the size, the depth and the pattern, in lower case.
var parts = [...]struct {
	name    string
	pattern *regexp.Regexp
}{
	{"size", regexp.MustCompile(`(\d+) ?[x×] ?(\d+)`)},
	{"depth", regexp.MustCompile(`(\d+)[-_ ]?(?:bits?|bpp)`)},
	{"Bayer pattern", regexp.MustCompile(`rggb|grbg|gbrg|bggr`)},
}

// describe takes each part from raw, or else from the file's name.
func describe(name, raw string) (description, error) {
	var found [len(parts)][]string
	rest, name := strings.ToLower(raw), strings.ToLower(name)
	for i, part := range parts {
		if found[i] = part.pattern.FindStringSubmatch(rest); found[i] != nil {
			rest = strings.Replace(rest, found[i][0], ",", 1)
		}
	}
	if rest = strings.Trim(rest, ",;_ "); rest != "" {
		return description{}, fmt.Errorf("cannot read %q in --raw; give each part once, like 642x482,10bit,RGGB", rest)
	}
	for i, part := range parts {
		if found[i] != nil {
			continue
		}
		all := slices.CompactFunc(part.pattern.FindAllStringSubmatch(name, -1), slices.Equal)
		if len(all) == 0 {
			return description{}, fmt.Errorf("a raw capture's name must give its %s, like %s; or give it like --raw 642x482,10bit,RGGB", part.name, captureExample)
		}
		if len(all) > 1 {
			return description{}, fmt.Errorf("the name gives the %s as both %s and %s; choose one with --raw", part.name, all[0][0], all[1][0])
		}
		found[i], name = all[0], strings.ReplaceAll(name, all[0][0], ",")
	}
	width, errWidth := strconv.Atoi(found[0][1])
	height, errHeight := strconv.Atoi(found[0][2])
	depth, errDepth := strconv.Atoi(found[1][1])
	switch {
	case errors.Join(errWidth, errHeight) != nil:
		return description{}, fmt.Errorf("%s is over the limit of %d megapixels", found[0][0], maxPixels>>20)
	case errDepth != nil || depth < 8 || depth > 16:
		return description{}, fmt.Errorf("a capture has 8 to 16 bits a sample, not %s", found[1][1])
	case width < 2 || height < 2:
		return description{}, fmt.Errorf("a capture is at least 2x2, not %dx%d", width, height)
	}
	return description{image.Pt(width, height), depth, found[2][0]}, checkSize(width, height)
}
