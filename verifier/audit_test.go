package verifier

import (
	"flag"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"io"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// The budgets, in tokens of go/scanner without commas and semicolons. So to wrap a line or to
// name a step costs next to nothing. Never pack statements to meet one.
const (
	// 22,000 would not do. The codec and exact arithmetic over three kinds of ring take
	// 17,500 between them, with their metering and the caches that make long products quick.
	// The rules, the question and the command take 2,500 to 5,000 each. All of that runs for every
	// certificate, so none of it is a module. Each module also adds its records to the codec, and its row to the table.
	coreBudget   = 33_000
	moduleBudget = 5_000
)

const (
	guidePage = "auditing.md"
	core      = "core"
)

// switches are the declarations that choose a module by what a certificate or a file says it
// is. To follow one question, an auditor follows one of their branches.
var switches = []string{
	"verifier.problemOf",
	"verifier.claims",
	"verifier.checkCount",
	"kernel.Apply",
	"verifier.transcribe",  // only for a text of polynomials
	"problem.readHeadings", // only the heading "symmetric" leads to another module
	"problem.readSingular", // likewise
	"problem.file",         // likewise
	"problem.readPoly",     // only a text with a relation that is no equation has more done to it
	"format.problem",
	"format.claim",
	"format.step",
	"problem.fileFormats",
	"problem.read",   // detects the format unless it is named
	"problem.detect", // and those below: only a reader that accounts for all the text counts
	"problem.detectByShape",
	"problem.detectTable",
	"problem.isGraph6",
	"problem.headerKind",
	"problem.expand",      // in Pacheck's grammar or ours
	"problem.Expand",      // only for a text
	"problem.WithTarget",  // likewise
	"problem.readTargets", // only for a target that is not in Pacheck's grammar
}

var update = flag.Bool("update", false, "write the true sizes into the auditors' guide")

// A sourceFile is one of this module's that nullcheck links.
type sourceFile struct {
	tokens   int
	floating bool              // some expression has a floating-point type
	uses     map[string]string // the other files whose code it can run, with a name from each
}

// importerFunc is a types.Importer.
type importerFunc func(path string) (*types.Package, error)

func (f importerFunc) Import(path string) (*types.Package, error) { return f(path) }

// trustedBase returns the files by their paths in the module.
func trustedBase(t *testing.T) map[string]*sourceFile {
	positions := token.NewFileSet()
	exports := map[string]string{}
	compiled := importer.ForCompiler(positions, "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(exports[path])
	})
	ours := map[string]*types.Package{}
	config := types.Config{Importer: importerFunc(func(path string) (*types.Package, error) {
		if p, ok := ours[path]; ok {
			return p, nil
		}
		return compiled.Import(path)
	})}
	files := map[string]*sourceFile{}
	for _, p := range linked(t) {
		exports[p.ImportPath] = p.Export
		folder, isOurs := p.folder()
		if !isOurs {
			continue
		}
		if len(p.SFiles) > 0 {
			t.Errorf("%s has assembly", folder)
		}
		var trees []*ast.File
		for _, name := range p.GoFiles {
			name = path.Join(folder, name)
			source := readFile(t, "../"+name)
			tree, err := parser.ParseFile(positions, name, source, 0)
			if err != nil {
				t.Fatal(err)
			}
			trees = append(trees, tree)
			files[name] = &sourceFile{tokens: countTokens(source), uses: map[string]string{}}
		}
		info := &types.Info{Uses: map[*ast.Ident]types.Object{}, Types: map[ast.Expr]types.TypeAndValue{}}
		checked, err := config.Check(p.ImportPath, positions, trees, info)
		if err != nil {
			t.Fatal(err)
		}
		ours[p.ImportPath] = checked
		for _, tree := range trees {
			files[positions.File(tree.Pos()).Name()].inspect(tree, info, positions)
		}
	}
	return files
}

func countTokens(source []byte) (n int) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(source)), source, nil, 0)
	for {
		_, kind, _ := s.Scan()
		if kind == token.EOF {
			return n
		}
		if kind != token.COMMA && kind != token.SEMICOLON {
			n++
		}
	}
}

// inspect notes the file's floating point, and what it uses outside the switches.
func (f *sourceFile) inspect(tree *ast.File, info *types.Info, positions *token.FileSet) {
	for _, declaration := range tree.Decls {
		isSwitch := slices.Contains(switches, tree.Name.Name+"."+nameOf(declaration))
		for node := range ast.Preorder(declaration) {
			if expression, ok := node.(ast.Expr); ok && isFloating(info.TypeOf(expression)) {
				f.floating = true
			}
			if name, ok := node.(*ast.Ident); ok && !isSwitch && isCode(info.Uses[name]) {
				f.uses[positions.File(info.Uses[name].Pos()).Name()] = name.Name
			}
		}
	}
}

// nameOf returns the first name that a declaration gives to a function or a value.
func nameOf(declaration ast.Decl) string {
	if function, ok := declaration.(*ast.FuncDecl); ok {
		return function.Name.Name
	}
	for _, spec := range declaration.(*ast.GenDecl).Specs {
		if value, ok := spec.(*ast.ValueSpec); ok {
			return value.Names[0].Name
		}
	}
	return ""
}

func isFloating(t types.Type) bool {
	if t == nil {
		return false
	}
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&(types.IsFloat|types.IsComplex) != 0 || strings.HasSuffix(t.String(), "math/big.Float")
}

