package explain

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/eval"
	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// answerLines writes one line for each line of input that is not blank. A line
// that is no JSON string is answered as unknown, so that the others still line up,
// and the first such line is the error.
func answerLines(input io.Reader, output io.Writer) error {
	r, w := bufio.NewReader(input), bufio.NewWriter(output)
	var malformed error
	for number := 1; ; number++ {
		line, err := r.ReadString('\n')
		if line = strings.TrimFunc(line, wtf8.IsSpace); line != "" {
			var result eval.Result
			if program, rest, ok := wtf8.CutJSON(line); ok && rest == "" && wtf8.Valid(line) {
				result = evaluate(program)
			} else if malformed == nil {
				malformed = fmt.Errorf("line %d of standard input is not a JSON string in UTF-8", number)
			}
			if _, err := w.WriteString(encode(result)); err != nil {
				return err
			}
		}
		if r.Buffered() == 0 { // the caller may wait for this answer before it sends more
			if err := w.Flush(); err != nil {
				return err
			}
		}
		if errors.Is(err, io.EOF) {
			return malformed
		}
		if err != nil {
			return fmt.Errorf("cannot read standard input: %w", err)
		}
	}
}

func evaluate(program string) eval.Result {
	result, err := eval.Script(program)
	if err != nil {
		return eval.Result{Outcome: eval.Throws, Error: "SyntaxError"}
	}
	return result
}

// encode does not use encoding/json, which would replace lone surrogates.
func encode(result eval.Result) string {
	outcome := map[eval.Outcome]string{eval.Value: "value", eval.Throws: "throws"}[result.Outcome]
	fields := []string{field("outcome", cmp.Or(outcome, "unknown"))}
	if result.Type != "" {
		fields = append(fields, field("type", result.Type))
	}
	if result.Outcome == eval.Value && result.Kind != coercion.Object {
		fields = append(fields, field("value", result.Text))
	}
	if result.Error != "" {
		fields = append(fields, field("error", result.Error))
	}
	var steps []string
	for _, step := range result.Trace {
		steps = append(steps, "{"+field("operation", step.Operation)+","+field("text", step.String())+"}")
	}
	if len(steps) > 0 {
		fields = append(fields, `"steps":[`+strings.Join(steps, ",")+"]")
	}
	return "{" + strings.Join(fields, ",") + "}\n"
}

func field(name, text string) string { return `"` + name + `":` + wtf8.Quote(text) }
