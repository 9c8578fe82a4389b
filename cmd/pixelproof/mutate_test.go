package main

import (
	"testing"

	. "github.com/onsi/gomega"

	"github.com/pixelproof/pixelproof/internal/mutate"
)

func TestMutateHoldsTheShareToMin(t *testing.T) {
	g := NewWithT(t)
	conclude := func(killed int) error {
		return (&mutateCommand{Min: 95}).conclude(mutation{Result: mutate.Result{Mutants: 200, Killed: killed}}, nil)
	}
	g.Expect(conclude(190)).To(Succeed())
	g.Expect(conclude(189)).To(Equal(exitStatus(exitDiffer)))
}
