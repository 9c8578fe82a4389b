// Command refresh rewrites vectors/golden.txt. Run it from the top of the repository.
package main

import (
	"context"
	"log"

	"github.com/pixelproof/pixelproof/internal/atomicfile"
	"github.com/pixelproof/pixelproof/vectors"
)

func main() {
	text, err := vectors.Golden(context.Background())
	if err == nil {
		err = atomicfile.Write("vectors/golden.txt", []byte(text))
	}
	if err != nil {
		log.Fatal(err)
	}
}
