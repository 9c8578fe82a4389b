package main

import (
	"fmt"
	"path/filepath"

	"github.com/pixelproof/pixelproof/internal/harness/export"
	"github.com/pixelproof/pixelproof/internal/harness/targets"
)

type rtlCommand struct {
	Export exportCommand `cmd:"" help:"Write a target's RTL, a file list, and a dut.yaml that describes it."`
}

type exportCommand struct {
	Target string `arg:"" help:"The target."`
	Dir    string `arg:"" help:"The folder. A file in it is never changed."`
}

func (*exportCommand) Help() string {
	return `Example:

	pixelproof rtl export h1a424m167 my-isp
	pixelproof verify --dut my-isp/dut.yaml`
}

func (c *exportCommand) Run() error {
	target, err := targets.Find(c.Target)
	if err == nil {
		err = export.Write(target, c.Dir)
	}
	if err == nil {
		fmt.Println("Now run: pixelproof verify --dut", quote(filepath.Join(c.Dir, "dut.yaml")))
	}
	return err
}
