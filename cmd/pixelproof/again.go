package main

import (
	"fmt"
	"regexp"
	"strings"
)

var plainWord = regexp.MustCompile(`^[\w./=:,+@%-]+$`)

// quote makes a word safe for a POSIX shell.
func quote(word string) string {
	if plainWord.MatchString(word) {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}

// again returns the command that repeats one run, with a waveform.
func (c *verifyCommand) again(what string) string {
	line := "pixelproof verify " + quote(what)
	flag := func(name string, value any) {
		if text := fmt.Sprint(value); strings.HasPrefix(text, "-") {
			line += " --" + name + "=" + quote(text)
		} else if text != "" {
			line += " --" + name + " " + quote(text)
		}
	}
	flag("dut", c.DUT)
	flag("scene", c.Scene)
	flag("raw", c.Raw)
	flag("init", c.Init)
	for _, write := range c.Set {
		flag("set", write)
	}
	for i, number := range []*int{c.Frames, c.Tolerance, c.Border} {
		if number != nil {
			flag([...]string{"frames", "tolerance", "border"}[i], *number)
		}
	}
	if c.Seed != nil {
		flag("seed", *c.Seed)
	}
	return line + " --trace fail.fst"
}