// isCode reports whether an object is a function, a constant or a variable of this module, and
// not just a type or one of its fields.
func isCode(object types.Object) bool {
	if object == nil || object.Pkg() == nil || !strings.HasPrefix(object.Pkg().Path(), module) {
		return false
	}
	_, isType := object.(*types.TypeName)
	_, isFunction := object.(*types.Func)
	return isFunction || !isType && object.Parent() == object.Pkg().Scope()
}

// A guideRow is a part with its files, or a question with its parts.
type guideRow struct {
	line  string
	name  string
	items []string // what stands in backquotes in the second column
	size  string
}

var (
	tableRow   = regexp.MustCompile(`(?m)^\| ([^|]+) \| ([^|]+) \|(?:.*\|)? ([\d,]+) \|$`)
	backquoted = regexp.MustCompile("`([^`]+)`")
)

// guideRows returns the rows of the tables under a heading of the guide.
func guideRows(t *testing.T, guide, heading string) (rows []guideRow) {
	_, section, _ := strings.Cut(guide, "\n## "+heading+"\n")
	section, _, _ = strings.Cut(section, "\n## ")
	for _, cells := range tableRow.FindAllStringSubmatch(section, -1) {
		row := guideRow{line: cells[0], name: strings.Trim(cells[1], "`"), size: cells[3]}
		for _, item := range backquoted.FindAllStringSubmatch(cells[2], -1) {
			row.items = append(row.items, item[1])
		}
		rows = append(rows, row)
	}
	if len(rows) == 0 {
		t.Fatalf("%s has no table under %q", guidePage, heading)
	}
	return rows
}

// filesOf returns the files that a row lists. An item is a folder, for the files directly in it,
// or a file. One with no folder is beside the one before.
func filesOf(t *testing.T, row guideRow, files map[string]*sourceFile) (names []string) {
	folder := ""
	for _, item := range row.items {
		if !strings.Contains(item, "/") {
			item = folder + item
		}
		folder, _ = path.Split(item)
		before := len(names)
		for name := range files {
			if name == item || path.Dir(name)+"/" == item {
				names = append(names, name)
			}
		}
		if len(names) == before {
			t.Errorf("the part %s lists %s, which nullcheck does not link", row.name, item)
		}
	}
	return names
}

// An audit is the guide beside the code.
type audit struct {
	guide  string
	files  map[string]*sourceFile
	partOf map[string]string // by file
	sizes  map[string]int    // by part
}

func TestTrustedBase(t *testing.T) {
	a := &audit{
		guide:  string(readFile(t, guidePage)),
		files:  trustedBase(t),
		partOf: map[string]string{},
		sizes:  map[string]int{},
	}
	for _, part := range guideRows(t, a.guide, "The parts") {
		a.checkPart(t, part)
	}
	for name, file := range a.files {
		if a.partOf[name] == "" {
			t.Errorf("%s is in no part", name)
		}
		if file.floating {
			t.Errorf("%s has floating point", name)
		}
	}
	read := map[string]bool{}
	for _, question := range guideRows(t, a.guide, "What to read for each question") {
		a.checkQuestion(t, question)
		for _, part := range question.items {
			read[part] = true
		}
	}
	for part := range a.sizes {
		if !read[part] {
			t.Errorf("the part %s is read for no question", part)
		}
	}
	if *update {
		if err := os.WriteFile(guidePage, []byte(a.guide), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// checkPart holds a part to its budget, and gives it its files.
func (a *audit) checkPart(t *testing.T, part guideRow) {
	size := 0
	for _, name := range filesOf(t, part, a.files) {
		if other := a.partOf[name]; other != "" {
			t.Errorf("%s is in the parts %s and %s", name, other, part.name)
		}
		a.partOf[name] = part.name
		size += a.files[name].tokens
	}
	a.sizes[part.name] += size
	budget := moduleBudget
	if part.name == core {
		budget = coreBudget
	}
	if a.sizes[part.name] > budget {
		t.Errorf("the part %s has %d tokens, over its budget of %d", part.name, a.sizes[part.name], budget)
	}
	a.checkSize(t, part, size)
}

// checkQuestion requires the parts of a question to run no code of any other part, unless
// through a switch. Problem files are a switch too: they are read only if the user gives one.
func (a *audit) checkQuestion(t *testing.T, question guideRow) {
	size := 0
	for _, part := range question.items {
		if a.sizes[part] == 0 {
			t.Errorf("%s: there is no part %s", question.name, part)
		}
		size += a.sizes[part]
	}
	a.checkSize(t, question, size)
	isRead := func(file string) bool { return slices.Contains(question.items, a.partOf[file]) }
	isReader := func(file string) bool { return path.Dir(file) == "format/problem" }
	missing := map[string]string{}
	for name, file := range a.files {
		for used, example := range file.uses {
			if isRead(name) && !isRead(used) && (isReader(name) || !isReader(used)) {
				missing[a.partOf[used]] = fmt.Sprintf("%s uses %s", name, example)
			}
		}
	}
	for _, part := range slices.Sorted(maps.Keys(missing)) {
		t.Errorf("%s: the part %s must be read too, as %s", question.name, part, missing[part])
	}
}

func (a *audit) checkSize(t *testing.T, row guideRow, size int) {
	want := fmt.Sprint(size)
	if size >= 1000 {
		want = fmt.Sprintf("%d,%03d", size/1000, size%1000)
	}
	if row.size != want && !*update {
		t.Errorf("%s has %s tokens, not %s: run go test ./verifier -run TrustedBase -update", row.name, want, row.size)
	}
	corrected := strings.TrimSuffix(row.line, row.size+" |") + want + " |"
	a.guide = strings.Replace(a.guide, row.line, corrected, 1)
}
