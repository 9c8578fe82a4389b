package inittable

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/onsi/gomega"
	"pgregory.net/rapid"

	_ "github.com/pixelproof/pixelproof/internal/seeded"
)

// summary parses at 1 MHz, and lists the steps as REG=VALUE or cycles.
func summary(text string) (string, error) {
	steps, err := parse("t", text, 1e6)
	var list []string
	for _, s := range steps {
		if s.Write == "" {
			s.Write = fmt.Sprint(s.Wait)
		}
		list = append(list, s.Write)
	}
	return strings.Join(list, " "), err
}

var good = [][2]string{
	{"0x03 1Eh ; a\n8'h04 0x1Eu -- b\n# if dark, go on\n; 0x05 0x06\n0x07 1; c", "0x03=0x1E 0x04=0x1E 0x07=0x01"},
	{"A_B.c=30\nOFSR -8\nP10:0x48 0x01", "A_B.c=0x1E OFSR=-8 P10:0x48=0x01"},
	{"Sensor set-up;;\n\nName;Address (hex);Value (hex)\n\"a;\n#b\";80;12\n;;\nGains;;\n;1E;0B", "0x80=0x12 0x1E=0x0B"},
	{"#,Value,Page,Addr\n1,0x04,0x10,0x48", "P10:0x48=0x04"},
	{"sep=;\nAddr;Value\n0x01;0x02", "0x01=0x02"},
	{"0x01,0x02,\"\n0x03,0x04,\"\n", "0x01=0x02 0x03=0x04"},
	{"static struct r t[] =\n{\n{3, 010}, {{0x04},{10}}, /* {5,6},\n*/ {REG_DLY, 2},\n{0xff,0xff}\n};\nu16 u[] = {0x0300,\n0x01f1, 0xffff};", "0x03=0x08 0x04=0x0A 2000 0x03=0x00 0x01=0xF1"},
	{"void f(struct c *c)\n{\nw(c, 0x03,\n0x00); udelay(5); ret = w(4, 5U);\nmsleep(1);\nreturn 0;\n}\ndelay 1.5ms", "0x03=0x00 5 0x04=0x05 1000 1500"},
	{"#define W(a) \\\n w(1,2);\n#if 0\n#ifdef X\n{1,1},\n#else\n{2,2},\n#endif\n#elif 1\n{3,3},\n#else\n{4,4},\n#endif", "0x03=0x03"},
}

var bad = [][2]string{
	{"80 12", "t:1: the base of 80"},
	{"0x80 12", "t:1: the base of 12"},
	{"0x80", "t:1: cannot read"},
	{"0x0080", "t:1: cannot read"},
	{"0x80 0x04 - 1", "t:1: cannot tell"},
	{"TITU ON", "t:1: cannot read"},
	{"0x80 0x01 | 0x02", "t:1: cannot tell"},
	{"1,0x80,0x04", "t:1: cannot tell"},
	{";0x80;0x04", "t:1: this could be a comment"},
	{"Addr,Value\n0x80,", "t:2: this row has no value"},
	{"{1,2},\n{0xff,0xff},\n{3,4},", "t:3: this follows the end marker on line 2"},
	{"\n#ifdef X\n#endif", "t:2: cannot tell whether"},
	{"#if 0\n{1,2},", "t:1: this #if has no #endif"},
	{"{1,2}, /* a", "t:1: this /* comment"},
	{"{1,2,3},", "t:1: cannot read"},
	{"if (a)\nw(1,2);", "t:1: cannot follow"},
	{"read_reg(1,2);", "t:1: cannot read the call"},
	{"delay 10", "t:1: the unit"},
	{"u8 t[] = {\n{1,2},", "t:1: this { is never closed"},
	{"A title", "no writes"},
}

func TestEachFormIsRead(t *testing.T) {
	for _, c := range good {
		t.Run("", func(t *testing.T) { NewWithT(t).Expect(summary(c[0])).To(Equal(c[1]), c[0]) })
	}
}

func TestDoubtIsAnErrorWithItsLine(t *testing.T) {
	for _, c := range bad {
		t.Run("", func(t *testing.T) {
			NewWithT(t).Expect(summary(c[0])).Error().To(MatchError(ContainSubstring(c[1])), c[0])
		})
	}
}

func TestAnyMixOfFormsKeepsItsWritesAndLines(t *testing.T) {
	forms := rapid.SampledFrom([]string{
		"0x%02x 0x%02x", "%02Xh\t%02Xh", `"0x%x","0x%x",a note`, "8'h%x;8'h%x;", "0x%x = %d",
		"{%d, %d},", "{{%#x},{%#o}},", "wr(c, %d, 0x%xU);", "0x%02x%02x,",
	})
	comments := rapid.SampledFrom([]string{"", " // 0x1 /*", " /* {1,2} */", " # 1 2", " -- a", " ; b"})
	rapid.Check(t, func(t *rapid.T) {
		g, text := NewWithT(t), ""
		values := rapid.SliceOfN(rapid.IntRange(0, 0xFEFF), 1, 9).Draw(t, "writes")
		for _, v := range values {
			text += fmt.Sprintf(forms.Draw(t, "form"), v>>8, v&0xFF) + comments.Draw(t, "comment") + "\n"
		}
		steps, err := parse("t", text, 1)
		g.Expect(err).To(Succeed(), text)
		g.Expect(steps).To(HaveLen(len(values)), text)
		for i, v := range values {
			g.Expect(steps[i].Write+" "+steps[i].Origin).To(Equal(fmt.Sprintf("0x%02X=0x%02X t:%d", v>>8, v&0xFF, i+1)), text)
		}
	})
}

func FuzzTable(f *testing.F) {
	for _, c := range append(good, bad...) {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, text string) {
		steps, err := parse("t", text, 1e6)
		if err != nil && !strings.HasPrefix(err.Error(), "t:") {
			t.Fatalf("no file in %q", err)
		}
		for _, s := range steps {
			if s.Wait < 0 || (s.Write == "") == (s.Wait == 0) {
				t.Fatalf("not one action: %+v", s)
			}
		}
	})
}
