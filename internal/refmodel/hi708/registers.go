package hi708

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/regfile"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

var description = regfile.Layout{Map: Registers()}

// The registers that the chip itself writes, or that a soft reset leaves alone.
var (
	pwrctlAt, expintAt     = find("PWRCTL"), [...]int{find("EXPINTH"), find("EXPINTM"), find("EXPINTL")}
	agAt, rgainAt, bgainAt = find("AG"), find("RGAIN"), find("BGAIN")
	yavgAt, uavgAt, vavgAt = find("YAVG"), find("UAVG"), find("VAVG")
)

var resetValues = func() (r registers) {
	description.Reset(r[:])
	return r
}()

func find(name string) int { return description.Find(name).At }

// paged returns where a sub-address points, with PAGEMODE as it stands.
func (r *registers) paged(addr uint8) regmap.Address {
	return regmap.Address{Page: uint8(r.pagemode()), Addr: addr}
}

func (r *registers) read(a regmap.Address) uint8 { return description.Read(r[:], a) }

func (r *registers) write(addr, value uint8) { description.Write(r[:], r.paged(addr), value) }

// hold is the soft reset: while it is set, only PWRCTL and EXPINT keep their values.
func (r *registers) hold() {
	if !r.pwrctlSoftReset() {
		return
	}
	held := resetValues
	held[pwrctlAt] = r[pwrctlAt]
	for _, at := range expintAt {
		held[at] = r[at]
	}
	*r = held
}

func (r *registers) showExposure(t int) {
	r[expintAt[0]], r[expintAt[1]], r[expintAt[2]] = uint8(t>>16), uint8(t>>8), uint8(t)
}

func (r *registers) pads() Pads { return [...]Pads{Released, High, Low, Released}[r.padctlLevel()] }

// controls returns the analog controls of a frame with exposure t.
func (r *registers) controls(t int) Controls {
	red, blue := r.rgainCode(), r.bgainCode()
	if r.awbctl2Manual() {
		red, blue = r.mrgainCode(), r.mbgainCode()
	}
	return Controls{int64(t), int64(r.ag()), [3]int64{int64(red), int64(r.ggainCode()), int64(blue)}}
}

// The numbers that span several registers.

func (r *registers) winrow() int  { return calc.When(r.winrowhHigh(), 256) | r.winrowl() }
func (r *registers) wincol() int  { return calc.When(r.wincolhHigh(), 256) | r.wincoll() }
func (r *registers) winhgt() int  { return r.winhgthHigh()<<8 | r.winhgtl() }
func (r *registers) winwid() int  { return r.winwidhHigh()<<8 | r.winwidl() }
func (r *registers) hblank() int  { return r.hblankhHigh()<<8 | r.hblanklLow()<<2 }
func (r *registers) vsync() int   { return r.vsynch()<<8 | r.vsyncl() }
func (r *registers) vsStart() int { return calc.When(r.vsctl1Start(), 256) | r.vsctl2() }
func (r *registers) vsStop() int  { return calc.When(r.vsctl1Stop(), 256) | r.vsctl3() }
func (r *registers) exptime() int { return r.exptimeh()<<16 | r.exptimem()<<8 | r.exptimel() }
func (r *registers) expmax() int  { return r.expmaxh()<<16 | r.expmaxm()<<8 | r.expmaxl() }
func (r *registers) expfix() int  { return r.expfixh()<<16 | r.expfixm()<<8 | r.expfixl() }
func (r *registers) expmin() int  { return r.expminh()<<8 | r.expminl() }
func (r *registers) exp100() int  { return r.exp100h()<<8 | r.exp100l() }
func (r *registers) exp120() int  { return r.exp120h()<<8 | r.exp120l() }
func (r *registers) explmt() int  { return r.explmth()<<8 | r.explmtl() }
func (r *registers) expunit() int { return r.expunith()<<8 | r.expunitl() }
