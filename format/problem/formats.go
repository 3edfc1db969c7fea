package problem

import (
	"fmt"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format/fault"
)

// The names of the formats.
const (
	dimacsFormat       = "dimacs"
	paceFormat         = "pace"
	matrixMarketFormat = "matrix-market"
	graph6Format       = "graph6"
	sparse6Format      = "sparse6"
	edgesFormat        = "edges"
	csvFormat          = "csv"
	tsvFormat          = "tsv"
	adjacencyFormat    = "adjacency"
	matrixFormat       = "matrix"
	metisFormat        = "metis"
	polyFormat         = "poly"
	singularFormat     = "singular"
	shortFormat        = "singular-short"
	msolveFormat       = "msolve"
	phcFormat          = "phcpack"
	pacFormat          = "pac"
	cnfFormat          = "cnf"
	jsonFormat         = "json"
	fieldPACFormat     = "pac-field"
	smtFormat          = "smt-lib"
	r1csFormat         = "r1cs"
	storedFormat       = "ncert"
)

// A fileFormat is a format and its reader.
type fileFormat struct {
	name       string
	extensions []string
	read       func(*input) *File
}

var fileFormats = []*fileFormat{
	{dimacsFormat, []string{"col", "clq", "wcol"}, readDIMACS},
	{paceFormat, nil, readDIMACS},
	{matrixMarketFormat, []string{"mtx"}, readMatrixMarket},
	{graph6Format, []string{"g6", "graph6"}, readGraph6},
	{sparse6Format, []string{"s6", "sparse6"}, readSparse6},
	{edgesFormat, []string{"edges", "edgelist", "el"}, readEdgeList},
	{csvFormat, []string{"csv"}, readCSV},
	{tsvFormat, []string{"tsv"}, readTSV},
	{adjacencyFormat, []string{"adjlist"}, readAdjacency},
	{matrixFormat, nil, readMatrix},
	{metisFormat, []string{"metis"}, readMETIS},
	{polyFormat, []string{"poly"}, readPoly},
	{singularFormat, nil, readSingular},
	{shortFormat, nil, readSingularShort},
	{msolveFormat, []string{"ms"}, readMsolve},
	{phcFormat, []string{"phc"}, readPHC},
	{pacFormat, []string{"polys"}, readPAC},
	{cnfFormat, []string{"cnf"}, readCNF},
	{jsonFormat, []string{"json"}, readJSON},
	{fieldPACFormat, nil, readFieldPAC},
	{smtFormat, []string{"smt2", "smt"}, readSMTLIB},
	{r1csFormat, []string{"r1cs"}, readR1CS},
	{storedFormat, nil, refuseUnstored},
}

func refuseUnstored(in *input) *File {
	in.fail(0, "not a nullcert certificate")
	return nil
}

// Formats returns the names of the formats that a problem can be read in.
func Formats() []string {
	var names []string
	for _, f := range fileFormats {
		names = append(names, f.name)
	}
	return names
}

// formatNamed returns the format with a name or an extension, and nil for "".
func formatNamed(name string) *fileFormat {
	if name == "" {
		return nil
	}
	for _, f := range fileFormats {
		lower := strings.ToLower(name)
		if f.name == lower || slices.Contains(f.extensions, lower) {
			return f
		}
	}
	fault.Raise(fmt.Errorf("the format %.40q is not one of %s", name, strings.Join(Formats(), ", ")))
	return nil
}
