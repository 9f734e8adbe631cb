package jsast

// isWrapper reports whether n has the value of its operand.
func (n Node) isWrapper() bool {
	switch n.Kind() {
	case Paren, Cast, Satisfies, NonNull, Instantiation:
		return true
	}
	return false
}

// Unwrap returns n without the parentheses and type assertions around its value.
func (n Node) Unwrap() Node {
	for n.isWrapper() {
		n = n.Operand()
	}
	return n
}

// Outermost returns n with the parentheses and type assertions around it. Its
// parent is the node that uses n's value.
func (n Node) Outermost() Node {
	for n.Parent().isWrapper() {
		n = n.Parent()
	}
	return n
}

// Contains reports whether inner is n or lies within it. Nodes of different
// files never contain one another.
func (n Node) Contains(inner Node) bool {
	return n.Exists() && n.file == inner.file && inner.id <= n.id && n.Start() <= inner.Start() && inner.End() <= n.End()
}

// Equal reports whether n and other are the same code, whatever their layout,
// comments, quotes, parentheses and type assertions. Names in one file must
// also mean the same variable. The zero Node equals nothing.
func (n Node) Equal(other Node) bool {
	if !n.Exists() {
		return false
	}
	pairs := append(make([][2]Node, 0, 8), [2]Node{n, other})
	for len(pairs) > 0 {
		a, b := pairs[len(pairs)-1][0].Unwrap(), pairs[len(pairs)-1][1].Unwrap()
		pairs = pairs[:len(pairs)-1]
		if a == b {
			continue
		}
		if !a.alike(b) {
			return false
		}
		first := len(pairs)
		for child := range a.Children() {
			pairs = append(pairs, [2]Node{child})
		}
		next := first
		for child := range b.Children() {
			if next == len(pairs) {
				return false
			}
			pairs[next][1] = child
			next++
		}
		if next != len(pairs) {
			return false
		}
	}
	return true
}

// alike compares two nodes without their children.
func (n Node) alike(other Node) bool {
	const meaningful = Async | Generator | Computed | Static | Getter | Setter | Rest | Prefix
	if n.Kind() != other.Kind() || n.Op() != other.Op() || (n.data().flags^other.data().flags)&meaningful != 0 {
		return false
	}
	switch n.Kind() {
	case StringLiteral, TemplateText:
		return n.StringValue() == other.StringValue()
	case NumberLiteral:
		return n.NumberValue() == other.NumberValue()
	case BooleanLiteral, BigIntLiteral, RegExpLiteral, JSXText, MetaProperty, KeywordType:
		return n.Text() == other.Text()
	}
	return n.Name() == other.Name() && (n.file != other.file || n.Symbol() == other.Symbol())
}

// IsGlobal reports whether n is the name of a global: one that its file does not declare.
func (n Node) IsGlobal(name string) bool {
	return n.Kind() == Identifier && !n.Symbol().Exists() && n.Name() == name
}
