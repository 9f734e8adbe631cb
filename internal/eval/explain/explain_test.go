package explain

import (
	"bufio"
	"io"
	"strings"
	"testing"
)

// explain returns the command's output, and then its error.
func explain(input string, args ...string) string {
	var output strings.Builder
	command := Command()
	command.SilenceErrors, command.SilenceUsage = true, true
	command.SetArgs(append([]string{}, args...))
	command.SetIn(strings.NewReader(input))
	command.SetOut(&output)
	if err := command.Execute(); err != nil {
		output.WriteString("error: " + err.Error())
	}
	return output.String()
}

func TestText(t *testing.T) {
	for _, c := range []struct{ args, want []string }{
		{[]string{"[] == ![]"}, []string{
			"![] is false, as every object is truthy", "false becomes 0",
			`[] becomes "", because valueOf gives no primitive and toString does`, `"" becomes 0`, "Result: true (boolean)",
		}},
		{[]string{"{} + []"}, []string{"the braces are a block", "Result: 0"}},
		{[]string{"new Date(0) + 0"}, []string{"Result: unknown, text that depends on the time zone"}},
		{[]string{"-1 >>> 0"}, []string{"ToUint32", "Result: 4294967295"}},
		{[]string{"--[1][0]"}, []string{"Result: 0"}},
		{[]string{"--", "--help"}, []string{"Result: throws ReferenceError: help is not declared"}},
		{[]string{"1n + 1"}, []string{"mixes a BigInt with a number", "Result: throws TypeError"}},
		{[]string{strings.Repeat("+[];", 200)}, []string{"200. ", "Later steps are left out.", "Result: 0"}},
		{[]string{"1;\n'é' +* 2"}, []string{"error: syntax error at line 2, column 6: "}},
		{[]string{"'\xff'"}, []string{"error: the program is not UTF-8"}},
		{[]string{"--help"}, []string{"Usage:", "--jsonl"}},
		{[]string{"--json"}, []string{"error: explain has no flag --json"}},
		{[]string{"--jsonl", "1"}, []string{"error: explain --jsonl reads its programs from standard input"}},
		{[]string{"1", "+", "1"}, []string{"error: explain takes one program"}},
		{nil, []string{"error: explain takes one program"}},
	} {
		output := explain("", c.args...)
		rest := output
		for _, want := range c.want {
			var found bool
			if _, rest, found = strings.Cut(rest, want); !found {
				t.Errorf("%.40q: want %q in its place in:\n%s", c.args, want, output)
			}
		}
	}
}

func TestJSONL(t *testing.T) {
	var input, want string
	for _, c := range [][2]string{
		{`"null"`, `{"outcome":"value","type":"null","value":"null"}`},
		{`"''"`, `{"outcome":"value","type":"string","value":""}`},
		{`"-0"`, `{"outcome":"value","type":"number","value":"-0"}`},
		{`"1 +"`, `{"outcome":"throws","error":"SyntaxError"}`},
		{`"() => {}"`, `{"outcome":"value","type":"function"}`},
		{`42`, `{"outcome":"unknown"}`},
		{`"'\ud83d'"`, `{"outcome":"value","type":"string","value":"\ud83d"}`},
		{`"throw new URIError"`, `{"outcome":"throws","error":"URIError"}`},
		{`"10 ** 308"`, `{"outcome":"unknown","type":"number","steps":[{"operation":"operator **","text":"10 ** 308 is some number"}]}`},
	} {
		input, want = input+"\r\n"+c[0], want+c[1]+"\n"
	}
	want += "error: line 7 of standard input is not a JSON string in UTF-8"
	if got := explain(input, "--jsonl"); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestJSONLAnswersBeforeInputEnds(t *testing.T) {
	input, questions := io.Pipe()
	answers, output := io.Pipe()
	done := make(chan error)
	go func() { done <- answerLines(input, output) }()
	if _, err := io.WriteString(questions, "\"1\"\n"); err != nil {
		t.Fatal(err)
	}
	if line, err := bufio.NewReader(answers).ReadString('\n'); !strings.Contains(line, `"value":"1"`) {
		t.Errorf("got %q, %v", line, err)
	}
	if closing, err := questions.Close(), <-done; closing != nil || err != nil {
		t.Error(closing, err)
	}
}
