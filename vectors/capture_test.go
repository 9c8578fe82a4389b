package vectors

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/pixelproof/pixelproof/refmodel/frame"
)

// A capture that parses must mean the same when written out plainly, and pass only if it is the frame.
func FuzzCapture(f *testing.F) {
	for _, seed := range []string{
		"", "8012 7f34", "12,80 34\r\n7F // end", "@0 80_12 /* a\nb */ 7f34 # c", "8012 7fx4", "0x12 80 34 7f",
		"8012 7f34 /* 00", "8012 7f34 0", "@1 8012", "123456789", "_", "\xff\xfe1\x002\x00",
	} {
		f.Add([]byte(seed))
	}
	picture := &frame.Frame{Width: 2, Height: 1, Format: frame.YCbCr{}, Pix: []uint16{0x12, 0x80, 0x34, 0x7F}}
	f.Fuzz(func(t *testing.T, data []byte) {
		c, err := parseCapture(data)
		if err != nil {
			return
		}
		var plain strings.Builder
		for _, value := range c.values {
			fmt.Fprintf(&plain, "%x\n", value)
		}
		if again, err := parseCapture([]byte(plain.String())); err != nil || !slices.Equal(again.values, c.values) {
			t.Fatalf("%x does not survive a round trip: %v", c.values, err)
		}
		want := []uint32{0x8012, 0x7F34}
		if c.bytes {
			want = []uint32{0x12, 0x80, 0x34, 0x7F}
		}
		compared := comparison{capture: c}
		compared.frame(0, picture)
		if problems, right := compared.end(), c.unknown == 0 && slices.Equal(c.values, want); right != (problems == nil) {
			t.Fatalf("%x gave %+v", c.values, problems)
		}
	})
}
