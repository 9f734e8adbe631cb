package eval

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/dop251/goja"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
)

func oracleLines(t testing.TB, name string) (lines []string) {
	data, err := os.ReadFile("../../testdata/oracle/" + name)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "//") {
			lines = append(lines, line)
		}
	}
	return lines
}

// answer sums a program's result up as "TYPE TEXT", "throws NAME" or "unknown TYPE".
func answer(program string) string {
	switch r, err := Script(program); {
	case err != nil:
		return "throws SyntaxError"
	case r.Outcome == Throws:
		return "throws " + r.Error
	case r.Outcome == Unknown:
		return "unknown " + r.Type
	case r.Kind == coercion.Object:
		return r.Type
	default:
		return r.Type + " " + string(wtf8.Runes(r.Text)) // goja exports a lone surrogate as U+FFFD
	}
}

// engineAnswer is answer, by goja. It keeps what it needs before the program can change it.
func engineAnswer(t *testing.T, vm *goja.Runtime, program string) string {
	v, err := vm.RunString(fmt.Sprintf(`((evaluate, String, is) => {
		try {
			const v = evaluate(%s), type = v === null ? "null" : typeof v;
			return type == "object" || type == "function" ? type : type + " " + (is(v, -0) ? "-0" : String(v));
		} catch (e) {
			return "throws " + e.name;
		}
	})(eval, String, Object.is)`, wtf8.Quote(program)))
	if err != nil {
		t.Fatalf("%s: %v", program, err)
	}
	return v.String()
}

func TestPuzzlesAgreeWithEngine(t *testing.T) {
	exceptions := map[string]string{
		"new Date(0) + 0": "unknown string",
		// goja is wrong about these, and Node.js agrees with us.
		"{ function g() {} } typeof g": "string function",
		"if (0) /(/":                   "throws SyntaxError",
	}
	for _, program := range append(oracleLines(t, "classics.txt"), oracleLines(t, "puzzles.txt")...) {
		got, want := answer(program), cmp.Or(exceptions[program], engineAnswer(t, goja.New(), program))
		if got != want {
			t.Errorf("%s\n got %s\nwant %s", program, got, want)
		}
	}
}

func TestRandomProgramsAgreeWithEngine(t *testing.T) {
	const count = 5000
	r, vm := rand.New(rand.NewPCG(1, 1)), goja.New()
	pick := func(list []string) string { return list[r.IntN(len(list))] }
	// goja takes U+0085 for white space.
	values := slices.DeleteFunc(oracleLines(t, "values.txt"), func(v string) bool { return v == `"\u0085"` })
	binary := strings.Fields("== != === < <= > >= + - * / % & | ^ << >> >>> && || ??")
	unary := strings.Fields("+(_) -(_) ~(_) !(_) typeof(_) String(_) Number(_) parseInt(_) parseFloat(_) `${_}` [_,0] Object.keys({[_]:0})")
	var grow func(depth int) string
	grow = func(depth int) string {
		switch {
		case depth == 0:
			return pick(values)
		case r.IntN(3) == 0:
			return strings.Replace(pick(unary), "_", grow(depth-1), 1)
		}
		return "(" + grow(depth-1) + ") " + pick(binary) + " (" + grow(r.IntN(depth)) + ")"
	}
	unknown := 0
	for range count {
		program := grow(1 + r.IntN(3))
		if got := answer(program); strings.HasPrefix(got, "unknown") {
			unknown++
		} else if want := engineAnswer(t, vm, program); got != want {
			t.Errorf("%s\n got %s\nwant %s", program, got, want)
		}
	}
	if unknown > count*3/100 {
		t.Errorf("%d of %d programs are unknown", unknown, count)
	}
}

func TestNoBuiltinReadsAsUndefined(t *testing.T) {
	v, err := goja.New().RunString(`Object.getOwnPropertyNames(globalThis)
		.flatMap((name) => [name, name + ".prototype"])
		.filter((owner) => Object(eval("globalThis." + owner.replace(".", "?."))) === eval("globalThis." + owner.replace(".", "?.")))
		.flatMap((owner) => Reflect.ownKeys(eval(owner)).map((key) =>
			(typeof key == "symbol" ? key.description : JSON.stringify(key)) + " in " + owner))
		.filter((test) => !/^"(length|name)" in BigInt.prototype/.test(test)) // only goja has these
		.join("\n")`)
	if err != nil {
		t.Fatal(err)
	}
	modelled := 0
	for program := range strings.Lines(v.String()) {
		if got := answer(program); got == "boolean true" {
			modelled++
		} else if got != "unknown " {
			t.Errorf("%s is %s", strings.TrimSpace(program), got)
		}
	}
	if modelled < 500 {
		t.Errorf("only %d members are modelled", modelled)
	}
}
