package builtins

import (
	"strings"
	"sync"
	"testing"

	"github.com/coercelint/coercelint/coercion"
)

// spell writes a property's type, or a method's first overload.
func spell(m *Member) string {
	switch {
	case m == nil:
		return "none"
	case m.Type != nil:
		return m.Type.String()
	}
	return m.Overloads[0].String()
}

func member(subject string) *Member {
	class, name, _ := strings.Cut(subject, "#")
	return ClassNamed(class).Member(name)
}

func TestMembers(t *testing.T) {
	for subject, want := range map[string]string{
		"Date#getMonth":           "() => number",
		"Date#nothing":            "none",
		"Nothing#length":          "none",
		"Date#hasOwnProperty":     "none",
		"Date#@@toPrimitive":      "none",
		"Number#toFixed":          "(fractionDigits?: number) => NumericText",
		"HTMLInputElement#value":  "InputText & Stringified",
		"HTMLDivElement#tagName":  "WordText",
		"Math#max":                "(...values: Array<Numbered>) => number",
		"RegExpMatchArray#pop":    "() => (CaptureText | undefined) | undefined",
		"net.Socket#on":           `(event: "data", listener: (chunk: Chunk) => unknown) => this`,
		"ParentNode#children":     "HTMLCollection",
		"Storage#length":          "Count",
		"Storage#theme":           "(InputText | undefined) & Stringified",
		"Storage#hasOwnProperty":  "none",
		"NodeJS.ProcessEnv#then":  "none",
		"NodeJS.ProcessEnv#@@any": "none",
	} {
		if got := spell(member(subject)); got != want {
			t.Errorf("%s: got %s, want %s", subject, got, want)
		}
	}
}

func TestEntryPoints(t *testing.T) {
	for _, test := range []struct {
		got  *Member
		want string
	}{
		{Global("process"), "NodeJS.Process"},
		{Global("name"), "none"},
		{Module("node:os").Member("release"), "() => VersionText"},
		{Module("@actions/core").Member("isDebug"), "() => boolean"},
		{Module("./os").Member("release"), "none"},
		{Distinctive("getMonth"), "() => number"},
		{Distinctive("value"), "none"},
		{Conventional("req"), "ServerRequest | unknown"},
		{Conventional("value"), "none"},
	} {
		if got := spell(test.got); got != test.want {
			t.Errorf("got %s, want %s", got, test.want)
		}
	}
}

func TestOddNamesAreNoClasses(t *testing.T) {
	for _, name := range []string{"", " ", "Date#getMonth", "Date class", "Dat", "date", "Date\n", "\x00", "\xff", strings.Repeat("A", 1<<20)} {
		if ClassNamed(name) != nil {
			t.Errorf("%.20q is a class", name)
		}
	}
}

func TestEffects(t *testing.T) {
	type effects struct{ pure, mutates bool }
	for subject, want := range map[string]effects{
		"String#slice":             {pure: true},
		"JSON#stringify":           {pure: true},
		"Date#setMonth":            {pure: true, mutates: true},
		"Array#push":               {mutates: true},
		"Buffer#sort":              {mutates: true},
		"Array#map":                {},
		"ObjectConstructor#assign": {},
	} {
		if m := member(subject); (effects{m.Pure, m.Mutates}) != want {
			t.Errorf("%s: pure is %v and mutates %v", subject, m.Pure, m.Mutates)
		}
	}
}

func TestInheritance(t *testing.T) {
	buffer := ClassNamed("Buffer")
	if !buffer.Is("Buffer") || !buffer.Is("Uint8Array") || buffer.Is("Array") {
		t.Error("Buffer has the wrong ancestors")
	}
	if got := member("HTMLInputElement#getAttribute").Owner; got != ClassNamed("Element") {
		t.Errorf("getAttribute belongs to %s", got.Name)
	}
}

func TestConversions(t *testing.T) {
	for class, want := range map[string]string{
		"Map":               "[object Map]",
		"Promise":           "[object Promise]",
		"HTMLInputElement":  "[object HTMLInputElement]",
		"fs.Dirent":         "[object Object]",
		"Date":              "string",
		"TypeError":         "string",
		"URL":               "string",
		"HTMLAnchorElement": "string",
		"Buffer":            "string",
		"BigDecimal":        "string",
		"Moment":            "number",
		"NodeJS.Timeout":    "number",
		"Element":           coercion.Primitive.String(),
		"ArrayBufferView":   coercion.Primitive.String(),
	} {
		c := ClassNamed(class)
		kinds, byDefault := c.Methods().ToPrimitiveKinds(coercion.HintDefault)
		got := kinds.String()
		if byDefault {
			got = "[object " + c.Tag() + "]"
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", class, got, want)
		}
	}
}

func TestConcurrentFirstUseGivesOneMember(t *testing.T) {
	classes.Delete("HTMLVideoElement")
	var found [16]*Member
	var group sync.WaitGroup
	for i := range found {
		group.Go(func() { found[i] = member("HTMLVideoElement#poster") })
	}
	group.Wait()
	for _, m := range found {
		if m == nil || m != found[0] {
			t.Fatalf("got %v", found)
		}
	}
}

func TestLookupsDoNotAllocate(t *testing.T) {
	if allocations := testing.AllocsPerRun(10, lookUp); allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}

// lookUp asks six questions of the sort that checking a file does.
func lookUp() {
	Global("document")
	Global("undeclared")
	Distinctive("toFixed")
	ClassNamed("HTMLInputElement").Member("value")
	ClassNamed("Storage").Member("theme")
	ClassNamed("UsersOwnType")
}

func BenchmarkLookups(b *testing.B) {
	for b.Loop() {
		lookUp()
	}
}

func BenchmarkFirstUse(b *testing.B) {
	for b.Loop() {
		classes.Clear()
		readOverlay()
		ClassNamed("globalThis").Member("document")
		ClassNamed("Document").Member("getElementById")
		ClassNamed("FoundElement").Member("value")
	}
}
