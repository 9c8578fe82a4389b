// Package suggest finds the name that a misspelt one probably meant.
package suggest

import (
	"fmt"
	"strings"
)

// Closest returns the index of the name nearest to word, whatever the letter
// case, or -1 if none is near.
func Closest(word string, names []string) int {
	best, bestDistance := -1, len(word)/3+2
	for i, name := range names {
		if len(word) > 2*len(name) {
			continue
		}
		if d := distance(strings.ToLower(word), strings.ToLower(name)); d < bestDistance {
			best, bestDistance = i, d
		}
	}
	return best
}

// Hint words the end of an error about an unknown word.
func Hint(word string, names []string) string {
	if i := Closest(word, names); i >= 0 {
		return fmt.Sprintf("did you mean %s?", names[i])
	}
	return "choose from " + strings.Join(names, ", ")
}

// distance is the Levenshtein distance, in bytes.
func distance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
