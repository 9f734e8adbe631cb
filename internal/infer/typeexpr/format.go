package typeexpr

import "strings"

// String writes t in TypeScript's syntax.
func (t *Type) String() string {
	if t == nil {
		return "none"
	}
	switch t.Form {
	case Primitive:
		if t.Literal != "" {
			return t.Literal
		}
		return t.Kinds.String()
	case Named:
		return t.formatNamed()
	case Union:
		return formatTypes(t.Args, " | ")
	case Intersection:
		return formatTypes(t.Args, " & ")
	case Tuple:
		return "[" + formatTypes(t.Args, ", ") + "]"
	case Function:
		return t.formatFunction()
	case Object:
		return t.formatObject()
	case This:
		return "this"
	case Predicate:
		return t.Name + " is " + t.Args[0].String()
	}
	return "unknown"
}

func (t *Type) formatNamed() string {
	text := t.Name
	if t.Module != "" {
		text = strings.TrimSuffix("import('"+t.Module+"')."+t.Name, ".")
	}
	if len(t.Args) > 0 {
		text += "<" + formatTypes(t.Args, ", ") + ">"
	}
	return text
}

func (t *Type) formatFunction() string {
	params := formatFields(t.Params)
	if t.Receiver != nil {
		params = append([]string{"this: " + t.Receiver.String()}, params...)
	}
	text := "(" + strings.Join(params, ", ") + ") => " + t.Result.String()
	if len(t.TypeParams) > 0 {
		text = "<" + strings.Join(t.TypeParams, ", ") + ">" + text
	}
	return text
}

func (t *Type) formatObject() string {
	parts := formatFields(t.Fields)
	if t.Index != nil {
		parts = append(parts, "[key: string]: "+t.Index.String())
	}
	if t.Callable {
		parts = append(parts, "(): unknown")
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

func formatTypes(types []*Type, separator string) string {
	parts := make([]string, len(types))
	for i, t := range types {
		parts[i] = t.String()
		if separator != ", " && (t.Form == Union || t.Form == Function) {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	return strings.Join(parts, separator)
}

func formatFields(fields []Field) []string {
	parts := make([]string, len(fields))
	for i, f := range fields {
		name := f.Name
		if f.Rest {
			name = "..." + name
		}
		if f.Optional {
			name += "?"
		}
		parts[i] = name + ": " + f.Type.String()
	}
	return parts
}
