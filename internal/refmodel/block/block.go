// Package block describes what passes between the stages of a datapath, and each stage so that it can be verified alone.
package block

import (
	"strings"

	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

// Channel is one number in a pixel.
type Channel struct {
	Name string
	Bits int
}

// Bytes returns 8-bit channels.
func Bytes(names ...string) []Channel { return Wide(8, names...) }

// Wide returns channels of some width.
func Wide(bits int, names ...string) []Channel {
	channels := make([]Channel, len(names))
	for i, name := range names {
		channels[i] = Channel{name, bits}
	}
	return channels
}

// Pixel has a value for each channel.
type Pixel [3]int32

// Block is a stage.
type Block struct {
	Name    string
	In, Out []Channel
	// Fields names the registers and fields that it depends on. Enable, if not
	// empty, is the one of them that turns it on.
	Fields []string
	Enable string
	// Run returns the stage's output for some rows, given the value at each page << 8 | address.
	Run func(registers []uint8, in [][]Pixel) [][]Pixel
}

// Fields reads a list of names. A register that has named fields stands for those of them with an effect.
func Fields(m *regmap.Map, list string) (names []string) {
	for name := range strings.FieldsSeq(list) {
		ref, err := m.Lookup(name)
		if err != nil {
			panic(err) // the lists are constants
		}
		for _, f := range m.At(ref.Address).Fields {
			switch {
			case f.Name == regmap.WholeField, strings.HasSuffix(name, "."+f.Name):
				names = append(names, name)
			case f.Effect != regmap.None && !strings.Contains(name, "."):
				names = append(names, name+"."+f.Name)
			}
		}
	}
	return names
}
