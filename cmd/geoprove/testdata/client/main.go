package main

import (
	"context"
	"fmt"
	"log"

	"github.com/geoprove/geoprove/dsl"
	"github.com/geoprove/geoprove/prover"
)

func main() {
	theorems, err := dsl.Parse("euler.geo", `theorem euler {
		points A, B, C
		prove collinear(circumcenter(A, B, C), centroid(A, B, C), orthocenter(A, B, C))
	}`)
	if err != nil {
		log.Fatal(err)
	}
	result := prover.Prove(context.Background(), theorems[0], prover.Options{})
	fmt.Println(result.Verdict, "provided", result.Conditions[0].Text)
}
