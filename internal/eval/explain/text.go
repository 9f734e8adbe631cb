package explain

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/coercelint/coercelint/internal/eval"
	"github.com/coercelint/coercelint/internal/text/wtf8"
	"github.com/coercelint/coercelint/jsast"
)

// writeText shows a program's steps, one a line, and then its result.
func writeText(w io.Writer, program string) error {
	if !wtf8.Valid(program) {
		return errors.New("the program is not UTF-8")
	}
	result, err := eval.Script(program)
	if syntaxError, ok := errors.AsType[*jsast.SyntaxError](err); ok {
		before := program[:syntaxError.Offset]
		line, column := strings.Count(before, "\n")+1, wtf8.Len(before[strings.LastIndex(before, "\n")+1:])+1
		return fmt.Errorf("syntax error at line %d, column %d: %w", line, column, err)
	}
	var b strings.Builder
	width := 0
	for _, step := range result.Trace {
		width = max(width, len(step.Operation))
	}
	digits := len(strconv.Itoa(len(result.Trace)))
	for i, step := range result.Trace {
		fmt.Fprintf(&b, "%*d. %-*s  %v\n", digits, i+1, width, step.Operation, step)
	}
	if result.Truncated {
		b.WriteString("Later steps are left out.\n")
	}
	if b.Len() > 0 {
		b.WriteString("\n")
	}
	_, err = fmt.Fprintln(w, b.String()+conclusion(result))
	return err
}

func conclusion(result eval.Result) string {
	switch result.Outcome {
	case eval.Value:
		return "Result: " + result.Display + " (" + result.Type + ")"
	case eval.Throws:
		return "Result: throws " + result.Display
	}
	return "Result: unknown, " + result.Display
}
