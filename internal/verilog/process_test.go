package verilog_test

import (
	"strings"
	"testing"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"

	"github.com/pixelproof/pixelproof/internal/verilog"
)

func TestVerilog(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "Reading Verilog")
}

var _ = Describe("a process", func() {
	DescribeTable("ends where Verilog says, as does its first wait", func(process, wait string) {
		text := "/* initial */ wire a;\n" + process + " assign b = 1;"
		p, found := verilog.Read(text).ProcessAt(2)
		Expect(found).To(BeTrue())
		Expect(text[p.From:p.To]).To(Equal(process))
		Expect(text[p.Waits[0].From:p.Waits[0].To]).To(Equal(wait))
	},
		Entry(nil, `initial if (a) #5 $display("; end"); else x = 1;`, `#5 $display("; end");`),
		Entry(nil, `initial begin : b x <= #1 0; @(a or b) begin end end : b`, `@(a or b) begin end`),
		Entry(nil, `always @(posedge c) unique case (a) 4'b1?0?, x[1:0]: wait (b); default #1.5 ; endcase`, `wait (b);`),
		Entry(nil, "initial for (i = 0; i < 2; i++) fork `LOG(a) join", "fork `LOG(a) join"),
		Entry(nil, `initial ok: assert (a) else #p::T $stop;`, `#p::T $stop;`))

	It("lies within the file, whatever that holds", func() {
		words := rapid.SampledFrom(strings.Fields("initial always begin end fork join case endcase if else # @ ( ) : ; a 1 \" `ifdef"))
		rapid.Check(GinkgoT(), func(t *rapid.T) {
			text := strings.Join(rapid.SliceOfN(words, 0, 12).Draw(t, "words"), " ")
			p, _ := verilog.Read(text).ProcessAt(1)
			Expect(verilog.Span{To: len(text)}.Holds(p.Span)).To(BeTrue())
			for _, wait := range p.Waits {
				Expect(p.Body.Holds(wait.Span)).To(BeTrue())
			}
		})
	})
})
