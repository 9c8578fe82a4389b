package scenario_test

import "testing"

func FuzzLoad(f *testing.F) {
	f.Add("version: 1\ntarget: a\nsource: {width: 8}\nsteps:\n- &a {frame: 1, write: A=1, analog: {lux: 1}}\n- *a\n")
	f.Add("\xFF\xFEv\x00:\x00")
	f.Add("version: 1\n---\n")
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, text string) {
		if s, err := load(dir, text); err == nil && s.Origin == "" {
			t.Fatal("no origin")
		}
	})
}
