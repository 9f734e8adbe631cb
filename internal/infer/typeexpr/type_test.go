package typeexpr

import "testing"

func TestSubstitute(t *testing.T) {
	names, args := []string{"K", "V", "Missing"}, []*Type{Parse("string"), Parse("Array<K>")}
	for text, want := range map[string]string{
		"Map<K, V>":                  "Map<string, Array<K>>",
		"Missing | Other":            "unknown | Other",
		"{a: K, [key: string]: V}":   "{a: string, [key: string]: Array<K>}",
		"(this: K, a: [K]) => K":     "(this: string, a: [string]) => string",
		"<K>(own: K, outer: V) => K": "<K>(own: K, outer: Array<K>) => K",
		"import('./m').K<K>":         "import('./m').K<string>",
	} {
		original := Parse(text)
		checkSpelling(t, original.Substitute(names, args), text, want)
		checkSpelling(t, original, text, text)
	}
}
