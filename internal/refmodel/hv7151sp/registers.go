package hv7151sp

import (
	"github.com/pixelproof/pixelproof/internal/refmodel/calc"
	"github.com/pixelproof/pixelproof/internal/refmodel/regfile"
	"github.com/pixelproof/pixelproof/internal/refmodel/serial"
	"github.com/pixelproof/pixelproof/refmodel/regmap"
)

var description = regfile.Layout{Map: Registers()}

// The fields that the chip itself writes.
var (
	inthAt, intmAt, intlAt       = description.Find("INTH"), description.Find("INTM"), description.Find("INTL")
	ampgainAt, rgainAt, bgainAt  = description.Find("AMPGAIN"), description.Find("RGAIN"), description.Find("BGAIN")
	lumeanAt, cbmeanAt, crmeanAt = description.Find("LUMEAN"), description.Find("CBMEAN"), description.Find("CRMEAN")
	aeModeAt, aeStateAt          = description.Find("AESTAT.mode"), description.Find("AESTAT.state")
	cbStateAt, crStateAt         = description.Find("AWBSTAT.cb_state"), description.Find("AWBSTAT.cr_state")
	lockedAt                     = description.Find("AWBSTAT.locked")
)

var resetValues = func() (r registers) {
	description.Reset(r[:])
	return r
}()

// settings is what a latch fixes. It never changes afterwards.
type settings struct {
	registers
	geometry
}

func (r *registers) settings() *settings { return &settings{*r, r.geometry()} }

func (r *registers) write(w serial.Write) {
	description.Write(r[:], regmap.Address{Addr: w.Addr}, w.Value)
}

func (r *registers) get(f regfile.Field) int        { return f.Get(r[:]) }
func (r *registers) set(f regfile.Field, value int) { f.Set(r[:], value) }

func (r *registers) setExposure(t int) {
	r.set(inthAt, t>>16)
	r.set(intmAt, t>>8)
	r.set(intlAt, t)
}

// controls returns the controls as a frame latches these registers.
func (r *registers) controls() Controls {
	c := Controls{Exposure: int64(r.exposure()), Gain: int64(r.ampgain())}
	for i, gain := range [...]int{red: r.rgain(), green: r.ggain(), blue: r.bgain()} {
		c.Gains[i] = int64(calc.Pick(r.sctrcUnifiedGain(), r.ggain(), gain))
	}
	c.setPLL(r)
	return c
}

func (c *Controls) setPLL(r *registers) {
	c.Feedback, c.Post, c.Bypass = int64(r.pfddiv()), int64(r.pctrbPostDivisor()), r.pctraBypass()
	c.Off = r.pctraVcoDown() || r.pctraPllDown() || r.pctraBypass() || r.sctrbSleep()
}

// clockHz returns the rate of the PLL's output.
func (c *Controls) clockHz() int64 { return calc.Pick(c.Off, boardHz, boardHz*(c.Feedback+2)/2) }

// The numbers that span several registers. INT is called exposure.

func (r *registers) rsa() int          { return r.rsau()<<8 | r.rsal() }
func (r *registers) csa() int          { return r.csau()<<8 | r.csal() }
func (r *registers) windowHeight() int { return r.wihu()<<8 | r.wihl() }
func (r *registers) windowWidth() int  { return r.wiwu()<<8 | r.wiwl() }
func (r *registers) hbl() int          { return r.hblu()<<8 | r.hbll() }
func (r *registers) vbl() int          { return r.vblu()<<8 | r.vbll() }
func (r *registers) pfddiv() int       { return r.pfddivh()<<8 | r.pfddivl() }
func (r *registers) pxnum() int        { return r.pxnumh()<<8 | r.pxnuml() }
func (r *registers) exposure() int     { return r.inth()<<16 | r.intm()<<8 | r.intl() }
func (r *registers) aestep() int       { return r.aesteph()<<16 | r.aestepm()<<8 | r.aestepl() }
func (r *registers) aeint() int        { return r.aeinth()<<16 | r.aeintm()<<8 | r.aeintl() }
func (r *registers) dpcintval() int    { return r.dpcintvalh()<<16 | r.dpcintvalm()<<8 | r.dpcintvall() }
func (r *registers) integt50() int     { return r.integt50h()<<16 | r.integt50m()<<8 | r.integt50l() }
func (r *registers) integt60() int     { return r.integt60h()<<16 | r.integt60m()<<8 | r.integt60l() }
