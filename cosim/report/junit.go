package report

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

type junitCounts struct {
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Time     string `xml:"time,attr"`
}

type junitFile struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suite junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class string `xml:"classname,attr"`
	Name  string `xml:"name,attr"`
	Time  string `xml:"time,attr"`
	// Properties has an entry for each thing that the run could not check.
	Properties *junitProperties `xml:"properties"`
	Failure    *junitProblem    `xml:"failure"`
	Error      *junitProblem    `xml:"error"`
	Output     string           `xml:"system-out,omitempty"`
	Warnings   string           `xml:"system-err,omitempty"`
}

type junitProperties struct {
	List []junitProperty `xml:"property"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitProblem struct {
	Type    string `xml:"type,attr"`
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes each run as a test case, with its target as the class.
func WriteJUnit(w io.Writer, runs []*Run) error {
	suite := junitSuite{Name: "pixelproof"}
	var seconds float64
	for _, r := range runs {
		c := junitCase{
			Class: cmp.Or(r.Target, suite.Name), Name: r.Name,
			Time: fmt.Sprintf("%.3f", r.Seconds), Warnings: strings.Join(r.Warnings, "\n"),
		}
		for _, what := range r.Unchecked {
			c.Properties = cmp.Or(c.Properties, &junitProperties{})
			c.Properties.List = append(c.Properties.List, junitProperty{"unchecked", what})
		}
		switch {
		case r.Status == Pass:
			c.Output = r.String()
		case r.Status == Fail && r.Mismatch != nil:
			c.Failure = &junitProblem{string(r.Mismatch.Kind), r.Mismatch.String(), r.String()}
			suite.Failures++
		default:
			c.Error = &junitProblem{string(Error), r.Error, r.String()}
			suite.Errors++
		}
		suite.Cases = append(suite.Cases, c)
		seconds += r.Seconds
	}
	suite.Tests, suite.Time = len(runs), fmt.Sprintf("%.3f", seconds)

	text, err := xml.MarshalIndent(junitFile{junitCounts: suite.junitCounts, Suite: suite}, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}
