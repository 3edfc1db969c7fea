package site

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

const root = "../../../.."

var built = sync.OnceValues(Build)

func require[T any](t testing.TB) func(T, error) T {
	return func(value T, err error) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func contentOf(t testing.TB, path ...string) []byte {
	return require[[]byte](t)(os.ReadFile(filepath.Join(path...)))
}

// missing ends a test that lacks something, which in CI is a failure.
func missing(t testing.TB, what string) {
	if os.Getenv("CI") == "true" {
		t.Fatal(what, "is missing")
	}
	t.Skip(what, "is missing")
}

// A tab has the page open, from the disk.
type tab struct {
	testing.TB
	ctx context.Context
}

func open(t testing.TB) tab {
	browser, err := exec.LookPath("chromium")
	if err != nil {
		missing(t, "chromium")
	}
	file := filepath.Join(t.TempDir(), "nullcheck.html")
	if err := os.WriteFile(file, require[[]byte](t)(built()), 0o644); err != nil {
		t.Fatal(err)
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(browser),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, quit := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(quit)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	if err := chromedp.Do(ctx, chromedp.Navigate("file://"+filepath.ToSlash(file))); err != nil {
		t.Fatal(err)
	}
	return tab{t, ctx}
}

// eval returns the string that a script's promise gives. The arguments are put in as JSON.
func (t tab) eval(script string, args ...any) string {
	t.Helper()
	for i, arg := range args {
		args[i] = require[[]byte](t)(json.Marshal(arg))
	}
	script = "(async () => {" + fmt.Sprintf(script, args...) + "})().then((value) => String(value))"
	await := func(p *runtime.EvaluateParams) { p.AwaitPromise = new(true) }
	return require[string](t)(chromedp.Run(t.ctx, chromedp.Evaluate[string](script, await)))
}

// until waits for a condition.
func (t tab) until(condition string) {
	t.eval("while (!(" + condition + ")) await new Promise((resolve) => setTimeout(resolve, 2));")
}

const (
	hasVerdict = `document.getElementById("result").dataset.state !== "running"`
	isIdle     = `document.getElementById("result").ariaBusy === "false"`
)

func (t tab) click(selector string) { t.eval(`document.querySelector(%s).click();`, selector) }

func (t tab) text(selector string) string {
	return t.eval(`return document.querySelector(%s)?.textContent ?? "";`, selector)
}

func (t tab) count(selector string) string {
	return t.eval(`return document.querySelectorAll(%s).length;`, selector)
}

func (t tab) typeIn(id, text string) {
	t.eval(`const field = document.getElementById(%s);
		field.value = %s;
		field.dispatchEvent(new Event("input"));`, id, text)
}

// drop lets go of files over the page.
func (t tab) drop(files map[string][]byte) {
	encoded := map[string]string{}
	for name, content := range files {
		encoded[name] = base64.StdEncoding.EncodeToString(content)
	}
	t.eval(`const dataTransfer = new DataTransfer();
		for (const [name, content] of Object.entries(%s)) {
			dataTransfer.items.add(new File([fromBase64(content)], name));
		}
		document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));`, encoded)
}

// outcome waits for the verdict, and returns it with the class of its fault, if any.
func (t tab) outcome() string {
	t.until(hasVerdict)
	return t.eval(`const { dataset } = document.getElementById("result");
		return [dataset.state, dataset.class].join(" ").trim();`)
}

func (t tab) expect(what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %q, not %q; the page says %q", what, got, want, t.text("#reason"))
	}
}

// command builds one of ours, and returns its path.
func command(t testing.TB, folder string) string {
	program := filepath.Join(t.TempDir(), filepath.Base(folder))
	if output, err := exec.Command("go", "build", "-o", program, module+folder).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return program
}
