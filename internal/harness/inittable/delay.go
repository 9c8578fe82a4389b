package inittable

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"

	"github.com/pixelproof/pixelproof/cosim/scenario"
)

var (
	// A whole word, so that a register such as HSYNC_DELAY stays a register.
	delayName = regexp.MustCompile(`(?i)^(?:(?:reg|sensor|table|seq|cmd|tbl)_)*(?:[mun]?delay|dly|[muns]?sleep|wait)(?:_?[mun]s|_flag|_reg)?$`)
	delayCall = regexp.MustCompile(`(?i)delay|sleep|wait|dly`)
	delayUnit = regexp.MustCompile(`(?i)(?:^|_)([mun])(?:delay|sleep|wait)|(?:_|delay|sleep|wait)([mun])s(?:ec)?$|^(s)sleep$`)
	delayRow  = regexp.MustCompile(`^[\s,;"]*(\w+)[\s,;=:"]+(0[xX][[:xdigit:]]+|\d+(?:\.\d+)?)[\s,;"]*((?i:[munµμ]?s|cycles)\b)?"?\s*(?:[,;\t]\D.*|[,;]?)$`)
	perSecond = map[string]int64{"s": 1, "ms": 1e3, "us": 1e6, "µs": 1e6, "μs": 1e6, "ns": 1e9}
)

// unitOf returns the unit that a name such as mdelay or DELAY_US states, or "".
func unitOf(name string) string {
	m := delayUnit.FindStringSubmatch(name)
	if m == nil {
		return ""
	}
	return strings.ToLower(m[1]+m[2]) + "s"
}

// wait adds a delay, rounded up to whole cycles.
func (p *parser) wait(amount, unit string) error {
	cycles, ok := new(big.Rat).SetString(amount)
	if !ok || cycles.Sign() < 0 {
		return fmt.Errorf("%s is not a length of time", amount)
	}
	if unit = strings.ToLower(unit); perSecond[unit] != 0 {
		cycles.Mul(cycles, big.NewRat(p.clockHz, perSecond[unit]))
	} else if unit != "cycles" {
		return fmt.Errorf("the unit of this delay is unclear; write it like `delay 10ms` or `mdelay(10);`")
	}
	n, rest := new(big.Int).QuoRem(cycles.Num(), cycles.Denom(), new(big.Int))
	switch n.Add(n, big.NewInt(int64(rest.Sign()))); {
	case !n.IsInt64():
		return fmt.Errorf("a delay of %s %s is too long", amount, unit)
	case n.Sign() == 0:
		return nil
	}
	return p.add(scenario.Step{Wait: n.Int64()})
}
