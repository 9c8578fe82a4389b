package vectors

import (
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"slices"
	"strings"

	"github.com/pixelproof/pixelproof/internal/harness/rig"
	"github.com/pixelproof/pixelproof/internal/harness/score"
	"github.com/pixelproof/pixelproof/verilator"
)

// maxPictures is how many frames get a preview and stage images.
const maxPictures = 16

// pictures writes previews and stage images.
type pictures struct {
	set     *outputs
	target  *rig.Target
	stages  bool
	planes  []loaded // the latest few
	cycles  int64
	due     []score.Expected
	written int
}

type loaded struct {
	cycle int64
	*verilator.Plane
}

// stageImage is a frame as it leaves a stage.
type stageImage struct {
	name        string
	channels    []string
	width, bits int
	samples     []int32
}

func (p *pictures) chunk(c *rig.Chunk) {
	if c.Plane != nil && p.stages && p.written < maxPictures {
		// A frame is handed over no later than the second after it begins.
		const kept = 4
		p.planes = append(p.planes[max(len(p.planes)-kept, 0):], loaded{p.cycles, c.Plane})
	}
	p.cycles = c.End
	p.flush(c.End)
}

// frame queues a counted frame, which may come ahead of its plane.
func (p *pictures) frame(f score.Expected) {
	if p.written+len(p.due) < maxPictures {
		p.due = append(p.due, f)
	}
}

// flush writes the frames that begin before a cycle.
func (p *pictures) flush(cycle int64) {
	for ; len(p.due) > 0 && p.due[0].Timing.Begin < cycle; p.written++ {
		p.put(p.written, p.due[0])
		p.due = slices.Delete(p.due, 0, 1)
	}
}

func (p *pictures) put(index int, f score.Expected) {
	if len(f.Picture.Pix) == 0 {
		return
	}
	name := fmt.Sprintf("frame%02d", index)
	p.putPNG(name, f.Picture.Image())
	if !p.stages {
		return
	}
	images := p.analog(f.Timing.Begin)
	if f.Stages != nil {
		f.Stages(func(stage string, channels []string, bits int, row []int32) {
			i := slices.IndexFunc(images, func(s stageImage) bool { return s.name == stage })
			if i < 0 {
				i, images = len(images), append(images, stageImage{stage, channels, len(row) / len(channels), bits, nil})
			}
			images[i].samples = append(images[i].samples, row...)
		})
	}
	for i, s := range images {
		if len(s.samples) > 0 {
			p.putStage(fmt.Sprintf("%s_%02d_%s", name, i, s.name), s)
		}
	}
}

// analog splits the plane of the frame that begins at a cycle among the pins that take its codes.
func (p *pictures) analog(begin int64) (images []stageImage) {
	var plane *verilator.Plane
	for _, l := range p.planes {
		if l.cycle <= begin {
			plane = l.Plane
		}
	}
	if plane == nil {
		return nil
	}
	for _, pin := range p.target.Pins {
		net, part, _ := strings.Cut(pin.Net, "[")
		if !strings.EqualFold(net, p.target.Array[2].Name) {
			continue
		}
		var msb, lsb int
		_, _ = fmt.Sscanf(part, "%d:%d", &msb, &lsb) // a whole net has no range
		s := stageImage{strings.ToLower(pin.Name), []string{pin.Name}, plane.Width, pin.Width, nil}
		for _, code := range plane.Words {
			s.samples = append(s.samples, int32(code>>lsb&(1<<pin.Width-1)))
		}
		images = append(images, s)
	}
	return images
}

func (p *pictures) putStage(name string, s stageImage) {
	n := len(s.channels)
	img := image.NewRGBA(image.Rect(0, 0, s.width, len(s.samples)/n/s.width))
	t := newTable(p.set, name, 4, fmt.Sprintf("%dx%d: %s", s.width, img.Rect.Dy(), strings.Join(s.channels, ", ")))
	record, shown := make([]uint64, n), make([]uint8, max(n, 3))
	for i := range len(s.samples) / n {
		for c, sample := range s.samples[i*n:][:n] {
			record[c], shown[c] = uint64(uint16(sample)), uint8(min(max(sample<<8>>s.bits, 0), 255))
		}
		t.add(record...)
		var look color.Color = color.RGBA{shown[0], shown[1], shown[2], 0xFF}
		if n < 3 {
			look = color.Gray{Y: shown[0]}
		} else if s.channels[0] == "Y" {
			look = color.YCbCr{Y: shown[0], Cb: shown[1], Cr: shown[2]}
		}
		img.Set(i%s.width, i/s.width, look)
	}
	t.out.close()
	p.putPNG(name, img)
}

func (p *pictures) putPNG(name string, img image.Image) {
	p.set.put(name+".png", func(w io.Writer) error { return png.Encode(w, img) })
}
