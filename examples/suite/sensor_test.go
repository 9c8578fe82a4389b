package suite_test

import (
	"context"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/cosim"
	"github.com/pixelproof/pixelproof/cosim/dut"
	. "github.com/pixelproof/pixelproof/cosim/matchers"
	"github.com/pixelproof/pixelproof/cosim/scenario"
)

const target = "hb7122b"

func TestSensor(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "Sensor")
}

// The specs share one design, so that it is built once.
var design *dut.Design

var _ = BeforeSuite(func() {
	var err error
	design, err = dut.Load("../sensor/dut.yaml")
	Expect(err).NotTo(HaveOccurred())
})

var _ = Describe("built-in scenario", func() {
	chip, err := cosim.Lookup(target)
	if err != nil {
		panic(err)
	}
	for _, s := range chip.Scenarios {
		It(s.Name, func(ctx context.Context) {
			Expect(cosim.Verify(ctx, s, cosim.Options{DUT: design})).To(MatchModel())
		})
	}
})

var _ = Describe("the sensor", func() {
	// small has a 32x8 window and a short exposure.
	small := func(frames int) scenario.Scenario {
		return scenario.Scenario{Target: target, Frames: &frames}.With(
			scenario.Writes(0, "FWHU=0,8 FWWU=0,32 TITM=0,8")...)
	}

	It("names its model", func(ctx context.Context) {
		s := small(1).With(scenario.Read("MODE_A").Expecting(0x12))
		Expect(cosim.Verify(ctx, s, cosim.Options{DUT: design})).To(MatchModel())
	})

	It("cuts a window at the array's edge", func(ctx context.Context) {
		s := small(1).With(scenario.Writes(0, "FCSU=1,144")...) // column 400 of 414
		run := cosim.Verify(ctx, s, cosim.Options{DUT: design})
		Expect(run).To(MatchModel())
		Expect(run.Frames[0].Width).To(Equal(14))
	})

	It("keeps a write in mid-frame for the next frame", func(ctx context.Context) {
		s := small(2).With(scenario.Set("FWWL", 16).During(0, 1000))
		run := cosim.Verify(ctx, s, cosim.Options{DUT: design})
		Expect(run).To(MatchModel())
		Expect(run.Frames).To(HaveExactElements(HaveField("Width", 32), HaveField("Width", 16)))
	})
})
