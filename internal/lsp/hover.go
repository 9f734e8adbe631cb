package lsp

import "github.com/coercelint/coercelint/jsast"

// hover says what the expression under the cursor can hold, or how a constant
// comes about.
func (s *server) hover(params *documentParams) (any, error) {
	d, err := s.current(params)
	if err != nil || d.src.Tree() == nil {
		return nil, err
	}
	text := d.src.Doc.Text
	params.Position.Character -= d.markWidth(params.Position.Line)
	offset := rangeIn(text, span{params.Position, params.Position}).Start
	n := expressionAt(d.src.Tree(), offset)
	if !n.Exists() {
		return nil, nil
	}
	description := s.checker.Describe(d.src, n)
	if description == "" {
		return nil, nil
	}
	lines := jsast.NewLines(text)
	at := func(offset int) position { return d.position(lines.Position(offset, jsast.UTF16)) }
	kind := "plaintext" // The little Markdown that is used reads well as it is.
	if s.showsMarkdown {
		kind = "markdown"
	}
	return hover{markup{kind, description}, span{at(n.Start()), at(n.End())}}, nil
}

// expressionAt returns the expression that a user who points at offset means,
// or the zero Node.
func expressionAt(file *jsast.File, offset int) jsast.Node {
	n := file.NodeAt(offset)
	switch parent := n.Parent(); {
	case n.Kind() == jsast.TemplateText, n.Kind() == jsast.PropertyName && parent.Kind() == jsast.Member:
		n = parent
	case n.Kind() == jsast.PropertyName && parent.Key() == n:
		n = parent.Value()
	}
	if !n.Kind().IsExpression() {
		return jsast.Node{}
	}
	return n
}
